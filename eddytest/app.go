// Package eddytest tests a program that is built on Eddy, with no display and no sleeps.
//
// [New] opens a window on a fake clock. The test's own goroutine is that
// window's thread, so the test may touch the tree directly. Each action, such as
// [Window.Click] or [Window.Type], returns when everything that it set off has
// run, and [Window.Expect] compares the events that came.
//
// Call everything on the goroutine of the test, unless its doc says otherwise.
package eddytest

import (
	"context"
	"testing"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// patience bounds a wait for work that never ends, so that the test says why it failed.
const patience = time.Minute

// App is a strict app on a fake clock. A fault in it fails the test, and it shuts down when the test ends.
type App struct {
	*dispatcher.App
	Clock *Clock
	// Thread is the test's goroutine. A program that opens its own windows should pin them to it.
	Thread *dispatcher.Thread

	t testing.TB
}

// NewApp returns an app with no windows.
func NewApp(t testing.TB) *App {
	a := &App{Clock: new(Clock), t: t}
	a.App = dispatcher.NewApp(dispatcher.Options{
		Strict: true, Clock: a.Clock, StuckAfter: -1,
		OnError: func(fault *routing.Fault) { t.Errorf("%v\n%s", fault, fault.Stack) },
	})
	a.Thread = a.LoopThread(nil)
	t.Cleanup(func() { a.within("shut down", a.Shutdown) })
	return a
}

// New is [NewApp] and then [App.Show], for a test of one window.
func New(t testing.TB, root *elements.Element, events ...routing.AnyEvent) *Window {
	t.Helper()
	return NewApp(t).Show(root, events...)
}

// Show opens a window on root, and traces the given events in it.
func (a *App) Show(root *elements.Element, events ...routing.AnyEvent) *Window {
	a.t.Helper()
	w, err := a.Open(root, dispatcher.WindowOptions{Thread: a.Thread})
	if err != nil {
		a.t.Fatal(err)
	}
	return a.Drive(w, events...)
}

// Settle returns when every window has run all the work that is ready, and every background job has ended.
func (a *App) Settle() {
	a.t.Helper()
	a.within("wait for the app to be idle", a.WaitIdle)
}

// Advance lets time pass. Each timer fires at its own time, and the app settles after it.
func (a *App) Advance(d time.Duration) {
	a.t.Helper()
	a.Settle()
	a.Clock.advance(d, a.Settle)
}

func (a *App) within(what string, wait func(context.Context) error) {
	a.t.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	if err := wait(ctx); err != nil {
		a.t.Fatalf("%s: %v", what, err)
	}
}
