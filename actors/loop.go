package actors

import (
	"context"
	"runtime"
	"runtime/pprof"
	"slices"
	"sync/atomic"
)

// loop is the state of a thread whose goroutine belongs to the embedder.
type loop struct {
	wake    func()
	waiter  atomic.Pointer[chan struct{}] // told in place of wake, while the goroutine is in Await
	pending atomic.Bool                   // a turn was queued since the last pump began
	pumping atomic.Bool                   // or serving, or ended
	pumps   atomic.Uint64

	// Only the goroutine touches these.
	ready   []func()
	refused bool // a pump came in the middle of other work, so wake is owed again
}

// LoopThread makes a thread of the calling goroutine, which must then call Pump
// or Serve. wake is called when there is a turn to run, and not again before
// the next pump. A locked thread stays with that goroutine and its OS thread.
func (s *System) LoopThread(locked bool, wake func()) *Thread {
	t := s.makeThread(locked)
	t.loop = &loop{wake: wake}
	if locked {
		runtime.LockOSThread()
	}
	t.id.Store(goroutineID())
	s.loops.add(t)
	return t
}

// AdoptThread makes a locked thread of the calling goroutine, which must then call Serve.
func (s *System) AdoptThread() *Thread { return s.LoopThread(true, func() {}) }

// Loops returns the threads that LoopThread made and that have not ended. Do not change the slice.
func (s *System) Loops() []*Thread { return s.loops.all() }

// Locked reports whether the thread is tied to one OS thread.
func (t *Thread) Locked() bool { return t.locked }

// Dormant reports whether the caller is this loop thread, and is in none of its actors' work.
func (t *Thread) Dormant() bool { return t.loop != nil && t.IsCurrent() && !t.occupied() }

func (t *Thread) occupied() bool {
	return t.loop.pumping.Load() || t.labels != nil || slices.ContainsFunc(t.windows.all(), window.InEvent)
}

// Neglected reports whether a loop thread has work that nothing is running, and counts its pumps so far.
func (t *Thread) Neglected() (neglected bool, pumps uint64) {
	return t.loop.pending.Load() && !t.loop.pumping.Load(), t.loop.pumps.Load()
}

// Serve runs a loop thread's actors until the thread ends. It returns at once unless the thread is dormant.
func (t *Thread) Serve() {
	if t.Dormant() {
		t.loop.pumping.Store(true)
		t.serve()
		t.retire()
	}
}

// Pump gives one turn to each actor of a loop thread that has work. Unless the
// thread is locked, the calling goroutine takes it over. It does nothing in the
// middle of the thread's work, or on a thread of another kind.
func (t *Thread) Pump() {
	l := t.loop
	switch {
	case l == nil, t.locked && !t.IsCurrent():
		return
	case t.IsCurrent() && t.occupied():
		l.refused = true
		return
	case l.pumping.Swap(true):
		return
	}
	t.id.Store(goroutineID())
	t.exiting, l.refused = false, false
	l.pumps.Add(1)
	for _, w := range t.windows.all() {
		w.Pumping()
	}
	l.pending.Store(false)
	if t.runReady() {
		t.retire()
		return
	}
	if l.pumping.Store(false); l.pending.Load() {
		l.tell()
	}
}

// runReady runs the turns that are queued now, and reports whether the thread has ended.
func (t *Thread) runReady() (ended bool) {
	l := t.loop
	turn, ended := t.poll()
	for l.ready = l.ready[:0]; turn != nil; turn, ended = t.poll() {
		l.ready = append(l.ready, turn)
	}
	ran := 0
	defer func() {
		if ran < len(l.ready) { // a turn called runtime.Goexit
			for _, turn := range l.ready[ran+1:] {
				t.Schedule(turn)
			}
			t.id.Store(0)
			go t.takeOver()
			return
		}
		clear(l.ready)
		t.bounded = false
		pprof.SetGoroutineLabels(context.Background())
	}()
	for t.bounded = true; ran < len(l.ready); ran++ {
		l.ready[ran]()
	}
	return ended
}

// poll is next without the wait.
func (t *Thread) poll() (turn func(), ended bool) {
	for turn == nil && !ended && t.contended() {
		select {
		case turn = <-t.wake:
		default:
			turn, ended = t.dequeue()
		}
	}
	return turn, ended
}

// retire gives the goroutine back to the embedder for good.
func (t *Thread) retire() {
	t.id.Store(0)
	t.system.loops.remove(t)
	pprof.SetGoroutineLabels(context.Background())
	if t.locked {
		runtime.UnlockOSThread()
	}
}

func (l *loop) noteWork() {
	if !l.pending.Swap(true) && !l.pumping.Load() {
		l.tell()
	}
}

func (l *loop) tell() {
	waiter := l.waiter.Load()
	if waiter == nil {
		l.wake()
		return
	}
	select {
	case *waiter <- struct{}{}:
	default:
	}
}

// Dormant returns the dormant threads of the calling goroutine.
func (s *System) Dormant() (threads []*Thread) {
	for _, t := range s.loops.all() {
		if t.Dormant() {
			threads = append(threads, t)
		}
	}
	return threads
}

// Await waits until either channel is closed, or else returns ctx's error.
// Meanwhile it pumps the caller's dormant threads, since nobody else can.
func (s *System) Await(ctx context.Context, either, or <-chan struct{}) error {
	threads, work := s.Dormant(), make(chan struct{}, 1)
	for _, t := range threads {
		t.loop.waiter.Store(&work)
		defer func() {
			t.loop.waiter.Store(nil)
			if neglected, _ := t.Neglected(); neglected {
				t.loop.wake()
			}
		}()
	}
	for !isClosed(either) && !isClosed(or) {
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, t := range threads {
			t.Pump()
		}
		select {
		case <-either:
		case <-or:
		case <-ctx.Done():
		case <-work:
		}
	}
	return nil
}
