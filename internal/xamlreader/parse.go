package xamlreader

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
)

// maxNesting leaves room for a property element around each level of the deepest tree.
const maxNesting = 2*scenariofile.MaxDepth + 64

// parse returns the root of the XML. It takes raw tokens and checks their
// nesting itself, to keep the prefixes and to name the tag that was left open.
func (r *reader) parse(text []byte, base int) *node {
	if r.spend(base, countValues(text)); r.fault != nil {
		return nil
	}
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	document := &node{}
	open := []*node{document}
	for r.fault == nil {
		line, _ := decoder.InputPos()
		line += base
		start, parent := decoder.InputOffset(), open[len(open)-1]
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			break
		} else if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			r.fail(base+syntax.Line, "bad XML: %.200s", syntax.Msg)
		} else if err != nil {
			r.fail(line, "bad XML: %.200s", strings.TrimPrefix(err.Error(), "xml: "))
		}
		switch token := token.(type) {
		case xml.StartElement:
			n := r.tag(token, parent.scope, line, text[start:decoder.InputOffset()])
			if parent == document && len(document.children) > 0 {
				r.fail(line, "bad XML: <%.80s> is a second root; a file holds one", n.written)
			} else if len(open) > maxNesting {
				r.failTooDeep(line)
			}
			parent.children, open = append(parent.children, n), append(open, n)
		case xml.EndElement:
			if end := qualified(token.Name); parent == document {
				r.fail(line, "bad XML: </%.80s> closes nothing", end)
			} else if end != parent.written {
				r.fail(line, "bad XML: </%.80s> does not close <%.80s> of line %d", end, parent.written, parent.line-base)
			}
			open = open[:len(open)-1]
		case xml.CharData:
			if words := bytes.TrimLeft(token, " \t\n\ufeff"); parent == document && len(words) > 0 {
				r.fail(line+lines(token)-lines(words), "bad XML: the text %.20q is outside the root", bytes.TrimSpace(words))
			} else if len(words) > 0 {
				parent.text = append(parent.text, token...)
			}
		case xml.Directive:
			r.fail(line, "a DOCTYPE or entity declaration is not allowed in XAML; take it out")
		}
	}
	switch {
	case r.fault != nil:
	case len(open) > 1:
		last := open[len(open)-1]
		r.fail(last.line, "bad XML: the file ends before <%.80s> is closed", last.written)
	case len(document.children) == 0:
		r.fail(base+1, "the file is empty; XAML needs a root element")
	default:
		return document.children[0]
	}
	return nil
}

// countValues counts tags and attributes, so that too many are refused before any takes memory.
func countValues(text []byte) (count int) {
	for more := true; more; {
		_, text, more = bytes.Cut(text, []byte("<"))
		switch {
		case len(text) == 0 || text[0] == '/' || text[0] == '?':
		case bytes.HasPrefix(text, []byte("!--")):
			_, text, _ = bytes.Cut(text, []byte("-->"))
		case text[0] == '!':
			_, text, _ = bytes.Cut(text, []byte("]]>"))
		default:
			count++
			for i := bytes.IndexAny(text, `>"'`); i >= 0 && text[i] != '>'; i = bytes.IndexAny(text, `>"'`) {
				count++
				_, text, _ = bytes.Cut(text[i+1:], text[i:i+1])
			}
		}
	}
	return count
}

func (r *reader) failTooDeep(line int) {
	r.fail(line, "the tree is over the depth limit of %d", scenariofile.MaxDepth)
}

// tag makes the node of a start tag. The decoder gives no places for
// attributes, so their lines come from stepping over the values in source.
func (r *reader) tag(token xml.StartElement, outer *scope, line int, source []byte) *node {
	n := &node{line: line, scope: outer.enter(token.Attr)}
	n.name = r.name(token.Name, n.scope, line)
	seen := map[xml.Name]bool{}
	for _, raw := range token.Attr {
		before := source[:bytes.IndexByte(source, '=')]
		at := line + lines(bytes.TrimRight(before, " \t\n"))
		opening := bytes.IndexAny(source, `"'`)
		end := opening + 1 + bytes.IndexByte(source[opening+1:], source[opening]) + 1
		line, source = line+lines(source[:end]), source[end:]

		if seen[raw.Name] {
			r.fail(at, "bad XML: duplicate attribute %.80s", qualified(raw.Name))
		}
		seen[raw.Name] = true
		if _, ok := declares(raw); ok {
			continue
		}
		r.serials++
		a := attribute{r.name(raw.Name, n.scope, at), strings.TrimSpace(raw.Value), at, r.serials}
		if raw.Name.Space == "" && a.owner == "" { // a member of the tag's type, in no namespace
			a.space = framework
		}
		n.attributes = append(n.attributes, a)
	}
	return n
}

func (r *reader) name(raw xml.Name, in *scope, line int) name {
	n, declared := in.resolve(qualified(raw))
	if !declared {
		r.fold(line, "the prefix of %.80s is not declared with xmlns", n.written)
	}
	return n
}

func qualified(n xml.Name) string {
	if n.Space == "" {
		return n.Local
	}
	return n.Space + ":" + n.Local
}

func lines(text []byte) int { return bytes.Count(text, []byte("\n")) }
