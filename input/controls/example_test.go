package controls_test

import (
	"context"
	"fmt"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

// play opens a window on root, gives it input, and closes it.
func play(root *elements.Element, raws ...input.Raw) {
	ctx, app := context.Background(), dispatcher.NewApp(dispatcher.Options{})
	w, _ := app.Open(root, dispatcher.WindowOptions{})
	for _, raw := range raws {
		_ = w.PostInput(ctx, raw)
	}
	_ = app.Shutdown(ctx)
}

// A button handles the press, so a panel's ordinary handler never runs. One way
// round that is a handler that takes handled events too.
func Example_handledToo() {
	panel := elements.New("panel")
	_ = panel.Append(elements.New("ok", elements.Of(controls.Button), elements.At(0, 0, 80, 30)))

	input.PointerPressed.Handle(panel, func(*elements.Element, *input.PointerArgs) { fmt.Println("never") })
	input.PointerPressed.Handle(panel, func(_ *elements.Element, e *input.PointerArgs) {
		fmt.Println("pressed", e.Source(), "handled:", e.Handled)
	}, routing.HandledToo())

	play(panel, input.Raw{Kind: input.RawDown})
	// Output: pressed ok handled: true
}

// The other way is the preview, which comes before the button's own handling.
// Setting Handled there would suppress the click.
func Example_preview() {
	panel := elements.New("panel")
	_ = panel.Append(elements.New("ok", elements.Of(controls.Button), elements.At(0, 0, 80, 30)))

	input.PreviewPointerPressed.Handle(panel, func(_ *elements.Element, e *input.PointerArgs) { fmt.Println("about to press", e.Source()) })
	controls.Click.Handle(panel, func(_ *elements.Element, e *elements.Args) { fmt.Println("clicked", e.Source()) })

	play(panel, input.Raw{Kind: input.RawDown}, input.Raw{Kind: input.RawUp})
	// Output:
	// about to press ok
	// clicked ok
}

// A parent that handles KeyDown suppresses its child's TextInput. The child can
// hide the key from that parent by handling it, if an element further up then
// sets Handled back to false.
func Example_keyDownAndTextInput() {
	window, parent, field := elements.New("window"), elements.New("parent"), elements.New("field", elements.At(0, 0, 80, 30))
	_ = window.Append(parent)
	_ = parent.Append(field)
	input.SetFocusable(field, true)

	input.KeyDown.Handle(field, func(_ *elements.Element, e *input.KeyArgs) { e.Handled = e.Key == "B" })
	input.KeyDown.Handle(parent, func(_ *elements.Element, e *input.KeyArgs) {
		fmt.Println("the parent takes", e.Key)
		e.Handled = true
	})
	input.KeyDown.Handle(window, func(_ *elements.Element, e *input.KeyArgs) { e.Handled = e.Key != "B" }, routing.HandledToo())
	input.TextInput.Handle(field, func(_ *elements.Element, e *input.TextArgs) { fmt.Println("the field gets", e.Text) })

	play(window, input.Raw{Kind: input.RawDown},
		input.Raw{Kind: input.RawKeyDown, Key: "A", Text: "a"},
		input.Raw{Kind: input.RawKeyDown, Key: "B", Text: "b"})
	// Output:
	// the parent takes A
	// the field gets b
}

func ExampleOpenPopup() {
	ctx, app, root := context.Background(), dispatcher.NewApp(dispatcher.Options{}), elements.New("root")
	w, _ := app.Open(root, dispatcher.WindowOptions{})

	dialog := elements.New("dialog", elements.Of(controls.Popup), elements.At(100, 100, 200, 80))
	keep := elements.New("keep", elements.Of(controls.Button), elements.At(10, 40, 80, 30))
	input.SetCancel(keep, true)
	controls.Click.Handle(dialog, func(_ *elements.Element, e *elements.Args) {
		fmt.Println(e.Source(), "was chosen")
		controls.ClosePopup(dialog)
	})
	_ = dialog.Append(keep)
	_ = w.Post(ctx, func() {
		_ = root.Append(dialog)
		controls.OpenPopup(dialog, controls.Dialog)
	})

	_ = w.PostInput(ctx, input.Raw{Kind: input.RawKeyDown, Key: input.KeyEscape})
	_ = app.Shutdown(ctx)
	// Output: keep was chosen
}

func ExampleSetFollowsCommand() {
	root, recent := elements.New("root"), elements.New("recent", elements.Of(controls.Button))
	_ = root.Append(recent)

	open := input.NewCommand("Open")
	input.BindParameter(open, root, func(path string) { fmt.Println("opened", path) }, nil)
	controls.SetCommand(recent, input.WithParameter(open, "notes.txt"))
	controls.SetFollowsCommand(recent, true)

	ctx, app := context.Background(), dispatcher.NewApp(dispatcher.Options{})
	w, _ := app.Open(root, dispatcher.WindowOptions{})
	_ = w.Post(ctx, func() { controls.Invoke(recent) })
	_ = app.Shutdown(ctx)
	// Output: opened notes.txt
}
