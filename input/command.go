package input

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// Command is an action, such as Save, that is routed to whichever element can
// carry it out. It never changes, so windows may share it.
type Command struct {
	name      string
	plain     *Command // itself, unless it has a parameter
	parameter any
}

// NewCommand returns a command that is distinct from every other. Any goroutine may call it.
func NewCommand(name string) *Command {
	c := &Command{name: name}
	c.plain = c
	return c
}

// WithParameter returns the command with a value that its bindings get, such as
// which file to open. Give the result to a button or a key, or execute it: the
// bindings of c answer for it. Any goroutine may call it.
func WithParameter[T any](c *Command, parameter T) *Command {
	return &Command{c.name, c.plain, parameter}
}

// Parameter returns the value that a command is raised with, if it has one of type T.
func Parameter[T any](args *CommandArgs) (value T, ok bool) {
	value, ok = args.parameter.(T)
	return value, ok
}

// Name returns the command's name. Any goroutine may call it.
func (c *Command) Name() string { return c.name }

// CommandArgs describe CanExecute and Executed.
type CommandArgs struct {
	elements.Args
	// Command is as [NewCommand] returned it; [Parameter] reads any parameter.
	Command *Command
	// CanExecute is the answer to the CanExecute event.
	CanExecute bool

	parameter any
}

// Bind lets the element carry out the command whenever can, which may be nil,
// says yes. When it says no, an ancestor's binding may still say yes.
func (c *Command) Bind(element *elements.Element, execute func(*CommandArgs), can func() bool) (remove func()) {
	if execute == nil {
		panic("input: the function that executes " + c.name + " is nil")
	}
	return c.bind(element, execute, func(*CommandArgs) bool { return can == nil || can() })
}

// BindParameter is [Command.Bind] for a command that comes with a parameter of
// type T. Without one, the binding says no.
func BindParameter[T any](c *Command, element *elements.Element, execute func(T), can func(T) bool) (remove func()) {
	if execute == nil {
		panic("input: the function that executes " + c.name + " is nil")
	}
	return c.bind(element, func(args *CommandArgs) {
		value, _ := Parameter[T](args)
		execute(value)
	}, func(args *CommandArgs) bool {
		value, ok := Parameter[T](args)
		return ok && (can == nil || can(value))
	})
}

func (c *Command) bind(element *elements.Element, execute func(*CommandArgs), can func(*CommandArgs) bool) (remove func()) {
	label := routing.Label(c.name)
	removeCan := CanExecute.Handle(element, func(_ *elements.Element, args *CommandArgs) {
		if args.Command == c.plain && can(args) {
			args.CanExecute, args.Handled = true, true
		}
	}, label)
	removeExecute := Executed.Handle(element, func(_ *elements.Element, args *CommandArgs) {
		if args.Command == c.plain && can(args) {
			args.Handled = true
			execute(args)
		}
	}, label)
	InvalidateCommands(element)
	return func() {
		removeCan()
		removeExecute()
		InvalidateCommands(element)
	}
}

// CanExecute asks along the route of target, usually [Engine.KeyTarget], whether the command can run.
func (c *Command) CanExecute(target *elements.Element) bool {
	args := &CommandArgs{Command: c.plain, parameter: c.parameter}
	raise(CanExecute, target, args)
	return args.CanExecute
}

// Execute raises Executed at target if CanExecute says yes, and reports whether it did.
func (c *Command) Execute(target *elements.Element) bool {
	e := For(target)
	if !c.CanExecute(target) {
		if e != nil {
			e.note(Executed, target, "no binding can execute "+c.name)
		}
		return false
	}
	if e != nil {
		e.invalidateCommands()
	}
	raise(Executed, target, &CommandArgs{Command: c.plain, CanExecute: true, parameter: c.parameter})
	return true
}

// TargetFor returns where a control of a window should execute the command: at
// the focused element, or at the control if nothing has focus. While focus is in
// a menu that cannot execute it, that is the element which had focus before the menu.
// A control that works with focus elsewhere is the target if only it can execute the command:
// a default or a cancel button, and one whose popup has closed or has yet to get focus.
func (c *Command) TargetFor(control *elements.Element) *elements.Element {
	e := For(control)
	if e == nil {
		return control
	}
	target := e.keyTarget()
	if e.focused == nil && control.Attached() {
		target = control
	}
	before := target
	for range e.stack {
		if l := layerOf(before); l.is(LayerMenu) {
			before = e.own(l.back.element)
		}
	}
	if before != nil && before != target && e.live(before) && !c.CanExecute(target) {
		target = before
	}
	if target != control && e.worksWithoutFocus(control) && !c.CanExecute(target) && c.CanExecute(control) {
		return control
	}
	return target
}

func (e *Engine) worksWithoutFocus(control *elements.Element) bool {
	if IsDefault(control) || IsCancel(control) {
		return control.Attached()
	}
	popup := nearest(control, isOverlay)
	if popup == nil || popup.Contains(e.focused) || !control.Attached() {
		return false
	}
	l := layerAt(popup)
	return l == nil || l.Kind.takesFocus()
}

// InvalidateCommands says that CanExecute may have a new answer for any command
// in the element's window, which raises [CanExecuteChanged] when its current
// work ends. It says so itself when focus moves, a popup opens, a command runs or a binding changes.
func InvalidateCommands(element *elements.Element) {
	if e := For(element); e != nil {
		e.invalidateCommands()
	}
}

func (e *Engine) invalidateCommands() {
	if CanExecuteChanged.Heard(e.tree.Root()) {
		e.commandsStale, e.unsettled = true, true
	}
}

func (e *Engine) announceCommands() {
	if e.commandsStale {
		e.commandsStale = false
		raise(CanExecuteChanged, e.tree.Root(), new(elements.Args))
	}
}
