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
		d := &driver{Server: server, display: display, window: window, x: x}
		return d, d.Focus(true)
	})
}

type driver struct {
	*xvfb.Server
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

func (d *driver) Window() *dispatcher.Window { return d.window }
func (d *driver) Move(x, y int) error        { return d.Try("mousemove %d %d", 100+x, 50+y) }
func (d *driver) Resize(w, h int) error      { return d.Try("windowsize %d %d %d", d.x.ID(), w, h) }

func (d *driver) Close() error {
	d.display.Close()
	if d.cover == 0 {
		return nil
	}
	return xproto.DestroyWindowChecked(d.Conn, xproto.Window(d.cover)).Check()
}

func (d *driver) TypeIn(language string, place input.Code, modifiers input.Modifiers) error {
	d.Layout(strings.NewReplacer("en", "us", "el", "gr", "he", "il").Replace(language))
	return d.Strike(codes.Replace(strings.TrimPrefix(string(place), "Key")), modifiers)
}

func (d *driver) ShowDialog(dialog *dispatcher.Window) error {
	x, err := d.display.Attach(dialog, x11.Options{Frame: image.Rect(300, 50, 350, 100)})
	if err != nil {
		return err
	}
	return d.Try("windowfocus %d", x.ID())
}

func (d *driver) Cover(area elements.Rect) error {
	d.cover = d.Foreign(int16(100+area.X), int16(50+area.Y), uint16(area.Width), uint16(area.Height))
	return nil
}

func (d *driver) Focus(focused bool) error {
	if focused {
		return d.Try("windowfocus %d", d.x.ID())
	}
	return d.Try("windowfocus %d", d.Root())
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
