package vocab

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// The kinds of [Record].
const (
	KindRaise   = "raise"   // a raise begins
	KindHandler = "handler" // a handler is entered; it comes from [Call.Record]
	KindNative  = "native"  // a host's answer is settled
	KindDone    = "done"    // a raise ends
	KindError   = "error"   // a panic was recovered, or an operation failed

	// These give a reason, and come only when explanations are asked for.
	KindPassed     = "passed"     // a handler is passed over
	KindHostPassed = "hostPassed" // a host is not offered the event
	KindBubbles    = "bubbles"    // a bubble starts native or managed, or turns managed
	KindNote       = "note"       // an event is not raised, or is raised elsewhere
)

// A Record is one line of a trace. Fields that do not apply are empty.
type Record struct {
	Kind           string `json:"kind"`
	Window         string `json:"window"`
	Event          string `json:"event,omitzero"`
	Element        string `json:"element,omitzero"`
	Label          string `json:"label,omitzero"`
	Source         string `json:"source,omitzero"`
	OriginalSource string `json:"originalSource,omitzero"`
	Handled        *bool  `json:"handled,omitzero"`
	Native         string `json:"native,omitzero"`
	Outcome        string `json:"outcome,omitzero"`
	Message        string `json:"message,omitzero"`
	Mode           string `json:"mode,omitzero"` // native or managed
	Reason         string `json:"reason,omitzero"`
	// By is the element whose handler, labelled ByLabel, handled the event, or whose host accepted it.
	By      string `json:"by,omitzero"`
	ByLabel string `json:"byLabel,omitzero"`
	// Depth is how many raises enclose the one that this record belongs to.
	Depth int  `json:"depth,omitzero"`
	Args  Args `json:"args,omitzero"`
}

// RecordOf returns the trace's record of a step of a raise, if it has one.
func RecordOf(window string, step elements.Record) (Record, bool) {
	r := Record{
		Window: window, Event: step.Event.Name(), Element: NameOf(step.Element), OriginalSource: NameOf(step.OriginalSource),
		Label: step.Label, Reason: step.Reason, By: NameOf(step.By), ByLabel: step.ByLabel, Depth: step.Depth,
	}
	switch step.Kind {
	case routing.RaiseBegan:
		r.Kind, r.Element, r.Args = KindRaise, "", ArgsOf(step.Args)
	case routing.RaiseEnded:
		r.Kind, r.Element, r.Outcome = KindDone, "", step.Outcome.String()
	case routing.HostAnswered:
		r.Kind, r.Native = KindNative, step.Answer.String()
		r.Source, r.Handled = NameOf(step.Args.Routed().Source()), new(step.Args.Routed().Handled)
	case routing.HandlerPassed:
		r.Kind = KindPassed
	case routing.HostPassed:
		r.Kind = KindHostPassed
	case routing.BubblesNatively, routing.BubblesManaged:
		r.Kind, r.Mode = KindBubbles, step.Kind.String()
	case routing.Noted:
		r.Kind, r.OriginalSource = KindNote, ""
	}
	return r, r.Kind != ""
}

// NameOf returns the name of an element that may be nil.
func NameOf(e *elements.Element) string {
	if e == nil {
		return ""
	}
	return e.Name()
}
