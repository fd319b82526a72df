package gio

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	gioinput "gioui.org/io/input"
	"gioui.org/io/system"
	"gioui.org/layout"
	"gioui.org/op"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// Surface is the part of Gio's *app.Window that a host uses.
type Surface interface {
	// Invalidate asks for a frame. It is called from any goroutine.
	Invalidate()
	// Perform is given system.ActionClose when Eddy's window has closed.
	Perform(actions system.Action)
}

// Host joins a window to one of Gio's.
type Host struct {
	window  *dispatcher.Window
	thread  *dispatcher.Thread
	surface Surface

	woken   atomic.Bool // there is work to pump
	inFrame atomic.Bool // the end of the frame will look at woken
	retry   *time.Timer

	gtx      layout.Context     // of the latest frame
	draw     layout.Widget      // likewise; nil until the first
	previous input.Kind         // of the latest input
	commands []gioinput.Command // for Gio, at the end of the frame
	stale    bool               // work has run since the last layout
	scale    float64            // pixels to a dp

	geometry
	pointers
	keyboard
	editing
}

// retryAfter is how long a wake may go unanswered. Gio drops an Invalidate that
// comes while it is drawing the frame which an earlier one asked for.
const retryAfter = 100 * time.Millisecond

// Open opens a window on root, for the loop of surface to run. It may be called
// on any goroutine: the first [Host.Frame] or [Host.Pump] takes the window over.
// The options' Thread is replaced, and the distances in their Settings are in dp.
func Open(app *dispatcher.App, root *elements.Element, surface Surface, options dispatcher.WindowOptions) (_ *Host, err error) {
	if app == nil || surface == nil {
		return nil, fmt.Errorf("open a Gio window: %w: the app or the surface is nil", dispatcher.ErrOption)
	}
	h := &Host{surface: surface, scale: 1, stale: true}
	h.retry = time.AfterFunc(retryAfter, h.requestFrame)
	h.thread = app.LoopThread(func() {
		h.woken.Store(true)
		h.requestFrame()
	})
	defer h.thread.Close() // so that it ends with the window
	options.Thread = h.thread
	if h.window, err = app.Open(root, options); err != nil {
		return nil, err
	}
	h.window.AfterWork(func() { h.stale = true })
	h.window.ObserveInput(h.beforeInput)
	h.window.SetDesktop(dispatcher.Desktop{HasKeyboard: func() bool { return !h.inactive }})
	dispatcher.Closed.Handle(root, func(*elements.Element, *elements.Args) { surface.Perform(system.ActionClose) }, routing.HandledToo())
	return h, nil
}

// Window returns the host's window. Any goroutine may call it.
func (h *Host) Window() *dispatcher.Window { return h.window }

// Frame answers an app.FrameEvent. It routes the input that has come, runs the
// window's other work, and then calls draw, so the frame shows what they did.
// The root gets the whole of gtx.
//
// draw is also called before each input, so that this finds the elements and
// widgets as the one before left them. Only the last picture is shown.
func (h *Host) Frame(gtx layout.Context, draw layout.Widget) {
	h.inFrame.Store(true)
	defer func() {
		if h.inFrame.Store(false); h.woken.Load() || h.stale && h.window.Err() == nil {
			gtx.Execute(op.InvalidateCmd{})
		}
	}()
	events, first := h.collect(gtx), h.draw == nil
	h.gtx, h.draw = gtx, draw
	h.stale, h.previous = true, input.RawMove // a move can do with the last frame's layout
	if !first {                               // the first frame's events only tell a new handler to reset itself
		h.deliver(events)
	}
	if h.Pump(); h.window.Err() != nil {
		return
	}
	h.stale = false
	h.window.BeginFrame()
	animating := h.stale
	h.layOut(gtx).Add(gtx.Ops)
	h.stale = h.stale || animating
	h.publishText()
	h.catchInput(gtx)
	for _, command := range h.commands {
		gtx.Execute(command)
	}
	h.commands = nil
	h.Pump() // hover follows the new bounds
}

// Pump runs the window's waiting work. Call it for each of Gio's events that the
// loop has no other use for: a window that is minimized gets those, and no frames.
func (h *Host) Pump() {
	h.woken.Store(false)
	h.thread.Pump()
}

// RequestClose answers an app.ClosingEvent. It raises [dispatcher.Closing], and
// reports whether Gio's window may close. If not, abort the event.
func (h *Host) RequestClose() bool {
	h.Pump()
	closing, err := h.window.RequestClose(context.Background())
	return closing || err != nil // the only errors are those of a window that has begun to close
}

// Close answers an app.DestroyEvent. It closes the window, after the work that
// it has accepted, and waits for that and for the windows that it owns.
func (h *Host) Close() error {
	h.Pump()
	defer h.retry.Stop()
	return h.window.Shutdown(context.Background())
}

// beforeInput lays out again if anything has run since the last layout, unless the input only goes on with a movement.
func (h *Host) beforeInput(raw input.Raw) {
	continues := raw.Kind == h.previous && (raw.Kind == input.RawMove || raw.Kind == input.RawWheel)
	if h.stale && !continues && h.draw != nil {
		gtx := h.gtx
		gtx.Ops = new(op.Ops)
		h.layOut(gtx)
	}
	h.stale, h.previous = true, raw.Kind
}

// requestFrame asks Gio for a frame until the work that woke the thread has been pumped.
func (h *Host) requestFrame() {
	if h.woken.Load() && !h.inFrame.Load() {
		h.surface.Invalidate()
		h.retry.Reset(retryAfter)
	}
}

// execute gives Gio a command at the end of this frame, or else of the next.
func (h *Host) execute(command gioinput.Command) {
	h.commands = append(h.commands, command)
	if !h.inFrame.Load() {
		h.surface.Invalidate()
	}
}
