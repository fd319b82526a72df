package scenariofile

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/internal/vocab"
)

// Write writes s as YAML that Read gives back.
func Write(to io.Writer, s *Scenario) error {
	w := writer{Scenario: s, out: bufio.NewWriter(to)}
	w.block(0, false, []entry{{"version", Version}, {"title", s.Title}, {"events", sequence(s.Events, w.event)}, {"classes", sequence(s.Classes, w.class)}})
	w.line(0, "windows:\n")
	for i := range s.Windows {
		w.window(&s.Windows[i])
	}
	for i := range s.Steps {
		if i == 0 {
			w.line(0, "steps:\n")
		}
		w.encode(2, true, w.step(&s.Steps[i]))
	}
	w.block(0, false, []entry{{"expect", sequence(s.Expect, func(e *Expectation) *yaml.Node { return w.node(e.String()) })}})
	if s.Expect != nil && len(s.Expect) == 0 { // it expects that no handler runs
		w.line(0, "expect: []\n")
	}
	w.note(w.out.Flush())
	return w.err
}

// A writer keeps the first error. It encodes one element or step at a time, since
// the YAML encoder holds a whole document in memory, several times over.
type writer struct {
	*Scenario
	out     *bufio.Writer
	encoded bytes.Buffer
	err     error
}

// block writes entries as lines of a mapping that is indented so far. If item is set, they begin an item of a list.
func (w *writer) block(indent int, item bool, entries []entry) {
	if node := w.mapping(0, entries); len(node.Content) > 0 {
		w.encode(indent, item, node)
	}
}

func (w *writer) encode(indent int, item bool, node *yaml.Node) {
	if w.err != nil {
		return
	}
	w.encoded.Reset()
	encoder := yaml.NewEncoder(&w.encoded)
	encoder.SetIndent(2)
	w.note(encoder.Encode(node))
	w.note(encoder.Close())
	for line := range strings.Lines(w.encoded.String()) {
		if item {
			w.line(indent, "- "+line)
			indent, item = indent+2, false
		} else {
			w.line(indent, line)
		}
	}
}

func (w *writer) line(indent int, text string) {
	_, err := fmt.Fprintf(w.out, "%*s%s", indent, "", text)
	w.note(err)
}

// An entry is a key of a mapping, and a node or whatever YAML can encode.
type entry struct {
	key   string
	value any
}

// mapping leaves out the entries whose values are zero.
func (w *writer) mapping(style yaml.Style, entries []entry) *yaml.Node {
	node := &yaml.Node{Kind: yaml.MappingNode, Style: style}
	for _, e := range entries {
		if !reflect.ValueOf(e.value).IsZero() {
			node.Content = append(node.Content, plainNode(e.key), w.node(e.value))
		}
	}
	return node
}

func sequence[T any](items []T, one func(*T) *yaml.Node) *yaml.Node {
	if len(items) == 0 {
		return nil
	}
	node := &yaml.Node{Kind: yaml.SequenceNode}
	for i := range items {
		node.Content = append(node.Content, one(&items[i]))
	}
	return node
}

func (w *writer) node(value any) *yaml.Node {
	switch v := value.(type) {
	case *yaml.Node:
		return v
	// Encode starts an encoder and a parser for each value, so the commonest do without it.
	case string:
		if plainName.MatchString(v) && !yamlWord.MatchString(v) {
			return plainNode(v)
		}
	case *bool:
		return plainNode(strconv.FormatBool(*v))
	case *[4]float64:
		box := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
		for _, number := range v {
			box.Content = append(box.Content, plainNode(strconv.FormatFloat(number, 'g', -1, 64)))
		}
		return box
	case *vocab.Handler:
		return w.handler(v)
	case *vocab.Props:
		return w.mapping(yaml.FlowStyle, propEntries(v))
	case *vocab.Drag:
		return w.mapping(yaml.FlowStyle, []entry{{"text", v.Text}, {"effects", &v.Effects}, {"data", v.Data}})
	case vocab.Settings:
		value = v.Typed()
	case json.RawMessage:
		value = nil
		w.note(json.Unmarshal(v, &value))
	}
	node := new(yaml.Node)
	if w.note(node.Encode(value)); node.Kind != yaml.ScalarNode {
		node.Style = yaml.FlowStyle
	} else if strings.ContainsAny(node.Value, "\n\u0085\u2028\u2029") { // on one line, it can be indented
		node.Style = yaml.DoubleQuotedStyle
	}
	return node
}

func plainNode(text string) *yaml.Node { return &yaml.Node{Kind: yaml.ScalarNode, Value: text} }

// A plain name needs no quotes, unless it is one of YAML's own words.
var (
	plainName = regexp.MustCompile(`^[A-Za-z][\w.#]*$`)
	yamlWord  = regexp.MustCompile(`^(?i:y|n|yes|no|on|off|true|false|null)$`)
)

func (w *writer) note(err error) {
	if w.err == nil {
		w.err = err
	}
}

func (w *writer) event(e *vocab.EventSpec) *yaml.Node {
	return w.mapping(yaml.FlowStyle, []entry{{"name", e.Name}, {"routing", e.Routing}})
}

func (w *writer) class(c *vocab.Class) *yaml.Node {
	return w.mapping(0, []entry{{"name", c.Name}, {"base", c.Base}, {"handlers", sequence(c.Handlers, w.handler)}})
}

func (w *writer) window(s *vocab.WindowSpec) {
	w.block(2, true, []entry{
		{"id", s.ID}, {"platform", s.Platform}, {"frame", s.Frame}, {"owner", s.Owner}, {"modal", s.Modal},
		{"settings", vocab.Settings(s.Settings)},
	})
	w.line(4, "root:\n")
	w.element(6, false, &s.Root)
}

func (w *writer) element(indent int, item bool, e *vocab.Element) {
	entries := append([]entry{{"id", e.ID}, {"class", e.Class}}, propEntries(&e.Props)...)
	if e.Host != nil {
		entries = append(entries, entry{"native", &w.Hosts[e.Host.ID]})
	}
	w.block(indent, item, append(entries, entry{"handlers", sequence(e.Handlers, w.handler)}, entry{"commands", sequence(e.Commands, w.command)}))
	if item {
		indent += 2
	}
	if len(e.Children) > 0 {
		w.line(indent, "children:\n")
	}
	for i := range e.Children {
		w.element(indent+2, true, &e.Children[i])
	}
}

func propEntries(props *vocab.Props) (entries []entry) {
	for _, f := range vocab.Properties.Fields {
		entries = append(entries, entry{f.Name, f.In(props).Interface()})
	}
	return entries
}

func (w *writer) handler(h *vocab.Handler) *yaml.Node {
	return w.mapping(yaml.FlowStyle, []entry{
		{"event", h.Event}, {"label", h.Label}, {"button", h.Button}, {"handledToo", h.HandledToo}, {"override", h.Override},
		{"do", sequence(h.Do, w.action)},
	})
}

func (w *writer) command(b *vocab.Binding) *yaml.Node {
	label := b.Label
	if label == b.Command { // which is the default
		label = ""
	}
	return w.mapping(yaml.FlowStyle, []entry{
		{"command", b.Command}, {"label", label}, {"canExecute", b.CanExecute},
		{"do", sequence(b.Do, w.action)}, {"handlers", sequence(b.Handlers, w.handler)},
	})
}

func (w *writer) action(a *vocab.Action) *yaml.Node {
	if vocab.ActionNamed(a.Op).Takes == "" {
		return w.node(a.Op)
	}
	return w.mapping(yaml.FlowStyle, w.actionEntries(a))
}

func (w *writer) actionEntries(a *vocab.Action) []entry {
	row := vocab.ActionNamed(a.Op)
	if row.Takes == "window" {
		return []entry{{a.Op, w.node("")}}
	}
	entries := []entry{{a.Op, vocab.Members.Find(row.Takes).In(a).Interface()}}
	for _, member := range row.With {
		value := vocab.Members.Find(member).In(a).Interface()
		if member == "platform" && a.Platform {
			value = "platform"
		}
		entries = append(entries, entry{KeyOf(member), value})
	}
	return entries
}

func (w *writer) step(s *Step) *yaml.Node {
	var entries []entry
	switch {
	case s.Input != nil:
		for _, f := range vocab.InputRows.Fields {
			entries = append(entries, entry{f.Name, f.In(s.Input).Interface()})
		}
	case s.Action != nil:
		entries = w.actionEntries(s.Action)
	default:
		entries = []entry{{"wait", w.node(0)}}
	}
	return w.mapping(yaml.FlowStyle, append(entries, entry{"window", s.Window}, entry{"t", s.T}))
}

// String returns the expectation as a line of expect.
func (e Expectation) String() string {
	line := Word(e.Event) + " " + Word(e.Element)
	for _, field := range e.Fields {
		line += " " + field.Name + "=" + Word(field.Value)
	}
	return line
}

// Word returns text as one word of a line that is safe to show on a terminal:
// as it is if it can be, and quoted otherwise.
func Word(text string) string {
	if text == "" || strings.ContainsFunc(text, func(r rune) bool { return r == ' ' || r == '"' || !unicode.IsPrint(r) }) {
		return strconv.Quote(text)
	}
	return text
}
