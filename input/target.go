package input

import "github.com/eddy/eddy/elements"

// Named returns the element that a pointer's latest input named as its [Raw.Target], or nil.
func (e *Engine) Named(id Pointer) *elements.Element {
	e.check()
	if p := e.find(id); p != nil {
		return e.named(p)
	}
	return nil
}

func (e *Engine) named(p *pointer) *elements.Element {
	if e.shows(p.last.Target) {
		return p.last.Target
	}
	return nil
}

// Over reports whether a pointer is on the control, which is what a button asks
// of a release. Parts that stick out count; parts that are clipped away, and
// popups that the control owns, do not. A [Raw.Target] decides in place of the position.
func Over(control *elements.Element, id Pointer) bool {
	e := For(control)
	if e == nil {
		return false
	}
	p := e.find(id)
	return p != nil && e.over(p, control)
}

func (e *Engine) over(p *pointer, control *elements.Element) bool {
	if named := e.named(p); named != nil {
		return Inside(control, named)
	}
	at := p.last.Position
	hides := func(el *elements.Element) bool { return (el == control || el.Clip()) && !el.Covers(at) }
	return nearestInLayer(control, hides) == nil || Inside(control, e.tree.HitTest(at))
}

// shows reports whether an element, which may be nil or another window's, is visible in this one.
func (e *Engine) shows(element *elements.Element) bool {
	return element != nil && element.Tree() == e.tree && element.Attached() && element.Visible()
}

// hit returns the topmost element under a pointer, or nil.
func (e *Engine) hit(p *pointer) *elements.Element { return e.hitOf(e.named(p), p.last.Position) }

func (e *Engine) hitOf(named *elements.Element, at elements.Point) *elements.Element {
	if named == nil {
		return e.shield(e.tree.HitTest(at))
	}
	if barrier := e.tree.Barrier(); barrier != nil && named.Behind(barrier) {
		return barrier
	}
	return e.shield(named)
}

// shield returns the top modal popup in place of a hit whose input would go
// behind it: the popup is invisible to hit tests, or the hit is a disabled overlay.
func (e *Engine) shield(hit *elements.Element) *elements.Element {
	if e.modal != nil && e.modal.covers(e.receiver(hit)) {
		return e.modal.Element
	}
	return hit
}

// under returns the element that a pointer's input goes to, unless it is captured.
func (e *Engine) under(p *pointer) *elements.Element { return e.receiver(e.hit(p)) }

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
