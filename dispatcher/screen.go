package dispatcher

import (
	"slices"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// SetFrame says where the window is on the screen, which lets drags cross
// between it and other windows that have a frame. Where frames overlap, the
// window that was last opened, activated or pressed is in front, but an owned
// window is always in front of its owner. A platform that knows the real order
// says so in [Desktop.Exposed].
func (w *Window) SetFrame(frame elements.Rect) { w.frame.Store(&frame) }

// Desktop holds what only a platform can know about one of its windows. Eddy
// guesses the answer of a function that is nil.
type Desktop struct {
	// Exposed reports whether the window is what the user sees at a point of the
	// screen inside its frame, with no window of any program in front. A drag asks
	// at each move, on the window where it began, so Exposed must not touch the tree.
	Exposed func(onScreen elements.Point) bool
	// HasKeyboard reports whether the platform now sends its keys to the window.
	// It is called on the window when its last modal window has closed, and the
	// window is activated only if it returns true. The answer must change before
	// the platform posts the [input.RawActivate] or [input.RawDeactivate] that tells of it.
	HasKeyboard func() bool
}

// SetDesktop has the window ask its platform what it would otherwise guess. Any goroutine may call it.
func (w *Window) SetDesktop(desktop Desktop) { w.desktop.Store(&desktop) }

func (w *Window) showsAt(onScreen elements.Point) bool {
	desktop := w.desktop.Load()
	return desktop == nil || desktop.Exposed == nil || desktop.Exposed(onScreen)
}

// reactivate follows the end of the last modal window, during which the platform's own activation was blocked.
func (w *Window) reactivate() {
	if desktop := w.desktop.Load(); desktop == nil || desktop.HasKeyboard == nil || desktop.HasKeyboard() {
		w.synthesize(input.Raw{Kind: input.RawActivate})
	}
}

func (w *Window) inFrontOf(other *Window) bool {
	own, others := w.height(), other.height()
	return slices.Compare(own[:], others[:]) > 0
}

// height is when the window or one of its owners was last raised, how many
// owners it has, and when it was raised itself: it rises with them, and stays above them.
func (w *Window) height() [3]uint64 {
	var latest, depth uint64
	for at := w; at != nil; at = at.options.Owner {
		latest, depth = max(latest, at.raised.Load()), depth+1
	}
	return [...]uint64{latest, depth, w.raised.Load()}
}

// inputWindow is a Window as its input engine sees it.
type inputWindow Window

func (w *inputWindow) Now() time.Duration { return w.inputTime }

func (w *inputWindow) After(d time.Duration, fn func()) (stop func()) {
	timer := (*Window)(w).startTimer(w.inputTimers, d, false, fn)
	return func() { timer.Stop() }
}

func (w *inputWindow) Post(run, dropped func()) {
	(*Window)(w).send(Normal, &internalTask{run, dropped})
}

func (w *inputWindow) Under(p elements.Point) (*input.Engine, elements.Point) {
	own := w.frame.Load()
	if own == nil {
		if bounds := w.tree.Root().Bounds(); bounds.Width > 0 && !bounds.Contains(p) {
			return nil, p
		}
		return w.engine, p
	}
	onScreen := p.Add(own.Origin())
	var front *Window
	for _, other := range w.app.unorderedWindows() {
		frame := other.frame.Load()
		if frame != nil && frame.Contains(onScreen) && (front == nil || other.inFrontOf(front)) && other.showsAt(onScreen) {
			front, p = other, onScreen.Sub(frame.Origin())
		}
	}
	if front == nil || front.blocks(input.RawMove) {
		return nil, p
	}
	return front.engine, p
}

func (w *inputWindow) Drags() *input.Drags { return &w.app.drags }
