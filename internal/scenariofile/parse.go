package scenariofile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"sort"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
)

// The limits on what is read.
const (
	MaxFileSize = 128 << 20 // bytes of a scenario
	MaxDepth    = 4096      // elements from a root to a leaf, both included
	MaxValues   = 8_000_000 // in a file, and again in what its aliases stand for

	maxLine        = 1 << 20 // bytes of a line of a recording
	maxActionDepth = 64      // handlers that add handlers
	maxTime        = 4e12    // milliseconds: the clock holds twice that
)

const notUTF8 = "the text is not UTF-8 or UTF-16; save the file as UTF-8"

// parse reads a whole file of YAML or JSON.
func parse(r io.Reader) (*yaml.Node, *Error) {
	text, err := io.ReadAll(Decode(io.LimitReader(r, MaxFileSize+1)))
	if err != nil {
		return nil, &Error{Message: err.Error()}
	}
	if n, _ := r.Read(make([]byte, 1)); n > 0 || len(text) > MaxFileSize {
		return nil, &Error{Message: fmt.Sprintf("the file is over the size limit of %d MiB", MaxFileSize>>20)}
	}
	text = UnixLines(text)
	if fault := checkText(text); fault != nil {
		return nil, fault
	}
	var p jsonParser
	node, jsonErr := p.parse(text, 1)
	if jsonErr == nil {
		return node, nil
	}
	if isRecording(text) {
		return nil, &Error{Line: 1, Message: notAScenario}
	}
	node, fault := parseYAML(text)
	if fault != nil && strings.HasPrefix(fault.Message, "bad YAML") && looksLikeJSON.Match(p.text) {
		return nil, &Error{Line: p.line, Message: "bad JSON: " + jsonErr.Error()}
	}
	return node, fault
}

var (
	looksLikeJSON = regexp.MustCompile(`^[\s\[]*\{\s*"`)
	yamlError     = regexp.MustCompile(`^yaml: (?:line (\d+): )?(.*)`)
	noBreakSpace  = regexp.MustCompile(`(?m)(^ *|:)\x{a0}`)
	unknownAnchor = regexp.MustCompile(`^unknown anchor '(.*)' referenced`)
)

// checkText refuses, before a parser spends memory on it, text that is binary
// or in a legacy code page, or that has too many values.
func checkText(text []byte) *Error {
	separators := 0
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == ',' || c == ':' || c == '[' || c == '?' || c == '-' && (i+1 == len(text) || text[i+1] <= ' '):
			separators++
		case c < ' ' && c != '\n' && c != '\t':
			return &Error{Line: lineAt(text, i), Message: fmt.Sprintf("control character %q in the text", c)}
		case c >= utf8.RuneSelf:
			r, size := utf8.DecodeRune(text[i:])
			if r == utf8.RuneError && size == 1 {
				return &Error{Line: lineAt(text, i), Message: notUTF8}
			}
			i += size - 1
		}
	}
	if separators > MaxValues {
		return &Error{Message: fmt.Sprintf("the file is over the size limit of %d values, at any depth", MaxValues)}
	}
	return nil
}

func parseYAML(text []byte) (*yaml.Node, *Error) {
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	var root *yaml.Node
	for {
		var document yaml.Node
		err := decoder.Decode(&document)
		switch {
		case errors.Is(err, io.EOF) && root == nil:
			return nil, &Error{Line: 1, Message: "the file is empty; a scenario needs windows"}
		case errors.Is(err, io.EOF):
			sizes := expansion{anchors: map[*yaml.Node]int{}}
			sizes.measure(root)
			return root, sizes.fault
		case err != nil:
			return nil, yamlFault(err, text)
		case len(document.Content) == 0 || isNull(document.Content[0]):
		case root != nil:
			return nil, &Error{Line: document.Line, Message: "a second YAML document; a file holds one scenario"}
		default:
			root = document.Content[0]
		}
	}
}

// yamlFault takes the line out of the parser's message.
func yamlFault(err error, text []byte) *Error {
	parts := yamlError.FindStringSubmatch(err.Error())
	if parts == nil {
		return &Error{Message: "bad YAML: " + err.Error()}
	}
	line, _ := strconv.Atoi(parts[1])
	if anchor := unknownAnchor.FindStringSubmatch(parts[2]); anchor != nil {
		line = lineAt(text, max(0, bytes.Index(text, []byte("*"+anchor[1]))))
	}
	fault := &Error{Line: max(line, 1), Message: "bad YAML: " + parts[2]}
	switch {
	case strings.Contains(parts[2], "max depth"):
		fault.Message = fmt.Sprintf("nested too deeply; the depth limit of a tree is %d", MaxDepth)
	case strings.Contains(parts[2], "cannot start any token") && bytes.Contains(text, []byte("\n\t")):
		fault.Message += " (YAML is indented with spaces, not tabs)"
	case bytes.HasPrefix(bytes.TrimSpace(text), []byte("```")):
		fault.Message += " (take away the Markdown fence, ```)"
	case noBreakSpace.Match(text):
		fault.Line = lineAt(text, noBreakSpace.FindIndex(text)[0])
		fault.Message += " (there is a no-break space; type a plain one)"
	case strings.Contains(parts[2], "expected ',' or"):
		fault.Line = line + 1 // where the bracket opens, which the parser counts from 0
		fault.Message += quotingHint(text, fault.Line)
	case strings.Contains(parts[2], "did not find expected") && len(text) < 1<<20:
		fault.Line = lineThatFails(text, err)
		fault.Message += quotingHint(text, fault.Line)
	case strings.Contains(parts[2], "not allowed in this context"), strings.Contains(parts[2], "cannot start any token"):
		fault.Message += quotingHint(text, fault.Line)
	}
	return fault
}

// lineThatFails finds the line that gives an error, where the parser names only the start of its block.
func lineThatFails(text []byte, err error) int {
	return lineAt(text, sort.Search(len(text)-1, func(i int) bool {
		rest, _, _ := bytes.Cut(text[i:], []byte("\n"))
		again := yaml.Unmarshal(text[:i+len(rest)], new(yaml.Node))
		return again != nil && again.Error() == err.Error()
	}))
}

// An expansion measures what aliases stand for, without expanding them.
type expansion struct {
	anchors map[*yaml.Node]int
	total   int
	fault   *Error
}

func (e *expansion) measure(node *yaml.Node) int {
	if e.fault != nil {
		return 0
	}
	if node.Kind == yaml.AliasNode {
		size, ended := e.anchors[node.Alias]
		if e.total += size; !ended {
			e.fault = &Error{Line: node.Line, Message: fmt.Sprintf("alias %s stands inside its own anchor", quote(node.Value))}
		} else if e.total > MaxValues {
			e.fault = &Error{Line: node.Line, Message: fmt.Sprintf("alias expansion is over the limit of %d values", MaxValues)}
		}
		return size
	}
	size := 1 + len(node.Value)/64 // a long text costs as much as many values
	for _, child := range node.Content {
		size += e.measure(child)
	}
	if node.Anchor != "" {
		e.anchors[node] = size
	}
	return size
}
