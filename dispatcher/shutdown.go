package dispatcher

import (
	"context"
	"sync"
	"time"
)

// Shutdown refuses new work, lets every window finish what it has accepted,
// and waits for the app to end. If ctx ends first, it does what Close does and
// returns ctx's error without waiting. It returns [ErrAbandoned] if some code
// ignored its context.
//
// It may be called more than once. From a handler, host or job it does not wait.
// A loop may call it between pumps, and it then pumps.
func (a *App) Shutdown(ctx context.Context) error {
	a.beginClosing((*Window).drain)
	return a.await(ctx)
}

// Close is [App.Shutdown] without the draining: work that has not started fails with [ErrClosed].
func (a *App) Close() error {
	a.beginClosing((*Window).Close)
	return a.await(context.Background())
}

// Done is closed when the app has ended.
func (a *App) Done() <-chan struct{} { return a.done }

func (a *App) beginClosing(closeWindow func(*Window)) {
	a.mu.Lock()
	first := !a.closing
	a.closing = true
	for t := range a.threads {
		t.thread.Release()
	}
	clear(a.threads)
	if first && a.leases == 0 {
		close(a.done)
	}
	a.mu.Unlock()
	for _, w := range a.Windows() {
		closeWindow(w)
	}
}

func (a *App) await(ctx context.Context) error {
	if a.inWork() {
		return nil
	}
	err := a.system.Await(ctx, a.done, nil)
	if err != nil {
		a.beginClosing((*Window).Close)
	}
	for _, thread := range a.system.Dormant() { // only this goroutine can see their windows out
		thread.Serve()
	}
	if err != nil {
		return err
	}
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.abandoned || a.strays > 0 {
		return ErrAbandoned
	}
	return nil
}

// inWork reports whether the caller is a handler, host or job, which must not wait for a window to close.
func (a *App) inWork() bool {
	caller := a.system.Current()
	return caller != nil && !caller.Dormant()
}

// awaitDone prefers done, if both have happened.
func awaitDone(ctx context.Context, done <-chan struct{}) error {
	if ctx.Done() == nil {
		<-done
		return nil
	}
	select {
	case <-done:
	case <-ctx.Done():
		if !isClosed(done) {
			return ctx.Err()
		}
	}
	return nil
}

func isClosed(c <-chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}

// lease keeps the app from ending until end is called. If that has not happened
// within the grace after ctx ends, abandon is called and the lease lapses. But
// until the app closes, one that is not busy, and so only waits its turn on a
// shared thread, is given longer.
// It needs a.mu, and an app that is not closing or has another lease.
func (a *App) lease(ctx context.Context, busy func() bool, abandon func()) (end func()) {
	a.leases++
	ended, lapsed := make(chan struct{}), false
	release := sync.OnceFunc(func() {
		a.mu.Lock()
		defer a.mu.Unlock()
		if a.leases--; a.leases == 0 && a.closing {
			close(a.done)
		}
	})
	lapse := func() bool {
		a.mu.Lock()
		defer a.mu.Unlock()
		if lapsed = !isClosed(ended) && (a.closing || busy()); lapsed {
			a.strays++
			a.abandoned = a.abandoned || a.closing
		}
		return lapsed
	}
	stop := context.AfterFunc(ctx, func() {
		if a.options.Grace < 0 {
			return
		}
		for over := false; !over; over = lapse() {
			select {
			case <-ended:
				return
			case <-time.After(a.options.Grace):
			}
		}
		a.system.Go(func() { // as one of the app's threads, since OnError may call Close
			defer release()
			abandon()
		})
	})
	return func() {
		stop()
		a.mu.Lock()
		if close(ended); lapsed {
			a.strays--
		}
		a.mu.Unlock()
		release()
	}
}
