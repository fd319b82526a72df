package vocab

import (
	"encoding/json"
	"math"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

// This file has the setters and getters of the properties that Go spells in another way.

// These keys remember what Go cannot be asked for.
var (
	shapeKey     = elements.NewKey[uint8](0)
	managedKey   = elements.NewKey[[]routing.AnyEvent](nil)
	keysKey      = elements.NewKey[[]keyBinding](nil)
	offerKey     = elements.NewKey[*offer](nil)
	parameterKey = elements.NewKey("")
	dismissalKey = elements.NewKey(controls.LightDismiss)
)

func rectangle(r [4]float64) elements.Rect {
	return elements.Rect{X: r[0], Y: r[1], Width: r[2], Height: r[3]}
}

func corners(r elements.Rect) [4]float64 { return [4]float64{r.X, r.Y, r.Width, r.Height} }

func setBounds(e *elements.Element, bounds [4]float64) { e.SetBounds(rectangle(bounds)) }

func boundsOf(e *elements.Element) [4]float64 { return corners(e.Bounds()) }

func setTransform(e *elements.Element, t [6]float64) {
	e.SetTransform(elements.Transform{A: t[0], B: t[1], C: t[2], D: t[3], E: t[4], F: t[5]})
}

func transformOf(e *elements.Element) [6]float64 {
	t := e.Transform()
	return [6]float64{t.A, t.B, t.C, t.D, t.E, t.F}
}

func setShape(e *elements.Element, shape uint8) {
	if shapeKey.Set(e, shape); shape == 0 {
		e.SetHitShape(nil)
		return
	}
	e.SetHitShape(func(p elements.Point) bool {
		bounds := e.Bounds()
		x, y := 2*p.X/bounds.Width-1, 2*p.Y/bounds.Height-1
		return x*x+y*y <= 1
	})
}

func (s *Stage) managedEvents(names []string) (events []routing.AnyEvent, err error) {
	for _, name := range names {
		event, err := s.event(name)
		if err != nil {
			return nil, err
		}
		events = append(events, event.Typed())
	}
	return events, nil
}

func setManaged(e *elements.Element, events []routing.AnyEvent) {
	managedKey.Set(e, events)
	e.SetManaged(events...)
}

func managedOf(e *elements.Element) []string { return each(managedKey.Get(e), routing.AnyEvent.Name) }

// each never returns nil, so that an empty list is written as one.
func each[From, To any](all []From, one func(From) To) []To {
	converted := make([]To, len(all))
	for i := range all {
		converted[i] = one(all[i])
	}
	return converted
}

// Go's last place does not fit in a JavaScript number, so by name the last is that of 32 bits.
func tabIndexOf(e *elements.Element) int { return min(input.TabIndex(e), math.MaxInt32) }

func setTabIndex(e *elements.Element, index int) {
	if index == math.MaxInt32 {
		index = math.MaxInt
	}
	input.SetTabIndex(e, index)
}

func setAccessKey(e *elements.Element, key string) { input.SetAccessKey(e, input.Key(key)) }

func accessKeyOf(e *elements.Element) string { return string(input.AccessKey(e)) }

type keyBinding struct {
	shortcut  input.Shortcut
	command   *input.Command
	parameter string
	global    bool
	unbind    func()
}

func (s *Stage) keyBindings(given []KeyBinding) (bindings []keyBinding, err error) {
	bindings = make([]keyBinding, len(given))
	for i := 0; i < len(given) && err == nil; i++ {
		bindings[i].parameter, bindings[i].global = given[i].Parameter, given[i].Global
		if bindings[i].shortcut, err = input.ParseShortcut(given[i].Keys); err == nil {
			bindings[i].command, err = s.command(given[i].Command)
		}
	}
	return bindings, err
}

func setKeys(e *elements.Element, bindings []keyBinding) {
	for _, old := range keysKey.Get(e) {
		old.unbind()
	}
	for i, binding := range bindings {
		bind := (*input.Command).BindKey
		if binding.global {
			bind = (*input.Command).BindGlobalKey
		}
		bindings[i].unbind = bind(withParameter(binding.command, binding.parameter), e, binding.shortcut)
	}
	keysKey.Set(e, bindings)
}

func keysOf(e *elements.Element) []KeyBinding {
	return each(keysKey.Get(e), func(b keyBinding) KeyBinding {
		return KeyBinding{b.shortcut.String(), b.command.Name(), b.parameter, b.global}
	})
}

func (*Stage) manipulation(movements []string) (input.ManipulationMode, error) {
	var l lexer
	mode := input.ManipulationMode(l.bits(movements, Manipulations))
	if slices.Contains(movements, "all") {
		mode = input.ManipulateAll
	}
	return mode, l.err
}

func manipulationOf(e *elements.Element) []string {
	return append([]string{}, Manipulations.set(uint8(input.ManipulationOf(e)))...)
}

// dataFormat is the JSON that a drag carries.
var dataFormat = input.NewFormat[json.RawMessage]("json")

// An offer is what a drag from an element carries.
type offer struct {
	Drag
	allowed input.Effect
}

func (*Stage) offer(drag Drag) (*offer, error) {
	var l lexer
	o := &offer{drag, l.effect(drag.Effects...)}
	return o, l.err
}

func setOffer(e *elements.Element, o *offer) {
	if offerKey.Get(e) == nil {
		input.DragStarting.Handle(e, fillDrag, routing.HandledToo())
	}
	offerKey.Set(e, o)
	input.SetDraggable(e, o.allowed != input.EffectNone)
}

func offerOf(e *elements.Element) Drag {
	o := valueOf(offerKey.Get(e))
	if offerKey.Get(e) == nil && input.Draggable(e) {
		o.allowed = input.EffectCopy | input.EffectMove
	}
	o.Effects = append([]string{}, Effects.set(uint8(o.allowed))...)
	return o.Drag
}

// fillDrag keeps the data that an earlier handler has set.
func fillDrag(source *elements.Element, args *input.DragStartingArgs) {
	o := offerKey.Get(source)
	if args.Allowed = o.allowed; o.Text != "" {
		input.TextFormat.Set(&args.Data, o.Text)
	}
	if _, set := dataFormat.Get(args.Data); !set && o.Data != nil {
		dataFormat.Set(&args.Data, o.Data)
	}
}

func (s *Stage) cursor(name string) (input.Cursor, error) {
	return input.Cursor(name), s.quota.checkName("cursor", name)
}

func cursorOf(e *elements.Element) string { return string(input.CursorOf(e)) }

func (s *Stage) optionalCommand(name string) (*input.Command, error) {
	if name == "" {
		return nil, nil
	}
	return s.command(name)
}

func setCommand(button *elements.Element, command *input.Command) {
	controls.SetCommand(button, withParameter(command, parameterKey.Get(button)))
}

func setParameter(button *elements.Element, parameter string) {
	parameterKey.Set(button, parameter)
	setCommand(button, controls.CommandOf(button))
}

func commandOf(e *elements.Element) string { return commandName(controls.CommandOf(e)) }

func commandName(command *input.Command) string {
	if command == nil {
		return ""
	}
	return command.Name()
}

func setContentSize(e *elements.Element, size [2]float64) {
	controls.SetContentSize(e, size[0], size[1])
}

func contentSizeOf(e *elements.Element) (size [2]float64) {
	size[0], size[1] = controls.ContentSize(e)
	return size
}

func setOpen(popup *elements.Element, open bool) {
	if open {
		controls.OpenPopup(popup, dismissalKey.Get(popup))
	} else {
		controls.ClosePopup(popup)
	}
}
