package controls

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// Checked and Unchecked bubble from a toggle button whose state has changed, before its Click.
var (
	Checked   = elements.NewEvent[elements.Args]("Checked", routing.Bubble)
	Unchecked = elements.NewEvent[elements.Args]("Unchecked", routing.Bubble)
)

// ToggleButton is a [Button] that each click checks or unchecks.
var ToggleButton = elements.NewClass("ToggleButton", Button,
	routing.Initializer(func(e *elements.Element) {
		buttonKey.Get(e).beforeClick = func() { SetChecked(e, !IsChecked(e)) }
	}),
)

var checkedKey = elements.NewKey(false)

// IsChecked reports whether a toggle button is checked.
func IsChecked(toggle *elements.Element) bool { return checkedKey.Get(toggle) }

// SetChecked checks or unchecks a toggle or radio button. A change raises an event if it is in a window.
func SetChecked(toggle *elements.Element, checked bool) {
	if checked && !IsChecked(toggle) && isRadio(toggle) {
		uncheckGroup(toggle)
	}
	if checked == IsChecked(toggle) {
		return
	}
	checkedKey.Set(toggle, checked)
	switch {
	case toggle.Tree() == nil:
	case checked:
		raise(Checked, toggle, new(elements.Args))
	default:
		raise(Unchecked, toggle, new(elements.Args))
	}
}
