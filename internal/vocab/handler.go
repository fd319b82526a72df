package vocab

import (
	"errors"
	"fmt"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// CheckButton returns an error unless the event's handlers can ask for one button.
func CheckButton(event string) error {
	switch event {
	case "PointerPressed", "PointerReleased", "PreviewPointerPressed", "PreviewPointerReleased":
		return nil
	}
	return fmt.Errorf("a button is for PointerPressed, PointerReleased and their previews, not for %.80q", event)
}

// A binding is a [Handler] whose names have been looked up.
type binding struct {
	Event, Label, Button string

	run     func(Call)
	event   Event
	button  input.Button
	options []routing.Option
}

func (s *Stage) bind(h *Handler) (*binding, error) {
	var l lexer
	b := &binding{
		Event: h.Event, Label: h.Label, Button: h.Button, run: s.client.Handler(&h.Reaction),
		button: input.Button(l.index(h.Button, Buttons)), options: []routing.Option{routing.Label(h.Label)},
	}
	if h.HandledToo {
		b.options = append(b.options, routing.HandledToo())
	}
	var err error
	if b.event, err = s.event(h.Event); err == nil && h.Button != "" {
		err = CheckButton(h.Event)
	}
	return b, errors.Join(err, l.err, s.quota.checkName("label", h.Label))
}

func (b *binding) handle(sender *elements.Element, args elements.Arguments) {
	b.override(sender, args, func() {})
}

func (b *binding) override(sender *elements.Element, args elements.Arguments, base func()) {
	w := windowKey.Get(sender.Tree().Root())
	if pointer, ok := args.(*input.PointerArgs); !ok || b.Button == "" || pointer.Button == b.button {
		w.handlersRun.Add(1)
		frame := &w.frame
		if frame.window != nil { // an outer handler has it
			frame = new(Frame)
		}
		*frame = Frame{w, b, sender, args, base}
		defer frame.clear()
		b.run(frame)
		return
	}
	if o := w.observer.Load(); o != nil && o.explain {
		o.tell(Record{
			Kind: KindPassed, Window: w.Name(), Event: b.Event, Element: sender.Name(), Label: b.Label,
			Reason: "it is for the " + b.Button + " button", Depth: w.depth,
		})
	}
	base()
}

// A registration adds handlers, whose names have been looked up, to an element.
type registration struct {
	label string
	add   func(*elements.Element) (remove func())
	size  int // in handlers
	ids   ids
}

func (s *Stage) registerHandler(h *Handler) (registration, error) {
	b, err := s.bind(h)
	if h.Override {
		err = errors.Join(err, errors.New("an override belongs in a class"))
	}
	var used ids
	used.reaction(&h.Reaction)
	return registration{h.Label, func(e *elements.Element) func() { return b.event.Handle(e, b.handle, b.options...) }, 1, used}, err
}

func (s *Stage) registerCommand(c *Binding) (registration, error) {
	command, err := s.command(c.Command)
	err = errors.Join(err, s.quota.checkName("label", c.Label))
	before := make([]*binding, len(c.Handlers))
	for i := 0; err == nil && i < len(before); i++ {
		before[i], err = s.bind(&c.Handlers[i])
	}
	executed := &binding{Event: input.Executed.Name(), Label: c.Label, run: s.client.Handler(&c.Reaction)}
	can := c.CanExecute == nil || *c.CanExecute
	var used ids
	used.binding(c)
	return registration{c.Label, func(e *elements.Element) func() {
		var removes []func()
		for _, b := range before {
			removes = append(removes, b.event.Handle(e, func(sender *elements.Element, args elements.Arguments) {
				if asked, ok := args.(*input.CommandArgs); ok && asked.Command == command {
					b.handle(sender, args)
				}
			}, b.options...))
		}
		removes = append(removes, command.Bind(e, func(args *input.CommandArgs) { executed.handle(e, args) }, func() bool { return can }))
		return func() {
			for _, remove := range removes {
				remove()
			}
		}
	}, 1 + len(before), used}, err
}

// fittings are what an element has beyond its properties.
type fittings struct {
	labelled    []labelled
	handlers    int
	ids, hostID ids    // ids are those of all its handlers
	detachHost  func() // nil if it has no host
}

type labelled struct {
	label  string
	remove func()
	size   int
	ids    ids
}

var fittingsKey = elements.NewKey(fittings{})

func (r registration) addTo(e *elements.Element) {
	f, remove := fittingsKey.Get(e), r.add(e)
	f.ids = append(f.ids, r.ids...)
	if f.handlers += r.size; r.label != "" {
		f.labelled = append(f.labelled, labelled{r.label, remove, r.size, r.ids})
	}
	fittingsKey.Set(e, f)
}

func (w *Window) removeHandler(e *elements.Element, label string) {
	f := fittingsKey.Get(e)
	if i := slices.IndexFunc(f.labelled, func(h labelled) bool { return h.label == label }); i >= 0 {
		h := f.labelled[i]
		h.remove()
		w.refund(usage{handlers: h.size})
		w.use(h.ids, -1)
		for _, id := range h.ids {
			at := slices.Index(f.ids, id)
			f.ids = slices.Delete(f.ids, at, at+1)
		}
		f.labelled, f.handlers = slices.Delete(f.labelled, i, i+1), f.handlers-h.size
		fittingsKey.Set(e, f)
	}
}
