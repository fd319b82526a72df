package input

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// ContextArgs describe a request for a context menu.
type ContextArgs struct {
	elements.Args
	// Position is where the menu belongs, in the window: at the pointer, or
	// after a key at the centre of the element.
	Position elements.Point
	// ByKey is set if a key asked. Otherwise Pointer did.
	ByKey     bool
	Pointer   Pointer
	Modifiers Modifiers
}

// requestContextByKey reports whether a handler took the request.
func (e *Engine) requestContextByKey(raw *Raw) bool {
	target := e.keyTarget()
	args := &ContextArgs{Position: windowCentre(target), ByKey: true, Modifiers: raw.Modifiers}
	return e.count(raise(ContextRequested, target, args)) != routing.Unhandled
}

func (e *Engine) requestContext(press *Press) {
	if e.live(press.Target) {
		e.count(raise(ContextRequested, press.Target, &ContextArgs{Position: press.Position, Pointer: press.Pointer, Modifiers: press.Modifiers}))
	}
}

func windowCentre(element *elements.Element) elements.Point {
	bounds := element.Bounds()
	return element.ToWindow(elements.Point{X: bounds.Width / 2, Y: bounds.Height / 2})
}
