package wire

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
)

// This file is the framing of the Language Server Protocol: headers, an empty line, and so many bytes.

// ErrNoLength means that a message's headers had no valid Content-Length, so nothing after them can be read.
var ErrNoLength = errors.New("a message's headers have no valid Content-Length")

// isHeader can tell a header from a message, which begins with a bracket.
func isHeader(line []byte) bool {
	const prefix = "content-"
	return len(line) > len(prefix) && bytes.EqualFold(line[:len(prefix)], []byte(prefix))
}

// body reads the rest of the headers that begin with line, and the message after them.
func (s *stream) body(line []byte) (_ []byte, err error) {
	length := int64(-1)
	for ; len(line) > 0; line = bytes.TrimSpace(line) {
		if name, value, _ := bytes.Cut(line, []byte(":")); bytes.EqualFold(name, []byte("content-length")) {
			if length, err = strconv.ParseInt(string(bytes.TrimSpace(value)), 10, 64); err != nil {
				return nil, ErrNoLength
			}
		} else if line[0] == '{' || line[0] == '[' {
			return nil, ErrNoLength
		}
		if line, err = s.reader.ReadSlice('\n'); err != nil {
			return nil, err
		}
	}
	switch {
	case length < 0:
		return nil, ErrNoLength
	case length > int64(s.limit):
		if _, err := io.CopyN(io.Discard, s.reader, length); err != nil {
			return nil, err
		}
		return nil, ErrTooLong
	}
	message := make([]byte, length)
	_, err = io.ReadFull(s.reader, message)
	return bytes.TrimSpace(message), err
}

// withHeaders frames each line.
func withHeaders(messages []byte) (framed []byte) {
	for line := range bytes.Lines(messages) {
		framed = fmt.Appendf(framed, "Content-Length: %d\r\n\r\n%s", len(line)-1, line[:len(line)-1])
	}
	return framed
}
