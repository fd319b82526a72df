package input

import (
	"math"

	"github.com/eddy/eddy/elements"
)

// Scroller is how the engine scrolls an element's children, for the page keys
// and to bring focus into view. Its methods are called on the window.
type Scroller interface {
	// ScrollRange returns the largest offset on each axis. The smallest is 0.
	ScrollRange() elements.Point
	// ScrollTo goes as near to an offset as the range allows, and reports whether it moved.
	ScrollTo(offset elements.Point) bool
}

var scrollerKey = elements.NewKey[Scroller](nil)

// SetScroller makes the element a scroll viewer to the engine; nil undoes that.
// The element's bounds are what it shows, and its ScrollOffset is where it is.
func SetScroller(element *elements.Element, scroller Scroller) { scrollerKey.Set(element, scroller) }

// BringIntoView scrolls each viewer around the element, innermost first, by the
// least amount that shows the element. It looks no further than the popup that
// the element is in, and reports whether anything moved.
func BringIntoView(element *elements.Element) (moved bool) {
	wanted := element.WindowBounds()
	for viewer := parentInLayer(element); viewer != nil; viewer = parentInLayer(viewer) {
		scroller := scrollerKey.Get(viewer)
		if scroller == nil {
			continue
		}
		local, size := boundsIn(viewer, wanted), viewer.Bounds()
		by := elements.Point{X: leastScroll(local.X, local.Width, size.Width), Y: leastScroll(local.Y, local.Height, size.Height)}
		before := contentOrigin(viewer)
		moved = by != (elements.Point{}) && scroller.ScrollTo(viewer.ScrollOffset().Add(by)) || moved
		wanted = shifted(wanted, contentOrigin(viewer).Sub(before))
		if shown, ok := overlap(wanted, viewer.WindowBounds()); ok {
			wanted = shown
		}
	}
	return moved
}

// leastScroll returns how far a view must move on one axis to show a span, or to be filled by one that is longer.
func leastScroll(start, length, view float64) float64 {
	beyond := start + length - view
	return min(max(0, min(start, beyond)), max(start, beyond))
}

// boundsIn returns the smallest rectangle in the element's own coordinates that holds one of the window.
func boundsIn(element *elements.Element, r elements.Rect) elements.Rect {
	low, high := elements.Point{X: math.Inf(1), Y: math.Inf(1)}, elements.Point{X: math.Inf(-1), Y: math.Inf(-1)}
	for _, corner := range [...]elements.Point{{}, {X: r.Width}, {Y: r.Height}, {X: r.Width, Y: r.Height}} {
		p := element.FromWindow(r.Origin().Add(corner))
		low.X, low.Y, high.X, high.Y = min(low.X, p.X), min(low.Y, p.Y), max(high.X, p.X), max(high.Y, p.Y)
	}
	return elements.Rect{X: low.X, Y: low.Y, Width: high.X - low.X, Height: high.Y - low.Y}
}

// scrollableArea returns all that a viewer can be made to show, in its own coordinates.
func scrollableArea(viewer *elements.Element, scroller Scroller) elements.Rect {
	size, limit, offset := viewer.Bounds(), scroller.ScrollRange(), viewer.ScrollOffset()
	return elements.Rect{X: -offset.X, Y: -offset.Y, Width: size.Width + limit.X, Height: size.Height + limit.Y}
}

// scrollByPageKey scrolls the nearest viewer around focus whose content does not fit, and reports whether it moved.
func (e *Engine) scrollByPageKey(key Key) bool {
	from := e.keyTarget()
	if e.focused == nil && from.Contains(e.kept.parent) && e.kept.parent.Interactive() {
		from = e.kept.parent
	}
	viewer := nearestInLayer(from, func(el *elements.Element) bool {
		scroller := scrollerKey.Get(el)
		return scroller != nil && scroller.ScrollRange() != elements.Point{}
	})
	if viewer == nil {
		return false
	}
	scroller := scrollerKey.Get(viewer)
	offset, limit := viewer.ScrollOffset(), scroller.ScrollRange()
	along, page, end := &offset.Y, viewer.Bounds().Height, limit.Y
	if limit.Y == 0 {
		along, page, end = &offset.X, viewer.Bounds().Width, limit.X
	}
	switch key {
	case KeyPageUp:
		*along -= page
	case KeyPageDown:
		*along += page
	case KeyHome:
		*along = 0
	default:
		*along = end
	}
	return scroller.ScrollTo(offset)
}

// scrollByArrow scrolls a viewer that has focus itself by one line, and reports whether it moved.
func (e *Engine) scrollByArrow(direction Direction) bool {
	if e.focused == nil || scrollerKey.Get(e.focused) == nil {
		return false
	}
	line := [...]elements.Point{FocusLeft: {X: -1}, FocusRight: {X: 1}, FocusUp: {Y: -1}, FocusDown: {Y: 1}}[direction]
	return scrollerKey.Get(e.focused).ScrollTo(e.focused.ScrollOffset().Add(line.Mul(e.settings.LineDistance)))
}
