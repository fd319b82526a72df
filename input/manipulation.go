package input

import (
	"math"
	"slices"
	"time"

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

// within leaves out the movements that a mode does not take.
func (m Motion) within(mode ManipulationMode) Motion {
	if mode&ManipulateX == 0 {
		m.Translation.X = 0
	}
	if mode&ManipulateY == 0 {
		m.Translation.Y = 0
	}
	if mode&ManipulateScale == 0 {
		m.Scale = 1
	}
	if mode&ManipulateRotation == 0 {
		m.Rotation = 0
	}
	return m
}

func motionless() Motion { return Motion{Scale: 1} }

// ManipulationArgs describe a manipulation.
type ManipulationArgs struct {
	elements.Args
	Device Device
	// Position is the pointers' centre, in the window.
	Position elements.Point
	// Origin is where the first of them was pressed.
	Origin elements.Point
	// Fingers counts the pointers that are down in it. A trackpad counts as two.
	Fingers int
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

// manipulation is the pointers of one device that are down on one element.
type manipulation struct {
	engine  *Engine
	element *elements.Element
	mode    ManipulationMode
	device  Device
	presses []*Press
	points  []elements.Point // where each press was last seen
	fingers int
	origin  elements.Point
	centre  elements.Point
	pending Motion // not yet reported
	total   Motion

	now    time.Duration
	travel path    // of the translation
	shape  path    // of the scale, as X, and the rotation, as Y
	radius float64 // from the centre to a finger, when there were last several

	starting, started, ended bool
	inertial                 bool
	coastVelocity            elements.Point
	stopCoasting             func()
}

// manipulationOf returns the manipulation that a device's pointers have on an element, or nil.
func (e *Engine) manipulationOf(element *elements.Element, device Device) *manipulation {
	for _, m := range e.manipulations {
		if m.element == element && m.device == device && len(m.presses) > 0 {
			return m
		}
	}
	return nil
}

func (e *Engine) stopInertia(element *elements.Element) {
	for _, m := range slices.Clone(e.manipulations) {
		if m.element == element && m.inertial {
			m.complete()
		}
	}
}

// beginManipulation returns nil if a handler refuses.
func (e *Engine) beginManipulation(element *elements.Element, device Device, at elements.Point, fingers int) *manipulation {
	m := &manipulation{
		engine: e, element: element, mode: manipulationKey.Get(element), device: device, fingers: fingers,
		origin: at, centre: at, pending: motionless(), total: motionless(),
	}
	if m.raise(ManipulationStarting, motionless()) || !e.live(element) {
		return nil
	}
	e.manipulations = append(e.manipulations, m)
	return m
}

// raise reports whether a handler cancelled.
func (m *manipulation) raise(event *elements.Event[*ManipulationArgs], delta Motion) bool {
	args := &ManipulationArgs{
		Device: m.device, Position: m.centre, Origin: m.origin, Fingers: m.fingers,
		Delta: delta, Total: m.total, Velocity: m.velocity(), Inertial: m.inertial,
	}
	raise(event, m.element, args)
	return args.Cancel
}

func (m *manipulation) velocity() elements.Point {
	if m.inertial {
		return m.coastVelocity
	}
	return limited(m.travel.velocity(m.now), m.engine.settings.MaxSpeed)
}

// remember notes how far the manipulation has come, for its speed.
func (m *manipulation) remember(now time.Duration) {
	sofar := m.total.then(m.pending)
	m.now = max(m.now, now)
	if m.travel.add(now, sofar.Translation); m.fingers > 1 {
		m.shape.add(now, elements.Point{X: sofar.Scale, Y: sofar.Rotation})
	}
}

func (m *manipulation) start() {
	if !m.ended {
		m.started = true
		m.raise(ManipulationStarted, motionless())
	}
}

// join adds a press, and its move from a point to where it is.
func (m *manipulation) join(press *Press, from elements.Point) {
	m.presses, m.points = append(m.presses, press), append(m.points, from)
	m.fingers, m.centre = len(m.points), centre(m.points)
	m.move(press, press.Position)
	m.remember(press.Time)
}

func (m *manipulation) follow(press *Press, phase Phase) {
	switch m.now = max(m.now, press.Time); phase {
	case Updated:
		merged := press.contest.pointer.merged
		for i := range merged {
			m.move(press, merged[i].Position)
			m.remember(merged[i].Time)
		}
		m.move(press, press.Position)
		m.remember(press.Time)
	case Completed: // the lift moves it, but says nothing of its speed
		m.move(press, press.Position)
	}
	if phase != Canceled && press.won {
		m.report()
	}
	if phase != Updated {
		m.leave(press, phase == Completed)
	}
}

func (m *manipulation) leave(press *Press, mayCoast bool) {
	i := slices.Index(m.presses, press)
	if i < 0 {
		return
	}
	m.presses, m.points = slices.Delete(m.presses, i, i+1), slices.Delete(m.points, i, i+1)
	if m.fingers = len(m.points); m.fingers > 0 {
		m.centre = centre(m.points)
	} else if !mayCoast || !m.coast() {
		m.complete()
	}
}

// move adds one pointer's step to the pending motion.
func (m *manipulation) move(press *Press, position elements.Point) {
	moved := slices.Index(m.presses, press)
	from, to := m.centre, m.centre.Add(position.Sub(m.points[moved]).Mul(1/float64(len(m.points))))
	var spreadBefore, spreadAfter, sine, cosine float64
	for i, point := range m.points {
		before, after := point.Sub(from), point.Sub(to)
		if i == moved {
			after = position.Sub(to)
		}
		spreadBefore += math.Hypot(before.X, before.Y)
		spreadAfter += math.Hypot(after.X, after.Y)
		sine += before.X*after.Y - before.Y*after.X
		cosine += before.X*after.X + before.Y*after.Y
	}
	m.points[moved], m.centre = position, to

	step := Motion{Translation: to.Sub(from), Scale: 1}
	if len(m.points) > 1 && min(spreadBefore, spreadAfter) > 1e-6 { // pointers that coincide have no angle
		step.Scale, step.Rotation = spreadAfter/spreadBefore, math.Atan2(sine, cosine)*180/math.Pi
		m.radius = spreadAfter / float64(len(m.points))
	}
	m.pending = m.pending.then(step.within(m.mode))
}

func (m *manipulation) report() {
	if delta := m.pending; delta != motionless() && m.started && !m.ended {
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
	if m.engine.trackpad.manipulation == m {
		m.engine.trackpad = trackpad{refused: true}
	}
	if m.stopCoasting != nil {
		m.stopCoasting()
	}
	for _, press := range slices.Clone(m.presses) {
		if !press.won {
			press.Withdraw("the manipulation ended before it started")
		}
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
