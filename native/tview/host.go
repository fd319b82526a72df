// Package tview gives a tview program routed input: Tab across containers, keys
// that bubble, and modals that keep the mouse. Its primitives stay as they are.
//
// Each primitive of the layout gets an element, whose bounds are those that
// tview gave it. Containers become parents, and the rest native views. The
// window runs on tview's own loop, so call everything from there, or before
// [Host.Run] from the goroutine that called [Open].
package tview

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/internal/terminal"
	"github.com/eddy/eddy/routing"
)

// Host joins a window to a tview application.
type Host struct {
	window *dispatcher.Window
	thread *dispatcher.Thread
	ui     *tview.Application
	layout tview.Primitive
	faults faults
	screen atomic.Pointer[screen] // nil until Run; any goroutine may wake the loop

	translator
	key      *tcell.EventKey // the one that is being routed
	elements map[tview.Primitive]*elements.Element
	dialogs  map[tview.Primitive]*elements.Element
	focus    tview.Primitive // tview's, as last seen
	stale    bool            // there is something to draw
	drawing  bool
}

// Open opens a window on root, puts the element of layout under it, and makes
// layout the application's root. The options' Thread is replaced by tview's
// loop, and the mouse's distances in their Settings are in cells.
func Open(app *dispatcher.App, root *elements.Element, ui *tview.Application, layout tview.Primitive, options dispatcher.WindowOptions) (_ *Host, err error) {
	if app == nil || ui == nil || layout == nil {
		return nil, fmt.Errorf("open a tview window: %w: the app, the application or the layout is nil", dispatcher.ErrOption)
	}
	h := &Host{ui: ui, layout: layout, elements: map[tview.Primitive]*elements.Element{}, dialogs: map[tview.Primitive]*elements.Element{}}
	options.Settings = terminal.InCells(options.Settings)
	h.thread = app.LoopThread(h.wake)
	options.Thread = h.thread
	defer h.thread.Close() // so that it ends with the window
	if h.window, err = app.Open(root, options); err != nil {
		return nil, err
	}
	ui.SetRoot(layout, true)
	h.window.CatchFaults(h.faults.add)
	h.window.AfterWork(func() { h.stale = true })
	dispatcher.Closed.Handle(root, func(*elements.Element, *elements.Args) { ui.Stop() }, routing.HandledToo())
	return h, root.Append(h.Element(layout))
}

// Window returns the host's window. Any goroutine may call it.
func (h *Host) Window() *dispatcher.Window { return h.window }

// Run takes the place of the application's own Run, and may be called once, on
// any goroutine. A nil terminal means the process's own. It returns when the
// application is stopped, the window closes, or a Ctrl+C goes unhandled. The
// window has then closed, after the work that it had accepted. If the app has
// no OnError and the window had faults, Run returns the first of them.
func (h *Host) Run(terminal tcell.Screen) (err error) {
	h.thread.Pump() // which takes the thread over
	defer func() { err = errors.Join(err, h.window.Shutdown(context.Background()), h.faults.report()) }()
	if terminal == nil {
		if terminal, err = tcell.NewScreen(); err != nil {
			return err
		}
	}
	if err := terminal.Init(); err != nil || h.window.Err() != nil {
		terminal.Fini()
		return err
	}
	terminal.EnableMouse()
	terminal.EnablePaste()
	terminal.EnableFocus()
	h.screen.Store(&screen{terminal, h})
	return h.ui.SetScreen(h.screen.Load()).EnablePaste(true).Run()
}

// wake may find tcell's queue full, but each event that is in it leads to a pump too.
func (h *Host) wake() {
	if s := h.screen.Load(); s != nil {
		_ = s.PostEvent(tcell.NewEventInterrupt(nil))
	}
}

// handle runs on tview's loop, for each event of the terminal's.
func (h *Host) handle(event tcell.Event) {
	if key, ok := event.(*tcell.EventKey); ok && h.paste == nil && h.ui.GetInputCapture() != nil {
		if h.stale, event = true, h.ui.GetInputCapture()(key); event == (*tcell.EventKey)(nil) {
			event = nil
		}
	}
	if h.key, _ = event.(*tcell.EventKey); h.key != nil {
		h.faults.dismiss()
	}
	for _, raw := range h.translate(event) {
		h.mirror()
		raw.Target = h.openList()
		// An error means that the window is blocked or closing, or it has been reported.
		outcome, err := h.window.SendInput(context.Background(), raw)
		if err == nil && outcome == routing.Unhandled && raw.Kind == input.RawKeyDown && h.key.Key() == tcell.KeyCtrlC {
			h.ui.Stop()
		}
	}
	h.key = nil
	h.mirror()
	if h.thread.Pump(); h.stale && h.window.Err() == nil {
		h.mirror()
		h.stale, h.drawing = false, true
		h.ui.ForceDraw()
		h.drawing = false
		h.mirror()
	}
}

// replaced reports whether the program has given tview another root, whose input is then tview's alone.
func (h *Host) replaced() bool {
	focus := h.ui.GetFocus()
	return focus != nil && h.elements[focus] == nil && !h.layout.HasFocus()
}

// screen takes input out of the application's stream, and has its loop give that to the host.
type screen struct {
	tcell.Screen
	host *Host
}

// Init does nothing: Run has called it already, since tview would drop its error.
func (s *screen) Init() error { return nil }

func (s *screen) PollEvent() tcell.Event {
	for {
		switch event := s.Screen.PollEvent().(type) {
		case nil, *tcell.EventResize, *tcell.EventError:
			return event
		default:
			var plain bool
			s.host.ui.QueueUpdate(func() {
				if plain = s.host.replaced(); plain {
					s.host.handle(nil)
				} else {
					s.host.handle(event)
				}
			})
			if plain {
				return event
			}
		}
	}
}

// Show is how the host learns that tview has drawn by itself, and so may have changed the layout.
func (s *screen) Show() {
	s.host.faults.draw(s.Screen)
	if s.Screen.Show(); !s.host.drawing {
		s.host.wake()
	}
}
