package routing

// Heard reports whether the element has a class handler, an override or an
// instance handler of the event. Call it on the element's window.
func (e *Event[N, A]) Heard(element N) bool {
	n := element.RoutingNode()
	var lists [3][]handler
	if n.class != nil {
		lists[0], lists[1] = n.class.handlers, n.class.overrides
	}
	if n.own != nil {
		lists[2] = n.own.handlers
	}
	for _, list := range lists {
		for i := range list {
			if list[i].event == &e.id {
				return true
			}
		}
	}
	return false
}

// Raising reports whether an event is on its way through the tree. Call it on the tree's goroutine.
func (r *Router[N]) Raising() bool { return r.depth > 0 }
