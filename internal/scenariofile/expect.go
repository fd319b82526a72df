package scenariofile

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/internal/vocab"
)

// expectation reads "Event element field=value …". An event or element that
// does not exist is only warned of: the check then fails, and shows what ran.
func (r *reader) expectation(v value) Expectation {
	const form = `a line such as "PointerPressed panel handled=true"`
	e := Expectation{Line: v.Line}
	event, rest := cutWord(v.Value)
	e.Element, rest = cutWord(rest)
	if v.Kind != yaml.ScalarNode || e.Element == "" {
		r.want(v, form)
		return e
	}
	for last := &e.Element; rest != ""; {
		var word string
		if end := strings.IndexAny(rest, "= \t"); end < 0 || rest[end] != '=' {
			word, rest = cutWord(rest)
			*last += " " + word // a name with a space in it
			continue
		}
		name, text, _ := strings.Cut(rest, "=")
		if rest = strings.TrimSpace(text); rest == text {
			word, rest = cutWord(text)
		}
		switch name = r.fieldName(wordAt(v.Line, name, name)); name {
		case "handled":
			word = strconv.FormatBool(r.boolean(wordAt(v.Line, name, word)))
		case "native":
			word = r.keyword(wordAt(v.Line, name, word), vocab.Answers)
		}
		e.Fields = append(e.Fields, Field{name, word})
		last = &e.Fields[len(e.Fields)-1].Value
	}

	var known bool
	if e.Event, known = r.events.find(event); !known {
		e.Event = event
		r.warnOnce(v.Line, "event "+event, func() string { return "in expect: " + r.events.unknown(event) })
	}
	for i, f := range e.Fields {
		if name, isArg := strings.CutPrefix(f.Name, "args."); isArg && r.fault == nil {
			r.checkCarried(v.Line, e.Event, name)
			e.Fields[i].Value = r.expectedArg(vocab.ArgRows.Find(name), wordAt(v.Line, f.Name, f.Value))
		}
	}
	if _, known = r.elements[e.Element]; !known {
		r.warnOnce(v.Line, "element "+e.Element, func() string {
			return "in expect: " + Unknown("element", e.Element, slices.Collect(maps.Keys(r.elements)))
		})
	}
	return e
}

func wordAt(line int, key, text string) value {
	return value{Node: &yaml.Node{Kind: yaml.ScalarNode, Line: line, Value: text}, key: key}
}

func (r *reader) fieldName(v value) string {
	if prefix, arg, ok := strings.Cut(v.Value, "."); ok && strings.EqualFold(prefix, "args") {
		v.Value = arg
		return "args." + r.keyword(v, &vocab.Keywords{Kind: "arg", Words: vocab.ArgRows.Names()})
	}
	if arg, ok := fold(v.Value, vocab.ArgRows.Names()); ok {
		r.fail(v.Line, "unknown field %s; did you mean %q?", quote(v.Value), "args."+arg)
	}
	return r.keyword(v, &vocab.Keywords{Kind: "field", Words: expectKeys})
}

// cutWord splits off the first word of text, which may be in double quotes.
func cutWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if quoted, err := strconv.QuotedPrefix(text); err == nil && text[0] == '"' {
		word, _ = strconv.Unquote(quoted)
		return word, strings.TrimSpace(text[len(quoted):])
	}
	end := strings.IndexFunc(text, unicode.IsSpace)
	if end < 0 {
		return text, ""
	}
	return text[:end], strings.TrimSpace(text[end:])
}
