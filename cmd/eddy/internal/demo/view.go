package demo

import (
	"context"
	"fmt"
	"image"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/native/x11"
)

const viewWidth, viewHeight = 384, 68

// A view is a native view that swallows presses, and counts them in an X window of its own.
type view struct {
	element *elements.Element

	// Only the window touches these.
	swallowed int
	x         *x11.View // nil with no display
	canvas    *canvas
}

func addView(root *elements.Element) *view {
	seen := 0
	heading(root, 84, "Press the native view, with and without managed bubbling")
	panel := add(root, "panel", nil, at(16, 108, 408, 112), look{fill: paper})
	add(panel, "seen", nil, at(12, 84, viewWidth, 24), look{label: func() string {
		return fmt.Sprint("Presses that bubbled up to this panel: ", seen)
	}})
	input.PointerPressed.Handle(panel, func(*elements.Element, *input.PointerArgs) { seen++ })

	v := &view{element: add(panel, "view", nil, at(12, 12, viewWidth, viewHeight), look{}), canvas: newCanvas()}
	state := "off"
	toggle := add(root, "managed", controls.ToggleButton, at(16, 232, 220, 32), look{button, func() string { return "Managed bubbling: " + state }})
	controls.Checked.Handle(toggle, func(*elements.Element, *elements.Args) {
		state = "on"
		panel.SetManaged(input.PointerPressed)
	})
	controls.Unchecked.Handle(toggle, func(*elements.Element, *elements.Args) {
		state = "off"
		panel.SetManaged()
	})
	return v
}

func (v *view) embed(ctx context.Context, in *pane) error {
	return in.window.Do(ctx, func() (err error) {
		if v.x, err = in.x.EmbedView(ctx, v.element, v.offer, dispatcher.ViewOptions{}); err != nil {
			return err
		}
		return v.paint()
	})
}

func (v *view) offer(_ context.Context, event x11.ViewEvent) native.Verdict {
	if event.Event != input.PointerPressed {
		return native.Return
	}
	if v.swallowed++; v.x != nil {
		_ = v.paint() // it worked once, so it fails only as the demo ends
	}
	return native.Accept
}

func (v *view) paint() error {
	all := image.Rect(0, 0, viewWidth, viewHeight)
	picture := v.canvas.begin(all)
	v.canvas.box(all, all, green)
	v.canvas.write(all, all, fmt.Sprint("A child X window. Presses that it swallowed: ", v.swallowed), ink, true)
	return v.x.Show(picture)
}
