package elements

import (
	"errors"
	"fmt"

	"github.com/eddy/eddy/routing"
)

var (
	// ErrNil means that an element is nil. A call that returns no error panics with it.
	ErrNil = errors.New("the element is nil")
	// ErrCycle means that an element would become its own ancestor.
	ErrCycle = errors.New("an element cannot contain itself")
	// ErrForeign means that an element belongs to another window.
	ErrForeign = errors.New("the element belongs to another window")
	// ErrPlace means that an element cannot stand there: a root under a parent,
	// a child as a root, or before an element that is not a sibling.
	ErrPlace = errors.New("the element cannot stand there")
)

// Tree is the elements of one window, which makes it. Call its methods on that window.
type Tree struct {
	root     *Element
	router   *routing.Router[*Element]
	overlays overlayStack
	revision uint64
	onChange []func()
	witness  Witness
	owner    Owner
}

// Owner is the window of a [Tree]. Use dispatcher.For to get it with its own type.
type Owner interface{ Name() string }

// NewTree makes a free element the root of a tree that router serves.
func NewTree(root *Element, router *routing.Router[*Element]) (*Tree, error) {
	switch {
	case root == nil:
		return nil, fmt.Errorf("root: %w", ErrNil)
	case root.Tree() != nil:
		return nil, fmt.Errorf("root %q: %w", root.Name(), ErrForeign)
	case root.node.Parent() != nil:
		return nil, fmt.Errorf("root %q has a parent: %w", root.Name(), ErrPlace)
	}
	t := &Tree{root: root, router: router}
	t.adopt(root)
	root.inherit()
	return t, nil
}

// Root returns the root. Any goroutine may call it.
func (t *Tree) Root() *Element { return t.root }

// Router returns the router of the tree's events. Any goroutine may call it.
func (t *Tree) Router() *routing.Router[*Element] { return t.router }

// SetOwner says whose the tree is. Call it once, before another goroutine can see the tree.
func (t *Tree) SetOwner(owner Owner) { t.owner = owner }

// Owner returns what SetOwner was given. Any goroutine may call it.
func (t *Tree) Owner() Owner { return t.owner }

// Revision rises with every change that can alter a hit test.
func (t *Tree) Revision() uint64 { return t.revision }

// OnChange adds a function to call after an element is attached, moved,
// detached, shown, hidden, enabled or disabled.
func (t *Tree) OnChange(fn func()) {
	if fn == nil {
		panic("elements: the function given to OnChange is nil")
	}
	t.onChange = append(t.onChange, fn)
}

func (t *Tree) adopt(e *Element) {
	e.tree.Store(t)
	e.node.Join(t.router)
	for child := e.first; child != nil; child = child.next {
		t.adopt(child)
	}
}

// Release makes a subtree that has no parent free again. It is for the tree's
// window, which knows when nothing uses the subtree any more: embedders call
// dispatcher.Window.Release.
func (t *Tree) Release(top *Element) error {
	switch {
	case top.Tree() != t:
		return fmt.Errorf("release %q: %w", top.Name(), ErrForeign)
	case top.Parent() != nil:
		return fmt.Errorf("release %q, which has a parent: %w", top.Name(), ErrPlace)
	}
	for e := range top.Subtree() {
		e.tree.Store(nil)
		e.node.Join(nil)
	}
	top.inherit()
	return nil
}

// Append makes each child the last child of e, moving it if it has a parent.
// It stops at the first error, which leaves that child as it was.
func (e *Element) Append(children ...*Element) error {
	for _, child := range children {
		if err := e.Insert(child, nil); err != nil {
			return err
		}
	}
	return nil
}

// Insert puts child under e, just before its child before, or last if that is
// nil. A child that has a parent is moved in one step, and keeps focus and
// capture if it can hold them in its new place. On error nothing has changed.
func (e *Element) Insert(child, before *Element) error {
	if e == nil || child == nil {
		return fmt.Errorf("put an element under another: %w", ErrNil)
	}
	if err := e.admit(child, before); err != nil {
		return fmt.Errorf("put %q under %q: %w", child.Name(), e.Name(), err)
	}
	if child == before {
		return nil
	}
	child.unlink()
	if own, childs := e.Tree(), child.Tree(); own != nil && childs == nil {
		own.adopt(child)
	} else if own == nil && childs != nil {
		childs.adopt(e.top())
	}
	e.link(child, before)
	child.stateChanged()
	return nil
}

func (e *Element) admit(child, before *Element) error {
	e.check()
	if e.Tree() != nil && child.Tree() != nil && e.Tree() != child.Tree() {
		return ErrForeign
	}
	child.check()
	switch {
	case child == e, child.first != nil && child.Contains(e):
		return ErrCycle
	case child.isRoot(), before != nil && before.node.Parent() != e:
		return ErrPlace
	}
	return nil
}

// Detach takes the element from its parent, if it has one. It keeps its
// children and handlers, and can be put back anywhere in the same window. For
// another window, see dispatcher.Window.Release.
func (e *Element) Detach() {
	if e.Parent() != nil {
		e.unlink()
		e.stateChanged()
	}
}

func (e *Element) isRoot() bool { return e.Tree() != nil && e.Tree().root == e }

func (e *Element) top() *Element {
	for e.node.Parent() != nil {
		e = e.node.Parent()
	}
	return e
}
