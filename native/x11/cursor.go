package x11

import (
	"math"
	"sync"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// glyphs has each cursor's place in the cursor font, which every server has. The glyph after it is its mask.
var glyphs = map[input.Cursor]uint16{
	input.CursorPointer: 60, input.CursorText: 152, input.CursorCrosshair: 34, input.CursorMove: 52,
	input.CursorGrab: 58, input.CursorGrabbing: 52, input.CursorWait: 150, input.CursorNotAllowed: 0,
	input.CursorResizeX: 108, input.CursorResizeY: 116,
	"col-resize": 108, "row-resize": 116, "all-scroll": 52, "progress": 150, "help": 92, "cell": 90,
	"n-resize": 138, "s-resize": 16, "w-resize": 70, "e-resize": 96,
	"nw-resize": 134, "ne-resize": 136, "sw-resize": 12, "se-resize": 14, "nwse-resize": 14, "nesw-resize": 12,
}

// followCursor has the X window show the cursor of the element under the pointer.
func (w *Window) followCursor() {
	d := w.display
	w.post(func() {
		input.CursorChanged.Handle(w.window.Root(), func(_ *elements.Element, args *input.CursorArgs) {
			xproto.ChangeWindowAttributes(d.conn, w.id, xproto.CwCursor, []uint32{uint32(d.cursors.get(d.conn, args.Cursor))})
		}, routing.HandledToo(), routing.Label("X cursor"))
	})
}

// cursors are made when they are first shown, and last as long as the connection.
type cursors struct {
	mu   sync.Mutex
	made map[input.Cursor]xproto.Cursor
}

// get returns none, which shows the desktop's own cursor, for the default and for a name that it does not know.
func (c *cursors) get(conn *xgb.Conn, name input.Cursor) xproto.Cursor {
	glyph, known := glyphs[name]
	if !known && name != input.CursorNone {
		return xproto.CursorNone
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if cursor, made := c.made[name]; made {
		return cursor
	}
	cursor, cursorErr := xproto.NewCursorId(conn)
	font, fontErr := xproto.NewFontId(conn)
	if cursorErr != nil || fontErr != nil { // the connection has ended
		return xproto.CursorNone
	}
	const white = math.MaxUint16
	fontName, mask := "cursor", glyph+1
	if name == input.CursorNone {
		fontName, glyph, mask = "fixed", ' ', ' '
	}
	xproto.OpenFont(conn, font, uint16(len(fontName)), fontName)
	xproto.CreateGlyphCursor(conn, cursor, font, font, glyph, mask, 0, 0, 0, white, white, white)
	xproto.CloseFont(conn, font)
	c.made[name] = cursor
	return cursor
}
