package x11

import (
	"context"
	"fmt"
	"image"
	"math"
	"sync/atomic"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/native"
)

// View is a child X window that stands behind an element. It selects no events,
// so the server passes its input to the top-level window, which routes it like
// any other. It is drawn over everything in that window, and no element clips it.
type View struct {
	surface
	element *elements.Element
	detach  func()
	closed  atomic.Bool
	placed  image.Rectangle // empty while it is hidden; only the window touches it
}

// ViewEvent is what [Window.EmbedView] gives a view. Its Native is the X event
// that caused it, such as an [xproto.ButtonPressEvent], or nil.
type ViewEvent = dispatcher.ViewEvent[xgb.Event]

// EmbedView makes a child X window behind an element, and attaches view to the
// element as [dispatcher.AttachView] does: a press that it accepts gives it focus,
// and the pointer until the release. The X window follows the element by itself.
// It lives until Close is called, its window closes, or the element is given to another window.
func (w *Window) EmbedView(ctx context.Context, element *elements.Element, view func(context.Context, ViewEvent) native.Verdict, options dispatcher.ViewOptions) (*View, error) {
	return w.embed(ctx, element, func(v *View) (detach func(), err error) {
		if detach, err = dispatcher.AttachView(ctx, w.window, element, view, options); err == nil {
			v.follow(w.window)
		}
		return detach, err
	})
}

// Embed makes a child X window at an element's place, and attaches host to the
// element as [dispatcher.Window.AttachHost] does. Unlike [Window.EmbedView], it
// leaves focus, capture and [View.Place] to the caller. The view lives until
// Close is called or its window closes.
func (w *Window) Embed(ctx context.Context, element *elements.Element, host native.Host, options dispatcher.HostOptions) (*View, error) {
	return w.embed(ctx, element, func(*View) (func(), error) { return w.window.AttachHost(ctx, element, host, options) })
}

// embed calls attach on the window.
func (w *Window) embed(ctx context.Context, element *elements.Element, attach func(*View) (detach func(), err error)) (*View, error) {
	if element == nil {
		return nil, fmt.Errorf("embed a view: %w: the element is nil", dispatcher.ErrOption)
	}
	v := &View{element: element}
	if err := v.create(w.display, w.id, image.Rect(0, 0, 1, 1), 0); err != nil {
		return nil, fmt.Errorf("embed a view in %q: %w", element.Name(), w.display.explain(err))
	}
	err := w.window.Do(ctx, func() (err error) {
		if v.detach, err = attach(v); err == nil {
			v.Place()
		}
		return err
	})
	if err != nil {
		xproto.DestroyWindow(w.display.conn, v.id)
		w.post(func() { // if ctx ended while attach ran, the host is attached all the same
			if v.detach != nil {
				v.Close()
			}
		})
		return nil, fmt.Errorf("embed a view in %q: %w", element.Name(), err)
	}
	return v, nil
}

func (v *View) follow(window *dispatcher.Window) {
	var stop func()
	stop = window.AfterWork(func() {
		switch {
		case v.closed.Load():
			stop()
		case dispatcher.For(v.element) != window:
			v.Close()
		case v.area() != v.placed:
			v.Place()
		}
	})
}

// area returns where the view belongs in its window, or nothing if it should be hidden.
func (v *View) area() image.Rectangle {
	if !v.element.Attached() || !v.element.Visible() {
		return image.Rectangle{}
	}
	b := v.element.WindowBounds()
	return image.Rect(pixel(b.X), pixel(b.Y), pixel(b.X+max(b.Width, 0)), pixel(b.Y+max(b.Height, 0)))
}

// Place moves the view to where its element now is, and hides it if that is
// hidden, detached or empty. Call it on the window, after layout. A view from
// [Window.EmbedView] does not need it.
func (v *View) Place() {
	conn, at := v.display.conn, v.area()
	if v.placed = at; at.Empty() {
		xproto.UnmapWindow(conn, v.id)
		return
	}
	xproto.ConfigureWindow(conn, v.id, xproto.ConfigWindowX|xproto.ConfigWindowY|xproto.ConfigWindowWidth|xproto.ConfigWindowHeight,
		[]uint32{uint32(at.Min.X), uint32(at.Min.Y), uint32(at.Dx()), uint32(at.Dy())})
	xproto.MapWindow(conn, v.id)
}

func pixel(coordinate float64) int {
	return int(min(max(math.Round(coordinate), math.MinInt16), math.MaxInt16))
}

// Close detaches the view's host, and destroys its X window. It may be called again.
func (v *View) Close() {
	v.closed.Store(true)
	v.detach()
	xproto.DestroyWindow(v.display.conn, v.id)
}
