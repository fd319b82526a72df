package x11

import (
	"fmt"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/input"
)

// eventMask selects what read understands.
const eventMask = xproto.EventMaskButtonPress | xproto.EventMaskButtonRelease | xproto.EventMaskPointerMotion |
	xproto.EventMaskEnterWindow | xproto.EventMaskLeaveWindow |
	xproto.EventMaskKeyPress | xproto.EventMaskKeyRelease | xproto.EventMaskKeymapState |
	xproto.EventMaskFocusChange | xproto.EventMaskStructureNotify

// read translates one event. It may wait for the server, but never for a window.
func (d *Display) read(event xgb.Event) {
	switch e := event.(type) {
	case xproto.ButtonPressEvent:
		d.on(e.Event, func(w *Window) { w.button(e.Detail, true, w.sample(event, e.Time, e.State, e.EventX, e.EventY)) })
	case xproto.ButtonReleaseEvent:
		d.on(e.Event, func(w *Window) { w.button(e.Detail, false, w.sample(event, e.Time, e.State, e.EventX, e.EventY)) })
	case xproto.MotionNotifyEvent:
		d.on(e.Event, func(w *Window) { w.move(w.sample(event, e.Time, e.State, e.EventX, e.EventY)) })
	case xproto.EnterNotifyEvent:
		d.on(e.Event, func(w *Window) { w.move(w.sample(event, e.Time, e.State, e.EventX, e.EventY)) })
	case xproto.LeaveNotifyEvent:
		d.on(e.Event, func(w *Window) { w.leave(e, d.clock.at(e.Time)) })

	case xproto.KeyPressEvent:
		d.on(e.Event, func(w *Window) { d.key(w, event, e, d.keyboard.press) })
	case xproto.KeyReleaseEvent:
		d.on(e.Event, func(w *Window) { d.key(w, event, xproto.KeyPressEvent(e), d.keyboard.release) })
	case xproto.KeymapNotifyEvent:
		d.keyboard.keepHeld(e.Keys)
	case xproto.MappingNotifyEvent, xkbEvent:
		d.keyboard.keymap = nil

	case xproto.FocusInEvent:
		d.on(e.Event, func(w *Window) { w.focusIn(e) })
	case xproto.FocusOutEvent:
		d.on(e.Event, func(w *Window) { w.focusOut(e) })

	case xproto.ConfigureNotifyEvent:
		d.on(e.Window, func(w *Window) { w.configure(e.Width, e.Height) })
	case xproto.MapNotifyEvent:
		d.on(e.Window, (*Window).appear)
	case xproto.UnmapNotifyEvent:
		d.on(e.Window, (*Window).vanish)
	case xproto.DestroyNotifyEvent:
		d.on(e.Window, func(w *Window) { w.window.Close() })
	case xproto.ClientMessageEvent:
		if e.Type == d.atoms.protocols && e.Format == 32 && xproto.Atom(e.Data.Data32[0]) == d.atoms.deleteWindow {
			d.on(e.Window, (*Window).requestClose)
		}
	}
}

// on calls fn unless the window has closed since the event was sent.
func (d *Display) on(id xproto.Window, fn func(*Window)) {
	d.mu.Lock()
	w := d.windows[id]
	d.mu.Unlock()
	if w != nil {
		fn(w)
	}
}

func (d *Display) key(w *Window, native xgb.Event, e xproto.KeyPressEvent, send func(*Window, xproto.Keycode, uint16, input.Raw)) {
	if d.keyboard.keymap == nil { // a change of mapping comes as a burst of events, so it is fetched only now
		keymap, err := d.xkb.keymap()
		if err != nil {
			d.end(fmt.Errorf("%w: read the keyboard mapping: %w", ErrLost, err))
			return
		}
		d.keyboard.keymap = keymap
	}
	send(w.keyWindow(), e.Detail, e.State, input.Raw{Time: d.clock.at(e.Time), Modifiers: modifiersOf(e.State), Native: native})
}
