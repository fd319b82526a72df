package input

import (
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/eddy/eddy/elements"
)

// ErrInvalid means that raw input was refused, for the reason that wraps it.
var ErrInvalid = errors.New("invalid input")

// Raw is one piece of input as a platform reports it. It is a plain value that
// any goroutine may make. Sequences that real devices send, such as a release
// with no press, are all valid.
type Raw struct {
	Kind      Kind
	Device    Device
	Button    Button
	Modifiers Modifiers
	// Repeat marks a key that the platform repeats. A second key down with no key up counts too.
	Repeat bool
	// More marks a move or a wheel turn to be delivered as one event with the next.
	More bool
	// Held are the buttons that are down after this input. It counts only if HeldKnown is set.
	Held      Buttons
	HeldKnown bool
	// AtCenter puts the pointer at the centre of Target, in place of Position.
	AtCenter bool
	// Phase is the stage of a RawTrackpad gesture.
	Phase Phase
	// Scale is the factor by which a RawTrackpad has spread since the last one. Zero counts as 1.
	Scale float32
	// ID tells apart the pointers of one device.
	ID int
	// Time counts from any start, the same for all of a window's input. Zero
	// means now. A time before the previous input's is raised to that.
	Time time.Duration
	// Position is in the window.
	Position elements.Point
	// Wheel is a turn of the wheel, or the pan of a RawTrackpad, in pixels. Positive Y scrolls down.
	Wheel elements.Point
	// Pressure is from 0 to 1, and the tilts are in degrees.
	Pressure, TiltX, TiltY float32
	// Rotation is how far a RawTrackpad has turned since the last one, in degrees clockwise.
	Rotation float32
	Key      Key
	// Code is the key's place on the keyboard, if the platform knows it.
	Code Code
	// Text is what a key types, what was pasted, or the composition so far.
	Text string
	// Range is the text that a RawReplace replaces.
	Range TextRange
	// Target is what a platform that does its own hit testing found under the
	// pointer. Capture, disabled elements and modal popups apply as ever. If it
	// is not a visible element of the window when its turn comes, Position decides.
	Target *elements.Element
	// Native is the platform's own event, which a view gets back. Eddy never reads or records it.
	Native any
}

// LogValue leaves out what the user typed. Any goroutine may call it.
func (r Raw) LogValue() slog.Value {
	return slog.GroupValue(slog.Int("kind", int(r.Kind)), slog.Duration("time", r.Time))
}

// Kind says what a [Raw] reports.
type Kind uint8

// The kinds of raw input.
const (
	RawDown   Kind = iota + 1 // a button is pressed, or a finger or pen lands
	RawMove                   // a pointer moves
	RawUp                     // a button is released, or a finger or pen lifts
	RawCancel                 // the platform takes a pointer away; Position is ignored
	RawLeave                  // a pointer leaves the window; Position is ignored
	RawWheel                  // a wheel turns
	RawKeyDown
	RawKeyUp
	RawText          // text with no key, such as a paste
	RawComposeStart  // an input method begins a composition
	RawComposeUpdate // the composition's text changes
	RawComposeCommit // the composition ends; with no Text, it is cancelled
	RawActivate      // the window gains the keyboard
	RawDeactivate    // the window loses it
	RawTick          // time passes, and nothing else
	RawReplace       // an input method puts Text, which may be empty, in place of Range
	RawTrackpad      // fingers on a trackpad pan, pinch or turn, while the pointer stays at Position
)

// Device is a kind of pointer.
type Device uint8

// The devices.
const (
	Mouse Device = iota
	Touch
	Pen
)

func (d Device) String() string { return nameOf(d, "mouse", "touch", "pen") }

// Pointer identifies one pointer of a window.
type Pointer struct {
	Device Device
	ID     int
}

// Button is a pointer's button. A finger or a pen's tip is [Left].
type Button uint8

// The buttons.
const (
	Left Button = iota
	Right
	Middle
	Back
	Forward
)

func (b Button) String() string { return nameOf(b, "left", "right", "middle", "back", "forward") }

// Buttons is a set of buttons.
type Buttons uint8

// Has reports whether b is in the set.
func (s Buttons) Has(b Button) bool { return s&(1<<b) != 0 }

func nameOf[T ~uint8](value T, names ...string) string {
	if int(value) < len(names) {
		return names[value]
	}
	return fmt.Sprint(uint8(value))
}

// Validate returns an [ErrInvalid] if the input cannot be dispatched.
func (r *Raw) Validate() error {
	// Zero times anything but an infinity or a NaN is zero.
	switch {
	case r.Kind < RawDown || r.Kind > RawTrackpad:
		return fmt.Errorf("%w: unknown kind %d", ErrInvalid, r.Kind)
	case r.Device > Pen || r.Button > Forward:
		return fmt.Errorf("%w: unknown device %v or button %v", ErrInvalid, r.Device, r.Button)
	case 0*r.Position.X+0*r.Position.Y != 0:
		return fmt.Errorf("%w: position %v is not finite", ErrInvalid, r.Position)
	case 0*r.Wheel.X+0*r.Wheel.Y != 0:
		return fmt.Errorf("%w: wheel %v is not finite", ErrInvalid, r.Wheel)
	case 0*r.Pressure+0*r.TiltX+0*r.TiltY != 0:
		return fmt.Errorf("%w: pressure or tilt is not finite", ErrInvalid)
	case r.Kind == RawTrackpad && (r.Phase > Canceled || r.Scale < 0 || 0*r.Scale+0*r.Rotation != 0):
		return fmt.Errorf("%w: a trackpad's phase %v, scale %v or rotation %v is out of range", ErrInvalid, r.Phase, r.Scale, r.Rotation)
	case r.AtCenter && r.Target == nil:
		return fmt.Errorf("%w: AtCenter needs a Target", ErrInvalid)
	case r.Range.Start < 0 || r.Range.End < r.Range.Start:
		return fmt.Errorf("%w: the text range from %d to %d is negative or backwards", ErrInvalid, r.Range.Start, r.Range.End)
	case r.Time < 0:
		return fmt.Errorf("%w: time %v is negative", ErrInvalid, r.Time)
	}
	return nil
}

// Merges reports whether r and next may be delivered as one event: both are
// moves, or both wheel turns, of one pointer with the same modifiers.
func (r *Raw) Merges(next *Raw) bool {
	return (r.Kind == RawMove || r.Kind == RawWheel) && r.Kind == next.Kind &&
		r.Device == next.Device && r.ID == next.ID && r.Modifiers == next.Modifiers
}
