package nativetest

import (
	"context"
	"fmt"

	"github.com/eddy/eddy/input"
)

// logHeld logs each change in the buttons that are down. A platform need not say
// which those are, but where it does, its word counts over its presses and releases.
func logHeld(ctx context.Context, t *trial) error {
	window := t.driver.Window()
	return window.Do(ctx, func() error {
		var held input.Buttons
		window.ObserveInput(func(raw input.Raw) {
			before := held
			switch {
			case raw.HeldKnown:
				held = raw.Held
			case raw.Kind == input.RawDown:
				held |= 1 << raw.Button
			case raw.Kind == input.RawUp:
				held &^= 1 << raw.Button
			}
			if held != before || raw.Kind == input.RawDown || raw.Kind == input.RawUp {
				t.log.add("Held", fmt.Sprint(namesOf(held)))
			}
		})
		return nil
	})
}

func namesOf(set input.Buttons) (names []string) {
	for button := range input.Forward + 1 {
		if set.Has(button) {
			names = append(names, button.String())
		}
	}
	return names
}
