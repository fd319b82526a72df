package tea

import (
	"context"
	"fmt"
	"image"

	bubbletea "charm.land/bubbletea/v2"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// Embeddable is a component in the style of Bubbles, whose Update returns its
// own type, or else a value of an interface type such as bubbletea.Model or huh.Model.
type Embeddable[M any, V string | bubbletea.View] interface {
	Update(bubbletea.Msg) (M, bubbletea.Cmd)
	View() V
}

// Host is a model that stands behind an element. Only code on the window may touch it.
type Host[M any] struct {
	// Model is the model's latest value, to read or change.
	Model M
	// Accepts, unless it is nil, says whether input that the model was given stops there.
	// reacted is whether the model changed its view or returned a command.
	//
	// Update has no way to say that it used a message, so by default the host accepts
	// the keys that the model's stock components have bound, text while one of them
	// takes text or if it has none, and whatever else it reacted to. The rest bubbles on.
	Accepts func(msg bubbletea.Msg, reacted bool) bool
	// AfterUpdate, unless it is nil, is called after each Update, with the message,
	// when Model has its new value. A mouse move that the model ignored is left out.
	AfterUpdate func(msg bubbletea.Msg)

	results  recipient
	element  *elements.Element
	update   func(M, bubbletea.Msg) (M, bubbletea.Cmd)
	view     func(M) bubbletea.View
	seen     *picture // the latest view, or nil if Update has been called since
	onMouse  func(bubbletea.MouseMsg) bubbletea.Cmd
	size     image.Point
	fits     bool
	messages rebuilder
	cleanups []func()
}

// guest is a Host of any type.
type guest interface {
	Close()
	followSize()
}

var guestKey = elements.NewKey[guest](nil)

// Embed puts a model behind an element of m's window as its native host and its
// view, in place of any earlier one, and makes the element focusable. Call it on
// the window. The model runs there too, so it has no deadline.
//
// The model gets the keys, pastes and mouse messages that bubble to the element,
// with positions relative to it; the element's size as a WindowSizeMsg; the results
// of its own commands; and the messages of [Received] that are no other model's.
// A press focuses the element and captures the mouse. Init, Focus, Blur and Cursor
// are called if the model has them. One with no Focus or Blur gets a FocusMsg or BlurMsg.
func Embed[M Embeddable[M, V], V string | bubbletea.View](m *Model, element *elements.Element, model M) (*Host[M], error) {
	h, err := newHost(m, element, model)
	if err != nil {
		return nil, err
	}
	detach, err := dispatcher.AttachView(context.Background(), m.window, element, h.offer, dispatcher.ViewOptions{})
	if err != nil {
		h.Close()
		return nil, err
	}
	h.cleanups = append(h.cleanups, detach, input.PointerPressed.Handle(element, grab))
	return h, nil
}

// EmbedPassive is [Embed] for a model that is only looked at, such as a spinner
// or a progress bar. It gets no input, and the element is not made focusable.
// A model with a Tick method, as a spinner has, is started. Call it on the window.
func EmbedPassive[M Embeddable[M, V], V string | bubbletea.View](m *Model, element *elements.Element, model M) (*Host[M], error) {
	h, err := newHost(m, element, model)
	if err != nil {
		return nil, err
	}
	if model, ok := as[interface{ Tick() bubbletea.Msg }](&h.Model); ok {
		first := model.Tick() // here, since the command must not read a model that the window writes
		h.Run(func() bubbletea.Msg { return first })
	}
	return h, nil
}

func newHost[M Embeddable[M, V], V string | bubbletea.View](m *Model, element *elements.Element, model M) (*Host[M], error) {
	if m == nil || element == nil || any(model) == nil {
		return nil, fmt.Errorf("embed a model: %w", nilArgument("the window's model, the element or the model"))
	}
	if err := m.window.CheckAccess(); err != nil {
		return nil, err
	}
	if dispatcher.For(element) != m.window {
		return nil, fmt.Errorf("embed a model in %q: it is not in window %q: %w", element.Name(), m.window.Name(), elements.ErrForeign)
	}
	h := &Host[M]{Model: model, element: element, update: M.Update, view: viewOf[M, V]}
	h.results = recipient{m, h.resendSize}
	if earlier := guestKey.Get(element); earlier != nil {
		earlier.Close()
	}
	guestKey.Set(element, h)
	viewKey.Set(element, h.picture)
	h.cleanups = []func(){
		func() { guestKey.Set(element, nil) },
		func() { SetView(element, nil) },
		Received.Handle(m.window.Root(), func(_ *elements.Element, args *MessageArgs) {
			if args.to == nil || args.to == &h.results {
				h.send(args.Msg)
			}
		}),
	}
	if model, ok := as[interface{ Init() bubbletea.Cmd }](&h.Model); ok {
		h.Run(model.Init())
	}
	return h, nil
}

// Run is [Model.Run] for a command that the model's own methods return, such as
// a list's SetItems. Its results go to this model alone. Call it on the window.
func (h *Host[M]) Run(command bubbletea.Cmd) { h.results.owner.Run(h.results.address(command)) }

// Close takes the model from behind its element, which stays in the tree. It may be called more than once.
func (h *Host[M]) Close() {
	for _, cleanup := range h.cleanups {
		cleanup()
	}
	h.cleanups = nil
}

func (h *Host[M]) closed() bool { return h.cleanups == nil }

// send updates the model, and reports whether it returned a command.
func (h *Host[M]) send(msg bubbletea.Msg) (commanded bool) {
	commanded = h.updateWith(msg)
	h.announce(msg)
	return commanded
}

func (h *Host[M]) updateWith(msg bubbletea.Msg) (commanded bool) {
	var first, second bubbletea.Cmd
	if mouse, ok := msg.(bubbletea.MouseMsg); ok && h.onMouse != nil {
		first = h.onMouse(mouse)
	}
	h.seen = nil
	h.Model, second = h.update(h.Model, msg)
	h.Run(first)
	h.Run(second)
	return first != nil || second != nil
}

func (h *Host[M]) announce(msg bubbletea.Msg) {
	if h.AfterUpdate != nil {
		h.AfterUpdate(msg)
	}
}

func (h *Host[M]) picture() picture {
	view := h.view(h.Model)
	pic := picture{content: view.Content, cursor: view.Cursor, title: view.WindowTitle}
	if model, ok := as[interface{ Cursor() *bubbletea.Cursor }](&h.Model); ok {
		pic.cursor = model.Cursor()
	}
	if h.results.owner.window.Input().Focused() != h.element {
		pic.cursor = nil
	}
	h.seen, h.onMouse = &pic, view.OnMouse
	return pic
}

func (h *Host[M]) focus() {
	h.seen = nil
	if model, ok := as[interface{ Focus() bubbletea.Cmd }](&h.Model); ok {
		h.Run(model.Focus())
	} else if model, ok := as[interface{ Focus() }](&h.Model); ok {
		model.Focus()
	} else {
		h.send(bubbletea.FocusMsg{})
	}
}

func (h *Host[M]) blur() {
	h.seen = nil
	if model, ok := as[interface{ Blur() }](&h.Model); ok {
		model.Blur()
	} else {
		h.send(bubbletea.BlurMsg{})
	}
}

// grab runs before the model is offered a press. A view gets focus and the pointer
// once it accepts one, but a model may ignore the mouse until it has focus, or act only on the release.
func grab(element *elements.Element, args *input.PointerArgs) {
	if args.OriginalSource() == element {
		input.Focus(element)
		input.Capture(element, args.Pointer)
	}
}

func viewOf[M Embeddable[M, V], V string | bubbletea.View](model M) bubbletea.View {
	view := any(model.View())
	if view, ok := view.(bubbletea.View); ok {
		return view
	}
	return bubbletea.View{Content: view.(string)}
}

// as finds optional methods, whether M is a struct with pointer methods, a pointer or an interface.
func as[I, M any](model *M) (I, bool) {
	if methods, ok := any(model).(I); ok {
		return methods, true
	}
	methods, ok := any(*model).(I)
	return methods, ok
}
