package input

import (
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

// tapper follows one press that may be a tap or a hold.
type tapper struct {
	*Press
	engine   *Engine
	double   bool
	holding  bool
	stopHold func()
}

func (e *Engine) recognizeTap(press *Press) func(Phase) {
	device := press.Pointer.Device
	last := e.lastTaps[device]
	e.lastTaps[device] = tap{}
	if press.Button != Left && press.Button != Right {
		return nil
	}
	t := &tapper{Press: press, engine: e, stopHold: func() {}}
	if press.Button == Left {
		t.double = sameControl(last.target, press.Target) && press.Time-last.released <= e.settings.DoubleTapTime &&
			distance(last.origin, press.Origin) <= e.settings.doubleTapDistance(device)
		if t.double {
			t.engine.count(raise(DoubleTapped, press.Target, t.args()))
		}
		if device != Mouse {
			t.stopHold = e.window.After(e.settings.HoldTime, t.hold)
		}
	}
	return t.follow
}

// sameControl reports whether two elements are one, or are parts of one composite.
func sameControl(a, b *elements.Element) bool {
	control := nearestInLayer(a, (*elements.Element).Composite)
	return a == b || control != nil && control == nearestInLayer(b, (*elements.Element).Composite)
}

func (t *tapper) args() *TapArgs {
	return &TapArgs{Pointer: t.Pointer, Modifiers: t.Modifiers, Position: t.Position}
}

func (t *tapper) still() bool { return t.Strayed <= t.engine.settings.TapDistance }

func (t *tapper) hold() {
	if t.still() {
		t.holding = true
		if raise(Holding, t.Target, &HoldArgs{*t.args(), Started}) == routing.Unhandled && !t.ended {
			t.engine.requestContext(t.Press)
		}
	}
}

func (t *tapper) follow(phase Phase) {
	if phase == Updated && t.still() {
		return
	}
	t.stopHold()
	completed, held := phase == Completed && t.still(), t.holding
	if held {
		end := Canceled
		if completed {
			end = Completed
		}
		t.holding = false
		raise(Holding, t.Target, &HoldArgs{*t.args(), end})
	}
	switch {
	case phase == Updated:
	case !completed && !t.still():
		t.engine.note(Tapped, t.Target, "the pointer moved too far from its press")
	case !completed || !t.engine.live(t.Target):
		t.engine.note(Tapped, t.Target, "the press was cancelled")
	case held || t.Button == Right:
		if t.engine.count(raise(RightTapped, t.Target, t.args())) == routing.Unhandled && !held {
			t.engine.requestContext(t.Press)
		}
	case !t.double:
		t.engine.lastTaps[t.Pointer.Device] = tap{t.Target, t.Origin, t.Time}
		t.engine.count(raise(Tapped, t.Target, t.args()))
	}
}
