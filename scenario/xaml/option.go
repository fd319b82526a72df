package xaml

import (
	"reflect"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

// Option gives [Document.Build] the meaning of a name in the markup. Any
// goroutine may make one, and it may be used for many builds.
type Option func(*builder)

// A function is a handler whose type has been put aside.
type function struct {
	args reflect.Type
	fits func(routing.AnyEvent) bool
	call vocab.HandlerFunc
}

// Handler binds a handler's name to fn. It fits the events whose args are an A;
// with *elements.Args or elements.Arguments it fits every event. A name may be
// given more than once, and each use of it takes the first function that fits.
//
// The handlers of a CommandBinding, and the Invoked of a KeyboardAccelerator,
// get *input.CommandArgs.
func Handler[A elements.Arguments](name string, fn func(sender *elements.Element, args A)) Option {
	f := function{args: reflect.TypeFor[A](), fits: func(routing.AnyEvent) bool { return true }}
	switch general := any(fn).(type) {
	case func(*elements.Element, elements.Arguments):
		f.call = general
	case func(*elements.Element, *elements.Args):
		f.call = func(sender *elements.Element, args elements.Arguments) { general(sender, args.Routed()) }
	default:
		f.call = func(sender *elements.Element, args elements.Arguments) { fn(sender, args.(A)) }
		f.fits = func(event routing.AnyEvent) bool {
			_, ok := event.(*elements.Event[A])
			return ok
		}
	}
	return func(b *builder) { b.functions[name] = append(b.functions[name], f) }
}

// Event makes an event known by its name, whatever type the markup attaches it
// through. It hides a built-in event of that name. Give both halves of a pair.
func Event[T any, A routing.ArgsPointer[*elements.Element, T]](event *elements.Event[A]) Option {
	return func(b *builder) { b.events[event.Name()] = vocab.Adapt(event) }
}

// Class gives the class to the elements whose type, without its prefix, has the
// class's name. They would otherwise be plain, or the control of that name.
func Class(class *elements.Class) Option {
	return func(b *builder) { b.classes[class.Name()] = class }
}
