package gio

import (
	"runtime"
	"slices"
	"time"

	"gioui.org/f32"
	"gioui.org/io/key"
	"gioui.org/io/pointer"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// pointers is what the host must remember to translate Gio's pointer events.
type pointers struct {
	held      input.Buttons // Gio says which buttons are down, and not which one changed
	touches   []int
	halfNotch f32.Point     // the first of the two events of a notch
	lag       time.Duration // from the time of Gio's events to the window's
}

// notch is how far one notch of an X11 wheel scrolls, in dp.
const notch = 48

func (h *Host) sendPointer(e pointer.Event) {
	raw := input.Raw{Position: fromGio(e.Position), Modifiers: modifiersOf(e.Modifiers), Time: h.timeOf(e), Native: e}
	switch {
	case e.Kind == pointer.Cancel: // which is of every pointer
		for _, id := range h.touches {
			h.send(input.Raw{Kind: input.RawCancel, Device: input.Touch, ID: id, Native: e})
		}
		if h.touches = nil; h.held != 0 {
			h.send(input.Raw{Kind: input.RawCancel, Native: e})
		}
	case e.Kind == pointer.Scroll:
		if raw.Kind, raw.Wheel = input.RawWheel, h.wheelOf(e); raw.Wheel != (elements.Point{}) {
			h.send(raw)
		}
	case e.Source == pointer.Touch:
		h.sendTouch(e, raw)
	default:
		h.sendMouse(e, raw)
	}
}

func (h *Host) sendTouch(e pointer.Event, raw input.Raw) {
	raw.Device, raw.ID = input.Touch, int(e.PointerID)
	switch e.Kind {
	case pointer.Press:
		raw.Kind, h.touches = input.RawDown, append(h.touches, raw.ID)
	case pointer.Drag:
		raw.Kind = input.RawMove
	case pointer.Release:
		raw.Kind, h.touches = input.RawUp, slices.DeleteFunc(h.touches, func(id int) bool { return id == raw.ID })
	default:
		return
	}
	h.send(raw)
}

// buttons are in the order of Eddy's.
var buttons = []pointer.Buttons{
	pointer.ButtonPrimary, pointer.ButtonSecondary, pointer.ButtonTertiary, pointer.ButtonQuaternary, pointer.ButtonQuinary,
}

func (h *Host) sendMouse(e pointer.Event, raw input.Raw) {
	var held input.Buttons
	for i, button := range buttons {
		if e.Buttons.Contain(button) {
			held |= 1 << i
		}
	}
	change := func(kind input.Kind, changed input.Buttons) {
		for button := range input.Button(len(buttons)) {
			if changed.Has(button) {
				h.held ^= 1 << button
				raw.Kind, raw.Button, raw.Held, raw.HeldKnown = kind, button, h.held, true
				h.send(raw)
			}
		}
	}
	switch e.Kind {
	case pointer.Press:
		if held&^h.held == 0 { // a release was lost
			h.held = 0
		}
		h.held &= held
		change(input.RawDown, held&^h.held)
	case pointer.Release, pointer.Enter: // after a Cancel, all that Gio passes on of a release is an Enter
		change(input.RawUp, h.held&^held)
	case pointer.Move, pointer.Drag:
		h.held &= held
		raw.Kind, raw.Held, raw.HeldKnown = input.RawMove, held, true
		h.send(raw)
	case pointer.Leave:
		if h.held == 0 {
			raw.Kind = input.RawLeave
			h.send(raw)
		}
	}
}

// wheelOf returns zero for an event that repeats the one before. On X11, Gio
// reports both the press and the release of the button that stands for a notch,
// each with one of a few fixed distances.
func (h *Host) wheelOf(e pointer.Event) elements.Point {
	var direction elements.Point
	switch s := e.Scroll; {
	case !slices.Contains([]string{"linux", "freebsd", "openbsd"}, runtime.GOOS):
	case s.X == 0 && (s.Y == 10 || s.Y == -10):
		direction.Y = float64(s.Y / 10)
	case s.Y == 0 && (s.X == 20 || s.X == -20):
		direction.X = float64(s.X / 20)
	case s.Y == 0 && (s.X == 10 || s.X == -10) && e.Modifiers == key.ModShift: // Gio has turned it sideways, which is for a viewer to do
		direction.Y = float64(s.X / 10)
	}
	switch {
	case direction == elements.Point{}:
		h.halfNotch = f32.Point{}
		return fromGio(e.Scroll)
	case e.Scroll == h.halfNotch:
		h.halfNotch = f32.Point{}
		return elements.Point{}
	}
	h.halfNotch = e.Scroll
	return direction.Mul(notch * h.scale)
}

// timeOf puts an event on the window's clock. Gio's starts anywhere, so the
// quickest delivery so far is taken to have been instant.
func (h *Host) timeOf(e pointer.Event) time.Duration {
	const longestStall = 10 * time.Second // any more, and the platform's clock has wrapped or slept
	if e.Time == 0 {
		return 0
	}
	if lag := h.window.Now() - e.Time; h.lag == 0 || lag < h.lag || lag > h.lag+longestStall {
		h.lag = lag
	}
	return e.Time + h.lag
}

var cursors = map[input.Cursor]pointer.Cursor{
	input.CursorNone: pointer.CursorNone, input.CursorPointer: pointer.CursorPointer, input.CursorText: pointer.CursorText,
	input.CursorCrosshair: pointer.CursorCrosshair, input.CursorMove: pointer.CursorAllScroll,
	input.CursorGrab: pointer.CursorGrab, input.CursorGrabbing: pointer.CursorGrabbing,
	input.CursorWait: pointer.CursorWait, input.CursorNotAllowed: pointer.CursorNotAllowed,
	input.CursorResizeX: pointer.CursorEastWestResize, input.CursorResizeY: pointer.CursorNorthSouthResize,
	"progress": pointer.CursorProgress, "vertical-text": pointer.CursorVerticalText,
	"col-resize": pointer.CursorColResize, "row-resize": pointer.CursorRowResize,
	"nesw-resize": pointer.CursorNorthEastSouthWestResize, "nwse-resize": pointer.CursorNorthWestSouthEastResize,
}

// cursor returns that of the widget which has the mouse, if it sets one, and otherwise the element's.
func (h *Host) cursor() pointer.Cursor {
	engine := h.window.Input()
	for _, p := range engine.Pointers() {
		element := p.Captor
		if element == nil {
			element = p.Over
		}
		for ; element != nil && p.Pointer.Device == input.Mouse; element = element.Parent() {
			if v := viewOf(element); v != nil && v.router.Cursor() != pointer.CursorDefault {
				return v.router.Cursor()
			}
		}
	}
	return cursors[engine.Cursor()]
}

func fromGio(p f32.Point) elements.Point { return elements.Point{X: float64(p.X), Y: float64(p.Y)} }

func toGio(p elements.Point) f32.Point { return f32.Pt(float32(p.X), float32(p.Y)) }
