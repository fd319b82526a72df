package dispatcher

import (
	"context"
	"time"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// message is what a window's mailbox holds: a task, or else input. It is queued
// by value, so posting allocates nothing.
type message struct {
	task   task
	posted time.Duration // the clock when the input was posted
	raw    input.Raw
}

// task is work other than input. Exactly one of its methods is called.
type task interface {
	run(w *Window)
	drop(w *Window)
}

// posted is a function that the embedder posted.
type posted func()

func (fn posted) run(w *Window) {
	w.worked = true
	fn()
}

func (fn posted) drop(w *Window) { w.counts.dropped.Add(1) }

// internalTask is work that the library gives a window. It ignores the queue's limit.
type internalTask struct{ do, dropped func() }

func (t *internalTask) run(w *Window) {
	w.counts.internal.Add(-1)
	w.worked = true
	t.do()
}

func (t *internalTask) drop(w *Window) {
	w.counts.internal.Add(-1)
	if t.dropped != nil {
		t.dropped()
	}
}

func (w *Window) send(priority Priority, t task) {
	w.counts.internal.Add(1)
	if !w.mailbox.Force(priority.lane(), message{task: t}) {
		t.drop(w)
	}
}

// sendFirst makes t the window's next work at the Normal priority. Call it on the window.
func (w *Window) sendFirst(t task) {
	w.counts.internal.Add(1)
	w.mailbox.Redo(message{task: t})
}

// settleSoon gives the window a piece of work that does nothing, so that it settles afterwards.
func (w *Window) settleSoon() {
	if !w.settleQueued.Swap(true) {
		w.send(BeforeInput, &internalTask{do: func() { w.settleQueued.Store(false) }})
	}
}

// settle follows each piece of work.
func (w *Window) settle() {
	w.delivering = true
	w.driver.Settle()
	w.delivering = false
	if len(w.releases) > 0 {
		w.finishReleases()
	}
}

// runInline runs fn, which must not panic, at once as the window's work. Call it on the window's thread.
func (w *Window) runInline(ctx context.Context, fn func()) {
	if w.mailbox.Running() {
		fn()
		return
	}
	w.mailbox.RunInline(ctx, func() {
		w.hadWorked, w.worked, w.postedToSelf = w.worked, true, false
		fn()
		w.settleOutsideEvents()
	})
}

// settleOutsideEvents is settle for a caller that may be in a handler, and that no mailbox protects.
func (w *Window) settleOutsideEvents() {
	switch {
	case len(w.releases) == 0 && !w.driver.Unsettled():
	case w.inEvent():
		w.settleSoon()
	default:
		defer func() { w.delivering = false }()
		w.try(w.settle)
	}
}

// inEvent reports whether the window is in the middle of an event or a piece of input.
func (w *Window) inEvent() bool { return w.delivering || w.tree.Router().Raising() }

// windowActor is a Window as its mailbox sees it.
type windowActor Window

func (a *windowActor) Woke() { a.app.armWatchdog() }

func (a *windowActor) Receive(m *message) {
	w := (*Window)(a)
	w.hadWorked, w.postedToSelf = w.worked, false
	if m.task != nil {
		m.task.run(w)
	} else {
		w.receiveInput(m)
	}
	w.settle()
}

func (a *windowActor) Failed(_ *message, fault *routing.Fault) {
	w := (*Window)(a)
	w.delivering = false
	defer w.settleSoon()
	w.reportHere(fault)
}

func (a *windowActor) Dropped(m *message) {
	if m.task != nil {
		m.task.drop((*Window)(a))
	} else {
		a.counts.dropped.Add(1)
	}
}

func (a *windowActor) Pumping() {
	if a.driver.Unsettled() {
		(*Window)(a).settleSoon()
	}
}

func (a *windowActor) BatchEnded()   { (*Window)(a).endBatch() }
func (a *windowActor) InEvent() bool { return (*Window)(a).inEvent() }
func (a *windowActor) ThreadLost()   { (*Window)(a).closeWith(ErrThreadLost) }
func (a *windowActor) Stopping()     { (*Window)(a).farewell() }

func (a *windowActor) Stopped() {
	a.guarded.Store(false)
	(*Window)(a).end()
	a.endLease()
}
