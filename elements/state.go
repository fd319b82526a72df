package elements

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
		for _, fn := range t.onChange {
			fn()
		}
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
		t.overlays.update(e)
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
