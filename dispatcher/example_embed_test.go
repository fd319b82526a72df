package dispatcher_test

import (
	"context"
	"fmt"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
)

// toolkitEvent stands for the type of a toolkit's own events.
type toolkitEvent struct{ serial int }

func ExampleAttachView() {
	app := dispatcher.NewApp(dispatcher.Options{})
	defer app.Close()
	window, _ := app.Open(elements.New("root"), dispatcher.WindowOptions{Thread: app.LoopThread(nil)})
	canvas := elements.New("canvas", elements.At(100, 100, 50, 50))
	_ = window.Root().Append(canvas)

	view := func(_ context.Context, e dispatcher.ViewEvent[toolkitEvent]) native.Verdict {
		if e.Event != input.PointerPressed && e.Event != input.PointerReleased {
			return native.Return
		}
		fmt.Println(e.Event, "at", e.Position, "from event", e.Native.serial)
		return native.Accept
	}
	_, _ = dispatcher.AttachView(ctx, window, canvas, view, dispatcher.ViewOptions{})

	_, _ = window.SendInput(ctx, input.Raw{Kind: input.RawDown, Position: elements.Point{X: 110, Y: 120}, Native: toolkitEvent{1}})
	_, _ = window.SendInput(ctx, input.Raw{Kind: input.RawUp, Native: toolkitEvent{2}})
	// Output:
	// PointerPressed at {10 20} from event 1
	// PointerReleased at {-100 -100} from event 2
}

func ExampleWindow_Release() {
	app, tab := dispatcher.NewApp(dispatcher.Options{}), elements.New("tab")
	defer app.Close()
	first, _ := app.Open(elements.New("first"), dispatcher.WindowOptions{Thread: app.LoopThread(nil)})
	other, _ := app.Open(elements.New("other"), dispatcher.WindowOptions{})
	_ = first.Root().Append(tab)

	_ = dispatcher.For(tab).Release(tab, func() {
		_ = other.Post(ctx, func() { _ = other.Root().Append(tab) })
	})

	_ = app.WaitIdle(ctx)
	fmt.Println("the tab is in", dispatcher.For(tab).Name())
	// Output: the tab is in other
}
