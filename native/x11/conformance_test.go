package x11_test

import (
	"context"
	"image"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/testenv/xvfb"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/native/nativetest"
	"github.com/eddy/eddy/native/x11"
)

// No window manager runs here: openbox holds each press for a moment, in which the suite's next key would overtake it.
func TestConformance(t *testing.T) {
	server := xvfb.Start(t)
	nativetest.Run(t, func(app *dispatcher.App, root *elements.Element) (nativetest.Driver, error) {
		window, err := app.Open(root, dispatcher.WindowOptions{})
		if err != nil {
			return nil, err
		}
		display, err := x11.Dial(server.Name)
		if err != nil {
			return nil, err
		}
		t.Cleanup(display.Close)
		x, err := display.Attach(window, x11.Options{Frame: image.Rect(100, 50, 100+nativetest.Width, 50+nativetest.Height)})
		if err != nil {
			return nil, err
		}
		d := &driver{server: server, display: display, window: window, x: x}
		return d, d.Focus(true)
	})
}

type driver struct {
	server  *xvfb.Server
	display *x11.Display
	window  *dispatcher.Window
	x       *x11.Window
	cover   uint32
}

var _ interface {
	nativetest.Embedder
	nativetest.ViewEmbedder
	nativetest.KeyHolder
	nativetest.LayoutTyper
	nativetest.Desktop
} = (*driver)(nil)

var buttonNumbers = map[input.Button]int{input.Left: 1, input.Middle: 2, input.Right: 3}

func (d *driver) Window() *dispatcher.Window   { return d.window }
func (d *driver) Move(x, y int) error          { return d.server.Try("mousemove %d %d", 100+x, 50+y) }
func (d *driver) Press(b input.Button) error   { return d.server.Try("mousedown %d", buttonNumbers[b]) }
func (d *driver) Release(b input.Button) error { return d.server.Try("mouseup %d", buttonNumbers[b]) }
func (d *driver) Resize(w, h int) error        { return d.server.Try("windowsize %d %d %d", d.x.ID(), w, h) }

func (d *driver) Close() error {
	d.display.Close()
	if d.cover == 0 {
		return nil
	}
	return xproto.DestroyWindowChecked(d.server.Conn, xproto.Window(d.cover)).Check()
}

func (d *driver) Wheel(dx, dy int) error {
	return d.server.Try("click %d", map[[2]int]int{{0, -1}: 4, {0, 1}: 5, {-1, 0}: 6, {1, 0}: 7}[[2]int{dx, dy}])
}

func (d *driver) Type(key input.Key, modifiers input.Modifiers) error {
	name := strings.NewReplacer("Space", "space", "Enter", "Return", "Arrow", "").Replace(string(key))
	if len(name) == 1 {
		name = strings.ToLower(name)
	}
	return d.strike(name, modifiers)
}

func (d *driver) strike(name string, modifiers input.Modifiers) error {
	return d.server.Try("key %s", strings.TrimPrefix(modifiers.String()+"+"+name, "+"))
}

func (d *driver) TypeIn(language string, place input.Code, modifiers input.Modifiers) error {
	d.server.Layout(strings.NewReplacer("en", "us", "el", "gr", "he", "il").Replace(language))
	return d.strike(codes.Replace(strings.TrimPrefix(string(place), "Key")), modifiers)
}

func (d *driver) HoldKey(key input.Key, down bool) error {
	if down {
		return d.server.Try("keydown %s", strings.ToLower(string(key)))
	}
	return d.server.Try("keyup %s", strings.ToLower(string(key)))
}

func (d *driver) GrabKeyboard(grabbed bool) error {
	if !grabbed {
		return xproto.UngrabKeyboardChecked(d.server.Conn, 0).Check()
	}
	_, err := xproto.GrabKeyboard(d.server.Conn, false, d.server.Root(), 0, xproto.GrabModeAsync, xproto.GrabModeAsync).Reply()
	return err
}

func (d *driver) ShowDialog(dialog *dispatcher.Window) error {
	x, err := d.display.Attach(dialog, x11.Options{Frame: image.Rect(300, 50, 350, 100)})
	if err != nil {
		return err
	}
	return d.server.Try("windowfocus %d", x.ID())
}

func (d *driver) Cover(area elements.Rect) error {
	d.cover = d.server.Foreign(int16(100+area.X), int16(50+area.Y), uint16(area.Width), uint16(area.Height))
	return nil
}

func (d *driver) Focus(focused bool) error {
	if focused {
		return d.server.Try("windowfocus %d", d.x.ID())
	}
	return d.server.Try("windowfocus %d", d.server.Root())
}

func (d *driver) Embed(element *elements.Element) error {
	_, err := d.x.Embed(context.Background(), element, native.HostFunc(acceptPresses), dispatcher.HostOptions{Timeout: patience})
	return err
}

func (d *driver) EmbedView(element *elements.Element) error {
	_, err := d.x.EmbedView(context.Background(), element, acceptPressesInView, dispatcher.ViewOptions{})
	return err
}

func acceptPresses(_ context.Context, offer native.Offer) native.Verdict {
	return offer.Event == input.PointerPressed
}
