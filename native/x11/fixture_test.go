package x11_test

import (
	"context"
	"fmt"
	"image"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/testenv/xvfb"
	"github.com/eddy/eddy/native/x11"
	"github.com/eddy/eddy/routing"
)

func TestMain(m *testing.M) {
	for _, name := range []string{"HOME", "XCOMPOSEFILE", "LC_ALL", "LC_CTYPE", "LANG", "RESOURCE_NAME"} {
		_ = os.Unsetenv(name) // so that the developer's own Compose rules stay out
	}
	goleak.VerifyTestMain(m)
}

// patience is used up only by a test that fails.
const patience = 30 * time.Second

// A desk is a server, and an app that is connected to it.
type desk struct {
	*xvfb.Server
	t       *testing.T
	app     *dispatcher.App
	display *x11.Display
	managed bool
}

func newDesk(t *testing.T, serverArgs ...string) *desk {
	t.Helper()
	d := &desk{t: t, Server: xvfb.Start(t, serverArgs...)}
	d.app = dispatcher.NewApp(dispatcher.Options{Strict: true, StuckAfter: -1, OnError: func(f *routing.Fault) { t.Error(f) }})
	t.Cleanup(func() { assert.NoError(t, d.app.Close()) })
	var err error
	d.display, err = x11.Dial(d.Name)
	require.NoError(t, err)
	t.Cleanup(d.display.Close)
	return d
}

// newManagedDesk is a desk under openbox.
func newManagedDesk(t *testing.T) *desk {
	t.Helper()
	d := newDesk(t)
	d.Openbox()
	d.Do("mousemove 1000 590") // from the centre, where openbox puts windows
	d.managed = true
	return d
}

// A pane is a window of 200 by 100 that holds "box" at (20,20), 40 by 40.
type pane struct {
	*dispatcher.Window
	t      *testing.T
	x      *x11.Window
	box    *elements.Element
	events chan string
}

// open shows a pane at (left,0), and logs the named events.
func (d *desk) open(left int, options dispatcher.WindowOptions, events ...string) *pane {
	d.t.Helper()
	root := elements.New("root")
	p := &pane{t: d.t, box: elements.New("box", elements.At(20, 20, 40, 40)), events: make(chan string, 1<<17)}
	require.NoError(d.t, root.Append(p.box))
	var err error
	p.Window, err = d.app.Open(root, options)
	require.NoError(d.t, err)
	p.do(func() {
		p.Observe(func(r elements.Record) {
			if r.Kind == routing.RaiseEnded && slices.Contains(events, r.Event.Name()) {
				p.events <- describe(r)
			}
		})
	})
	p.x, err = d.display.Attach(p.Window, x11.Options{Frame: image.Rect(left, 0, left+200, 100)})
	require.NoError(d.t, err)
	if d.managed {
		d.Activate(p.x.ID())
	}
	return p
}

func describe(r elements.Record) string {
	words := []any{r.Event.Name(), r.OriginalSource}
	switch a := r.Args.(type) {
	case *input.PointerArgs:
		switch r.Event {
		case input.PointerPressed, input.PointerReleased:
			words = append(words, a.Modifiers, a.Button, a.Position)
		case input.PointerMoved:
			words = append(words, a.Position)
		case input.PointerWheelChanged:
			words = append(words, a.Modifiers, a.Wheel)
		}
	case *input.KeyArgs:
		if words = []any{r.Event.Name(), a.Modifiers, a.Key}; a.Repeat {
			words = append(words, "repeat")
		}
	case *input.TextArgs:
		return a.Text
	case *input.DragArgs:
		words = append(words, a.Position)
	case *input.DropCompletedArgs:
		words = append(words, a.Effect)
	}
	if r.Event == x11.Resized {
		words = append(words, r.OriginalSource.Bounds())
	}
	if r.Outcome == routing.Accepted {
		words = append(words, r.Outcome)
	}
	return strings.Join(strings.Fields(fmt.Sprintln(words...)), " ")
}

func (p *pane) do(fn func()) {
	p.t.Helper()
	require.NoError(p.t, p.Do(p.t.Context(), func() error { fn(); return nil }))
}

// at returns xdotool's command that puts the mouse at a point of the pane.
func (p *pane) at(x, y int) string { return fmt.Sprintf("mousemove --window %d %d %d", p.x.ID(), x, y) }

// block keeps the window busy until the returned function is called.
func (p *pane) block() (unblock func()) {
	p.t.Helper()
	ctx, unblock := context.WithCancel(p.t.Context())
	blocked := make(chan struct{})
	require.NoError(p.t, p.Post(ctx, func() { close(blocked); <-ctx.Done() }))
	await(p.t, blocked)
	return unblock
}

// expect waits for the next events, which must be these.
func (p *pane) expect(want ...string) {
	p.t.Helper()
	for i := range want {
		select {
		case got := <-p.events:
			require.Equal(p.t, want[i], got, "event %d of %q", i, want)
		case <-time.After(patience):
			require.FailNow(p.t, "nothing came", "event %d of %q", i, want)
		}
	}
}

func await[T any](t *testing.T, c <-chan T) (value T) {
	t.Helper()
	select {
	case value = <-c:
	case <-time.After(patience):
		require.FailNow(t, "nothing came")
	}
	return value
}
