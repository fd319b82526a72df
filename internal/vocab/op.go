package vocab

import (
	"encoding/json"

	"github.com/eddy/eddy/input"
)

// A Verb names what an operation does.
type Verb string

// The verbs that act on the event in hand, and so are for handlers only.
// Capture and Release work anywhere, given a pointer.
const (
	Handle   Verb = "handle"
	Unhandle Verb = "unhandle"
	Panic    Verb = "panic"
	Base     Verb = "base"
	Capture  Verb = "capture"
	Release  Verb = "release"
	Cancel   Verb = "cancel"
	Effect   Verb = "effect"
	Redirect Verb = "redirect"
	SetData  Verb = "data"
)

// The verbs that act on a window's tree.
const (
	Raise   Verb = "raise"
	Add     Verb = "add"
	Remove  Verb = "remove"
	Detach  Verb = "detach"
	Attach  Verb = "attach"
	Set     Verb = "set"
	Focus   Verb = "focus"
	Execute Verb = "execute"
	Open    Verb = "open"
	Close   Verb = "close"
	Insert  Verb = "insert"
	Destroy Verb = "destroy"
	SetHost Verb = "host"
	Blur    Verb = "blur"
)

// The verbs that act on a window.
const (
	Activate    Verb = "activate"
	Deactivate  Verb = "deactivate"
	CloseWindow Verb = "closeWindow"
)

// Verbs lists the verbs that [Window.Apply] takes.
func Verbs() []Verb {
	return []Verb{
		Insert, Attach, Detach, Destroy, Set, Add, Remove, SetHost, Raise, Focus, Blur, Capture, Release, Execute, Open, Close,
		CloseWindow, Handle, Unhandle, Base, Cancel, Effect, Redirect, SetData,
	}
}

// An Op is one thing to do to a window, its tree or the event in hand.
type Op struct {
	Verb Verb
	// Arg is the event to raise, the label to remove, the command to execute, the
	// effect, or, where [Verb.TakesElement], the element.
	Arg string
	// At is the element to raise at, add to, remove from, set, host, capture with or execute at.
	// In a handler the element defaults to the handler's, but for Execute always to where keys go.
	At string
	// To is the parent for Attach and Insert, and Before the next sibling, if any.
	To, Before string
	// Button is the one in the args of a raised press or release. The default is left.
	Button string
	// Platform raises the event as the platform does, so that it may bubble natively.
	Platform bool
	// Data is the payload of a declared event, for Raise and SetData.
	Data    json.RawMessage
	Pointer *input.Pointer // nil for that of the event in hand
	Props   *Props
	Handler *Handler
	Binding *Command // for Add, in place of Handler
	Tree    *Element
	Host    *Host // nil takes the host away
}

// TakesElement reports whether the verb's [Op.Arg] is an element.
func (v Verb) TakesElement() bool {
	switch v {
	case Detach, Attach, Destroy, Focus, Redirect, Open, Close:
		return true
	}
	return false
}

// A Result is what came of one operation.
type Result struct {
	// OK is false if a focus change, capture, command or close was refused,
	// or if the event in hand does not heed a cancel, effect, redirect or data.
	OK bool `json:"ok"`
	// Outcome is that of a raise: unhandled, handled or accepted.
	Outcome string `json:"outcome,omitzero"`
}
