package dispatcher

import (
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// SetFrame says where the window is on the screen, which lets drags cross
// between it and other windows that have a frame. Where frames overlap, the
// window that was last opened, activated or pressed is in front.
func (w *Window) SetFrame(frame elements.Rect) { w.frame.Store(&frame) }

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
		if frame != nil && frame.Contains(onScreen) && (front == nil || other.raised.Load() > front.raised.Load()) {
			front, p = other, onScreen.Sub(frame.Origin())
		}
	}
	if front == nil || front.blocks(input.RawMove) {
		return nil, p
	}
	return front.engine, p
}
