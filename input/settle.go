package input

import (
	"slices"

	"github.com/eddy/eddy/elements"
)

// This file is the one place where input state follows changes to the tree.

// revoke takes from elements that can no longer take input all that they held.
// It runs inside the call that changed the tree, and its handlers may reenter it.
func (e *Engine) revoke() {
	if e.flickered {
		e.findTops()
	}
	e.revokeFocus()
	e.revokeComposition()
	for i, last := range e.lastTaps {
		if last.target != nil && !e.keeps(last.target) {
			e.lastTaps[i] = tap{}
		}
	}
	for _, c := range slices.Clone(e.contests) {
		c.revoke()
	}
	for _, p := range slices.Clone(e.pointers) {
		if p.captor != nil && !e.keeps(p.captor) {
			e.setCaptor(p, nil, false)
		}
		if !e.shows(p.target) {
			p.target = nil
		}
		if !e.shows(p.last.Target) {
			p.last.Target = nil
		}
	}
	for _, m := range slices.Clone(e.manipulations) {
		if !e.keeps(m.element) {
			m.complete()
		}
	}
	e.stopCoasts(func(element *elements.Element) bool { return !e.keeps(element) })
	for _, v := range e.visits {
		if !e.shows(v.named) {
			v.named = nil
		}
	}
	e.fireWatches()
}

// settleRounds bounds the work for a tree whose enter and exit handlers keep
// moving elements under the pointer and away again.
const settleRounds = 8

// Settle brings hover and commands up to date with the tree. The window calls it after each piece of work.
func (d Driver) Settle() {
	if e := d.engine; e.unsettled || e.dispatching || e.settled != e.tree.Revision() {
		e.settle()
	}
}

// Unsettled reports whether Settle may have events to raise.
func (d Driver) Unsettled() bool {
	e := d.engine
	return e.commandsStale || len(e.pointers)+len(e.visits) > 0 && (e.unsettled || e.settled != e.tree.Revision())
}

func (e *Engine) settle() {
	if e.dispatching {
		e.repair()
	}
	e.dispatching = true
	for round := 0; e.unsettled || e.settled != e.tree.Revision(); round++ {
		e.unsettled, e.settled = false, e.tree.Revision()
		if round == settleRounds {
			for _, p := range e.pointers {
				e.exitLost(p)
			}
			e.unsettled, e.commandsStale, e.settled = false, false, e.tree.Revision()
			break
		}
		e.announceCommands()
		for _, p := range e.pointers {
			if p.stale || p.revision != e.tree.Revision() {
				e.hover(p)
			}
		}
		for _, v := range slices.Clone(e.visits) {
			v.follow()
		}
	}
	e.announceCursor()
	e.dispatching = false
}

// repair finishes a dispatch that a panic or Goexit cut short.
func (e *Engine) repair() {
	// Cleared first: if a hit shape panics every time, each repair must not ask for another.
	e.merged, e.dispatching = e.merged[:0], false
	e.revoke()
	for _, c := range slices.Clone(e.contests) {
		if c.asking = false; c.released || !c.pointer.buttons.Has(c.button) {
			c.abandon("a fault cut its release short")
		}
	}
	for _, p := range slices.Clone(e.pointers) {
		if p.buttons == 0 {
			e.lift(p, false)
		}
		p.stale = true
	}
}

// remove deletes an item from a list, and reports whether it was there.
func remove[T comparable](list *[]T, item T) bool {
	i := slices.Index(*list, item)
	if i >= 0 {
		*list = slices.Delete(*list, i, i+1)
	}
	return i >= 0
}

// nearest returns the first element at or above from that passes the test, or nil.
func nearest(from *elements.Element, test func(*elements.Element) bool) *elements.Element {
	for from != nil && !test(from) {
		from = from.Parent()
	}
	return from
}
