package nativetest

import (
	"context"
	"fmt"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// Desktop is a [Driver] whose platform shows several windows, among those of
// other programs. It gets further cases, which need dispatcher.Window.SetDesktop.
type Desktop interface {
	Driver
	// ShowDialog shows a window that is modal to the driver's own, and returns once it has the keyboard.
	ShowDialog(dialog *dispatcher.Window) error
	// Cover puts another program's window in front of a part of the driver's own, until Close. It takes no focus.
	Cover(area elements.Rect) error
}

func desktopCases() []testCase {
	dragTo := func(x, y int) step { return all(move(2, 2), press(input.Left), move(x, y), release(input.Left), drain) }
	return []testCase{{
		name:  "dialog-keeps-the-keys",
		needs: is[Desktop],
		steps: []step{openDialog, focus(true), key("A", 0), inDialog("KeyDown A"), closeDialog, key("B", 0)},
		want:  []string{"Deactivated root", "Activated root", "KeyDown root B"},
	}, {
		name:  "dialog-ends-in-the-background",
		needs: is[Desktop],
		steps: []step{openDialog, focus(false), inDialog("Deactivated"), closeDialog, write("Person returns"), focus(true)},
		want:  []string{"Deactivated root", "Person returns", "Activated root"},
	}, {
		name:  "drop-on-a-covered-place",
		needs: is[Desktop],
		steps: []step{acceptDrops, cover(elements.Rect{X: 40, Y: 10, Width: 10, Height: 10}), dragTo(45, 15), dragTo(55, 15)},
		want:  []string{"Drop 55,15"},
	}}
}

// dialog is a trial's modal window, and what has happened in it.
type dialog struct {
	window *dispatcher.Window
	events chan string
}

func openDialog(ctx context.Context, t *trial) (err error) {
	root, events := elements.New("dialog"), make(chan string, 64)
	tell := func(event string) {
		select {
		case events <- event:
		default: // no case waits for so late an event
		}
	}
	input.KeyDown.Handle(root, func(_ *elements.Element, a *input.KeyArgs) { tell("KeyDown " + string(a.Key)) })
	input.Deactivated.Handle(root, func(*elements.Element, *elements.Args) { tell("Deactivated") })
	t.dialog.events = events
	if t.dialog.window, err = t.app.Open(root, dispatcher.WindowOptions{Owner: t.driver.Window(), Modal: true}); err != nil {
		return err
	}
	return act("show a dialog", func(d Driver) error { return d.(Desktop).ShowDialog(t.dialog.window) })(ctx, t)
}

// inDialog waits for an event in the dialog.
func inDialog(want string) step {
	return func(ctx context.Context, t *trial) error {
		for {
			select {
			case got := <-t.dialog.events:
				if got == want {
					return nil
				}
			case <-ctx.Done():
				return fmt.Errorf("no %s came to the dialog: %w", want, ctx.Err())
			}
		}
	}
}

func closeDialog(ctx context.Context, t *trial) error {
	if err := t.dialog.window.Shutdown(ctx); err != nil {
		return err
	}
	return t.driver.Window().Do(ctx, func() error { return nil }) // behind what the end of the dialog set off
}

// write puts a line in the log, to show what came before it and what after.
func write(line string) step {
	return func(_ context.Context, t *trial) error {
		t.log.add(line)
		return nil
	}
}

func cover(area elements.Rect) step {
	return act("cover the window", func(d Driver) error { return d.(Desktop).Cover(area) })
}

// acceptDrops lets the root be dragged onto itself.
func acceptDrops(ctx context.Context, t *trial) error {
	return t.driver.Window().Do(ctx, func() error {
		input.SetDraggable(t.root, true)
		input.SetAllowDrop(t.root, true)
		input.Drop.Handle(t.root, func(_ *elements.Element, a *input.DragArgs) {
			t.log.add("Drop", fmt.Sprintf("%g,%g", a.Position.X, a.Position.Y))
		})
		return nil
	})
}
