package routing

import (
	"cmp"
	"slices"
)

// Target is an element that events can be routed through.
type Target[N any] interface {
	comparable
	RoutingNode() *Node[N]
}

// Node is what routing knows of one element. It is for the package that
// implements a tree, which keeps one in each element and calls its methods on
// the tree's goroutine. Embedders use the methods of elements.Element instead.
type Node[N any] struct {
	owner     N
	parent    *Node[N]
	class     *Class[N]
	own       *attachments // nil while there are none, to keep plain elements small
	composite bool
	attached  bool
	native    bool // it has, or once had, a host or a managed set
	router    *Router[N]
	name      string
}

type attachments struct {
	table   table
	host    Host
	managed []*eventID
}

// Init names the node, and runs the initializers of its class on owner.
func (n *Node[N]) Init(owner N, name string, class *Class[N]) {
	n.owner, n.name, n.class = owner, name, class
	if class != nil {
		for _, initialize := range class.initializers {
			initialize(owner)
		}
	}
}

// Name returns the name given to Init.
func (n *Node[N]) Name() string { return n.name }

// Class returns the class given to Init.
func (n *Node[N]) Class() *Class[N] { return n.class }

// Parent returns the parent element, or the zero N.
func (n *Node[N]) Parent() N { return n.parent.element() }

func (n *Node[N]) element() (element N) {
	if n != nil {
		element = n.owner
	}
	return element
}

// Composite reports whether the element hides its parts from [Args.Source].
func (n *Node[N]) Composite() bool { return n.composite }

// Hosted reports whether the element has a native host.
func (n *Node[N]) Hosted() bool { return n.own != nil && n.own.host != nil }

// Join makes r the router of this node. All nodes of a tree must join the
// same one. A node that has been detached may join another, on that router's
// goroutine: Join does not touch the old one.
func (n *Node[N]) Join(r *Router[N]) { n.router = r }

// SetParent moves the node under parent, which may be nil.
func (n *Node[N]) SetParent(parent *Node[N]) {
	n.changing()
	n.parent = parent
}

// SetAttached says whether the node lies under the root. Routes to one that
// does not are never kept, which would keep it alive.
func (n *Node[N]) SetAttached(attached bool) {
	if n.attached && !attached {
		n.changing()
	}
	n.attached = attached
}

// SetComposite sets what Composite reports.
func (n *Node[N]) SetComposite(composite bool) {
	n.changing()
	n.composite = composite
}

// SetManaged replaces the node's own set of events that bubble in managed code.
func (n *Node[N]) SetManaged(events []AnyEvent) {
	var managed []*eventID
	for _, event := range events {
		if event == nil || event.identity() == nil {
			panic("routing: nil event in the managed set of " + n.name)
		}
		managed = append(managed, event.identity())
	}
	n.attach().managed = managed
	n.native = true
}

// SetHost replaces the node's native host; nil removes it.
func (n *Node[N]) SetHost(host Host) {
	n.attach().host = host
	n.native = true
}

// Handlers lists the element's class handlers, overrides and instance handlers,
// for tools. They are sorted by their event's name, with a preview just before
// its bubble, and those of one event are in the order in which they run.
// Anyone may call it on the element's window.
func (n *Node[N]) Handlers() []HandlerInfo {
	if n.router != nil {
		n.router.CheckAccess()
	}
	var list []HandlerInfo
	if n.class != nil {
		list = n.class.table.describe(list)
	}
	if n.own != nil {
		list = n.own.table.describe(list)
	}
	slices.SortStableFunc(list, func(a, b HandlerInfo) int {
		x, y := a.Event.identity(), b.Event.identity()
		return cmp.Or(cmp.Compare(x.key.name, y.key.name), cmp.Compare(x.key.hash, y.key.hash), cmp.Compare(y.strategy, x.strategy))
	})
	return list
}

func (n *Node[N]) add(h *handler) (remove func()) {
	entry := n.attach().table.add(h)
	return func() {
		n.changing()
		entry.remove(h)
	}
}

func (n *Node[N]) hears(event *eventID) bool {
	return n.own != nil && n.own.table.has(event) || n.class != nil && n.class.table.has(event)
}

// attach returns the attachments, for a caller that is about to change them.
func (n *Node[N]) attach() *attachments {
	n.changing()
	if n.own == nil {
		n.own = new(attachments)
	}
	return n.own
}

func (n *Node[N]) changing() {
	if r := n.router; r != nil {
		r.CheckAccess()
		r.forgetRoutes()
	}
}

// looseRouter serves raises in a tree that has no router yet. It lives on the
// top node, so that nested raises are still counted.
func (n *Node[N]) looseRouter() *Router[N] {
	for n.parent != nil {
		n = n.parent
	}
	if n.router == nil {
		n.router = &Router[N]{loose: true}
	}
	return n.router
}
