package eddytest

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// Window is a window under test, and its trace. Its actions return it, so that they can be chained.
type Window struct {
	*dispatcher.Window
	App *App

	fingers int
	mu      sync.Mutex
	trace   []string
}

// Drive returns a window that the program has opened itself, and traces the given events in it.
func (a *App) Drive(window *dispatcher.Window, events ...routing.AnyEvent) *Window {
	a.t.Helper()
	w := &Window{Window: window, App: a}
	return w.On(func() {
		if len(events) == 0 {
			return
		}
		window.Observe(func(record elements.Record) {
			if record.Kind == routing.RaiseBegan && slices.Contains(events, record.Event) {
				w.Log(record.Event, record.OriginalSource)
			}
		})
	})
}

// On runs fn as a piece of the window's work, whatever thread that is on.
func (w *Window) On(fn func()) *Window {
	w.App.t.Helper()
	if err := w.Do(context.Background(), func() error { fn(); return nil }); err != nil {
		w.App.t.Fatal(err)
	}
	w.App.Settle()
	return w
}

// Send delivers raw input. If that has a time, the clock first advances to it.
// What a modal window keeps out is dropped, as a person's input would be.
func (w *Window) Send(raws ...input.Raw) *Window {
	w.App.t.Helper()
	for _, raw := range raws {
		w.App.Advance(raw.Time - w.App.Clock.Elapsed())
		raw.Time = w.App.Clock.Elapsed()
		_, err := w.SendInput(context.Background(), raw)
		closedByPress := errors.Is(err, dispatcher.ErrClosed) && (raw.Kind == input.RawUp || raw.Kind == input.RawKeyUp)
		if err != nil && !closedByPress && !errors.Is(err, dispatcher.ErrBlocked) {
			w.App.t.Fatal(err)
		}
	}
	w.App.Settle()
	return w
}

// Log adds a line of the test's own to the trace, with a space between its parts. Any goroutine may call it.
func (w *Window) Log(parts ...any) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.trace = append(w.trace, strings.TrimSpace(fmt.Sprintln(parts...)))
}

// Trace returns the lines since it was last called. A traced event's line is
// its name and that of the element it was raised at, such as "Click ok".
func (w *Window) Trace() []string {
	w.App.t.Helper()
	w.App.Settle()
	w.mu.Lock()
	defer w.mu.Unlock()
	trace := w.trace
	w.trace = nil
	return trace
}

// Expect fails the test unless [Window.Trace] returns exactly these lines.
func (w *Window) Expect(want ...string) {
	w.App.t.Helper()
	if got := w.Trace(); !slices.Equal(got, want) {
		w.App.t.Errorf("wrong trace in window %q\ngot:\n\t%s\nwant:\n\t%s", w.Name(), strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
	}
}
