package elements

import "math"

// Bounds returns the element's rectangle, relative to its parent.
func (e *Element) Bounds() Rect {
	e.check()
	return e.bounds
}

// SetBounds moves or resizes the element. Its children move with it. Setting
// the bounds that it already has costs only the comparison.
func (e *Element) SetBounds(bounds Rect) {
	if e.Bounds() != bounds {
		e.reshape(func() { e.bounds = bounds })
	}
}

// Z returns the element's height among its siblings.
func (e *Element) Z() int {
	e.check()
	return int(e.z)
}

// SetZ sets the element's height among its siblings, clamped to 32 bits. It is 0 at first.
func (e *Element) SetZ(z int) {
	if z = min(max(z, math.MinInt32), math.MaxInt32); e.Z() != z {
		e.z = int32(z)
		e.revise()
	}
}

// Clip reports whether descendants can be hit only where the element itself can.
func (e *Element) Clip() bool { return e.has(clips) }

// SetClip sets whether descendants can be hit only where the element itself can.
func (e *Element) SetClip(clip bool) {
	if e.Clip() != clip {
		e.reshape(func() { e.set(clips, clip) })
	}
}

// Transform returns the element's transform.
func (e *Element) Transform() Transform {
	if e.has(transformed) {
		return e.extra.transform
	}
	return Identity()
}

// SetTransform transforms the element and its subtree about its top left
// corner. If t has no inverse, they cannot be hit.
func (e *Element) SetTransform(t Transform) {
	if e.Transform() == t {
		return
	}
	e.reshape(func() {
		if e.set(transformed, t != Identity()); e.is(transformed) {
			e.extras().transform, e.extras().inverse = t, t.invert()
		}
	})
}

// SetHitShape narrows the element to the points of its bounds for which inside
// is true; nil restores the rectangle. inside gets the element's own
// coordinates, and must give the same answers until the shape is set again.
func (e *Element) SetHitShape(inside func(Point) bool) {
	if e.check(); inside != nil || e.extra != nil && e.extra.shape != nil {
		e.extras().shape = inside
		e.revise()
	}
}

// ScrollOffset returns how far the element's children are scrolled.
func (e *Element) ScrollOffset() Point {
	e.check()
	return e.scroll()
}

// SetScrollOffset moves the element's children left and up by offset.
func (e *Element) SetScrollOffset(offset Point) {
	if e.ScrollOffset() != offset {
		e.reshape(func() { e.extras().scroll = offset })
	}
}

// FromWindow converts a point of the window to the element's own coordinates,
// whose origin is its top left corner.
func (e *Element) FromWindow(p Point) Point {
	if parent := e.Parent(); parent != nil {
		p = parent.FromWindow(p).Add(parent.scroll())
	}
	return e.fromParent(p)
}

// ToWindow is the inverse of [Element.FromWindow].
func (e *Element) ToWindow(p Point) Point {
	p = e.toParent(p)
	for e = e.Parent(); e != nil; e = e.node.Parent() {
		p = e.toParent(p.Sub(e.scroll()))
	}
	return p
}

// WindowBounds returns the smallest rectangle of the window that holds the element's bounds.
func (e *Element) WindowBounds() Rect {
	bounds := e.Bounds()
	low, high := image(Point{}, Point{bounds.Width, bounds.Height}, e.ToWindow)
	return Rect{low.X, low.Y, high.X - low.X, high.Y - low.Y}
}

// Covers reports whether a point of the window is in the element's bounds and
// hit shape, whatever lies over it.
func (e *Element) Covers(p Point) bool { return e.covers(e.FromWindow(p)) }

func (e *Element) covers(local Point) bool {
	return local.X >= 0 && local.X < e.bounds.Width && local.Y >= 0 && local.Y < e.bounds.Height &&
		(e.extra == nil || e.extra.shape == nil || e.extra.shape(local))
}

func (e *Element) scroll() Point {
	if e.extra == nil {
		return Point{}
	}
	return e.extra.scroll
}

func (e *Element) fromParent(p Point) Point {
	p = Point{p.X - e.bounds.X, p.Y - e.bounds.Y}
	if e.is(transformed) {
		return e.extra.inverse.Apply(p)
	}
	return p
}

func (e *Element) toParent(p Point) Point {
	if e.is(transformed) {
		p = e.extra.transform.Apply(p)
	}
	return p.Add(e.bounds.Origin())
}

// image returns the corners of the smallest rectangle around a mapped rectangle.
func image(low, high Point, to func(Point) Point) (Point, Point) {
	a, b, c, d := to(low), to(high), to(Point{low.X, high.Y}), to(Point{high.X, low.Y})
	return lowest(lowest(a, b), lowest(c, d)), highest(highest(a, b), highest(c, d))
}

// extent bounds where the element or its subtree can be hit, in its siblings' coordinates.
func (e *Element) extent() box {
	low, high := Point{}, Point{e.bounds.Width, e.bounds.Height}
	solid := high.X > 0 && high.Y > 0
	if !e.is(clips) && !e.reach.empty() {
		from, to := e.reach.corners()
		from, to = from.Sub(e.scroll()), to.Sub(e.scroll())
		if solid {
			from, to = lowest(low, from), highest(high, to)
		}
		low, high = from, to
	} else if !solid {
		return emptyBox()
	}
	if e.is(transformed) {
		return boxAround(image(low, high, e.toParent))
	}
	return boxAround(e.toParent(low), e.toParent(high))
}

// reshape makes a change that can alter the element's extent.
func (e *Element) reshape(change func()) {
	e.displace()
	change()
	e.place()
	e.revise()
}

func (e *Element) revise() {
	if t := e.Tree(); t != nil {
		t.revision++
	}
}

// displace takes the element out of its parent's index.
func (e *Element) displace() {
	if c := e.node.Parent().crowd(); c != nil {
		c.leave(e)
	}
}

// place enters the element in its parent's index, and widens the reach of as
// many ancestors as it now sticks out of.
func (e *Element) place() {
	for parent := e.node.Parent(); parent != nil && parent.is(measured); e, parent = parent, parent.node.Parent() {
		e.measure()
		extent := e.extent()
		if c := parent.crowd(); c != nil {
			c.enter(e, extent)
		}
		wider := parent.reach.union(extent)
		if wider == parent.reach {
			return
		}
		parent.displace()
		parent.reach = wider
	}
}

// measure works out the reach of a subtree. It waits for the first hit test,
// so that building a tree never has to climb it.
func (e *Element) measure() {
	if e.is(measured) {
		return
	}
	e.set(measured, true)
	for child := e.first; child != nil; child = child.next {
		child.measure()
		e.reach = e.reach.union(child.extent())
	}
}
