package controls

import (
	"math"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// ScrollChanged bubbles from a scroll viewer whose offset has changed.
var ScrollChanged = elements.NewEvent[ScrollArgs]("ScrollChanged", routing.Bubble)

// ScrollArgs describe a change of a scroll viewer's offset.
type ScrollArgs struct {
	elements.Args
	Offset, Delta elements.Point
}

// ScrollViewer clips its children and scrolls them. It handles the wheel only
// if it moved, so the rest goes to an outer viewer; Shift turns the wheel
// sideways. It enters the contest for each touch, and pans if it wins: see
// [SetPanMode] and [SetCoasts]. It is an [input.Scroller], so keys scroll it too.
var ScrollViewer = elements.NewClass("ScrollViewer", nil,
	routing.Initializer(func(e *elements.Element) {
		e.SetClip(true)
		input.SetScroller(e, scroller{e})
	}),
	override(input.PointerWheelChanged, wheelTurned),
	always(input.PreviewPointerPressed, func(viewer *elements.Element, args *input.PointerArgs) { pannerOf(viewer).pressed(args) }),
)

var contentKey = elements.NewKey(elements.Point{})

type scroller struct{ viewer *elements.Element }

func (s scroller) ScrollRange() elements.Point         { return scrollRange(s.viewer) }
func (s scroller) ScrollTo(offset elements.Point) bool { return ScrollTo(s.viewer, offset) }

// SetContentSize sets the size of what a viewer scrolls over, and brings its
// offset back within that. Call it again after resizing the viewer.
func SetContentSize(viewer *elements.Element, width, height float64) {
	contentKey.Set(viewer, elements.Point{X: width, Y: height})
	ScrollTo(viewer, viewer.ScrollOffset())
}

// ScrollTo scrolls a viewer as near to offset as its content allows, and reports whether it moved.
func ScrollTo(viewer *elements.Element, offset elements.Point) bool {
	old, limit := viewer.ScrollOffset(), scrollRange(viewer)
	offset = elements.Point{X: min(max(offset.X, 0), limit.X), Y: min(max(offset.Y, 0), limit.Y)}
	if offset == old || math.IsNaN(offset.X+offset.Y) {
		return false
	}
	viewer.SetScrollOffset(offset)
	raise(ScrollChanged, viewer, &ScrollArgs{Offset: offset, Delta: offset.Sub(old)})
	return true
}

func scrollRange(viewer *elements.Element) elements.Point {
	content, bounds := contentKey.Get(viewer), viewer.Bounds()
	return elements.Point{X: max(0, content.X-bounds.Width), Y: max(0, content.Y-bounds.Height)}
}

func wheelTurned(viewer *elements.Element, args *input.PointerArgs) {
	by := args.Wheel
	if args.Modifiers&input.Shift != 0 && by.X == 0 && scrollRange(viewer).X > 0 { // some platforms have turned it already
		by = elements.Point{X: by.Y}
	}
	args.Handled = input.Inside(viewer, args.OriginalSource()) && ScrollTo(viewer, viewer.ScrollOffset().Add(by))
}
