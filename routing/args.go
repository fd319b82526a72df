package routing

// Args is what every event carries. Embed it in a struct to give an event a
// payload, or use it alone for an event that has none.
//
// Args belong to whoever raises them, and may be raised again once the raise
// has ended. A handler that needs them for longer keeps a [Copy]. A handler may
// assign them whole: the next one still reads the right sources.
type Args[N any] struct {
	// Handled hides the event from every later handler that is not handled-too.
	Handled bool

	// A raise writes these fields for handlers to read, and relies on none of
	// them, since a handler may overwrite them or copy them to other args.
	expired          bool
	original, source *Node[N]
	raised           *Args[N]   // while in flight, these very args; a copy has another address
	router           *Router[N] // while in flight
}

// Payload is a pointer to any struct that embeds [Args]. Use a type switch to
// read one.
type Payload interface{ payload() }

// Arguments is a [Payload] for a tree of N.
type Arguments[N any] interface {
	Payload
	// Routed returns the embedded Args.
	Routed() *Args[N]
}

// ArgsPointer constrains a type to be *T, where T embeds [Args].
type ArgsPointer[N, T any] interface {
	*T
	Arguments[N]
}

func (a *Args[N]) payload() {}

// Routed returns a, for code that handles events of any type.
func (a *Args[N]) Routed() *Args[N] { return a }

// OriginalSource returns the element that the event was raised at.
func (a *Args[N]) OriginalSource() N {
	a.checkLive()
	return a.original.element()
}

// Source returns the outermost composite element between the running handler's
// element and the original source, both included, or else the original source.
func (a *Args[N]) Source() N {
	a.checkLive()
	return a.source.element()
}

// rest leaves the args as they are between raises.
func (a *Args[N]) rest(origin *Node[N]) {
	a.expired, a.original, a.source, a.raised, a.router = false, origin, origin, nil, nil
}

func (a *Args[N]) outcome() Outcome {
	if a.Handled {
		return Handled
	}
	return Unhandled
}

func (a *Args[N]) checkLive() {
	if a.expired {
		panic("routing: these args were kept after their handler returned; keep a Clone instead")
	}
}

// Expire marks args that a pool has lent and taken back, so that a handler
// which kept them panics on asking for their source.
func Expire[N any](a *Args[N]) { *a = Args[N]{expired: true} }

// Copy returns a shallow copy of args that is not in flight, and may be kept.
// Call it on the window.
func Copy[N, T any, A ArgsPointer[N, T]](args A) A {
	if args == nil {
		panic("routing: Copy of nil args")
	}
	from := args.Routed()
	from.checkLive()
	copied := A(new(T))
	*copied = *args
	*copied.Routed() = Args[N]{Handled: from.Handled, original: from.original, source: from.source}
	return copied
}

// cloneFunc returns the args' own Clone method, or else Copy.
func cloneFunc[N, T any, A ArgsPointer[N, T]]() func(A) A {
	type cloner interface{ Clone() A }
	if _, ok := Payload(A(nil)).(cloner); ok {
		return func(args A) A { return Payload(args).(cloner).Clone() }
	}
	return Copy[N, T, A]
}
