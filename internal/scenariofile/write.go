package scenariofile

import (
	"encoding/json"
	"io"
	"reflect"
	"strconv"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/internal/vocab"
)

// Write writes s as YAML that Read gives back.
func Write(to io.Writer, s *Scenario) error {
	w := writer{Scenario: s}
	root := w.mapping(0, []entry{
		{"version", Version}, {"title", s.Title}, {"events", sequence(s.Events, w.event)}, {"classes", sequence(s.Classes, w.class)},
		{"windows", sequence(s.Windows, w.window)}, {"steps", sequence(s.Steps, w.step)},
		{"expect", sequence(s.Expect, func(e *Expectation) *yaml.Node { return w.node(e.String()) })},
	})
	if w.err != nil {
		return w.err
	}
	encoder := yaml.NewEncoder(to)
	encoder.SetIndent(2)
	if err := encoder.Encode(root); err != nil {
		return err
	}
	return encoder.Close()
}

// A writer turns the model into nodes, and keeps the first error.
type writer struct {
	*Scenario
	err error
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
			node.Content = append(node.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: e.key}, w.node(e.value))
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
	}
	return node
}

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

func (w *writer) window(s *vocab.WindowSpec) *yaml.Node {
	return w.mapping(0, []entry{
		{"id", s.ID}, {"platform", s.Platform}, {"frame", s.Frame}, {"owner", s.Owner}, {"modal", s.Modal},
		{"settings", vocab.Settings(s.Settings)}, {"root", w.element(&s.Root)},
	})
}

func (w *writer) element(e *vocab.Element) *yaml.Node {
	entries := append([]entry{{"id", e.ID}, {"class", e.Class}}, propEntries(&e.Props)...)
	if e.Host != nil {
		entries = append(entries, entry{"native", &w.Hosts[e.Host.ID]})
	}
	return w.mapping(0, append(entries,
		entry{"handlers", sequence(e.Handlers, w.handler)}, entry{"commands", sequence(e.Commands, w.command)},
		entry{"children", sequence(e.Children, w.element)}))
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
