// Package dispatcher is what an embedder holds: an [App], its windows, and the
// ways to get work onto them.
//
// Each [Window] is an actor with a goroutine of its own, and is its tree's UI
// thread. It can instead run on a toolkit's own loop: see [App.LoopThread]. Only code "on the window" may touch its elements: its handlers and
// timers, and functions given to [Window.Post], [Window.Do], [Invoke] and
// [Begin]. Everything in this package may be called from any goroutine, unless
// its doc says "on the window".
//
// # Guarantees
//
//   - One sender's work runs in its order, within one window and [Priority].
//     Input and functions share the default priority.
//   - Accepted work ends exactly once: it runs, is cancelled, or its window closes first.
//   - Queues are bounded. A sender waits for room, or with [NoWait] gets [ErrFull].
//   - An invoke from the window itself runs inline. A wait that would close a
//     cycle fails at once with [ErrDeadlock].
//   - A panic or runtime.Goexit goes to [Options.OnError], or else to the log,
//     and to the caller if one is waiting. The window goes on.
//   - After [App.Shutdown] or [App.Close], no goroutine and no actor is left
//     but those of code that ignored its context, which is reported.
package dispatcher
