package input

import (
	"slices"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// PointerArgs describe a pointer event. They are valid until the handler returns.
type PointerArgs struct {
	elements.Args
	Pointer Pointer
	// Button is the one that was pressed or released.
	Button Button
	// Buttons are those that are down after the event.
	Buttons   Buttons
	Modifiers Modifiers
	// Pressure is from 0 to 1, and the tilts are in degrees.
	Pressure, TiltX, TiltY float32
	// Clicks counts the quick presses in one place that end with this press or release.
	Clicks int
	// Chooses marks the release of a mouse press that opened a menu and has moved
	// onto it. The item under it should act, though it had no press.
	Chooses bool
	Time    time.Duration
	// Position is in the window; [elements.Element.FromWindow] makes it relative to any element.
	Position elements.Point
	// Origin is where the first of the buttons that are down was pressed.
	Origin elements.Point
	// Wheel is in pixels, summed over merged turns. Positive Y scrolls down.
	Wheel elements.Point
	// Merged holds the earlier moves or turns that this event stands for, oldest first.
	Merged []Raw
}

// Clone returns a copy that may be kept.
func (a *PointerArgs) Clone() *PointerArgs {
	clone := routing.Copy[*elements.Element](a)
	clone.Merged = slices.Clone(a.Merged)
	return clone
}

// KeyArgs describe a key event. They are valid until the handler returns.
type KeyArgs struct {
	elements.Args
	Key       Key
	Code      Code
	Modifiers Modifiers
	Repeat    bool
	// Composing marks a key that an input method is using. A control should not act on it.
	Composing bool
	Time      time.Duration
	// Text is what TextInput will carry if the KeyDown ends unhandled.
	Text string
}

// Clone returns a copy that may be kept.
func (a *KeyArgs) Clone() *KeyArgs { return routing.Copy[*elements.Element](a) }

// TextArgs carry typed, pasted or composed text. They are valid until the handler returns.
type TextArgs struct {
	elements.Args
	Text string
	Time time.Duration
	// Replaces is set if Text takes the place of Range, and not of the selection.
	Replaces bool
	Range    TextRange
}

// Clone returns a copy that may be kept.
func (a *TextArgs) Clone() *TextArgs { return routing.Copy[*elements.Element](a) }

// Phase is the stage of something that takes time: a hold, a composition or a [Press].
type Phase uint8

// The phases. Started is followed by exactly one of Completed and Canceled.
const (
	Started Phase = iota
	Updated
	Completed
	Canceled
)

func (p Phase) String() string { return nameOf(p, "started", "updated", "completed", "canceled") }

// CompositionArgs describe an input method's text so far.
type CompositionArgs struct {
	elements.Args
	Phase Phase
	Text  string
}

// lender reuses the args of the frequent events. Raises nest, so it is a stack.
type lender[T any, A routing.ArgsPointer[*elements.Element, T]] struct{ free []A }

func (l *lender[T, A]) lend() A {
	if n := len(l.free) - 1; n >= 0 {
		args := l.free[n]
		l.free = l.free[:n]
		return args
	}
	return new(T)
}

func (l *lender[T, A]) takeBack(args A, reuse bool) {
	var zero T
	if *args = zero; reuse {
		l.free = append(l.free, args)
	} else {
		routing.Expire(args.Routed())
	}
}
