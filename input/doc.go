// Package input turns [Raw] input into routed events: pointers, keys, focus,
// gestures, drag and drop, and commands. Each window has one [Engine], which
// holds all of that window's input state.
//
// # Pointers
//
// A pointer's events go to its captor, or else to the nearest enabled element
// at or above the hit, or else to the root. Exits and then enters come before
// the event that caused them. A touch is captured implicitly by the element it
// pressed. Capture ends after the release and its gestures.
//
// # Gestures
//
// Each press opens a contest. Taps, drags, manipulations, a viewer's pan and an
// embedder's gestures enter it, each as an [Entrant], and bid as the pointer
// moves. At most one wins, and each is told once whether it won or lost.
//
// # Keys
//
// Keys go to the focused element, or else to the top popup that takes focus, or
// else to the root. A KeyDown that ends unhandled then has its default action,
// such as moving focus, closing a popup or scrolling, or else gives TextInput.
//
// # Popups
//
// A window keeps one stack of open popups: see [OpenLayer]. Hit testing, focus,
// capture, gestures and key bindings all consult it, so controls need not.
//
// # Time
//
// Gestures run on the input's own timestamps, never on the wall clock, so the
// same input always gives the same events.
//
// # State never outlives its cause
//
// When an element is detached, hidden or disabled, it loses focus, capture and
// its gestures before that call returns, and hover when the window's current
// work ends. A control needs only to handle PointerCaptureLost and LostFocus.
//
// # Args
//
// [PointerArgs], [KeyArgs] and [TextArgs] are lent: they are valid until the
// handler returns, and are then cleared and reused. Keep a Clone instead. In a
// strict app they are never reused, and asking kept args for their source
// panics. All other args may be kept.
//
// Unless its doc says otherwise, call everything that takes an element, and
// every method of an Engine, on that window.
package input
