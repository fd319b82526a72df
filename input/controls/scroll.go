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
// sideways. It claims a touch that moves far enough along an axis on which it
// can scroll, and pans with it. It is an [input.Scroller], so keys scroll it too.
var ScrollViewer = elements.NewClass("ScrollViewer", nil,
	routing.Initializer(func(e *elements.Element) {
		e.SetClip(true)
		input.SetScroller(e, scroller{e})
	}),
	override(input.PointerWheelChanged, wheelTurned),
	always(input.PointerMoved, panMoved),
	always(input.PointerCaptureLost, func(viewer *elements.Element, args *input.PointerArgs) {
		if p := panKey.Get(viewer); p != nil && p.pointer == args.Pointer && args.OriginalSource() == viewer {
			panKey.Set(viewer, nil)
		}
	}),
)

var (
	contentKey = elements.NewKey(elements.Point{})
	panKey     = elements.NewKey[*pan](nil)
)

type scroller struct{ viewer *elements.Element }

func (s scroller) ScrollRange() elements.Point         { return scrollRange(s.viewer) }
func (s scroller) ScrollTo(offset elements.Point) bool { return ScrollTo(s.viewer, offset) }

type pan struct {
	pointer input.Pointer
	last    elements.Point // in the window
}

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

func panMoved(viewer *elements.Element, args *input.PointerArgs) {
	if args.Pointer.Device != input.Touch || args.Buttons == 0 {
		return
	}
	p := panKey.Get(viewer)
	if p == nil && beginsPan(viewer, args) && input.Claim(viewer, args.Pointer) {
		p = &pan{args.Pointer, args.Origin}
		panKey.Set(viewer, p)
	}
	if p != nil && p.pointer == args.Pointer {
		moved := viewer.FromWindow(args.Position).Sub(viewer.FromWindow(p.last))
		p.last = args.Position
		ScrollTo(viewer, viewer.ScrollOffset().Sub(moved))
	}
}

func beginsPan(viewer *elements.Element, args *input.PointerArgs) bool {
	engine := input.For(viewer)
	if engine == nil {
		return false
	}
	moved, limit, far := args.Position.Sub(args.Origin), scrollRange(viewer), engine.Settings().PanDistance
	return limit.X > 0 && math.Abs(moved.X) > far || limit.Y > 0 && math.Abs(moved.Y) > far
}
