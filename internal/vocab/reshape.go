package vocab

import (
	"errors"
	"fmt"

	"github.com/eddy/eddy/elements"
)

// This file plans the actions that change the shape of a tree.

// element finds an element that will exist at this point of the plan. role is for the error.
func (p *plan) element(id, role string) (*elements.Element, error) {
	if e := p.find(id); e != nil {
		return e, nil
	}
	if id == "" {
		return nil, errors.New("it needs " + role)
	}
	return nil, fmt.Errorf("%w in window %.80q", unknown("element", id), p.Name())
}

func (p *plan) find(id string) *elements.Element {
	e := p.made[id]
	if e == nil {
		e = p.elements[id]
	}
	for at := e; at != nil && len(p.destroyed) > 0; at = p.parent(at) {
		if p.destroyed[at] {
			return nil
		}
	}
	return e
}

func (p *plan) parent(e *elements.Element) *elements.Element {
	if parent, moved := p.parents[e]; moved {
		return parent
	}
	return e.Parent()
}

// checkAlive is for steps: a handler may have destroyed what the plan found.
func (w *Window) checkAlive(all ...*elements.Element) error {
	for _, e := range all {
		if e != nil && w.elements[e.Name()] != e {
			return fmt.Errorf("%w: it has been destroyed", unknown("element", e.Name()))
		}
	}
	return nil
}

// place plans to put child where the action says, and returns the function that does so.
func (p *plan) place(child *elements.Element, a *Action) (link func() error, err error) {
	var parent, before *elements.Element
	if parent, err = p.element(a.Parent, "a parent"); err == nil && a.Before != "" {
		before, err = p.element(a.Before, "a sibling")
	}
	if err != nil {
		return nil, err
	}
	refuse := func(cause error) error { return fmt.Errorf("put %q under %q: %w", child.Name(), parent.Name(), cause) }
	height := max(heightOf(child), p.heights[child])
	for at := parent; at != nil; at = p.parent(at) {
		if at == child {
			return nil, refuse(elements.ErrCycle)
		}
		height++
		put(&p.heights, at, max(height, p.heights[at]))
	}
	if child == p.Root() || before != nil && p.parent(before) != parent {
		return nil, refuse(elements.ErrPlace)
	}
	put(&p.parents, child, parent)
	return func() error {
		if err := p.checkAlive(parent, before); err != nil {
			return err
		}
		return parent.Insert(child, before)
	}, p.stage.quota.checkDepth(height)
}

func heightOf(e *elements.Element) (height int) {
	for child := range e.Children() {
		height = max(height, heightOf(child))
	}
	return height + 1
}

func (p *plan) attach(e *elements.Element, a *Action) (step, error) {
	link, err := p.place(e, a)
	return func() (Result, error) { return Result{OK: true}, link() }, err
}

func (p *plan) detach(e *elements.Element, _ *Action) (step, error) {
	put(&p.parents, e, nil)
	return always(e.Detach), nil
}

func (p *plan) insert(a *Action) (step, error) {
	if a.Tree == nil {
		return nil, errors.New("it needs a tree")
	}
	tree, err := p.build(a.Tree)
	if err != nil {
		return nil, err
	}
	link, err := p.place(tree.root, a)
	return func() (Result, error) {
		for e := range tree.root.Subtree() {
			if p.elements[e.Name()] != nil {
				return Result{}, fmt.Errorf("%w id %.80q", ErrDuplicate, e.Name())
			}
		}
		if err := link(); err != nil {
			return Result{}, err
		}
		tree.enrol(p.Window)
		return Result{OK: true}, tree.start(p.Window)
	}, err
}

func (p *plan) destroy(root *elements.Element, _ *Action) (step, error) {
	if root == p.Root() {
		return nil, errors.New("the root lives as long as its window")
	}
	put(&p.destroyed, root, true)
	return always(func() {
		root.Detach()
		if root.Parent() != nil || p.checkAlive(root) != nil { // a handler of the detach put it back, or destroyed it
			return
		}
		for e := range root.Subtree() {
			delete(p.elements, e.Name())
			p.dropHost(e)
			p.refund(usage{elements: 1, handlers: fittingsKey.Get(e).handlers})
		}
		p.retire(root)
	}), nil
}
