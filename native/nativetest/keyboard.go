package nativetest

import (
	"context"

	"github.com/eddy/eddy/input"
)

// KeyHolder is a [Driver] whose platform reports a key's release apart from its press. It gets further cases.
type KeyHolder interface {
	Driver
	// HoldKey presses Space or a letter's key, or with down false releases it.
	HoldKey(key input.Key, down bool) error
	// GrabKeyboard has something else borrow the keyboard while the window keeps
	// its focus, as a window switcher does, or with grabbed false give it back.
	GrabKeyboard(grabbed bool) error
}

// LayoutTyper is a [Driver] whose platform knows where keys are on the keyboard. It gets further cases.
type LayoutTyper interface {
	Driver
	// TypeIn is Type for the key at a place, under the usual layout of a language
	// and no other: "en", "de", "el", "he" or "ru". The place is KeyQ, KeyS, KeyY or
	// Equal. The layout may stay on: only F9 is typed under it, and "en" comes last.
	TypeIn(language string, place input.Code, modifiers input.Modifiers) error
}

func keyboardCases() []testCase {
	// Space is released out of the window's sight. It must come up, and leave the button free for the next click.
	lostRelease := func(name string, keyboard func(here bool) step) testCase {
		return testCase{
			name:  name,
			needs: is[KeyHolder],
			steps: []step{
				key(input.KeyTab, 0), hold(input.KeySpace, true), drain,
				keyboard(false), hold(input.KeySpace, false), keyboard(true), key(input.KeySpace, 0),
			},
			want: []string{"KeyUp button Tab", "KeyUp button Space", "KeyUp button Space", "Click button"},
		}
	}
	return []testCase{
		lostRelease("key-released-elsewhere", focus),
		lostRelease("key-released-in-a-grab", func(here bool) step {
			return act("grab the keyboard", func(d Driver) error { return d.(KeyHolder).GrabKeyboard(!here) })
		}),
		{
			name:  "shortcuts-in-other-layouts",
			needs: is[LayoutTyper],
			steps: []step{
				bind("Ctrl+Q", "Ctrl+S", "Ctrl+Y", "Ctrl+Z", "Ctrl++"),
				typeIn("el", "KeyQ", input.Ctrl), typeIn("he", "KeyQ", input.Ctrl), typeIn("ru", "KeyS", input.Ctrl),
				typeIn("de", "KeyY", input.Ctrl), typeIn("en", "Equal", input.Ctrl|input.Shift),
			},
			want: []string{"Shortcut Ctrl+Q", "Shortcut Ctrl+Q", "Shortcut Ctrl+S", "Shortcut Ctrl+Z", "Shortcut Ctrl++"},
		},
	}
}

func hold(key input.Key, down bool) step {
	return act("hold a key", func(d Driver) error { return d.(KeyHolder).HoldKey(key, down) })
}

// typeIn waits for the key, since a platform may read a layout only when it needs it.
func typeIn(language string, place input.Code, modifiers input.Modifiers) step {
	return all(act("type in "+language, func(d Driver) error { return d.(LayoutTyper).TypeIn(language, place, modifiers) }), drain)
}

// bind logs each of the shortcuts when it runs.
func bind(shortcuts ...string) step {
	return func(ctx context.Context, t *trial) error {
		return t.driver.Window().Do(ctx, func() error {
			for _, text := range shortcuts {
				shortcut, err := input.ParseShortcut(text)
				if err != nil {
					return err
				}
				command := input.NewCommand(text)
				command.BindKey(t.root, shortcut)
				command.Bind(t.root, func(*input.CommandArgs) { t.log.add("Shortcut", text) }, nil)
			}
			return nil
		})
	}
}
