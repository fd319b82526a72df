package actors

import (
	"context"
	"runtime/pprof"

	"github.com/eddy/eddy/routing"
)

// RunInline calls fn as a batch of the actor's own work, without a message. Only
// the actor's thread may call it. The caller's pprof labels are those of ctx.
func (m *Mailbox[M]) RunInline(ctx context.Context, fn func()) {
	t, outer := m.thread, m.thread.labels
	t.labels = m.labels
	pprof.SetGoroutineLabels(m.labels)
	m.unqueued.Add(1)
	m.running.Store(true)
	m.receiver.Woke()
	defer func() {
		m.running.Store(false)
		if t.labels = outer; outer != nil {
			ctx = outer
		} else if l := t.loop; l != nil && l.refused && l.pending.Load() {
			l.refused = false
			l.tell()
		}
		pprof.SetGoroutineLabels(ctx)
	}()
	fn()
	if m.window != nil {
		m.window.BatchEnded()
	}
}

// Running reports whether the actor is in a turn or in RunInline.
func (m *Mailbox[M]) Running() bool { return m.running.Load() }

// Ahead reports whether a message that was posted to lane 1 now would have to
// wait for another. Only the actor's thread may call it.
func (m *Mailbox[M]) Ahead() bool { return len(m.redo) > 0 || m.lanes[0].ready() || m.lanes[1].ready() }

// RunQueued handles queued messages until done is set, or the actor is told to
// stop. Only the actor may call it.
func (m *Mailbox[M]) RunQueued(done *bool) {
	for !*done && !m.toldToStop() && m.take() {
		m.receiveNested()
	}
}

func (m *Mailbox[M]) toldToStop() bool {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.stopping
}

func (m *Mailbox[M]) receiveNested() {
	defer func() {
		if value := recover(); value != nil {
			m.receiver.Failed(m.current, routing.Recovered(value))
		}
	}()
	m.receiver.Receive(m.current)
}
