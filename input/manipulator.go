package input

import "slices"

// manipulator is the entrant of one press for one element's manipulation.
//
// That of the nearest element joins its manipulation at the press. Those further
// out, and one whose element another device has, join only when they are about to win.
type manipulator struct {
	nearest bool
	joined  *manipulation
}

func (e *Engine) enterManipulations(c *contest) {
	nearest := true
	for element := c.target; element != nil && c.button == Left; element = parentInLayer(element) {
		if manipulationKey.Get(element) != 0 {
			c.enter(element, "manipulation", &manipulator{nearest: nearest})
			nearest = false
		}
	}
}

func (r *manipulator) Follow(press *Press, phase Phase) Bid {
	if phase == Started {
		return r.pressed(press)
	}
	m := r.joined
	if m != nil && !m.ended {
		m.follow(press, phase)
	}
	switch {
	case press.won:
	case phase == Completed:
		press.Withdraw("the pointer was released before it made a move that it could follow")
	case manipulationKey.Get(press.element) == 0 || !Inside(press.element, press.Target):
		press.Withdraw("the element no longer takes this press")
	case m != nil:
		return bidToManipulate(press, m.mode)
	default:
		return bidToManipulate(press, manipulationKey.Get(press.element))
	}
	return BidNone
}

func bidToManipulate(press *Press, mode ManipulationMode) Bid {
	settings := &press.contest.engine.settings
	threshold := settings.threshold(press.Pointer.Device, settings.MouseManipulationDistance)
	x, y := mode&ManipulateX != 0, mode&ManipulateY != 0
	if x && y && press.Strayed > threshold {
		return BidFollow
	}
	return BidAlong(press.Position.Sub(press.Origin), threshold, x, y)
}

func (r *manipulator) pressed(press *Press) Bid {
	e := press.contest.engine
	e.stopInertia(press.element)
	busy := slices.ContainsFunc(e.manipulations, func(m *manipulation) bool { return m.element == press.element })
	if press.ended || !r.nearest || busy && e.manipulationOf(press.element, press.Pointer.Device) == nil {
		return BidNone
	}
	if !r.confirm(press) {
		press.Withdraw("the program refused it")
		return BidNone
	}
	if m := r.joined; m.started || len(m.presses) > 1 {
		return BidFollow
	}
	return BidNone
}

// confirm joins the element's manipulation, or begins one unless a handler refuses.
func (r *manipulator) confirm(press *Press) bool {
	if r.joined != nil {
		return !r.joined.ended
	}
	e := press.contest.engine
	m, from := e.manipulationOf(press.element, press.Pointer.Device), press.Position
	if m == nil {
		m, from = e.beginManipulation(press.element, press.Pointer.Device, press.Origin, 1), press.Origin
	}
	if m == nil {
		return false
	}
	if press.ended { // by a handler of ManipulationStarting
		m.complete()
		return false
	}
	r.joined = m
	m.join(press, from)
	return true
}

func (r *manipulator) Won(press *Press) {
	m := r.joined
	if m.starting {
		return
	}
	if !m.started {
		m.starting = true
		for _, other := range slices.Clone(m.presses) {
			if other != press && (!Inside(m.element, other.Target) || !other.Claim(m.element)) {
				other.Withdraw("the element no longer takes this press")
			}
		}
		m.starting = false
		m.start()
	}
	if press.contest.pointer.last.Kind == RawMove {
		m.report()
	}
}

func (r *manipulator) Lost(press *Press) {
	if m := r.joined; m != nil && !m.ended {
		m.leave(press, false)
	}
}
