package dispatcher

import (
	"context"
	"fmt"
	"time"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// SendInput delivers input after what was posted before it, and says what came
// of it, as a platform's callback must. The outcome is Handled if a handler
// handled the event or its text, or if Eddy itself used the input, as when a Tab
// moves focus. It refuses what [Window.PostInput] refuses.
//
// On the window's own thread it runs inline, and itself allocates nothing. From
// elsewhere it waits as [Invoke] does. In a posted function or a timer, the
// input takes that work's place in the queue, or follows what that work has
// posted. From one of the window's handlers it fails with [ErrDeadlock]: post the input instead.
func (w *Window) SendInput(ctx context.Context, raw input.Raw) (outcome routing.Outcome, err error) {
	if err := w.admit(&raw); err != nil {
		return routing.Unhandled, w.wrap(err)
	}
	var now time.Duration
	if w.stamped {
		now = w.app.now()
	}
	if !w.thread.IsCurrent() {
		return w.sendFromElsewhere(ctx, raw, now)
	}
	inWork := w.mailbox.Running()
	switch {
	case w.inEvent():
		return routing.Unhandled, w.wrap(fmt.Errorf("%w: SendInput waits for the event that its caller is handling; use PostInput", ErrDeadlock))
	case w.ctx.Err() != nil, !inWork && w.mailbox.Closed():
		return routing.Unhandled, w.wrap(ErrClosed)
	case ctx.Err() != nil:
		return routing.Unhandled, w.wrap(ctx.Err())
	}

	s := w.spareSend
	if w.spareSend = nil; s == nil {
		s = new(sentInput)
	}
	s.raw, s.posted = raw, now
	w.runInline(ctx, func() {
		if inWork && !w.postedToSelf {
			s.deliver(w)
		} else {
			w.deliverAfterQueue(s)
		}
	})
	if !s.done { // it is still in the queue, which will be dropped
		return routing.Unhandled, w.wrap(ErrClosed)
	}
	outcome, err = s.outcome, s.err
	*s, w.spareSend = sentInput{}, s
	return outcome, err
}

func (w *Window) sendFromElsewhere(ctx context.Context, raw input.Raw, now time.Duration) (routing.Outcome, error) {
	s := &sentInput{raw: raw, posted: now}
	return Invoke(ctx, w, func() (routing.Outcome, error) {
		s.deliver(w)
		return s.outcome, s.err
	})
}

// deliverAfterQueue runs what is ahead of the input, and then the input.
func (w *Window) deliverAfterQueue(s *sentInput) {
	if w.stamped {
		w.queueTimers(s.posted, false)
	}
	if !w.mailbox.Ahead() {
		s.deliver(w)
		return
	}
	w.sending++
	defer func() { w.sending-- }()
	w.send(Normal, s)
	w.mailbox.RunQueued(&s.done)
}

// sentInput is input whose sender waits for its outcome.
type sentInput struct {
	raw     input.Raw
	posted  time.Duration
	done    bool
	outcome routing.Outcome
	err     error
}

func (s *sentInput) run(w *Window) {
	w.counts.internal.Add(-1)
	s.deliver(w)
}

func (s *sentInput) drop(w *Window) {
	w.counts.internal.Add(-1)
	s.done, s.err = true, w.wrap(ErrClosed)
}

func (s *sentInput) deliver(w *Window) {
	if s.done = true; w.blocks(s.raw.Kind) {
		w.counts.blocked.Add(1)
		s.err = w.wrap(ErrBlocked)
		return
	}
	defer func() {
		if value := recover(); value != nil { // of a hit shape, a recognizer or a text client
			fault := routing.Recovered(value)
			s.err = fault
			w.settleSoon()
			w.reportHere(fault)
		}
	}()
	w.stamp(&s.raw, s.posted)
	s.outcome = w.deliver(&s.raw)
}
