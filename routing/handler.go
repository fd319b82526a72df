package routing

import "unsafe"

// HandlerKind tells where a handler was registered.
type HandlerKind uint8

// The kinds, in the order in which they run on one element.
const (
	ClassHandler HandlerKind = iota
	OverrideHandler
	InstanceHandler
)

func (k HandlerKind) String() string { return [...]string{"class", "override", "instance"}[k] }

// handler is one registration. Only its links change, and a route does not read those.
type handler struct {
	fn         untypedFunc
	next, prev *handler
	handledToo bool
	kind       HandlerKind
	event      *eventID
	label      string
}

// untypedFunc is a handler's func(N, A), in a table or route that serves every A.
// Only the event that it was added to calls it, or that event's other half, so
// its type is never in doubt. An interface would check the type on each call and
// take a second word in each step, which makes a raise an eighth slower.
type untypedFunc func()

func untyped[N, A any](fn func(N, A)) untypedFunc { return *(*untypedFunc)(unsafe.Pointer(&fn)) }
func typed[N, A any](fn untypedFunc) func(N, A)   { return *(*func(N, A))(unsafe.Pointer(&fn)) }

// HandlerInfo describes one handler of an element: see [Node.Handlers].
type HandlerInfo struct {
	Event      AnyEvent
	Kind       HandlerKind
	Label      string
	HandledToo bool
}

// Option changes how a handler is registered.
type Option func(*handler)

// HandledToo makes a handler run even if the event is handled.
func HandledToo() Option { return func(h *handler) { h.handledToo = true } }

// Label names a handler in fault reports and for observers.
func Label(label string) Option { return func(h *handler) { h.label = label } }

func newHandler[N, A any](event *eventID, kind HandlerKind, fn func(N, A), options []Option) handler {
	if fn == nil {
		panic("routing: nil handler for " + event.name)
	}
	h := handler{event: event, fn: untyped(fn), kind: kind}
	for _, option := range options {
		if option == nil {
			panic("routing: nil option of a handler for " + event.name)
		}
		option(&h)
	}
	return h
}
