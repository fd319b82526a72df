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

	start          place[N]  // the origin
	tunnel, bubble []step[N] // in running order; a direct event's are in bubble
	stops          []stop[N]
	managedBy      place[N] // the outermost element whose managed set has the event
	longest        int      // how far the three slices have been written since they were cleared
	stale          bool     // not to be kept after this raise

	args  *Args[N] // of the raise in flight
	audit audit[N]
}

// place is an element on a route, and what Args.Source is for its handlers.
type place[N any] struct{ node, source *Node[N] }

// step is one call of a handler.
type step[N any] struct {
	place[N]
	handler *handler
}

// stop is an element after whose handlers a bubble pauses: one with a host or a
// managed set, or any element while the router is observed.
type stop[N any] struct {
	place[N]
	host  Host
	after int // how many of the bubble's steps come before
}

// build walks from origin to the root, and collects the handlers of event.
func (rt *route[N]) build(event *eventID, origin *Node[N]) {
	tunnel, bubble := rt.tunnel[:0], rt.bubble[:0]
	rt.stops, rt.managedBy = rt.stops[:0], place[N]{}
	key, observed := event.key, rt.router.Observed()
	rt.start = place[N]{origin, origin}
	for at := rt.start; at.node != nil; at.node = at.node.parent {
		n := at.node
		if n.composite {
			at.source = n
		}
		var class, own *table
		if n.class != nil {
			class = n.class.table.find(key)
		}
		if n.own != nil {
			own = n.own.table.find(key)
		}
		// The tunnel is collected backwards, and turned round at the end.
		if own != nil {
			tunnel = appendBackwards(tunnel, at, own.tunnel)
		}
		if class != nil {
			tunnel = appendBackwards(tunnel, at, class.tunnel)
			bubble = appendForwards(bubble, at, class.bubble)
		}
		if own != nil {
			bubble = appendForwards(bubble, at, own.bubble)
		}
		if observed || n.own != nil && (n.own.host != nil || n.own.managed != nil) {
			rt.addStop(event, at, len(bubble))
		}
		if event.strategy == Direct {
			break
		}
	}
	slices.Reverse(tunnel)
	rt.tunnel, rt.bubble = tunnel, bubble
	rt.longest = max(rt.longest, len(tunnel), len(bubble), len(rt.stops))
	rt.stale = rt.router.loose || !origin.attached
	rt.origin.Store(origin)
	if rt.event.Load() != event {
		rt.event.Store(event)
	}
}

func appendForwards[N any](steps []step[N], at place[N], list handlerList) []step[N] {
	for h := list.first; h != nil; h = h.next {
		steps = append(steps, step[N]{at, h})
	}
	return steps
}

func appendBackwards[N any](steps []step[N], at place[N], list handlerList) []step[N] {
	for h := list.first; h != nil; {
		h = h.prev
		if steps = append(steps, step[N]{at, h}); h == list.first {
			break
		}
	}
	return steps
}

func (rt *route[N]) addStop(event *eventID, at place[N], after int) {
	var host Host
	if own := at.node.own; own != nil {
		if host = own.host; slices.Contains(own.managed, event) {
			rt.managedBy = at
		}
	}
	rt.stops = append(rt.stops, stop[N]{at, host, after})
}

// clear drops every reference to the tree, and keeps the memory.
func (rt *route[N]) clear() {
	clear(rt.tunnel[:min(rt.longest, cap(rt.tunnel))])
	clear(rt.bubble[:min(rt.longest, cap(rt.bubble))])
	clear(rt.stops[:min(rt.longest, cap(rt.stops))])
	rt.longest, rt.start, rt.managedBy = 0, place[N]{}, place[N]{}
	rt.origin.Store(nil)
	rt.event.Store(nil)
}

// present makes the args say where the event is, whatever a handler has written over them.
func (rt *route[N]) present(at place[N]) {
	a := rt.args
	a.expired, a.original, a.source, a.raised, a.router = false, rt.start.node, at.source, a, rt.router
}
