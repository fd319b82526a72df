package dispatcher

import (
	"context"
	"sync"

	"github.com/eddy/eddy/actors"
)

// Operation is a function that has been queued on a window. It ends exactly
// once: it runs, is withdrawn, or fails with [ErrClosed].
type Operation[T any] struct {
	operation
	fn     func() (T, error)
	result T // may be read once completed is set
}

type operation struct {
	window *Window
	ctx    context.Context
	body   interface{ call() error }
	then   func()        // called once it has ended, if not nil
	done   chan struct{} // closed when it ends; nil for a plain or inline invoke
	signal chan struct{} // for a plain invoke: it gets a token instead, so that it can serve again

	// These need the lock of the window's list.
	ticket     *ticket // its place in the queue; nil once it has started or ended
	first      ticket
	ended      bool
	completed  bool // it ended by running, and was not abandoned meanwhile
	err        error
	unwatch    func() bool
	prev, next *operation
}

// ticket is the queued message of an operation. A new priority takes a new
// ticket, and the window skips the old one.
type ticket struct {
	operation *operation
	priority  Priority
}

// operationList holds the operations that have not ended. Closing a window
// fails them through it, even while the window is stuck in a handler.
type operationList struct {
	mu    sync.Mutex
	first *operation
}

// Begin queues fn on the window, and returns without waiting for it to run. If
// ctx ends before fn starts, the operation is withdrawn. A full queue is
// treated as by [Window.Post].
func Begin[T any](ctx context.Context, w *Window, fn func() (T, error), options ...Option) (*Operation[T], error) {
	if fn == nil {
		return nil, w.wrap(nilArgument("the function"))
	}
	op := newOperation(ctx, w, fn)
	op.done = make(chan struct{})
	if err := op.enqueue(deliveryOf(options)); err != nil {
		return nil, err
	}
	op.watchContext()
	return op, nil
}

func newOperation[T any](ctx context.Context, w *Window, fn func() (T, error)) *Operation[T] {
	op := &Operation[T]{operation: operation{window: w, ctx: ctx}, fn: fn}
	op.body = op
	return op
}

func (op *Operation[T]) call() (err error) {
	op.result, err = op.fn()
	return err
}

// outcome is for an operation that has ended.
func (op *Operation[T]) outcome() (result T, err error) {
	if op.completed {
		result = op.result
	}
	return result, op.err
}

// Done is closed when the operation has ended.
func (op *Operation[T]) Done() <-chan struct{} { return op.done }

// Wait returns the operation's result. If ctx ends first it returns ctx's
// error, and the operation goes on. A wait that could never end, such as one on
// the operation's own window, fails with [ErrDeadlock].
func (op *Operation[T]) Wait(ctx context.Context) (result T, err error) {
	caller, err := op.expect(ctx)
	if err == nil {
		defer caller.Resume()
		err = awaitDone(ctx, op.done)
	}
	if err != nil {
		return result, op.window.wrap(err)
	}
	return op.outcome()
}

// Cancel withdraws the operation, which then ends with [ErrCanceled]. It
// reports false if the operation had already started or ended.
func (op *Operation[T]) Cancel() bool { return op.withdraw(ErrCanceled) }

// SetPriority moves the operation to the back of another priority's queue. It
// fails with [ErrStarted] if the operation has started or ended, and with
// [ErrFull] if that queue is full.
func (op *Operation[T]) SetPriority(priority Priority) error {
	w := op.window
	w.operations.mu.Lock()
	defer w.operations.mu.Unlock()
	old, next := op.ticket, &ticket{&op.operation, priority}
	if old == nil {
		return w.wrap(ErrStarted)
	}
	if old.priority == priority {
		return nil
	}
	if err := w.enqueue(context.Background(), &message{task: next}, delivery{priority, true}); err != nil {
		return err
	}
	op.ticket = next
	w.mailbox.Withdraw(old.priority.lane())
	return nil
}

func (op *operation) enqueue(d delivery) error {
	list := &op.window.operations
	op.first = ticket{op, d.priority}
	list.mu.Lock()
	op.ticket = &op.first
	if op.next, list.first = list.first, op; op.next != nil {
		op.next.prev = op
	}
	list.mu.Unlock()

	op.window.queueDueTimers()
	err := op.window.enqueue(op.ctx, &message{task: &op.first}, d)
	if err != nil {
		list.mu.Lock()
		op.end(err)
		list.mu.Unlock()
	}
	return err
}

func (op *operation) watchContext() {
	if op.ctx.Done() == nil {
		return
	}
	list := &op.window.operations
	list.mu.Lock()
	defer list.mu.Unlock()
	if op.ticket != nil {
		op.unwatch = context.AfterFunc(op.ctx, func() { op.withdraw(op.ctx.Err()) })
	}
}

// expect declares that the caller is about to wait for the operation.
func (op *operation) expect(ctx context.Context) (caller *actors.Thread, err error) {
	w := op.window
	caller = w.app.system.Current()
	return caller, caller.Expect(w.thread, w.mailbox.Name(), op.done, ctx.Done())
}

func (t *ticket) run(w *Window) {
	op := t.operation
	if err := op.ctx.Err(); err != nil {
		op.withdraw(err)
	}
	w.operations.mu.Lock()
	valid := op.ticket == t
	if valid {
		op.ticket = nil
	}
	w.operations.mu.Unlock()
	if valid {
		w.worked = true
		w.protect(op.body.call, op.finish)
	} else {
		w.mailbox.Skip()
	}
}

func (t *ticket) drop(*Window) { t.operation.withdraw(ErrClosed) }

func (op *operation) withdraw(cause error) bool {
	w := op.window
	w.operations.mu.Lock()
	defer w.operations.mu.Unlock()
	return op.withdrawLocked(cause)
}

func (op *operation) withdrawLocked(cause error) bool {
	if op.ticket == nil {
		return false
	}
	op.window.mailbox.Withdraw(op.ticket.priority.lane())
	op.end(op.window.wrap(cause))
	return true
}

func (op *operation) finish(err error) {
	list := &op.window.operations
	list.mu.Lock()
	defer list.mu.Unlock()
	if !op.ended {
		op.completed = true
		op.end(err)
	}
}

// end needs the list's lock.
func (op *operation) end(err error) {
	if op.ended {
		return
	}
	op.ended, op.err, op.ticket = true, err, nil
	if list := &op.window.operations; list.first == op {
		list.first = op.next
	} else if op.prev != nil {
		op.prev.next = op.next
	}
	if op.next != nil {
		op.next.prev = op.prev
	}
	op.prev, op.next = nil, nil
	if op.unwatch != nil {
		op.unwatch()
	}
	if signal := op.signal; signal != nil {
		signal <- struct{}{} // last, since the caller may reuse the operation at once
		return
	}
	if op.done != nil {
		close(op.done)
	}
	if op.then != nil {
		op.then()
	}
}

// each calls fn, which may end it, on every operation, under the lock.
func (list *operationList) each(fn func(*operation)) {
	list.mu.Lock()
	defer list.mu.Unlock()
	for op := list.first; op != nil; {
		next := op.next
		fn(op)
		op = next
	}
}
