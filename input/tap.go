package input

import (
	"slices"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// TapArgs describe a tap of any kind.
type TapArgs struct {
	elements.Args
	Pointer   Pointer
	Modifiers Modifiers
	// Position is in the window.
	Position elements.Point
	// Origin is where the press began.
	Origin elements.Point
}

// HoldArgs describe a hold. The phase is never Updated.
type HoldArgs struct {
	TapArgs
	Phase Phase
}

// tap is what the next press needs to know to be a double tap.
type tap struct {
	target   *elements.Element
	origin   elements.Point
	released time.Duration
}

// tapper is the entrant of a press that may be a tap or a hold. A hold wins only
// at its release, so that a finger which has rested can still drag or pan.
type tapper struct {
	*Press
	engine   *Engine
	double   bool
	earlier  *tapper // a tap that is being kept waiting, and that this one would double
	tapped   bool    // it has raised Tapped
	holding  bool
	held     bool // the hold has completed
	stopHold func()
}

func (e *Engine) enterTap(c *contest) {
	if c.button != Left && c.button != Right {
		e.lastTaps[c.pointer.id.Device] = tap{}
		return
	}
	t := &tapper{engine: e, stopHold: func() {}}
	t.Press = c.newPress(c.target, "tap", t)
	c.presses = slices.Insert(c.presses, 0, t.Press) // a hold must end before what takes its place begins
}

// fellowTouches returns the contests of the other fingers that are down on the same control.
func (c *contest) fellowTouches() (fellows []*contest) {
	for _, other := range c.engine.contests {
		if other.pointer != c.pointer && !other.released && other.pointer.id.Device == Touch && c.pointer.id.Device == Touch &&
			other.target != nil && sameControl(other.target, c.target) {
			fellows = append(fellows, other)
		}
	}
	return fellows
}

func (t *tapper) pressed() {
	e, device := t.engine, t.Pointer.Device
	last, fellows := e.lastTaps[device], t.contest.fellowTouches()
	if e.lastTaps[device] = (tap{}); t.Button != Left {
		return
	}
	if device != Mouse {
		t.stopHold = e.window.After(e.settings.HoldTime, t.hold)
	}
	for _, fellow := range fellows {
		if len(fellow.presses) == 0 {
			continue
		}
		if first, ok := fellow.presses[0].entrant.(*tapper); ok {
			if first.stopHold(); first.holding {
				first.Withdraw("a second finger landed on the element")
			}
		}
	}
	if len(fellows) > 0 {
		return
	}
	if waiting := e.waitingTap(device); waiting != nil && t.doubles(waiting.asTap()) {
		t.earlier = waiting
	} else if t.double = t.doubles(last); t.double {
		e.count(raise(DoubleTapped, t.Target, t.args()))
	}
}

// doubles reports whether this press comes soon enough after a tap, and near enough to it.
func (t *tapper) doubles(last tap) bool {
	settings := &t.engine.settings
	return sameControl(last.target, t.Target) && t.Time-last.released <= settings.DoubleTapTime &&
		distance(last.origin, t.Origin) <= settings.doubleTapDistance(t.Pointer.Device)
}

func (t *tapper) asTap() tap { return tap{t.Target, t.Origin, t.Time} }

// waitingTap returns a device's latest tap whose contest an entrant keeps open, or nil.
func (e *Engine) waitingTap(device Device) *tapper {
	for _, c := range slices.Backward(e.contests) {
		if c.released && !c.decided && c.pointer.id.Device == device && len(c.presses) > 0 {
			if t, ok := c.presses[0].entrant.(*tapper); ok {
				return t
			}
		}
	}
	return nil
}

// sameControl reports whether two elements are one, or are parts of one composite.
func sameControl(a, b *elements.Element) bool {
	control := nearestInLayer(a, (*elements.Element).Composite)
	return a == b || control != nil && control == nearestInLayer(b, (*elements.Element).Composite)
}

func (t *tapper) args() *TapArgs {
	return &TapArgs{Pointer: t.Pointer, Modifiers: t.Modifiers, Position: t.Position, Origin: t.Origin}
}

func (t *tapper) still() bool { return t.Strayed <= t.engine.settings.TapDistance }

func (t *tapper) hold() {
	t.holding = true
	if raise(Holding, t.Target, &HoldArgs{*t.args(), Started}) == routing.Unhandled && !t.ended {
		t.engine.requestContext(t.Press)
	}
}

func (t *tapper) endHold(phase Phase) {
	if t.stopHold(); t.holding {
		t.holding, t.held = false, phase == Completed
		raise(Holding, t.Target, &HoldArgs{*t.args(), phase})
	}
}

func (t *tapper) Follow(_ *Press, phase Phase) Bid {
	switch {
	case phase == Started:
		t.pressed()
	case !t.still():
		t.Withdraw(strayedTooFar)
	case phase == Completed:
		t.endHold(Completed)
		return BidYield
	}
	return BidNone
}

const strayedTooFar = "the pointer moved too far from its press"

func (t *tapper) Lost(*Press) {
	if t.endHold(Canceled); t.still() {
		t.engine.note(Tapped, t.Target, "the press was cancelled")
	} else {
		t.engine.note(Tapped, t.Target, strayedTooFar)
	}
}

func (t *tapper) Won(*Press) {
	e := t.engine
	if t.held || t.Button == Right {
		if e.count(raise(RightTapped, t.Target, t.args())) == routing.Unhandled && !t.held {
			e.requestContext(t.Press)
		}
		return
	}
	if t.contest.focusOnTap {
		e.focusByPointer(t.Target)
	}
	switch {
	case t.double || !e.live(t.Target):
	case t.earlier != nil && t.earlier.tapped:
		e.lastTaps[t.Pointer.Device] = tap{}
		e.count(raise(DoubleTapped, t.Target, t.args()))
	default:
		t.tapped, e.lastTaps[t.Pointer.Device] = true, t.asTap()
		e.count(raise(Tapped, t.Target, t.args()))
	}
}
