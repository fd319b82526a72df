package input

import (
	"cmp"

	"github.com/eddy/eddy/elements"
)

// Direction is a way to move focus.
type Direction uint8

// The directions. The first two follow the Tab order, and the rest the geometry.
const (
	FocusNext Direction = iota
	FocusPrevious
	FocusLeft
	FocusRight
	FocusUp
	FocusDown
)

func (d Direction) String() string {
	return nameOf(d, "next", "previous", "left", "right", "up", "down")
}

// NavigationArgs describe a move of focus that found nowhere to go.
type NavigationArgs struct {
	elements.Args
	Direction Direction
}

// MoveFocus does what Tab or an arrow key does, and reports whether it found
// somewhere to go. If not, it raises [NoFocusCandidateFound] at the focused element.
func (e *Engine) MoveFocus(direction Direction) bool {
	target := e.NextFocus(direction)
	switch {
	case target == nil && e.focused != nil && e.audible(NoFocusCandidateFound.Heard, e.focused):
		e.count(raise(NoFocusCandidateFound, e.focused, &NavigationArgs{Direction: direction}))
	case target == nil:
	case direction <= FocusPrevious:
		e.changeFocus(target, CauseTab)
	default:
		e.changeFocus(target, CauseArrow)
	}
	return target != nil
}

// NextFocus returns the element that [Engine.MoveFocus] would send focus to, or
// nil. It moves nothing and raises nothing. Next and previous take time in
// proportion to the distance, if no element has a tab index. Otherwise, and for
// the other directions, it looks at every element that it could reach.
func (e *Engine) NextFocus(direction Direction) *elements.Element {
	e.check()
	from := e.origin()
	reach := e.reach(from.anchor())
	if !reach.Contains(from.anchor()) {
		from = place{}
	}
	var target *elements.Element
	if direction <= FocusPrevious {
		target = tabWalk{e, direction == FocusPrevious}.next(from, reach)
	} else {
		target = e.stopTowards(direction, from, reach)
	}
	if target == e.focused {
		return nil
	}
	return target
}

// reach returns the subtree that keys may move focus in, starting from an
// element that may be nil: that of the top barrier, or of a popup in its chain.
func (e *Engine) reach(from *elements.Element) *elements.Element {
	barrier := e.tree.Barrier()
	if barrier == nil || layerAt(barrier) == nil || e.top == nil {
		return cmp.Or(barrier, e.tree.Root())
	}
	for l := layerOf(from); l != nil && !l.Element.Behind(barrier); l = layerOf(l.Element.Parent()) {
		if l.Kind.takesFocus() {
			return l.Element
		}
	}
	return e.top.Element
}

// enclosure returns the container that focus cannot leave by key.
func enclosure(from place, reach *elements.Element) *elements.Element {
	if from.anchor() == nil || from.element == reach {
		return reach
	}
	return nearest(from.parent, func(el *elements.Element) bool {
		mode := tabModeKey.Get(el)
		return el == reach || (mode == TabCycle || mode == TabContained) && el.Interactive()
	})
}

// navigable reports whether keys may move focus to the element or into it.
func navigable(element *elements.Element) bool {
	return element.Interactive() && (!isOverlay(element) || !layerAt(element).is(LayerPassive))
}

func (e *Engine) isTabStop(element *elements.Element) bool {
	return e.mayFocus(element) && tabStopKey.Get(element)
}

// audible reports whether anyone would learn of a bubbling event. Keys allocate no args for nobody.
func (e *Engine) audible(heard func(*elements.Element) bool, at *elements.Element) bool {
	return e.tree.Router().Observed() || nearest(at, heard) != nil
}
