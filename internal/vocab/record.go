package vocab

import (
	"encoding/json"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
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

// Args are the payload of any built-in event. Key and Text are what was typed.
type Args struct {
	Pos      *[2]float64 `json:"pos,omitzero"`
	Device   string      `json:"device,omitzero"`
	ID       int         `json:"id,omitzero"`
	Button   string      `json:"button,omitzero"`
	Clicks   int         `json:"clicks,omitzero"`
	Pressure float32     `json:"pressure,omitzero"`
	Tilt     *[2]float32 `json:"tilt,omitzero"`
	Wheel    *[2]float64 `json:"wheel,omitzero"`
	Merged   int         `json:"merged,omitzero"`
	Key      string      `json:"key,omitzero"`
	Text     string      `json:"text,omitzero"`
	Mods     string      `json:"mods,omitzero"`
	Repeat   bool        `json:"repeat,omitzero"`
	Phase    string      `json:"phase,omitzero"`
	Old      string      `json:"old,omitzero"`
	New      string      `json:"new,omitzero"`
	Delta    *[2]float64 `json:"delta,omitzero"`
	Total    *[2]float64 `json:"total,omitzero"`
	Scale    float64     `json:"scale,omitzero"`
	Rotation float64     `json:"rotation,omitzero"`
	Inertial bool        `json:"inertial,omitzero"`
	Effect   string      `json:"effect,omitzero"`
	Command  string      `json:"command,omitzero"`
	// Data is the payload of a declared event.
	Data json.RawMessage `json:"data,omitzero"`
}

// ArgsOf describes the payload of a built-in event. Call it on the window.
func ArgsOf(payload routing.Payload) Args {
	switch a := payload.(type) {
	case *dataArgs:
		return Args{Data: a.data}
	case *input.PointerArgs:
		return pointerArgs(a)
	case *input.KeyArgs:
		return Args{Key: string(a.Key), Text: a.Text, Mods: a.Modifiers.String(), Repeat: a.Repeat}
	case *input.TextArgs:
		return Args{Text: a.Text}
	case *input.CompositionArgs:
		return Args{Phase: a.Phase.String(), Text: a.Text}
	case *input.FocusArgs:
		return Args{Old: NameOf(a.Old), New: NameOf(a.New)}
	case *input.TapArgs:
		return at(a.Position, a.Pointer, a.Modifiers)
	case *input.HoldArgs:
		args := at(a.Position, a.Pointer, a.Modifiers)
		args.Phase = a.Phase.String()
		return args
	case *input.ManipulationArgs:
		return Args{
			Pos: pair(a.Position), Delta: pair(a.Delta.Translation), Total: pair(a.Total.Translation),
			Scale: a.Total.Scale, Rotation: a.Total.Rotation, Inertial: a.Inertial,
		}
	case *input.DragArgs:
		text, _ := input.TextFormat.Get(a.Data)
		return Args{Pos: pair(a.Position), Mods: a.Modifiers.String(), Effect: a.Effect.String(), Text: text}
	case *input.DropCompletedArgs:
		return Args{Effect: a.Effect.String()}
	case *input.CommandArgs:
		if a.Command != nil {
			return Args{Command: a.Command.Name()}
		}
	case *controls.ScrollArgs:
		return Args{Delta: pair(a.Delta), Total: pair(a.Offset)}
	case *controls.ThumbArgs:
		args := Args{Delta: pair(a.Delta), Total: pair(a.Total)}
		if a.Canceled {
			args.Phase = input.Canceled.String()
		}
		return args
	}
	return Args{}
}

func at(position elements.Point, pointer input.Pointer, modifiers input.Modifiers) Args {
	args := Args{Pos: pair(position), ID: pointer.ID, Mods: modifiers.String()}
	if pointer.Device != input.Mouse {
		args.Device = pointer.Device.String()
	}
	return args
}

func pointerArgs(a *input.PointerArgs) Args {
	args := at(a.Position, a.Pointer, a.Modifiers)
	args.Clicks, args.Pressure, args.Merged = a.Clicks, a.Pressure, len(a.Merged)
	if a.Clicks > 0 || a.Button != input.Left {
		args.Button = a.Button.String()
	}
	if a.TiltX != 0 || a.TiltY != 0 {
		args.Tilt = &[2]float32{a.TiltX, a.TiltY}
	}
	if a.Wheel != (elements.Point{}) {
		args.Wheel = pair(a.Wheel)
	}
	return args
}
