package routing

import (
	"errors"
	"fmt"
)

type raiseMode struct{ platform, alone bool }

// raise is the whole of a raise. The dispatcher's watchdog looks for its name in a stack.
func (e *Event[N, A]) raise(source N, args A, mode raiseMode) (Outcome, error) {
	var noSource N
	var noArgs A
	if source == noSource || any(args) == any(noArgs) {
		return Unhandled, fmt.Errorf("raise %s: %w", e.id.name, errNil)
	}
	origin, routed := source.RoutingNode(), args.Routed()
	r := origin.router
	if r == nil {
		r = origin.looseRouter()
	}
	r.CheckAccess()
	if r.inFlight(routed) || r.overflown || r.depth == MaxNesting {
		return Unhandled, r.refuse(&e.id, origin, routed)
	}
	if e.id.strategy == Direct && !r.Observed() && !origin.handles(&e.id) { // as with most enters and exits
		routed.rest(origin)
		return routed.outcome(), nil
	}

	rt := r.begin(&e.id, origin, routed)
	defer r.end(rt)
	if r.Observed() {
		rt.began(args)
	}
	if !mode.alone || e.id.strategy == Tunnel {
		e.run(rt, rt.tunnel, args)
	}
	accepted := false
	if e.id.strategy == Bubble && (rt.observed() || mode.platform && len(rt.stops) > 0) {
		accepted = e.bubblePastHosts(rt, args, mode)
	} else if e.id.strategy != Tunnel {
		e.run(rt, rt.bubble, args)
	}
	outcome := routed.outcome()
	if accepted {
		outcome = Accepted
	}
	if rt.observed() {
		rt.tell(rt.start, Record[N]{Kind: RaiseEnded, Outcome: outcome})
	}
	return outcome, nil
}

// run calls the handlers of some steps, and goes on after one that panics.
func (e *Event[N, A]) run(rt *route[N], steps []step[N], args A) {
	for len(steps) > 0 {
		steps = steps[e.runUntilPanic(rt, steps, args):]
	}
}

// runUntilPanic is the one loop that calls handlers. It returns how many steps are done.
func (e *Event[N, A]) runUntilPanic(rt *route[N], steps []step[N], args A) (done int) {
	defer func() {
		if done < len(steps) {
			rt.interrupted(&steps[done], recover())
			done++
		}
	}()
	routed, origin := rt.args, rt.start.node
	for i := range steps {
		done = i
		s := &steps[i]
		if routed.source != s.source || routed.original != origin {
			rt.present(s.place)
		}
		if routed.Handled && !s.handler.handledToo {
			rt.passed(s, "the event is handled")
			continue
		}
		if rt.observed() {
			rt.entered(s)
		}
		s.handler.fn.(func(N, A))(s.node.owner, args)
		if rt.observed() {
			rt.left(s, nil)
		}
	}
	return len(steps)
}

// interrupted reports a handler that did not return; value is what recover gave.
// The stack unwinds further after a Goexit, or a panic that there is nobody to tell of.
func (rt *route[N]) interrupted(s *step[N], value any) {
	if value != nil && rt.router.config.OnFault == nil {
		panic(value)
	}
	fault := Recovered(value)
	fault.Event, fault.Element, fault.Handler = s.handler.event.name, s.node.name, s.handler.label
	rt.router.report(fault)
	if value != nil && rt.observed() {
		rt.left(s, fault)
	}
}

var errNil = errors.New("the source or the args are nil")

func (r *Router[N]) refuse(event *eventID, origin *Node[N], args *Args[N]) error {
	err := ErrTooDeep
	if r.inFlight(args) {
		err = ErrInFlight
	} else if !r.overflown {
		r.overflown = true
		r.report(&Fault{Err: err, Event: event.name, Element: origin.name})
	}
	return fmt.Errorf("raise %s at %q: %w", event.name, origin.name, err)
}
