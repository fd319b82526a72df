package routing

import "slices"

// Observe has fn told of every step of every raise, until stop is called. The
// change counts from the next raise. Without observers this costs nothing.
func (r *Router[N]) Observe(fn func(Record[N])) (stop func()) {
	if fn == nil {
		panic("routing: nil observer")
	}
	r.CheckAccess()
	r.forgetRoutes() // an observed route stops at every element
	r.observers = append(slices.Clip(r.observers), &fn)
	return func() {
		r.CheckAccess()
		r.observers = slices.DeleteFunc(slices.Clone(r.observers), func(o *func(Record[N])) bool { return o == &fn })
	}
}

// Observed reports whether the router has an observer.
func (r *Router[N]) Observed() bool { return len(r.observers) > 0 }

// Note tells observers why an event was not raised, or was raised elsewhere.
func (r *Router[N]) Note(event AnyEvent, element N, reason string) {
	if r.Observed() {
		r.tell(r.observers, Record[N]{Kind: Noted, Depth: r.depth, Event: event, Element: element, OriginalSource: element, Reason: reason})
	}
}

func (r *Router[N]) tell(observers []*func(Record[N]), record Record[N]) {
	for _, observer := range observers {
		if fault := protect(func() { (*observer)(record) }); fault != nil {
			fault.Event = record.Event.Name()
			r.report(fault)
		}
	}
}

func protect(fn func()) (fault *Fault) {
	defer func() {
		if value := recover(); value != nil {
			fault = Recovered(value)
		}
	}()
	fn()
	return nil
}

// audit is what a raise remembers for its observers. It is zero if there are none.
type audit[N any] struct {
	observers  []*func(Record[N])
	args       Arguments[N]
	wasHandled bool // before the running handler
	by         N    // who handled or accepted the event
	byLabel    string
}

func (rt *route[N]) observed() bool { return rt.audit.observers != nil }

func (rt *route[N]) began(args Arguments[N]) {
	rt.audit = audit[N]{observers: rt.router.observers, args: args}
	rt.tell(rt.start(), Record[N]{Kind: RaiseBegan})
}

func (rt *route[N]) entered(s *step[N]) {
	rt.audit.wasHandled = rt.args.Handled
	rt.tellOfHandler(s, Record[N]{Kind: HandlerEntered})
}

func (rt *route[N]) left(s *step[N], fault *Fault) {
	if rt.args.Handled && !rt.audit.wasHandled {
		rt.audit.by, rt.audit.byLabel = s.node.owner, s.handler.label
	}
	rt.tellOfHandler(s, Record[N]{Kind: HandlerLeft, Fault: fault})
}

func (rt *route[N]) passed(s *step[N], reason string) {
	if rt.observed() {
		rt.tellOfHandler(s, Record[N]{Kind: HandlerPassed, Reason: reason, By: rt.audit.by, ByLabel: rt.audit.byLabel})
	}
}

func (rt *route[N]) answered(at place[N], answer Answer) {
	if rt.observed() {
		if answer == HostAccepted {
			rt.audit.by, rt.audit.byLabel = at.node.owner, ""
		}
		rt.tell(at, Record[N]{Kind: HostAnswered, Answer: answer})
	}
}

func (rt *route[N]) explain(at place[N], kind RecordKind, reason string) {
	if rt.observed() {
		rt.tell(at, Record[N]{Kind: kind, Reason: reason})
	}
}

func (rt *route[N]) tellOfHandler(s *step[N], record Record[N]) {
	record.Event, record.Handler, record.Label = s.handler.event.typed, s.handler.kind, s.handler.label
	rt.tell(s.place, record)
}

func (rt *route[N]) tell(at place[N], record Record[N]) {
	if !rt.observed() {
		return
	}
	if record.Event == nil {
		record.Event = rt.event.Load().typed
	}
	rt.present(at.source) // so that an observer reads the right Source
	record.Depth = rt.router.depth - 1
	record.Element, record.OriginalSource, record.Args = at.node.owner, rt.origin.Load().owner, rt.audit.args
	rt.router.tell(rt.audit.observers, record)
}
