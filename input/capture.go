package input

import "github.com/eddy/eddy/elements"

// Capture sends a pointer's events to the element, taking over from any other
// captor. It lasts until the latest press, and any that follow, are released. It reports whether the element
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

// setCaptor makes an explicit capture, or with nil ends any.
func (e *Engine) setCaptor(p *pointer, captor *elements.Element, cancelled bool) {
	old, wasExplicit, wasClaimed := p.captor, p.explicit, p.claimed
	p.captor, p.explicit = captor, captor != nil
	if old == captor {
		return
	}
	p.claimed, p.stale, e.unsettled = false, true, true
	if c := p.latestContest(); c != nil {
		p.captureButton, p.unawaited = c.button, c.earlier
	}
	for i := 0; wasClaimed && i < len(p.contests); i++ {
		p.contests[i].cancel("its capture ended")
	}
	if old != nil && (wasExplicit || cancelled || captor != nil) {
		e.raiseDerived(PointerCaptureLost, p, old)
	}
}
