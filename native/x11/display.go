package x11

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"sync"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/x11/internal/compose"
)

// Errors that calls return. Test for them with errors.Is.
var (
	// ErrNoDisplay means that no X server is named, or that it cannot be used.
	ErrNoDisplay = errors.New("no X display")
	// ErrLost means that the X server went away, or hung up.
	ErrLost = errors.New("the connection to the X server was lost")
	// ErrClosed means that [Display.Close] was called.
	ErrClosed = errors.New("the X display is closed")
)

// Display is a connection to an X server.
type Display struct {
	conn    *xgb.Conn
	setup   *xproto.SetupInfo
	screen  *xproto.ScreenInfo
	atoms   atoms
	xkb     xkb
	cursors cursors

	maxBacklog int // how much input may wait for room in one window's queue

	ctx     context.Context // ends with the connection, and says why
	cancel  context.CancelCauseFunc
	workers sync.WaitGroup
	done    chan struct{}

	// Only the reader touches these.
	clock    clock
	keyboard keyboard

	mu       sync.Mutex
	windows  map[xproto.Window]*Window
	attached uint64 // how many have ever joined
}

type atoms struct{ protocols, deleteWindow, name, utf8, state, modal xproto.Atom }

// Dial connects to a display such as ":0", or with "" to the one in $DISPLAY.
// It fails with [ErrNoDisplay]. End the display with Close.
//
// Dial also reads the user's Compose file. Lines of it that cannot be used are
// left out, and logged to [slog.Default].
func Dial(name string) (*Display, error) {
	if name = cmp.Or(name, os.Getenv("DISPLAY")); name == "" {
		return nil, fmt.Errorf("%w: DISPLAY is not set", ErrNoDisplay)
	}
	conn, err := xgb.NewConnDisplay(name)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrNoDisplay, err)
	}
	d := &Display{
		conn: conn, setup: xproto.Setup(conn), maxBacklog: 1 << 16, done: make(chan struct{}),
		clock:   clock{start: time.Now()},
		windows: map[xproto.Window]*Window{}, cursors: cursors{made: map[input.Cursor]xproto.Cursor{}},
	}
	if err := d.prepare(); err != nil {
		conn.Close()
		return nil, fmt.Errorf("%w: %s: %w", ErrNoDisplay, name, err)
	}
	table, err := compose.Load()
	if err != nil {
		slog.Warn("x11: some Compose rules are left out", "error", err)
	}
	d.keyboard.compose = compose.NewState(table)
	d.ctx, d.cancel = context.WithCancelCause(context.Background())
	go d.serve()
	return d, nil
}

func (d *Display) prepare() (err error) {
	if n := d.conn.DefaultScreen; n < 0 || n >= len(d.setup.Roots) {
		return fmt.Errorf("it has no screen %d", n)
	}
	d.screen = d.setup.DefaultScreen(d.conn)
	for name, atom := range map[string]*xproto.Atom{
		"WM_PROTOCOLS": &d.atoms.protocols, "WM_DELETE_WINDOW": &d.atoms.deleteWindow,
		"_NET_WM_NAME": &d.atoms.name, "UTF8_STRING": &d.atoms.utf8,
		"_NET_WM_STATE": &d.atoms.state, "_NET_WM_STATE_MODAL": &d.atoms.modal,
	} {
		reply, err := xproto.InternAtom(d.conn, false, uint16(len(name)), name).Reply()
		if err != nil {
			return err
		}
		*atom = reply.Atom
	}
	d.xkb, err = useXKB(d.conn)
	return err
}

// serve takes events from xgb as fast as they come, and leaves the rest to the
// reader. xgb delivers no reply while its buffer of events is full, so a reader
// that took them itself could wait for a reply for ever.
func (d *Display) serve() {
	events := newQueue[xgb.Event]()
	d.workers.Go(func() {
		for event := range events.all(d.ctx.Done()) {
			d.read(event)
		}
	})
	for {
		// An error here is that of a request whose outcome nobody needs.
		if event, err := d.conn.WaitForEvent(); event != nil {
			events.push(event)
		} else if err == nil {
			break
		}
	}
	d.end(ErrLost)
	d.workers.Wait()
	close(d.done)
}

func (d *Display) end(cause error) {
	d.mu.Lock()
	d.cancel(cause) // under the lock, so that no window joins afterwards
	d.mu.Unlock()
	d.conn.Close()
}

// Close hangs up, and waits for the server to agree. It closes every attached
// window as [dispatcher.Window.Close] does, and does not wait for them. It may
// be called again.
func (d *Display) Close() {
	d.end(ErrClosed)
	<-d.done
}

// Done is closed when the connection has ended, and its windows have been told to close.
func (d *Display) Done() <-chan struct{} { return d.done }

// Err returns nil while the connection lasts, and then [ErrClosed] or [ErrLost].
func (d *Display) Err() error { return context.Cause(d.ctx) }

// join starts to deliver the window's events.
func (d *Display) join(w *Window) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if err := d.Err(); err != nil {
		return err
	}
	d.attached++
	d.windows[w.id], w.serial = w, d.attached
	d.workers.Go(func() {
		w.feed()
		d.mu.Lock()
		defer d.mu.Unlock()
		delete(d.windows, w.id)
	})
	return nil
}

// latest returns the open window that was attached last of those that match, or nil.
func (d *Display) latest(matches func(*dispatcher.Window) bool) (found *Window) {
	d.mu.Lock()
	defer d.mu.Unlock()
	for _, w := range d.windows {
		if matches(w.window) && w.window.Err() == nil && (found == nil || w.serial > found.serial) {
			found = w
		}
	}
	return found
}

// explain replaces the bare io.EOF that xgb gives once the connection has ended.
func (d *Display) explain(err error) error {
	if errors.Is(err, io.EOF) {
		return cmp.Or(d.Err(), ErrLost)
	}
	return err
}
