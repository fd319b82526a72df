package vocab

import (
	"encoding/json"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// An Event is a routed event, whatever the type of its args.
type Event interface {
	// Typed returns the *elements.Event itself.
	Typed() routing.AnyEvent
	Handle(element *elements.Element, fn HandlerFunc, options ...routing.Option) (remove func())
	ClassHandler(fn HandlerFunc, options ...routing.Option) elements.Member
	Override(fn func(sender *elements.Element, args elements.Arguments, base func()), options ...routing.Option) elements.Member
	// NewArgs returns empty args, of the type that Raise takes.
	NewArgs() elements.Arguments
	Raise(at *elements.Element, args elements.Arguments, fromPlatform bool) (routing.Outcome, error)
}

// A HandlerFunc handles an event of any type.
type HandlerFunc func(sender *elements.Element, args elements.Arguments)

// dataArgs are those of a declared event.
type dataArgs struct {
	elements.Args
	data json.RawMessage // replaced, never changed
}

type untyped[T any, A routing.ArgsPointer[*elements.Element, T]] struct{ event *elements.Event[A] }

// Adapt hides the type of an event's args.
func Adapt[T any, A routing.ArgsPointer[*elements.Element, T]](event *elements.Event[A]) Event {
	return untyped[T, A]{event}
}

func (u untyped[T, A]) Typed() routing.AnyEvent { return u.event }

func (u untyped[T, A]) Handle(element *elements.Element, fn HandlerFunc, options ...routing.Option) func() {
	return u.event.Handle(element, func(sender *elements.Element, args A) { fn(sender, args) }, options...)
}

func (u untyped[T, A]) ClassHandler(fn HandlerFunc, options ...routing.Option) elements.Member {
	return u.event.ClassHandler(func(sender *elements.Element, args A) { fn(sender, args) }, options...)
}

func (u untyped[T, A]) Override(fn func(*elements.Element, elements.Arguments, func()), options ...routing.Option) elements.Member {
	return u.event.Override(func(sender *elements.Element, args A, base func(*elements.Element, A)) {
		fn(sender, args, func() { base(sender, args) })
	}, options...)
}

func (u untyped[T, A]) NewArgs() elements.Arguments { return A(new(T)) }

func (u untyped[T, A]) Raise(at *elements.Element, args elements.Arguments, fromPlatform bool) (routing.Outcome, error) {
	if fromPlatform {
		return u.event.RaiseFromPlatform(at, args.(A))
	}
	return u.event.Raise(at, args.(A))
}
