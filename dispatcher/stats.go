package dispatcher

import "sync/atomic"

// Stats are a window's counts since it opened, and the length of its queue now.
type Stats struct {
	// Queued is how much work is waiting, at all priorities.
	Queued int
	// Events is how many pieces of input were dispatched, merged ones included.
	Events uint64
	// Merged is how many of those were delivered as part of a later one.
	Merged uint64
	// Refused is how many sends failed with ErrFull.
	Refused uint64
	// Waits is how many sends had to wait for room.
	Waits uint64
	// Blocked is how many pieces of input a modal window kept out, refused or already queued.
	Blocked uint64
	// Dropped is how many pieces of input and posted functions were still queued at Close.
	Dropped uint64
	// HostHops is how many offers went to native hosts, and HostTimeouts how many missed their deadline.
	HostHops, HostTimeouts uint64
	// Panics counts panics and calls of runtime.Goexit.
	Panics uint64
}

type counters struct {
	events, merged, refused, blocked, dropped, hostHops, hostTimeouts, panics atomic.Uint64

	internal  atomic.Int64  // queued tasks that are the library's own
	abandoned atomic.Uint64 // what dropped will come to, if the window was abandoned and ever goes on
}

// Stats returns the window's counts. It never waits, even for a window that is stuck.
func (w *Window) Stats() Stats {
	c := &w.counts
	queued, waits := w.mailbox.Load()
	if isClosed(w.done) {
		queued = 0
	}
	return Stats{
		Queued: queued, Waits: waits, Events: c.events.Load(), Merged: c.merged.Load(), Refused: c.refused.Load(),
		Blocked: c.blocked.Load(), Dropped: max(c.dropped.Load(), c.abandoned.Load()), HostHops: c.hostHops.Load(),
		HostTimeouts: c.hostTimeouts.Load(), Panics: c.panics.Load(),
	}
}
