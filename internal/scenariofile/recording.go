package scenariofile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"iter"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
)

// Recording streams the steps of a recording, one a line, to be played on s.
// Their times count from the start of the recording. File names it in errors
// and in warnings, which go to warn. The sequence ends after an error.
func Recording(from io.Reader, file string, s *Scenario, warn func(*Error)) iter.Seq2[Step, error] {
	return func(yield func(Step, error) bool) {
		r := reader{cursor: cursor{file: file}, names: namesOf(s), warn: warn}
		var (
			p     jsonParser
			split lineSplitter
		)
		lines := bufio.NewScanner(Decode(from))
		lines.Buffer(make([]byte, 64<<10), maxLine)
		lines.Split(split.next)
		line, empty := 1, true
		for ; r.fault == nil && lines.Scan(); line++ {
			node := r.line(&p, lines.Bytes(), line, split.unended)
			if node == nil {
				continue
			}
			empty = false
			if step := r.step(value{Node: node}); r.fault == nil && !yield(step, nil) {
				return
			}
		}
		if err := lines.Err(); errors.Is(err, bufio.ErrTooLong) {
			r.fail(line, "the line is over the length limit of %d MiB; a recording has one step a line", maxLine>>20)
		} else if err != nil {
			r.fail(line, "%v", err)
		}
		if r.fault != nil {
			yield(Step{}, r.fault)
		} else if empty {
			warn(&Error{File: file, Message: "the recording has no steps"})
		}
	}
}

// line parses one line, and returns nil if it holds no step.
func (r *reader) line(p *jsonParser, text []byte, number int, unended bool) *yaml.Node {
	// Recordings that were joined have a byte-order mark in the middle.
	text = bytes.TrimSpace(bytes.TrimPrefix(text, []byte("\ufeff")))
	if unended {
		// What is left of half a UTF-16 character, or of a file that was being extended.
		text = bytes.TrimRight(text, "\ufffd\x00")
	}
	node, err := p.parse(text, number)
	switch {
	case bytes.HasPrefix(bytes.TrimSpace(p.text), []byte("[")):
		r.fail(number, notAnArray)
		return nil
	case err == nil:
		return node
	case len(bytes.TrimSpace(p.text)) == 0:
		return nil
	case unended && errors.Is(err, io.ErrUnexpectedEOF):
		r.warn(&Error{File: r.file, Line: number, Message: "the recording is cut off in this line; it was played up to the cut"})
		return nil
	case !utf8.Valid(text):
		r.fail(number, notUTF8)
		return nil
	}
	// A step copied from a scenario is YAML in flow style.
	if node, fault := parseYAML(text); fault == nil && node.Kind == yaml.MappingNode && node.Style == yaml.FlowStyle {
		moveTo(node, number)
		return node
	}
	r.fail(number, "bad JSON: %v; a recording has one step a line%s", err, quotingHint(text, 1))
	return nil
}

func moveTo(node *yaml.Node, line int) {
	node.Line = line
	for _, child := range node.Content {
		moveTo(child, line)
	}
}

// A lineSplitter ends lines at LF, CRLF or CR, without waiting for what follows a CR.
type lineSplitter struct {
	afterCR bool
	unended bool // the last line had no ending
}

func (s *lineSplitter) next(data []byte, atEOF bool) (advance int, line []byte, err error) {
	start := 0
	if s.afterCR && len(data) > 0 && data[0] == '\n' {
		start = 1
	}
	if end := bytes.IndexAny(data[start:], "\r\n"); end >= 0 {
		end += start
		s.afterCR = data[end] == '\r'
		return end + 1, data[start:end], nil
	}
	if atEOF && len(data) > start {
		s.unended = true
		return len(data), data[start:], nil
	}
	return 0, nil, nil
}
