package tview

import (
	"context"
	"slices"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
)

// mirrorView puts a view behind an element that has no children.
func (h *Host) mirrorView(element *elements.Element, b *binding) {
	if button, ok := b.primitive.(*tview.Button); ok {
		element.SetEnabled(!button.IsDisabled())
	}
	_, text := b.primitive.(*tview.TextView)
	size := element.Bounds()
	if skipped := size.Width <= 0 || size.Height <= 0 || text && size.Height == 1; skipped != b.skipped { // one line is a label
		b.skipped = skipped
		input.SetTabStop(element, !skipped)
	}
	if b.detach == nil && len(slices.Collect(element.Children())) == 0 {
		// It fails only if the window is closing.
		b.detach, _ = dispatcher.AttachView(context.Background(), h.window, element, func(_ context.Context, e dispatcher.ViewEvent[tcell.Event]) native.Verdict {
			return native.Verdict(h.offer(element, b, e))
		}, dispatcher.ViewOptions{})
	}
}

func (h *Host) offer(element *elements.Element, b *binding, e dispatcher.ViewEvent[tcell.Event]) (used bool) {
	switch event := e.Native.(type) {
	case *tcell.EventKey:
		used = e.Event == input.KeyDown && h.offerKey(b.primitive, event)
	case *tcell.EventMouse:
		if args, ok := e.Args.(*input.PointerArgs); ok {
			for _, action := range b.mouseActions(e, args) {
				consumed, _ := b.primitive.MouseHandler()(action, event, h.setFocus)
				used = used || consumed
			}
		}
	case *tcell.EventPaste:
		if used = e.Event == input.TextInput && b.primitive.PasteHandler() != nil; used {
			b.primitive.PasteHandler()(e.Args.(*input.TextArgs).Text, h.setFocus)
		}
	}
	switch {
	case e.Event == input.GotFocus && !b.primitive.HasFocus():
		h.giveFocusTo(element)
	case e.Event == input.LostFocus && b.primitive.HasFocus() && h.window.Input().Active():
		h.ui.SetFocus(nil)
		h.focus = nil
	case e.Event == input.PointerCanceled:
		b.pressed = false
		b.primitive.MouseHandler()(tview.MouseLeftUp, tcell.NewEventMouse(-1, -1, 0, 0), h.setFocus)
	}
	return used
}

func (h *Host) setFocus(p tview.Primitive) { h.ui.SetFocus(p) }

// buttonActions are each button's down, up, click and double click.
var buttonActions = map[input.Button][4]tview.MouseAction{
	input.Left:   {tview.MouseLeftDown, tview.MouseLeftUp, tview.MouseLeftClick, tview.MouseLeftDoubleClick},
	input.Middle: {tview.MouseMiddleDown, tview.MouseMiddleUp, tview.MouseMiddleClick, tview.MouseMiddleDoubleClick},
	input.Right:  {tview.MouseRightDown, tview.MouseRightUp, tview.MouseRightClick, tview.MouseRightDoubleClick},
}

var wheelActions = map[elements.Point]tview.MouseAction{
	{Y: -1}: tview.MouseScrollUp, {Y: 1}: tview.MouseScrollDown, {X: -1}: tview.MouseScrollLeft, {X: 1}: tview.MouseScrollRight,
}

// mouseActions returns what tview itself would give a primitive for an event.
func (b *binding) mouseActions(e dispatcher.ViewEvent[tcell.Event], args *input.PointerArgs) []tview.MouseAction {
	button := buttonActions[args.Button]
	switch e.Event {
	case input.PointerMoved:
		return []tview.MouseAction{tview.MouseMove}
	case input.PointerWheelChanged:
		return []tview.MouseAction{wheelActions[args.Wheel]}
	case input.PointerPressed:
		b.pressed = true
		return button[:1]
	case input.PointerReleased:
		clicked := b.pressed && args.Position == args.Origin
		if b.pressed = false; clicked {
			return []tview.MouseAction{button[1], button[3-args.Clicks%2]}
		}
		return button[1:2]
	}
	return nil
}

// openList returns the focused drop-down while its list is open, since that lies outside its bounds.
func (h *Host) openList() *elements.Element {
	if focused := h.window.Input().Focused(); focused != nil && bindingKey.Get(focused) != nil && isOpen(bindingKey.Get(focused).primitive) {
		return focused
	}
	return nil
}
