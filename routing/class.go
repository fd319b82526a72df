package routing

import "slices"

// Class is behaviour that elements share: class handlers, overrides and
// initializers, with those of its base. It never changes, so windows and
// goroutines may share it. A nil *Class is the class of plain elements.
type Class[N any] struct {
	name         string
	base         *Class[N]
	handlers     []handler // own, then inherited
	overrides    []handler // the most derived one for each event
	initializers []func(N) // inherited, then own
	table        table     // handlers and then overrides, by event
}

// Member is one part of a class: see [Event.ClassHandler], [Event.Override] and [Initializer].
type Member[N any] func(*Class[N])

// NewClass returns a class derived from base, which may be nil. Any goroutine may call it.
func NewClass[N any](name string, base *Class[N], members ...Member[N]) *Class[N] {
	c := &Class[N]{name: name, base: base}
	if base != nil {
		c.overrides = slices.Clone(base.overrides)
		c.initializers = slices.Clone(base.initializers)
	}
	for _, member := range members {
		if member == nil {
			panic("routing: nil member of class " + name)
		}
		member(c)
	}
	if base != nil {
		c.handlers = append(c.handlers, base.handlers...)
	}
	for _, h := range slices.Concat(c.handlers, c.overrides) {
		c.table.add(&h)
	}
	return c
}

// Name returns the class's name, which is "Element" for nil.
func (c *Class[N]) Name() string {
	if c == nil {
		return "Element"
	}
	return c.name
}

// Is reports whether c is other or derives from it.
func (c *Class[N]) Is(other *Class[N]) bool {
	for c != other && c != nil {
		c = c.base
	}
	return c == other
}

// Initializer returns a member that runs fn on each new element of the class,
// after the initializers of its base.
func Initializer[N any](fn func(element N)) Member[N] {
	if fn == nil {
		panic("routing: nil initializer")
	}
	return func(c *Class[N]) { c.initializers = append(c.initializers, fn) }
}

// ClassHandler returns a member that handles the event on every element of the
// class, before the class handlers of its base.
func (e *Event[N, A]) ClassHandler(fn func(sender N, args A), options ...Option) Member[N] {
	h := newHandler(&e.id, ClassHandler, fn, options)
	return func(c *Class[N]) { c.handlers = append(c.handlers, h) }
}

// Override returns a member that replaces the base class's override of the
// event. It runs only if the event is unhandled, so it ignores [HandledToo].
// Calling base runs the override that it replaced, handled or not.
func (e *Event[N, A]) Override(fn func(sender N, args A, base func(N, A)), options ...Option) Member[N] {
	if fn == nil {
		panic("routing: nil override for " + e.id.name)
	}
	return func(c *Class[N]) {
		base := func(N, A) {}
		if i := slices.IndexFunc(c.overrides, func(h handler) bool { return h.event == &e.id }); i >= 0 {
			base = typed[N, A](c.overrides[i].fn)
			c.overrides = slices.Delete(c.overrides, i, i+1)
		}
		h := newHandler(&e.id, OverrideHandler, func(sender N, args A) { fn(sender, args, base) }, options)
		h.handledToo = false
		c.overrides = append(c.overrides, h)
	}
}
