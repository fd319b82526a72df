package inspector

import (
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

// A deed is something that a program's code was seen to do, and that an action can do again.
type deed struct {
	action vocab.Action // without its element and event
	at     trail        // nil for the handler's own element, or for none
	event  routing.AnyEvent
	after  time.Duration // since its turn began, if it is outside any handler
}

// isBuiltinEvent reports whether a scenario knows this very event by its name.
func isBuiltinEvent(event routing.AnyEvent) bool {
	builtin, ok := vocab.BuiltinEvent(event.Name())
	return ok && builtin.Typed() == event
}

// causeOf returns the deed that makes a raise begin, unless Eddy raises it of its own accord.
// To open, close or focus again does nothing, so it does not matter who did those.
func (j *journal) causeOf(r elements.Record, p *passage) (d deed, ok bool) {
	d.at = p.trail
	focus, isFocus := r.Args.(*input.FocusArgs)
	switch {
	case !isBuiltinEvent(r.Event), r.Event == controls.Click && r.Depth > 0 && !r.OriginalSource.Class().Is(controls.Button):
		d.action.Op, d.event = vocab.Raise, r.Event
	case (r.Event == input.LostFocus || r.Event == input.PointerCaptureLost) && !r.OriginalSource.Interactive():
		return withdrawal(p.trail, r.OriginalSource.Attached())
	case r.Event == input.PopupOpened && r.OriginalSource.Class().Is(controls.Popup):
		d.action.Op = "open"
	case r.Event == input.PopupClosed && r.OriginalSource.Class().Is(controls.Popup):
		d.action.Op = "close"
	case r.Event == input.GotFocus && isFocus && (focus.Cause == input.CauseCode || r.Depth > 0):
		d.action.Op = "focus"
	case r.Event == input.Executed && r.Depth > 0 && p.command != "":
		d.action = vocab.Action{Op: "execute", Command: p.command}
	case r.Event == controls.Click && r.Depth > 0:
		d.action.Op = "invoke"
	}
	return d, d.action.Op != ""
}

// withdrawal returns the deed that left an element unable to take input.
func withdrawal(t trail, attached bool) (d deed, ok bool) {
	if !attached {
		return deed{action: vocab.Action{Op: "detach"}, at: t[len(t)-1:]}, true
	}
	for i, s := range t {
		off := changedProps(&vocab.Props{Visible: new(true), Enabled: new(true)}, &vocab.Props{Visible: s.props.Visible, Enabled: s.props.Enabled})
		if off != (vocab.Props{}) {
			return deed{action: vocab.Action{Op: "set", Props: &off}, at: t[i:]}, true
		}
	}
	return d, false
}

func (j *journal) captor(r elements.Record) *elements.Element {
	if args, ok := r.Args.(*input.PointerArgs); ok {
		return j.tap.window.Input().Captor(args.Pointer)
	}
	return nil
}

// finish notes what the running handler has left changed.
func (j *journal) finish(p *passage, r elements.Record) {
	h := p.running
	did := func(op string, happened bool) {
		if happened {
			h.deeds = append(h.deeds, deed{action: vocab.Action{Op: op}})
		}
	}
	if captor := j.captor(r); captor != h.captor {
		did("capture", captor == r.Element)
		did("release", captor == nil)
	}
	if j.tap.window.Root().Tree().Revision() != h.revision {
		h.deeds = append(h.deeds, j.changesTo(p.trail, r.OriginalSource)...)
	}
	switch args := r.Args.(type) {
	case *input.CommandArgs:
		h.canExecute = args.CanExecute
	case *input.FocusArgs:
		did(vocab.Cancel, args.Cancel)
	case *input.DragStartingArgs:
		did(vocab.Cancel, args.Cancel)
	case *input.ManipulationArgs:
		did(vocab.Cancel, args.Cancel)
	case *dispatcher.ClosingArgs:
		did(vocab.Cancel, args.Cancel)
	case *input.DragArgs:
		if effect := vocab.ArgsOf(args).Effect; effect != "" {
			h.deeds = append(h.deeds, deed{action: vocab.Action{Op: vocab.Effect, Effect: effect}})
		}
	}
	handled := r.Args.Routed().Handled
	did(vocab.Handle, handled && !h.wasHandled)
	did(vocab.Unhandle, !handled && h.wasHandled)
}

// changesTo finds the elements of a route that have been detached, hidden or
// disabled, since that takes focus and capture from them at once.
func (j *journal) changesTo(before trail, source *elements.Element) (deeds []deed) {
	e := source
	for i := 0; i < len(before) && e != nil && j.tap.ref(e).ID == before[i].ID; i, e = i+1, e.Parent() {
		if e.Parent() == nil && i < len(before)-1 {
			return append(deeds, deed{action: vocab.Action{Op: "detach"}, at: before[i:]})
		}
		if e.Tree() != j.tap.window.Root().Tree() {
			break
		}
		now := j.sight(e).props
		if changed := changedProps(&before[i].props, &vocab.Props{Visible: now.Visible, Enabled: now.Enabled}); changed != (vocab.Props{}) {
			deeds = append(deeds, deed{action: vocab.Action{Op: "set", Props: &changed}, at: before[i:]})
		}
	}
	return deeds
}
