package dispatcher_test

import (
	"context"
	"log"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
)

func errorOf[T any](_ T, err error) error { return err }

func TestNilIsRefusedAtTheCall(t *testing.T) {
	inLoop(t, func(l *loop) {
		w, then := l.w, func(int, error) {}
		for i, err := range []error{
			w.Post(ctx, nil),
			w.Do(ctx, nil),
			errorOf(dispatcher.Invoke[int](ctx, w, nil)),
			errorOf(dispatcher.Begin[int](ctx, w, nil)),
			errorOf(dispatcher.Ask(ctx, w, w, nil, then)),
			errorOf(dispatcher.Ask(ctx, w, w, answer, nil)),
			dispatcher.Go(ctx, w, nil, then),
			dispatcher.Go(ctx, w, func(context.Context) (int, error) { return 0, nil }, nil),
			errorOf(w.AttachHost(ctx, nil, native.HostFunc(nil), dispatcher.HostOptions{})),
			errorOf(w.AttachHost(ctx, w.Root(), native.HostFunc(nil), dispatcher.HostOptions{})),
			errorOf(dispatcher.AttachView[int](ctx, w, w.Root(), nil, dispatcher.ViewOptions{})),
			w.Release(nil, func() {}),
		} {
			require.ErrorIs(l, err, dispatcher.ErrOption, i)
			assert.ErrorContains(l, err, "nil", i)
		}
		for i, call := range []func(){
			func() { w.Observe(nil) }, func() { w.ObserveInput(nil) }, func() { w.AfterWork(nil) }, func() { w.RequestFrame(nil) },
			func() { w.Input().Watch(w.Root(), nil) }, func() { w.Input().AddRecognizer(nil) }, func() { input.Focus(nil) },
		} {
			func() {
				defer func() { assert.Regexp(l, "is nil$", recover(), i) }()
				call()
			}()
		}
		assert.False(l, w.AfterFunc(0, nil).Stop())
		assert.False(l, w.Every(0, nil).Stop())
		w.Input().After(0, nil)
		assert.Len(l, l.reported(dispatcher.ErrOption), 3)
	})
}

func TestByDefaultAFaultIsLogged(t *testing.T) {
	var text strings.Builder
	defer log.SetOutput(log.Writer())
	log.SetOutput(&text) // which is where slog.Default writes

	app := dispatcher.NewApp(dispatcher.Options{})
	w, err := app.Open(elements.New("editor"), dispatcher.WindowOptions{})
	require.NoError(t, err)
	require.NoError(t, w.Post(ctx, func() { panic("hunter2") }))
	require.NoError(t, w.Post(ctx, func() { _ = app.Windows()[5] }))
	require.NoError(t, app.Shutdown(ctx))
	assert.Contains(t, text.String(), "ERROR panic window=editor")
	assert.Contains(t, text.String(), "index out of range")
	assert.Contains(t, text.String(), "TestByDefaultAFaultIsLogged")
	assert.NotContains(t, text.String(), "hunter2")
}

func TestAFailedOpenLeavesTheRootFree(t *testing.T) {
	inBubble(t, func(f *fixture) {
		thread, root := f.app.NewThread(), elements.New("root")
		thread.Close()
		require.ErrorIs(f, errorOf(f.app.Open(root, dispatcher.WindowOptions{Thread: thread})), dispatcher.ErrClosed)
		assert.False(f, root.Attached())
		assert.NoError(f, errorOf(f.app.Open(root, dispatcher.WindowOptions{})))
	})
}

func TestANegativeGraceHasNoLimit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := newFixture(t, dispatcher.Options{Grace: -1})
		require.NoError(t, f.open("w").Post(ctx, func() { time.Sleep(time.Hour) }))
		synctest.Wait()
		assert.NoError(t, f.app.Close())
	})
}

func TestAnAbandonedWindowCountsWhatItDropped(t *testing.T) {
	inBubble(t, func(f *fixture) {
		w := f.open("w")
		release := f.block(w)
		for range 10 {
			f.post(w, "dropped")
		}
		w.AfterFunc(0, func() {})
		require.NoError(f, errorOf(dispatcher.Begin(ctx, w, answer)))
		w.Close()
		<-w.Done()
		assert.Equal(f, dispatcher.Stats{Dropped: 10}, w.Stats())
		release()
		synctest.Wait()
		assert.Equal(f, dispatcher.Stats{Dropped: 10}, w.Stats())
	})
}

// A sender that waits for room sleeps until there is plenty. That must never make a cycle.
func TestRoomInAQueueIsNoDeadlock(t *testing.T) {
	const limit = 1024
	for name, c := range map[string]struct {
		waiter, midway func(a, b *dispatcher.Window) error
	}{
		"a waits for room, and b invokes a": {
			waiter: func(a, b *dispatcher.Window) error { return a.Post(ctx, func() { _ = b.Post(ctx, func() {}) }) },
			midway: func(a, _ *dispatcher.Window) error { return a.Do(ctx, nothing) },
		},
		"a's invoke waits for room, and a post of b's does not": {
			waiter: func(a, b *dispatcher.Window) error { return a.Post(ctx, func() { _ = b.Do(ctx, nothing) }) },
			midway: func(a, _ *dispatcher.Window) error { return a.Post(ctx, func() {}) },
		},
		"b invokes a, which posts behind another waiter": {
			waiter: func(_, b *dispatcher.Window) error { return b.Post(ctx, func() {}) },
			midway: func(a, b *dispatcher.Window) error { return a.Do(ctx, func() error { return b.Post(ctx, func() {}) }) },
		},
	} {
		inBubble(t, func(f *fixture) {
			a, b := f.open("a"), f.open("b", dispatcher.WindowOptions{QueueLimit: limit})
			release := f.block(b)
			for i := range limit {
				require.NoError(f, b.Post(ctx, func() {
					if i == limit/4 {
						f.log(c.midway(a, b))
					}
				}))
			}
			go func() { assert.NoError(f, c.waiter(a, b)) }()
			synctest.Wait()
			release()
			assert.Equal(f, []string{"<nil>"}, f.logged(), name)
		})
	}
}
