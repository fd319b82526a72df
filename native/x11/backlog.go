package x11

import (
	"context"
	"sync"

	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/input"
)

// A delivery hands one thing to the window, and may wait for it. It has nobody
// to tell of a failure, which means that the window is closing or blocked by a modal one.
type delivery func(context.Context)

// feed runs the window's deliveries in order, and then ends whichever of the window and its X window is left.
func (w *Window) feed() {
	ctx, cancel := context.WithCancel(w.display.ctx)
	var watcher sync.WaitGroup
	watcher.Go(func() {
		defer cancel()
		select {
		case <-w.window.Done():
			xproto.DestroyWindow(w.display.conn, w.id)
		case <-ctx.Done():
			w.window.Close()
		}
	})
	for deliver := range w.backlog.all(ctx.Done()) {
		deliver(ctx)
	}
	watcher.Wait()
}

// send queues input. Once the backlog is full it drops input until the backlog
// is empty, so that there is one gap and not many.
func (w *Window) send(raw input.Raw) {
	switch waiting := w.backlog.len(); {
	case w.dropping && waiting > 0:
		w.dropped.Add(1)
		return
	case waiting >= w.display.maxBacklog:
		w.dropped.Add(1)
		w.dropping, raw = true, input.Raw{Kind: input.RawDeactivate} // a release may fall in the gap
	default:
		w.dropping = false
	}
	w.backlog.push(func(ctx context.Context) { _ = w.window.PostInput(ctx, raw) })
}

// post has fn run on the window, in order with its input.
func (w *Window) post(fn func()) {
	w.backlog.push(func(ctx context.Context) { _ = w.window.Post(ctx, fn) })
}

func (w *Window) requestClose() {
	w.backlog.push(func(ctx context.Context) { _, _ = w.window.RequestClose(ctx) })
}

// Dropped returns how many pieces of input were lost because the window had a
// full queue and 65,536 more waiting. The window is deactivated where such a
// gap begins, which cancels its presses.
func (w *Window) Dropped() uint64 { return w.dropped.Load() }
