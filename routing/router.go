package routing

import "sync/atomic"

// Config connects a [Router] to its window. Every field may be nil.
type Config struct {
	// OnFault is told of each handler that panics or exits, and of the first
	// raise that is nested too deep. Without it, a panic reaches the raiser.
	OnFault func(*Fault)
	// BubblesNatively reports whether the platform can bubble an event. Without it, all can.
	BubblesNatively func(AnyEvent) bool
	// CheckAccess is called before the tree is used, and panics on the wrong goroutine.
	CheckAccess func()
}

// Router holds what the raises in one tree share. A window makes its own, so
// embedders seldom see one. Only Latest may be called off the tree's goroutine.
type Router[N any] struct {
	config    Config
	routes    []*route[N] // one for each depth of nesting, reused
	depth     int         // how many of them are in flight
	used      int         // how many of them may refer to nodes
	observers []*func(Record[N])
	tooDeep   bool                     // raises passed MaxNesting, and all fail until the outermost ends
	loose     bool                     // the tree's other nodes report no changes, so no route may be kept
	innermost atomic.Pointer[route[N]] // stays set between raises
}

// NewRouter returns a router for nodes to [Node.Join].
func NewRouter[N any](config Config) *Router[N] { return &Router[N]{config: config} }

// Latest names the innermost event in flight, or between raises the last one,
// and its original source. Any goroutine may call it.
func (r *Router[N]) Latest() (event, originalSource string) {
	if rt := r.innermost.Load(); rt != nil {
		if id, origin := rt.event.Load(), rt.origin.Load(); id != nil && origin != nil {
			return id.name, origin.name
		}
	}
	return "", ""
}

// Raising reports whether an event is on its way through the tree. Call it on the tree's goroutine.
func (r *Router[N]) Raising() bool { return r.depth > 0 }

// CheckAccess calls [Config.CheckAccess], if that is set.
func (r *Router[N]) CheckAccess() {
	if check := r.config.CheckAccess; check != nil {
		check()
	}
}

func (r *Router[N]) report(fault *Fault) {
	if r.config.OnFault != nil {
		r.config.OnFault(fault)
	}
}

// inFlight reports whether args are being raised, in this tree or another.
func (r *Router[N]) inFlight(args *Args[N]) bool {
	for _, rt := range r.routes[:r.depth] {
		if rt.args == args {
			return true
		}
	}
	return args.raised == args && args.router != r
}

// begin returns the route for a new raise. That of the last raise at this depth
// serves again if the event and source are the same, and the tree has not changed.
func (r *Router[N]) begin(event *eventID, origin *Node[N], args *Args[N]) *route[N] {
	if r.depth == len(r.routes) {
		r.routes = append(r.routes, &route[N]{router: r})
	}
	rt := r.routes[r.depth]
	if rt.origin.Load() != origin || rt.event.Load() != event {
		rt.build(event, origin)
	}
	if r.innermost.Load() != rt { // a load costs far less than a store
		r.innermost.Store(rt)
	}
	rt.args = args
	rt.present(origin)
	r.depth++
	r.used = max(r.used, r.depth)
	return rt
}

// end follows every begin, however the raise went.
func (r *Router[N]) end(rt *route[N]) {
	rt.args.rest(rt.origin.Load())
	if rt.observed() {
		rt.audit = audit[N]{}
	}
	if rt.args = nil; rt.stale {
		rt.clear()
	}
	if r.depth--; r.depth > 0 {
		r.innermost.Store(r.routes[r.depth-1])
	} else {
		r.tooDeep = false
	}
}

// forgetRoutes is called on every change, so that no route outlives the tree
// that it was built from, or keeps a detached element or removed handler alive.
func (r *Router[N]) forgetRoutes() {
	for _, rt := range r.routes[:r.depth] {
		rt.stale = true
	}
	for _, rt := range r.routes[r.depth:r.used] {
		rt.clear()
	}
	r.used = r.depth
}
