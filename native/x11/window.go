package x11

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"sync/atomic"

	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// Resized is raised at the root once its bounds are the size of its X window:
// before any input, and after each change. It is the time to lay out and draw.
var Resized = elements.NewEvent[elements.Args]("Resized", routing.Direct)

// Options configure a top-level X window.
type Options struct {
	// Frame is its place on the screen, which a window manager may overrule. It must not be empty.
	Frame image.Rectangle
	// Title is shown by the window manager. The default is the window's name.
	Title string
	// TransientFor asks the window manager to keep it above another window, as a
	// dialog is. The default is the X window of its [dispatcher.WindowOptions.Owner].
	TransientFor *Window
	// MinSize is the least width and height that the window manager lets the user
	// give it. A smaller Frame is enlarged to it.
	MinSize image.Point
	// Class is the name by which a desktop groups the program's windows, and finds
	// its icon and its rules. The default is the program's name, with a capital.
	Class string
}

// Window is the top-level X window of a [dispatcher.Window]. When either one
// goes, so does the other.
type Window struct {
	surface
	window  *dispatcher.Window
	backlog *queue[delivery]
	dropped atomic.Uint64
	serial  uint64      // later windows have higher ones
	focused atomic.Bool // the server sends its keys here

	// Only the reader touches these.
	pointer  pointer
	size     elements.Rect
	mapped   bool
	dropping bool
}

// Attach gives a window an X window, and shows it. Attach a window once at most.
func (d *Display) Attach(window *dispatcher.Window, options Options) (*Window, error) {
	w := &Window{window: window, backlog: newQueue[delivery]()}
	if err := w.open(d, options); err != nil {
		return nil, fmt.Errorf("attach window %q: %w", window.Name(), d.explain(err))
	}
	return w, nil
}

func (w *Window) open(d *Display, options Options) error {
	frame := options.Frame
	if frame.Empty() || !frame.In(reach) || max(frame.Dx(), frame.Dy()) > math.MaxInt16 {
		return fmt.Errorf("%w: Frame %v is empty, or beyond X's 16-bit coordinates", dispatcher.ErrOption, frame)
	}
	least := options.MinSize
	if !least.In(image.Rectangle{Max: reach.Max}) {
		return fmt.Errorf("%w: MinSize %v is negative, or beyond X's 16-bit coordinates", dispatcher.ErrOption, least)
	}
	frame.Max = frame.Min.Add(image.Pt(max(frame.Dx(), least.X), max(frame.Dy(), least.Y)))
	if err := cmp.Or(d.Err(), w.window.Err()); err != nil {
		return err
	}
	if err := w.create(d, d.screen.Root, frame, eventMask); err != nil {
		return err
	}
	w.describe(options)
	w.resize(uint16(frame.Dx()), uint16(frame.Dy()))
	w.followCursor()
	if err := d.join(w); err != nil {
		return err
	}
	w.window.SetDesktop(dispatcher.Desktop{Exposed: w.exposed, HasKeyboard: w.hasKeyboard})
	return xproto.MapWindowChecked(d.conn, w.id).Check()
}

func (w *Window) configure(width, height uint16) {
	w.resize(width, height)
	w.locate()
}

func (w *Window) resize(width, height uint16) {
	size := elements.Rect{Width: float64(width), Height: float64(height)}
	if size == w.size {
		return
	}
	w.size = size
	w.post(func() {
		w.window.Root().SetBounds(size)
		_, _ = Resized.Raise(w.window.Root(), new(elements.Args)) // fresh args at depth 0 cannot fail
	})
}

// locate tells the window where it is, so that drags can find it. An event's
// own position will not do: it may be relative to the window manager's frame.
func (w *Window) locate() {
	if !w.mapped {
		return
	}
	if at, err := xproto.TranslateCoordinates(w.display.conn, w.id, w.display.screen.Root, 0, 0).Reply(); err == nil {
		w.window.SetFrame(elements.Rect{X: float64(at.DstX), Y: float64(at.DstY), Width: w.size.Width, Height: w.size.Height})
	}
}

// exposed asks the server what is at a point, since only it knows every program's
// windows, their shapes and their order. A window manager's frames lie on the way down.
func (w *Window) exposed(onScreen elements.Point) bool {
	root, x, y := w.display.screen.Root, int16(pixel(onScreen.X)), int16(pixel(onScreen.Y))
	for at := root; at != w.id; {
		reply, err := xproto.TranslateCoordinates(w.display.conn, root, at, x, y).Reply()
		if err != nil || reply.Child == xproto.WindowNone {
			return false
		}
		at = reply.Child
	}
	return true
}

func (w *Window) appear() {
	w.mapped = true
	w.locate()
}

func (w *Window) vanish() {
	w.mapped, w.pointer.pressed = false, 0
	w.window.SetFrame(elements.Rect{})
	w.send(input.Raw{Kind: input.RawDeactivate})
}
