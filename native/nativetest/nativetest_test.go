package nativetest_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/native/nativetest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// platform is the least that passes, unless it is given a flaw.
type platform struct {
	flaw
	window *dispatcher.Window
	mouse  elements.Point
}

type flaw struct {
	input     func(*input.Raw)
	fixedSize bool
	deafView  bool
	bareView  bool // it is only a host
}

func (f flaw) open(app *dispatcher.App, root *elements.Element) (nativetest.Driver, error) {
	window, err := app.Open(root, dispatcher.WindowOptions{})
	return &platform{flaw: f, window: window}, err
}

func (p *platform) post(raw input.Raw) error {
	if raw.Position, raw.Native = p.mouse, p; p.input != nil {
		p.input(&raw)
	}
	return p.window.PostInput(context.Background(), raw)
}

func (p *platform) Window() *dispatcher.Window { return p.window }
func (p *platform) Close() error               { return nil }

func (p *platform) Move(x, y int) error {
	p.mouse = elements.Point{X: float64(x), Y: float64(y)}
	return p.post(input.Raw{Kind: input.RawMove})
}

func (p *platform) Press(b input.Button) error {
	return p.post(input.Raw{Kind: input.RawDown, Button: b})
}

func (p *platform) Release(b input.Button) error {
	return p.post(input.Raw{Kind: input.RawUp, Button: b})
}

func (p *platform) Wheel(dx, dy int) error {
	return p.post(input.Raw{Kind: input.RawWheel, Wheel: elements.Point{X: float64(dx), Y: float64(dy)}})
}

func (p *platform) Type(key input.Key, modifiers input.Modifiers) error {
	down := input.Raw{Kind: input.RawKeyDown, Key: key, Modifiers: modifiers}
	switch {
	case key == input.KeySpace:
		down.Text = " "
	case len(key) == 1 && modifiers == 0:
		down.Text = strings.ToLower(string(key))
	case len(key) == 1 && modifiers == input.Shift:
		down.Text = string(key)
	}
	return errors.Join(p.post(down), p.post(input.Raw{Kind: input.RawKeyUp, Key: key, Modifiers: modifiers}))
}

func (p *platform) Focus(focused bool) error {
	if focused {
		return p.post(input.Raw{Kind: input.RawActivate})
	}
	return p.post(input.Raw{Kind: input.RawDeactivate})
}

func (p *platform) Resize(width, height int) error {
	if p.fixedSize {
		return nil
	}
	return p.window.Post(context.Background(), func() {
		p.window.Root().SetBounds(elements.Rect{Width: float64(width), Height: float64(height)})
	})
}

func (p *platform) Embed(element *elements.Element) error {
	_, err := p.window.AttachHost(context.Background(), element, native.HostFunc(func(_ context.Context, o native.Offer) native.Verdict {
		return native.Verdict(o.Event == input.PointerPressed && !p.deafView)
	}), dispatcher.HostOptions{})
	return err
}

func (p *platform) EmbedView(element *elements.Element) error {
	if p.bareView {
		return p.Embed(element)
	}
	_, err := dispatcher.AttachView(context.Background(), p.window, element, func(_ context.Context, e dispatcher.ViewEvent[*platform]) native.Verdict {
		return e.Event == input.PointerPressed
	}, dispatcher.ViewOptions{})
	return err
}

func TestSoundPlatformPasses(t *testing.T) { nativetest.Run(t, flaw{}.open) }

func TestBrokenPlatformFails(t *testing.T) {
	lose := func(kind input.Kind) flaw {
		return flaw{input: func(r *input.Raw) {
			if r.Kind == kind {
				r.Kind = input.RawTick
			}
		}}
	}
	for want, f := range map[string]flaw{
		"case edges: wrong events":                 {input: func(r *input.Raw) { r.Position.X++ }},
		"case buttons: wrong events":               {input: func(r *input.Raw) { r.Button = input.Left }},
		"case wheel: wrong events":                 {input: func(r *input.Raw) { r.Wheel.Y *= -1 }},
		"case tab-order: wrong events":             {input: func(r *input.Raw) { r.Modifiers = 0 }},
		"case text: wrong events":                  {input: func(r *input.Raw) { r.Text = strings.ToUpper(r.Text) }},
		"case click: the driver failed to move: ":  {input: func(r *input.Raw) { r.Time = -1 }},
		"case held-buttons: wrong events":          {input: func(r *input.Raw) { r.HeldKnown = true }},
		"case hover: wrong events":                 lose(input.RawMove),
		"case space-and-enter-click: wrong events": lose(input.RawKeyUp),
		"case activation: wrong events":            lose(input.RawDeactivate),
		"case click: the key F9 was typed, but no": lose(input.RawKeyDown),
		"case resize: the root's bounds are":       {fixedSize: true},
		"case native-view: wrong events":           {deafView: true},
		"case platform-view: wrong events":         {bareView: true},
		"case view-notices: wrong events":          lose(input.RawUp),
		"case view-cancelled: wrong events":        lose(input.RawDeactivate),
		"case own-event: wrong events":             {input: func(r *input.Raw) { r.Native = nil }},
	} {
		t.Run(want, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) { // so that waiting in vain takes no time
				assert.ErrorContains(t, nativetest.Check(t.Context(), f.open), want)
			})
		})
	}
}

func TestPlatformThatCannotOpenFails(t *testing.T) {
	noDisplay := errors.New("no display")
	err := nativetest.Check(t.Context(), func(*dispatcher.App, *elements.Element) (nativetest.Driver, error) { return nil, noDisplay })
	assert.ErrorIs(t, err, noDisplay)
}
