package routing

import "math/rand/v2"

// Strategy is the way an event travels.
type Strategy uint8

// The strategies.
const (
	Bubble Strategy = iota // from the source to the root
	Tunnel                 // from the root to the source
	Direct                 // the source alone
)

func (s Strategy) String() string { return [...]string{"bubble", "tunnel", "direct"}[s] }

// AnyEvent is an [Event], whatever its args. Two are the same event only if
// they are equal: sharing a name relates nothing.
type AnyEvent interface {
	Name() string
	Strategy() Strategy
	identity() *eventID
}

// eventID is the untyped part of an event.
type eventID struct {
	name     string
	strategy Strategy
	key      *eventID // what tables file it under: itself, or the bubble half of its pair
	hash     uint64   // of a key; random
	typed    AnyEvent
}

// Event is a routed event whose handlers get a sender of type N and args of
// type A. It never changes, so windows and goroutines may share it.
type Event[N Target[N], A Arguments[N]] struct {
	id     eventID
	clone  func(A) A
	routed func(A) *Args[N] // nil for nil args
}

// NewEvent returns an event whose args are a *T. Any goroutine may call it.
//
// A native host gets a shallow copy of the args. If they hold slices or maps,
// give *T a method Clone() *T that starts from [Copy]; it is used instead.
func NewEvent[N Target[N], T any, A ArgsPointer[N, T]](name string, strategy Strategy) *Event[N, A] {
	e := &Event[N, A]{id: eventID{name: name, strategy: strategy}, clone: cloneFunc[N, T, A]()}
	e.routed = func(args A) *Args[N] {
		if args == nil {
			return nil
		}
		return args.Routed()
	}
	e.id.key, e.id.hash, e.id.typed = &e.id, rand.Uint64(), e
	return e
}

// NewPair returns the tunnel event "Preview"+name and the bubble event name.
// Raising the bubble raises both. Any goroutine may call it.
func NewPair[N Target[N], T any, A ArgsPointer[N, T]](name string) (preview, bubble *Event[N, A]) {
	preview = NewEvent[N, T, A]("Preview"+name, Tunnel)
	bubble = NewEvent[N, T, A](name, Bubble)
	preview.id.key = &bubble.id
	return preview, bubble
}

// Name returns the name that the event was made with.
func (e *Event[N, A]) Name() string { return e.id.name }

// Strategy returns the way the event travels.
func (e *Event[N, A]) Strategy() Strategy { return e.id.strategy }

func (e *Event[N, A]) String() string { return e.id.name }

func (e *Event[N, A]) identity() *eventID {
	if e == nil {
		return nil
	}
	return &e.id
}

// Handle adds an instance handler to an element, and returns the function that
// removes just this registration. Call both on the element's window.
func (e *Event[N, A]) Handle(element N, fn func(sender N, args A), options ...Option) (remove func()) {
	var none N
	if element == none {
		panic("routing: handler for " + e.id.name + " added to a nil element")
	}
	h := newHandler(&e.id, InstanceHandler, fn, options)
	return element.RoutingNode().add(&h)
}

// Heard reports whether the element has a class handler, an override or an
// instance handler of the event. Call it on the element's window.
func (e *Event[N, A]) Heard(element N) bool {
	var none N
	return element != none && element.RoutingNode().hears(&e.id)
}

// Raise sends args along the route of source, in managed code. For the bubble
// half of a pair it raises both halves. Call it on the source's window.
//
// It fails only with [ErrInFlight] or [ErrTooDeep], or for a nil source or nil
// args, and then no handler ran.
func (e *Event[N, A]) Raise(source N, args A) (Outcome, error) {
	return e.raise(source, args, raiseMode{})
}

// RaiseAlone is [Event.Raise] without the preview half of a pair.
func (e *Event[N, A]) RaiseAlone(source N, args A) (Outcome, error) {
	return e.raise(source, args, raiseMode{alone: true})
}

// RaiseFromPlatform is [Event.Raise] for an event that the platform sent,
// which may therefore bubble natively.
func (e *Event[N, A]) RaiseFromPlatform(source N, args A) (Outcome, error) {
	return e.raise(source, args, raiseMode{platform: true})
}

// Outcome is how a raise ended.
type Outcome uint8

// The outcomes.
const (
	Unhandled Outcome = iota
	Handled           // Handled was set when the route ended
	Accepted          // a native host took the event
)

func (o Outcome) String() string { return [...]string{"unhandled", "handled", "accepted"}[o] }
