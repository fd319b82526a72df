package dispatcher

import (
	"math"
	"sync/atomic"
	"time"

	"github.com/eddy/eddy/input"
)

// maxCatchUp bounds the ticks that one jump of the input's clock replays in
// order. The timers still due after that fire once, at the new time.
const maxCatchUp = 100_000

// inputClock is the time that input carries, and that gestures run on. Only the window writes it.
type inputClock struct {
	inputTime   time.Duration
	sharedTime  atomic.Int64  // inputTime, kept only where it is Window.Now
	clockOffset time.Duration // input time less clock time, by the latest input that had its own
	anchored    bool
	inputTimers *timeline // the same as timers, with virtual time
	inputAlarm  *Timer
	alarmTime   time.Duration // when that is due, on the app's clock
}

// timeOf returns the time on the input's clock of input that was posted at a time on the app's.
func (w *Window) timeOf(raw *input.Raw, posted time.Duration) time.Duration {
	if raw.Time != 0 || !w.anchored {
		return raw.Time
	}
	return posted + w.clockOffset
}

// stamp fills in the input's time, and sets the input's clock by it.
func (w *Window) stamp(raw *input.Raw, posted time.Duration) {
	if w.options.VirtualTime {
		return
	}
	raw.Time = w.timeOf(raw, posted)
	if w.clockOffset = raw.Time - posted; !w.anchored {
		w.anchored = true
		w.inputTimers.shift(w.clockOffset) // until now they ran on the app's clock
		raw.Time = max(raw.Time, w.inputTime)
	}
}

// inputNow is what Engine.After counts from.
func (w *Window) inputNow() time.Duration {
	if w.current != nil {
		return w.inputTime
	}
	return max(w.inputTime, w.app.now()+w.clockOffset)
}

func (w *Window) setInputTime(t time.Duration) {
	if w.inputTime = t; w.options.VirtualTime {
		w.sharedTime.Store(int64(t))
	}
}

// runInputTimers fires the timers that fall due before raw, each at its own time.
func (w *Window) runInputTimers(raw *input.Raw) {
	if w.merging > 0 { // moves that wait for this one came before the timers
		w.merging = 0
		w.driver.Deliver(&input.Raw{Kind: input.RawTick})
	}
	finished := false
	defer func() {
		if !finished { // a timer called Goexit, which must not cost the input
			again := *raw
			w.sendFirst(&internalTask{do: func() { w.dispatch(&again) }})
		}
	}()
	for ticks, limit := 0, math.MaxInt; ticks < limit && w.ctx.Err() == nil; ticks++ {
		if ticks == maxCatchUp {
			w.setInputTime(raw.Time)
			limit = ticks + w.inputTimers.length() // or one that keeps starting itself would never end
		}
		fn, due := w.inputTimers.pop(raw.Time, w.inputTime)
		if fn == nil {
			break
		}
		w.mailbox.Next()
		w.setInputTime(max(due, w.inputTime))
		w.try(fn)
		w.try(w.driver.Settle)
	}
	finished = true
}

// setInputAlarm lets the input's clock run on while no input comes.
func (w *Window) setInputAlarm() {
	due, ok := w.inputTimers.earliest()
	if !ok {
		return
	}
	now := w.app.now()
	wait := max(due-w.clockOffset-now, 0)
	if w.alarmTime = later(now, wait); w.inputAlarm == nil {
		w.inputAlarm = w.AfterFunc(wait, w.tickInputClock)
	} else {
		w.inputAlarm.Reset(wait)
	}
}

// tickInputClock goes only as far as its own place in the queue, and leaves the
// clock to input that is being sent. So a window that lags takes no quick tap for a hold.
func (w *Window) tickInputClock() {
	defer w.setInputAlarm()
	if due, ok := w.inputTimers.earliest(); ok && due <= later(w.alarmTime, w.clockOffset) && w.sending == 0 {
		w.synthesize(input.Raw{Kind: input.RawTick, Time: due})
	}
}
