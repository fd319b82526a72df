package actors

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/asynkron/protoactor-go/actor"
)

const (
	// laneCount is the number of priorities. Lane 0 is the highest. The last one
	// runs only when all the others are empty.
	laneCount = 4
	// share is how many messages of higher lanes go before one of a lower lane.
	share = 16
)

// Mailbox is an actor's bounded queue, and the handle to that actor. Any
// goroutine may call its methods, except where one says otherwise.
type Mailbox[M any] struct {
	name     string
	thread   *Thread
	receiver Receiver[M]
	window   window // the receiver again, or nil
	pool     *sync.Pool
	pid      atomic.Pointer[actor.PID]
	invoker  actor.MessageInvoker
	turn     func()
	labels   context.Context
	_        padding

	// Only the actor's thread touches these.
	current   *M
	redo      []M
	redone    M
	inBatch   bool
	lane      int
	turnLeft  int // messages
	suspended bool
	farewell  atomic.Bool   // the actor has begun its own stop
	unqueued  atomic.Uint64 // pieces of work that came through no lane
	stopped   bool
	running   atomic.Bool
	signalled atomic.Bool // there is a system message, or the actor should stop
	_         padding

	mu        sync.Mutex
	scheduled bool
	closed    atomic.Bool // written under mu
	limit     int
	stopping  bool
	signals   []any
	holds     int
	idle      chan struct{}
	waits     atomic.Uint64
	_         padding

	lanes [laneCount]lane[M]
}

// Post queues a copy of message. If the lane is full it fails with [ErrFull],
// or with wait set waits its turn until ctx ends. The actor's own thread never waits.
func (m *Mailbox[M]) Post(ctx context.Context, lane int, message *M, wait bool) error {
	l := &m.lanes[lane]
	m.mu.Lock()
	if len(l.waiters) > 0 && m.thread.IsCurrent() { // it cannot wait behind them, so they must not sleep on
		m.admitNow(l)
	}
	switch {
	case m.closed.Load():
		m.mu.Unlock()
		return ErrClosed
	case len(l.waiters) == 0 && l.hasRoom(m.limit):
		l.push(message, m.pool)
		m.unlockAndWake()
		return nil
	case !wait || m.thread.IsCurrent():
		m.mu.Unlock()
		return ErrFull
	}
	w := &waiter[M]{message: *message, done: make(chan struct{})}
	l.waiters = append(l.waiters, w)
	l.blocked.Store(true)
	m.admit(l)
	m.unlockAndWake()
	m.waits.Add(1)
	return m.await(ctx, l, w)
}

func (m *Mailbox[M]) await(ctx context.Context, l *lane[M], w *waiter[M]) error {
	caller := m.thread.system.Current()
	if caller != nil && !caller.waiting.Load().lapsed() {
		caller = nil // an invoke has declared its wait already, which room would not end
	}
	err := caller.expect(&wait{target: m.thread, name: m.name, done: w.done, cancelled: ctx.Done(), hurry: func() {
		m.mu.Lock()
		m.admitNow(l)
		m.unlockAndWake()
	}})
	if err == nil {
		defer caller.Resume()
		select {
		case <-w.done:
			return w.err
		case <-ctx.Done():
			err = ctx.Err()
		}
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	i := slices.Index(l.waiters, w)
	if i < 0 {
		return w.err
	}
	l.waiters = slices.Delete(l.waiters, i, i+1)
	l.blocked.Store(len(l.waiters) > 0)
	return err
}

// resumeAt is the length at which waiting senders go on. Waking them for every
// free slot would cost a thread switch for every message.
func (m *Mailbox[M]) resumeAt() int {
	if m.limit >= 1024 {
		return m.limit / 2
	}
	return m.limit - max(1, m.limit/8)
}

// admit lets waiters in, once there is room enough. It needs the lock.
func (m *Mailbox[M]) admit(l *lane[M]) {
	if l.length() <= m.resumeAt() {
		m.admitNow(l)
	}
}

// admitNow moves waiters' messages into the lane, in their order. It needs the lock.
func (m *Mailbox[M]) admitNow(l *lane[M]) {
	admitted := 0
	for ; admitted < len(l.waiters) && l.hasRoom(m.limit); admitted++ {
		l.push(&l.waiters[admitted].message, m.pool)
		close(l.waiters[admitted].done)
	}
	l.waiters = slices.Delete(l.waiters, 0, admitted)
	l.blocked.Store(len(l.waiters) > 0)
}

// Force queues a message whatever the limit, and reports whether the mailbox
// was open. It is for messages whose number something else bounds.
func (m *Mailbox[M]) Force(lane int, message M) bool {
	m.mu.Lock()
	if m.closed.Load() {
		m.mu.Unlock()
		return false
	}
	m.lanes[lane].push(&message, m.pool)
	m.unlockAndWake()
	return true
}

// Withdraw stops counting one queued message. The actor must call Skip on reaching it.
func (m *Mailbox[M]) Withdraw(lane int) {
	m.lanes[lane].withdrawn.Add(1)
	m.mu.Lock()
	m.admit(&m.lanes[lane])
	m.unlockAndWake()
}

// Skip says that the current message was withdrawn. Only the actor may call it.
func (m *Mailbox[M]) Skip() { m.lanes[m.lane].withdrawn.Add(-1) }

// Redo puts message at the front of lane 1, as the rest of one that is not
// finished. Only the actor may call it, or its maker before Spawn.
func (m *Mailbox[M]) Redo(message M) {
	m.redo = append(m.redo, message)
	m.turnLeft++
}

// Next says that the current message has gone on to a further piece of work. Only the actor may call it.
func (m *Mailbox[M]) Next() { m.unqueued.Add(1) }

// Posted returns how many messages have ever been put in a lane.
func (m *Mailbox[M]) Posted(lane int) uint64 { return m.lanes[lane].tail.Load() }

// Peek returns the message behind the current one in its lane, or nil. Only the actor may call it.
func (m *Mailbox[M]) Peek() *M {
	if l := &m.lanes[m.lane]; l.ready() {
		return l.front()
	}
	return nil
}

// Drain refuses new messages, and stops the actor after the queued ones.
func (m *Mailbox[M]) Drain() { m.shut(false) }

// Stop refuses new messages, and stops the actor after the current one.
func (m *Mailbox[M]) Stop() { m.shut(true) }

func (m *Mailbox[M]) shut(now bool) {
	m.mu.Lock()
	m.closed.Store(true)
	for i := range m.lanes {
		l := &m.lanes[i]
		for _, w := range l.waiters {
			w.err = ErrClosed
			close(w.done)
		}
		l.waiters = nil
	}
	if now {
		m.stopping = true
		m.signalled.Store(true)
	}
	m.unlockAndWake()
}

// Closed reports whether Drain or Stop has been called.
func (m *Mailbox[M]) Closed() bool {
	return m.closed.Load()
}

// Hold keeps the actor from counting as idle until release is called.
func (m *Mailbox[M]) Hold() (release func()) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.holds++
	return func() {
		m.mu.Lock()
		defer m.mu.Unlock()
		m.holds--
		m.announceIdle()
	}
}

// Idle returns nil if the actor has nothing to do, and otherwise a channel
// that is closed when that is so. It never is for an actor that has stopped.
func (m *Mailbox[M]) Idle() <-chan struct{} {
	m.mu.Lock()
	defer m.mu.Unlock()
	if !m.scheduled && m.holds == 0 {
		return nil
	}
	if m.idle == nil {
		m.idle = make(chan struct{})
	}
	return m.idle
}

func (m *Mailbox[M]) announceIdle() {
	if m.idle != nil && !m.scheduled && m.holds == 0 {
		close(m.idle)
		m.idle = nil
	}
}

// Progress returns how many pieces of work the actor has begun, and whether it is on its thread now.
func (m *Mailbox[M]) Progress() (begun uint64, running bool) {
	begun, running = m.unqueued.Load(), m.running.Load()
	for i := range m.lanes {
		begun += m.lanes[i].head.Load()
	}
	return begun, running
}

// Load returns how many messages are queued, and how many senders have had to wait.
func (m *Mailbox[M]) Load() (queued int, waits uint64) {
	for i := range m.lanes {
		queued += m.lanes[i].length()
	}
	return queued, m.waits.Load()
}

func (m *Mailbox[M]) unlockAndWake() {
	if m.scheduled {
		m.mu.Unlock()
		return
	}
	m.scheduled = true
	m.mu.Unlock()
	m.thread.Schedule(m.turn)
}
