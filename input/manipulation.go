package input

import (
	"math"
	"slices"

	"github.com/eddy/eddy/elements"
)

// ManipulationMode is the set of movements that an element takes.
type ManipulationMode uint8

// The movements.
const (
	ManipulateX ManipulationMode = 1 << iota
	ManipulateY
	ManipulateScale
	ManipulateRotation
	ManipulateInertia
	ManipulateAll = ManipulateX | ManipulateY | ManipulateScale | ManipulateRotation | ManipulateInertia
)

var manipulationKey = elements.NewKey[ManipulationMode](0)

// SetManipulation opts the element in to manipulations by presses on it or below it; 0 opts out.
func SetManipulation(element *elements.Element, mode ManipulationMode) {
	manipulationKey.Set(element, mode)
}

// Motion is a change of position, size and angle, in window coordinates.
type Motion struct {
	// Translation is that of the pointers' centre.
	Translation elements.Point
	// Scale is a factor: 1 is no change.
	Scale float64
	// Rotation is in degrees, clockwise.
	Rotation float64
}

func (m Motion) then(next Motion) Motion {
	return Motion{m.Translation.Add(next.Translation), m.Scale * next.Scale, m.Rotation + next.Rotation}
}

func motionless() Motion { return Motion{Scale: 1} }

// ManipulationArgs describe a manipulation.
type ManipulationArgs struct {
	elements.Args
	Device Device
	// Position is the pointers' centre, in the window.
	Position elements.Point
	// Delta is the change since the previous ManipulationDelta, and Total their sum.
	Delta, Total Motion
	// Velocity is in pixels a second.
	Velocity elements.Point
	// Inertial is set once the pointers have lifted and the movement runs on.
	Inertial bool
	// Cancel, set by a handler, refuses a starting manipulation or starting
	// inertia, and in a ManipulationDelta completes the manipulation.
	Cancel bool
}

// manipulation is the pointers that are down on one element.
type manipulation struct {
	engine   *Engine
	element  *elements.Element
	mode     ManipulationMode
	device   Device
	presses  []*Press
	points   []elements.Point // where each press was last seen
	centre   elements.Point
	pending  Motion // not yet reported
	total    Motion
	history  []sample
	started  bool
	ended    bool
	inertial bool
	cleanups []func()
}

func (e *Engine) recognizeManipulation(press *Press) func(Phase) {
	element := nearestInLayer(press.Target, func(el *elements.Element) bool { return manipulationKey.Get(el) != 0 })
	if element == nil || press.Button != Left {
		return nil
	}
	m := e.manipulationOf(element, press)
	if m == nil {
		return nil
	}
	press.reserved = element
	m.presses, m.points = append(m.presses, press), append(m.points, press.Position)
	m.centre = centre(m.points)
	m.remember(press.Time)
	if m.started {
		press.Claim(element)
	} else if len(m.presses) > 1 {
		m.start()
	}
	return func(phase Phase) { m.follow(press, phase) }
}

// manipulationOf returns the manipulation that a press joins or begins, or nil.
func (e *Engine) manipulationOf(element *elements.Element, press *Press) *manipulation {
	if i := slices.IndexFunc(e.manipulations, func(m *manipulation) bool { return m.element == element }); i >= 0 {
		if m := e.manipulations[i]; !m.inertial {
			return m
		}
		e.manipulations[i].complete()
	}
	m := &manipulation{
		engine: e, element: element, mode: manipulationKey.Get(element), device: press.Pointer.Device,
		centre: press.Position, pending: motionless(), total: motionless(),
	}
	if m.raise(ManipulationStarting, motionless()) || !e.live(element) {
		return nil
	}
	e.manipulations = append(e.manipulations, m)
	return m
}

// raise reports whether a handler cancelled.
func (m *manipulation) raise(event *elements.Event[*ManipulationArgs], delta Motion) bool {
	velocity, _ := m.velocity()
	args := &ManipulationArgs{
		Device: m.device, Position: m.centre, Delta: delta, Total: m.total,
		Velocity: velocity.Translation, Inertial: m.inertial,
	}
	raise(event, m.element, args)
	return args.Cancel
}

func (m *manipulation) start() {
	claimed := false
	for _, press := range slices.Clone(m.presses) {
		stillWanted := manipulationKey.Get(m.element) != 0 && Inside(m.element, press.Target)
		claimed = stillWanted && press.Claim(m.element) || claimed
	}
	if !claimed {
		m.complete()
	} else if !m.ended {
		m.started = true
		m.raise(ManipulationStarted, motionless())
	}
}

func (m *manipulation) follow(press *Press, phase Phase) {
	if m.ended {
		return
	}
	if phase != Canceled {
		m.move(press)
		settings := &m.engine.settings
		if !m.started && phase == Updated && press.Strayed > settings.threshold(m.device, settings.MouseManipulationDistance) {
			m.start()
		}
		if m.started && !m.ended {
			m.report()
		}
	}
	i := slices.Index(m.presses, press)
	if phase == Updated || i < 0 {
		return
	}
	m.presses, m.points = slices.Delete(m.presses, i, i+1), slices.Delete(m.points, i, i+1)
	if len(m.presses) > 0 {
		m.centre = centre(m.points)
	} else if phase == Canceled || !m.coast() {
		m.complete()
	}
}

// move adds one pointer's step to the pending motion.
func (m *manipulation) move(press *Press) {
	moved := slices.Index(m.presses, press)
	from, to := m.centre, m.centre.Add(press.Position.Sub(m.points[moved]).Mul(1/float64(len(m.points))))
	var spreadBefore, spreadAfter, sine, cosine float64
	for i, point := range m.points {
		before, after := point.Sub(from), point.Sub(to)
		if i == moved {
			after = press.Position.Sub(to)
		}
		spreadBefore += math.Hypot(before.X, before.Y)
		spreadAfter += math.Hypot(after.X, after.Y)
		sine += before.X*after.Y - before.Y*after.X
		cosine += before.X*after.X + before.Y*after.Y
	}
	m.points[moved], m.centre = press.Position, to

	step := motionless()
	if m.mode&ManipulateX != 0 {
		step.Translation.X = to.X - from.X
	}
	if m.mode&ManipulateY != 0 {
		step.Translation.Y = to.Y - from.Y
	}
	if len(m.points) > 1 && min(spreadBefore, spreadAfter) > 1e-6 { // pointers that coincide have no angle
		if m.mode&ManipulateScale != 0 {
			step.Scale = spreadAfter / spreadBefore
		}
		if m.mode&ManipulateRotation != 0 {
			step.Rotation = math.Atan2(sine, cosine) * 180 / math.Pi
		}
	}
	m.pending = m.pending.then(step)
	m.remember(press.Time)
}

func (m *manipulation) report() {
	if delta := m.pending; delta != motionless() {
		m.pending, m.total = motionless(), m.total.then(delta)
		if m.raise(ManipulationDelta, delta) {
			m.complete()
		}
	}
}

func (m *manipulation) complete() {
	if m.ended {
		return
	}
	m.ended = true
	remove(&m.engine.manipulations, m)
	for _, cleanup := range m.cleanups {
		cleanup()
	}
	for _, press := range m.presses {
		press.reserved = nil
	}
	if m.started {
		m.raise(ManipulationCompleted, motionless())
	}
}

func centre(points []elements.Point) (sum elements.Point) {
	for _, p := range points {
		sum = sum.Add(p)
	}
	return sum.Mul(1 / float64(len(points)))
}
