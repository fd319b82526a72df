package input_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

func TestReleaseSpeedIsWithinATenth(t *testing.T) {
	const lasts = 192 // ms
	// Each flick gives its position after some seconds.
	for name, at := range map[string]func(float64) float64{
		"steady":       func(s float64) float64 { return 1500 * s },
		"speeding up":  func(s float64) float64 { return 8000 * s * s },
		"slowing":      func(s float64) float64 { return 3000*s - 5000*s*s },
		"turning back": func(s float64) float64 { return 3000*s - 11000*s*s },
		"on a curve":   func(s float64) float64 { return 100 * math.Exp(8*s) },
	} {
		for _, every := range []int{1, 4, 8, 16} {
			for _, merged := range []bool{false, true} {
				t.Run(fmt.Sprint(name, " ", every, " ", merged), func(t *testing.T) {
					pad, dial := box("pad", 0, 0, 100, 500), box("dial", 100, 0, 100, 500)
					var manipulated, pressed point
					input.SetManipulation(pad, input.ManipulateAll)
					input.ManipulationInertiaStarting.Handle(pad, func(_ *element, e *input.ManipulationArgs) { manipulated = e.Velocity })
					input.AddGesture(dial, "speedometer", scripted{func(press *input.Press, _ input.Phase) input.Bid {
						pressed = press.Velocity()
						return input.BidFollow
					}, func(*input.Press, bool) {}})
					r := eddytest.New(t, under(box("root", 0, 0, 200, 500), pad, dial))
					for start, x := range []float64{50, 150} {
						start *= 1000
						r.Send(finger(0, start, down, x, at(0)))
						for ms := every; ms <= lasts; ms += every {
							raw := finger(0, start+ms, move, x, math.Round(at(float64(ms)/1000)))
							raw.More = merged && ms%64 != 0
							r.Send(raw)
						}
						r.Send(finger(0, start+lasts+10, up, x, at(lasts/1000.0)))
					}
					want := (at(lasts/1000.0+1e-6) - at(lasts/1000.0)) / 1e-6
					assert.InEpsilon(t, want, manipulated.Y, 0.1)
					assert.InEpsilon(t, want, pressed.Y, 0.1)
				})
			}
		}
	}
}

func TestASuddenStopIsNoFlickBackwards(t *testing.T) {
	r, _, total := manipulable(t, input.ManipulateAll)
	r.Send(finger(0, 0, down, 0, 0))
	for ms := 8; ms <= 96; ms += 8 {
		r.Send(finger(0, ms, move, float64(3*min(ms, 56)), 0))
	}
	r.Send(finger(0, 96, up, 168, 0), tick(5000))
	assert.Equal(t, point{X: 168}, total.Translation)
}

func TestAPinchCoastsAsFarAsItsFingersWouldSlide(t *testing.T) {
	const speed, deceleration = 1250.0, 2000.0 // of each finger
	const slide = speed * speed / (2 * deceleration)
	for name, c := range map[string]struct{ from, way, want float64 }{
		"out": {25, 1, (150 + slide) / 25},
		"in":  {150, -1, 25.0 / 150 * 25 / (25 + slide)},
	} {
		t.Run(name, func(t *testing.T) {
			r, _, total := manipulable(t, input.ManipulateAll)
			both := func(ms int, kind input.Kind) {
				radius := c.from + c.way*speed*float64(ms)/1000
				r.Send(finger(0, ms, kind, 250-radius, 250), finger(1, ms, kind, 250+radius, 250))
			}
			both(0, down)
			for ms := 10; ms <= 100; ms += 10 {
				both(ms, move)
			}
			both(100, up)
			r.Send(tick(20000))
			assert.InEpsilon(t, c.want, total.Scale, 1e-6)
			assert.InDelta(t, 0, total.Translation.X, 1e-6)
			assert.Zero(t, total.Rotation)
		})
	}
}

func TestAViewerCoastsUntilItStopsOrIsScrolledOrGoes(t *testing.T) {
	list := viewer("list")
	controls.SetCoasts(list, true)
	r := eddytest.New(t, under(box("root", 0, 0, 400, 400), list))
	flick := func(ms int) {
		controls.ScrollTo(list, point{})
		r.Send(finger(0, ms, down, 9, 300), finger(0, ms+20, move, 9, 280), finger(0, ms+20, up, 9, 280))
	}
	flick(0)
	r.Send(tick(1000))
	assert.InDelta(t, 20+1000*1000/(2*2000), list.ScrollOffset().Y, 1e-6)

	flick(1000)
	r.On(func() { controls.ScrollTo(list, point{Y: 7}) }).Send(tick(2000))
	assert.Equal(t, point{Y: 7}, list.ScrollOffset())

	flick(2000)
	r.On(list.Detach).Send(tick(3000))
	assert.Equal(t, point{Y: 20}, list.ScrollOffset())
}
