package vocab

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// This file plans the actions that leave the tree's shape and the event in hand alone.

func (p *plan) raise(at *elements.Element, a *Action) (step, error) {
	event, err := p.stage.event(a.Event)
	if err != nil {
		return nil, err
	}
	var l lexer
	args := event.NewArgs()
	if a.Button != "" {
		if err := CheckButton(a.Event); err != nil {
			return nil, err
		}
		args.(*input.PointerArgs).Button = input.Button(l.index(a.Button, Buttons))
	}
	if declared, ok := args.(*dataArgs); ok {
		declared.data = a.Data
	} else if a.Data != nil {
		return nil, fmt.Errorf("%s is built in, and only a declared event carries data", a.Event)
	}
	return func() (Result, error) {
		// The args are new, so the one error is too deep a nesting, which the window reports.
		outcome, err := event.Raise(at, args, a.Platform)
		return Result{OK: err == nil, Outcome: outcome.String()}, nil
	}, l.err
}

func (p *plan) add(e *elements.Element, a *Action) (_ step, err error) {
	var r registration
	switch {
	case a.Handler != nil:
		r, err = p.stage.registerHandler(a.Handler)
	case a.Binding != nil:
		r, err = p.stage.registerCommand(a.Binding)
	default:
		err = errors.New("it needs a handler or a binding")
	}
	p.cost.handlers += r.size
	return always(func() { r.addTo(e); p.use(r.ids, 1) }), err
}

func (p *plan) remove(e *elements.Element, a *Action) (step, error) {
	return always(func() { p.removeHandler(e, a.Label) }), nil
}

func (p *plan) host(e *elements.Element, a *Action) (step, error) {
	if a.Host != nil {
		p.cost.hosts++
	}
	return func() (Result, error) { return Result{OK: true}, p.setHost(e, a.Host) }, nil
}

func (p *plan) set(e *elements.Element, a *Action) (step, error) {
	props := cmp.Or(a.Props, new(Props))
	apply, err := p.stage.prepareProps(e, props)
	return always(func() {
		apply()
		if f := p.frame; props.Draggable != nil && f != nil {
			if drag, ok := f.args.(*input.DragStartingArgs); ok && drag.OriginalSource() == e {
				drag.Data = input.Data{}
				fillDrag(e, drag)
			}
		}
	}), err
}

// OpenPopup opens a popup as its dismiss property says, and reports whether it is open. Call it on the popup's window.
func OpenPopup(popup *elements.Element) bool {
	return controls.OpenPopup(popup, dismissalKey.Get(popup))
}

func (p *plan) openPopup(popup *elements.Element, _ *Action) (step, error) {
	return unlessRefused(func() bool { return OpenPopup(popup) }), needClass("it", popup.Class(), controls.Popup)
}

func (p *plan) closePopup(popup *elements.Element, _ *Action) (step, error) {
	return always(func() { controls.ClosePopup(popup) }), needClass("it", popup.Class(), controls.Popup)
}

func (p *plan) invoke(button *elements.Element, _ *Action) (step, error) {
	return unlessRefused(func() bool { return controls.Invoke(button) }), needClass("it", button.Class(), controls.Button)
}

// asking plans to put a question about a command to an element, or else to where keys go by then.
func asking(ask func(*input.Command, *elements.Element) bool) planner {
	return func(p *plan, a *Action) (step, error) {
		command, err := p.stage.command(a.Command)
		command = withParameter(command, a.Parameter)
		if err != nil || a.Element == "" {
			return unlessRefused(func() bool { return ask(command, p.Input().KeyTarget()) }), err
		}
		return try(func(e *elements.Element) bool { return ask(command, e) })(p, a)
	}
}

func (p *plan) invalidateCommands(*Action) (step, error) {
	return always(func() { input.InvalidateCommands(p.Root()) }), nil
}

func (p *plan) moveFocus(a *Action) (step, error) {
	var l lexer
	direction := input.Direction(l.index(a.Direction, Directions))
	return unlessRefused(func() bool { return p.Input().MoveFocus(direction) }), l.err
}

func (p *plan) nextFocus(a *Action) (step, error) {
	var l lexer
	direction := input.Direction(l.index(a.Direction, Directions))
	return finding(func() *elements.Element { return p.Input().NextFocus(direction) }), l.err
}

func (p *plan) blur(*Action) (step, error) { return unlessRefused(p.Input().ClearFocus), nil }

func (p *plan) capture(e *elements.Element, a *Action) (step, error) {
	return p.withPointer(a, func(pointer input.Pointer) bool { return input.Capture(e, pointer) })
}

func (p *plan) claim(e *elements.Element, a *Action) (step, error) {
	return p.withPointer(a, func(pointer input.Pointer) bool { return input.Claim(e, pointer) })
}

func (p *plan) release(a *Action) (step, error) {
	return p.withPointer(a, func(pointer input.Pointer) bool { p.Input().ReleaseCapture(pointer); return true })
}

// withPointer acts on the pointer that the action names, or else on that of the event in hand, if it has one.
func (p *plan) withPointer(a *Action, act func(input.Pointer) bool) (step, error) {
	var l lexer
	named, ok := valueOf(a.Pointer), a.Pointer != nil
	pointer := input.Pointer{Device: input.Device(l.index(named.Device, Devices)), ID: named.ID}
	if !ok && p.frame == nil {
		return nil, errors.New("outside a handler it needs a pointer")
	} else if !ok {
		pointer, ok = pointerOf(p.frame.args)
	}
	return unlessRefused(func() bool { return ok && act(pointer) }), l.err
}

func (p *plan) scrollTo(viewer *elements.Element, a *Action) (step, error) {
	return unlessRefused(func() bool { return controls.ScrollTo(viewer, point(a.Offset)) }), needClass("it", viewer.Class(), controls.ScrollViewer)
}

func (p *plan) setFrame(a *Action) (step, error) {
	return always(func() { p.MoveTo(*a.Frame) }), nil
}

func (p *plan) settings(a *Action) (step, error) {
	_, err := changed(input.Settings{}, a.Settings)
	return func() (Result, error) {
		settings, _ := changed(p.Input().Settings(), a.Settings) // they have been checked
		p.Input().SetSettings(settings)
		return Result{OK: true, Settings: new(settingsOf(p.Input().Settings()))}, nil
	}, err
}

// closeWindow drops the steps that are already queued, as if they had come later.
func (p *plan) closeWindow(*Action) (step, error) {
	return func() (Result, error) {
		closing, err := p.RequestClose(context.Background())
		if closing {
			p.Close()
		}
		return Result{OK: closing}, err
	}, nil
}

func (p *plan) get(e *elements.Element, _ *Action) (step, error) {
	return func() (Result, error) { return Result{OK: true, Element: new(StateOf(e))}, nil }, nil
}

func (p *plan) hitTest(a *Action) (step, error) {
	return finding(func() *elements.Element { return p.Root().Tree().HitTest(point(a.Pos)) }), nil
}

// finding is a step that is refused if it finds nothing.
func finding(find func() *elements.Element) step {
	return func() (Result, error) {
		found := find()
		return Result{OK: found != nil, Hit: NameOf(found)}, nil
	}
}

func (p *plan) state(*Action) (step, error) {
	return func() (Result, error) { return Result{OK: true, State: new(p.State())}, nil }, nil
}
