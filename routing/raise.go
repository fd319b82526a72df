package routing

import "fmt"

type raiseMode struct{ platform, alone bool }

// raise is the whole of a raise. Its route is one flat list of steps, each a call of a
// handler: the tunnel's before the middle, and the bubble's after it. A stop is an
// element where a bubble may pause for a native host. The dispatcher's watchdog looks
// for this function's name in a stack.
func (e *Event[N, A]) raise(source N, args A, mode raiseMode) (Outcome, error) {
	var none N
	routed := e.routed(args)
	if source == none {
		return Unhandled, fmt.Errorf("raise %s: the source is nil", e.id.name)
	}
	if routed == nil {
		return Unhandled, fmt.Errorf("raise %s: the args are nil", e.id.name)
	}
	origin := source.RoutingNode()
	r := origin.router
	if r == nil {
		r = origin.looseRouter()
	}
	r.CheckAccess()
	if r.inFlight(routed) || r.tooDeep || r.depth == MaxNesting {
		return Unhandled, r.refuse(&e.id, origin, routed)
	}
	if e.id.strategy == Direct && !r.Observed() && !origin.hears(&e.id) { // as with most enters and exits
		routed.rest(origin)
		return routed.outcome(), nil
	}

	rt := r.begin(&e.id, origin, routed)
	defer r.end(rt)
	if r.Observed() {
		rt.began(args)
	}
	first, end, accepted := rt.first, rt.end, false
	if e.id.strategy == Tunnel {
		end = rt.middle
	} else if mode.alone {
		first = rt.middle
	}
	if len(rt.stops) > 0 && (mode.platform || rt.observed()) {
		e.run(rt, rt.steps[first:rt.middle], args)
		accepted = e.bubblePastHosts(rt, args, mode)
	} else {
		e.run(rt, rt.steps[first:end], args)
	}
	outcome := routed.outcome()
	if accepted {
		outcome = Accepted
	}
	if rt.observed() {
		rt.tell(rt.start(), Record[N]{Kind: RaiseEnded, Outcome: outcome})
	}
	return outcome, nil
}

// run calls the handlers of some steps, and goes on after one that panics.
func (e *Event[N, A]) run(rt *route[N], steps []step[N], args A) {
	for len(steps) > 0 {
		done := 1
		if !rt.observed() {
			done, _ = e.runUntilPanic(rt, steps, args)
		} else if s := &steps[0]; rt.args.Handled && !s.handler.handledToo {
			rt.passed(s, "the event is handled")
		} else {
			rt.entered(s)
			_, fault := e.runUntilPanic(rt, steps[:1], args)
			rt.left(s, fault)
		}
		steps = steps[done:]
	}
}

// runUntilPanic is the one loop that calls handlers. It returns how many steps are done.
func (e *Event[N, A]) runUntilPanic(rt *route[N], steps []step[N], args A) (done int, fault *Fault) {
	defer func() {
		if done < len(steps) {
			fault = rt.interrupted(&steps[done], recover())
			done++
		}
	}()
	routed, origin := rt.args, rt.origin.Load()
	for ; uint(done) < uint(len(steps)); done++ {
		s := &steps[done]
		if routed.Handled && !s.handler.handledToo {
			continue
		}
		if routed.source != s.source || routed.original != origin { // a composite was passed, or a handler wrote over the args
			routed.original, routed.source = origin, s.source
		}
		typed[N, A](s.fn)(s.node.owner, args)
	}
	return done, nil
}

// interrupted reports a handler that did not return; value is what recover gave.
// The stack unwinds further after a Goexit, or a panic that there is nobody to tell of.
func (rt *route[N]) interrupted(s *step[N], value any) *Fault {
	if value != nil && rt.router.config.OnFault == nil {
		panic(value)
	}
	fault := Recovered(value)
	fault.Event, fault.Element, fault.Handler = s.handler.event.name, s.node.name, s.handler.label
	rt.router.report(fault)
	return fault
}

func (r *Router[N]) refuse(event *eventID, origin *Node[N], args *Args[N]) error {
	err := ErrTooDeep
	if r.inFlight(args) {
		err = ErrInFlight
	} else if !r.tooDeep {
		r.tooDeep = true
		r.report(&Fault{Err: err, Event: event.name, Element: origin.name})
	}
	return fmt.Errorf("raise %s at %q: %w", event.name, origin.name, err)
}
