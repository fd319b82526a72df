package actors

import (
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
)

// wait is an edge of the graph of who waits for whom. It lapses as soon as done
// or cancelled closes, even before the waiter has woken: by then the other
// side may rightly be waiting for it in turn.
type wait struct {
	target          *Thread
	name            string
	done, cancelled <-chan struct{}
	pending         *atomic.Uint64 // for a wait that has no channels: it lasts while this is not 0
	hurry           func()         // for a wait for room: it takes any room that there is
}

func (w *wait) lapsed() bool {
	return w == nil || w.pending != nil && w.pending.Load() == 0 || isClosed(w.done) || isClosed(w.cancelled)
}

func isClosed(c <-chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}

// Expect declares that t is about to wait until done or cancelled is closed,
// for the named actor on target. It fails with [ErrDeadlock], naming the cycle,
// if target already waits for t. Call it on t, and call Resume after the wait.
// A nil t is a goroutine that nothing can wait for.
func (t *Thread) Expect(target *Thread, name string, done, cancelled <-chan struct{}) error {
	if t == nil { // tested here too, to spare the allocation
		return nil
	}
	return t.expect(&wait{target: target, name: name, done: done, cancelled: cancelled})
}

func (t *Thread) expect(w *wait) error {
	if t == nil {
		return nil
	}
	// Each side publishes before it looks, so one of two racing waits sees the other.
	t.waiting.Store(w)
	if w.target.waiting.Load() == nil {
		return nil
	}
	t.system.cycles.Lock()
	defer t.system.cycles.Unlock()
	cycle := t.cycle()
	// Senders wait for more room than they need, which must not count as a deadlock.
	for _, w := range cycle {
		if w.hurry != nil {
			w.hurry()
		}
	}
	if cycle == nil || slices.ContainsFunc(cycle, (*wait).lapsed) {
		return nil
	}
	t.Resume()
	names := []string{cycle[len(cycle)-1].name}
	for _, w := range cycle {
		names = append(names, w.name)
	}
	return fmt.Errorf("%w: %s", ErrDeadlock, strings.Join(names, " → "))
}

// Resume ends what Expect declared.
func (t *Thread) Resume() {
	if t != nil {
		t.waiting.Store(nil)
	}
}

func (t *Thread) cycle() []*wait {
	var waits []*wait
	for at := t; len(waits) == 0 || at != t; {
		w := at.waiting.Load()
		if w.lapsed() || slices.Contains(waits, w) {
			return nil
		}
		waits, at = append(waits, w), w.target
	}
	// The edges were read one by one. If none has lapsed since, all held at once.
	if slices.ContainsFunc(waits, (*wait).lapsed) {
		return nil
	}
	return waits
}
