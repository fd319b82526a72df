package protoactor_test

import (
	"context"
	"fmt"
	"log/slog"
	"strings"
	"testing"
	"time"

	"github.com/asynkron/protoactor-go/actor"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/dispatcher/protoactor"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

var ctx = context.Background()

func newSystem(handler slog.Handler) *actor.ActorSystem {
	return actor.NewActorSystem(
		actor.WithLoggerFactory(func(*actor.ActorSystem) *slog.Logger { return slog.New(handler) }),
		actor.WithDeadLetterThrottleInterval(time.Millisecond),
	)
}

func Example() {
	system, root := newSystem(slog.DiscardHandler), elements.New("root")
	input.KeyDown.Handle(root, func(_ *elements.Element, e *input.KeyArgs) { fmt.Println(e.Key, "went down") })

	app, _ := protoactor.NewApp(system, dispatcher.Options{})
	window, _ := app.Open(root, dispatcher.WindowOptions{})
	pid := app.PID(window)
	system.Root.Send(pid, input.Raw{Kind: input.RawKeyDown, Key: input.KeyEnter})
	system.Root.Send(pid, func() { fmt.Println("this runs on", window.Name()) })

	_ = app.Shutdown(ctx)
	// Output:
	// Enter went down
	// this runs on root
}

type fixture struct {
	system *actor.ActorSystem
	app    *protoactor.App
	window *dispatcher.Window
	pid    *actor.PID
	log    strings.Builder
	dead   chan any
	faults chan *routing.Fault
}

func open(t *testing.T, options dispatcher.WindowOptions) *fixture {
	f := &fixture{dead: make(chan any, 16), faults: make(chan *routing.Fault, 16)}
	f.system = newSystem(slog.NewTextHandler(&f.log, nil))
	f.system.EventStream.Subscribe(func(event any) {
		switch event := event.(type) {
		case *actor.DeadLetterEvent:
			f.dead <- event.Message
		case *routing.Fault:
			f.faults <- event
		}
	})
	var err error
	f.app, err = protoactor.NewApp(f.system, dispatcher.Options{Strict: true})
	require.NoError(t, err)
	f.window, err = f.app.Open(elements.New("root"), options)
	require.NoError(t, err)
	f.pid = f.app.PID(f.window)
	t.Cleanup(func() { assert.NoError(t, f.app.Close()) })
	return f
}

func TestWhatAWindowRefusesIsADeadLetter(t *testing.T) {
	f := open(t, dispatcher.WindowOptions{QueueLimit: 1})
	entered, gate := make(chan struct{}), make(chan struct{})
	f.system.Root.Send(f.pid, func() { close(entered); <-gate })
	<-entered
	secret := input.Raw{Kind: input.RawText, Text: "hunter2"}
	f.system.Root.Send(f.pid, secret) // which fills the queue
	for _, refused := range []any{secret, input.Raw{}, "a string"} {
		f.system.Root.Send(f.pid, refused)
		assert.Equal(t, refused, <-f.dead)
	}
	close(gate)
	require.NoError(t, f.window.Shutdown(ctx))
	assert.EqualValues(t, 1, f.window.Stats().Events)
	assert.Contains(t, f.log.String(), "DeadLetter")
	assert.NotContains(t, f.log.String(), "hunter2")
	f.system.Root.Send(f.pid, secret)
	assert.Equal(t, secret, <-f.dead)
}

func TestFaultsReachTheEventStream(t *testing.T) {
	f := open(t, dispatcher.WindowOptions{})
	f.system.Root.Send(f.pid, func() { panic("oops") })
	assert.ErrorIs(t, <-f.faults, routing.ErrPanic)
	assert.NoError(t, f.window.Do(ctx, func() error { return nil }), "the window lives")
	assert.NotContains(t, f.log.String(), "oops")
}

func TestAStopOrAPoisonPillClosesTheWindow(t *testing.T) {
	for _, stop := range []func(*actor.RootContext, *actor.PID) *actor.Future{(*actor.RootContext).StopFuture, (*actor.RootContext).PoisonFuture} {
		f, closed := open(t, dispatcher.WindowOptions{}), false
		require.NoError(t, f.window.Do(ctx, func() error {
			dispatcher.Closed.Handle(f.window.Root(), func(*elements.Element, *elements.Args) { closed = true })
			return nil
		}))
		require.NoError(t, stop(f.system.Root, f.pid).Wait(), "a watcher hears of the end")
		<-f.window.Done()
		assert.True(t, closed)
		assert.Zero(t, f.app.Actors())
	}
}

func TestANilSystemIsRefused(t *testing.T) {
	_, err := protoactor.NewApp(nil, dispatcher.Options{})
	assert.ErrorIs(t, err, dispatcher.ErrOption)
}
