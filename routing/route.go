package routing

import (
	"slices"
	"sync/atomic"
)

// route is all that one raise will call, fixed before the first handler runs.
// Once it is built, nothing is read from a node but its owner and name, which
// never change. So a handler may change the tree, or give part of it away.
type route[N any] struct {
	router *Router[N]
	event  atomic.Pointer[eventID] // these two are atomic for Router.Latest
	origin atomic.Pointer[Node[N]]

	// The steps lie in running order: the tunnel is steps[first:middle], and the
	// bubble, or a direct event's handlers, steps[middle:end]. So one walk from
	// the source to the root can collect both, outwards from the middle.
	steps              []step[N]
	first, middle, end int
	stops              []stop[N]
	managedBy          place[N] // the outermost element whose managed set has the event
	written            int      // how far from the middle steps may refer to nodes
	stale              bool     // not to be kept after this raise

	args  *Args[N] // of the raise in flight
	audit audit[N]
}

// place is an element on a route, and what Args.Source is for its handlers.
type place[N any] struct{ node, source *Node[N] }

// step is one call of a handler. At more than four words, Go would copy it through the stack.
type step[N any] struct {
	place[N]
	fn      untypedFunc // the handler's, which is faster to call from here
	handler *handler
}

// stop is an element after whose handlers a bubble may pause: one with a host
// or a managed set, or any element while the router is observed.
type stop[N any] struct {
	place[N]
	host Host
	end  int // of the element's steps
}

func (rt *route[N]) build(event *eventID, origin *Node[N]) {
	var beyond *Node[N] // the first element that is not on the route
	if event.strategy == Direct {
		beyond = origin.parent
	}
	native := rt.collectSteps(event.key, origin, beyond)
	longer := max(rt.middle-rt.first, rt.end-rt.middle)
	if longer > rt.middle {
		rt.steps, rt.middle = make([]step[N], 4*longer), 2*longer
		rt.collectSteps(event.key, origin, beyond)
	}
	rt.written = max(rt.written, longer)
	if len(rt.stops) > 0 {
		rt.clearStops()
	}
	if event.strategy == Bubble && (native || rt.router.Observed()) {
		rt.collectStops(event, origin)
	}
	rt.stale = rt.router.loose || !origin.attached
	rt.origin.Store(origin)
	if rt.event.Load() != event {
		rt.event.Store(event)
	}
}

// collectSteps walks up from origin, and reports whether it passed a native
// element. Steps that do not fit are only counted.
func (rt *route[N]) collectSteps(key *eventID, origin, beyond *Node[N]) (native bool) {
	steps, first, end := rt.steps, rt.middle, rt.middle
	for n, source := origin, origin; n != beyond; n = n.parent {
		if n.composite {
			source = n
		}
		at := place[N]{n, source}
		var class *table
		if n.class != nil {
			if class = n.class.table.find(key); class != nil {
				end = putAfter(steps, end, at, class.bubble)
			}
		}
		if n.own != nil {
			if own := n.own.table.find(key); own != nil {
				end = putAfter(steps, end, at, own.bubble)
				first = putBefore(steps, first, at, own.tunnel)
			}
			native = native || n.native
		}
		if class != nil {
			first = putBefore(steps, first, at, class.tunnel)
		}
	}
	rt.first, rt.end = first, end
	return native
}

// putAfter writes a list's steps from steps[end] on, and returns the new end.
func putAfter[N any](steps []step[N], end int, at place[N], list handlerList) int {
	for h := list.first; h != nil; h = h.next {
		if uint(end) < uint(len(steps)) {
			steps[end] = step[N]{at, h.fn, h}
		}
		end++
	}
	return end
}

// putBefore writes a list's steps just before steps[first], and returns the new first.
func putBefore[N any](steps []step[N], first int, at place[N], list handlerList) int {
	for h := list.first; h != nil; {
		h = h.prev
		if first--; uint(first) < uint(len(steps)) {
			steps[first] = step[N]{at, h.fn, h}
		}
		if h == list.first {
			break
		}
	}
	return first
}

func (rt *route[N]) collectStops(event *eventID, origin *Node[N]) {
	end, observed := rt.middle, rt.router.Observed()
	for n, source := origin, origin; n != nil; n = n.parent {
		if n.composite {
			source = n
		}
		for end < rt.end && rt.steps[end].node == n {
			end++
		}
		var host Host
		if n.native {
			if host = n.own.host; slices.Contains(n.own.managed, event) {
				rt.managedBy = place[N]{n, source}
			}
		}
		if n.native || observed {
			rt.stops = append(rt.stops, stop[N]{place[N]{n, source}, host, end})
		}
	}
}

func (rt *route[N]) clearStops() {
	clear(rt.stops)
	rt.stops, rt.managedBy = rt.stops[:0], place[N]{}
}

// clear drops every reference to the tree, and keeps the memory.
func (rt *route[N]) clear() {
	clear(rt.steps[rt.middle-rt.written : rt.middle+rt.written])
	rt.written = 0
	rt.clearStops()
	rt.origin.Store(nil)
	rt.event.Store(nil)
}

// start is the place of the original source.
func (rt *route[N]) start() place[N] {
	origin := rt.origin.Load()
	return place[N]{origin, origin}
}

// present makes the args say where the event is, whatever a handler has written over them.
func (rt *route[N]) present(source *Node[N]) {
	a := rt.args
	a.expired, a.original, a.source, a.raised, a.router = false, rt.origin.Load(), source, a, rt.router
}
