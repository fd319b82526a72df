package input_test

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// tripleTap keeps the contests of two taps open, and wins them with the third.
type tripleTap struct {
	taps   []*input.Press
	action func()
}

func (t *tripleTap) Follow(press *input.Press, phase input.Phase) input.Bid {
	if press.Strayed > 10 {
		press.Withdraw("it moved")
	} else if phase == input.Completed {
		t.taps = append(t.taps, press)
		for _, tap := range t.taps {
			tap.KeepOpen(300 * time.Millisecond)
		}
	}
	if taps := t.taps; len(taps) == 3 {
		t.taps = nil
		for _, tap := range taps {
			tap.Claim(tap.Target)
		}
		t.action()
	}
	return input.BidNone
}

func (t *tripleTap) Won(*input.Press) {}

func (t *tripleTap) Lost(press *input.Press) {
	t.taps = slices.DeleteFunc(t.taps, func(tap *input.Press) bool { return tap == press })
}

func ExampleAddGesture() {
	text := elements.New("text")
	input.AddGesture(text, "triple tap", &tripleTap{action: func() { fmt.Println("triple tap") }})
	input.Tapped.Handle(text, func(*elements.Element, *input.TapArgs) { fmt.Println("tap") })

	ctx, app := context.Background(), dispatcher.NewApp(dispatcher.Options{})
	w, _ := app.Open(text, dispatcher.WindowOptions{VirtualTime: true})
	for _, ms := range []time.Duration{100, 300, 500, 2000} {
		_ = w.PostInput(ctx, input.Raw{Kind: input.RawDown, Device: input.Touch, Time: ms * time.Millisecond})
		_ = w.PostInput(ctx, input.Raw{Kind: input.RawUp, Device: input.Touch})
	}
	_ = w.PostInput(ctx, input.Raw{Kind: input.RawTick, Time: 3 * time.Second})
	_ = app.Shutdown(ctx)
	// Output:
	// triple tap
	// tap
}
