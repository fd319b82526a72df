package input

import (
	"cmp"
	"math"

	"github.com/eddy/eddy/elements"
)

// trackpadRadius stands in, when a pinch coasts, for the fingers' distance from their centre, which a trackpad does not report.
const trackpadRadius = 100

// trackpad is the state of the gesture that is under way on a trackpad. It has no press, and so no contest.
type trackpad struct {
	manipulation *manipulation
	scrolling    bool // its pan goes on as the wheel, whatever comes under the pointer
	refused      bool // its manipulation was refused, or has ended
}

// moveTrackpad manipulates the innermost element that can follow the gesture, or else turns the wheel.
func (e *Engine) moveTrackpad(raw *Raw) {
	if raw.Phase == Started || raw.Phase == Canceled {
		e.endTrackpad(Canceled)
	}
	if raw.Phase == Canceled {
		return
	}
	p, pad := e.track(raw), &e.trackpad
	step := Motion{elements.Point{}.Sub(raw.Wheel), float64(cmp.Or(raw.Scale, 1)), float64(raw.Rotation)}
	if target := e.aim(p); pad.manipulation == nil && !pad.refused && !p.pressed && e.backdrop(p) == nil {
		e.beginTrackpad(target, raw, step)
	}
	if m := pad.manipulation; m != nil {
		m.now, m.pending = raw.Time, step.within(m.mode)
		if m.centre = m.centre.Add(step.Translation); raw.Phase != Completed {
			m.remember(raw.Time)
		}
		m.report()
		e.use()
	} else if raw.Wheel != (elements.Point{}) {
		pad.scrolling = true
		turn := *raw
		turn.Kind = RawWheel
		e.move(&turn)
	}
	if raw.Phase == Completed {
		e.endTrackpad(Completed)
	}
	if raw.Device == Touch && !p.pressed {
		e.leave(p)
	}
}

func (e *Engine) beginTrackpad(target *elements.Element, raw *Raw, step Motion) {
	slides := !e.trackpad.scrolling
	element := nearestInLayer(target, func(el *elements.Element) bool {
		slides = slides && !scrollsWith(el, raw.Wheel)
		mode := manipulationKey.Get(el)
		taken := step.within(mode)
		return taken.Scale != 1 || taken.Rotation != 0 ||
			slides && BidAlong(step.Translation, 0, mode&ManipulateX != 0, mode&ManipulateY != 0) == BidFollow
	})
	if element == nil {
		return
	}
	e.stopInertia(element)
	m := e.beginManipulation(element, raw.Device, raw.Position, 2)
	if e.trackpad.manipulation, e.trackpad.refused = m, m == nil; m != nil {
		m.radius = trackpadRadius
		m.start()
	}
}

// scrollsWith reports whether the element is a viewer with room to follow a turn along the axis that leads.
func scrollsWith(element *elements.Element, turn elements.Point) bool {
	scroller := scrollerKey.Get(element)
	if scroller == nil {
		return false
	}
	offset, limit := element.ScrollOffset(), scroller.ScrollRange()
	if math.Abs(turn.X) > math.Abs(turn.Y) {
		return turn.X < 0 && offset.X > 0 || turn.X > 0 && offset.X < limit.X
	}
	return turn.Y < 0 && offset.Y > 0 || turn.Y > 0 && offset.Y < limit.Y
}

func (e *Engine) endTrackpad(phase Phase) {
	m := e.trackpad.manipulation
	if e.trackpad = (trackpad{}); m == nil {
		return
	}
	if m.fingers = 0; phase == Canceled || !m.coast() {
		m.complete()
	}
}
