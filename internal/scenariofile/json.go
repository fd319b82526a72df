package scenariofile

import (
	"bytes"
	"errors"
	"io"

	"github.com/go-json-experiment/json/jsontext"
	"go.yaml.in/yaml/v3"
)

const nullTag = "!!null"

// A jsonParser reads JSON into the nodes that YAML gives. The YAML parser
// refuses some valid JSON, such as surrogate pairs, and is too slow for the
// lines of a long recording.
type jsonParser struct {
	decoder jsontext.Decoder
	source  bytes.Buffer
	text    []byte
	offset  int // how far lines have been counted
	line    int
	nodes   []yaml.Node
}

// parse returns the one value in text, whose first line has the given number.
// The nodes are valid until the next call.
func (p *jsonParser) parse(text []byte, line int) (*yaml.Node, error) {
	p.text, p.offset, p.line, p.nodes = blankComments(text), 0, line, p.nodes[:0]
	p.source = *bytes.NewBuffer(p.text)
	p.decoder.Reset(&p.source, jsontext.AllowDuplicateNames(true))
	node, err := p.value()
	if err == nil && len(bytes.TrimSpace(p.text[p.offset:])) > 0 {
		p.countLines(len(p.text) - len(bytes.TrimLeft(p.text[p.offset:], " \t\n")))
		return nil, errors.New("more follows the closing bracket")
	}
	if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		p.countLines(int(syntax.ByteOffset))
		err = syntax.Err
	}
	if errors.Is(err, io.EOF) {
		err = io.ErrUnexpectedEOF
	}
	return node, err
}

func (p *jsonParser) value() (*yaml.Node, error) {
	token, err := p.decoder.ReadToken()
	if err != nil {
		return nil, err
	}
	p.countLines(int(p.decoder.InputOffset()))
	node := p.newNode()
	switch token.Kind() {
	case '{':
		node.Kind = yaml.MappingNode
	case '[':
		node.Kind = yaml.SequenceNode
	case 'n':
		node.Tag = nullTag
		return node, nil
	case '"':
		node.Tag, node.Value = "!!str", token.String()
		return node, nil
	default:
		node.Value = token.String()
		return node, nil
	}
	for next := p.decoder.PeekKind(); next != '}' && next != ']'; next = p.decoder.PeekKind() {
		child, err := p.value()
		if err != nil {
			return nil, err
		}
		node.Content = append(node.Content, child)
	}
	_, err = p.decoder.ReadToken()
	p.countLines(int(p.decoder.InputOffset()))
	return node, err
}

func (p *jsonParser) newNode() *yaml.Node {
	if len(p.nodes) == cap(p.nodes) {
		p.nodes = make([]yaml.Node, 0, 256)
	}
	p.nodes = p.nodes[:len(p.nodes)+1]
	node := &p.nodes[len(p.nodes)-1]
	*node = yaml.Node{Kind: yaml.ScalarNode, Line: p.line, Content: node.Content[:0]}
	return node
}

func (p *jsonParser) countLines(offset int) {
	if offset = min(offset, len(p.text)); offset > p.offset {
		p.line += bytes.Count(p.text[p.offset:offset], []byte("\n"))
		p.offset = offset
	}
}

// blankComments returns text with spaces for its #, // and /* */ comments.
func blankComments(text []byte) []byte {
	if bytes.IndexByte(text, '/') < 0 && bytes.IndexByte(text, '#') < 0 {
		return text
	}
	text = bytes.Clone(text)
	for i, quoted := 0, false; i < len(text); i++ {
		length := 0
		switch rest := text[i:]; {
		case quoted && rest[0] == '\\':
			i++
		case rest[0] == '"':
			quoted = !quoted
		case quoted:
		case rest[0] == '#', bytes.HasPrefix(rest, []byte("//")):
			comment, _, _ := bytes.Cut(rest, []byte("\n"))
			length = len(comment)
		case bytes.HasPrefix(rest, []byte("/*")):
			comment, _, closed := bytes.Cut(rest[2:], []byte("*/"))
			if !closed {
				return text
			}
			length = len(comment) + len("/**/")
		}
		for j := i; j < i+length; j++ {
			if text[j] != '\n' {
				text[j] = ' '
			}
		}
	}
	return text
}
