package dispatcher_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync"
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/routing"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

var (
	ctx = context.Background()
	key = input.Raw{Kind: input.RawKeyDown, Key: "A"}
)

// fixture is a strict app, with the faults that it reported and a log for its handlers.
type fixture struct {
	*testing.T
	app    *dispatcher.App
	mu     sync.Mutex
	faults []*routing.Fault
	lines  []string
}

func newFixture(t *testing.T, options dispatcher.Options) *fixture {
	f := &fixture{T: t}
	also := options.OnError
	options.Strict, options.Logger = true, cmp.Or(options.Logger, slog.New(slog.DiscardHandler))
	options.OnError = func(fault *routing.Fault) {
		f.mu.Lock()
		f.faults = append(f.faults, fault)
		f.mu.Unlock()
		if also != nil {
			also(fault)
		}
	}
	f.app = dispatcher.NewApp(options)
	t.Cleanup(func() { _ = f.app.Close() })
	return f
}

// inBubble runs a test on virtual time, where a hang is a failure and not a wait.
func inBubble(t *testing.T, test func(f *fixture)) {
	synctest.Test(t, func(t *testing.T) { test(newFixture(t, dispatcher.Options{})) })
}

func (f *fixture) open(name string, options ...dispatcher.WindowOptions) *dispatcher.Window {
	w, err := f.app.Open(elements.New(name), append(options, dispatcher.WindowOptions{})[0])
	require.NoError(f, err)
	return w
}

func (f *fixture) do(w *dispatcher.Window, fn func()) {
	f.Helper()
	require.NoError(f, w.Do(ctx, func() error { fn(); return nil }))
}

func (f *fixture) onKey(w *dispatcher.Window, fn func()) {
	f.do(w, func() { input.KeyDown.Handle(w.Root(), func(*elements.Element, *input.KeyArgs) { fn() }) })
}

func (f *fixture) host(w *dispatcher.Window, options dispatcher.HostOptions, fn func(context.Context)) (detach func()) {
	detach, err := w.AttachHost(ctx, w.Root(), native.HostFunc(func(ctx context.Context, _ native.Offer) native.Verdict {
		fn(ctx)
		return native.Return
	}), options)
	require.NoError(f, err)
	return detach
}

func (f *fixture) post(w *dispatcher.Window, line string, options ...dispatcher.Option) {
	f.Helper()
	assert.NoError(f, w.Post(ctx, func() { f.log(line) }, options...))
}

func (f *fixture) send(w *dispatcher.Window, raws ...input.Raw) {
	f.Helper()
	for _, raw := range raws {
		require.NoError(f, w.PostInput(ctx, raw))
	}
}

// block holds the window in a function until release is called.
func (f *fixture) block(w *dispatcher.Window) (release func()) {
	entered, gate := make(chan struct{}), make(chan struct{})
	require.NoError(f, w.Post(ctx, func() { close(entered); <-gate }))
	<-entered
	release = sync.OnceFunc(func() { close(gate) })
	f.Cleanup(release)
	return release
}

func (f *fixture) log(parts ...any) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.lines = append(f.lines, fmt.Sprint(parts...))
}

// logged waits for the app to be idle, and returns and clears the log.
func (f *fixture) logged() []string {
	require.NoError(f, f.app.WaitIdle(ctx))
	f.mu.Lock()
	defer f.mu.Unlock()
	lines := f.lines
	f.lines = nil
	return lines
}

func (f *fixture) reported(target error) []*routing.Fault {
	f.mu.Lock()
	defer f.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(f.faults), func(fault *routing.Fault) bool { return !errors.Is(fault, target) })
}

func nothing() error { return nil }

func answer() (int, error) { return 42, nil }
