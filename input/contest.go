package input

import (
	"fmt"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// This file is the one place that decides who gets a pointer. Each entrant is
// told exactly once that it won or that it lost, and at most one wins.
//
// Entrants raise events, whose handlers may do anything. So state changes
// before each call out, and is read afresh after it.

// contest is the entrants for one press of one button.
type contest struct {
	engine  *Engine
	pointer *pointer
	button  Button
	earlier Buttons           // those that were down before its press
	target  *elements.Element // what was pressed, while that can take input
	origin  elements.Point
	strayed float64
	presses []*Press // of the entrants that are still in it, innermost first

	decided    bool // nobody more can win
	released   bool
	asking     bool // a round is under way, and will decide when it ends
	focusOnTap bool
}

// confirmer is an entrant that asks the program before it takes a pointer, and may be refused.
type confirmer interface{ confirm(*Press) bool }

func (e *Engine) openContest(p *pointer, target *elements.Element) *contest {
	c := &contest{
		engine: e, pointer: p, button: p.last.Button, earlier: p.buttons &^ (1 << p.last.Button),
		target: target, origin: p.last.Position, decided: p.claimed,
	}
	p.contests, e.contests = append(p.contests, c), append(e.contests, c)
	return c
}

// enter adds an entrant after those that are as far in, or further.
func (c *contest) enter(element *elements.Element, name string, entrant Entrant) *Press {
	press := c.newPress(element, name, entrant)
	i := slices.IndexFunc(c.presses, func(other *Press) bool { return other.element != element && other.element.Contains(element) })
	if i < 0 {
		i = len(c.presses)
	}
	c.presses = slices.Insert(c.presses, i, press)
	return press
}

func (c *contest) newPress(element *elements.Element, name string, entrant Entrant) *Press {
	press := &Press{
		Pointer: c.pointer.id, Button: c.button, Target: c.target, Origin: c.origin,
		contest: c, element: element, name: name, entrant: entrant,
	}
	if press.Target == nil {
		press.Target = element
	}
	press.update()
	return press
}

// begin runs after PointerPressed: the built-in gestures enter, and everyone hears of the press.
func (c *contest) begin() {
	e := c.engine
	if !c.decided && c.target != nil && e.live(c.target) {
		e.enterTap(c)
		e.enterManipulations(c)
		e.enterDrag(c)
	}
	c.round(Started)
	for _, recognizer := range e.recognizers {
		if !c.decided && c.target != nil && e.live(c.target) {
			c.enterRecognizer(*recognizer)
		}
	}
}

// round tells the entrants what the pointer did, and weighs their bids. Each [Recognizer] hears after that.
func (c *contest) round(phase Phase) {
	var buffer [16]*Press // a copy, since entrants leave; on the stack, since moves must not allocate
	presses := append(buffer[:0], c.presses...)
	c.asking = true
	for _, press := range presses {
		if !press.ended && !press.late {
			press.follow(phase)
		}
	}
	c.asking = false
	c.decide()
	for _, press := range presses {
		if !press.ended && press.late {
			press.follow(phase)
		}
	}
}

// release runs the last round. The contest outlasts it only if an entrant keeps it open.
func (c *contest) release() {
	remove(&c.pointer.contests, c)
	c.released = true
	c.round(Completed)
	c.decide()
}

// decide gives the pointer to the best bid, if it is time to.
func (c *contest) decide() {
	for !c.decided && !c.asking {
		best := c.best()
		if best == nil || best.bid == BidSoon || best.bid != BidFollow && c.released && c.keptOpen() {
			break
		}
		if best.bid == BidAtEnd && !c.released && slices.ContainsFunc(c.presses, mayYetFollow) {
			if c.pointer.captor != best.element || !c.pointer.explicit {
				Capture(best.element, c.pointer.id)
			}
			break
		}
		if asker, asks := best.entrant.(confirmer); asks && !asker.confirm(best) {
			c.drop(best, "the program refused it")
		} else if !c.award(best, best.element) {
			c.drop(best, "its element cannot take the pointer")
		}
	}
	if c.released && !c.asking && (c.decided || !c.keptOpen()) {
		c.decided = true
		c.dropAll("it had made no bid by the release", func(press *Press) bool { return !press.late })
		if len(c.presses) == 0 {
			remove(&c.engine.contests, c)
		}
	}
}

// mayYetFollow reports whether an entrant might follow the pointer if that changed course.
func mayYetFollow(press *Press) bool { return !press.late && press.bid != BidAtEnd }

// best returns the highest bidder, or of several the innermost.
func (c *contest) best() (best *Press) {
	rank := func(press *Press) Bid { return min(press.bid, BidSoon) }
	for _, press := range c.presses {
		if press.bid == BidNone || c.released && press.bid == BidSoon {
			continue
		}
		if best == nil || rank(press) > rank(best) {
			best = press
		}
	}
	return best
}

func (c *contest) keptOpen() bool {
	return slices.ContainsFunc(c.presses, func(press *Press) bool { return press.stopKeeping != nil })
}

// award makes a press the winner, with the element as the pointer's captor, and reports whether that worked.
func (c *contest) award(winner *Press, captor *elements.Element) bool {
	e, p := c.engine, c.pointer
	if c.decided || winner.ended || For(captor) != e || !e.live(captor) || captor.Contains(c.target) && !Inside(captor, c.target) {
		return false
	}
	c.decided = true
	reason := ""
	if e.tree.Router().Observed() {
		reason = fmt.Sprintf("%s at %s won", winner.name, captor.Name())
	}
	for i := 0; i < len(c.presses); i++ {
		if loser := c.presses[i]; loser != winner && (!loser.late || !c.released) {
			c.drop(loser, loser.whyOutbid(winner, reason))
			i = -1
		}
	}
	if !c.released && !c.capture(winner, captor) {
		c.drop(winner, "its element could not capture the pointer")
	}
	if winner.ended {
		return false
	}
	c.note(winner, "won", "")
	winner.won, winner.element = true, captor
	winner.letClose()
	if c.released {
		winner.end()
	} else {
		p.claimed, winner.Target = true, captor
	}
	winner.entrant.Won(winner)
	return true
}

func (c *contest) capture(winner *Press, captor *elements.Element) bool {
	e, p := c.engine, c.pointer
	for _, other := range slices.Clone(p.contests) {
		if other != c {
			other.cancel("the press of another button was won")
		}
	}
	if _, isControl := winner.entrant.(claimant); !isControl && p.explicit && p.captor == captor {
		e.setCaptor(p, nil, false) // a control must learn that the gesture has won
	}
	if winner.ended || !Capture(captor, p.id) {
		return false
	}
	p.captureButton, p.unawaited = c.button, c.earlier
	return true
}

// drop takes an entrant out. It loses, or if it has won, its gesture is cancelled.
func (c *contest) drop(press *Press, reason string) {
	if press.ended {
		return
	}
	press.update()
	if press.end(); press.won {
		press.entrant.Follow(press, Canceled)
		return
	}
	c.note(press, "lost: ", reason)
	press.entrant.Lost(press)
}

// dropAll searches afresh for each press, since one entrant may take out another.
func (c *contest) dropAll(reason string, match func(*Press) bool) {
	for i := slices.IndexFunc(c.presses, match); i >= 0; i = slices.IndexFunc(c.presses, match) {
		c.drop(c.presses[i], reason)
	}
}

// cancel ends the contest with no winner, or cancels its winner's gesture.
func (c *contest) cancel(reason string) {
	c.decided = true
	c.dropAll(reason, func(*Press) bool { return true })
}

// abandon cancels a contest whose release will not come, or has come.
func (c *contest) abandon(reason string) {
	remove(&c.pointer.contests, c)
	c.cancel(reason)
	remove(&c.engine.contests, c)
}

// revoke takes out the entrants whose elements can no longer take input.
func (c *contest) revoke() {
	e := c.engine
	if c.target != nil && !e.keeps(c.target) {
		c.target = nil
	}
	c.dropAll("its element can no longer take input", func(press *Press) bool { return !e.keeps(press.element) })
	for _, press := range c.presses {
		if !e.keeps(press.Target) { // a list may recycle the row under a finger
			press.Target = press.element
		}
	}
	if c.released {
		c.decide()
	}
}

// contestNote is never raised. It marks the notes of contests for observers.
var contestNote = elements.NewEvent[elements.Args]("Contest", routing.Direct)

// note tells observers how an entrant fared, as "touch 1: pan won" or "touch 1: tap lost: why".
func (c *contest) note(press *Press, verdict, reason string) {
	if c.engine.tree.Router().Observed() {
		c.engine.note(contestNote, press.element, fmt.Sprintf("%v %d: %s %s%s", press.Pointer.Device, press.Pointer.ID, press.name, verdict, reason))
	}
}

// abandonContests abandons those of some of a pointer's buttons.
func (p *pointer) abandonContests(buttons Buttons, reason string) {
	for _, c := range slices.Clone(p.contests) {
		if buttons.Has(c.button) {
			c.abandon(reason)
		}
	}
}

// contestOf returns the contest of a button that is down, or nil.
func (p *pointer) contestOf(button Button) *contest {
	for _, c := range p.contests {
		if c.button == button {
			return c
		}
	}
	return nil
}

// latestContest returns that of the last button to go down and stay down, or nil.
func (p *pointer) latestContest() *contest {
	if n := len(p.contests); n > 0 {
		return p.contests[n-1]
	}
	return nil
}
