package actors

import (
	"context"
	"fmt"
	"runtime/pprof"
	"slices"
	"sync"

	"github.com/asynkron/protoactor-go/actor"

	"github.com/eddy/eddy/routing"
)

// Receiver is an actor's state and behaviour. It lives outside the Proto.Actor
// instance, so a restart loses nothing. Its methods are called on its thread.
type Receiver[M any] interface {
	// Woke is called before each run of messages.
	Woke()
	// Receive handles a message, which is valid until it returns.
	Receive(message *M)
	// Failed is told that Receive panicked or exited, or with no message that Stopping did.
	// The actor is then restarted.
	Failed(message *M, fault *routing.Fault)
	// ThreadLost is told that runtime.Goexit destroyed the actor's locked thread.
	ThreadLost()
	// Dropped is given each message that was still queued at Stop.
	Dropped(message *M)
	// Stopping is called once, after the last message.
	Stopping()
	// Stopped is called last. It must not panic.
	Stopped()
}

// window is a Receiver that works in batches, and whose state the goroutine of
// a loop thread may touch between turns.
type window interface {
	// BatchEnded is called after each run of messages, and at least once a turn that had any.
	BatchEnded()
	// Pumping is called before a pump, which then runs what it queues.
	Pumping()
	// InEvent reports whether the goroutine is in the middle of something that no message may interrupt.
	InEvent() bool
}

// NewMailbox returns the mailbox of an actor that runs on thread once Spawn is
// called. kind and name appear in errors, and as a pprof label. limit bounds each lane.
func NewMailbox[M any](thread *Thread, kind, name string, limit int, receiver Receiver[M]) *Mailbox[M] {
	pool, _ := thread.system.pools.LoadOrStore((*M)(nil), &sync.Pool{New: func() any { return new(chunk[M]) }})
	m := &Mailbox[M]{
		name: fmt.Sprintf("%s %q", kind, name), thread: thread, limit: limit, receiver: receiver,
		pool: pool.(*sync.Pool), scheduled: true,
	}
	m.turn = m.run
	m.window, _ = receiver.(window)
	m.labels = pprof.WithLabels(context.Background(), pprof.Labels(kind, name, "mailbox", fmt.Sprintf("%p", m)))
	return m
}

// Spawn starts the actor. It fails with [ErrClosed] if its thread has ended. Call it once.
func (m *Mailbox[M]) Spawn() error {
	if !m.thread.join(m) {
		return fmt.Errorf("the thread is %w", ErrClosed)
	}
	s := m.thread.system
	s.live.Add(1)
	if m.window != nil && m.thread.loop != nil {
		m.thread.windows.add(m.window)
	}
	m.pid.Store(s.proto.Root.Spawn(actor.PropsFromFunc(m.receive,
		actor.WithGuardian(s.supervisor),
		actor.WithDispatcher(m.thread),
		actor.WithMailbox(func() actor.Mailbox { return (*protoMailbox[M])(m) }),
	)))
	m.thread.Schedule(m.turn)
	return nil
}

// Name returns the actor's kind and quoted name.
func (m *Mailbox[M]) Name() string { return m.name }

// ID returns the id of the actor's PID, once it has been spawned.
func (m *Mailbox[M]) ID() string { return m.pid.Load().GetId() }

func (m *Mailbox[M]) threadLost() { m.receiver.ThreadLost() }

// receive is the actor, as Proto.Actor sees it.
func (m *Mailbox[M]) receive(ctx actor.Context) {
	switch ctx.Message().(type) {
	case *M:
		// What is queued behind it goes in the same call, which saves a tenth of a post.
		for more := true; more; more = m.turnLeft > 0 && !m.signalled.Load() && m.take() {
			m.turnLeft--
			m.receiver.Receive(m.current)
		}
	case *actor.Stopped:
		m.thread.system.live.Add(-1)
		if m.window != nil {
			m.thread.windows.remove(m.window)
		}
		m.thread.leave(m)
		m.stopped = true
		m.receiver.Stopped()
	}
}

// run is one turn on the thread.
func (m *Mailbox[M]) run() {
	t := m.thread
	t.labels = m.labels
	pprof.SetGoroutineLabels(m.labels)
	m.running.Store(true)
	m.receiver.Woke()
	if m.turnLeft = t.Throughput(); t.bounded {
		m.turnLeft = m.backlog()
	}
	returned := false
	defer func() {
		if t.labels = nil; !returned { // runtime.Goexit
			m.running.Store(false)
			t.Schedule(m.turn)
		}
	}()
	for ended := false; !ended; {
		ended = m.process()
	}
	returned = true
}

// process reports whether it ended the turn. After a panic it has not.
func (m *Mailbox[M]) process() (ended bool) {
	defer func() {
		if !ended {
			fault := routing.Recovered(recover())
			m.turnLeft++                                     // for what the receiver queues to put itself right
			m.invoker.EscalateFailure(routing.ErrPanic, nil) // Proto.Actor logs the reason, and a value may quote typed text
			m.receiver.Failed(m.current, fault)
		}
	}()
	for t := m.thread; ; {
		if m.signalled.Load() {
			if m.signal(); m.stopped {
				m.running.Store(false)
				return true
			}
			continue
		}
		if m.turnLeft > 0 && !m.suspended && m.take() {
			m.inBatch = m.window != nil
			if m.invoker.InvokeUserMessage(m.current); m.signalled.Load() {
				continue
			}
		}
		if m.inBatch {
			m.inBatch = false
			m.window.BatchEnded()
		}
		switch {
		case m.turnLeft > 0 || m.backlog() == 0:
			if m.park() {
				return true
			}
		case t.bounded || t.contended():
			m.running.Store(false)
			t.Schedule(m.turn)
			return true
		default:
			m.turnLeft = t.Throughput()
		}
	}
}

// backlog counts the messages that the actor has yet to take, withdrawn ones too.
func (m *Mailbox[M]) backlog() int {
	count := len(m.redo)
	for i := range m.lanes {
		count += int(m.lanes[i].tail.Load() - m.lanes[i].head.Load())
	}
	return count
}

// take makes the next message the current one.
func (m *Mailbox[M]) take() bool {
	chosen := 1 // the usual lane, which seldom has a rival
	if len(m.redo) > 0 {
		if m.takeRedo() {
			return true
		}
		chosen = 0
	} else if m.lanes[0].ready() || m.lanes[2].ready() {
		chosen = m.choose()
	} else if !m.lanes[1].ready() {
		if chosen = laneCount - 1; !m.lanes[chosen].ready() {
			return false
		}
	}
	l := &m.lanes[chosen]
	m.lane, l.passed = chosen, 0
	m.current = l.pop()
	// knownTail is no later than tail, so this passes over most of the costly reads of tail.
	if l.blocked.Load() && int(l.knownTail-l.head.Load())-int(l.withdrawn.Load()) <= m.resumeAt() {
		if l.knownTail = l.tail.Load(); l.length() <= m.resumeAt() {
			m.mu.Lock()
			m.admit(l)
			m.mu.Unlock()
		}
	}
	return true
}

// takeRedo treats the message to redo as the first of lane 1, and reports whether its turn has come.
func (m *Mailbox[M]) takeRedo() bool {
	l := &m.lanes[1]
	if m.lanes[0].ready() && l.passed < share {
		l.passed++
		return false
	}
	last := len(m.redo) - 1
	m.redone = m.redo[last]
	m.redo = slices.Delete(m.redo, last, last+1)
	m.current, m.lane, l.passed = &m.redone, 1, 0
	m.unqueued.Add(1)
	return true
}

// choose returns the highest lane that has a message, unless a lower one is owed its share. One of the first three must have one.
func (m *Mailbox[M]) choose() int {
	chosen := -1
	for i := range laneCount - 1 {
		switch l := &m.lanes[i]; {
		case !l.ready():
		case chosen < 0:
			chosen = i
		case l.passed >= share && m.lanes[chosen].passed < share:
			chosen = i
		default:
			l.passed++
		}
	}
	return chosen
}

// park ends the turn, unless more has come in.
func (m *Mailbox[M]) park() bool {
	m.current = nil
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.signalled.Load() || len(m.redo) > 0 && !m.suspended {
		return false
	}
	for i := range m.lanes {
		l := &m.lanes[i]
		if len(l.waiters) > 0 {
			m.admit(l)
		}
		switch {
		case l.first == nil:
		case !l.ready():
			l.sweep(i == m.lane, m.pool)
		case !m.suspended:
			return false
		}
	}
	if m.closed.Load() {
		m.stopping = true
		m.signalled.Store(true)
		return false
	}
	m.scheduled = false
	m.running.Store(false)
	m.announceIdle()
	return true
}

// signal handles one system message, or else takes the next step of stopping.
func (m *Mailbox[M]) signal() {
	m.mu.Lock()
	var message any
	if len(m.signals) > 0 {
		message, m.signals = m.signals[0], m.signals[1:]
	}
	stopping := m.stopping
	m.signalled.Store(stopping || len(m.signals) > 0)
	m.mu.Unlock()

	switch message.(type) {
	case nil:
		if stopping {
			m.stop()
		}
	case *actor.SuspendMailbox:
		m.suspended = true
	case *actor.ResumeMailbox:
		m.suspended = false
	default:
		m.invoker.InvokeSystemMessage(message)
	}
}

func (m *Mailbox[M]) stop() {
	for m.take() {
		m.receiver.Dropped(m.current)
	}
	m.current = nil
	m.mu.Lock()
	for i := range m.lanes {
		m.lanes[i].sweep(false, m.pool)
	}
	m.mu.Unlock()
	if !m.farewell.Swap(true) {
		m.receiver.Stopping()
	}
	m.thread.system.proto.Root.Stop(m.pid.Load())
}
