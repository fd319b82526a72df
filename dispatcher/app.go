package dispatcher

import (
	"cmp"
	"context"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/eddy/eddy/actors"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// Options configure an [App]. The zero value is ready to use.
type Options struct {
	// OnError is told of every fault: panics, exits, host timeouts, stuck
	// windows and abandoned code. A window's own faults come on that window, in
	// order, and others on other goroutines, so it must be safe for concurrent use.
	OnError func(*routing.Fault)
	// Logger logs the same faults, without the values of panics, which may quote
	// what the user typed. The default is slog.Default if OnError is nil, and otherwise silent.
	Logger *slog.Logger
	// Strict makes it panic to touch a window's elements from elsewhere, or to
	// use lent args after their handler has returned. Turn it on in tests.
	Strict bool
	// Clock is the time of timers. The default is the system's. Host deadlines,
	// StuckAfter and Grace always use the system's.
	Clock Clock
	// StuckAfter is how long one piece of work may take before [ErrStuck] is
	// reported, and how long work may wait before [ErrNotPumped] is. The default is 2 s, and a negative value turns the watchdog off.
	StuckAfter time.Duration
	// Grace is how long code has to return after its window closes. The default
	// is 1 s, and a negative value means no limit.
	Grace time.Duration
	// ExitWithLastWindow shuts the app down when its last window has closed.
	ExitWithLastWindow bool
	// System is where the app's actors run. Leave it nil: it is for package protoactor.
	System *actors.System
}

// Clock is a source of time that a test can replace. Any goroutine may call it.
type Clock interface {
	Now() time.Time
	// AfterFunc calls fn, which does not block, once d has passed.
	AfterFunc(d time.Duration, fn func()) (stop func() bool)
}

// App is a set of windows. Two apps share nothing.
type App struct {
	options  Options
	system   *actors.System
	epoch    time.Time
	done     chan struct{}
	sequence atomic.Uint64 // orders windows, by opening and by activation
	watchdog watchdog
	drags    input.Drags

	mu        sync.Mutex
	windows   map[*Window]struct{}
	threads   map[*Thread]struct{}
	leases    int
	closing   bool
	abandoned bool // something was, while the app closed
	strays    int  // abandoned at any time, and still running
}

// NewApp returns an app with no windows. End it with Shutdown or Close.
func NewApp(options Options) *App {
	if options.System == nil {
		options.System = actors.NewSystem()
	}
	options.StuckAfter = cmp.Or(options.StuckAfter, 2*time.Second)
	options.Grace = cmp.Or(options.Grace, time.Second)
	a := &App{
		options: options, system: options.System, epoch: time.Now(), done: make(chan struct{}),
		windows: map[*Window]struct{}{}, threads: map[*Thread]struct{}{},
	}
	if options.Clock != nil {
		a.epoch = options.Clock.Now()
	}
	return a
}

// Windows returns the windows that have not yet closed, oldest first.
func (a *App) Windows() []*Window {
	windows := a.unorderedWindows()
	slices.SortFunc(windows, byAge)
	return windows
}

func byAge(v, w *Window) int { return cmp.Compare(v.serial, w.serial) }

func (a *App) unorderedWindows() []*Window {
	a.mu.Lock()
	defer a.mu.Unlock()
	return slices.AppendSeq(make([]*Window, 0, len(a.windows)), maps.Keys(a.windows))
}

// Actors returns how many actors are alive: one for each window and native host.
func (a *App) Actors() int { return a.system.Live() }

// WaitIdle waits until, at one moment, no window has work queued or running, or
// a background job under way. Timers that are not yet due do not count. From
// one of the app's own threads it fails as [Window.WaitIdle] does.
func (a *App) WaitIdle(ctx context.Context) error {
	for {
		serial, windows := a.sequence.Load(), a.unorderedWindows()
		var before, after uint64
		for _, w := range windows {
			if err := w.WaitIdle(ctx); err != nil {
				return err
			}
			before += w.begun()
		}
		// A window may have given work to one that was passed already.
		idle := true
		for _, w := range windows {
			idle = idle && w.mailbox.Idle() == nil
			after += w.begun()
		}
		if idle && before == after && serial == a.sequence.Load() {
			return nil
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
}

func (a *App) now() time.Duration {
	if clock := a.options.Clock; clock != nil {
		return clock.Now().Sub(a.epoch)
	}
	return time.Since(a.epoch)
}

func (a *App) afterFunc(d time.Duration, fn func()) (stop func() bool) {
	if clock := a.options.Clock; clock != nil {
		return clock.AfterFunc(d, fn)
	}
	return time.AfterFunc(d, fn).Stop
}
