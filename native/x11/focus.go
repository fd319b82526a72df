package x11

import (
	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
)

// keyWindow returns the window that gets this one's keys: itself, or the modal
// window that blocks it. Not every window manager keeps focus on a modal window.
func (w *Window) keyWindow() *Window {
	modal := w.display.latest(func(other *dispatcher.Window) bool {
		owner, modal := other.Owner()
		return modal && owner == w.window
	})
	if modal == nil {
		return w
	}
	return modal.keyWindow()
}

// hasKeyboard reports whether the server's focus is on the window, or on an owner that passes its keys on.
func (w *Window) hasKeyboard() bool {
	if w.focused.Load() {
		return true
	}
	owner := w.owner()
	return owner != nil && owner.keyWindow() == w && owner.hasKeyboard()
}

// owner returns the X window of the window's owner, or nil.
func (w *Window) owner() *Window {
	owner, _ := w.window.Owner()
	return w.display.latest(func(other *dispatcher.Window) bool { return other == owner })
}

// focusIn passes over focus that comes from the window's own children, that
// follows the pointer, or that a grab only seems to bring.
func (w *Window) focusIn(e xproto.FocusInEvent) {
	if e.Mode != xproto.NotifyModeGrab && e.Detail != xproto.NotifyDetailInferior && e.Detail != xproto.NotifyDetailPointer {
		w.focused.Store(true)
		w.keyWindow().send(input.Raw{Kind: input.RawActivate})
	}
}

// focusOut lets go of the keys that are down. Where that could click a button,
// it deactivates the window first, even if the focus has only been borrowed by
// a grab. Other grabs, such as a volume key's, leave focus and menus as they are.
func (w *Window) focusOut(e xproto.FocusOutEvent) {
	if e.Mode == xproto.NotifyModeUngrab || e.Detail == xproto.NotifyDetailInferior {
		return
	}
	keyboard := &w.display.keyboard
	moved := e.Mode != xproto.NotifyModeGrab && e.Detail != xproto.NotifyDetailPointer
	if moved {
		w.focused.Store(false)
	}
	if moved || keyboard.holdsMoreThanModifiers() {
		w.send(input.Raw{Kind: input.RawDeactivate})
		if modal := w.keyWindow(); modal != w {
			modal.send(input.Raw{Kind: input.RawDeactivate})
		}
	}
	keyboard.lose()
}
