package dispatcher

import (
	"context"
	"time"
)

// frameInterval paces frames for a platform that never calls BeginFrame.
const frameInterval = time.Second / 60

// redrawState is who wants to know that there may be something to draw. Only the window touches it.
type redrawState struct {
	worked     bool // since the hooks last ran
	hadWorked  bool // before the current piece of work
	afterWork  callbacks[func()]
	requests   []*frameRequest
	frameTimer *Timer
	paced      bool // the platform calls BeginFrame
}

type frameRequest struct{ fn func(now time.Duration) }

// AfterWork has fn called on the window after each batch of work that ran
// anything: input, posted functions and timers alike. That is when a platform
// redraws. A batch ends when the queue is empty, after 256 pieces of work, with
// a pump, and with a call that ran inline. Call it, and stop, on the window.
func (w *Window) AfterWork(fn func()) (stop func()) {
	w.mustHave(fn != nil, "the function given to AfterWork")
	return w.afterWork.add(w, fn)
}

// SkipAfterWork says that the work which is running has changed nothing to draw,
// as a platform may know of a mouse move. [Window.AfterWork] then follows its batch only
// if other work was in that too. Call it on the window, in that work or in an observer of its input.
func (w *Window) SkipAfterWork() {
	w.tree.Router().CheckAccess()
	w.worked = w.hadWorked
}

func (w *Window) endBatch() {
	if !w.worked {
		return
	}
	if w.worked, w.hadWorked = false, false; len(w.afterWork) == 0 {
		return
	}
	for _, fn := range w.afterWork {
		w.try(*fn)
	}
	w.settleOutsideEvents() // a platform lays out as it draws
}

// RequestFrame has fn called once, on the window, at the start of the next frame,
// with [Window.Now]. An animation asks again from fn. The frame comes when the
// platform calls [Window.BeginFrame], or if it never has, within a sixtieth of a
// second. Call it, and cancel, on the window.
func (w *Window) RequestFrame(fn func(now time.Duration)) (cancel func()) {
	w.mustHave(fn != nil, "the function given to RequestFrame")
	w.tree.Router().CheckAccess()
	request := &frameRequest{fn}
	w.requests = append(w.requests, request)
	switch {
	case w.paced && (!w.worked || !w.mailbox.Running()):
		w.settleSoon() // so that AfterWork asks the platform for the frame
	case !w.paced && w.frameTimer == nil:
		w.frameTimer = w.AfterFunc(frameInterval, w.runFrame)
	}
	return func() {
		w.tree.Router().CheckAccess()
		request.fn = nil
	}
}

// BeginFrame calls what [Window.RequestFrame] was given. A platform that has
// frames of its own calls it before it lays out each one, on the window.
func (w *Window) BeginFrame() {
	w.tree.Router().CheckAccess()
	if w.paced = true; len(w.requests) > 0 && w.ctx.Err() == nil {
		w.runInline(context.Background(), w.runFrame)
	}
}

func (w *Window) runFrame() {
	if w.frameTimer != nil {
		w.frameTimer.Stop()
	}
	requests, now := w.requests, w.Now()
	w.requests, w.frameTimer = nil, nil
	for _, request := range requests {
		if request.fn != nil {
			w.try(func() { request.fn(now) })
		}
	}
}
