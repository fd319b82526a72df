package controls

import (
	"math"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// PanMode says how a [ScrollViewer] follows a finger.
type PanMode uint8

// The modes.
const (
	PanFree   PanMode = iota // along both axes at once, which is the default
	PanLocked                // only along the axis that leads when the pan starts
	PanNone                  // not at all; the wheel and keys still scroll
)

var (
	panModeKey = elements.NewKey(PanFree)
	coastsKey  = elements.NewKey(false)
	pannerKey  = elements.NewKey[*panner](nil)
)

// SetPanMode sets how a viewer follows a finger, from the next pan on.
func SetPanMode(viewer *elements.Element, mode PanMode) { panModeKey.Set(viewer, mode) }

// PanModeOf returns what [SetPanMode] set.
func PanModeOf(viewer *elements.Element) PanMode { return panModeKey.Get(viewer) }

// SetCoasts sets whether a viewer scrolls on after a flick. A touch stops that, and clicks nothing.
func SetCoasts(viewer *elements.Element, coasts bool) { coastsKey.Set(viewer, coasts) }

// Coasts reports what [SetCoasts] set.
func Coasts(viewer *elements.Element) bool { return coastsKey.Get(viewer) }

// panner is a viewer's entrant for every touch in it.
type panner struct {
	viewer  *elements.Element
	waiting []*input.Press // those whose contests are open, in the order of landing
	held    []*input.Press // those that it has won, in that order too
	leader  *input.Press   // the held one that the content follows

	// pulled is the furthest that each waiting press has gone past the content's end.
	// One that turns back scrolls from there.
	pulled map[*input.Press]elements.Point

	last         elements.Point // of the leader, in the window
	moving       bool           // the leader has gone far enough to scroll
	axes         elements.Point // 1 on each axis that the pan follows
	stopCoasting func()
}

func pannerOf(viewer *elements.Element) *panner {
	if pannerKey.Get(viewer) == nil {
		pannerKey.Set(viewer, &panner{viewer: viewer, pulled: map[*input.Press]elements.Point{}})
	}
	return pannerKey.Get(viewer)
}

// pressed runs in the preview, so that a touch which joins a pan or stops
// a coast is taken before any control acts on it.
func (p *panner) pressed(args *input.PointerArgs) {
	engine := input.For(p.viewer)
	if engine == nil || !input.Inside(p.viewer, args.OriginalSource()) {
		return
	}
	device, coasting := args.Pointer.Device, p.stopCoasting != nil
	if coasting {
		p.stopCoasting()
	}
	pans := device == input.Touch || device == input.Pen && engine.Settings().PenPans
	if !pans || args.Button != input.Left || PanModeOf(p.viewer) == PanNone {
		return
	}
	press := input.Enter(p.viewer, args.Pointer, "pan", p)
	if press == nil {
		return
	}
	p.waiting = append(p.waiting, press)
	if (coasting || p.leads(device)) && press.Claim(p.viewer) {
		args.Handled = true
	}
}

func (p *panner) leads(device input.Device) bool {
	return len(p.held) > 0 && p.held[0].Pointer.Device == device
}

func (p *panner) Follow(press *input.Press, phase input.Phase) input.Bid {
	switch i := slices.Index(p.held, press); {
	case i < 0 && phase == input.Updated:
		return p.bid(press)
	case i < 0 && phase == input.Completed:
		press.Withdraw("the pointer was released before it made a move that it could follow")
	case press == p.leader && phase == input.Updated:
		p.scroll()
	case phase == input.Updated && i < slices.Index(p.held, p.leader) && press.Strayed > p.panDistance():
		// The first finger leads, unless it only rests while a later one pans.
		p.leader, p.last = press, press.Position
	case i >= 0 && (phase == input.Completed || phase == input.Canceled):
		p.held = slices.Delete(p.held, i, i+1)
		if press != p.leader {
			break
		}
		if p.leader = nil; len(p.held) > 0 {
			p.leader, p.last = p.held[0], p.held[0].Position
		} else if phase == input.Completed {
			p.coast(press.Velocity())
		}
	}
	return input.BidNone
}

func (p *panner) bid(press *input.Press) input.Bid {
	engine := input.For(p.viewer)
	if engine == nil || len(p.held) > 0 || PanModeOf(p.viewer) == PanNone {
		return input.BidNone
	}
	if captor := engine.Captor(press.Pointer); captor != nil && !p.viewer.Contains(captor) && pannerKey.Get(captor) == nil {
		return input.BidNone // an outer viewer only holds it while nothing can follow
	}
	furthest, pulled := p.pulled[press]
	if pulled && p.bidFor(press.Position.Sub(furthest)) == input.BidFollow {
		return input.BidFollow
	}
	moved := press.Position.Sub(press.Origin)
	bid := p.bidFor(moved)
	if bid == input.BidAtEnd && (!pulled || reach(moved) >= reach(furthest.Sub(press.Origin))) {
		p.pulled[press] = press.Position
	}
	return bid
}

func (p *panner) panDistance() float64 {
	if engine := input.For(p.viewer); engine != nil {
		return engine.Settings().PanDistance
	}
	return math.Inf(1)
}

func (p *panner) bidFor(inWindow elements.Point) input.Bid {
	// The direction is the viewer's own, and the distance the window's.
	moved := p.local(inWindow)
	threshold := p.panDistance() * (reach(moved) / reach(inWindow))
	offset, limit := p.viewer.ScrollOffset(), scrollRange(p.viewer)
	bid := input.BidAlong(moved, threshold, limit.X > 0, limit.Y > 0)
	room := func(moved, offset, limit float64) bool { return moved > 0 && offset > 0 || moved < 0 && offset < limit }
	if bid == input.BidFollow && input.BidAlong(moved, threshold, room(moved.X, offset.X, limit.X), room(moved.Y, offset.Y, limit.Y)) != bid {
		return input.BidAtEnd
	}
	return bid
}

func reach(p elements.Point) float64 { return max(math.Abs(p.X), math.Abs(p.Y)) }

// local turns a movement in the window into one in the viewer.
func (p *panner) local(by elements.Point) elements.Point {
	return p.viewer.FromWindow(by).Sub(p.viewer.FromWindow(elements.Point{}))
}

func (p *panner) Won(press *input.Press) {
	if p.held = append(p.held, press); len(p.held) > 1 {
		p.Lost(press)
		return
	}
	landed := slices.Clone(p.waiting)
	p.leader, p.last, p.moving = press, press.Origin, false
	if furthest, pulled := p.pulled[press]; pulled && furthest != press.Position {
		p.last = furthest
	}
	p.Lost(press)
	if p.stopCoasting != nil {
		p.stopCoasting()
	}
	for _, other := range landed {
		if other != press && p.leads(other.Pointer.Device) {
			other.Claim(p.viewer)
		}
	}
	slices.SortStableFunc(p.held, func(a, b *input.Press) int { return slices.Index(landed, a) - slices.Index(landed, b) })
	p.scroll()
}

func (p *panner) Lost(press *input.Press) {
	p.waiting = slices.DeleteFunc(p.waiting, func(other *input.Press) bool { return other == press })
	delete(p.pulled, press)
}

// scroll follows the leader.
func (p *panner) scroll() {
	if input.For(p.viewer) == nil || p.leader == nil {
		return
	}
	by := p.leader.Position.Sub(p.last)
	if !p.moving {
		if reach(by) <= p.panDistance() { // the touch that stopped a coast
			return
		}
		p.moving, p.axes = true, p.axesFor(p.local(by))
	}
	p.last = p.leader.Position
	p.scrollBy(by)
}

func (p *panner) axesFor(moved elements.Point) elements.Point {
	switch limit := scrollRange(p.viewer); {
	case PanModeOf(p.viewer) != PanLocked || limit.X == 0 || limit.Y == 0:
		return elements.Point{X: 1, Y: 1}
	case math.Abs(moved.X) > math.Abs(moved.Y):
		return elements.Point{X: 1}
	}
	return elements.Point{Y: 1}
}

// scrollBy moves the content as far as a finger went, and reports whether it moved.
func (p *panner) scrollBy(by elements.Point) bool {
	moved := p.local(by)
	return ScrollTo(p.viewer, p.viewer.ScrollOffset().Sub(elements.Point{X: moved.X * p.axes.X, Y: moved.Y * p.axes.Y}))
}

// coast goes on until the content ends, or something else scrolls it.
func (p *panner) coast(velocity elements.Point) {
	if !p.moving || !Coasts(p.viewer) {
		return
	}
	left := p.viewer.ScrollOffset()
	p.stopCoasting = input.Coast(p.viewer, velocity, func(by elements.Point) {
		if (p.viewer.ScrollOffset() != left || !p.scrollBy(by)) && p.stopCoasting != nil {
			p.stopCoasting()
		}
		left = p.viewer.ScrollOffset()
	}, func() { p.stopCoasting = nil })
}
