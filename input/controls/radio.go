package controls

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// RadioButton is a [ToggleButton] that a click checks, and never unchecks. It
// unchecks the rest of its group before it is checked.
var RadioButton = elements.NewClass("RadioButton", ToggleButton,
	routing.Initializer(func(e *elements.Element) {
		b := buttonKey.Get(e)
		b.radio, b.beforeClick = true, func() { SetChecked(e, true) }
	}),
)

var groupKey = elements.NewKey("")

func isRadio(control *elements.Element) bool {
	b := buttonKey.Get(control)
	return b != nil && b.radio
}

// SetGroup puts a radio button in the group of that name, which spans its
// window. With "", as at first, its group is its siblings that have none either.
// If it is checked, it unchecks the rest of its new group.
func SetGroup(radio *elements.Element, name string) {
	groupKey.Set(radio, name)
	if IsChecked(radio) && isRadio(radio) {
		uncheckGroup(radio)
	}
}

// Group returns what [SetGroup] set.
func Group(radio *elements.Element) string { return groupKey.Get(radio) }

// uncheckRounds bounds the work for handlers of Unchecked that keep checking other buttons.
const uncheckRounds = 8

func uncheckGroup(radio *elements.Element) {
	for range uncheckRounds {
		others := checkedInGroup(radio)
		if len(others) == 0 {
			return
		}
		for _, other := range others {
			SetChecked(other, false)
		}
	}
}

func checkedInGroup(radio *elements.Element) (others []*elements.Element) {
	top, name := radio.Parent(), Group(radio)
	if top == nil {
		return nil
	}
	candidates := top.Children()
	if name != "" {
		for top.Parent() != nil {
			top = top.Parent()
		}
		candidates = top.Subtree()
	}
	for other := range candidates {
		if other != radio && isRadio(other) && IsChecked(other) && Group(other) == name {
			others = append(others, other)
		}
	}
	return others
}
