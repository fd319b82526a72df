package dispatcher

import (
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// inputState is the input that is being delivered, and who watches it. Only the window touches it.
type inputState struct {
	delivering bool
	current    *input.Raw // nil between pieces of input
	merging    int        // samples that wait for the next one
	observers  callbacks[func(input.Raw)]
}

// ObserveInput has fn told of each piece of input just before it is dispatched,
// with its time filled in, which is what a recording needs. Call it, and stop, on the window.
func (w *Window) ObserveInput(fn func(input.Raw)) (stop func()) {
	w.mustHave(fn != nil, "the function given to ObserveInput")
	return w.observers.add(w, fn)
}

func (w *Window) receiveInput(m *message) {
	raw := &m.raw
	if w.blocks(raw.Kind) { // it was queued before the modal window opened
		w.counts.blocked.Add(1)
		return
	}
	w.stamp(raw, m.posted)
	if w.options.Merge && !raw.More && w.merging < input.MaxMerged-1 {
		next := w.mailbox.Peek()
		raw.More = next != nil && next.task == nil && raw.Merges(&next.raw) && !w.inputTimers.owes(w.timeOf(&next.raw, next.posted))
	}
	w.deliver(raw)
}

// deliver dispatches input from the platform, whose time has been filled in.
func (w *Window) deliver(raw *input.Raw) routing.Outcome {
	w.counts.events.Add(1)
	if raw.More {
		w.counts.merged.Add(1)
	}
	return w.dispatch(raw)
}

// synthesize dispatches input that the window itself is the cause of.
func (w *Window) synthesize(raw input.Raw) { w.dispatch(&raw) }

func (w *Window) dispatch(raw *input.Raw) routing.Outcome {
	w.worked, w.delivering, w.current = true, true, raw
	defer w.endDispatch()
	raw.Time = max(raw.Time, w.inputTime)
	if w.inputTimers.owes(raw.Time) {
		w.runInputTimers(raw)
	}
	w.setInputTime(raw.Time)
	for _, observer := range w.observers {
		w.try(func() { (*observer)(*raw) })
	}
	if raw.Kind == input.RawDown || raw.Kind == input.RawActivate {
		w.raised.Store(w.app.sequence.Add(1))
	}
	if w.merging++; !raw.More {
		w.merging = 0
	}
	outcome := w.driver.Deliver(raw)
	w.driver.Settle() // as part of the input, so that a timer which hover starts counts from its time
	return outcome
}

func (w *Window) endDispatch() { w.delivering, w.current = false, nil }
