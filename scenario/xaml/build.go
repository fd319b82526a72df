package xaml

import (
	"errors"
	"fmt"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

// ErrUnbound means that a handler in the markup has no function that fits, or
// that its event is unknown.
var ErrUnbound = errors.New("unbound handler")

// Build makes a new, free tree. Its popups are closed.
//
// If handlers are left unbound, the error is an [ErrUnbound] that lists each
// with its line and the reason. The tree is then returned too, and works without
// them. With any other error the tree is nil.
func (d *Document) Build(options ...Option) (*Tree, error) {
	b := &builder{
		Tree:  &Tree{elements: map[string]*elements.Element{}, namespace: vocab.NewNamespace(), commands: map[string]bool{}},
		model: d.model, functions: map[string][]function{}, events: map[string]vocab.Event{},
		classes: map[string]*elements.Class{}, reported: map[scenariofile.Error]bool{},
	}
	for _, option := range options {
		option(b)
	}
	var err error
	if b.root, err = b.element(&d.model.Windows[0].Root); err != nil {
		return nil, err
	}
	slices.Sort(b.unbound)
	b.unbound = slices.Compact(b.unbound)
	return b.Tree, errors.Join(b.faults...)
}

type builder struct {
	*Tree
	model     *scenariofile.Scenario
	functions map[string][]function
	events    map[string]vocab.Event
	classes   map[string]*elements.Class
	faults    []error
	reported  map[scenariofile.Error]bool // a style repeats its handlers
}

func (b *builder) element(spec *vocab.Element) (*elements.Element, error) {
	class, own := b.classes[b.model.Tags[spec.ID]]
	if !own {
		class, _ = vocab.BuiltinClass(spec.Class)
	}
	e := elements.New(spec.ID, elements.Of(class))
	b.elements[spec.ID] = e
	b.noteCommands(spec)
	props := spec.Props
	props.Open = nil                     // only a window can open one
	if !class.Is(controls.RadioButton) { // a class of the program's own need not have what these are for
		props.Group = nil
	}
	if !class.Is(controls.Popup) {
		props.Dismiss = nil
	}
	if err := b.namespace.SetProps(e, &props); err != nil {
		return nil, fmt.Errorf("%s: element %.80q: %w", b.model.File, spec.ID, err)
	}
	for _, binding := range spec.Commands {
		b.command(e, binding)
	}
	for _, h := range spec.Handlers {
		if event, fn := b.resolve(h); fn != nil {
			event.Handle(e, forButton(h.Button, fn), routing.Label(h.Label))
		}
	}
	for _, childSpec := range spec.Children {
		child, err := b.element(&childSpec)
		if err == nil {
			err = e.Append(child)
		}
		if err != nil {
			return nil, err
		}
	}
	return e, nil
}

// noteCommands lets Tree.Command find a name that only looks like a library's, as in {Binding MediaCommands.Play}.
func (b *builder) noteCommands(spec *vocab.Element) {
	if spec.Command != nil {
		b.commands[*spec.Command] = true
	}
	if spec.Keys != nil {
		for _, binding := range *spec.Keys {
			b.commands[binding.Command] = true
		}
	}
	for _, binding := range spec.Commands {
		b.commands[binding.Command] = true
	}
}

func forButton(button string, fn vocab.HandlerFunc) vocab.HandlerFunc {
	if button == "" {
		return fn
	}
	return func(sender *elements.Element, args elements.Arguments) {
		if pointer, ok := args.(*input.PointerArgs); ok && pointer.Button.String() == button {
			fn(sender, args)
		}
	}
}

// command binds as WPF does: with no CanExecute handler, the answer is yes.
func (b *builder) command(e *elements.Element, binding vocab.Binding) {
	command, can := b.Command(binding.Command), true
	for _, h := range binding.Handlers {
		event, fn := b.resolve(h)
		if fn == nil {
			continue
		}
		event.Handle(e, func(sender *elements.Element, args elements.Arguments) {
			if asked, ok := args.(*input.CommandArgs); ok && asked.Command == command {
				if fn(sender, args); h.Event == input.CanExecute.Name() {
					can = asked.CanExecute
				}
			}
		}, routing.Label(h.Label))
	}
	if len(binding.Do) > 0 { // a shortcut that clicks a button
		tree, click := b.Tree, binding.Do[0]
		command.Bind(e, func(*input.CommandArgs) {
			if button := tree.Element(click.Element); click.Op == vocab.Raise {
				_, _ = controls.Click.Raise(button, new(elements.Args)) // the window reports a failure
			} else {
				controls.Invoke(button)
			}
		}, nil)
		return
	}
	if binding.Label == "" {
		return
	}
	if _, fn := b.resolve(vocab.Handler{Event: input.Executed.Name(), Label: binding.Label, Reaction: binding.Reaction}); fn != nil {
		command.Bind(e, func(args *input.CommandArgs) { fn(e, args) }, func() bool { return can })
	}
}

// resolve returns the event and the function of a handler, or notes why it has none.
func (b *builder) resolve(h vocab.Handler) (vocab.Event, vocab.HandlerFunc) {
	event, known := b.events[h.Event]
	if !known && h.Event == input.ContextRequested.Name() { // WPF's name for it
		event, known = b.events["ContextMenuOpening"]
	}
	if !known {
		event, known = vocab.BuiltinEvent(h.Event)
	}
	functions := b.functions[h.Label]
	for _, f := range functions {
		if known && f.fits(event.Typed()) {
			return event, f.call
		}
	}
	reason := "no xaml.Handler has this name"
	if !known {
		reason = "the event is not built in, and no xaml.Event has its name"
	} else if len(functions) > 0 {
		reason = fmt.Sprintf("its function takes %v, which are not this event's args", functions[0].args)
	}
	if place := (scenariofile.Error{Line: int(h.ID), Message: h.Event + " " + h.Label}); !b.reported[place] {
		b.reported[place] = true
		b.unbound = append(b.unbound, h.Label)
		file, line := b.model.Place(int(h.ID))
		b.faults = append(b.faults, fmt.Errorf("%s:%d: %w %.80q of %.80s: %s", file, line, ErrUnbound, h.Label, h.Event, reason))
	}
	return nil, nil
}
