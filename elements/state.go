package elements

import "slices"

// Attached reports whether the element is its window's root or lies under it.
func (e *Element) Attached() bool { return e.has(attached) }

// Visible reports whether the element and all its ancestors are visible.
func (e *Element) Visible() bool { return !e.has(inHidden) }

// Enabled reports whether the element and all its ancestors are enabled.
func (e *Element) Enabled() bool { return !e.has(inDisabled) }

// HitTestVisible reports whether the element and all its ancestors take part in hit testing.
func (e *Element) HitTestVisible() bool { return !e.has(inHitTestInvisible) }

// Interactive reports whether the element is attached, visible and enabled,
// which is what holding focus, capture or a gesture needs.
func (e *Element) Interactive() bool {
	e.check()
	return e.flags&(attached|inHidden|inDisabled) == attached
}

// SetVisible shows or hides the element and its subtree.
func (e *Element) SetVisible(visible bool) { e.setState(hidden, !visible) }

// SetEnabled enables or disables the element and its subtree.
func (e *Element) SetEnabled(enabled bool) { e.setState(disabled, !enabled) }

// SetAvailable is a second switch beside [Element.SetEnabled], for a control
// that disables itself: the element is enabled only while both are on.
func (e *Element) SetAvailable(available bool) { e.setState(unavailable, !available) }

// SetHitTestVisible sets whether hit tests find the element and its subtree.
func (e *Element) SetHitTestVisible(visible bool) { e.setState(hitTestInvisible, !visible) }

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
	e.check()
	e.set(overlay, layer != Inline)
	e.set(barrier, layer == Barrier)
	e.stateChanged()
}

// Overlays returns the overlays and barriers that are attached and visible,
// bottom first, which is the order to draw them in.
func (t *Tree) Overlays() []*Element {
	t.router.CheckAccess()
	return slices.Clone(t.overlays)
}

// Barrier returns the topmost [Barrier] that is attached and visible, or nil.
func (t *Tree) Barrier() *Element {
	t.router.CheckAccess()
	for _, e := range slices.Backward(t.overlays) {
		if e.is(barrier) {
			return e
		}
	}
	return nil
}

// Behind reports whether the element is in a lower layer than an overlay that
// is shown: in the tree itself, or in an overlay that appeared earlier.
func (e *Element) Behind(shown *Element) bool {
	for e.check(); e != nil && !e.is(overlay); {
		e = e.node.Parent()
	}
	if e == nil || e == shown {
		return e == nil
	}
	overlays := shown.Tree().overlays
	return slices.Index(overlays, e) < slices.Index(overlays, shown)
}

func (e *Element) has(f flags) bool {
	e.check()
	return e.is(f)
}

func (e *Element) setState(f flags, on bool) {
	if e.has(f) != on {
		e.set(f, on)
		e.stateChanged()
	}
}

func (e *Element) stateChanged() {
	e.inherit()
	if t := e.Tree(); t != nil {
		t.revision++
		t.onChange()
		e.announce()
	}
}

// inherit derives the element's flags from its parent's, and goes down for as
// long as that changes something.
func (e *Element) inherit() {
	const derived = attached | inHidden | inDisabled | inHitTestInvisible
	before := e.flags
	e.flags &^= derived
	if parent := e.node.Parent(); parent != nil {
		e.flags |= parent.flags & derived
	} else if e.isRoot() {
		e.flags |= attached
	}
	e.node.SetAttached(e.is(attached))
	e.set(inHidden, e.is(hidden|inHidden))
	e.set(inDisabled, e.is(disabled|unavailable|inDisabled))
	e.set(inHitTestInvisible, e.is(hitTestInvisible|inHitTestInvisible))

	if t := e.Tree(); t != nil {
		shown := e.flags&(overlay|attached|inHidden) == overlay|attached
		if i := slices.Index(t.overlays, e); i < 0 && shown {
			t.overlays = append(t.overlays, e)
		} else if i >= 0 && !shown {
			t.overlays = slices.Delete(t.overlays, i, i+1)
		}
		if t.witness != nil && (e.flags^before)&(attached|inHidden|inDisabled) != 0 {
			t.witness.Changed(e, before&attached != 0)
		}
	}
	if e.flags != before {
		for child := e.first; child != nil; child = child.next {
			child.inherit()
		}
	}
}
