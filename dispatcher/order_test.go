package dispatcher_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// These hold timers, posts and input to one order.

func touchAt(kind input.Kind, x float64, at time.Duration) input.Raw {
	return input.Raw{Kind: kind, Device: input.Touch, Position: elements.Point{X: x}, Time: time.Second + at}
}

func (f *fixture) logGestures(w *dispatcher.Window) {
	f.do(w, func() {
		input.Tapped.Handle(w.Root(), func(*elements.Element, *input.TapArgs) { f.log("tap") })
		input.Holding.Handle(w.Root(), func(_ *elements.Element, e *input.HoldArgs) { f.log("hold ", e.Phase) })
		controls.Click.Handle(w.Root(), func(*elements.Element, *elements.Args) { f.log("click") })
	})
}

func TestAStallChangesNoGesture(t *testing.T) {
	for class, want := range map[*elements.Class][]string{nil: {"tap"}, controls.RepeatButton: {"click", "tap"}} {
		inBubble(t, func(f *fixture) {
			w := f.open("w")
			f.logGestures(w)
			f.do(w, func() {
				assert.NoError(f, w.Root().Append(elements.New("item", elements.Of(class), elements.At(0, 0, 9, 9))))
			})
			w.Every(16*ms, func() {})
			f.send(w, touchAt(input.RawDown, 0, 0))
			require.NoError(f, w.Post(ctx, func() { time.Sleep(time.Second) }))
			time.Sleep(50 * ms)
			f.send(w, touchAt(input.RawUp, 0, 50*ms))
			assert.Equal(f, want, f.logged())
		})
	}
}

func TestAStalledLoopTakesNoTapForAHold(t *testing.T) {
	inLoop(t, func(l *loop) {
		l.logGestures(l.w)
		l.outcome(l.w, touchAt(input.RawDown, 0, 0))
		time.Sleep(time.Second) // the release waits in the platform's own queue
		l.outcome(l.w, touchAt(input.RawUp, 0, 50*ms))
		assert.Equal(l, []string{"tap"}, l.logged())
	})
}

func TestTimersTakeTheirPlacesAmongPosts(t *testing.T) {
	inLoop(t, func(l *loop) {
		l.w.AfterFunc(30*ms, func() { l.log("30 ms") })
		l.w.AfterFunc(10*ms, func() { l.log("10 ms") })
		l.w.AfterFunc(0, func() { l.log("at once") })
		l.post(l.w, "posted")
		l.w.AfterFunc(0, func() { l.log("at once again") })
		for _, line := range []string{"posted at 20 ms", "posted at 40 ms"} {
			time.Sleep(20 * ms)
			l.post(l.w, line)
		}
		assert.Equal(l, []string{"at once", "posted", "at once again", "10 ms", "posted at 20 ms", "30 ms", "posted at 40 ms"}, l.logged())
	})
}

func TestEachTimerIsItsOwnWork(t *testing.T) {
	inBubble(t, func(f *fixture) {
		w := f.open("w", dispatcher.WindowOptions{QueueLimit: 4})
		for range 256 {
			w.AfterFunc(time.Second, func() { time.Sleep(12 * ms) })
		}
		time.Sleep(time.Second + ms)
		f.post(w, "they leave room in the queue", dispatcher.NoWait)
		require.NoError(f, w.Do(ctx, nothing, dispatcher.BeforeInput))
		assert.Equal(f, 1012*ms, w.Now())
		assert.Len(f, f.logged(), 1)
		assert.Empty(f, f.reported(dispatcher.ErrStuck))
	})
}

func TestMergedMovesNeverCrossATimer(t *testing.T) {
	for _, byPlatform := range []bool{false, true} {
		inBubble(t, func(f *fixture) {
			w := f.open("w", dispatcher.WindowOptions{Merge: !byPlatform})
			f.logGestures(w)
			f.do(w, func() {
				input.PointerMoved.Handle(w.Root(), func(_ *elements.Element, e *input.PointerArgs) { f.log("move +", len(e.Merged)) })
				early := touchAt(input.RawMove, 100, 780*ms)
				early.More = byPlatform
				f.send(w, touchAt(input.RawDown, 0, 0), early, touchAt(input.RawMove, 110, 810*ms))
			})
			assert.Equal(f, []string{"move +0", "move +0"}, f.logged())
		})
	}
}

func TestAfterCountsFromNow(t *testing.T) {
	for name, first := range map[string][]input.Raw{"no input yet": nil, "unstamped": {key}, "stamped": {touchAt(input.RawMove, 0, time.Hour)}} {
		inBubble(t, func(f *fixture) {
			w := f.open("w")
			f.send(w, first...)
			time.Sleep(time.Minute)
			f.do(w, func() { w.Input().After(700*ms, func() { f.log(w.Now()) }) })
			time.Sleep(100 * ms)
			if first == nil { // whose clock turns out to be far ahead
				f.send(w, touchAt(input.RawMove, 0, time.Hour))
			}
			time.Sleep(time.Second)
			assert.Equal(f, []string{"1m0.7s"}, f.logged(), name)
		})
	}
}

func TestAfterInAHandlerCountsFromItsInput(t *testing.T) {
	inBubble(t, func(f *fixture) {
		w := f.open("w")
		f.onKey(w, func() {
			time.Sleep(time.Second)
			w.Input().After(100*ms, func() { f.log("timer") })
			f.log("key")
		})
		f.send(w, key)
		time.Sleep(200 * ms)
		f.send(w, key)
		assert.Equal(f, []string{"key", "timer", "key", "timer"}, f.logged())
	})
}

func TestTimersEndWithTheirWindow(t *testing.T) {
	inBubble(t, func(f *fixture) {
		w := f.open("w")
		before := w.Every(time.Hour, func() {})
		require.NoError(f, w.Shutdown(ctx))
		assert.False(f, before.Stop())
		assert.False(f, w.AfterFunc(0, func() {}).Stop())
	})
}
