package dispatcher

import (
	"container/heap"
	"math"
	"sync"
	"sync/atomic"
	"time"
)

// never is when an empty heap's earliest timer is due.
const never = math.MaxInt64

// later adds without overflow, so that the longest duration means never.
func later(t, d time.Duration) time.Duration { return t + min(d, never-1-max(t, 0)) }

// timeline is the timers that run on one clock.
type timeline struct {
	now  func() time.Duration
	wake func() // called when the earliest timer has changed

	next    atomic.Int64 // when the earliest waiting timer is due
	anyDue  atomic.Bool  // ready is not empty
	mu      sync.Mutex
	waiting timerHeap
	ready   timerHeap   // due, and in the window's queue
	open    *timerGroup // the last one queued, until it begins
	serial  uint64
	closed  bool
}

func newTimeline(now func() time.Duration, wake func()) *timeline {
	line := &timeline{now: now, wake: wake}
	line.publish()
	return line
}

func (line *timeline) earliest() (due time.Duration, ok bool) {
	due = time.Duration(line.next.Load())
	return due, due != never
}

// due reports whether a waiting timer is due by a time.
func (line *timeline) due(by time.Duration) bool { return time.Duration(line.next.Load()) <= by }

// owes reports whether pop would find a timer.
func (line *timeline) owes(by time.Duration) bool { return line.due(by) || line.anyDue.Load() }

func (line *timeline) length() int {
	line.mu.Lock()
	defer line.mu.Unlock()
	return len(line.waiting) + len(line.ready)
}

// pop takes the earliest timer, queued or not, if it is due by the given time.
func (line *timeline) pop(by, now time.Duration) (fn func(), due time.Duration) {
	line.mu.Lock()
	defer line.mu.Unlock()
	switch {
	case len(line.ready) > 0:
		return line.fire(line.ready[0], now)
	case len(line.waiting) > 0 && line.waiting[0].due <= by:
		return line.fire(line.waiting[0], now)
	}
	return nil, 0
}

// popReady takes the next timer of a group, if it has one, and reports whether it has another.
func (line *timeline) popReady(g *timerGroup, now time.Duration) (fn func(), more bool) {
	line.mu.Lock()
	defer line.mu.Unlock()
	if line.open == g {
		line.open = nil
	}
	has := func() bool { return len(line.ready) > 0 && line.ready[0].group.posted <= g.posted }
	if has() {
		fn, _ = line.fire(line.ready[0], now)
	}
	return fn, has()
}

// shift moves every waiting timer, for a clock that has been given a new start.
func (line *timeline) shift(by time.Duration) {
	line.mu.Lock()
	defer line.mu.Unlock()
	for _, t := range line.waiting {
		t.due = later(t.due, by)
	}
	line.publish()
}

// close stops every timer for good.
func (line *timeline) close() {
	line.mu.Lock()
	defer line.mu.Unlock()
	for _, t := range append(line.waiting, line.ready...) {
		t.heap = nil
	}
	line.waiting, line.ready, line.closed = nil, nil, true
	line.publish()
}

// The methods below need the lock.

// fire stops a timer, or if it repeats sets it for its first tick after both this one and now.
func (line *timeline) fire(t *Timer, now time.Duration) (fn func(), due time.Duration) {
	if due = t.due; t.repeats {
		missed := max(now-due, 0) / t.period
		line.schedule(t, later(due+missed*t.period, t.period))
	} else {
		line.remove(t)
	}
	return t.fn, due
}

// moveToReady gives the timers that are due to the open group.
func (line *timeline) moveToReady(now time.Duration) {
	for len(line.waiting) > 0 && line.waiting[0].due <= now {
		t := heap.Pop(&line.waiting).(*Timer)
		t.group = line.open
		heap.Push(&line.ready, t)
	}
	line.publish()
}

func (line *timeline) schedule(t *Timer, due time.Duration) {
	if line.remove(t); !line.closed {
		line.serial++
		t.due, t.serial = due, line.serial
		heap.Push(&line.waiting, t)
		line.publish()
	}
}

func (line *timeline) remove(t *Timer) {
	if t.heap != nil {
		heap.Remove(t.heap, t.index)
		t.group = nil
		line.publish()
	}
}

func (line *timeline) publish() {
	next := time.Duration(never)
	if len(line.waiting) > 0 {
		next = line.waiting[0].due
	}
	line.next.Store(int64(next))
	line.anyDue.Store(len(line.ready) > 0)
}

type timerHeap []*Timer

func (h timerHeap) Len() int { return len(h) }

func (h timerHeap) Less(i, j int) bool {
	a, b := h[i], h[j]
	if a.group != b.group {
		return a.group.posted < b.group.posted
	}
	return a.due < b.due || a.due == b.due && a.serial < b.serial
}

func (h timerHeap) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].index, h[j].index = i, j
}

func (h *timerHeap) Push(x any) {
	t := x.(*Timer)
	t.heap, t.index, *h = h, len(*h), append(*h, t)
}

func (h *timerHeap) Pop() any {
	last := len(*h) - 1
	t := (*h)[last]
	t.heap, (*h)[last], *h = nil, nil, (*h)[:last]
	return t
}
