package controls

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// These bubble from a thumb. Each DragStarted is followed by one DragCompleted.
var (
	DragStarted   = elements.NewEvent[ThumbArgs]("DragStarted", routing.Bubble)
	DragDelta     = elements.NewEvent[ThumbArgs]("DragDelta", routing.Bubble)
	DragCompleted = elements.NewEvent[ThumbArgs]("DragCompleted", routing.Bubble)
)

// ThumbArgs describe the drag of a thumb, in window coordinates.
type ThumbArgs struct {
	elements.Args
	// Delta is the movement since the previous event, and Total since the press.
	Delta, Total elements.Point
	// Canceled is set if the drag ended in any way but the release.
	Canceled bool
}

// Thumb is the handle of a slider, scroll bar or splitter. It claims the left
// press, so nothing pans or taps with it, and reports how far it is dragged.
// It does not move itself.
var Thumb = elements.NewClass("Thumb", nil,
	routing.Initializer(func(e *elements.Element) { e.SetComposite(true) }),
	override(input.PointerPressed, thumbPressed),
	override(input.PointerMoved, thumbMoved),
	override(input.PointerReleased, thumbReleased),
	always(input.PointerReleased, func(thumb *elements.Element, args *input.PointerArgs) {
		if args.Handled && args.Button == input.Left {
			endThumbDrag(thumb, args, true)
		}
	}),
	always(input.PointerCaptureLost, func(thumb *elements.Element, args *input.PointerArgs) {
		if args.OriginalSource() == thumb {
			endThumbDrag(thumb, args, true)
		}
	}),
)

var thumbKey = elements.NewKey[*thumbDrag](nil)

type thumbDrag struct {
	pointer      input.Pointer
	origin, last elements.Point
}

func thumbPressed(thumb *elements.Element, args *input.PointerArgs) {
	if args.Button != input.Left || !input.Inside(thumb, args.OriginalSource()) {
		return
	}
	args.Handled = true
	if thumbKey.Get(thumb) == nil && input.Claim(thumb, args.Pointer) {
		thumbKey.Set(thumb, &thumbDrag{args.Pointer, args.Position, args.Position})
		raise(DragStarted, thumb, new(ThumbArgs))
	}
}

func thumbMoved(thumb *elements.Element, args *input.PointerArgs) {
	drag := thumbKey.Get(thumb)
	if drag == nil || drag.pointer != args.Pointer {
		return
	}
	args.Handled = true
	if delta := args.Position.Sub(drag.last); delta != (elements.Point{}) {
		drag.last = args.Position
		raise(DragDelta, thumb, &ThumbArgs{Delta: delta, Total: args.Position.Sub(drag.origin)})
	}
}

func thumbReleased(thumb *elements.Element, args *input.PointerArgs) {
	if args.Button == input.Left {
		thumbMoved(thumb, args)
		endThumbDrag(thumb, args, false)
	}
}

func endThumbDrag(thumb *elements.Element, args *input.PointerArgs, canceled bool) {
	if drag := thumbKey.Get(thumb); drag != nil && drag.pointer == args.Pointer {
		thumbKey.Set(thumb, nil)
		raise(DragCompleted, thumb, &ThumbArgs{Total: drag.last.Sub(drag.origin), Canceled: canceled})
	}
}
