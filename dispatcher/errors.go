package dispatcher

import (
	"errors"
	"fmt"
	"log/slog"
	"runtime"

	"github.com/eddy/eddy/actors"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// Errors that calls return. Test for them with errors.Is. An operation that
// panics or exits gives a *routing.Fault that wraps routing.ErrPanic or routing.ErrGoexit.
var (
	// ErrClosed means that the window, app or thread has closed or is closing.
	ErrClosed = actors.ErrClosed
	// ErrFull means that the queue is at its limit or others wait for room, and the sender would not or could not wait.
	ErrFull = actors.ErrFull
	// ErrDeadlock means that the wait could never have ended. Its text names the cycle.
	ErrDeadlock = actors.ErrDeadlock
	// ErrCanceled means that [Operation.Cancel] withdrew the operation.
	ErrCanceled = errors.New("the operation was cancelled")
	// ErrStarted means that it is too late to withdraw or change the operation.
	ErrStarted = errors.New("the operation has already started")
	// ErrBlocked means that a modal window is blocking this one's input.
	ErrBlocked = errors.New("a modal window blocks its input")
	// ErrWrongThread means that code which must be on a window is not.
	ErrWrongThread = errors.New("not on the window")
	// ErrOption means that an option has a value that cannot be used.
	ErrOption = errors.New("bad option")
)

// Errors that [Options.OnError] is given, beside those of package routing.
var (
	// ErrStuck means that a window has been in one piece of work for [Options.StuckAfter].
	ErrStuck = errors.New("the window is stuck")
	// ErrRecovered means that a window which was stuck has gone on.
	ErrRecovered = errors.New("the window has recovered")
	// ErrNotPumped means that a thread of the embedder's has had work for [Options.StuckAfter], and nothing has run it.
	ErrNotPumped = errors.New("a thread has work that nothing runs")
	// ErrHostTimeout means that a native host missed its deadline.
	ErrHostTimeout = errors.New("the native host did not answer in time")
	// ErrAbandoned means that code was still running [Options.Grace] after it was told to stop.
	ErrAbandoned = errors.New("abandoned, since it did not stop")
	// ErrThreadLost means that runtime.Goexit destroyed a locked thread or a loop's goroutine, which closes what was pinned to it.
	ErrThreadLost = actors.ErrThreadLost
)

func nilArgument(what string) error { return fmt.Errorf("%w: %s is nil", ErrOption, what) }

// mustHave panics for a nil argument of a call that cannot return an error.
func (w *Window) mustHave(present bool, what string) {
	if !present {
		panic(w.wrap(nilArgument(what)))
	}
}

// CatchFaults gives fn the window's faults if the app has no [Options.OnError], in
// place of slog.Default. It is for a platform on which a log would not be seen, such as
// a terminal. fn is called as OnError would be, and replaces any earlier one. Any goroutine may call it.
func (w *Window) CatchFaults(fn func(*routing.Fault)) {
	w.mustHave(fn != nil, "the function given to CatchFaults")
	w.catcher.Store(&fn)
}

func (a *App) report(fault *routing.Fault) { a.reportTo(a.options.OnError, fault) }

// reportTo tells the embedder of a fault. A callback that fails is only logged.
func (a *App) reportTo(onError func(*routing.Fault), fault *routing.Fault) {
	if onError == nil || a.options.Logger != nil {
		a.log(fault)
	}
	if onError == nil {
		return
	}
	returned := false
	defer func() {
		if !returned {
			value := recover()
			if value == nil {
				a.system.Current().NoteExit() // so that this exit is not reported to the callback again
			}
			a.log(routing.Recovered(value))
		}
	}()
	onError(fault)
	returned = true
}

func (a *App) log(fault *routing.Fault) {
	cause := fault.Err
	if _, fromRuntime := errors.AsType[runtime.Error](cause); errors.Is(cause, routing.ErrPanic) && !fromRuntime && !isMisuse(cause) {
		cause = routing.ErrPanic // the value may quote what the user typed
	}
	logger := a.options.Logger
	if logger == nil {
		logger = slog.Default()
	}
	logger.Error(cause.Error(), slog.String("window", fault.Window), slog.String("event", fault.Event),
		slog.String("element", fault.Element), slog.String("handler", fault.Handler), slog.String("stack", fault.Stack))
}

// isMisuse reports whether a panic is Eddy's own, and so safe to log.
func isMisuse(cause error) bool {
	return errors.Is(cause, ErrWrongThread) || errors.Is(cause, ErrOption) || errors.Is(cause, elements.ErrNil)
}

// reportHere reports a fault of the calling goroutine. Every frame that a Goexit
// unwinds sees it; the innermost knows most, and is the one that is reported.
func (w *Window) reportHere(fault *routing.Fault) {
	fault.Window = w.name
	exited := errors.Is(fault.Err, routing.ErrGoexit) && !errors.Is(fault.Err, routing.ErrPanic)
	if !exited || w.app.system.Current().NoteExit() {
		w.report(fault)
	}
}

func (w *Window) report(fault *routing.Fault) {
	fault.Window = w.name
	if errors.Is(fault.Err, routing.ErrPanic) || errors.Is(fault.Err, routing.ErrGoexit) {
		w.counts.panics.Add(1)
	}
	onError := w.app.options.OnError
	if catcher := w.catcher.Load(); onError == nil && catcher != nil {
		onError = *catcher
	}
	w.app.reportTo(onError, fault)
}

// protect runs fn, reports its panic or exit, and however it ends calls done.
func (w *Window) protect(fn func() error, done func(error)) {
	returned := false
	defer func() {
		if !returned {
			fault := routing.Recovered(recover())
			defer done(fault)
			w.reportHere(fault)
		}
	}()
	err := fn()
	returned = true
	done(err)
}

// try runs fn, and reports its panic or exit.
func (w *Window) try(fn func()) {
	w.protect(func() error { fn(); return nil }, func(error) {})
}
