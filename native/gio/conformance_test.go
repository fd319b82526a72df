//go:build gio && linux

package gio_test

import (
	"context"
	"errors"
	"image"
	"testing"

	"gioui.org/app"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/widget"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/testenv/xvfb"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/native/gio"
	"github.com/eddy/eddy/native/nativetest"
)

func TestConformance(t *testing.T) {
	server := xvfb.Start(t)
	t.Setenv("DISPLAY", server.Name)
	t.Setenv("WAYLAND_DISPLAY", "none") // or Gio would find the desktop's
	t.Setenv("XDG_RUNTIME_DIR", t.TempDir())
	nativetest.Run(t, func(eddy *dispatcher.App, root *elements.Element) (nativetest.Driver, error) {
		window := new(app.Window)
		window.Option(app.Size(nativetest.Width, nativetest.Height))
		host, err := gio.Open(eddy, root, window, dispatcher.WindowOptions{})
		if err != nil {
			return nil, err
		}
		d := &driver{Server: server, host: host, drawn: make(chan struct{}, 1), ended: make(chan error, 1)}
		go func() { d.ended <- d.loop(window) }()
		if err := d.awaitFrame(); err != nil {
			return nil, err
		}
		return d, d.Focus(true)
	})
}

// driver is no LayoutTyper, since on X11 Gio drops Ctrl with a letter that is not Latin.
// Nor is it a Desktop, since Gio does not tell where a window is, or what covers it.
type driver struct {
	*xvfb.Server
	host  *gio.Host
	id    uintptr
	drawn chan struct{}
	ended chan error

	view   *elements.Element
	button widget.Clickable
}

var _ interface {
	nativetest.Embedder
	nativetest.ViewEmbedder
	nativetest.KeyHolder
} = (*driver)(nil)

func (d *driver) loop(window *app.Window) error {
	var ops op.Ops
	for {
		switch e := window.Event().(type) {
		case app.X11ViewEvent:
			if e.Valid() {
				d.id = e.Window
			}
		case app.FrameEvent:
			d.host.Frame(app.NewContext(&ops, e), d.draw)
			e.Frame(&ops)
			select {
			case d.drawn <- struct{}{}:
			default:
			}
		case app.DestroyEvent:
			return errors.Join(e.Err, d.host.Close())
		default:
			d.host.Pump()
		}
	}
}

func (d *driver) draw(gtx layout.Context) layout.Dimensions {
	if d.view == nil {
		return layout.Dimensions{}
	}
	op.Offset(image.Pt(10, 10)).Add(gtx.Ops)
	return d.host.View(gtx, d.view, func(gtx layout.Context) layout.Dimensions { return d.button.Layout(gtx, box(10, 4)) })
}

func (d *driver) awaitFrame() error {
	select {
	case <-d.drawn:
		return nil
	case err := <-d.ended:
		return errors.Join(errors.New("the window has closed"), err)
	}
}

func (d *driver) Window() *dispatcher.Window { return d.host.Window() }
func (d *driver) Move(x, y int) error        { return d.Try("mousemove %d %d", x, y) }
func (d *driver) Resize(w, h int) error      { return d.Try("windowsize %d %d %d", d.id, w, h) }

func (d *driver) Close() error {
	d.host.Window().Close()
	return <-d.ended
}

func (d *driver) Focus(focused bool) error {
	if focused {
		return d.Try("windowfocus %d", d.id)
	}
	return d.Try("windowfocus 0")
}

// Embed uses no widget, since one of Gio's that accepts a press accepts its release too.
func (d *driver) Embed(element *elements.Element) error {
	_, err := d.Window().AttachHost(context.Background(), element, native.HostFunc(func(_ context.Context, offer native.Offer) native.Verdict {
		return offer.Event == input.PointerPressed
	}), dispatcher.HostOptions{Thread: d.Window().Thread()})
	return err
}

// EmbedView needs to wait for no frame: the host lays out again before the next input.
func (d *driver) EmbedView(element *elements.Element) error {
	return d.host.Window().Do(context.Background(), func() error {
		d.view = element
		return nil
	})
}
