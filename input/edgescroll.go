package input

import "github.com/eddy/eddy/elements"

var edgeScrollKey = elements.NewKey(0.0)

// SetEdgeScroll has a drag scroll a viewer while it is within margin pixels of the viewer's edge,
// and faster the nearer it is: see [Settings.EdgeScrollSpeed]. A margin of 0, as at first, turns that off.
//
// Whenever such a viewer scrolls under a drag, by the wheel too, the target gets [DragOver]
// again, so that it can show the new place where a drop would go.
func SetEdgeScroll(viewer *elements.Element, margin float64) { edgeScrollKey.Set(viewer, margin) }

// EdgeScroll returns what [SetEdgeScroll] set.
func EdgeScroll(viewer *elements.Element) float64 { return edgeScrollKey.Get(viewer) }

// follow brings the visit up to date with a tree that has changed under it.
func (v *visit) follow() {
	if v.aim(); v.over != nil && v.engine.live(v.over) {
		if scrolled := scrolledAt(v.hit()); scrolled != v.scrolled {
			v.scrolled = scrolled
			raise(DragOver, v.over, v.args())
		}
	}
}

// scrolledAt adds up the offsets of the viewers around an element that scroll at their edges.
func scrolledAt(el *elements.Element) (sum elements.Point) {
	for ; el != nil; el = el.Parent() {
		if edgeScrollKey.Get(el) > 0 {
			sum = sum.Add(el.ScrollOffset())
		}
	}
	return sum
}

// watchEdges runs frames for as long as the drag is where it would scroll a viewer.
func (v *visit) watchEdges(hit *elements.Element) {
	switch viewer, _ := v.edgeStep(hit); {
	case viewer == nil && v.stopScrolling != nil:
		v.stopScrolling()
		v.stopScrolling = nil
	case viewer != nil && v.stopScrolling == nil:
		v.stopScrolling = v.engine.window.After(frameTime, func() {
			v.stopScrolling = nil
			if viewer, offset := v.edgeStep(v.hit()); viewer != nil && scrollerKey.Get(viewer).ScrollTo(offset) {
				v.watchEdges(v.hit())
			}
		})
	}
}

// edgeStep returns the innermost viewer that the drag would scroll, or nil, and its offset after one frame.
func (v *visit) edgeStep(hit *elements.Element) (viewer *elements.Element, offset elements.Point) {
	viewer = nearestInLayer(hit, func(el *elements.Element) bool {
		margin, scroller := edgeScrollKey.Get(el), scrollerKey.Get(el)
		if !(margin > 0) || scroller == nil || v.ended {
			return false
		}
		at, size, from, limit := el.FromWindow(v.args().Position), el.Bounds(), el.ScrollOffset(), scroller.ScrollRange()
		step := func(at, size, from, limit float64) float64 {
			depth := func(distance float64) float64 { return min(max(1-distance/margin, 0), 1) }
			return min(max(from+(depth(size-at)-depth(at))*v.engine.settings.EdgeScrollSpeed*frameTime.Seconds(), 0), limit)
		}
		offset = elements.Point{X: step(at.X, size.Width, from.X, limit.X), Y: step(at.Y, size.Height, from.Y, limit.Y)}
		return offset != from
	})
	return viewer, offset
}
