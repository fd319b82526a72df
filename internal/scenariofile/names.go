package scenariofile

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/vocab"
)

// A namespace holds the names of events or of classes. They match in any
// letter case, and a declared name hides a built-in one.
type namespace struct {
	kind     string
	builtin  []string
	declared map[string][]string // by lower case
}

func (n *namespace) declare(name string) (fresh bool) {
	lower := strings.ToLower(name)
	if slices.Contains(n.declared[lower], name) {
		return false
	}
	n.declared[lower] = append(n.declared[lower], name)
	return true
}

func (n *namespace) find(word string) (string, bool) {
	word = strings.TrimSpace(word)
	switch names := n.declared[strings.ToLower(word)]; {
	case len(names) == 0:
		return fold(word, n.builtin)
	case len(names) == 1:
		return names[0], true
	default:
		return word, slices.Contains(names, word)
	}
}

func (n *namespace) unknown(word string) string {
	return Unknown(n.kind, word, slices.Concat(append(slices.Collect(maps.Values(n.declared)), n.builtin)...))
}

// A place is where an element was declared.
type place struct {
	window string
	line   int
}

// names is everything that a step or an action can refer to.
type names struct {
	events   namespace
	classes  namespace
	elements map[string]place
	windows  map[string]int // the line of each
	first    string         // the window of a step that names none
}

func newNames() names {
	return names{
		events:   namespace{"event", vocab.EventNames(), map[string][]string{}},
		classes:  namespace{"class", vocab.ClassNames(), map[string][]string{}},
		elements: map[string]place{},
		windows:  map[string]int{},
	}
}

// namesOf returns the names that a recording played on s can use.
func namesOf(s *Scenario) names {
	n := newNames()
	for _, event := range s.Events {
		for _, name := range declaredBy(event) {
			n.events.declare(name)
		}
	}
	for _, window := range s.Windows {
		n.windows[window.ID] = 0
		for e := range vocab.Subtree(&window.Root) {
			n.elements[e.ID] = place{window: window.ID}
		}
	}
	n.first = s.Windows[0].ID
	return n
}

// AppendRaise adds a step that raises an event, named in any letter case, at an
// element. The button may be empty.
func (s *Scenario) AppendRaise(event, button, at string) error {
	n := namesOf(s)
	name, ok := n.events.find(event)
	if !ok {
		return errors.New(n.events.unknown(event))
	}
	return s.appendStep(n, at, Step{Action: &vocab.Action{Op: vocab.Raise, Event: name, Element: at, Button: button}})
}

// AppendClick adds a step that clicks an element.
func (s *Scenario) AppendClick(at string) error {
	return s.appendStep(namesOf(s), at, Step{Input: &vocab.Input{Click: at}})
}

func (s *Scenario) appendStep(n names, at string, step Step) error {
	element, ok := n.elements[at]
	if !ok {
		return errors.New(Unknown("element", at, slices.Collect(maps.Keys(n.elements))))
	}
	step.Window = element.window
	if len(s.Steps) > 0 {
		step.T = s.Steps[len(s.Steps)-1].T
	}
	s.Steps = append(s.Steps, step)
	return nil
}

func declaredBy(e vocab.EventSpec) []string {
	if e.Routing == "pair" {
		return []string{e.Name, "Preview" + e.Name}
	}
	return []string{e.Name}
}

func (r *reader) named(v value, in *namespace) string {
	name, ok := in.find(r.name(v))
	if !ok && r.fault == nil {
		r.fail(v.Line, "%s", in.unknown(v.Value))
	}
	return name
}

func (r *reader) eventNames(v value) []string {
	return each(r.oneOrMore(v), func(item value) string { return r.named(item, &r.events) })
}

func (r *reader) windowName(v value) string {
	id := r.name(v)
	if _, ok := r.windows[id]; !ok && r.fault == nil {
		r.fail(v.Line, "%s", Unknown("window", id, slices.Collect(maps.Keys(r.windows))))
	}
	return id
}

// A reference is a use of an element, which may be declared further down.
type reference struct {
	id   string
	line int
	// The window in which the element must be. If it is empty, the element's
	// window is stored there.
	window *string
}

func (r *reader) elementName(v value, window *string) string {
	r.references = append(r.references, reference{r.name(v), v.Line, window})
	return v.Value
}

func (r *reader) resolveReferences() {
	for _, ref := range r.references {
		found, ok := r.elements[ref.id]
		switch {
		case r.fault != nil:
		case !ok:
			r.fail(ref.line, "%s", Unknown("element", ref.id, slices.Collect(maps.Keys(r.elements))))
		case *ref.window == "":
			*ref.window = found.window
		case *ref.window != found.window:
			r.fail(ref.line, "element %s is in window %s, not in %s; an action stays within one window",
				quote(ref.id), quote(found.window), quote(*ref.window))
		}
	}
	r.references = r.references[:0]
}
