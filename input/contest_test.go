package input_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

// scripted is an entrant made of functions.
type scripted struct {
	follow func(*input.Press, input.Phase) input.Bid
	told   func(press *input.Press, won bool)
}

func (s scripted) Follow(press *input.Press, phase input.Phase) input.Bid {
	return s.follow(press, phase)
}
func (s scripted) Won(press *input.Press)  { s.told(press, true) }
func (s scripted) Lost(press *input.Press) { s.told(press, false) }

func viewer(name string, children ...*element) *element {
	v := under(box(name, 0, 0, 400, 400, controls.ScrollViewer), children...)
	controls.SetContentSize(v, 400, 4000)
	return v
}

func addLogged(r *eddytest.Window, at *element, follow func(*input.Press, input.Phase) input.Bid) (remove func()) {
	return input.AddGesture(at, "mine", scripted{follow, func(_ *input.Press, won bool) { r.Log("won", won) }})
}

func TestAnEntrantWinsATieOnlyAgainstThoseFurtherOut(t *testing.T) {
	row := box("row", 0, 0, 400, 400)
	root := under(box("root", 0, 0, 400, 400), viewer("list", row))
	r := eddytest.New(t, root, controls.ScrollChanged)
	vertical := func(press *input.Press, _ input.Phase) input.Bid {
		return input.BidAlong(press.Position.Sub(press.Origin), 15, false, true)
	}
	remove := addLogged(r, row, vertical)
	r.Send(finger(0, 0, down, 9, 90), finger(0, 0, move, 9, 50), finger(0, 0, up, 9, 50)).Expect("won true")
	remove()
	addLogged(r, root, vertical)
	r.Send(finger(0, 0, down, 9, 90), finger(0, 0, move, 9, 50), finger(0, 0, up, 9, 50)).Expect("won false", "ScrollChanged list")
}

func TestAnEntrantCanBeatTheTapAtTheRelease(t *testing.T) {
	leaf := box("leaf", 0, 0, 50, 50)
	root := under(box("root", 0, 0, 400, 400), leaf)
	r := eddytest.New(t, root, input.Tapped, input.PointerCaptureLost)
	addLogged(r, root, func(press *input.Press, phase input.Phase) input.Bid {
		if phase == input.Completed && press.Position.X > 25 {
			return input.BidFollow
		}
		return input.BidNone
	})
	r.Send(mouse(down, 30, 5), mouse(up, 30, 5)).Expect("won true")
	r.Send(mouse(down, 5, 5), mouse(up, 5, 5)).Expect("won false", "Tapped leaf")
}

func TestAContestThatIsKeptOpenEndsWithItsTimeItsKeeperOrItsWindow(t *testing.T) {
	for name, c := range map[string]struct {
		end  func(*eddytest.Window, *input.Press)
		want []string
	}{
		"time":         {func(r *eddytest.Window, _ *input.Press) { r.Send(tick(300)) }, []string{"won false", "Tapped leaf"}},
		"withdrawal":   {func(_ *eddytest.Window, p *input.Press) { p.Withdraw("no") }, []string{"won false", "Tapped leaf"}},
		"claim":        {func(_ *eddytest.Window, p *input.Press) { p.Claim(p.Target) }, []string{"won true"}},
		"detachment":   {func(_ *eddytest.Window, p *input.Press) { p.Target.Detach() }, []string{"won false"}},
		"deactivation": {func(r *eddytest.Window, _ *input.Press) { r.Send(input.Raw{Kind: input.RawDeactivate}) }, []string{"won false"}},
	} {
		t.Run(name, func(t *testing.T) {
			leaf := box("leaf", 0, 0, 50, 50)
			r := eddytest.New(t, under(box("root", 0, 0, 400, 400), leaf), input.Tapped)
			var kept *input.Press
			addLogged(r, leaf, func(press *input.Press, _ input.Phase) input.Bid {
				kept = press
				press.KeepOpen(300 * time.Millisecond)
				return input.BidNone
			})
			r.Send(finger(0, 0, down, 5, 5), finger(0, 0, up, 5, 5), tick(299)).Expect()
			c.end(r, kept)
			r.Expect(c.want...)
			r.Send(tick(5000)).Expect()
		})
	}
}

func TestTapsThatWereKeptWaitingStillMakeADoubleTap(t *testing.T) {
	text := box("text", 0, 0, 100, 100)
	input.AddGesture(text, "triple tap", &tripleTap{action: func() {}})
	r := eddytest.New(t, text, input.Tapped, input.DoubleTapped)
	tapAt := func(ms int, x float64) { r.Send(finger(0, ms, down, x, 5), finger(0, ms, up, x, 5)).Expect() }

	tapAt(0, 5)
	tapAt(100, 5)
	r.Send(tick(1000)).Expect("Tapped text", "DoubleTapped text")
	tapAt(2000, 5)
	tapAt(2100, 90)
	r.Send(tick(3000)).Expect("Tapped text", "Tapped text")
}

func observeContests(r *eddytest.Window, fn func(at *element, reason string)) {
	r.Observe(func(record elements.Record) {
		if record.Kind == routing.Noted && record.Event.Name() == "Contest" {
			fn(record.Element, record.Reason)
		}
	})
}

func TestAContestIsExplained(t *testing.T) {
	row := box("row", 0, 0, 400, 400)
	input.SetManipulation(row, input.ManipulateX)
	input.SetDraggable(row, true)
	r := eddytest.New(t, viewer("page", viewer("list", row)))
	observeContests(r, func(at *element, reason string) { r.Log(at.Name(), reason) })
	r.Send(finger(1, 0, down, 100, 100), finger(1, 10, move, 120, 50)).Expect(
		"row touch 1: tap lost: the pointer moved too far from its press",
		"row touch 1: manipulation lost: the move leads along an axis that it cannot follow, and pan at list won",
		"row touch 1: drag lost: it gives way to any that can follow, and pan at list won",
		"page touch 1: pan lost: a tie goes to the innermost, and pan at list won",
		"list touch 1: pan won")
}

func TestAMoveInAContestAllocatesNothing(t *testing.T) {
	row := box("row", 0, 0, 400, 400)
	input.SetManipulation(row, input.ManipulateAll)
	input.SetDraggable(row, true)
	tree, err := elements.NewTree(viewer("page", viewer("list", row)), routing.NewRouter[*element](routing.Config{}))
	require.NoError(t, err)
	driver, _ := input.NewDriver(tree, stillWindow{}, input.Settings{}, false)
	raw := finger(0, 0, down, 100, 100)
	driver.Dispatch(&raw)
	raw.Kind = move
	assert.Zero(t, testing.AllocsPerRun(100, func() {
		raw.Time += time.Millisecond
		raw.Position.X = 205 - raw.Position.X
		driver.Dispatch(&raw)
	}))
}

// stillWindow is a window whose timers never fire.
type stillWindow struct{ input.Window }

func (stillWindow) After(time.Duration, func()) func() { return func() {} }

func TestTwoRealFingersOnAListOfButtonsClickNone(t *testing.T) {
	for _, height := range []float64{40, 400} {
		list := box("list", 0, 0, 1280, 768, controls.ScrollViewer)
		controls.SetContentSize(list, 1280, 4000)
		for y := 0.0; y < 4000; y += height {
			under(list, box("row", 0, y, 1280, height, controls.Button))
		}
		controls.ScrollTo(list, point{Y: 1000})
		eddytest.New(t, list, controls.Click, input.Tapped).Send(touches(t, "touch-two-fingers.jsonl")...).Expect()
		assert.NotEqual(t, point{Y: 1000}, list.ScrollOffset())
	}
}

// crowd is a random nest of all that competes, under four fingers.
type crowd struct {
	*eddytest.Window
	t       *testing.T
	random  *rand.Rand
	all     []*element
	fingers [4]struct {
		down       bool
		origin, at point
		winners    int
		trail      []point
	}
	told    map[*input.Press]int
	open    map[routing.AnyEvent]int
	allowed float64 // how far the input under way may scroll a viewer
}

func (c *crowd) grow(parent *element, depth int) {
	for i := range 2 {
		classes := []*elements.Class{nil, nil, nil, controls.ScrollViewer, controls.ScrollViewer, controls.Button, controls.Thumb}
		size := parent.Bounds().Width
		e := box(fmt.Sprint("e", len(c.all)), float64(i)*size/4, float64(i)*size/4, size*3/4, size*3/4, classes[c.random.IntN(len(classes)-min(depth, 1))])
		c.all = append(c.all, e)
		switch under(parent, e); c.random.IntN(5) {
		case 0, 1:
			input.SetManipulation(e, input.ManipulationMode(c.random.IntN(32)))
		case 2:
			input.SetDraggable(e, true)
		}
		if e.Class() == controls.ScrollViewer {
			controls.SetContentSize(e, size*float64(c.random.IntN(3)), size*float64(c.random.IntN(3)))
			controls.SetPanMode(e, controls.PanMode(c.random.IntN(5)%3))
		}
		input.AddGesture(e, "probe", scripted{c.probe, func(press *input.Press, _ bool) { c.told[press]++ }})
		if depth > 0 {
			c.grow(e, depth-1)
		}
	}
}

// probe mostly watches, and now and then does anything that an entrant may.
func (c *crowd) probe(press *input.Press, _ input.Phase) input.Bid {
	c.told[press] += 0
	switch c.random.IntN(150) {
	case 0:
		return input.Bid(c.random.IntN(int(input.BidFollow) + 1))
	case 1:
		press.Withdraw("by chance")
	case 2:
		press.Claim(press.Target)
	case 3:
		e := c.all[c.random.IntN(len(c.all))]
		e.SetEnabled(false)
		e.SetEnabled(true)
	}
	return input.BidNone
}

func (c *crowd) step(ms int) {
	id := c.random.IntN(len(c.fingers))
	f, kind := &c.fingers[id], move
	c.allowed = 0
	switch dice := c.random.IntN(12); {
	case !f.down:
		kind, f.down, f.winners = down, true, 0
		f.at = point{X: c.random.Float64() * 400, Y: c.random.Float64() * 400}
		f.origin, f.trail = f.at, nil
	case dice < 2:
		kind, f.down = []input.Kind{up, up, input.RawCancel}[c.random.IntN(3)], false
	default:
		by := point{X: c.random.NormFloat64() * 12, Y: c.random.NormFloat64() * 12}
		f.trail = append(f.trail, f.at)
		f.at, c.allowed = f.at.Add(by), math.Hypot(by.X, by.Y)
		if f.winners == 0 { // a pan catches up when it starts, from the press or from where the finger turned back
			for _, from := range f.trail {
				c.allowed = max(c.allowed, math.Hypot(f.at.X-from.X, f.at.Y-from.Y))
			}
		}
	}
	c.Send(finger(id, ms, kind, f.at.X, f.at.Y))
}

func (c *crowd) observe(record elements.Record) {
	if record.Kind == routing.RaiseBegan {
		c.open[record.Event]++
		if args, ok := record.Args.(*controls.ScrollArgs); ok {
			require.LessOrEqual(c.t, math.Hypot(args.Delta.X, args.Delta.Y), c.allowed+1e-9, "an offset jumped")
		}
	}
}

func TestEachEntrantIsToldOnceAndOneWinsAtMost(t *testing.T) {
	won := map[string]int{}
	for seed := range uint64(100) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			c := &crowd{t: t, random: rand.New(rand.NewPCG(seed, 0)), told: map[*input.Press]int{}, open: map[routing.AnyEvent]int{}}
			root := box("root", 0, 0, 400, 400)
			c.grow(root, 3)
			c.Window = eddytest.New(t, root)
			c.Observe(c.observe)
			verdicts := map[string]bool{} // of the built-in entrants too, since their finger's latest press
			observeContests(c.Window, func(at *element, reason string) {
				var id int
				var name, verdict string
				_, err := fmt.Sscanf(reason, "touch %d: %s %s", &id, &name, &verdict)
				require.NoError(t, err)
				entrant := fmt.Sprint(id, c.fingers[id].origin, at.Name(), name)
				assert.False(t, verdicts[entrant], "%s is told twice", entrant)
				if verdicts[entrant] = true; verdict == "won" {
					won[name]++
					c.fingers[id].winners++
					assert.Equal(t, 1, c.fingers[id].winners)
				}
			})
			for i, ms := 0, 0; i < 150; i++ {
				ms += []int{0, 8, 8, 16, 16, 30, 550}[c.random.IntN(7)]
				c.step(ms)
			}
			c.Send(input.Raw{Kind: input.RawDeactivate}, tick(1e6))
			for _, times := range c.told {
				require.Equal(t, 1, times)
			}
			assert.Equal(t, c.open[input.ManipulationStarted], c.open[input.ManipulationCompleted])
			assert.Equal(t, c.open[input.DragStarting], c.open[input.DropCompleted])
			assert.Equal(t, c.open[controls.DragStarted], c.open[controls.DragCompleted])
		})
	}
	for _, name := range []string{"tap", "pan", "drag", "manipulation", "claim", "probe"} {
		assert.Greater(t, won[name], 10, "wins of %s", name)
	}
}
