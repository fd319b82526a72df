package vocab

import (
	"cmp"
	"errors"
	"slices"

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
func (f *Frame) Do(a *Action) error {
	if a.Op == Handle || a.Op == Unhandle { // most rules, which so need no plan
		f.SetHandled(a.Op == Handle)
		return nil
	}
	_, err := f.window.Apply(f, []Action{*a})
	return err
}

// onEvent plans an action on the event in hand. It is refused if the event does not heed it.
func onEvent(act func(*Frame, *Action)) planner {
	return func(p *plan, a *Action) (step, error) {
		if p.frame == nil {
			return nil, errors.New("only a handler has an event to act on")
		}
		return unlessRefused(func() bool { act(p.frame, a); return p.frame.Heeds(a.Op) }), nil
	}
}

// Heeds reports whether an action can change what comes of the event in hand.
// It is true of the actions that need no particular event.
func (f *Frame) Heeds(action string) bool {
	if !Choosy(action) {
		return true
	}
	if _, declared := f.args.(*dataArgs); declared { // whatever built-in name it hides
		return action == SetData
	}
	return slices.Contains(eventRows[f.binding.Event].Heeds, action)
}

// Choosy reports whether some events ignore an action, so that [Frame.Heeds] is worth asking.
func Choosy(action string) bool { return actionRows[action].Choosy }

func (p *plan) redirect(to *elements.Element, a *Action) (step, error) {
	return onEvent(func(f *Frame, _ *Action) {
		if args, ok := f.args.(*input.FocusArgs); ok {
			args.New = to
		}
	})(p, a)
}

func (p *plan) effect(a *Action) (step, error) {
	var l lexer
	effect := l.effect(a.Effect)
	act, err := onEvent(func(f *Frame, _ *Action) {
		if args, ok := f.args.(*input.DragArgs); ok {
			args.Effect = effect
		}
	})(p, a)
	return act, cmp.Or(err, l.err)
}

func (f *Frame) setData(a *Action) {
	switch args := f.args.(type) {
	case *dataArgs:
		args.data = a.Data
	case *input.DragStartingArgs:
		dataFormat.Set(&args.Data, a.Data)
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

func (f *Frame) cancel(*Action) {
	switch args := f.args.(type) {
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
