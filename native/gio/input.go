package gio

import (
	"context"
	"image"

	"gioui.org/io/event"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/io/transfer"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/op/clip"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

const (
	anyModifiers = key.ModCtrl | key.ModCommand | key.ModShift | key.ModAlt | key.ModSuper
	anyKind      = pointer.Cancel | pointer.Press | pointer.Release | pointer.Move | pointer.Drag | pointer.Enter | pointer.Leave | pointer.Scroll
	// unbounded is the largest distance that Gio's own layouts use.
	unbounded = 1e6
	// deferDepth is how deep the program's own op.Defer calls may nest, and still lie under the host's input area.
	deferDepth = 8
)

var anyScroll = pointer.ScrollRange{Min: -unbounded, Max: unbounded}

// catchInput covers the window with one input area, whose tag is the host, and gives that Gio's focus.
func (h *Host) catchInput(gtx layout.Context) {
	macro := op.Record(gtx.Ops)
	area := clip.Rect(image.Rectangle{Max: gtx.Constraints.Max}).Push(gtx.Ops)
	event.Op(gtx.Ops, h)
	key.InputHintOp{Tag: h, Hint: h.hint}.Add(gtx.Ops)
	h.cursor().Add(gtx.Ops)
	area.Pop()
	for range deferDepth {
		call := macro.Stop()
		macro = op.Record(gtx.Ops)
		op.Defer(gtx.Ops, call)
	}
	macro.Stop().Add(gtx.Ops)
}

// collect returns all of the input that Gio holds, in order.
func (h *Host) collect(gtx layout.Context) (events []event.Event) {
	filters := []event.Filter{
		pointer.Filter{Target: h, Kinds: anyKind, ScrollX: anyScroll, ScrollY: anyScroll},
		key.FocusFilter{Target: h},
		key.Filter{Optional: anyModifiers},
		key.Filter{Name: key.NameTab, Optional: anyModifiers}, // Gio keeps Tab from a filter that does not name it
	}
	for _, name := range []key.Name{key.NameLeftArrow, key.NameRightArrow, key.NameUpArrow, key.NameDownArrow} {
		filters = append(filters, key.Filter{Name: name}) // and on phones the arrows
	}
	if h.pasteTag != nil {
		filters = append(filters, transfer.TargetFilter{Target: h.pasteTag, Type: textType})
	}
	if !gtx.Focused(h) {
		gtx.Execute(key.FocusCmd{Tag: h})
	}
	for {
		e, ok := gtx.Event(filters...)
		if !ok {
			return events
		}
		events = append(events, e)
	}
}

// deliver routes Gio's events.
func (h *Host) deliver(events []event.Event) {
	for i := 0; i < len(events); i++ {
		var next event.Event
		if i+1 < len(events) {
			next = events[i+1]
		}
		switch e := events[i].(type) {
		case pointer.Event:
			if e.Kind != pointer.Cancel || next != (key.FocusEvent{}) { // deactivation cancels presses itself, and keeps hover
				h.sendPointer(e)
			}
		case key.FocusEvent:
			h.sendFocus(e)
		case key.Event:
			text := ""
			if edit, ok := next.(key.EditEvent); ok && e.State == key.Press && h.isTyping(edit) {
				text = edit.Text
				h.expectCaretAfter(edit)
				i++
			}
			h.sendKey(e, text)
		default:
			h.sendText(e)
		}
	}
}

// send routes one input. That fails only if a modal window blocks this one, or it is closing.
func (h *Host) send(raw input.Raw) routing.Outcome {
	outcome, _ := h.window.SendInput(context.Background(), raw)
	return outcome
}

// setScale keeps the window's thresholds the same size on the screen.
func (h *Host) setScale(scale float64) {
	if scale == 0 || scale == h.scale {
		return
	}
	s := h.window.Input().Settings()
	for _, distance := range []*float64{
		&s.TapDistance, &s.DoubleTapDistance, &s.TouchDoubleTapDistance, &s.PanDistance, &s.MouseManipulationDistance,
		&s.MouseDragDistance, &s.InertiaSpeed, &s.Deceleration, &s.LineDistance, &s.MaxSpeed, &s.EdgeScrollSpeed,
	} {
		*distance *= scale / h.scale
	}
	h.window.Input().SetSettings(s)
	h.scale = scale
}
