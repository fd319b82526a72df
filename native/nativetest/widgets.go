package nativetest

import (
	"context"
	"fmt"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// FieldEmbedder is a [Driver] whose toolkit has a one-line text field. It gets further cases, in which Type is also given Backspace.
type FieldEmbedder interface {
	Driver
	// EmbedField puts an empty stock field behind an element of the window, with no configuration.
	EmbedField(element *elements.Element) error
}

// Drawer is a [Driver] whose platform decides when to draw. It gets further cases.
type Drawer interface {
	Driver
	// Label has each frame show the text that a function gives, at an element. The function must be called on the window.
	Label(element *elements.Element, text func() string) error
	// Await waits until text is on the screen, or fails. It must cause no input.
	Await(text string) error
}

func widgetCases() []testCase {
	return []testCase{{
		name:  "field-keeps-only-its-own-keys",
		needs: is[FieldEmbedder],
		steps: []step{
			embedField, move(12, 10), click(input.Left),
			key("Q", 0), key(input.KeyBackspace, 0), key(input.KeyBackspace, 0), key(input.KeyArrowLeft, 0),
			key("S", input.Ctrl), key(input.KeyTab, 0),
		},
		want: []string{"GotFocus view", "Unused S", "Unused Tab", "GotFocus button"},
	}, {
		name:  "timer-is-drawn",
		needs: is[Drawer],
		steps: []step{drawFromTimer},
	}}
}

// embedField also logs the keys that get past the field.
func embedField(ctx context.Context, t *trial) error {
	if err := act("embed a field", func(d Driver) error { return d.(FieldEmbedder).EmbedField(t.view) })(ctx, t); err != nil {
		return err
	}
	return t.driver.Window().Do(ctx, func() error {
		input.KeyDown.Handle(t.root, func(_ *elements.Element, a *input.KeyArgs) {
			if a.Key != marker && a.Key != input.KeyCtrl {
				t.log.add("Unused", string(a.Key))
			}
		})
		return nil
	})
}

// drawFromTimer changes a label twice, since the first change might ride on a frame that was coming anyway.
func drawFromTimer(_ context.Context, t *trial) error {
	drawer, text := t.driver.(Drawer), ""
	if err := drawer.Label(t.view, func() string { return text }); err != nil {
		return fmt.Errorf("the driver failed to add a label: %w", err)
	}
	for _, next := range []string{"first", "second"} {
		drawer.Window().AfterFunc(50*time.Millisecond, func() { text = next })
		if err := drawer.Await(next); err != nil {
			return fmt.Errorf("a timer changed a label, which was not drawn: %w", err)
		}
	}
	return nil
}
