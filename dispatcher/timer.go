package dispatcher

import (
	"runtime/debug"
	"time"

	"github.com/eddy/eddy/routing"
)

// minPeriod keeps a repeating timer from taking all of its window's time.
const minPeriod = time.Millisecond

// Timer calls a function on a window. Each call is a piece of work at the
// Normal priority, queued when it falls due. A timer costs no goroutine, and
// stops when the window closes.
type Timer struct {
	line    *timeline
	fn      func()
	repeats bool

	// These need the timeline's lock.
	due, period time.Duration
	serial      uint64      // orders timers that are due together
	heap        *timerHeap  // nil unless it is running
	index       int         // in that heap
	group       *timerGroup // its place in the window's queue, once it is due
}

// AfterFunc calls fn on the window once d has passed. A nil fn is reported to [Options.OnError].
func (w *Window) AfterFunc(d time.Duration, fn func()) *Timer {
	return w.startTimer(w.timers, d, false, fn)
}

// Every calls fn on the window each period, which is at least a millisecond.
// Ticks that a busy window misses become one. A nil fn is reported to [Options.OnError].
func (w *Window) Every(period time.Duration, fn func()) *Timer {
	return w.startTimer(w.timers, period, true, fn)
}

func (w *Window) startTimer(line *timeline, d time.Duration, repeats bool, fn func()) *Timer {
	if fn == nil {
		w.report(&routing.Fault{Err: nilArgument("the function of a timer"), Stack: string(debug.Stack())})
	}
	t := &Timer{line: line, fn: fn, repeats: repeats}
	t.Reset(d)
	return t
}

// Stop stops the timer, and reports whether it was running. After a Stop on the
// window no tick arrives; from elsewhere, one may be just starting.
func (t *Timer) Stop() bool {
	t.line.mu.Lock()
	defer t.line.mu.Unlock()
	running := t.heap != nil
	t.line.remove(t)
	return running
}

// Reset starts the timer afresh, with d as its delay or period.
func (t *Timer) Reset(d time.Duration) {
	line := t.line
	if t.repeats {
		d = max(d, minPeriod)
	}
	now := line.now()
	line.mu.Lock()
	if t.period = d; t.fn != nil {
		line.schedule(t, later(now, max(d, 0)))
	}
	wake := t.heap != nil && (t.index == 0 || d <= 0)
	line.mu.Unlock()
	if wake {
		line.wake()
	}
}
