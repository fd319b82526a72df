package dispatcher

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/eddy/eddy/actors"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/routing"
)

// defaultQueueLimit is long enough that a sender who was waiting for room wakes before the window runs dry.
const defaultQueueLimit = 16_384

// WindowOptions configure a [Window]. The zero value is ready to use.
type WindowOptions struct {
	// Name appears in errors and pprof labels. The default is the root's name.
	Name string
	// Platform says which events can bubble natively.
	Platform native.Platform
	// Settings are the thresholds of gestures and controls.
	Settings input.Settings
	// QueueLimit bounds the queue of each priority. The default is 16,384.
	QueueLimit int
	// Merge delivers queued moves of one pointer as one event, and likewise
	// wheel turns, when nothing lies between them. See [input.PointerArgs.Merged].
	Merge bool
	// VirtualTime makes the window's timers run on the timestamps of its own
	// input instead of the app's clock. Post [input.RawTick] to let time pass.
	VirtualTime bool
	// Owner is a window that this one closes with.
	Owner *Window
	// Modal deactivates the owner and blocks its input until this window closes.
	// The owner is then activated, unless its [Desktop] says that the keyboard is elsewhere.
	Modal bool
	// Thread pins the window. By default it gets a goroutine of its own.
	Thread *Thread
}

// Window is one tree and the actor that is its UI thread. A platform activates
// and deactivates it by posting [input.RawActivate] and [input.RawDeactivate].
type Window struct {
	// All that a post reads comes first, in one cache line.
	app     *App
	mailbox *actors.Mailbox[message]
	thread  *actors.Thread
	timers  *timeline
	modals  atomic.Int32
	stamped bool // input gets the time of its posting

	name     string
	serial   uint64
	options  WindowOptions
	tree     *elements.Tree
	driver   input.Driver
	engine   *input.Engine
	ctx      context.Context // ends when the window closes
	cancel   context.CancelCauseFunc
	done     chan struct{}
	ended    sync.Once
	endLease func() // the window's lease on the app

	guarded        atomic.Bool
	raised         atomic.Uint64 // when it last came to the front
	frame          atomic.Pointer[elements.Rect]
	desktop        atomic.Pointer[Desktop]
	catcher        atomic.Pointer[func(*routing.Fault)]
	operations     operationList
	spareOperation atomic.Pointer[operation]
	alarm          alarm
	watch          watch

	// These need app.mu.
	owned   map[*Window]struct{}
	closing bool

	_ [128]byte // senders read the fields above, and the window writes those below
	inputState
	inputClock
	redrawState
	releases     []release
	spareSend    *sentInput
	sending      int  // calls of SendInput that wait for the queue
	postedToSelf bool // in the current piece of work
	settleQueued atomic.Bool
	counts       counters
	_            [128]byte
}

// Open starts a window whose tree has a free element as its root. From then on
// the root and all that is put under it belong to the window.
func (a *App) Open(root *elements.Element, options WindowOptions) (*Window, error) {
	if root == nil {
		return nil, fmt.Errorf("open a window: %w", nilArgument("the root"))
	}
	w := &Window{app: a, name: cmp.Or(options.Name, root.Name()), options: options, stamped: !options.VirtualTime, done: make(chan struct{})}
	a.mu.Lock()
	defer a.mu.Unlock()
	if err := w.open(root); err != nil {
		return nil, fmt.Errorf("open window %q: %w", w.name, err)
	}
	return w, nil
}

func (w *Window) validate() error {
	switch o := w.options; {
	case o.QueueLimit < 0:
		return fmt.Errorf("%w: QueueLimit is negative", ErrOption)
	case o.Modal && o.Owner == nil:
		return fmt.Errorf("%w: Modal needs an Owner", ErrOption)
	case o.Owner != nil && o.Owner.app != w.app, o.Thread != nil && o.Thread.app != w.app:
		return fmt.Errorf("%w: Owner or Thread belongs to another app", ErrOption)
	case w.app.closing:
		return fmt.Errorf("the app is %w", ErrClosed)
	case o.Owner != nil && o.Owner.closing:
		return fmt.Errorf("its owner is %w", ErrClosed)
	}
	return nil
}

func (w *Window) open(root *elements.Element) (err error) {
	a, options := w.app, w.options
	if err := w.validate(); err != nil {
		return err
	}
	config := routing.Config{OnFault: w.reportHere, BubblesNatively: options.Platform.BubblesNatively}
	if a.options.Strict {
		config.CheckAccess = w.mustBeOnWindow
	}
	if w.tree, err = elements.NewTree(root, routing.NewRouter[*elements.Element](config)); err != nil {
		return err
	}
	w.tree.SetOwner(w)
	w.driver, w.engine = input.NewDriver(w.tree, (*inputWindow)(w), options.Settings, a.options.Strict)
	w.ctx, w.cancel = context.WithCancelCause(context.Background())
	w.startTimelines()
	w.serial = a.sequence.Add(1)
	w.raised.Store(w.serial)

	thread, release := a.threadFor(options.Thread)
	defer release()
	w.thread = thread
	w.mailbox = actors.NewMailbox(thread, "window", w.name, cmp.Or(options.QueueLimit, defaultQueueLimit), (*windowActor)(w))
	w.sendFirst(&internalTask{do: w.tree.AnnounceAttached})
	w.guarded.Store(true)
	if err := w.mailbox.Spawn(); err != nil {
		w.cancel(err)
		w.guarded.Store(false)
		return errors.Join(err, w.tree.Release(root))
	}
	w.endLease = a.lease(w.ctx, w.mailbox.Running, w.giveUp)
	a.windows[w] = struct{}{}
	w.joinOwner()
	return nil
}

// Name returns the window's name.
func (w *Window) Name() string { return w.name }

// Owner returns the window's [WindowOptions.Owner], which may be nil, and whether
// this window is modal to it. Any goroutine may call it.
func (w *Window) Owner() (owner *Window, modal bool) { return w.options.Owner, w.options.Modal }

// ActorID names the window's actor. It is for package protoactor, which makes a PID of it.
func (w *Window) ActorID() string { return w.mailbox.ID() }

// Root returns the root of the window's tree, which only code on the window may touch.
func (w *Window) Root() *elements.Element { return w.tree.Root() }

// Input returns the window's focus, capture and settings, which only code on the window may touch.
func (w *Window) Input() *input.Engine { return w.engine }

// CheckAccess returns nil if the caller is on the window, and [ErrWrongThread] if not.
func (w *Window) CheckAccess() error {
	if w.thread.IsCurrent() {
		return nil
	}
	return fmt.Errorf("%w %q: touch its elements from a handler, or in a function given to Window.Post, Window.Do or dispatcher.Invoke", ErrWrongThread, w.name)
}

func (w *Window) mustBeOnWindow() {
	if w.guarded.Load() {
		if err := w.CheckAccess(); err != nil {
			panic(err)
		}
	}
}

// Observe has fn told of every step of every raise in the window: which
// handlers ran or were passed over, and why. Without observers this costs
// nothing. Call it, and stop, on the window.
func (w *Window) Observe(fn func(elements.Record)) (stop func()) {
	w.mustHave(fn != nil, "the function given to Observe")
	return w.tree.Router().Observe(fn)
}

// Now returns the time that the window's timers run on, counted from the app's
// start, or with [WindowOptions.VirtualTime] the time of its latest input.
func (w *Window) Now() time.Duration { return w.timers.now() }

// WaitIdle waits until the window has no work queued or running and no
// background job under way, or has closed. From one of the app's own threads it
// fails with [ErrDeadlock], except that a loop may call it between pumps, and it then pumps.
func (w *Window) WaitIdle(ctx context.Context) error {
	if caller := w.app.system.Current(); caller != nil && (!caller.Dormant() || caller.Locked()) {
		return w.wrap(fmt.Errorf("%w: a handler, host, job or the main thread cannot wait for idle; post at Idle priority", ErrDeadlock))
	}
	if w.thread.IsCurrent() {
		w.thread.Pump()
	}
	if idle := w.mailbox.Idle(); idle != nil {
		return w.app.system.Await(ctx, idle, w.done)
	}
	return nil
}

func (w *Window) begun() uint64 {
	begun, _ := w.mailbox.Progress()
	return begun
}

func (w *Window) wrap(err error) error { return fmt.Errorf("window %q: %w", w.name, err) }
