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
	waiting []*input.Press // those whose contests are open
	held    []*input.Press // those that it has won; the first leads

	last         elements.Point // of the leader, in the window
	moving       bool           // the leader has gone far enough to scroll
	axes         elements.Point // 1 on each axis that the pan follows
	stopCoasting func()
}

func pannerOf(viewer *elements.Element) *panner {
	if pannerKey.Get(viewer) == nil {
		pannerKey.Set(viewer, &panner{viewer: viewer})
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
	case i == 0 && phase == input.Updated:
		p.scroll()
	case i >= 0 && (phase == input.Completed || phase == input.Canceled):
		p.held = slices.Delete(p.held, i, i+1)
		if i == 0 && len(p.held) > 0 {
			p.last = p.held[0].Position
		} else if i == 0 && phase == input.Completed {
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
	if captor := engine.Captor(press.Pointer); captor != nil && !p.viewer.Contains(captor) {
		return input.BidNone
	}
	// The direction is the viewer's own, and the distance the window's.
	inWindow := press.Position.Sub(press.Origin)
	moved := p.local(inWindow)
	threshold := engine.Settings().PanDistance * (reach(moved) / reach(inWindow))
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
	p.Lost(press)
	if p.held = append(p.held, press); len(p.held) > 1 {
		return
	}
	if p.stopCoasting != nil {
		p.stopCoasting()
	}
	p.last, p.moving = press.Origin, false
	for _, other := range slices.Clone(p.waiting) {
		if p.leads(other.Pointer.Device) {
			other.Claim(p.viewer)
		}
	}
	p.scroll()
}

func (p *panner) Lost(press *input.Press) {
	p.waiting = slices.DeleteFunc(p.waiting, func(other *input.Press) bool { return other == press })
}

// scroll follows the leader.
func (p *panner) scroll() {
	engine := input.For(p.viewer)
	if engine == nil || len(p.held) == 0 {
		return
	}
	by := p.held[0].Position.Sub(p.last)
	if !p.moving {
		if reach(by) <= engine.Settings().PanDistance { // the touch that stopped a coast
			return
		}
		p.moving, p.axes = true, p.axesFor(p.local(by))
	}
	p.last = p.held[0].Position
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
