package dispatcher_test

import (
	"context"
	"runtime"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// loop is a window on a thread that the test pumps.
type loop struct {
	*dispatcher.Thread
	*fixture
	w     *dispatcher.Window
	wakes atomic.Int64
}

func inLoop(t *testing.T, test func(l *loop)) {
	inBubble(t, func(f *fixture) {
		l := &loop{fixture: f}
		l.Thread = f.app.LoopThread(func() { l.wakes.Add(1) })
		l.w = f.open("w", dispatcher.WindowOptions{Thread: l.Thread})
		l.Pump()
		l.wakes.Store(0)
		test(l)
	})
}

func TestAPumpRunsWhatIsReadyAndWakesOnce(t *testing.T) {
	inLoop(t, func(l *loop) {
		ran := 0
		for range 1000 {
			require.NoError(l, l.w.Post(ctx, func() { ran++ }))
		}
		require.NoError(l, l.w.Post(ctx, func() { panic("oops") }))
		require.NoError(l, l.w.Post(ctx, func() { ran++ }, dispatcher.Idle))
		assert.Zero(l, ran)
		l.Pump()
		assert.Equal(l, 1001, ran)
		assert.EqualValues(l, 1, l.wakes.Load())
	})
}

func TestAPumpReturnsThoughWorkKeepsComing(t *testing.T) {
	inLoop(t, func(l *loop) {
		ran := 0
		var repost, rearm func()
		repost = func() { ran++; _ = l.w.Post(ctx, repost) }
		rearm = func() { ran++; l.w.AfterFunc(0, rearm) }
		rearm()
		rearm()
		repost()
		for pumps := 1; pumps <= 3; pumps++ {
			assert.EqualValues(l, pumps, l.wakes.Load())
			ran = 0
			l.Pump()
			assert.Equal(l, 3, ran)
		}
	})
}

func TestATimerWakesTheLoop(t *testing.T) {
	inLoop(t, func(l *loop) {
		l.w.AfterFunc(time.Second, func() { l.log("tick") })
		time.Sleep(999 * ms)
		assert.Zero(l, l.wakes.Load())
		time.Sleep(2 * ms)
		assert.EqualValues(l, 1, l.wakes.Load())
		l.Pump()
		assert.Equal(l, []string{"tick"}, l.lines)
	})
}

func TestHoverFollowsWhatTheLoopDoesBetweenPumps(t *testing.T) {
	inLoop(t, func(l *loop) {
		l.send(l.w, input.Raw{Kind: input.RawMove})
		l.Pump()
		child := elements.New("child", elements.At(0, 0, 9, 9))
		require.NoError(l, l.w.Root().Append(child))
		l.Pump()
		assert.True(l, input.Hovered(child))
	})
}

func TestAPumpFromAHandlerDoesNothing(t *testing.T) {
	inLoop(t, func(l *loop) {
		l.onKey(l.w, func() {
			l.post(l.w, "posted")
			l.Pump()
			l.log("key")
		})
		_, err := l.w.SendInput(ctx, key)
		require.NoError(l, err)
		assert.EqualValues(l, 2, l.wakes.Load(), "the first was used up by the pump that did nothing")
		assert.Equal(l, []string{"key", "posted"}, l.logged())
	})
}

func TestTheGoroutineThatPumpsTakesTheThreadOver(t *testing.T) {
	inLoop(t, func(l *loop) {
		go func() {
			l.Pump()
			l.log(l.w.CheckAccess())
		}()
		synctest.Wait()
		require.ErrorIs(l, l.w.CheckAccess(), dispatcher.ErrWrongThread)
		l.Pump()
		assert.Equal(l, []string{"<nil>"}, l.logged())
	})
}

func TestShutdownFromTheLoopDrains(t *testing.T) {
	inLoop(t, func(l *loop) {
		second := l.open("second", dispatcher.WindowOptions{Thread: l.app.LoopThread(nil)})
		free := l.open("free")
		l.post(l.w, "first")
		require.NoError(l, l.w.Shutdown(ctx))
		l.post(second, "second")
		require.NoError(l, free.Post(ctx, func() { time.Sleep(time.Second); l.log("free") }))
		require.NoError(l, l.app.Shutdown(ctx))
		assert.Equal(l, []string{"first", "second", "free"}, l.lines)
		assert.Zero(l, l.app.Actors())
	})
}

func TestShutdownOnTheMainGoroutineWaitsForAWindowElsewhere(t *testing.T) {
	inBubble(t, func(f *fixture) {
		f.app.MainThread()
		w := f.open("w")
		require.NoError(f, w.Post(ctx, func() { time.Sleep(time.Second); f.log("saved") }))
		require.NoError(f, w.Shutdown(ctx))
		assert.Equal(f, []string{"saved"}, f.lines)
	})
}

func TestShutdownFromTheLoopGivesUpWithItsContext(t *testing.T) {
	inLoop(t, func(l *loop) {
		release := l.block(l.open("stuck"))
		defer release()
		soon, cancel := context.WithTimeout(ctx, 100*ms)
		defer cancel()
		assert.ErrorIs(l, l.app.Shutdown(soon), context.DeadlineExceeded)
	})
}

func TestAThreadThatIsNeverRunIsReportedOnce(t *testing.T) {
	for advice, makeThread := range map[string]func(*dispatcher.App) *dispatcher.Thread{
		"call Thread.Pump": func(a *dispatcher.App) *dispatcher.Thread { return a.LoopThread(nil) },
		"call Thread.Run":  (*dispatcher.App).MainThread,
	} {
		inBubble(t, func(f *fixture) {
			thread := makeThread(f.app)
			w := f.open("w", dispatcher.WindowOptions{Thread: thread})
			for range 10 {
				f.post(w, "pumped in time")
				time.Sleep(time.Second)
				thread.Pump()
			}
			time.Sleep(time.Minute)
			assert.Empty(f, f.reported(dispatcher.ErrNotPumped))
			f.post(w, "left waiting")
			time.Sleep(time.Minute)
			if faults := f.reported(dispatcher.ErrNotPumped); assert.Len(f, faults, 1) {
				assert.ErrorContains(f, faults[0], advice)
				assert.Equal(f, "w", faults[0].Window)
			}
		})
	}
}

func TestClosingALoopThatHasEndedElsewhereSaysWhatToDo(t *testing.T) {
	inLoop(t, func(l *loop) {
		go l.Pump()
		synctest.Wait()
		require.ErrorIs(l, l.app.Close(), dispatcher.ErrAbandoned)
		assert.ErrorContains(l, l.reported(dispatcher.ErrAbandoned)[0], "call Thread.Pump")
		l.Pump()
	})
}

func TestGoexitInAPumpClosesItsWindows(t *testing.T) {
	inLoop(t, func(l *loop) {
		other := l.open("other", dispatcher.WindowOptions{Thread: l.Thread})
		require.NoError(l, l.w.Post(ctx, runtime.Goexit))
		go l.Pump()
		<-l.w.Done()
		<-other.Done()
		assert.ErrorIs(l, other.Err(), dispatcher.ErrThreadLost)
		assert.Len(l, l.reported(routing.ErrGoexit), 1)
	})
}

func TestInlineInvokesQueueNothing(t *testing.T) {
	inLoop(t, func(l *loop) {
		for range 100 {
			l.do(l.w, func() {})
		}
		assert.Zero(l, l.w.Stats().Queued)
		assert.Zero(l, l.wakes.Load())
	})
}
