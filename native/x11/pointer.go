package x11

import (
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// notch is how many pixels one step of a wheel scrolls.
const notch = 48

// The core protocol reports each step of a wheel as a click of a button.
var (
	buttons = map[xproto.Button]input.Button{1: input.Left, 2: input.Middle, 3: input.Right, 8: input.Back, 9: input.Forward}
	wheels  = map[xproto.Button]elements.Point{4: {Y: -notch}, 5: {Y: notch}, 6: {X: -notch}, 7: {X: notch}}
)

// pointer is what the reader has told a window of the pointer.
type pointer struct {
	tracked  bool // position is known
	position elements.Point
	pressed  input.Buttons // in this window, which therefore has the pointer until their release
}

// sample returns what all of the pointer's input has in common. Its Held are
// from before the event, as the event's state is.
func (w *Window) sample(native xgb.Event, t xproto.Timestamp, state uint16, x, y int16) input.Raw {
	held := w.pointer.pressed & (1<<input.Back | 1<<input.Forward) // the state has no bits for these
	for number := range xproto.Button(3) {
		if state&(xproto.ButtonMask1<<number) != 0 {
			held |= 1 << buttons[number+1]
		}
	}
	w.pointer.pressed &= held
	return input.Raw{
		Time: w.display.clock.at(t), Modifiers: modifiersOf(state), Position: elements.Point{X: float64(x), Y: float64(y)},
		Held: held, HeldKnown: true, Native: native,
	}
}

func (w *Window) button(number xproto.Button, down bool, raw input.Raw) {
	button, isButton := buttons[number]
	wheel, isWheel := wheels[number]
	switch {
	case isButton && down:
		raw.Kind, raw.Button = input.RawDown, button
		raw.Held |= 1 << button
		w.pointer.pressed |= 1 << button
	case isButton:
		raw.Kind, raw.Button = input.RawUp, button
		raw.Held &^= 1 << button
		w.pointer.pressed &^= 1 << button
	case isWheel && down:
		raw.Kind, raw.Wheel = input.RawWheel, wheel
	default:
		return
	}
	w.send(raw)
}

// move is silent if the pointer has not moved: a crossing is followed by a motion to the same place.
func (w *Window) move(raw input.Raw) {
	if p := &w.pointer; !p.tracked || p.position != raw.Position {
		p.tracked, p.position, raw.Kind = true, raw.Position, input.RawMove
		w.send(raw)
	}
}

// leave passes over a move onto a child window, and a move out with a button
// down: the server goes on reporting that one, and says Leave again on release.
func (w *Window) leave(e xproto.LeaveNotifyEvent, at time.Duration) {
	if e.Detail == xproto.NotifyDetailInferior || e.Mode == xproto.NotifyModeNormal && w.pointer.pressed != 0 {
		return
	}
	if w.pointer.pressed != 0 { // the grab has ended, so no release will come
		w.send(input.Raw{Kind: input.RawCancel, Time: at})
	}
	w.pointer = pointer{}
	w.send(input.Raw{Kind: input.RawLeave, Time: at})
}
