package eddytest

import (
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// A movement takes this many steps, a frame apart, as a hand's does.
const (
	steps = 8
	frame = 16 * time.Millisecond
)

// at returns input at the centre of an element, which lands on whatever is on
// top there. An element with no size cannot be hit, so it is named as the target.
func (w *Window) at(element *elements.Element) (raw input.Raw) {
	w.App.t.Helper()
	if element == nil || dispatcher.For(element) != w.Window {
		w.App.t.Fatalf("the element is nil, or is not in window %q", w.Name())
	}
	var shown bool
	w.On(func() {
		bounds := element.WindowBounds()
		raw.Position = bounds.Origin().Add(elements.Point{X: bounds.Width / 2, Y: bounds.Height / 2})
		if shown = element.Attached() && element.Visible(); bounds.Width <= 0 || bounds.Height <= 0 {
			raw.Target = element
		}
	})
	if !shown {
		w.App.t.Fatalf("%q is hidden or detached, so nobody could point at it", element)
	}
	return raw
}

func as(kind input.Kind, raw input.Raw) input.Raw {
	raw.Kind = kind
	return raw
}

// Hover moves the mouse to the centre of an element. Like every action that
// takes an element, it reaches whatever is on top there, and fails the test if
// the element is hidden. An element needs no bounds: one with no size is always reached.
func (w *Window) Hover(element *elements.Element) *Window {
	w.App.t.Helper()
	return w.Send(as(input.RawMove, w.at(element)))
}

// Click clicks an element with the left button. No time passes, so a second Click makes a double click.
func (w *Window) Click(element *elements.Element) *Window {
	w.App.t.Helper()
	return w.click(element, input.Left)
}

// RightClick clicks an element with the right button.
func (w *Window) RightClick(element *elements.Element) *Window {
	w.App.t.Helper()
	return w.click(element, input.Right)
}

func (w *Window) click(element *elements.Element, button input.Button) *Window {
	w.App.t.Helper()
	raw := w.at(element)
	w.Send(as(input.RawMove, raw))
	raw.Button = button
	return w.Send(as(input.RawDown, raw), as(input.RawUp, raw))
}

// Scroll turns the wheel over an element. Positive dy scrolls down.
func (w *Window) Scroll(element *elements.Element, dx, dy float64) *Window {
	w.App.t.Helper()
	raw := w.at(element)
	raw.Wheel = elements.Point{X: dx, Y: dy}
	return w.Send(as(input.RawWheel, raw))
}

// Drag drags the mouse from one element to another. If that is in another
// window, both windows are first given frames that put them side by side.
func (w *Window) Drag(from, to *elements.Element) *Window {
	w.App.t.Helper()
	const screen = 1 << 20
	start, other := w.at(from), w
	if to != nil && dispatcher.For(to) != nil && dispatcher.For(to) != w.Window {
		other = w.App.Drive(dispatcher.For(to))
	}
	end := other.at(to)
	if end.Target != nil && end.Position == start.Position { // with no layout, the mouse must still move
		end.Position.X += 100
	}
	if other != w {
		w.SetFrame(elements.Rect{Width: screen, Height: screen})
		other.SetFrame(elements.Rect{X: screen, Width: screen, Height: screen})
		end.Position.X, end.Target = end.Position.X+screen, nil
	}
	w.Send(as(input.RawMove, start), as(input.RawDown, start))
	w.glide(start, end)
	return w.Send(as(input.RawUp, end))
}

func (w *Window) glide(from, to input.Raw) {
	w.App.t.Helper()
	for step := 1; step <= steps; step++ {
		raw := to
		raw.Position = from.Position.Add(to.Position.Sub(from.Position).Mul(float64(step) / steps))
		w.App.Advance(frame)
		w.Send(as(input.RawMove, raw))
	}
}

// Touch is a finger that is down.
type Touch struct {
	window *Window
	last   input.Raw
}

// Tap touches an element, and lifts the finger at once.
func (w *Window) Tap(element *elements.Element) *Window {
	w.App.t.Helper()
	return w.Touch(element).Lift()
}

// Touch puts a new finger on an element. To hold it, advance the app's clock.
func (w *Window) Touch(element *elements.Element) *Touch {
	w.App.t.Helper()
	raw := w.at(element)
	w.fingers++
	raw.Device, raw.ID = input.Touch, w.fingers
	w.Send(as(input.RawDown, raw))
	return &Touch{w, raw}
}

// Move slides the finger at a steady speed, which takes 128 ms.
func (f *Touch) Move(dx, dy float64) *Touch {
	f.window.App.t.Helper()
	from := f.last
	f.last.Position = from.Position.Add(elements.Point{X: dx, Y: dy})
	f.window.glide(from, f.last)
	return f
}

// Lift lifts the finger, and returns its window.
func (f *Touch) Lift() *Window {
	f.window.App.t.Helper()
	return f.window.Send(as(input.RawUp, f.last))
}
