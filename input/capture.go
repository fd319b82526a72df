package input

import (
	"slices"

	"github.com/eddy/eddy/elements"
)

// Capture sends a pointer's events to the element until its last button is
// released, taking over from any other captor. It reports whether the element
// now holds the pointer: it must be interactive and not behind a modal popup,
// and the pointer pressed.
func Capture(element *elements.Element, id Pointer) bool {
	e, p := capturable(element, id)
	if p == nil {
		return false
	}
	e.setCaptor(p, element, false)
	return p.captor == element
}

// Claim is [Capture] for a control that makes a gesture of its own, such as a
// pan: the pointer's taps and other gestures are cancelled. It fails if the
// pointer has been claimed since its press, if a native host accepted its press,
// if that was in a popup which the element owns, or if it is about to
// manipulate a descendant of the element.
func Claim(element *elements.Element, id Pointer) bool {
	e, p := capturable(element, id)
	if p == nil || slices.ContainsFunc(p.presses, func(press *Press) bool {
		return press.reserved != nil && press.reserved != element && element.Contains(press.reserved)
	}) {
		return false
	}
	return e.claim(p, element, nil)
}

// ReleaseCapture ends a pointer's capture, whoever holds it.
func (e *Engine) ReleaseCapture(id Pointer) {
	e.check()
	if p := e.find(id); p != nil {
		e.setCaptor(p, nil, false)
	}
}

// Captor returns the element that holds a pointer, implicitly or not, or nil.
func (e *Engine) Captor(id Pointer) *elements.Element {
	e.check()
	if p := e.find(id); p != nil && p.captor != nil && p.captor.Interactive() {
		return p.captor
	}
	return nil
}

func capturable(element *elements.Element, id Pointer) (*Engine, *pointer) {
	if e := For(element); e != nil && e.live(element) {
		if p := e.find(id); p != nil && p.pressed {
			return e, p
		}
	}
	return nil, nil
}

// claim captures the pointer, and cancels all its presses but keep.
func (e *Engine) claim(p *pointer, element *elements.Element, keep *Press) bool {
	if p.claimed || p.spent || element.Contains(p.target) && !Inside(element, p.target) {
		return false
	}
	p.endPresses(Canceled, func(press *Press) bool { return press != keep })
	if keep != nil && p.explicit && p.captor == element { // a control must learn that the gesture has won
		e.setCaptor(p, nil, false)
	}
	if keep != nil && keep.ended {
		return false
	}
	if !Capture(element, p.id) {
		return false
	}
	p.claimed = true
	return true
}

// setCaptor makes an explicit capture, or with nil ends any.
func (e *Engine) setCaptor(p *pointer, captor *elements.Element, cancelled bool) {
	old, wasExplicit, wasClaimed := p.captor, p.explicit, p.claimed
	p.captor, p.explicit = captor, captor != nil
	if old == captor {
		return
	}
	p.claimed, p.stale, e.unsettled = false, true, true
	if wasClaimed {
		p.spent = true
		p.endPresses(Canceled, everyPress)
	}
	if old != nil && (wasExplicit || cancelled || captor != nil) {
		e.raiseDerived(PointerCaptureLost, p, old)
	}
}
