package vocab

import (
	"errors"
	"strings"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// A Frame is the [Call] that a [Stage] gives its handlers.
type Frame struct {
	window  *Window
	binding *binding
	sender  *elements.Element
	args    elements.Arguments
	base    func()
}

func (f *Frame) clear() { *f = Frame{} }

// Window returns the window that the handler runs on.
func (f *Frame) Window() *Window { return f.window }

// Handled reports whether the event in hand is handled now.
func (f *Frame) Handled() bool { return f.args.Routed().Handled }

// SetHandled marks the event in hand, or clears the mark.
func (f *Frame) SetHandled(handled bool) { f.args.Routed().Handled = handled }

// Base runs the override that this one replaces, if there is one.
func (f *Frame) Base() { f.base() }

// Record implements [Call].
func (f *Frame) Record() Record {
	routed := f.args.Routed()
	return Record{
		Kind: KindHandler, Window: f.window.Name(), Event: f.binding.Event, Element: f.sender.Name(), Label: f.binding.Label,
		Source: routed.Source().Name(), OriginalSource: routed.OriginalSource().Name(), Handled: new(routed.Handled),
		Depth: f.window.depth, Args: ArgsOf(f.args),
	}
}

// Do implements [Call].
func (f *Frame) Do(op *Op) error {
	if op.Verb == Handle || op.Verb == Unhandle { // most rules, which so need no plan
		f.SetHandled(op.Verb == Handle)
		return nil
	}
	_, err := f.window.Apply(f, []Op{*op})
	return err
}

// onEvent plans an operation on the event in hand. It is refused where
// the event has no effect, focus change or the like to act on.
func (p *plan) onEvent(op *Op, target *elements.Element) (step, error) {
	f := p.frame
	if f == nil {
		return nil, errors.New("only a handler has an event to act on")
	}
	var l lexer
	act := f.base
	switch op.Verb {
	case Handle, Unhandle:
		act = func() { f.SetHandled(op.Verb == Handle) }
	case Cancel:
		act = func() { cancel(f.args) }
	case Effect:
		effect := l.effect(op.Arg)
		act = ifArgs(f, func(args *input.DragArgs) { args.Effect = effect })
	case Redirect:
		act = ifArgs(f, func(args *input.FocusArgs) { args.New = target })
	case SetData:
		act = ifArgs(f, func(args *dataArgs) { args.data = op.Data })
	}
	return unlessRefused(func() bool { act(); return f.Heeds(op.Verb) }), l.err
}

// Heeds reports whether a verb can change what comes of the event in hand.
// It is true of the verbs that need no particular event.
func (f *Frame) Heeds(verb Verb) bool {
	if verb != Cancel && verb != Effect && verb != Redirect && verb != SetData {
		return true
	}
	if _, declared := f.args.(*dataArgs); declared { // whatever built-in name it hides
		return verb == SetData
	}
	switch strings.TrimPrefix(f.binding.Event, "Preview") {
	case "LosingFocus", "GettingFocus":
		return verb == Cancel || verb == Redirect
	case "DragOver", "Drop":
		return verb == Cancel || verb == Effect
	case "DragStarting", "ManipulationStarting", "ManipulationDelta", "ManipulationInertiaStarting", "Closing":
		return verb == Cancel
	}
	return false
}

func ifArgs[A elements.Arguments](f *Frame, change func(A)) func() {
	return func() {
		if args, ok := f.args.(A); ok {
			change(args)
		}
	}
}

func pointerOf(args elements.Arguments) (input.Pointer, bool) {
	switch args := args.(type) {
	case *input.PointerArgs:
		return args.Pointer, true
	case *input.TapArgs:
		return args.Pointer, true
	case *input.HoldArgs:
		return args.Pointer, true
	}
	return input.Pointer{}, false
}

func cancel(args elements.Arguments) {
	switch args := args.(type) {
	case *input.FocusArgs:
		args.Cancel = true
	case *input.DragStartingArgs:
		args.Cancel = true
	case *input.DragArgs:
		args.Effect = input.EffectNone
	case *input.ManipulationArgs:
		args.Cancel = true
	case *dispatcher.ClosingArgs:
		args.Cancel = true
	}
}
