package vocab

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/routing"
)

// A Window is a dispatcher's window and its elements by id. Once it is open,
// only code on the window touches its fields.
type Window struct {
	*dispatcher.Window
	stage       *Stage
	elements    map[string]*elements.Element
	depth       int   // of the innermost raise, if the stage is observed
	frame       Frame // lent to the outermost handler, so that most runs allocate nothing
	handlersRun atomic.Uint64
	account     account
}

// queueLimit is below the default, since a client of the daemon may fill a thousand windows.
const queueLimit = 4096

// windowKey is set on each root, for the class handlers that all windows share.
var windowKey = elements.NewKey[*Window](nil)

// OpenWindow builds a tree and opens a window on it. Its popups that are to be
// open are then opened, with the events that go with that.
func (s *Stage) OpenWindow(ctx context.Context, spec WindowSpec) error {
	options, err := s.windowOptions(spec)
	if err != nil {
		return err
	}
	w := &Window{stage: s, elements: map[string]*elements.Element{}}
	p := plan{Window: w, cost: usage{windows: 1}}
	tree, err := p.build(&spec.Root)
	if err != nil {
		return err
	}
	windowKey.Set(tree.root, w)
	tree.enrol(w)
	if err := s.open(w, tree.root, options, p.cost); err != nil {
		return err
	}
	if spec.Frame != nil {
		w.SetFrame(rectangle(spec.Frame))
	}
	start := func() error {
		if s.observe != nil {
			w.Observe(w.trace)
		}
		return tree.start(w)
	}
	if spec.NoWait {
		return w.Post(ctx, func() { _ = start() }) // it fails only if the window has closed
	}
	return w.Do(ctx, start)
}

func (s *Stage) open(w *Window, root *elements.Element, options dispatcher.WindowOptions, cost usage) (err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if old := s.windows[options.Name]; old != nil {
		if old.Err() == nil {
			return fmt.Errorf("%w window %.80q", ErrDuplicate, options.Name)
		}
		s.quota.settle(&old.account)
	}
	if err := s.quota.charge(&w.account, cost); err != nil {
		return err
	}
	if w.Window, err = s.app.Open(root, options); err != nil {
		s.quota.settle(&w.account)
		return err
	}
	s.windows[options.Name] = w
	return nil
}

// HandlersRun counts the runs of the handlers that the stage has added. Any goroutine may call it.
func (w *Window) HandlersRun() uint64 { return w.handlersRun.Load() }

// Closed returns the windows that have stopped working, and are not yet forgotten.
func (s *Stage) Closed() (closed []*Window) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	for _, w := range s.windows {
		if w.Err() != nil {
			closed = append(closed, w)
		}
	}
	return closed
}

// Forget frees the id of a window that has closed, and its part of the limits.
func (s *Stage) Forget(w *Window) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.quota.settle(&w.account); s.windows[w.Name()] == w {
		delete(s.windows, w.Name())
	}
}

func (s *Stage) windowOptions(spec WindowSpec) (options dispatcher.WindowOptions, err error) {
	var l lexer
	options = dispatcher.WindowOptions{Name: spec.ID, Modal: spec.Modal, VirtualTime: spec.VirtualTime, Merge: spec.Merge, QueueLimit: queueLimit}
	options.Platform = []native.Platform{native.Generic(), native.IOS(), native.Android()}[l.index("platform", spec.Platform, Platforms())]
	if options.Settings, err = settingsOf(spec.Settings); err != nil || l.err != nil {
		return options, errors.Join(err, l.err)
	}
	if spec.Owner != "" {
		owner, err := s.Window(spec.Owner)
		if err != nil {
			return options, err
		}
		options.Owner = owner.Window
	}
	if spec.Thread != "" {
		other, err := s.Window(spec.Thread)
		if err != nil {
			return options, err
		}
		if other.Err() == nil {
			options.Thread = other.Thread()
		}
	}
	return options, s.quota.checkName("window id", spec.ID)
}

func (w *Window) trace(step elements.Record) {
	switch step.Kind {
	case routing.RaiseBegan:
		w.depth = step.Depth
	case routing.RaiseEnded:
		w.depth = max(step.Depth-1, 0)
	case routing.HostAnswered:
	default:
		if !w.stage.explain {
			return
		}
	}
	if record, ok := RecordOf(w.Name(), step); ok {
		w.stage.observe(record)
	}
}

// Post queues a step behind the window's earlier ones, and waits only for room.
// An operation that fails gives an error record. A window that has closed
// ignores the step, and one that a modal window blocks ignores its input.
func (s *Stage) Post(ctx context.Context, id string, step Step) error {
	w, err := s.Window(id)
	if err != nil {
		return err
	}
	raw, op := input.Raw{Kind: input.RawTick}, step.Op
	switch {
	case step.Input != nil:
		if raw, err = RawOf(step.Input); err != nil {
			return err
		}
	case op != nil && op.Verb == Activate:
		raw.Kind, op = input.RawActivate, nil
	case op != nil && op.Verb == Deactivate:
		raw.Kind, op = input.RawDeactivate, nil
	}
	raw.Time = step.Time
	_, err = w.PostOrTick(ctx, raw)
	if err == nil && op != nil {
		err = w.Post(ctx, func() { w.applyStep(*op) })
	}
	if errors.Is(err, dispatcher.ErrClosed) {
		return nil
	}
	return err
}

// PostOrTick posts input. If a modal window keeps it out, only its time passes.
func (w *Window) PostOrTick(ctx context.Context, raw input.Raw) (blocked bool, err error) {
	if err = w.PostInput(ctx, raw); errors.Is(err, dispatcher.ErrBlocked) {
		return true, w.PostInput(ctx, input.Raw{Kind: input.RawTick, Time: raw.Time})
	}
	return false, err
}

func (w *Window) applyStep(op Op) {
	if _, err := w.Apply(nil, []Op{op}); err != nil && w.stage.observe != nil {
		w.stage.observe(Record{Kind: KindError, Window: w.Name(), Message: err.Error()})
	}
}

// requestClose drops the steps that are already queued, as if they had come later.
func (w *Window) requestClose() (Result, error) {
	closing, err := w.RequestClose(context.Background())
	if closing {
		w.Close()
	}
	return Result{OK: closing}, err
}
