package dispatcher

import "github.com/eddy/eddy/actors"

// Thread is somewhere to pin windows and hosts. Those that share one take turns
// on it, so one that blocks stalls the others, and an invoke between them runs inline.
type Thread struct {
	app    *App
	thread *actors.Thread
}

// NewThread starts a goroutine that is locked to an OS thread, as OpenGL and
// Win32 need. It ends after Close or with the app.
func (a *App) NewThread() *Thread { return a.own(a.system.NewThread(true)) }

// MainThread locks the calling goroutine to its OS thread, and returns it as a
// Thread. The caller must then call [Thread.Run]. For the process's first
// thread, as Cocoa needs, call runtime.LockOSThread in an init function and
// MainThread, once, in main.
func (a *App) MainThread() *Thread { return a.own(a.system.LoopThread(true, a.armWatchdog)) }

// LoopThread returns a thread that a toolkit's own loop runs, by calling
// [Thread.Pump]. The calling goroutine has the thread until another one pumps
// it. Between pumps that goroutine is on the thread's windows: it may touch
// their trees, and [Window.SendInput] and [Invoke] run inline.
//
// wake is called when there is work to pump, a timer that falls due included,
// and not again before the next pump. It comes from any goroutine, the loop's
// own too, and must neither block nor call Eddy. A loop that pumps every frame may pass nil.
func (a *App) LoopThread(wake func()) *Thread {
	return a.own(a.system.LoopThread(false, func() {
		if a.armWatchdog(); wake != nil {
			wake()
		}
	}))
}

// Pump runs the work that is ready on a thread from [App.LoopThread] or
// [App.MainThread], and returns. What that work queues is left for the next
// pump, for which wake is called. From a handler it does nothing.
//
// A goroutine that pumps a loop thread takes it over, and the one that had it
// must from then on treat its windows as any other goroutine does.
func (t *Thread) Pump() { t.thread.Pump() }

// Thread returns the thread that the window runs on.
func (w *Window) Thread() *Thread { return &Thread{w.app, w.thread} }

// Run serves what is pinned to the main thread, until Close is called or the app
// closes, and nothing is pinned any more. Only the goroutine that called
// [App.MainThread] can run it; anywhere else Run returns at once.
func (t *Thread) Run() { t.thread.Serve() }

// Close lets the thread end as soon as nothing is pinned to it.
func (t *Thread) Close() {
	t.app.mu.Lock()
	defer t.app.mu.Unlock()
	delete(t.app.threads, t)
	t.thread.Release()
}

func (a *App) own(thread *actors.Thread) *Thread {
	t := &Thread{a, thread}
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.closing {
		thread.Release()
	} else {
		a.threads[t] = struct{}{}
	}
	return t
}

// threadFor returns the pinned thread, or else a new one. Call release once the actor has been spawned.
func (a *App) threadFor(pinned *Thread) (thread *actors.Thread, release func()) {
	if pinned != nil {
		return pinned.thread, func() {}
	}
	thread = a.system.NewThread(false)
	return thread, thread.Release
}
