package elements

// HitTest returns the topmost element at a point of the window, or nil.
func (t *Tree) HitTest(p Point) *Element {
	t.router.CheckAccess()
	t.root.measure()
	for s := t.overlays.top; s != nil; s = s.below {
		e := s.element
		if e.is(inHitTestInvisible) {
			continue
		}
		inParent := p
		if parent := e.node.Parent(); parent != nil {
			inParent = parent.FromWindow(p).Add(parent.scroll())
		}
		if hit := e.hit(inParent); hit != nil {
			return hit
		}
		if e.is(barrier) {
			return e
		}
	}
	return t.root.hitInline(p)
}

func (e *Element) hitInline(p Point) *Element {
	if e.is(hidden | hitTestInvisible | overlay) {
		return nil
	}
	return e.hit(p)
}

// hit takes a point in the coordinates of the element's bounds.
func (e *Element) hit(p Point) *Element {
	p = e.fromParent(p)
	if e.is(clips) && !e.covers(p) {
		return nil
	}
	if e.first != nil {
		if inner := p.Add(e.scroll()); e.reach.contains(inner) {
			if hit := e.hitChildren(inner); hit != nil {
				return hit
			}
		}
	}
	if e.covers(p) {
		return e
	}
	return nil
}

func (e *Element) hitChildren(p Point) *Element {
	if e.first.next == nil {
		return e.first.hitInline(p)
	}
	if c := e.crowd(); c != nil && c.index != nil {
		c.changes = 0
		return c.index.hit(p)
	}
	var best topmost
	count := 0
	for child := e.first.prev; ; child = child.prev {
		best.try(child, p)
		if count++; child == e.first {
			break
		}
	}
	if count > crowdFrom {
		if e.crowd() == nil {
			e.extras().crowd = new(crowd)
		}
		e.crowd().tried(e, count)
	}
	return best.hit
}

// topmost finds the hit among siblings that come in any order.
type topmost struct{ sibling, hit *Element }

func (t *topmost) try(sibling *Element, p Point) {
	if t.sibling == nil || sibling.above(t.sibling) {
		if hit := sibling.hitInline(p); hit != nil {
			t.sibling, t.hit = sibling, hit
		}
	}
}
