package input

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// Command is an action, such as Save, that is routed to whichever element can
// carry it out. It never changes, so windows may share it.
type Command struct{ name string }

// NewCommand returns a command that is distinct from every other. Any goroutine may call it.
func NewCommand(name string) *Command { return &Command{name} }

// Name returns the command's name. Any goroutine may call it.
func (c *Command) Name() string { return c.name }

// CommandArgs describe CanExecute and Executed.
type CommandArgs struct {
	elements.Args
	Command *Command
	// CanExecute is the answer to the CanExecute event.
	CanExecute bool
}

// Bind lets the element carry out the command whenever can, which may be nil,
// says yes. When it says no, an ancestor's binding may still say yes.
func (c *Command) Bind(element *elements.Element, execute func(*CommandArgs), can func() bool) (remove func()) {
	if execute == nil {
		panic("input: the function that executes " + c.name + " is nil")
	}
	able := func(args *CommandArgs) bool { return args.Command == c && (can == nil || can()) }
	label := routing.Label(c.name)
	removeCan := CanExecute.Handle(element, func(_ *elements.Element, args *CommandArgs) {
		if able(args) {
			args.CanExecute, args.Handled = true, true
		}
	}, label)
	removeExecute := Executed.Handle(element, func(_ *elements.Element, args *CommandArgs) {
		if able(args) {
			args.Handled = true
			execute(args)
		}
	}, label)
	return func() { removeCan(); removeExecute() }
}

// CanExecute asks along the route of target, usually [Engine.KeyTarget], whether the command can run.
func (c *Command) CanExecute(target *elements.Element) bool {
	args := &CommandArgs{Command: c}
	raise(CanExecute, target, args)
	return args.CanExecute
}

// Execute raises Executed at target if CanExecute says yes, and reports whether it did.
func (c *Command) Execute(target *elements.Element) bool {
	if !c.CanExecute(target) {
		if e := For(target); e != nil {
			e.note(Executed, target, "no binding can execute "+c.name)
		}
		return false
	}
	raise(Executed, target, &CommandArgs{Command: c, CanExecute: true})
	return true
}

// BindKey executes the command when an unhandled KeyDown that matches the
// shortcut bubbles past the element, and handles the key only if the command
// ran. A chord's first stroke is handled if the command could run, and the next
// key then matches only chords.
func (c *Command) BindKey(element *elements.Element, shortcut Shortcut) (remove func()) {
	return KeyDown.Handle(element, func(sender *elements.Element, args *KeyArgs) {
		e, pressed := For(sender), stroke{args.Key, args.Modifiers}
		switch {
		case e == nil:
		case e.leading == shortcut.lead && pressed == shortcut.last:
			args.Handled = c.Execute(args.OriginalSource())
		case e.leading.key == "" && pressed.key != "" && pressed == shortcut.lead && c.CanExecute(args.OriginalSource()):
			e.awaiting, e.awaitingSince = pressed, args.Time
			args.Handled = true
		}
	}, routing.Label(shortcut.String()))
}
