package scenariofile

import (
	"io"
	"strconv"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/internal/vocab"
)

// Write writes s as YAML that Read gives back.
func Write(w io.Writer, s *Scenario) error {
	encoder := yaml.NewEncoder(w)
	encoder.SetIndent(2)
	err := encoder.Encode(struct {
		Version   int
		*Scenario `yaml:",inline"`
	}{Version, s})
	if err != nil {
		return err
	}
	return encoder.Close()
}

// oneLine returns the keys of all the parts as one mapping in flow style.
func oneLine(parts ...any) (*yaml.Node, error) {
	line := &yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle}
	for _, part := range parts {
		var node yaml.Node
		if err := node.Encode(part); err != nil {
			return nil, err
		}
		line.Content = append(line.Content, node.Content...)
	}
	return line, nil
}

// MarshalYAML writes the event on one line.
func (e Event) MarshalYAML() (any, error) {
	type plain Event
	return oneLine(plain(e))
}

// MarshalYAML writes the handler on one line.
func (h Handler) MarshalYAML() (any, error) {
	type plain Handler
	return oneLine(plain(h))
}

// MarshalYAML writes the binding on one line.
func (c Command) MarshalYAML() (any, error) {
	type plain Command
	return oneLine(plain(c))
}

// MarshalYAML writes the action as a word, or as a map that starts with its verb.
func (a Action) MarshalYAML() (any, error) {
	var arg any = a.Arg
	switch {
	case a.Handler != nil:
		arg = a.Handler
	case a.Props != nil:
		arg = a.Props
	case a.Arg == "":
		return a.Verb, nil
	}
	rest := struct {
		At     string `yaml:"at,omitempty"`
		To     string `yaml:"to,omitempty"`
		From   string `yaml:"from,omitempty"`
		Button string `yaml:"button,omitempty"`
	}{At: a.At, To: a.To, Button: a.Button}
	if a.Platform {
		rest.From = "platform"
	}
	return oneLine(map[vocab.Verb]any{a.Verb: arg}, rest)
}

// MarshalYAML writes the step on one line.
func (s Step) MarshalYAML() (any, error) {
	var what any = map[string]int{"wait": 0}
	switch {
	case s.Input != nil:
		what = s.Input
	case s.Action != nil:
		what = s.Action
	}
	return oneLine(what, struct {
		Window string `yaml:"window,omitempty"`
		T      Millis `yaml:"t,omitempty"`
	}{s.Window, s.T})
}

// MarshalYAML writes the expectation as its line.
func (e Expectation) MarshalYAML() (any, error) { return e.String(), nil }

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
