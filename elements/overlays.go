package elements

import "slices"

// Layer says where an element is hit-tested.
type Layer uint8

// The layers. An overlay keeps its parent for position, state and routes, but
// no ancestor clips it. The overlay that appeared last is on top.
const (
	Inline  Layer = iota // with its siblings
	Overlay              // above the tree
	Barrier              // above the tree, and hit wherever its children are not
)

// Layer returns the element's layer.
func (e *Element) Layer() Layer {
	switch {
	case e.has(barrier):
		return Barrier
	case e.is(overlay):
		return Overlay
	}
	return Inline
}

// SetLayer moves the element to a layer.
func (e *Element) SetLayer(layer Layer) {
	if e.Layer() == layer {
		return
	}
	e.set(overlay, layer != Inline)
	e.set(barrier, layer == Barrier)
	e.stateChanged()
}

// Overlays returns the overlays and barriers that are attached and visible,
// bottom first, which is the order to draw them in.
func (t *Tree) Overlays() []*Element {
	t.router.CheckAccess()
	var list []*Element
	for s := t.overlays.top; s != nil; s = s.below {
		list = append(list, s.element)
	}
	slices.Reverse(list)
	return list
}

// Barrier returns the topmost [Barrier] that is attached and visible, or nil.
func (t *Tree) Barrier() *Element {
	t.router.CheckAccess()
	if s := t.overlays.barrier; s != nil {
		return s.element
	}
	return nil
}

// Behind reports whether the element is in a lower layer than an overlay that
// is shown: in the tree itself, or in an overlay that appeared earlier.
func (e *Element) Behind(shown *Element) bool {
	for e.check(); e != nil && !e.is(overlay); {
		e = e.node.Parent()
	}
	return e == nil || e.stacked().rank() < shown.stacked().rank()
}

// overlayStack holds the overlays that are attached and visible.
type overlayStack struct {
	top, barrier *stacked // the topmost of all, and of the barriers
	appeared     uint64
}

// stacked is an overlay's place in the stack.
type stacked struct {
	element      *Element
	above, below *stacked
	appeared     uint64
}

func (e *Element) stacked() *stacked {
	if e.extra == nil {
		return nil
	}
	return e.extra.stacked
}

// rank rises towards the top. It is 0 for nil.
func (s *stacked) rank() uint64 {
	if s == nil {
		return 0
	}
	return s.appeared
}

// update makes the stack agree with an element's flags.
func (o *overlayStack) update(e *Element) {
	s, shown := e.stacked(), e.flags&(overlay|attached|inHidden) == overlay|attached
	if s == nil {
		if !shown {
			return
		}
		s = o.push(e)
	}
	if shown && e.is(barrier) {
		if s.rank() > o.barrier.rank() {
			o.barrier = s
		}
	} else if s == o.barrier {
		for o.barrier = s.below; o.barrier != nil && !o.barrier.element.is(barrier); {
			o.barrier = o.barrier.below
		}
	}
	if !shown {
		o.remove(s)
	}
}

func (o *overlayStack) push(e *Element) *stacked {
	o.appeared++
	s := &stacked{element: e, below: o.top, appeared: o.appeared}
	if o.top != nil {
		o.top.above = s
	}
	o.top, e.extras().stacked = s, s
	return s
}

func (o *overlayStack) remove(s *stacked) {
	if s.below != nil {
		s.below.above = s.above
	}
	if s.above != nil {
		s.above.below = s.below
	} else {
		o.top = s.below
	}
	s.element.extra.stacked = nil
}
