// Package protoactor runs an Eddy app inside a program's own Proto.Actor system.
// A program that has no actors of its own does not need it.
//
// Each window then has a PID, which takes these messages:
//
//   - an [input.Raw], which it posts as input;
//   - a func(), which it runs on the window;
//   - a stop, which closes the window, and a poison pill, which shuts it down
//     after the work that it has accepted.
//
// A send never waits. What the window refuses becomes a dead letter: a message
// of another type, invalid or blocked input, and anything that finds the queue
// full or the window closing. The PID can be watched like any other.
//
// Any goroutine may call everything here.
package protoactor

import (
	"context"
	"fmt"
	"sync"

	"github.com/asynkron/protoactor-go/actor"

	"github.com/eddy/eddy/actors"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// App is an app whose windows and hosts are actors of a program's system.
// Shut it down before that system.
type App struct {
	*dispatcher.App
	system *actor.ActorSystem

	mu      sync.Mutex
	windows map[string]*dispatcher.Window // by the id of the PID, as of the last miss
}

// NewApp is [dispatcher.NewApp] in the given system. Each fault is published on
// the system's event stream as a *routing.Fault, and then goes where the options say.
func NewApp(system *actor.ActorSystem, options dispatcher.Options) (*App, error) {
	if system == nil {
		return nil, fmt.Errorf("%w: the actor system is nil", dispatcher.ErrOption)
	}
	a := &App{system: system}
	options.System = actors.NewSystemIn(system, a.receive)
	onError := options.OnError
	if onError == nil && options.Logger == nil {
		options.Logger = system.Logger()
	}
	options.OnError = func(fault *routing.Fault) {
		if system.EventStream.Publish(fault); onError != nil {
			onError(fault)
		}
	}
	a.App = dispatcher.NewApp(options)
	return a, nil
}

// PID returns the address of one of the app's windows.
func (a *App) PID(w *dispatcher.Window) *actor.PID { return a.system.NewLocalPID(w.ActorID()) }

func (a *App) receive(to *actor.PID, envelope any) {
	if w := a.window(to.GetId()); w == nil || !post(w, actor.UnwrapEnvelopeMessage(envelope)) {
		a.system.DeadLetter.SendUserMessage(to, envelope)
	}
}

// post reports whether the window took the message.
func post(w *dispatcher.Window, message any) bool {
	ctx := context.Background()
	switch message := message.(type) {
	case input.Raw:
		return w.PostInput(ctx, message, dispatcher.NoWait) == nil
	case func():
		return w.Post(ctx, message, dispatcher.NoWait) == nil
	case *actor.PoisonPill:
		return w.Post(ctx, func() { _ = w.Shutdown(ctx) }, dispatcher.NoWait) == nil // on the window, it cannot fail
	case *actor.Stop:
		w.Close()
		return true
	}
	return false
}

func (a *App) window(id string) *dispatcher.Window {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.windows[id] == nil {
		a.windows = map[string]*dispatcher.Window{}
		for _, w := range a.Windows() {
			a.windows[w.ActorID()] = w
		}
	}
	return a.windows[id]
}
