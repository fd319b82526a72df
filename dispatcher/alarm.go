package dispatcher

import (
	"sync"
	"time"
)

// This file puts timers in one order with posts and input. A timer joins the
// queue when it falls due, and every sender first queues those that are due.

// alarm is a window's one timer on the app's clock, set for its earliest [Timer].
type alarm struct {
	mu      sync.Mutex
	cancel  func() bool
	stopped bool
}

// timerGroup is the message of timers that fell due with nothing posted between
// them. It runs them one at a time, so that many take only one slot of the queue.
type timerGroup struct{ posted uint64 }

func (w *Window) startTimelines() {
	if w.options.VirtualTime {
		w.timers = newTimeline(func() time.Duration { return time.Duration(w.sharedTime.Load()) }, w.setAlarm)
		w.inputTimers = w.timers
		return
	}
	w.timers = newTimeline(w.app.now, w.setAlarm)
	w.inputTimers = newTimeline(w.inputNow, w.setInputAlarm)
}

// setAlarm queues the timers that are due, and asks the clock to call for the next one.
func (w *Window) setAlarm() {
	w.alarm.mu.Lock()
	defer w.alarm.mu.Unlock()
	w.alarm.clear()
	now := w.timers.now()
	w.queueTimers(now, false)
	if due, ok := w.timers.earliest(); ok && !w.alarm.stopped && !w.options.VirtualTime {
		// The window sets the next alarm, since a clock may hold its own lock while it calls.
		w.alarm.cancel = w.app.afterFunc(due-now, func() { w.queueTimers(due, true) })
	}
}

// queueDueTimers is for a sender that has not read the clock.
func (w *Window) queueDueTimers() {
	if _, ok := w.timers.earliest(); ok && w.stamped {
		w.queueTimers(w.app.now(), false)
	}
}

// queueTimers gives the timers that are due by now their place in the queue.
func (w *Window) queueTimers(now time.Duration, evenIfNone bool) {
	line := w.timers
	if !evenIfNone && !line.due(now) {
		return
	}
	line.mu.Lock()
	defer line.mu.Unlock()
	if posted := w.mailbox.Posted(Normal.lane()); line.open == nil || line.open.posted != posted {
		line.open = &timerGroup{posted + 1}
		w.send(Normal, line.open)
	}
	line.moveToReady(now)
}

func (g *timerGroup) run(w *Window) {
	w.counts.internal.Add(-1)
	fn, more := w.timers.popReady(g, w.timers.now())
	if more {
		w.sendFirst(g)
	} else {
		w.setAlarm()
	}
	if fn != nil {
		w.worked = true
		w.try(fn)
	}
}

func (g *timerGroup) drop(w *Window) { w.counts.internal.Add(-1) }

func (a *alarm) clear() {
	if a.cancel != nil {
		a.cancel()
		a.cancel = nil
	}
}

func (a *alarm) stop() {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.stopped = true
	a.clear()
}
