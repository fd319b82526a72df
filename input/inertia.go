package input

import (
	"math"
	"slices"
	"time"

	"github.com/eddy/eddy/elements"
)

const (
	frameTime  = 16 * time.Millisecond
	maxInertia = 10 * time.Second
)

// glide is a speed that slows evenly to a stop. The zero glide goes nowhere.
type glide struct{ duration float64 }

func (s *Settings) glide(speed float64) glide {
	if speed = math.Abs(speed); speed >= s.InertiaSpeed {
		return glide{min(speed/s.Deceleration, maxInertia.Seconds())}
	}
	return glide{}
}

// covered returns how many seconds at full speed would go as far as t seconds of slowing.
func (g glide) covered(t float64) float64 {
	if t >= g.duration {
		return g.duration / 2
	}
	return t - t*t/(2*g.duration)
}

// remaining returns the share of its speed that is left after t seconds.
func (g glide) remaining(t float64) float64 {
	if t >= g.duration {
		return 0
	}
	return 1 - t/g.duration
}

// coasting is a movement that runs on by frames, for as long as its element can take input.
type coasting struct {
	element   *elements.Element
	stopTimer func()
	done      func()
}

// coast calls frame with the seconds that each frame spans, and then done, however it ends.
func (e *Engine) coast(element *elements.Element, duration float64, frame func(from, to float64), done func()) (stop func()) {
	c := &coasting{element: element, done: done}
	e.coasts = append(e.coasts, c)
	var elapsed float64
	var tick func()
	tick = func() {
		from := elapsed
		elapsed, c.stopTimer = min(from+frameTime.Seconds(), duration), e.window.After(frameTime, tick)
		if frame(from, elapsed); elapsed == duration {
			e.stopCoasting(c)
		}
	}
	c.stopTimer = e.window.After(frameTime, tick)
	return func() { e.stopCoasting(c) }
}

func (e *Engine) stopCoasting(c *coasting) {
	if remove(&e.coasts, c) {
		c.stopTimer()
		c.done()
	}
}

func (e *Engine) stopCoasts(match func(*elements.Element) bool) {
	for _, c := range slices.Clone(e.coasts) {
		if match(c.element) {
			e.stopCoasting(c)
		}
	}
}

// Coast runs a flick on, slowing by [Settings.Deceleration]. Every 16 ms of the input's
// clock it calls step with the distance to go, until it comes to rest, stop is called
// or the element can no longer take input. Then it calls done.
// It returns nil, and calls neither, for a velocity below [Settings.InertiaSpeed].
func Coast(element *elements.Element, velocity elements.Point, step func(by elements.Point), done func()) (stop func()) {
	if step == nil || done == nil {
		panic("input: a function given to Coast is nil")
	}
	e := For(element)
	if e == nil || !e.live(element) {
		return nil
	}
	velocity = limited(velocity, e.settings.MaxSpeed)
	g := e.settings.glide(length(velocity))
	if g.duration == 0 {
		return nil
	}
	return e.coast(element, g.duration, func(from, to float64) { step(velocity.Mul(g.covered(to) - g.covered(from))) }, done)
}

// coast runs the manipulation on after its last release, and reports whether it does. Scale and
// rotation are measured as the fingers' own speed, away from their centre and around it.
func (m *manipulation) coast() bool {
	if !m.started || m.ended || m.mode&ManipulateInertia == 0 {
		return false
	}
	settings, velocity := &m.engine.settings, m.velocity()
	var outward, around float64
	if m.radius > 0 {
		rate := m.shape.velocity(m.now)
		clamp := func(speed float64) float64 { return limited(elements.Point{X: speed}, settings.MaxSpeed).X }
		outward, around = clamp(rate.X/m.total.Scale*m.radius), clamp(rate.Y*math.Pi/180*m.radius)
	}
	slide, zoom, turn := settings.glide(length(velocity)), settings.glide(outward), settings.glide(around)
	duration := max(slide.duration, zoom.duration, turn.duration)
	if duration == 0 || m.raise(ManipulationInertiaStarting, motionless()) || m.ended {
		return false
	}
	// Closing in is the inverse of spreading as fast, so the scale never reaches 0.
	scaleAt := func(t float64) float64 {
		return math.Pow(1+math.Abs(outward)*zoom.covered(t)/m.radius, math.Copysign(1, outward))
	}
	m.inertial, m.coastVelocity = true, velocity
	m.stopCoasting = m.engine.coast(m.element, duration, func(from, to float64) {
		m.pending.Translation = velocity.Mul(slide.covered(to) - slide.covered(from))
		if m.radius > 0 {
			m.pending.Scale = scaleAt(to) / scaleAt(from)
			m.pending.Rotation = around * (turn.covered(to) - turn.covered(from)) / m.radius * 180 / math.Pi
		}
		m.centre, m.coastVelocity = m.centre.Add(m.pending.Translation), velocity.Mul(slide.remaining(to))
		m.report()
	}, m.complete)
	return true
}
