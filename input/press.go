package input

import (
	"time"

	"github.com/eddy/eddy/elements"
)

// Press is one button of one pointer, from press to release, as one [Entrant] or
// [Recognizer] follows it. The engine keeps it up to date; only read its fields.
// Call its methods on the window.
type Press struct {
	Pointer   Pointer
	Button    Button
	Modifiers Modifiers
	// Target is the element that was pressed, or the one that claimed the press.
	// It becomes the entrant's own element if the one that was pressed goes.
	Target *elements.Element
	// Origin is where the press began, and Position where it is now, in the window.
	Origin, Position elements.Point
	// Strayed is the farthest that it has been from Origin, on either axis.
	Strayed float64
	Time    time.Duration

	contest     *contest
	element     *elements.Element // the entrant leaves with it
	name        string
	entrant     Entrant
	stopKeeping func() // set while it keeps the contest open
	velocity    elements.Point
	bid         Bid
	late        bool // a Recognizer's
	lifted      bool // it has heard the release, and the pointer may have gone on to other presses
	won, ended  bool
}

// Claim wins the pointer now, whatever the bids: the others lose, and the element
// captures it unless it has been released. It reports whether that worked.
func (press *Press) Claim(element *elements.Element) bool {
	c := press.contest
	if !c.award(press, element) {
		return false
	}
	if c.released {
		c.decide()
		return true
	}
	return !press.ended
}

// Withdraw takes the entrant out of the contest, for a reason that explanations
// show. It is told that it lost, or if it has won, that its gesture is cancelled.
func (press *Press) Withdraw(reason string) {
	c := press.contest
	c.engine.check()
	if c.drop(press, reason); c.released {
		c.decide()
	}
}

// KeepOpen keeps the contest open for d from now, on the input's clock, though the
// pointer is released. Each call replaces the last. Meanwhile the entrant may Claim or
// Withdraw, and bids below [BidFollow] wait, as a tap's does. Then the best bid wins.
func (press *Press) KeepOpen(d time.Duration) {
	c := press.contest
	c.engine.check()
	if press.letClose(); !press.ended && !c.decided {
		press.stopKeeping = c.engine.window.After(d, func() {
			press.stopKeeping = nil
			c.decide()
		})
	}
}

// Velocity returns the pointer's speed in pixels a second, from a fit of its last
// 100 ms of moves. It is zero after 40 ms at rest, and no more than [Settings.MaxSpeed].
func (press *Press) Velocity() elements.Point {
	if press.lifted {
		return press.velocity
	}
	c := press.contest
	return limited(c.pointer.path.velocity(press.Time), c.engine.settings.MaxSpeed)
}

func (press *Press) update() {
	if !press.lifted {
		raw := &press.contest.pointer.last
		press.Position, press.Time, press.Modifiers, press.Strayed = raw.Position, raw.Time, raw.Modifiers, press.contest.strayed
	}
}

func (press *Press) follow(phase Phase) {
	if press.update(); phase == Completed {
		press.velocity, press.lifted = press.Velocity(), true
		if press.late && !press.won {
			press.contest.note(press, "lost: ", "it had made no claim by the release")
		}
		if press.won || press.late {
			press.end()
		}
	}
	press.bid = press.entrant.Follow(press, phase)
}

func (press *Press) end() {
	press.ended = true
	press.letClose()
	remove(&press.contest.presses, press)
}

func (press *Press) letClose() {
	if stop := press.stopKeeping; stop != nil {
		press.stopKeeping = nil
		stop()
	}
}

// whyOutbid adds what this entrant's own bid says to the news of who won.
func (press *Press) whyOutbid(winner *Press, news string) string {
	switch {
	case news == "":
		return ""
	case press.bid == BidAcross:
		return "the move leads along an axis that it cannot follow, and " + news
	case press.bid == BidAtEnd:
		return "it is at its end, and " + news
	case press.bid == BidYield && winner.bid > BidYield:
		return "it gives way to any that can follow, and " + news
	case press.bid != BidNone && winner.bid != BidNone:
		return "a tie goes to the innermost, and " + news
	case press.bid == BidNone && winner.bid != BidNone:
		return "it could not follow, and " + news
	}
	return news
}
