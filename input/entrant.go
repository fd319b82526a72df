package input

import (
	"math"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// Entrant is a gesture in the contest that each press opens. Taps, drags,
// manipulations and a viewer's pan are entrants, and [AddGesture] and [Enter]
// add others. One value may be in several contests, with a [Press] for each.
//
// For each Press, exactly one of Won and Lost is called, once. All three
// methods are called on the window.
type Entrant interface {
	// Follow is called with Started after PointerPressed, with Updated after each
	// PointerMoved, and with Completed after PointerReleased, until the entrant has
	// lost. The winner alone may get Canceled in place of Completed.
	//
	// Once all entrants have answered, the highest bid wins, and of equal bids the
	// innermost. Bids count for nothing once there is a winner.
	Follow(press *Press, phase Phase) Bid
	// Won is called after the others have lost. Unless the pointer has been
	// released, the entrant's element has captured it.
	Won(press *Press)
	// Lost is the last call for a press that did not win.
	Lost(press *Press)
}

// Bid is how well an [Entrant] can follow what a pointer has done so far.
type Bid uint8

// The bids, from the lowest to the highest.
const (
	// BidNone waits for more. At the release it loses, unless the contest is kept open.
	BidNone Bid = iota
	// BidAcross can follow the lesser axis of the move, but not the one that leads.
	BidAcross
	// BidAtEnd could follow the move, but has no room left in that direction. It wins only
	// if every entrant bids this. Until then its element captures the pointer, so that nothing clicks.
	BidAtEnd
	// BidYield can follow, but lets any BidFollow go first, even one further out. A tap bids this at its release.
	BidYield
	// BidSoon is as high as BidFollow, but if it is the best bid then nobody wins yet.
	// It keeps outer entrants waiting for one that needs a longer move than they do.
	BidSoon
	// BidFollow can follow.
	BidFollow
)

// BidAlong returns the bid of an entrant that can move along x, y or both, for a
// pointer that has moved so far from its press and must pass a threshold.
// Any goroutine may call it.
func BidAlong(moved elements.Point, threshold float64, x, y bool) Bid {
	dx, dy := math.Abs(moved.X), math.Abs(moved.Y)
	x, y = x && dx > threshold, y && dy > threshold
	switch {
	case x && dx >= dy, y && dy >= dx:
		return BidFollow
	case x, y:
		return BidAcross
	}
	return BidNone
}

// AddGesture enters an entrant for every press on the element or below it, short
// of a popup that it owns. The name stands for it in explanations. Removing it
// counts from the next press.
func AddGesture(element *elements.Element, name string, entrant Entrant) (remove func()) {
	mustHaveEntrant(entrant)
	return PreviewPointerPressed.Handle(element, func(_ *elements.Element, args *PointerArgs) {
		if e := For(element); e != nil && e.find(args.Pointer) != nil && e.find(args.Pointer).contestOf(args.Button) != nil {
			Enter(element, args.Pointer, name, entrant)
		}
	}, routing.HandledToo(), routing.Label(name))
}

// Enter puts an entrant in the contest for a pointer's latest press, as a control
// does from a handler of that press. It returns nil, and tells the entrant nothing, if
// that contest is over or the press was not inside the element.
func Enter(element *elements.Element, id Pointer, name string, entrant Entrant) *Press {
	mustHaveEntrant(entrant)
	c := openContestFor(element, id)
	if c == nil || !Inside(element, c.target) {
		return nil
	}
	return c.enter(element, name, entrant)
}

func mustHaveEntrant(entrant Entrant) {
	if entrant == nil {
		panic("input: the entrant is nil")
	}
}

func openContestFor(element *elements.Element, id Pointer) *contest {
	if _, p := capturable(element, id); p != nil {
		if c := p.latestContest(); c != nil && !c.decided {
			return c
		}
	}
	return nil
}

// Claim is [Capture] for a control that makes a gesture of its own: it enters the
// pointer's contest and wins at once, so taps and other gestures lose. It fails if the
// contest has been won, if a native host accepted the press, if that was in a popup
// which the element owns, or if it is about to manipulate a descendant of the element.
func Claim(element *elements.Element, id Pointer) bool {
	c := openContestFor(element, id)
	if c == nil {
		return false
	}
	for _, press := range c.presses {
		if m, ok := press.entrant.(*manipulator); ok && m.joined != nil && press.element != element && element.Contains(press.element) {
			return false
		}
	}
	press := c.enter(element, "claim", claimant{})
	if !press.Claim(element) {
		press.Withdraw("its element cannot take the pointer")
		return false
	}
	return true
}

// claimant stands for a control that follows the pointer by its events.
type claimant struct{}

func (claimant) Follow(*Press, Phase) Bid { return BidNone }
func (claimant) Won(*Press)               {}
func (claimant) Lost(*Press)              {}
