package controls

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// SetCommand sets what a button executes after each click, from where
// [input.Command.TargetFor] says. It does nothing to other elements.
func SetCommand(control *elements.Element, command *input.Command) {
	if b := buttonKey.Get(control); b != nil {
		if b.command = command; b.stopFollowing != nil {
			b.followCommand()
		}
	}
}

// SetFollowsCommand sets whether a button disables itself while its command
// cannot run. It asks again at each [input.CanExecuteChanged], and leaves what
// SetEnabled set as it is. It does nothing to other elements.
func SetFollowsCommand(control *elements.Element, follows bool) {
	b := buttonKey.Get(control)
	if b == nil || follows == (b.stopFollowing != nil) {
		return
	}
	if stop := b.stopFollowing; stop != nil {
		b.stopFollowing = nil
		stop()
	} else {
		b.stopFollowing = b.follow()
	}
	b.followCommand()
}

// FollowsCommand reports what [SetFollowsCommand] set.
func FollowsCommand(control *elements.Element) bool {
	b := buttonKey.Get(control)
	return b != nil && b.stopFollowing != nil
}

// follow listens at the root only while the button is attached, so that the window does not keep the button.
func (b *button) follow() (stop func()) {
	unsubscribe := func() {}
	subscribe := func() {
		unsubscribe()
		if unsubscribe = func() {}; b.element.Attached() {
			unsubscribe = input.CanExecuteChanged.Handle(b.element.Tree().Root(),
				func(*elements.Element, *elements.Args) { b.followCommand() }, routing.HandledToo())
			input.InvalidateCommands(b.element)
		}
	}
	moved := func(*elements.Element, *elements.Args) { subscribe() }
	removeAttached := elements.Attached.Handle(b.element, moved, routing.HandledToo())
	removeDetached := elements.Detached.Handle(b.element, moved, routing.HandledToo())
	subscribe()
	return func() {
		removeAttached()
		removeDetached()
		unsubscribe()
	}
}

func (b *button) followCommand() {
	asks := b.stopFollowing != nil && b.command != nil && b.element.Attached()
	b.element.SetAvailable(!asks || b.command.CanExecute(b.command.TargetFor(b.element)))
}
