package dispatcher

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/eddy/eddy/actors"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

var (
	// Closing is raised at the root by [Window.RequestClose]. A handler may veto it.
	Closing = elements.NewEvent[ClosingArgs]("Closing", routing.Direct)
	// Closed is raised at the root as the window's last work, however it closes,
	// unless it is abandoned or its locked thread is lost.
	Closed = elements.NewEvent[elements.Args]("Closed", routing.Direct)
)

// ClosingArgs let a handler keep its window open.
type ClosingArgs struct {
	elements.Args
	Cancel bool
}

// RequestClose raises [Closing], and unless a handler cancels, begins
// [Window.Shutdown]. It waits for the verdict as [Invoke] does, but not for the
// window to close. Owned windows are not asked. While a modal window blocks
// this one, the request is ignored, unless it comes from that window's own code.
func (w *Window) RequestClose(ctx context.Context) (closing bool, err error) {
	fromModal := w.calledByItsModal()
	return Invoke(ctx, w, func() (bool, error) {
		if w.modals.Load() > 0 && !fromModal {
			w.tree.Router().Note(Closing, w.Root(), "a modal window blocks this one")
			return false, nil
		}
		args := new(ClosingArgs)
		if _, err := Closing.Raise(w.Root(), args); err != nil || args.Cancel {
			return false, err
		}
		w.drain()
		return true, nil
	})
}

// calledByItsModal reports whether the caller is a modal window of this one.
// Where the two share a thread, only that window's handlers count.
func (w *Window) calledByItsModal() bool {
	w.app.mu.Lock()
	defer w.app.mu.Unlock()
	for o := range w.owned {
		if o.options.Modal && o.thread.IsCurrent() && (o.thread != w.thread || o.tree.Router().Raising()) {
			return true
		}
	}
	return false
}

// Shutdown refuses new work, lets the window and those that it owns finish what
// they have accepted, and waits for them all to close. If ctx ends first, it closes
// them at once and returns ctx's error. From a handler, host or job it does not wait.
// A loop may call it between pumps, and it then pumps.
func (w *Window) Shutdown(ctx context.Context) (err error) {
	family := w.drainFamily()
	if w.app.inWork() {
		return nil
	}
	for _, member := range family {
		if cause := w.app.system.Await(ctx, member.done, nil); cause != nil {
			member.Close()
			err = cause
		}
	}
	return err
}

// Close closes the window and those that it owns, after the work that is
// running. Queued operations fail with [ErrClosed] at once, and queued input
// and posts count as [Stats.Dropped]. It does not wait: see Done.
func (w *Window) Close() { w.closeWith(ErrClosed) }

// Done is closed when the window has closed, or has been abandoned.
func (w *Window) Done() <-chan struct{} { return w.done }

// Err returns nil until the window stops working. Then it returns [ErrClosed],
// or [ErrThreadLost] if that was the cause.
func (w *Window) Err() error { return context.Cause(w.ctx) }

func (w *Window) drain() { w.drainFamily() }

// drainFamily returns the window and all that it owns, however indirectly.
func (w *Window) drainFamily() []*Window {
	family, owned := []*Window{w}, w.beginClosing()
	w.mailbox.Drain()
	for _, o := range owned {
		family = append(family, o.drainFamily()...)
	}
	return family
}

func (w *Window) closeWith(cause error) {
	owned := w.beginClosing()
	w.mailbox.Stop() // first, so that what the cancel wakes finds the window closed
	w.cancel(cause)
	w.operations.each(func(op *operation) { op.withdrawLocked(ErrClosed) })
	for _, o := range owned {
		o.Close()
	}
}

func (w *Window) beginClosing() (owned []*Window) {
	w.app.mu.Lock()
	defer w.app.mu.Unlock()
	w.closing = true
	return slices.SortedFunc(maps.Keys(w.owned), byAge)
}

// farewell is the last work on the window.
func (w *Window) farewell() {
	defer w.driver.Abandon()
	if errors.Is(w.Err(), ErrThreadLost) {
		w.report(&routing.Fault{Err: ErrThreadLost})
		return
	}
	if isClosed(w.done) { // it was abandoned, and its owner may have freed what handlers use
		return
	}
	defer w.try(w.finishReleases)
	defer func() { _, _ = Closed.Raise(w.Root(), new(elements.Args)) }() // even after a Goexit
	w.delivering = true
	defer func() { w.delivering = false }()
	w.try(w.driver.Close)
}

// giveUp ends a window whose thread is still busy long after Close.
func (w *Window) giveUp() {
	defer w.end()
	queued, _ := w.mailbox.Load()
	w.counts.abandoned.Store(w.counts.dropped.Load() + uint64(max(0, int64(queued)-w.counts.internal.Load())))
	cause := fmt.Errorf("the window was %w", ErrAbandoned)
	if slices.Contains(w.app.system.Loops(), w.thread) && !w.mailbox.Running() {
		cause = fmt.Errorf("%w: nothing ran its thread; if the loop has ended, call Thread.Pump to take the thread back before closing", cause)
	}
	w.report(w.describe(cause, actors.TakeStacks()))
	w.operations.each(func(op *operation) { op.end(w.wrap(fmt.Errorf("%w: %w", ErrClosed, ErrAbandoned))) })
}

func (w *Window) end() {
	w.ended.Do(func() {
		w.cancel(ErrClosed)
		w.alarm.stop()
		w.timers.close()
		a := w.app
		a.mu.Lock()
		delete(a.windows, w)
		w.leaveOwner()
		last := len(a.windows) == 0
		a.mu.Unlock()
		if last && a.options.ExitWithLastWindow {
			a.beginClosing((*Window).drain)
		}
		close(w.done)
	})
}

// joinOwner and leaveOwner need app.mu, which keeps their tasks in order.
func (w *Window) joinOwner() {
	owner := w.options.Owner
	if owner == nil {
		return
	}
	if owner.owned == nil {
		owner.owned = map[*Window]struct{}{}
	}
	owner.owned[w] = struct{}{}
	if w.options.Modal && owner.modals.Add(1) == 1 {
		owner.send(BeforeInput, &internalTask{do: func() {
			owner.synthesize(input.Raw{Kind: input.RawDeactivate})
			for _, p := range owner.engine.Pointers() {
				owner.synthesize(input.Raw{Kind: input.RawLeave, Device: p.Pointer.Device, ID: p.Pointer.ID})
			}
		}})
	}
}

func (w *Window) leaveOwner() {
	owner := w.options.Owner
	if owner == nil {
		return
	}
	delete(owner.owned, w)
	if w.options.Modal && owner.modals.Add(-1) == 0 {
		owner.send(BeforeInput, &internalTask{do: owner.reactivate})
	}
}

// blocks reports whether a modal window keeps this input out. What only ends things gets through.
func (w *Window) blocks(kind input.Kind) bool {
	return w.modals.Load() > 0 &&
		kind != input.RawCancel && kind != input.RawLeave && kind != input.RawDeactivate && kind != input.RawTick
}
