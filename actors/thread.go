package actors

import (
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

// Thread is a goroutine that actors take turns on; it is their Proto.Actor
// dispatcher. It ends when its maker has released it and its actors have
// stopped. Any goroutine may call its methods, except where one says otherwise.
type Thread struct {
	system  *System
	locked  bool
	id      atomic.Int64 // of the goroutine
	waiting atomic.Pointer[wait]
	loop    *loop              // nil if the goroutine is the thread's own
	windows sharedList[window] // those on a loop thread

	// Only the goroutine touches these.
	exiting bool
	bounded bool            // a turn takes only the messages that were queued when it began
	labels  context.Context // of the actor that is at work, or nil

	// A lone actor's turn goes by the channel, with no lock. Others queue behind it.
	wake    chan func()
	crowded atomic.Bool // turns or the thread's end need a look

	mu       sync.Mutex
	turns    []func()
	members  map[member]struct{}
	released bool
	lost     bool
}

type member interface{ threadLost() }

func (s *System) makeThread(locked bool) *Thread {
	return &Thread{system: s, locked: locked, wake: make(chan func(), 1)}
}

// NewThread starts a thread, locked to an OS thread or not.
func (s *System) NewThread(locked bool) *Thread {
	t := s.makeThread(locked)
	go func() {
		if locked {
			runtime.LockOSThread() // for good: the thread ends with the goroutine
		}
		t.bind()
		t.serve()
	}()
	return t
}

// IsCurrent reports whether the caller runs on the thread.
func (t *Thread) IsCurrent() bool { return t.id.Load() == goroutineID() }

// Release lets the thread end once its actors have stopped.
func (t *Thread) Release() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.released = true
	t.alert()
}

// Schedule queues one turn. It implements Proto.Actor's Dispatcher.
func (t *Thread) Schedule(turn func()) {
	if t.crowded.Load() || !t.hand(turn) {
		t.mu.Lock()
		t.turns = append(t.turns, turn)
		t.alert()
		t.mu.Unlock()
	}
	if t.loop != nil {
		t.loop.noteWork()
	}
}

func (t *Thread) hand(turn func()) bool {
	select {
	case t.wake <- turn:
		return true
	default:
		return false
	}
}

// alert needs the lock.
func (t *Thread) alert() {
	t.crowded.Store(true)
	t.hand(nil)
}

// Throughput is how many messages make a turn. It implements Proto.Actor's Dispatcher.
func (t *Thread) Throughput() int { return 256 }

func (t *Thread) contended() bool { return len(t.wake) > 0 || t.crowded.Load() }

func (t *Thread) join(m member) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.lost || t.released && len(t.members) == 0 {
		return false
	}
	if t.members == nil {
		t.members = map[member]struct{}{}
	}
	t.members[m] = struct{}{}
	return true
}

func (t *Thread) leave(m member) {
	t.mu.Lock()
	defer t.mu.Unlock()
	delete(t.members, m)
	t.alert()
}

// NoteExit records that the thread's goroutine is in runtime.Goexit, and reports
// whether that is news. Only that goroutine may call it. For nil it is always news.
func (t *Thread) NoteExit() (first bool) {
	if t == nil {
		return true
	}
	first, t.exiting = !t.exiting, true
	return first
}

func (t *Thread) bind() {
	t.exiting = false
	t.id.Store(goroutineID())
	t.system.threads.Store(goroutineID(), t)
}

func (t *Thread) serve() {
	ended := false
	defer func() {
		t.system.threads.Delete(t.id.Swap(0))
		if !ended {
			go t.takeOver()
		}
	}()
	for turn := t.next(); turn != nil; turn = t.next() {
		turn()
	}
	ended = true
}

// takeOver goes on after runtime.Goexit. That destroys a locked OS thread or
// the embedder's loop, so what was pinned to it is only seen out.
func (t *Thread) takeOver() {
	t.bind()
	if t.locked || t.loop != nil {
		t.system.loops.remove(t)
		t.bounded = false
		t.mu.Lock()
		t.lost = true
		var pinned []member
		for m := range t.members {
			pinned = append(pinned, m)
		}
		t.mu.Unlock()
		for _, m := range pinned {
			m.threadLost()
		}
	}
	t.serve()
}

// next returns nil when the thread is to end.
func (t *Thread) next() (turn func()) {
	for ended := false; turn == nil && !ended; {
		if len(t.wake) > 0 || !t.crowded.Load() {
			turn = <-t.wake
		} else {
			turn, ended = t.dequeue()
		}
	}
	return turn
}

func (t *Thread) dequeue() (turn func(), ended bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	switch {
	case len(t.wake) > 0: // that one came first
	case len(t.turns) > 0:
		turn = t.turns[0]
		t.turns = slices.Delete(t.turns, 0, 1)
	default:
		t.crowded.Store(false)
		ended = t.released && len(t.members) == 0
	}
	return turn, ended
}
