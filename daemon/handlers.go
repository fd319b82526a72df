package daemon

import (
	"cmp"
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

// Handler implements [vocab.Client].
func (s *session) Handler(r *protocol.Reaction) func(vocab.Call) {
	switch {
	case r.Kind == protocol.Callback:
		return (&callback{session: s, id: r.ID, timeout: vocab.Duration(cmp.Or(r.Timeout, defaultTimeout))}).run
	case r.Kind == protocol.Rule || r.Do != nil:
		return s.rule(r.Do)
	}
	return s.listener(r.ID)
}

// listener only watches, so as an override it lets its base run.
func (s *session) listener(id int64) func(vocab.Call) {
	return func(call vocab.Call) {
		notify(s, "event", delivery(id, call.Record()))
		call.(*vocab.Frame).Base()
	}
}

func (s *session) rule(actions []protocol.Action) func(vocab.Call) {
	choosy := slices.ContainsFunc(actions, func(a protocol.Action) bool { return vocab.Choosy(a.Op) })
	return func(call vocab.Call) {
		if s.ctx.Err() != nil { // rules that raise each other's events could outlive their client by years
			return
		}
		for i := range actions {
			if err := call.Do(&actions[i]); err != nil {
				s.reportAs(protocol.FaultRule, faultAt(call, err))
			} else if verb := actions[i].Op; choosy && !call.(*vocab.Frame).Heeds(verb) { // nobody sees a rule's results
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
			based = based || slices.ContainsFunc(r.actions.Actions, func(a protocol.Action) bool { return a.Op == vocab.Base })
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

	w := frame.Window()
	if named := r.actions.Window; named != "" && named != w.Name() {
		err = fmt.Errorf("the callback is on window %.80q, not %.80q", w.Name(), named)
		return
	}
	done.Results, err = w.Apply(frame, r.actions.Actions)
	done.Handled = new(frame.Handled())
}

// Host implements [vocab.Client]. It waits for the client however long it takes: the window keeps the deadline.
func (s *session) Host(host *protocol.Host) func(context.Context, vocab.Record) bool {
	id := host.ID
	return func(ctx context.Context, offer vocab.Record) bool {
		a := s.ask("offer", delivery(id, offer))
		defer s.asks.end(a)
		return s.await(ctx, a) && a.outcome().Accept
	}
}
