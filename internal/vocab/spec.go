package vocab

import (
	"context"
	"time"
)

// A Class is a class to define.
type Class struct {
	Name     string
	Base     string // empty for Element
	Handlers []Handler
}

// A WindowSpec is a window to open.
type WindowSpec struct {
	ID       string
	Platform string // empty for generic
	Frame    *[4]float64
	Owner    string
	Modal    bool
	Settings map[string]float64
	Root     Element
	// VirtualTime makes the window's clock that of its steps.
	VirtualTime bool
	// Merge lets the window deliver queued moves, or wheel turns, as one event.
	Merge bool
	// Thread names an open window to take turns with on one thread, so that what
	// the two do to each other happens in the same order every time.
	Thread string
	// NoWait queues the window's first work, its hosts and open popups, and does not wait for its thread.
	NoWait bool
}

// An Element is an element to make, with its subtree.
type Element struct {
	ID       string
	Class    string // empty for Element
	Props    Props
	Host     *Host
	Handlers []Handler
	Commands []Command
	Children []Element
}

// A Host is an element's native host.
type Host struct {
	// Offer runs off the window, and must return when ctx ends.
	Offer   func(ctx context.Context, offer Record) (accept bool)
	Timeout time.Duration // 0 for the default
}

// A Handler is a handler to add to an element or a class.
type Handler struct {
	Event      string
	Label      string
	Button     string // if set, the handler is passed over for other buttons
	HandledToo bool
	Override   bool // in a class only
	Func       func(Call)
}

// A Command binds a routed command at an element.
type Command struct {
	Command    string
	Label      string
	CanExecute bool
	Func       func(Call) // called for Executed
	// Handlers run before the binding, and for this command only.
	Handlers []Handler
}

// A Call is one run of a handler. It is valid until the handler returns.
type Call interface {
	// Record describes the handler and its event as they were on entry.
	Record() Record
	// Do applies op at once, inside the handler.
	Do(op *Op) error
}

// A Step is work for a window from outside it: input, an operation, or with
// neither only a time for its clock to reach.
type Step struct {
	Time  time.Duration
	Input *Input
	Op    *Op
}
