package x11_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

func TestButtonsAndWheels(t *testing.T) {
	d := newDesk(t)
	p := d.open(100, dispatcher.WindowOptions{}, "PointerPressed", "PointerWheelChanged")
	d.Do("mousemove 130 25 click 8 click 9 click 10 click 4 click 7 keydown ctrl+super click 5 click 1")
	p.expect(
		"PointerPressed box back {30 25}", "PointerPressed box forward {30 25}",
		"PointerWheelChanged box {0 -48}", "PointerWheelChanged box {48 0}",
		"PointerWheelChanged box Ctrl+Meta {0 48}", "PointerPressed box Ctrl+Meta left {30 25}",
	)
}

func TestEnterAndLeave(t *testing.T) {
	d := newDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "PointerEntered", "PointerExited", "PointerMoved", "PointerReleased", "PointerCanceled")
	d.Do("mousemove 30 30 mousemove 300 30")
	p.expect("PointerEntered box", "PointerEntered root", "PointerMoved box {30 30}", "PointerExited box", "PointerExited root")

	t.Log("a pressed pointer is followed outside, and leaves when it is released")
	d.Do("mousemove 5 5 mousedown 1 mousemove 300 30 mouseup 1")
	p.expect("PointerEntered root", "PointerMoved root {5 5}", "PointerMoved root {300 30}",
		"PointerReleased root left {300 30}", "PointerExited root")

	t.Log("a window that is unmapped will get no release")
	d.Do("mousemove 5 5 mousedown 1 windowunmap %d mouseup 1", p.x.ID())
	p.expect("PointerEntered root", "PointerMoved root {5 5}", "PointerCanceled root", "PointerExited root")
}

func TestADragCrossesToAWindowThatHasMoved(t *testing.T) {
	d := newDesk(t)
	from := d.open(0, dispatcher.WindowOptions{}, "DropCompleted")
	to := d.open(300, dispatcher.WindowOptions{}, "Drop")
	from.do(func() { input.SetDraggable(from.box, true) })
	to.do(func() {
		input.SetAllowDrop(to.box, true)
		input.Drop.Handle(to.box, func(_ *elements.Element, e *input.DragArgs) { e.Handled = true })
	})
	const drag = "mousemove 30 30 mousedown 1 mousemove 50 50 mousemove 630 240 mouseup 1"
	d.Do("windowmove %d 600 200 "+drag, to.x.ID())
	to.expect("Drop box {30 40}")
	from.expect("DropCompleted box move")

	d.Do("windowunmap %d "+drag, to.x.ID())
	from.expect("DropCompleted box none")
}

func TestInputSaysWhichButtonsAreHeld(t *testing.T) {
	d := newManagedDesk(t)
	p := d.open(0, dispatcher.WindowOptions{})
	p.do(func() {
		p.ObserveInput(func(raw input.Raw) {
			if raw.HeldKnown {
				p.events <- fmt.Sprintf("%05b", raw.Held)
			}
		})
	})
	d.Do("%s mousedown 3 mousedown 8 mousedown 2 %s click 5 mouseup 3 mouseup 8 mouseup 2 click 1", p.at(5, 5), p.at(9, 9))
	p.expect("00000", "00010", "01010", "01110", "01110", "01110", "01100", "00100", "00000", "00001", "00000")
}

func TestTheWindowManagersClickToFocusDisturbsNeitherHoverNorADoubleClick(t *testing.T) {
	d := newManagedDesk(t)
	p := d.open(0, dispatcher.WindowOptions{Settings: input.Settings{DoubleTapTime: time.Minute}}, "PointerExited", "DoubleTapped")
	d.Do("%s click 1 click 1", p.at(30, 30))
	p.expect("DoubleTapped box")
}
