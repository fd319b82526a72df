package nativetest

import (
	"context"
	"fmt"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
)

// viewCases check what dispatcher.AttachView promises, on the platform's real input.
func viewCases() []testCase {
	dragOut := all(move(12, 11), press(input.Left), move(32, 3), release(input.Left))
	return []testCase{{
		name:  "view-notices",
		steps: []step{attachView, dragOut, click(input.Left)},
		want: []string{
			"View PointerEntered", "View PointerPressed 2,1", "View GotFocus", "View PointerExited",
			"View PointerReleased 22,-7", "View LostFocus",
		},
	}, {
		name:  "view-cancelled",
		steps: []step{attachView, move(12, 11), press(input.Left), drain, focus(false), focus(true), drain, release(input.Left)},
		want: []string{
			"View PointerEntered", "View PointerPressed 2,1", "View GotFocus", "View PointerCanceled",
			"View LostFocus", "View GotFocus", "View PointerReleased 2,1",
		},
	}, {
		name:  "own-event",
		needs: is[ViewEmbedder],
		steps: []step{attachView, move(12, 11), click(input.Left)},
		want:  []string{"Native PointerPressed"},
	}, {
		name:  "platform-view",
		needs: is[ViewEmbedder],
		steps: []step{embedView, dragOut},
		want:  []string{"PointerPressed view left 12,11", "GotFocus view", "PointerReleased view left 32,3", "PointerCaptureLost view"},
	}}
}

func embedView(ctx context.Context, t *trial) error {
	return act("embed a view", func(d Driver) error { return d.(ViewEmbedder).EmbedView(t.view) })(ctx, t)
}

// attachView attaches a view of the suite's own, which accepts presses and logs what it is told.
func attachView(ctx context.Context, t *trial) error {
	_, err := dispatcher.AttachView(ctx, t.driver.Window(), t.view, func(_ context.Context, e dispatcher.ViewEvent[any]) native.Verdict {
		switch e.Event {
		case input.PointerMoved, input.KeyDown, input.KeyUp: // platforms differ in their moves, and the keys are markers
		case input.PointerPressed, input.PointerReleased:
			t.log.add("View", e.Event.Name(), fmt.Sprintf("%g,%g", e.Position.X, e.Position.Y))
		default:
			t.log.add("View", e.Event.Name())
		}
		if e.Event == input.PointerPressed && e.Native != nil {
			t.log.add("Native", e.Event.Name())
		}
		return e.Event == input.PointerPressed
	}, dispatcher.ViewOptions{})
	return err
}
