package dispatcher_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

func TestAfterWorkFollowsEachBatchThatRanAnything(t *testing.T) {
	inLoop(t, func(l *loop) {
		stop := l.w.AfterWork(func() { l.log("draw") })
		l.post(l.w, "one")
		l.post(l.w, "two")
		l.Pump()
		l.Pump()
		l.w.AfterFunc(ms, func() { l.log("stopped") }).Stop()
		time.Sleep(time.Second)
		assert.Equal(l, []string{"one", "two", "draw"}, l.logged())
		l.outcome(l.w, key)
		stop()
		l.outcome(l.w, key)
		assert.Equal(l, []string{"draw"}, l.logged())
	})
}

func TestAFloodIsDrawnOnTheWay(t *testing.T) {
	inBubble(t, func(f *fixture) {
		w, draws := f.open("w"), 0
		f.do(w, func() {
			w.AfterWork(func() { draws++ })
			for range 1024 {
				f.send(w, key)
			}
		})
		f.logged()
		assert.GreaterOrEqual(f, draws, 4)
	})
}

func TestAHeldRepeatButtonIsSeenToCount(t *testing.T) {
	inBubble(t, func(f *fixture) {
		w, clicks := f.open("w"), 0
		f.do(w, func() {
			assert.NoError(f, w.Root().Append(elements.New("more", elements.Of(controls.RepeatButton), elements.At(0, 0, 9, 9))))
			controls.Click.Handle(w.Root(), func(*elements.Element, *elements.Args) { clicks++ })
			w.AfterWork(func() { f.log(clicks) })
		})
		f.logged()
		f.send(w, input.Raw{Kind: input.RawDown})
		time.Sleep(570 * ms)
		assert.Equal(f, []string{"1", "2", "3", "4"}, f.logged())
	})
}

func TestFramesComeByThemselvesUntilThePlatformPacesThem(t *testing.T) {
	inLoop(t, func(l *loop) {
		l.w.RequestFrame(func(now time.Duration) { l.log("frame ", now) })
		l.w.RequestFrame(func(time.Duration) { l.log("cancelled") })()
		time.Sleep(20 * ms)
		require.Equal(l, []string{"frame 20ms"}, l.logged())

		l.w.BeginFrame()
		l.w.AfterWork(func() { l.log("invalidate") })
		l.w.RequestFrame(func(time.Duration) {
			l.log("first")
			l.w.RequestFrame(func(time.Duration) { l.log("second") })
		})
		time.Sleep(time.Second)
		require.Equal(l, []string{"invalidate"}, l.logged())
		for range 3 {
			l.w.BeginFrame()
		}
		assert.Equal(l, []string{"first", "invalidate", "second", "invalidate"}, l.logged())
	})
}

func TestSkippedWorkIsNotDrawnButItsNeighboursAre(t *testing.T) {
	inLoop(t, func(l *loop) {
		l.w.AfterWork(func() { l.log("draw") })
		l.w.ObserveInput(func(input.Raw) { l.w.SkipAfterWork() })
		l.send(l.w, key, key)
		l.Pump()
		l.outcome(l.w, key)
		assert.Empty(l, l.logged())
		l.post(l.w, "before")
		l.send(l.w, key)
		l.Pump()
		l.send(l.w, key)
		l.post(l.w, "after")
		l.Pump()
		assert.Equal(l, []string{"before", "draw", "after", "draw"}, l.logged())
	})
}
