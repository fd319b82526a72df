package dispatcher

import (
	"context"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/routing"
)

// ViewEvent is what a view is given. E is the type of the platform's own events.
//
// Its Event is one of the platform's seven, which the view accepts or returns,
// or else a notice about the view's own element, whose verdict does not count:
//
//   - [input.PointerCanceled]: a press that the view accepted will get no release.
//   - [input.PointerEntered] and [input.PointerExited].
//   - [input.GotFocus] and [input.LostFocus].
//   - [input.TextComposition].
type ViewEvent[E any] struct {
	native.Offer
	// Position is the pointer's, in the element's own coordinates. It is zero for other events.
	Position elements.Point
	// Native is the [input.Raw.Native] of the input that caused the event, if that is an E.
	Native E
}

// ViewOptions configure a view. The zero value is ready to use.
type ViewOptions struct {
	// Host, unless it is nil, runs the view as [Window.AttachHost] runs a host,
	// on a thread of its own and with a deadline. By default the view runs inline
	// on its window, where it may touch the tree and the toolkit's widgets.
	Host *HostOptions
}

// AttachView is [Window.AttachHost] for a platform view that behaves as a
// control. Its element becomes focusable. A press that the view accepts gives
// it focus, and the pointer until the release. The view is told what it would
// otherwise miss: see [ViewEvent].
func AttachView[E any](ctx context.Context, w *Window, element *elements.Element, view func(context.Context, ViewEvent[E]) native.Verdict, options ViewOptions) (detach func(), err error) {
	if w == nil {
		return nil, nilArgument("the window of a view")
	}
	if view == nil {
		return nil, w.wrap(nilArgument("the view"))
	}
	host := native.HostFunc(func(ctx context.Context, offer native.Offer) native.Verdict {
		carried := offer.Args.(*viewArgs)
		offer.Args = carried.original
		platformEvent, _ := carried.native.(E)
		return view(ctx, ViewEvent[E]{offer, carried.position, platformEvent})
	})
	if options.Host == nil {
		options.Host = &HostOptions{Thread: w.Thread()}
	}
	return w.attachHost(ctx, element, host, *options.Host, func(h *hosting) { (&viewState{hosting: h}).connect() })
}

// viewArgs carry what only the window can find out to the view's thread.
type viewArgs struct {
	elements.Args
	original routing.Payload
	position elements.Point
	native   any
}

// viewState is the window's side of a view.
type viewState struct {
	*hosting
	held []input.Pointer // those whose press it accepted, and whose release it has not seen
}

func (v *viewState) connect() {
	v.element.RoutingNode().SetHost(v.offerToView)
	input.SetFocusable(v.element, true)
	notify(v, input.PointerEntered)
	notify(v, input.PointerExited)
	notify(v, input.GotFocus)
	notify(v, input.LostFocus)
	notify(v, input.TextComposition)
	v.cleanups = append(v.cleanups, input.PointerCaptureLost.Handle(v.element, v.captureLost, viewHandler()...), v.letGo)
	if engine := v.window.engine; engine.Focused() == v.element && engine.Active() {
		v.tell(input.GotFocus, &input.FocusArgs{New: v.element})
	}
}

func viewHandler() []routing.Option {
	return []routing.Option{routing.HandledToo(), routing.Label("native view")}
}

// notify tells the view of an event whenever it is raised at the view's own element.
func notify[T any, A routing.ArgsPointer[*elements.Element, T]](v *viewState, event *elements.Event[A]) {
	v.cleanups = append(v.cleanups, event.Handle(v.element, func(_ *elements.Element, args A) {
		if args.Routed().OriginalSource() == v.element {
			v.tell(event, routing.Copy[*elements.Element, T](args))
		}
	}, viewHandler()...))
}

func (v *viewState) tell(event routing.AnyEvent, args routing.Payload) {
	name := v.element.Name()
	v.ask(routing.Offer{Event: event, Element: name, OriginalSource: name, Args: args}, nil)
}

func (v *viewState) ask(offer routing.Offer, instance routing.Payload) routing.Answer {
	carried := &viewArgs{original: offer.Args}
	if pointer, ok := offer.Args.(*input.PointerArgs); ok {
		carried.position = v.element.FromWindow(pointer.Position)
	}
	if raw := v.window.current; raw != nil {
		carried.native = raw.Native
	}
	offer.Args = carried
	return v.offer(offer, instance)
}

func (v *viewState) offerToView(offer routing.Offer, instance routing.Payload) routing.Answer {
	args, _ := instance.(*input.PointerArgs)
	if offer.Event == input.PointerReleased && args.Buttons == 0 {
		v.forget(args.Pointer)
	}
	focused := v.window.engine.Focused()
	answer := v.ask(offer, instance)
	if answer == routing.HostAccepted && offer.Event == input.PointerPressed {
		v.hold(args, focused == v.window.engine.Focused())
	}
	return answer
}

// hold gives the view the pointer, and focus unless the view has just sent that elsewhere.
func (v *viewState) hold(press *input.PointerArgs, takeFocus bool) {
	if takeFocus && input.Focusable(v.element) {
		input.Focus(v.element)
	}
	v.forget(press.Pointer)
	if input.Capture(v.element, press.Pointer) {
		v.held = append(v.held, press.Pointer)
	} else { // a modal popup has opened, or the element has gone
		v.tell(input.PointerCanceled, press.Clone())
	}
}

func (v *viewState) captureLost(_ *elements.Element, args *input.PointerArgs) {
	if args.OriginalSource() == v.element && v.forget(args.Pointer) {
		v.tell(input.PointerCanceled, args.Clone())
	}
}

// letGo frees the pointers of a view that is being detached.
func (v *viewState) letGo() {
	for _, pointer := range v.held {
		v.window.engine.ReleaseCapture(pointer)
	}
}

func (v *viewState) forget(pointer input.Pointer) (held bool) {
	i := slices.Index(v.held, pointer)
	if i >= 0 {
		v.held = slices.Delete(v.held, i, i+1)
	}
	return i >= 0
}
