package input

import (
	"math"
	"time"

	"github.com/eddy/eddy/elements"
)

const (
	fitWindow     = 100 * time.Millisecond // how much of a path its speed comes from
	restTime      = 40 * time.Millisecond  // a path that is still for longer has no speed
	sampleSpacing = 4 * time.Millisecond   // faster samples are thinned, so that fitWindow fits in a path
)

// path is the latest samples of something that moves.
type path struct {
	samples [32]sample // a ring
	count   int
	movedAt time.Duration
	step    elements.Point // the latest change
}

type sample struct {
	time time.Duration
	at   elements.Point
}

// back returns the sample that is n before the latest.
func (p *path) back(n int) *sample { return &p.samples[(p.count-1-n)%len(p.samples)] }

func (p *path) add(now time.Duration, at elements.Point) {
	if p.count > 0 {
		if now = max(now, p.back(0).time); at != p.back(0).at {
			p.movedAt, p.step = now, at.Sub(p.back(0).at)
		}
	}
	if replaces := p.count > 0 && now == p.back(0).time || p.count > 1 && p.back(0).time-p.back(1).time < sampleSpacing; !replaces {
		p.count++
	}
	*p.back(0) = sample{now, at}
}

// recent returns how many samples tell of the present movement. A pause ends them,
// unless it is all that there is to go by.
func (p *path) recent() int {
	n := min(p.count, 1)
	for ; n < min(p.count, len(p.samples)) && p.back(0).time-p.back(n).time <= fitWindow; n++ {
		if p.back(n-1).time-p.back(n).time > restTime {
			return max(n, 2)
		}
	}
	return n
}

// velocity returns the change in a second at the latest sample: the slope there
// of the least-squares parabola, which follows a flick that speeds up or turns.
func (p *path) velocity(now time.Duration) elements.Point {
	n := p.recent()
	if n < 2 || now-p.movedAt > restTime {
		return elements.Point{}
	}
	latest, oldest := p.back(0), p.back(n-1)
	span, overall := (latest.time - oldest.time).Seconds(), latest.at.Sub(oldest.at)
	var t [5]float64        // sums of the powers of time, which runs from -1 to 0
	var y [3]elements.Point // sums of position times those powers
	for i := range n {
		when, at, power := (p.back(i).time-latest.time).Seconds()/span, p.back(i).at.Sub(latest.at), 1.0
		for k := range t {
			if t[k] += power; k < len(y) {
				y[k] = y[k].Add(at.Mul(power))
			}
			power *= when
		}
	}
	// The middle row of the inverse of the normal equations gives the slope.
	c0, c1, c2 := t[2]*t[3]-t[1]*t[4], t[0]*t[4]-t[2]*t[2], t[1]*t[2]-t[0]*t[3]
	determinant := t[1]*c0 + t[2]*c1 + t[3]*c2
	if n == 2 || determinant < 1e-9 {
		return rounded(overall.Mul(1 / span))
	}
	v := rounded(y[0].Mul(c0).Add(y[1].Mul(c1)).Add(y[2].Mul(c2)).Mul(1 / (determinant * span)))
	return elements.Point{X: forwards(v.X, p.step.X, overall.X), Y: forwards(v.Y, p.step.Y, overall.Y)}
}

// rounded takes off the error of the arithmetic, so that a steady 100 px/s meets a threshold of 100.
func rounded(v elements.Point) elements.Point {
	const parts = 1e6
	return elements.Point{X: math.Round(v.X*parts) / parts, Y: math.Round(v.Y*parts) / parts}
}

// forwards returns 0 for a speed in a direction that the path never took, which is how a parabola fits a sudden stop.
func forwards(speed, step, overall float64) float64 {
	if speed*step <= 0 && speed*overall <= 0 {
		return 0
	}
	return speed
}

func length(p elements.Point) float64 { return math.Hypot(p.X, p.Y) }

// limited shortens a velocity to a speed.
func limited(v elements.Point, most float64) elements.Point {
	switch speed := length(v); {
	case speed <= most:
		return v
	case speed <= math.MaxFloat64:
		return elements.Point{X: v.X / speed * most, Y: v.Y / speed * most}
	}
	return elements.Point{} // positions so far apart that the fit overflowed
}
