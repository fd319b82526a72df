package input_test

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
)

func captureOnPress(e *element) {
	input.PointerPressed.Handle(e, func(sender *element, args *input.PointerArgs) { input.Capture(sender, args.Pointer) })
}

func TestHoverFollowsTheTreeUnderAStillPointer(t *testing.T) {
	a, b := box("a", 0, 0, 50, 50), box("b", 100, 0, 50, 50)
	r := eddytest.New(t, under(box("root", 0, 0, 200, 200), a, b), input.PointerEntered, input.PointerExited)
	r.Send(mouse(move, 10, 10)).Expect("PointerEntered a", "PointerEntered root")
	r.On(func() { b.SetBounds(a.Bounds()) }).Expect("PointerExited a", "PointerEntered b")
	r.On(func() { assert.NoError(t, a.Append(b)) }).Expect("PointerEntered a")
	r.On(func() { a.Detach() }).Expect("PointerExited b", "PointerExited a")
	r.Send(input.Raw{Kind: input.RawLeave}).Expect("PointerExited root")
	r.On(func() { assert.Empty(t, r.Input().Pointers()) })
}

func TestAnElementThatDodgesThePointerDoesNotHangItsWindow(t *testing.T) {
	shy := box("shy", 0, 0, 50, 50)
	input.PointerEntered.Handle(shy, func(*element, *input.PointerArgs) { shy.SetVisible(false) })
	input.PointerExited.Handle(shy, func(*element, *input.PointerArgs) { shy.SetVisible(true) })
	r := eddytest.New(t, under(box("root", 0, 0, 200, 200), shy), input.PointerMoved)
	r.Send(mouse(move, 10, 10)).Expect("PointerMoved root")
}

func TestOnlyTheCaptorAndItsAncestorsEnterAndExit(t *testing.T) {
	a := under(box("a", 0, 0, 50, 50), box("part", 0, 0, 50, 50))
	captureOnPress(a)
	r := eddytest.New(t, under(box("root", 0, 0, 200, 200), a, box("b", 100, 0, 50, 50)), input.PointerEntered, input.PointerExited, input.PointerCaptureLost)
	r.Send(mouse(down, 10, 10)).Trace()
	r.Send(mouse(move, 110, 10), mouse(move, 10, 10), mouse(move, 110, 10)).Expect("PointerExited a", "PointerEntered a", "PointerExited a")
	r.Send(mouse(up, 110, 10)).Expect("PointerCaptureLost a", "PointerExited part", "PointerEntered b")
}

func TestCaptureLastsUntilTheLastButtonOrDeactivation(t *testing.T) {
	a := box("a", 0, 0, 50, 50)
	captureOnPress(a)
	r := eddytest.New(t, under(box("root", 0, 0, 200, 200), a), input.PointerCanceled, input.PointerCaptureLost, input.Tapped)
	right := func(kind input.Kind) input.Raw {
		return input.Raw{Kind: kind, Button: input.Right, Position: point{X: 10, Y: 10}}
	}
	r.Send(mouse(down, 10, 10), right(down), mouse(up, 10, 10)).Expect("Tapped a")
	r.Send(right(up)).Expect("PointerCaptureLost a")
	r.Send(mouse(down, 10, 10), input.Raw{Kind: input.RawDeactivate}, mouse(up, 10, 10)).Expect("PointerCanceled a", "PointerCaptureLost a")
	r.On(func() { assert.False(t, input.Capture(a, input.Pointer{}), "no button is down") })
}

func TestAPointerReportsWhatTheDeviceSent(t *testing.T) {
	a := box("a", 20, 20, 50, 50)
	r := eddytest.New(t, under(box("root", 0, 0, 200, 200), a))
	r.On(func() {
		input.PointerPressed.Handle(a, func(_ *element, e *input.PointerArgs) {
			r.Log(e.Pointer, e.Clicks, e.Modifiers, e.Pressure, e.TiltX, a.FromWindow(e.Position))
		})
	})
	pen := input.Raw{Kind: down, Device: input.Pen, ID: 3, Modifiers: input.Ctrl | input.Shift, Pressure: 0.5, TiltX: 30, Position: point{X: 25, Y: 21}}
	r.Send(pen, pen, pen, tick(600), pen).Expect(
		"{pen 3} 1 Ctrl+Shift 0.5 30 {5 1}", "{pen 3} 2 Ctrl+Shift 0.5 30 {5 1}", "{pen 3} 3 Ctrl+Shift 0.5 30 {5 1}", "{pen 3} 1 Ctrl+Shift 0.5 30 {5 1}")
}

func TestAWindowForgetsItsOldestPointerBeyondTheLimit(t *testing.T) {
	r := eddytest.New(t, box("root", 0, 0, 200, 200), input.PointerCanceled)
	for id := range 257 {
		r.Send(finger(id, 0, down, 1, 1))
	}
	r.Expect("PointerCanceled root")
	r.On(func() { assert.Equal(t, 1, r.Input().Pointers()[0].Pointer.ID) })
}

func TestAPressThatAHostAcceptsMakesNoGestureAndMovesNoFocus(t *testing.T) {
	view := box("view", 0, 0, 50, 50)
	input.SetFocusable(view, true)
	r := eddytest.New(t, under(box("root", 0, 0, 200, 200), view), input.Tapped, input.Holding, input.GotFocus, input.PointerReleased)
	_, err := r.AttachHost(ctx, view, native.HostFunc(func(_ context.Context, offer native.Offer) native.Verdict {
		return offer.Event == input.PointerPressed
	}), dispatcher.HostOptions{Timeout: time.Minute})
	require.NoError(t, err)
	r.Send(finger(0, 0, down, 10, 10), finger(0, 900, up, 10, 10)).Expect("PointerReleased view")
}
