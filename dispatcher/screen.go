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
// window is always in front of its owner.
func (w *Window) SetFrame(frame elements.Rect) { w.frame.Store(&frame) }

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
		if frame != nil && frame.Contains(onScreen) && (front == nil || other.inFrontOf(front)) {
			front, p = other, onScreen.Sub(frame.Origin())
		}
	}
	if front == nil || front.blocks(input.RawMove) {
		return nil, p
	}
	return front.engine, p
}
