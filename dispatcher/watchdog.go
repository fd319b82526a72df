package dispatcher

import (
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/eddy/eddy/actors"
	"github.com/eddy/eddy/routing"
)

// looksPerLimit is how often the watchdog looks within Options.StuckAfter. A
// window is so reported at most a quarter late.
const looksPerLimit = 4

// watchdog runs only while some window does, so an idle app uses no CPU.
type watchdog struct {
	armed atomic.Bool
	mu    sync.Mutex               // held by the one goroutine that is looking
	loops map[*actors.Thread]watch // those that were neglected at the last look
}

// watch is what the watchdog last saw of a window, or of a loop and its pumps.
type watch struct {
	begun uint64
	looks int // in a row that found it in the same work
}

func (a *App) armWatchdog() {
	if d := &a.watchdog; a.options.StuckAfter > 0 && !d.armed.Load() && !d.armed.Swap(true) {
		a.system.Go(a.patrol)
	}
}

func (a *App) patrol() {
	d := &a.watchdog
	d.mu.Lock()
	defer d.mu.Unlock()
	// A window that woke just before the flag was cleared did not arm it, so look once more.
	defer func() {
		if d.armed.Store(false); isClosed(a.done) {
			return
		}
		for _, w := range a.unorderedWindows() {
			if w.mailbox.Running() || w.watch.looks > 0 {
				a.armWatchdog()
			}
		}
		for _, loop := range a.system.Loops() {
			if neglected, pumps := loop.Neglected(); neglected && (d.loops[loop].looks == 0 || d.loops[loop].begun != pumps) {
				a.armWatchdog()
			}
		}
	}()
	ticker := time.NewTicker(max(a.options.StuckAfter/looksPerLimit, time.Millisecond))
	defer ticker.Stop()
	for busy := true; busy; {
		select {
		case <-a.done:
			return
		case <-ticker.C:
			busy = a.look()
			busy = a.lookAtLoops() || busy
		}
	}
}

// look reports whether any window has worked since the last look.
func (a *App) look() (busy bool) {
	stacks := sync.OnceValue(actors.TakeStacks)
	for _, w := range a.unorderedWindows() {
		begun, running := w.mailbox.Progress()
		was := w.watch
		w.watch = watch{begun: begun}
		if running {
			w.watch.looks = 1
		}
		busy = busy || running || begun != was.begun
		switch {
		case running && begun == was.begun:
			if w.watch.looks += was.looks; w.watch.looks == looksPerLimit+1 {
				w.report(w.describe(ErrStuck, stacks()))
			}
		case was.looks > looksPerLimit:
			w.report(&routing.Fault{Err: ErrRecovered})
		}
	}
	return busy
}

// lookAtLoops reports whether any loop has work waiting that has not been reported yet.
func (a *App) lookAtLoops() (waiting bool) {
	was := a.watchdog.loops
	a.watchdog.loops = map[*actors.Thread]watch{}
	for _, loop := range a.system.Loops() {
		neglected, pumps := loop.Neglected()
		if !neglected {
			continue
		}
		now := watch{begun: pumps, looks: 1}
		if was[loop].begun == pumps {
			now.looks += was[loop].looks
		}
		if now.looks == looksPerLimit+1 {
			a.reportNeglect(loop)
		}
		a.watchdog.loops[loop], waiting = now, waiting || now.looks <= looksPerLimit
	}
	return waiting
}

func (a *App) reportNeglect(loop *actors.Thread) {
	advice := "call Thread.Pump from the toolkit's loop whenever wake is called"
	if loop.Locked() {
		advice = "call Thread.Run on the goroutine that called App.MainThread, or if a toolkit owns the loop, use App.LoopThread and Thread.Pump"
	}
	var names []string
	for _, w := range a.Windows() {
		if w.thread != loop {
			continue
		}
		if w.mailbox.Running() { // inline, and reported as stuck
			return
		}
		names = append(names, w.name)
	}
	a.report(&routing.Fault{Err: fmt.Errorf("%w: %s", ErrNotPumped, advice), Window: strings.Join(names, ", ")})
}

// describe says what a busy window is doing.
func (w *Window) describe(err error, stacks actors.Stacks) *routing.Fault {
	fault := &routing.Fault{Err: err, Stack: w.mailbox.Stack(stacks)}
	// A whole stack tells whether the raise has ended. A flag for that would cost a fifth of each raise.
	if !actors.Whole(fault.Stack) || strings.Contains(fault.Stack, "/routing.(*Event[...]).raise") {
		fault.Event, fault.Element = w.tree.Router().Latest()
	}
	return fault
}
