package gio

import (
	"io"
	"slices"
	"strings"

	"gioui.org/f32"
	"gioui.org/io/event"
	gioinput "gioui.org/io/input"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/io/semantic"
	"gioui.org/io/transfer"
	"gioui.org/layout"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

type viewEvent = dispatcher.ViewEvent[event.Event]

// offer queues an event for the widgets' next layout, and reports whether they have a use for it.
func (v *view) offer(e viewEvent) (used bool) {
	if !v.shown && e.Event != input.PointerCanceled {
		return false
	}
	switch args := e.Args.(type) {
	case *input.PointerArgs:
		return v.offerPointer(e, args)
	case *input.KeyArgs:
		return v.offerKey(e, args)
	case *input.TextArgs:
		return v.offerText(e, args)
	case *input.FocusArgs:
		if _, ofWindow := e.Native.(key.FocusEvent); ofWindow {
			v.router.Queue(e.Native)
		}
	}
	return false
}

func (v *view) offerPointer(e viewEvent, args *input.PointerArgs) (used bool) {
	p, fromGio := e.Native.(pointer.Event)
	if !fromGio { // it was posted, as by a test or the inspector
		p = pointer.Event{Time: args.Time, PointerID: pointer.ID(args.Pointer.ID), Modifiers: gioModifiers(args.Modifiers)}
		if args.Pointer.Device == input.Touch {
			p.Source = pointer.Touch
		} else {
			p.Buttons = pointer.Buttons(args.Buttons) // the bits are in the same order
		}
	}
	p.Position, p.Priority = toGio(e.Position), pointer.Shared
	queue := func(kind pointer.Kind) {
		p.Kind = kind
		v.router.Queue(p)
	}
	accepted, pressed := v.pressed[args.Pointer]
	switch e.Event {
	case input.PointerEntered:
		if p.Source == pointer.Mouse {
			queue(pointer.Move)
		}
	case input.PointerMoved:
		queue(pointer.Move)
	case input.PointerPressed:
		queue(pointer.Press)
		accepted = accepted || args.Button == input.Left && v.takesPress(p, args)
		v.pressed[args.Pointer], v.byPress = accepted, v.byPress || accepted
	case input.PointerReleased:
		if queue(pointer.Release); args.Buttons == 0 {
			delete(v.pressed, args.Pointer)
		}
	case input.PointerWheelChanged:
		p.Scroll = toGio(args.Wheel)
		if args.Modifiers == input.Shift && p.Scroll.X == 0 {
			p.Scroll = f32.Pt(p.Scroll.Y, 0)
		}
		queue(pointer.Scroll)
		left, ok := v.router.Event(v.scrollFilter())
		return !ok || left.(pointer.Event).Scroll != p.Scroll
	case input.PointerExited:
		if !pressed {
			queue(pointer.Leave)
		} else if !accepted { // the release will go elsewhere
			v.cancel()
		}
	case input.PointerCanceled:
		v.cancel()
	}
	return accepted
}

// invoke taps the view's button for a key that works it from afar. It does nothing unless there is just one.
func (v *view) invoke(_ *elements.Element, e *elements.Args) {
	if e.OriginalSource() != v.element || !v.shown || !v.focusable || len(v.pressed) > 0 {
		return
	}
	targets := slices.DeleteFunc(v.router.AppendSemantics(nil), func(n gioinput.SemanticNode) bool {
		return n.Desc.Gestures&gioinput.ClickGesture == 0
	})
	if len(targets) != 1 || targets[0].Desc.Class == semantic.Editor || targets[0].Desc.Gestures&gioinput.ScrollGesture != 0 {
		return
	}
	bounds := targets[0].Desc.Bounds
	v.tapAt, v.tapPass = layout.FPt(bounds.Min.Add(bounds.Max)).Div(2), v.host.pass+1
	e.Handled = true
}

// queueTap makes the tap that invoke asked for, in the next layout or never. If the
// same key closed the button's popup, the tap must not wait for that to open again.
func (v *view) queueTap() {
	if v.tapPass != v.host.pass {
		return
	}
	for _, kind := range []pointer.Kind{pointer.Press, pointer.Release} {
		v.router.Queue(pointer.Event{Kind: kind, Source: pointer.Touch, Position: v.tapAt})
	}
}

func (v *view) cancel() {
	clear(v.pressed)
	v.router.Queue(pointer.Event{Kind: pointer.Cancel})
}

// takesPress reports whether a widget listens for presses at a point. A list
// listens everywhere, for a finger that may pan it, but leaves a mouse's press to
// the element that it fell on.
func (v *view) takesPress(p pointer.Event, args *input.PointerArgs) bool {
	nodes := v.router.AppendSemantics(nil)
	for id, found := v.router.SemanticAt(p.Position); found; {
		i := slices.IndexFunc(nodes, func(n gioinput.SemanticNode) bool { return n.ID == id })
		if found = i >= 0; !found {
			break
		}
		if gestures := nodes[i].Desc.Gestures; gestures&gioinput.ClickGesture != 0 {
			return gestures&gioinput.ScrollGesture == 0 || p.Source == pointer.Touch || v.element.Tree().HitTest(args.Position) == v.element
		}
		id = nodes[i].ParentID
	}
	return false
}

func (v *view) offerKey(e viewEvent, args *input.KeyArgs) (used bool) {
	if v.host.window.Input().Focused() != v.element {
		return false
	}
	k, fromGio := e.Native.(key.Event)
	if !fromGio {
		k = key.Event{Name: gioName(args.Key), Modifiers: gioModifiers(args.Modifiers)}
		if e.Event == input.KeyUp {
			k.State = key.Release
		}
	}
	if k.Name == key.NameTab && k.State == key.Press && k.Modifiers&^key.ModShift == 0 {
		v.router.Queue(gioinput.SystemEvent{Event: k})
		return v.pending() || v.tab(k.Modifiers == key.ModShift)
	}
	if v.router.Queue(k); v.pending() {
		return true
	}
	// A shortcut further out must not take a letter that is being typed. Accepting
	// the key drops its text, so the host routes that next.
	if fromGio && args.Text != "" && v.isTextField() {
		v.host.typed = true
		return true
	}
	return false
}

func (v *view) offerText(e viewEvent, args *input.TextArgs) (used bool) {
	if _, pasted := e.Native.(transfer.DataEvent); pasted && !v.readingAt.IsZero() {
		v.paste(textType, args.Text)
		return true
	}
	if !v.isTextField() {
		return false
	}
	edit := key.EditEvent{Range: v.router.EditorState().Selection.Range, Text: args.Text}
	if args.Replaces {
		edit.Range = key.Range(args.Range)
	}
	v.router.Queue(edit, key.SelectionEvent(caretAfter(edit)))
	return true
}

func reader(text string) func() io.ReadCloser {
	return func() io.ReadCloser { return io.NopCloser(strings.NewReader(text)) }
}
