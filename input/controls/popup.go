package controls

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// PopupOpened and PopupClosed are raised at a popup, in turn. They are the events of package input.
var (
	PopupOpened = input.PopupOpened
	PopupClosed = input.PopupClosed
)

// Popup is hit above the window's tree, and its events route through its
// parent, which is its owner. It is hidden until [OpenPopup]. It closes when it
// or its owner is detached, hidden or disabled. The engine holds the rules for
// an open one: see [input.OpenLayer].
var Popup = elements.NewClass("Popup", nil,
	routing.Initializer(func(e *elements.Element) {
		e.SetVisible(false)
		e.SetLayer(elements.Overlay)
		input.SetFocusScope(e, true)
		input.SetTabStop(e, false)
	}),
	// The engine would do this after the route. Here, the owner's handlers do not see that Escape.
	override(input.KeyDown, func(popup *elements.Element, args *input.KeyArgs) {
		args.Handled = args.Key == input.KeyEscape && !args.Composing && IsOpen(popup) && input.For(popup).DismissTop()
	}),
)

// Dismissal says what closes a popup, and what it keeps from the tree below.
type Dismissal uint8

// The dismissals. Each is the [input.LayerKind] of the like name, which says more.
const (
	LightDismiss Dismissal = iota // a press outside, which goes no further; Escape; or the window's deactivation
	Modal                         // only ClosePopup; nothing behind it gets a press, capture or focus
	Manual                        // only ClosePopup; the tree below stays live
	Menu                          // as LightDismiss, with the keys and the press, move and release of a menu
	Passive                       // as LightDismiss, but the press goes on, and it never takes focus
	Dialog                        // as Modal, and key bindings outside it do not run unless they are global
)

// IsOpen reports whether a popup is open.
func IsOpen(popup *elements.Element) bool { return input.IsLayer(popup) }

// OpenPopup opens a popup above all others, and reports whether it is open: it
// must be enabled, and its owner attached and visible.
func OpenPopup(popup *elements.Element, dismissal Dismissal) bool {
	return input.OpenLayer(popup, input.LayerKind(dismissal))
}

// ClosePopup closes a popup, if it is open.
func ClosePopup(popup *elements.Element) { input.CloseLayer(popup) }
