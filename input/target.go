package input

import (
	"slices"

	"github.com/eddy/eddy/elements"
)

// Named returns the element that a pointer's latest input named as its
// [Raw.Target], or nil. A control asks it before it tests a position itself.
func (e *Engine) Named(id Pointer) *elements.Element {
	e.check()
	if p := e.find(id); p != nil && e.shows(p.last.Target) {
		return p.last.Target
	}
	return nil
}

// shows reports whether an element, which may be nil or another window's, is visible in this one.
func (e *Engine) shows(element *elements.Element) bool {
	return element != nil && element.Tree() == e.tree && element.Attached() && element.Visible()
}

// hit returns the topmost element under a pointer, or nil.
func (e *Engine) hit(p *pointer) *elements.Element {
	named := p.last.Target
	if !e.shows(named) {
		return e.tree.HitTest(p.last.Position)
	}
	barrier := e.tree.Barrier()
	if barrier == nil {
		return named
	}
	overlays := e.tree.Overlays()
	overlay := nearest(named, func(el *elements.Element) bool { return el.Layer() != elements.Inline })
	if slices.Index(overlays, overlay) < slices.Index(overlays, barrier) {
		return barrier
	}
	return named
}

// under returns the element that a pointer's input goes to, unless it is captured.
func (e *Engine) under(p *pointer) *elements.Element { return e.receiver(e.hit(p)) }

// pick returns the element that input at a point goes to.
func (e *Engine) pick(at elements.Point) *elements.Element { return e.receiver(e.tree.HitTest(at)) }

// receiver returns the nearest enabled element at or above a hit, or else the root.
func (e *Engine) receiver(hit *elements.Element) *elements.Element {
	if hit == nil {
		return e.tree.Root()
	}
	for !hit.Enabled() && hit.Parent() != nil {
		hit = hit.Parent()
	}
	return hit
}
