package elements

import (
	"iter"
	"sync/atomic"

	"github.com/eddy/eddy/routing"
)

// Element is a node of the tree. Call its methods on its window; the package's
// doc says what that means for an element that has none yet.
type Element struct {
	// The fields that SetBounds and a hit test read come first, to share cache lines.
	bounds Rect
	reach  box // covers the descendants, in the children's coordinates; it only grows
	z      int32
	flags  flags
	tree   atomic.Pointer[Tree] // a window may look at it after the element has gone to another
	order  int64                // rises along the siblings, with gaps
	extra  *extra
	first  *Element // first child
	prev   *Element // the first child's prev is the last child
	next   *Element
	values *value
	node   routing.Node[*Element]
	slots  slots // in its parent's index
}

// extra holds what few elements need, to keep the others small.
type extra struct {
	transform, inverse Transform
	shape              func(Point) bool
	scroll             Point
	crowd              *crowd
	stacked            *stacked // while it is an overlay that is shown
}

type flags uint16

const (
	hidden flags = 1 << iota
	disabled
	unavailable
	hitTestInvisible
	clips
	transformed
	overlay
	barrier
	measured  // reach is kept up to date, here and in the whole subtree
	announced // Attached was the last that it heard
	// The rest are derived, by inherit.
	attached
	inHidden
	inDisabled
	inHitTestInvisible
)

func (e *Element) is(f flags) bool { return e.flags&f != 0 }

func (e *Element) set(f flags, on bool) {
	if e.flags &^= f; on {
		e.flags |= f
	}
}

// Option sets up a new element.
type Option func(*setup)

type setup struct {
	class  *Class
	bounds Rect
}

// Of gives a new element its class.
func Of(class *Class) Option { return func(s *setup) { s.class = class } }

// At gives a new element its bounds.
func At(x, y, width, height float64) Option {
	return func(s *setup) { s.bounds = Rect{x, y, width, height} }
}

// New returns a free element that is visible and enabled. The name is for
// traces and errors, and need not be unique. Any goroutine may call it.
func New(name string, options ...Option) *Element {
	var s setup
	for _, option := range options {
		if option == nil {
			panic("elements: an option of " + name + " is nil")
		}
		option(&s)
	}
	e := &Element{bounds: s.bounds, reach: emptyBox()}
	e.node.Init(e, name, s.class)
	return e
}

// Name returns the element's name. Any goroutine may call it.
func (e *Element) Name() string { return e.node.Name() }

func (e *Element) String() string { return e.Name() }

// Class returns the element's class, nil for a plain one. Any goroutine may call it.
func (e *Element) Class() *Class { return e.node.Class() }

// RoutingNode is for package routing.
func (e *Element) RoutingNode() *routing.Node[*Element] { return &e.node }

// Tree returns the tree that the element belongs to, or nil while it is free. Any goroutine may call it.
func (e *Element) Tree() *Tree {
	if e == nil {
		panic(ErrNil)
	}
	return e.tree.Load()
}

// Parent returns the element's parent, or nil.
func (e *Element) Parent() *Element {
	e.check()
	return e.node.Parent()
}

// Children yields the children in order. The loop may detach or move the one
// that it is given, and is not given those that it appends.
func (e *Element) Children() iter.Seq[*Element] {
	e.check() // here, since iter.Pull runs the rest on another goroutine
	return func(yield func(*Element) bool) {
		var last *Element
		for child := e.first; child != nil && child.node.Parent() == e; {
			if last == nil || last.node.Parent() != e {
				last = e.first.prev
			}
			next := child.next
			if !yield(child) || child == last {
				return
			}
			child = next
		}
	}
}

// Subtree yields the element and its descendants, parents first. The loop must
// not add, move or detach any of them.
func (e *Element) Subtree() iter.Seq[*Element] {
	e.check()
	return func(yield func(*Element) bool) {
		for at := e; yield(at); {
			if at.first != nil {
				at = at.first
				continue
			}
			for at != e && at.next == nil {
				at = at.node.Parent()
			}
			if at == e {
				return
			}
			at = at.next
		}
	}
}

// Contains reports whether other is the element or one of its descendants.
func (e *Element) Contains(other *Element) bool {
	e.check()
	for other != nil && other != e {
		other = other.node.Parent()
	}
	return other != nil
}

// Composite reports whether the element hides its parts from Source.
func (e *Element) Composite() bool {
	e.check()
	return e.node.Composite()
}

// SetComposite sets whether the element hides its parts from Source.
func (e *Element) SetComposite(composite bool) {
	e.check()
	e.node.SetComposite(composite)
}

// SetManaged replaces the element's own managed set. Those events, raised at
// it or below it, bubble in managed code, and no native host sees them.
func (e *Element) SetManaged(events ...routing.AnyEvent) {
	e.check()
	e.node.SetManaged(events)
}

// Hosted reports whether a native host stands behind the element.
func (e *Element) Hosted() bool {
	e.check()
	return e.node.Hosted()
}

func (e *Element) check() {
	if t := e.Tree(); t != nil {
		t.router.CheckAccess()
	}
}

func (e *Element) extras() *extra {
	if e.extra == nil {
		e.extra = new(extra)
	}
	return e.extra
}
