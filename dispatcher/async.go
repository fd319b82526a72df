package dispatcher

import (
	"context"
	"fmt"

	"github.com/eddy/eddy/routing"
)

// Ask runs fn on the window to, and afterwards then on the window from, with
// the operation's outcome. Neither window waits, so two may ask each other at
// once. If to's queue is full it fails with [ErrFull], and then is not called;
// nor is it if from has begun to close.
func Ask[T any](ctx context.Context, from, to *Window, fn func() (T, error), then func(T, error), options ...Option) (*Operation[T], error) {
	if then == nil {
		return nil, from.wrap(nilArgument("the function that takes the answer"))
	}
	if from.mailbox.Closed() {
		return nil, from.wrap(ErrClosed)
	}
	op, err := Begin(ctx, to, fn, append([]Option{NoWait}, options...)...)
	if err != nil {
		return nil, err
	}
	release := from.mailbox.Hold()
	answer := func() {
		defer release()
		from.send(Normal, &internalTask{do: func() { then(op.outcome()) }})
	}
	to.operations.mu.Lock()
	defer to.operations.mu.Unlock()
	if op.then = answer; op.ended {
		answer()
	}
	return op, nil
}

// Go runs slow work on a goroutine of its own, and afterwards then on the
// window, with the result. work's context ends with ctx or when the window
// closes; then is not called if the window has begun to close. A panic in work
// is reported, and is then's error.
func Go[T any](ctx context.Context, w *Window, work func(context.Context) (T, error), then func(T, error)) error {
	if work == nil || then == nil {
		return w.wrap(nilArgument("the work, or the function that takes its result,"))
	}
	end, err := w.leaseWhileOpen(w.ctx, func() bool { return true }, &routing.Fault{Err: fmt.Errorf("a background job was %w", ErrAbandoned)})
	if err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	unwatch := context.AfterFunc(w.ctx, cancel)
	release := w.mailbox.Hold()
	w.app.system.Go(func() {
		var result T
		w.protect(func() (err error) {
			result, err = work(ctx)
			return err
		}, func(err error) {
			w.send(Normal, &internalTask{do: func() { then(result, err) }})
			unwatch()
			cancel()
			release()
			end()
		})
	})
	return nil
}

// leaseWhileOpen takes a lease for code that works for the window.
func (w *Window) leaseWhileOpen(ctx context.Context, busy func() bool, ifAbandoned *routing.Fault) (end func(), err error) {
	w.app.mu.Lock()
	defer w.app.mu.Unlock()
	if w.closing {
		return nil, w.wrap(ErrClosed)
	}
	return w.app.lease(ctx, busy, func() { w.report(ifAbandoned) }), nil
}
