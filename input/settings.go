package input

import (
	"cmp"
	"time"
)

// Settings are a window's thresholds. A zero field takes the default in
// brackets. Distances are in window pixels, on either axis.
type Settings struct {
	// TapDistance is how far a tap or a hold may stray (10).
	TapDistance float64
	// DoubleTapTime is the longest wait from a tap's release to the next press (500 ms).
	DoubleTapTime time.Duration
	// DoubleTapDistance is how far apart the two presses of a mouse or pen may be (10).
	DoubleTapDistance float64
	// TouchDoubleTapDistance is the same for touch (25).
	TouchDoubleTapDistance float64
	// HoldTime is how long a touch or pen must be still to hold (800 ms).
	HoldTime time.Duration
	// PanDistance is what a touch or pen must pass to pan, manipulate or drag (15).
	PanDistance float64
	// MouseManipulationDistance is what a mouse must pass to manipulate (1).
	MouseManipulationDistance float64
	// MouseDragDistance is what a mouse must pass to drag (4).
	MouseDragDistance float64
	// InertiaSpeed is the least speed that starts inertia, in pixels a second (100).
	InertiaSpeed float64
	// Deceleration slows inertia, in pixels a second squared (2,000).
	Deceleration float64
	// DragRestTime is how long a touch must rest on a draggable element to drag it whatever else could follow (500 ms).
	DragRestTime time.Duration
	// MaxSpeed is the most that a release can have, in pixels a second (8,000).
	MaxSpeed float64
	// EdgeScrollSpeed is how fast a drag at the very edge of a viewer scrolls it, in pixels a second (600).
	EdgeScrollSpeed float64
	// PenPans lets a pen pan a viewer as a finger does. It must then rest to drag, too.
	PenPans bool
	// FocusOnLift has a finger move focus when it taps, and not when it lands, so that scrolling leaves focus alone.
	FocusOnLift bool
	// RepeatDelay is how long a RepeatButton waits for its second click (500 ms).
	RepeatDelay time.Duration
	// RepeatInterval is the time between its later clicks (33 ms).
	RepeatInterval time.Duration
	// ChordTime is how long the first stroke of a chord waits for the second (3 s).
	ChordTime time.Duration
	// NoArrowFocus stops unhandled arrow keys from moving focus.
	NoArrowFocus bool
	// LineDistance is how far an arrow key scrolls a viewer that has focus (16).
	LineDistance float64
	// ArrowsStartFocus lets an arrow key focus the first tab stop when nothing has focus.
	ArrowsStartFocus bool
	// CtrlTab lets an unhandled Ctrl+Tab act as Tab, which is the way out of an editor that keeps Tab.
	CtrlTab bool
	// PlatformFocus stops presses, Tab and the arrow keys from moving focus. It is for a
	// platform that moves focus itself, such as a browser, and reports that with [Focus].
	PlatformFocus bool
}

func (s Settings) withDefaults() Settings {
	fallBack(&s.TapDistance, 10)
	fallBack(&s.DoubleTapTime, 500*time.Millisecond)
	fallBack(&s.DoubleTapDistance, 10)
	fallBack(&s.TouchDoubleTapDistance, 25)
	fallBack(&s.HoldTime, 800*time.Millisecond)
	fallBack(&s.PanDistance, 15)
	fallBack(&s.MouseManipulationDistance, 1)
	fallBack(&s.MouseDragDistance, 4)
	fallBack(&s.InertiaSpeed, 100)
	fallBack(&s.Deceleration, 2000)
	fallBack(&s.RepeatDelay, 500*time.Millisecond)
	fallBack(&s.RepeatInterval, 33*time.Millisecond)
	fallBack(&s.ChordTime, 3*time.Second)
	fallBack(&s.LineDistance, 16)
	fallBack(&s.DragRestTime, 500*time.Millisecond)
	fallBack(&s.MaxSpeed, 8000)
	fallBack(&s.EdgeScrollSpeed, 600)
	return s
}

func fallBack[T cmp.Ordered](setting *T, fallback T) {
	var zero T
	if !cmp.Less(zero, *setting) { // NaN too
		*setting = fallback
	}
}

// threshold returns what a device must pass to start a movement, given what a mouse must.
func (s *Settings) threshold(device Device, mouse float64) float64 {
	if device == Mouse {
		return mouse
	}
	return s.PanDistance
}

func (s *Settings) doubleTapDistance(device Device) float64 {
	if device == Touch {
		return s.TouchDoubleTapDistance
	}
	return s.DoubleTapDistance
}
