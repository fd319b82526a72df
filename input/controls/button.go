package controls

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// Click bubbles from a button that was clicked. Its command, if any, runs afterwards.
var Click = elements.NewEvent[elements.Args]("Click", routing.Bubble)

// Button is composite and focusable. It handles the left press, on which it
// takes focus and capture, and the left release, on which it clicks if the
// pointer is inside. Enter clicks on key down, Space on key up, and so does its
// access key. A handled preview or a lost capture means no click, and so does
// losing focus while a mouse, a pen or Space holds it.
var Button = elements.NewClass("Button", nil,
	routing.Initializer(func(e *elements.Element) {
		e.SetComposite(true)
		input.SetFocusable(e, true)
		buttonKey.Set(e, &button{element: e})
	}),
	override(input.PointerPressed, onButton((*button).pointerPressed)),
	override(input.PointerReleased, onButton((*button).pointerReleased)),
	override(input.KeyDown, onButton((*button).keyDown)),
	override(input.KeyUp, onButton((*button).keyUp)),
	override(input.AccessKeyInvoked, onButton((*button).invoked)),
	override(input.InvokeRequested, onButton((*button).invoked)),
	always(input.PointerPressed, onButton((*button).pointerSuppressed)),
	always(input.PointerReleased, onButton((*button).pointerSuppressed)),
	always(input.KeyUp, onButton((*button).keySuppressed)),
	always(input.PointerCaptureLost, onButton((*button).captureLost)),
	always(input.LostFocus, onButton((*button).lostFocus)),
)

var buttonKey = elements.NewKey[*button](nil)

type button struct {
	element       *elements.Element
	held          hold
	pointer       input.Pointer
	command       *input.Command
	stopFollowing func() // set while it follows its command

	// Derived classes set these.
	beforeClick func()
	radio       bool
	repeater    *repeater
}

// hold is what keeps a button pressed.
type hold uint8

const (
	notHeld hold = iota
	heldByPointer
	heldBySpace
)

func onButton[A elements.Arguments](method func(*button, A)) func(*elements.Element, A) {
	return func(sender *elements.Element, args A) { method(buttonKey.Get(sender), args) }
}

// IsPressed reports whether a pointer or Space is holding a button down, or a pointer a thumb.
func IsPressed(control *elements.Element) bool {
	if b := buttonKey.Get(control); b != nil {
		return b.held != notHeld
	}
	return thumbKey.Get(control) != nil
}

// Invoke clicks a button from code, and reports whether it did: the button must
// be attached, visible and enabled. It does nothing to other elements.
func Invoke(control *elements.Element) bool {
	b := buttonKey.Get(control)
	if b == nil || !control.Interactive() {
		return false
	}
	b.click()
	return true
}

func (b *button) pointerPressed(args *input.PointerArgs) {
	if args.Button != input.Left || !input.Inside(b.element, args.OriginalSource()) {
		return
	}
	args.Handled = true
	if b.held == heldByPointer && b.pointer != args.Pointer {
		return
	}
	if !b.focusesOnLift(args.Pointer) {
		input.FocusBy(b.element, input.CausePointer)
	}
	if input.Capture(b.element, args.Pointer) {
		b.pointer = args.Pointer
		b.press(heldByPointer)
	}
}

func (b *button) pointerReleased(args *input.PointerArgs) {
	if args.Button != input.Left && !args.Chooses || !input.Inside(b.element, args.OriginalSource()) {
		return
	}
	args.Handled = true
	if args.Chooses {
		b.click()
	} else if b.heldBy(args.Pointer) {
		over := input.Over(b.element, args.Pointer)
		if over && b.focusesOnLift(args.Pointer) {
			input.FocusBy(b.element, input.CausePointer)
		}
		b.release(over && b.heldBy(args.Pointer))
	}
}

func (b *button) focusesOnLift(pointer input.Pointer) bool {
	engine := input.For(b.element)
	return pointer.Device == input.Touch && engine != nil && engine.Settings().FocusOnLift
}

func (b *button) heldBy(pointer input.Pointer) bool {
	return b.held == heldByPointer && b.pointer == pointer
}

func (b *button) keyDown(args *input.KeyArgs) {
	if args.OriginalSource() != b.element || args.Modifiers&^input.Shift != 0 || args.Composing {
		return
	}
	switch {
	case args.Key == input.KeyEnter:
		args.Handled = true
		b.click()
	case args.Key == input.KeySpace:
		args.Handled = true
		if b.held == notHeld && !args.Repeat && input.FocusWithin(b.element) {
			b.press(heldBySpace)
		}
	case args.Key == input.KeyEscape && b.held == heldBySpace:
		args.Handled = true
		b.release(false)
	}
}

func (b *button) keyUp(args *input.KeyArgs) {
	if args.Key == input.KeySpace && b.held == heldBySpace {
		args.Handled = true
		b.release(true)
	}
}

func (b *button) invoked(args *elements.Args) {
	if args.OriginalSource() == b.element {
		args.Handled = true
		b.click()
	}
}

func (b *button) pointerSuppressed(args *input.PointerArgs) {
	if args.Handled && args.Button == input.Left && b.heldBy(args.Pointer) {
		b.release(false)
	}
}

func (b *button) keySuppressed(args *input.KeyArgs) {
	if args.Handled && args.Key == input.KeySpace && b.held == heldBySpace {
		b.release(false)
	}
}

func (b *button) captureLost(args *input.PointerArgs) {
	if args.OriginalSource() == b.element && b.heldBy(args.Pointer) {
		b.release(false)
	}
}

func (b *button) lostFocus(args *input.FocusArgs) {
	// Fingers may hold several buttons at once, and only one of those can have focus.
	byPointer := b.held == heldByPointer && b.pointer.Device != input.Touch && args.OriginalSource() == b.element
	if b.held == heldBySpace || byPointer {
		b.release(false)
	}
}

func (b *button) press(by hold) {
	b.held = by
	if b.repeater != nil {
		b.repeater.start(b)
	}
}

func (b *button) release(click bool) {
	b.held = notHeld
	if b.repeater != nil {
		b.repeater.stop()
	} else if click {
		b.click()
	}
}

func (b *button) click() {
	if !b.element.Interactive() { // the route was fixed before a handler disabled it
		return
	}
	if b.beforeClick != nil {
		b.beforeClick()
	}
	raise(Click, b.element, new(elements.Args))
	if b.command != nil {
		b.command.Execute(b.command.TargetFor(b.element))
	}
}
