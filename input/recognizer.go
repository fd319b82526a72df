package input

import "slices"

// Recognizer finds a gesture anywhere in a window. It is called on the window after
// each PointerPressed that no host accepted, and returns nil to ignore that press.
//
// Otherwise follow is called with Updated after each PointerMoved, and then
// once with Completed, after the release, or Canceled: the pointer was
// cancelled or claimed, or the target was detached, hidden or disabled.
//
// It hears each move after the contest has weighed its bids, and the release after
// a tap has won. An [Entrant] can beat those.
type Recognizer func(press *Press) (follow func(Phase))

// AddRecognizer adds a recognizer after the built-in ones. Removing it counts from the next press.
func (e *Engine) AddRecognizer(recognizer Recognizer) (remove func()) {
	e.check()
	if recognizer == nil {
		panic("input: the recognizer is nil")
	}
	e.recognizers = append(slices.Clip(e.recognizers), &recognizer)
	return func() {
		e.check()
		e.recognizers = slices.DeleteFunc(slices.Clone(e.recognizers), func(r *Recognizer) bool { return r == &recognizer })
	}
}

// follower is the entrant of a Recognizer. It makes no bids, and wins only by [Press.Claim].
type follower struct{ follow func(Phase) }

func (c *contest) enterRecognizer(recognize Recognizer) {
	f := &follower{func(Phase) {}}
	press := c.enter(c.target, "recognizer", f)
	press.late = true
	switch follow := recognize(press); {
	case follow == nil:
		press.Withdraw("it ignored the press")
	case press.ended: // by a handler of what the recognizer raised
		follow(Canceled)
	default:
		f.follow = follow
	}
}

func (f *follower) Follow(_ *Press, phase Phase) Bid {
	f.follow(phase)
	return BidNone
}

func (f *follower) Won(*Press)  {}
func (f *follower) Lost(*Press) { f.follow(Canceled) }
