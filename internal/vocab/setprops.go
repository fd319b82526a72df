package vocab

import (
	"errors"
	"fmt"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

// CheckProp returns an error if the property with this key is not for elements
// of the named built-in class.
func CheckProp(key, class string) error { return checkProp(key, builtinClasses[class]) }

func checkProp(key string, class *elements.Class) error {
	var needed *elements.Class
	switch key {
	case "command":
		needed = controls.Button
	case "checked":
		needed = controls.ToggleButton
	case "scroll":
		needed = controls.ScrollViewer
	case "open", "dismiss":
		needed = controls.Popup
	}
	if !class.Is(needed) {
		return fmt.Errorf("%s needs the class %s, or one derived from it", key, needed.Name())
	}
	return nil
}

// parsed is the properties that are names or keywords, looked up.
type parsed struct {
	ellipse      bool
	managed      []routing.AnyEvent
	tabMode      input.TabMode
	keys         []keyBinding
	command      *input.Command
	manipulation input.ManipulationMode
	effects      input.Effect
	dismissal    controls.Dismissal
}

type keyBinding struct {
	shortcut input.Shortcut
	command  *input.Command
}

func (s *Stage) parse(class *elements.Class, p *Props) (parsed, error) {
	if err := s.quota.checkProps(p); err != nil {
		return parsed{}, err
	}
	var l lexer
	out := parsed{
		ellipse:   l.index("shape", valueOf(p.Shape), Shapes()) != 0,
		tabMode:   input.TabMode(l.index("tab mode", valueOf(p.TabMode), TabModes())),
		effects:   l.effect(valueOf(p.Draggable).Effects...),
		dismissal: controls.Dismissal(l.index("way to dismiss", valueOf(p.Dismiss), Dismissals())),
	}
	movements := valueOf(p.Manipulation)
	if out.manipulation = input.ManipulationMode(l.bits("manipulation", movements, Manipulations())); slices.Contains(movements, "all") {
		out.manipulation = input.ManipulateAll
	}
	for _, name := range valueOf(p.Managed) {
		event, err := s.event(name)
		if err != nil {
			return out, err
		}
		out.managed = append(out.managed, event.Typed())
	}
	for _, binding := range valueOf(p.Keys) {
		shortcut, err := input.ParseShortcut(binding.Keys)
		if err != nil {
			return out, err
		}
		command, err := s.command(binding.Command)
		if err != nil {
			return out, err
		}
		out.keys = append(out.keys, keyBinding{shortcut, command})
	}
	if name := valueOf(p.Command); name != "" {
		var err error
		if out.command, err = s.command(name); err != nil {
			return out, err
		}
	}
	needs := func(key string, given bool) error {
		if given {
			return checkProp(key, class)
		}
		return nil
	}
	return out, errors.Join(l.err, needs("command", p.Command != nil), needs("checked", p.Checked != nil),
		needs("scroll", p.Scroll != nil), needs("open", p.Open != nil), needs("dismiss", p.Dismiss != nil))
}

func valueOf[T any](p *T) (value T) {
	if p != nil {
		value = *p
	}
	return value
}

// setProps changes nothing if it fails.
func (s *Stage) setProps(e *elements.Element, p *Props) error {
	values, err := s.parse(e.Class(), p)
	if err == nil {
		applyProps(e, p, values)
	}
	return err
}

func applyProps(e *elements.Element, p *Props, values parsed) {
	if p.Bounds != nil {
		e.SetBounds(rectangle(p.Bounds))
	}
	if t := p.Transform; t != nil {
		e.SetTransform(elements.Transform{A: t[0], B: t[1], C: t[2], D: t[3], E: t[4], F: t[5]})
	}
	if p.Shape != nil {
		setShape(e, values.ellipse)
	}
	if p.Managed != nil {
		e.SetManaged(values.managed...)
	}
	set(e, p.Z, (*elements.Element).SetZ)
	set(e, p.Clip, (*elements.Element).SetClip)
	set(e, p.Composite, (*elements.Element).SetComposite)
	set(e, p.HitTest, (*elements.Element).SetHitTestVisible)

	set(e, p.FocusScope, input.SetFocusScope)
	set(e, p.TabStop, input.SetTabStop)
	set(e, p.TabIndex, input.SetTabIndex)
	set(e, (*input.Key)(p.AccessKey), input.SetAccessKey)
	set(e, p.AllowDrop, input.SetAllowDrop)
	if p.TabMode != nil {
		input.SetTabMode(e, values.tabMode)
	}
	if p.Keys != nil {
		setKeys(e, values.keys)
	}
	if p.Manipulation != nil {
		input.SetManipulation(e, values.manipulation)
	}
	if p.Draggable != nil {
		setDrag(e, offer{p.Draggable.Text, values.effects})
	}
	if p.Command != nil {
		controls.SetCommand(e, values.command)
	}
	if p.Dismiss != nil {
		dismissalKey.Set(e, values.dismissal)
	}

	// These may raise events, whose handlers should see the rest in place.
	set(e, p.Visible, (*elements.Element).SetVisible)
	set(e, p.Enabled, (*elements.Element).SetEnabled)
	set(e, p.Focusable, input.SetFocusable)
	if p.Scroll != nil {
		controls.SetContentSize(e, p.Scroll[0], p.Scroll[1])
	} else if p.Bounds != nil && e.Class().Is(controls.ScrollViewer) {
		controls.ScrollTo(e, e.ScrollOffset())
	}
	set(e, p.Checked, controls.SetChecked)
	set(e, p.Open, setOpen)
}

func set[T any](e *elements.Element, value *T, setter func(*elements.Element, T)) {
	if value != nil {
		setter(e, *value)
	}
}

func rectangle(r *[4]float64) elements.Rect {
	return elements.Rect{X: r[0], Y: r[1], Width: r[2], Height: r[3]}
}

func setShape(e *elements.Element, ellipse bool) {
	if !ellipse {
		e.SetHitShape(nil)
		return
	}
	e.SetHitShape(func(p elements.Point) bool {
		bounds := e.Bounds()
		x, y := 2*p.X/bounds.Width-1, 2*p.Y/bounds.Height-1
		return x*x+y*y <= 1
	})
}

var (
	unbindKey    = elements.NewKey[[]func()](nil)
	offerKey     = elements.NewKey[*offer](nil)
	dismissalKey = elements.NewKey(controls.LightDismiss)
)

func setKeys(e *elements.Element, bindings []keyBinding) {
	for _, unbind := range unbindKey.Get(e) {
		unbind()
	}
	unbinds := make([]func(), len(bindings))
	for i, binding := range bindings {
		unbinds[i] = binding.command.BindKey(e, binding.shortcut)
	}
	unbindKey.Set(e, unbinds)
}

// An offer is what a drag from an element carries.
type offer struct {
	text    string
	effects input.Effect
}

func setDrag(e *elements.Element, o offer) {
	if offerKey.Get(e) == nil {
		input.DragStarting.Handle(e, fillDrag, routing.HandledToo())
	}
	offerKey.Set(e, &o)
	input.SetDraggable(e, o.effects != input.EffectNone)
}

func fillDrag(source *elements.Element, args *input.DragStartingArgs) {
	o := offerKey.Get(source)
	if args.Allowed = o.effects; o.text != "" {
		input.TextFormat.Set(&args.Data, o.text)
	}
}

func setOpen(popup *elements.Element, open bool) {
	if open {
		controls.OpenPopup(popup, dismissalKey.Get(popup))
	} else {
		controls.ClosePopup(popup)
	}
}
