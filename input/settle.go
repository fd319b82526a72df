package input

import (
	"slices"

	"github.com/eddy/eddy/elements"
)

// This file is the one place where input state follows changes to the tree.

type watch struct {
	element *elements.Element
	lost    func()
}

// Watch calls lost once, as soon as the element is detached, hidden or
// disabled. It is for state that neither focus nor capture stands for.
func (e *Engine) Watch(element *elements.Element, lost func()) (stop func()) {
	e.check()
	if element.Tree(); lost == nil {
		panic("input: the function given to Watch is nil")
	}
	w := &watch{element, lost}
	e.watches = append(e.watches, w)
	return func() {
		e.check()
		remove(&e.watches, w)
	}
}

// revoke takes from elements that are no longer interactive all that they held.
// It runs inside the call that changed the tree, and its handlers may reenter it.
func (e *Engine) revoke() {
	e.revokeFocus()
	for i, last := range e.lastTaps {
		if last.target != nil && !last.target.Interactive() {
			e.lastTaps[i] = tap{}
		}
	}
	for _, p := range slices.Clone(e.pointers) {
		p.endPresses(Canceled, func(press *Press) bool { return !press.Target.Interactive() })
		if p.captor != nil && !p.captor.Interactive() {
			e.setCaptor(p, nil, false)
		}
	}
	for _, w := range slices.Clone(e.watches) {
		if w.element != nil && !w.element.Interactive() && remove(&e.watches, w) {
			w.element = nil // whoever keeps stop must not keep the element
			w.lost()
		}
	}
}

// settleRounds bounds the work for a tree whose enter and exit handlers keep
// moving elements under the pointer and away again.
const settleRounds = 8

// Settle brings hover up to date with the tree. The window calls it after each piece of work.
func (d Driver) Settle() {
	if e := d.engine; e.unsettled || e.dispatching || e.settled != e.tree.Revision() {
		e.settle()
	}
}

// Unsettled reports whether Settle may have events to raise.
func (d Driver) Unsettled() bool {
	e := d.engine
	return len(e.pointers)+len(e.visits) > 0 && (e.unsettled || e.settled != e.tree.Revision())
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
			e.unsettled, e.settled = false, e.tree.Revision()
			break
		}
		for _, p := range e.pointers {
			if p.stale || p.revision != e.tree.Revision() {
				e.hover(p)
			}
		}
		for _, v := range slices.Clone(e.visits) {
			v.aim()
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
	for _, p := range slices.Clone(e.pointers) {
		p.endPresses(Canceled, func(press *Press) bool { return !p.buttons.Has(press.Button) })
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
