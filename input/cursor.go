package input

import (
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// Cursor is the shape of the mouse pointer, by its name in CSS. A platform may
// know names beyond the constants, and shows its default for those that it does not.
type Cursor string

// The common cursors.
const (
	CursorInherit    Cursor = "" // that of the parent
	CursorDefault    Cursor = "default"
	CursorNone       Cursor = "none"
	CursorPointer    Cursor = "pointer"
	CursorText       Cursor = "text"
	CursorCrosshair  Cursor = "crosshair"
	CursorMove       Cursor = "move"
	CursorGrab       Cursor = "grab"
	CursorGrabbing   Cursor = "grabbing"
	CursorWait       Cursor = "wait"
	CursorNotAllowed Cursor = "not-allowed"
	CursorResizeX    Cursor = "ew-resize"
	CursorResizeY    Cursor = "ns-resize"
)

// CursorChanged is raised at the root, if that has a handler for it, when
// [Engine.Cursor] has changed. It comes after the work that changed it.
var CursorChanged = elements.NewEvent[CursorArgs]("CursorChanged", routing.Direct)

// CursorArgs carry the cursor that the platform should now show.
type CursorArgs struct {
	elements.Args
	Cursor Cursor
}

var cursorKey = elements.NewKey(CursorInherit)

// SetCursor sets the cursor over the element, and over those of its descendants that set none.
func SetCursor(element *elements.Element, cursor Cursor) {
	if cursorKey.Get(element) == cursor {
		return
	}
	cursorKey.Set(element, cursor)
	if e := For(element); e != nil {
		e.unsettled = true
	}
}

// CursorOf returns the element's cursor: its own, or else the nearest ancestor's, or else the default.
func CursorOf(element *elements.Element) Cursor {
	for at := element; ; {
		if cursor := cursorKey.Get(at); cursor != CursorInherit {
			return cursor
		}
		if at = at.Parent(); at == nil {
			return CursorDefault
		}
	}
}

// Cursor returns the cursor of the element that has captured the mouse or pen,
// or else of the one under it. With neither in the window it is the default.
func (e *Engine) Cursor() Cursor {
	e.check()
	for _, p := range slices.Backward(e.pointers) {
		switch {
		case p.id.Device == Touch:
		case p.captor != nil:
			return CursorOf(p.captor)
		case p.hit != nil:
			return CursorOf(p.hit)
		}
	}
	return CursorDefault
}

func (e *Engine) announceCursor() {
	root := e.tree.Root()
	if !CursorChanged.Heard(root) {
		return
	}
	if cursor := e.Cursor(); cursor != e.cursor {
		e.cursor = cursor
		raise(CursorChanged, root, &CursorArgs{Cursor: cursor})
	}
}
