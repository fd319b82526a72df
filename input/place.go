package input

import "github.com/eddy/eddy/elements"

// place is where focus is or was, which is where Tab and the arrows go on from.
// It refers only to attached elements. The zero place is nowhere.
type place struct {
	// Once element has left, it is nil, and the place is the gap that follows
	// after among parent's children; or the gap before them all, if after is nil.
	element, parent, after *elements.Element
	tabIndex               int
	bounds                 elements.Rect // in the window, less contentOrigin(parent), so that it scrolls along
}

func placeOf(element *elements.Element) place {
	p := place{element: element, tabIndex: tabIndexKey.Get(element)}
	p.pin(element.Parent(), element.WindowBounds())
	return p
}

// origin returns the place of the focused element, or else the one that is kept.
func (e *Engine) origin() place {
	if e.focused != nil {
		return placeOf(e.focused)
	}
	return e.kept
}

// anchor returns the innermost element that the place is at or in, or nil.
func (p *place) anchor() *elements.Element {
	if p.element != nil {
		return p.element
	}
	return p.parent
}

func (p *place) pin(parent *elements.Element, inWindow elements.Rect) {
	p.parent, p.bounds = parent, shifted(inWindow, contentOrigin(parent).Mul(-1))
}

func (p *place) windowBounds() elements.Rect { return shifted(p.bounds, contentOrigin(p.parent)) }

// vacate keeps the place out of a subtree that is about to leave its parent.
func (p *place) vacate(leaving *elements.Element) {
	switch {
	case leaving.Contains(p.anchor()):
		p.pin(leaving.Parent(), p.windowBounds())
		p.element, p.after = nil, leaving.PreviousSibling()
	case leaving == p.after:
		p.after = leaving.PreviousSibling()
	}
}

func contentOrigin(parent *elements.Element) elements.Point {
	if parent == nil {
		return elements.Point{}
	}
	return parent.ToWindow(parent.ScrollOffset().Mul(-1))
}

func shifted(r elements.Rect, by elements.Point) elements.Rect {
	r.X, r.Y = r.X+by.X, r.Y+by.Y
	return r
}
