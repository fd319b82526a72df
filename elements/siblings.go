package elements

// FirstChild returns the element's first child, or nil.
func (e *Element) FirstChild() *Element {
	e.check()
	return e.first
}

// LastChild returns the element's last child, or nil.
func (e *Element) LastChild() *Element {
	if first := e.FirstChild(); first != nil {
		return first.prev
	}
	return nil
}

// NextSibling returns the child that follows the element under its parent, or nil.
func (e *Element) NextSibling() *Element {
	e.check()
	return e.next
}

// PreviousSibling returns the child that precedes the element under its parent, or nil.
func (e *Element) PreviousSibling() *Element {
	if parent := e.Parent(); parent == nil || parent.first == e {
		return nil
	}
	return e.prev
}

// orderGap leaves room between siblings, so that an insert seldom renumbers any.
const orderGap = 1 << 24

func (e *Element) link(child, before *Element) {
	child.node.SetParent(&e.node)
	child.next = before
	switch {
	case e.first == nil:
		e.first, child.prev, child.order = child, child, 0
	case before == nil:
		last := e.first.prev
		last.next, child.prev, e.first.prev = child, last, child
		child.order = last.order + orderGap
	case before == e.first:
		e.first, child.prev, before.prev = child, before.prev, child
		child.order = before.order - orderGap
	default:
		before.prev.next, child.prev, before.prev = child, before.prev, child
		child.renumber()
	}
	child.place()
}

// renumber gives e an order between its neighbours. It spreads out the shortest
// run that has room to spare, which takes amortized logarithmic time.
func (e *Element) renumber() {
	low := e.prev.order
	end, slots := e.next, int64(2)
	for end != nil && end.order-low < slots*slots {
		end, slots = end.next, slots+1
	}
	gap := int64(orderGap)
	if end != nil {
		gap = (end.order - low) / slots
	}
	for ; e != end; e = e.next {
		low += gap
		e.order = low
	}
}

func (e *Element) unlink() {
	parent := e.node.Parent()
	if parent == nil {
		return
	}
	if t := e.Tree(); t != nil && t.witness != nil {
		t.witness.Leaving(e)
	}
	e.displace()
	if e.next != nil {
		e.next.prev = e.prev
	} else {
		parent.first.prev = e.prev
	}
	if parent.first == e {
		parent.first = e.next
	} else {
		e.prev.next = e.next
	}
	e.prev, e.next = nil, nil
	e.node.SetParent(nil)
}

// above reports whether e is drawn over its sibling.
func (e *Element) above(sibling *Element) bool {
	if e.z != sibling.z {
		return e.z > sibling.z
	}
	return e.order > sibling.order
}
