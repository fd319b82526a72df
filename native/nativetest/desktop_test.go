package nativetest_test

import (
	"errors"
	"sync/atomic"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/nativetest"
)

// desktop adds the least that passes the cases of a KeyHolder, a LayoutTyper and a Desktop.
type desktop struct {
	*platform
	desktopFlaw
	dialog  *platform
	held    input.Key
	away    atomic.Bool
	covered atomic.Value
}

type desktopFlaw struct{ keepsKeys, ignoresGrabs, noCodes, guesses, keysToOwner bool }

func (f desktopFlaw) open(app *dispatcher.App, root *elements.Element) (nativetest.Driver, error) {
	window, err := app.Open(root, dispatcher.WindowOptions{})
	d := &desktop{platform: &platform{window: window}, desktopFlaw: f}
	d.covered.Store(elements.Rect{})
	if err == nil && !f.guesses {
		window.SetFrame(elements.Rect{Width: nativetest.Width, Height: nativetest.Height})
		window.SetDesktop(dispatcher.Desktop{
			Exposed:     func(p elements.Point) bool { return !d.covered.Load().(elements.Rect).Contains(p) },
			HasKeyboard: func() bool { return !d.away.Load() },
		})
	}
	return d, err
}

func (d *desktop) keyWindow() *platform {
	if d.dialog != nil && d.dialog.window.Err() == nil {
		return d.dialog
	}
	return d.platform
}

func (d *desktop) Type(key input.Key, modifiers input.Modifiers) error {
	if d.keysToOwner && d.keyWindow() == d.dialog {
		return nil // the owner is blocked
	}
	return d.keyWindow().Type(key, modifiers)
}

func (d *desktop) Focus(focused bool) error {
	d.away.Store(!focused)
	err := d.keyWindow().Focus(focused)
	if d.held != "" && !d.keepsKeys {
		err = errors.Join(err, d.post(input.Raw{Kind: input.RawKeyUp, Key: d.held}))
	}
	d.held = ""
	return err
}

func (d *desktop) GrabKeyboard(grabbed bool) error {
	if d.ignoresGrabs {
		d.away.Store(grabbed)
		return nil
	}
	return d.Focus(!grabbed)
}

func (d *desktop) HoldKey(key input.Key, down bool) error {
	if !down { // the cases release a key only while the keyboard is away
		return nil
	}
	d.held = key
	return d.post(input.Raw{Kind: input.RawKeyDown, Key: key})
}

func (d *desktop) TypeIn(language string, place input.Code, modifiers input.Modifiers) error {
	if d.noCodes {
		place = ""
	}
	key := map[string]input.Key{"el": ";", "he": "/", "ru": "Ы", "de": "Z", "en": "+"}[language]
	return d.post(input.Raw{Kind: input.RawKeyDown, Key: key, Code: place, Modifiers: modifiers})
}

func (d *desktop) ShowDialog(dialog *dispatcher.Window) error {
	d.dialog = &platform{window: dialog}
	return nil
}

func (d *desktop) Cover(area elements.Rect) error {
	d.covered.Store(area)
	return nil
}

func TestSoundDesktopPasses(t *testing.T) { nativetest.Run(t, desktopFlaw{}.open) }

func TestBrokenDesktopFails(t *testing.T) {
	for want, f := range map[string]desktopFlaw{
		"case key-released-elsewhere: wrong events":        {keepsKeys: true},
		"case key-released-in-a-grab: wrong events":        {ignoresGrabs: true},
		"case shortcuts-in-other-layouts: wrong events":    {noCodes: true},
		"case dialog-keeps-the-keys: no KeyDown A came":    {keysToOwner: true},
		"case dialog-ends-in-the-background: wrong events": {guesses: true},
		"case drop-on-a-covered-place: wrong events":       {guesses: true},
	} {
		t.Run(want, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) { assert.ErrorContains(t, nativetest.Check(t.Context(), f.open), want) })
		})
	}
}
