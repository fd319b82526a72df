package xamlreader

import (
	"bytes"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"

	"github.com/eddy/eddy/internal/scenariofile"
)

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']*)["']`)

// decode returns the file as UTF-8 with line feeds. Its size is 0 if that is not known.
func (r *reader) decode(from io.Reader, size int64, base int) []byte {
	var (
		raw []byte
		err error
	)
	if size <= scenariofile.MaxFileSize {
		raw, err = io.ReadAll(io.LimitReader(from, scenariofile.MaxFileSize+1))
	}
	if max(size, int64(len(raw))) > scenariofile.MaxFileSize {
		r.fail(base, "the file is over the size limit of %d MiB", scenariofile.MaxFileSize>>20)
		return nil
	}
	text := raw
	if head := raw[:min(len(raw), 4)]; err == nil && bytes.ContainsFunc(head, func(c rune) bool { return c == 0 || c >= utf8.RuneSelf }) {
		text, err = io.ReadAll(scenariofile.Decode(bytes.NewReader(raw)))
	}
	// Editors change the encoding and leave the declaration, so a mark or wide characters overrule it.
	if label := declaredEncoding.FindSubmatch(text); err == nil && label != nil && bytes.Equal(text, raw) {
		text, err = r.codePage(string(label[1]), base+1).NewDecoder().Bytes(raw)
	}
	if err != nil {
		r.fail(base, "%v", err)
		return nil
	}
	text = scenariofile.UnixLines(text)
	if !utf8.Valid(text) {
		line := base
		for rest := range bytes.Lines(text) {
			if line++; !utf8.Valid(rest) {
				break
			}
		}
		r.fail(line, `the text is not UTF-8 or UTF-16; save it as UTF-8, or declare its code page, as in <?xml version="1.0" encoding="windows-1252"?>`)
	}
	return text
}

// codePage returns the encoding of text whose declaration could be read as ASCII.
func (r *reader) codePage(label string, line int) encoding.Encoding {
	// That includes "utf-16", which .NET declares whenever it writes XML to a string.
	if lower := strings.ToLower(label); strings.HasPrefix(lower, "utf") && lower != "utf-7" || lower == "unicode" {
		return encoding.Nop
	}
	if page, _ := htmlindex.Get(label); page != nil && page != encoding.Replacement {
		return page
	}
	if page, _ := ianaindex.IANA.Encoding(label); page != nil && page != encoding.Replacement {
		return page
	}
	r.fail(line, "unknown encoding %.80q; save the file as UTF-8, and declare that", label)
	return encoding.Nop
}
