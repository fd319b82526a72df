// Package playback runs scenarios on a stage, and writes and checks their traces.
//
// Handlers and hosts are Go functions made here from their actions. A stage only
// calls them and applies the actions that they ask for, so one in another
// process never sees the scenario.
package playback

import (
	"context"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/vocab"
)

// A Stage is a fresh set of windows on virtual time, such as a [vocab.Stage]
// or a connection to a daemon. Its methods are called from outside handlers
// only; inside, a handler works through its [vocab.Call].
type Stage interface {
	// Serve is called first, with the code behind the reactions and hosts that follow.
	Serve(vocab.Client)
	// Observe is called next. For each window, the stage calls fn and the
	// handlers in the order in which things happened, and one at a time. The
	// kinds that give reasons are wanted only if explain is set.
	Observe(ctx context.Context, explain bool, fn func(vocab.Record)) error
	DefineEvent(ctx context.Context, event vocab.EventSpec) error
	DefineClass(ctx context.Context, class vocab.Class) error
	OpenWindow(ctx context.Context, window vocab.WindowSpec) error
	// Post queues a step behind the window's earlier ones, and waits only for
	// room. It may be called for several windows at once. An action that
	// fails gives an error record, and a window that has closed ignores steps.
	Post(ctx context.Context, window string, step vocab.Step) error
	// Wait returns when no window has anything left to do, and every record
	// has been observed. Timers that are not yet due do not count.
	Wait(ctx context.Context) error
}

// Local returns a stage in this process. It has no watchdog, since a slow
// reader of the trace holds up the windows. End it with Close.
func Local() *vocab.Stage {
	return vocab.NewStage(dispatcher.Options{Strict: true, StuckAfter: -1})
}
