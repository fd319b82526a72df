package dispatcher

import (
	"context"
	"fmt"
)

// Invoke runs fn on the window and returns its result. From the window's own
// thread, fn runs at once, whatever the priority. If the window is waiting for
// the caller, however indirectly, Invoke fails with [ErrDeadlock].
//
// If ctx ends first, Invoke returns its error. fn is then withdrawn, or if it
// has begun it runs on and the error wraps [ErrStarted] too.
func Invoke[T any](ctx context.Context, w *Window, fn func() (T, error), options ...Option) (result T, err error) {
	if fn == nil {
		return result, w.wrap(nilArgument("the function"))
	}
	inline := w.thread.IsCurrent()
	if !inline && ctx.Done() == nil && w.app.system.Current() == nil {
		return invokePlainly(ctx, w, fn, deliveryOf(options))
	}
	op := newOperation(ctx, w, fn)
	if inline {
		err = op.inline()
	} else {
		err = op.roundTrip(deliveryOf(options))
	}
	if err != nil {
		return result, err
	}
	return op.outcome()
}

// invokePlainly is for a wait that nothing can cut short, and that keeps no window
// waiting. It reuses the last such operation, since making one costs a fifth of the call.
func invokePlainly[T any](ctx context.Context, w *Window, fn func() (T, error), d delivery) (T, error) {
	var op *Operation[T]
	if spare := w.spareOperation.Swap(nil); spare != nil {
		op, _ = spare.body.(*Operation[T])
	}
	if op == nil {
		op = newOperation(ctx, w, fn)
		op.signal = make(chan struct{}, 1)
	}
	op.ctx, op.fn, op.ended, op.completed = ctx, fn, false, false
	_ = op.enqueue(d) // a failure ends it
	<-op.signal
	result, err := op.outcome()
	if op.completed { // otherwise the window may still have it
		var zero T
		op.ctx, op.fn, op.result, op.err = nil, nil, zero, nil
		w.spareOperation.Store(&op.operation)
	}
	return result, err
}

// Do is [Invoke] for a function with no result.
func (w *Window) Do(ctx context.Context, fn func() error, options ...Option) error {
	if fn == nil {
		return w.wrap(nilArgument("the function"))
	}
	_, err := Invoke(ctx, w, func() (struct{}, error) { return struct{}{}, fn() }, options...)
	return err
}

// inline and roundTrip return nil if the operation has ended, however it did.
func (op *operation) inline() error {
	w := op.window
	if w.ctx.Err() != nil {
		return w.wrap(ErrClosed)
	}
	if err := op.ctx.Err(); err != nil {
		return w.wrap(err)
	}
	if !w.mailbox.Running() && w.mailbox.Closed() { // the caller only shares its thread
		return w.wrap(ErrClosed)
	}
	w.runInline(op.ctx, func() { w.protect(op.body.call, op.finish) })
	return nil
}

func (op *operation) roundTrip(d delivery) error {
	w := op.window
	// The wait is declared first, so that an invoke which would deadlock is never queued.
	op.done = make(chan struct{})
	caller, err := op.expect(op.ctx)
	if err != nil {
		return w.wrap(err)
	}
	defer caller.Resume()
	if err := op.enqueue(d); err != nil {
		return err
	}
	if err := awaitDone(op.ctx, op.done); err != nil && !op.withdraw(err) && !isClosed(op.done) {
		return w.wrap(fmt.Errorf("%w: %w", err, ErrStarted))
	}
	return nil
}
