// Package controls is the behaviour of common controls. They draw nothing, and
// use only the public API, so they are also the model for writing one's own.
//
// Each control is a class: make one with elements.New(name, elements.Of(controls.Button)),
// or derive from it with elements.NewClass. A control keeps its state under an
// elements.Key, acts in overrides so that derived classes can change that, and
// resets in handled-too class handlers, which nothing can suppress.
//
// Call the functions of this package on the element's window.
package controls

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// always returns a class handler that runs whether or not the event is handled.
func always[A elements.Arguments](event *elements.Event[A], fn func(*elements.Element, A)) elements.Member {
	return event.ClassHandler(fn, routing.HandledToo())
}

// override returns an override for a class whose base has none to call.
func override[A elements.Arguments](event *elements.Event[A], fn func(*elements.Element, A)) elements.Member {
	return event.Override(func(sender *elements.Element, args A, _ func(*elements.Element, A)) { fn(sender, args) })
}

// raise drops the error: fresh args are never in flight, and the window reports too deep a nesting.
func raise[A elements.Arguments](event *elements.Event[A], at *elements.Element, args A) {
	_, _ = event.Raise(at, args)
}
