package input

import (
	"slices"

	"github.com/eddy/eddy/elements"
)

// Hovered reports whether a pointer has entered the element and not yet exited it.
func Hovered(element *elements.Element) bool {
	e := For(element)
	return e != nil && slices.ContainsFunc(e.pointers, func(p *pointer) bool { return slices.Contains(p.hovered, element) })
}

// hover raises the exits and enters that a pointer owes. It is never reentered:
// what its handlers change is seen by the next call.
func (e *Engine) hover(p *pointer) {
	var hit *elements.Element
	if p.inside {
		hit = e.under(p)
	}
	onBackdrop := e.top != nil && p.inside && e.backdrop(p) != nil
	sameTree := !p.stale && p.revision == e.tree.Revision() && onBackdrop == p.onBackdrop
	if sameTree && hit == p.hit {
		return
	}
	was := p.hit
	e.unsettled = e.unsettled || CursorChanged.Heard(e.tree.Root())
	p.hit, p.onBackdrop, p.revision, p.stale = hit, onBackdrop, e.tree.Revision(), false

	// A move between siblings is the usual one, and needs no look at their ancestors.
	if sameTree && p.captor == nil && hit != nil && was != nil && hit.Parent() == was.Parent() {
		last := len(p.hovered) - 1
		p.hovered = p.hovered[:last]
		e.raiseDerived(PointerExited, p, was)
		e.enterElement(p, hit)
		return
	}

	wanted := p.wantedHover()
	shared := 0
	for shared < min(len(wanted), len(p.hovered)) && wanted[shared] == p.hovered[shared] {
		shared++
	}
	// On an unchanged tree, two chains that have parted never meet again.
	parted := sameTree && p.captor == nil
	for i := len(p.hovered) - 1; i >= shared; i-- {
		if parted || !slices.Contains(wanted[shared:], p.hovered[i]) {
			e.exit(p, i)
		}
	}
	stayed := len(p.hovered)
	for _, element := range slices.Backward(wanted[shared:]) {
		if !slices.Contains(p.hovered[shared:stayed], element) {
			e.enterElement(p, element)
		}
	}
	if len(p.hovered) < len(wanted) {
		wanted = slices.DeleteFunc(wanted, func(element *elements.Element) bool { return !slices.Contains(p.hovered, element) })
	}
	copy(p.hovered, wanted)
	clear(wanted)
}

// enterElement passes over an element that a handler has taken away since the hit test.
func (e *Engine) enterElement(p *pointer, element *elements.Element) {
	if p.revision == e.tree.Revision() || element == e.tree.Root() || e.shows(element) && element.Enabled() {
		p.hovered = append(p.hovered, element)
		e.raiseDerived(PointerEntered, p, element)
	}
}

// wantedHover returns what the pointer should be over, outermost first.
func (p *pointer) wantedHover() []*elements.Element {
	wanted := p.wanted[:0]
	for element := p.hit; element != nil; element = element.Parent() {
		if !p.onBackdrop || element == p.hit || element.Parent() == nil { // a backdrop is not inside the popup's owner
			wanted = append(wanted, element)
		}
	}
	slices.Reverse(wanted)
	if p.captor != nil {
		// Only the captor and its ancestors follow the pointer. The rest stay as they were.
		first := slices.IndexFunc(wanted, func(element *elements.Element) bool { return !element.Contains(p.captor) })
		if first >= 0 {
			clear(wanted[first:])
			wanted = wanted[:first]
		}
		for _, element := range p.hovered {
			if element.Interactive() && !element.Contains(p.captor) {
				wanted = append(wanted, element)
			}
		}
	}
	p.wanted = wanted
	return wanted
}

func (e *Engine) exit(p *pointer, i int) {
	element := p.hovered[i]
	p.hovered = slices.Delete(p.hovered, i, i+1)
	e.raiseDerived(PointerExited, p, element)
}

// exitLost exits the elements that can no longer be hovered, and enters none.
func (e *Engine) exitLost(p *pointer) {
	p.hit, p.stale = nil, true
	for i := len(p.hovered) - 1; i > 0; i-- {
		if !p.hovered[i].Interactive() {
			e.exit(p, i)
			i = len(p.hovered) // its handlers may have detached one that was passed
		}
	}
}
