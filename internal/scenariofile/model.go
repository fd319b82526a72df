// Package scenariofile is the scenario format: its model, a reader that checks a
// file against it, a reader of recordings, and a writer.
//
// In a model every name is spelled as the catalogue or its declaration spells
// it, every keyword is in its documented case, and every reference resolves.
package scenariofile

import (
	"iter"
	"time"

	"github.com/eddy/eddy/internal/vocab"
)

// Version is the newest version of the format.
const Version = 1

// A Scenario describes windows, handlers and input.
type Scenario struct {
	File    string   `yaml:"-"`
	Title   string   `yaml:"title,omitempty"`
	Events  []Event  `yaml:"events,omitempty"`
	Classes []Class  `yaml:"classes,omitempty"` // each after its base
	Windows []Window `yaml:"windows"`           // each after its owner
	Steps   []Step   `yaml:"steps,omitempty"`
	// Expect is nil if the file has no expect key, and empty if it expects
	// that nothing runs.
	Expect []Expectation `yaml:"expect,omitempty"`
	// Warnings are about what was read but may not be what was meant.
	Warnings []*Error `yaml:"-"`
}

// An Event is declared by the scenario. A pair declares "Preview"+Name too.
type Event struct {
	Name    string `yaml:"name"`
	Routing string `yaml:"routing"` // tunnel, bubble, direct or pair
}

// A Class is declared by the scenario.
type Class struct {
	Name     string    `yaml:"name"`
	Base     string    `yaml:"base,omitempty"` // empty for Element
	Handlers []Handler `yaml:"handlers,omitempty"`
}

// A Window holds one tree.
type Window struct {
	ID       string             `yaml:"id"`
	Platform string             `yaml:"platform,omitempty"` // empty for generic
	Frame    *[4]float64        `yaml:"frame,omitempty,flow"`
	Owner    string             `yaml:"owner,omitempty"`
	Modal    bool               `yaml:"modal,omitempty"`
	Settings map[string]float64 `yaml:"settings,omitempty"`
	Root     *Element           `yaml:"root"`
}

// An Element is a node of a window's tree.
type Element struct {
	ID          string `yaml:"id"`
	Class       string `yaml:"class,omitempty"` // empty for Element
	Type        string `yaml:"-"`               // its tag, if it comes from XAML
	vocab.Props `yaml:",inline"`
	Native      *Native    `yaml:"native,omitempty,flow"`
	Handlers    []Handler  `yaml:"handlers,omitempty"`
	Commands    []Command  `yaml:"commands,omitempty"`
	Children    []*Element `yaml:"children,omitempty"`
}

// Subtree yields e and its descendants, parents first.
func (e *Element) Subtree() iter.Seq[*Element] {
	return func(yield func(*Element) bool) { e.walk(yield) }
}

func (e *Element) walk(yield func(*Element) bool) bool {
	more := yield(e)
	for i := 0; more && i < len(e.Children); i++ {
		more = e.Children[i].walk(yield)
	}
	return more
}

// Native describes an element's native host.
type Native struct {
	Accept []string `yaml:"accept,omitempty"`
	Delay  Millis   `yaml:"delay,omitempty"` // real time
	Panic  bool     `yaml:"panic,omitempty"`
}

// A Handler is written to the trace when it runs, and then does its actions.
type Handler struct {
	Event      string   `yaml:"event"`
	Label      string   `yaml:"label,omitempty"`
	Button     string   `yaml:"button,omitempty"` // if set, it runs for this button only
	HandledToo bool     `yaml:"handledToo,omitempty"`
	Override   bool     `yaml:"override,omitempty"` // in a class only
	Do         []Action `yaml:"do,omitempty"`
	Line       int      `yaml:"-"` // if it comes from XAML
}

// A Command binds a routed command at an element. When it is executed, it is
// written to the trace as a handler of Executed, and does its actions.
type Command struct {
	Command    string    `yaml:"command"`
	Label      string    `yaml:"label,omitempty"`      // empty for the command's name
	CanExecute *bool     `yaml:"canExecute,omitempty"` // nil for true
	Do         []Action  `yaml:"do,omitempty"`
	Handlers   []Handler `yaml:"handlers,omitempty"` // run before the binding, for this command only
	Line       int       `yaml:"-"`                  // of the label, if it comes from XAML
}

// An Action is something that a handler or a step does.
type Action struct {
	Verb     vocab.Verb
	Arg      string // what follows the verb: an event, element, label, command, effect or window
	At       string // empty for the handler's element
	To       string // the new parent, for attach
	Button   string // for raise, of a press or release
	Platform bool   // for raise, in a step
	Handler  *Handler
	Props    *vocab.Props
}

// A Step is input, or an action, or with neither just a time to wait for.
type Step struct {
	Line   int
	T      Millis // since the start of the file, waits included
	Window string // empty for the first
	Input  *vocab.Input
	Action *Action
}

// An Expectation matches one handler or native record of the trace.
type Expectation struct {
	Line    int
	Event   string
	Element string
	Fields  []Field
}

// A Field is one name=value of an Expectation.
type Field struct{ Name, Value string }

// Millis is a time in milliseconds.
type Millis float64

// Duration returns m to the nearest nanosecond.
func (m Millis) Duration() time.Duration {
	return time.Duration(float64(m)*float64(time.Millisecond) + 0.5)
}
