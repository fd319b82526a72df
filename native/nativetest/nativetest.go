// Package nativetest checks that a platform feeds its windows as Eddy expects.
//
// Write a [Driver] that works the platform as a person would, as far from Eddy
// as you can: through the display server, or the terminal. Then call [Run]. Each
// case opens a window of its own, acts, and compares the routed events.
//
// The suite covers what every platform with a mouse and a keyboard has. A driver
// that is also a [KeyHolder], a [LayoutTyper] or a [Desktop] gets further cases.
// Touch, paste and input methods are left to the platform's own tests.
package nativetest

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// The size of the window that each case opens, in the platform's own units:
// pixels, or a terminal's cells. No case makes it more than twice as large.
const (
	Width  = 60
	Height = 20
)

// Open shows root in a new window of app, [Width] by [Height], and returns once
// that window has the keyboard and can take input. No button or key may be down.
type Open func(app *dispatcher.App, root *elements.Element) (Driver, error)

// Driver is a person at one window. The suite calls it from one goroutine, never
// on the window.
//
// An action may return before its events arrive, but they must arrive in the
// order of the actions; only those of Resize may lag. No action may wait for the
// window, which one case keeps busy.
type Driver interface {
	// Window returns the window that was opened.
	Window() *dispatcher.Window
	// Move puts the mouse at a point of the window.
	Move(x, y int) error
	// Press presses the left, middle or right button where the mouse is.
	Press(button input.Button) error
	// Release lets go of a button that Press pressed.
	Release(button input.Button) error
	// Wheel turns the wheel one notch. One of dx and dy is 0, and the other
	// is 1 for right or down, or -1 for left or up.
	Wheel(dx, dy int) error
	// Type presses and releases a key of a US keyboard while holding the modifiers.
	// The key is a letter, a digit, F9, Space, Enter, Tab or ArrowLeft.
	Type(key input.Key, modifiers input.Modifiers) error
	// Focus gives the keyboard to the window, or to something else.
	Focus(focused bool) error
	// Resize resizes the window from outside, as a window manager does.
	Resize(width, height int) error
	// Close ends whatever Open started. The app is closed afterwards.
	Close() error
}

// Embedder is a [Driver] whose platform has native views. It gets further cases.
type Embedder interface {
	Driver
	// Embed puts a native view behind an element of the window. The view
	// accepts PointerPressed, and returns every other event.
	Embed(element *elements.Element) error
}

// ViewEmbedder is a [Driver] whose platform puts its own views behind elements
// with dispatcher.AttachView. It gets further cases.
type ViewEmbedder interface {
	Driver
	// EmbedView is [Embedder.Embed] for such a view. The platform must also
	// give each press its own event as input.Raw.Native.
	EmbedView(element *elements.Element) error
}

// Run runs each case as a subtest of t, one at a time.
func Run(t *testing.T, open Open) {
	for _, c := range cases() {
		t.Run(c.name, func(t *testing.T) {
			if err := c.run(t.Context(), open); err != nil {
				t.Error(err)
			}
		})
	}
}

// Check is [Run] without a test. It returns an error that names each case that
// failed, with the events that were wanted and those that came.
func Check(ctx context.Context, open Open) error {
	var failures []error
	for _, c := range cases() {
		if err := c.run(ctx, open); err != nil {
			failures = append(failures, fmt.Errorf("case %s: %w", c.name, err))
		}
	}
	return errors.Join(failures...)
}
