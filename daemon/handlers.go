package daemon

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

var errCallbackTimeout = errors.New("the callback did not answer in time, and is skipped until it does")

func delivery(id int64, record vocab.Record) *protocol.Delivery {
	return &protocol.Delivery{Handler: id, Record: record}
}

// listener only watches, so as an override it lets its base run.
func (s *session) listener(id int64) func(vocab.Call) {
	return func(call vocab.Call) {
		notify(s, "event", delivery(id, call.Record()))
		call.(*vocab.Frame).Base()
	}
}

func (s *session) rule(ops []vocab.Op) func(vocab.Call) {
	return func(call vocab.Call) {
		if s.ctx.Err() != nil { // rules that raise each other's events could outlive their client by years
			return
		}
		for i := range ops {
			if err := call.Do(&ops[i]); err != nil {
				s.reportAs(protocol.FaultRule, faultAt(call, err))
			} else if verb := ops[i].Verb; !call.(*vocab.Frame).Heeds(verb) { // nobody sees a rule's results
				s.reportAs(protocol.FaultRule, faultAt(call, fmt.Errorf("%s: it does not apply to this event", verb)))
			}
		}
	}
}

func faultAt(call vocab.Call, err error) *routing.Fault {
	at := call.Record()
	return &routing.Fault{Err: err, Window: at.Window, Event: at.Event, Element: at.Element, Handler: at.Label}
}

// A callback is a handler that lives in the client.
type callback struct {
	*session
	id      int64
	timeout time.Duration
	late    atomic.Int32 // runs that missed their deadline and have yet to answer
}

// run treats a callback that cannot answer as absent, so an override's base runs in its place.
func (c *callback) run(call vocab.Call) {
	frame := call.(*vocab.Frame)
	if c.late.Load() > 0 {
		c.skipped.Add(1)
		frame.Base()
		return
	}
	c.callbacks.Add(1)
	began, a := time.Now(), c.ask("callback", delivery(c.id, call.Record()))
	defer c.asks.end(a)
	based := false
	for waiting := true; waiting; {
		switch r, answered := c.asks.next(a); {
		case r != nil:
			based = based || slices.ContainsFunc(r.actions.Actions, func(a protocol.Action) bool { return a.Op == string(vocab.Base) })
			c.doWithin(frame, r)
		case answered:
			c.server.metrics.callbacks.Observe(time.Since(began).Seconds())
			if handled := a.outcome().Handled; handled != nil {
				frame.SetHandled(*handled)
			}
			return
		case c.asks.overdue(a, c.timeout, &c.late):
			c.timeouts.Add(1)
			c.report(faultAt(call, errCallbackTimeout))
			waiting = false
		default:
			waiting = c.await(c.ctx, a)
		}
	}
	if !based {
		frame.Base()
	}
}

// await reports whether there is news of an ask. If not, there never will be.
func (s *session) await(ctx context.Context, a *ask) bool {
	select {
	case <-a.wake:
		return true
	case <-s.deaf:
	case <-ctx.Done():
	}
	select {
	case <-a.wake:
		return true
	default:
		return false
	}
}

func (s *session) doWithin(frame *vocab.Frame, r *request) {
	var done protocol.Done
	var err error = errNoCallback // which stands if a base override panics, and so ends this callback too
	defer func() { conclude(r, done, err) }()

	c, w := converter{session: s}, frame.Window()
	c.need(r.actions.Window == "" || r.actions.Window == w.Name(), "the callback is on window %.80q, not %.80q", w.Name(), r.actions.Window)
	ops := each(r.actions.Actions, c.op)
	if c.err != nil {
		err = c.err
		return
	}
	done.Results, err = w.Apply(frame, ops)
	done.Handled = new(frame.Handled())
}

// offerTo waits for the client however long it takes: the window keeps the deadline.
func (s *session) offerTo(id int64) func(context.Context, vocab.Record) bool {
	return func(ctx context.Context, offer vocab.Record) bool {
		a := s.ask("offer", delivery(id, offer))
		defer s.asks.end(a)
		return s.await(ctx, a) && a.outcome().Accept
	}
}
