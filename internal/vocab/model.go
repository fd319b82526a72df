package vocab

import (
	"context"
	"iter"
	"time"
)

// EventSpec is an event to define. Its payload is any JSON.
type EventSpec struct {
	Name string `json:"name"`
	// Routing is bubble (the default), tunnel, direct or pair.
	Routing string `json:"routing,omitzero"`
}

// Class is a class to define.
type Class struct {
	Name     string    `json:"name"`
	Base     string    `json:"base,omitzero"` // empty for Element
	Handlers []Handler `json:"handlers,omitzero"`
}

// WindowSpec is a window to open.
type WindowSpec struct {
	ID       string      `json:"id"`
	Root     Element     `json:"root"`
	Platform string      `json:"platform,omitzero"` // empty for generic
	Frame    *[4]float64 `json:"frame,omitzero"`
	Owner    string      `json:"owner,omitzero"`
	Modal    bool        `json:"modal,omitzero"`
	// Settings are as [Settings] describes.
	Settings map[string]float64 `json:"settings,omitzero"`
	// VirtualTime makes the window's clock move only with its input's time.
	VirtualTime bool `json:"virtualTime,omitzero"`
	// Merge delivers queued moves of one pointer, or wheel turns, as one event.
	Merge bool `json:"merge,omitzero"`
	// Thread names an open window to take turns with on one thread, so that what
	// the two do to each other happens in the same order every time.
	Thread string `json:"thread,omitzero"`
}

// Element is an element to make, with its subtree. Its ID is unique in its window.
type Element struct {
	ID    string `json:"id"`
	Class string `json:"class,omitzero"` // empty for Element
	Props
	Host     *Host     `json:"host,omitzero"`
	Handlers []Handler `json:"handlers,omitzero"`
	Commands []Binding `json:"commands,omitzero"`
	Children []Element `json:"children,omitzero"`
}

// Subtree yields root and its descendants, parents first.
func Subtree(root *Element) iter.Seq[*Element] {
	return func(yield func(*Element) bool) { walk(root, yield) }
}

func walk(e *Element, yield func(*Element) bool) bool {
	more := yield(e)
	for i := 0; more && i < len(e.Children); i++ {
		more = walk(&e.Children[i], yield)
	}
	return more
}

// Reaction is what happens when a handler runs. Its [Client] gives it meaning.
type Reaction struct {
	// Kind is listener, rule or callback. It defaults to rule if Do is given, and otherwise to listener.
	Kind string `json:"kind,omitzero"`
	// ID is the client's to choose, and comes back with each event.
	ID int64 `json:"id,omitzero"`
	// Do is a rule's actions.
	Do []Action `json:"do,omitzero"`
	// Timeout is a callback's deadline. The default is 500.
	Timeout float64 `json:"timeout,omitzero"`
}

// Handler reacts to an event at an element, or at every element of a class.
type Handler struct {
	Event string `json:"event"`
	Reaction
	// Label names the handler in traces, and for the remove action.
	Label      string `json:"label,omitzero"`
	HandledToo bool   `json:"handledToo,omitzero"`
	// Override is for classes.
	Override bool `json:"override,omitzero"`
	// Button, if set, keeps a handler of presses or releases to one button.
	Button string `json:"button,omitzero"`
}

// Binding lets an element carry out a routed command. It reacts to Executed.
type Binding struct {
	Command string `json:"command"`
	Reaction
	Label string `json:"label,omitzero"`
	// CanExecute defaults to true.
	CanExecute *bool `json:"canExecute,omitzero"`
	// Handlers run before the binding, and for its command only.
	Handlers []Handler `json:"handlers,omitzero"`
}

// Host makes the client the native host of an element.
type Host struct {
	// ID is the client's to choose, and comes back with each offer.
	ID int64 `json:"id,omitzero"`
	// Timeout is the deadline of each offer. The default is 500.
	Timeout float64 `json:"timeout,omitzero"`
}

// Pointer identifies one pointer of a window. The zero value is the mouse.
type Pointer struct {
	Device string `json:"device,omitzero"`
	ID     int    `json:"id,omitzero"`
}

// A Client has the code behind a model's reactions and hosts: a connection to
// the daemon, or the player of a scenario. Any goroutine may call its methods.
type Client interface {
	// Handler returns a function that runs on the window.
	Handler(*Reaction) func(Call)
	// Host returns a function that runs off the window, and must return when ctx ends.
	Host(*Host) func(ctx context.Context, offer Record) (accept bool)
}

// A Call is one run of a handler. It is valid until the handler returns.
type Call interface {
	// Record describes the handler and its event as they were on entry.
	Record() Record
	// Do does an action at once, inside the handler.
	Do(*Action) error
}

// A Step is work for a window from outside it: input, an action, or with
// neither only a time for its clock to reach.
type Step struct {
	Time  time.Duration
	Input *Input
	Op    *Action
}

// Duration returns a time in milliseconds to the nearest nanosecond.
func Duration(ms float64) time.Duration { return time.Duration(ms*float64(time.Millisecond) + 0.5) }

func millis(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }
