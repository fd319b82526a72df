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
	observer    atomic.Pointer[observer] // a fault may come from any goroutine
	unobserve   func()
	uses        map[int64]int // of the client's ids
	unused      []int64       // and not yet reported
	retiring    int           // destroyed subtrees that may yet get events
	merge       bool
	lastAimed   atomic.Pointer[aimed] // the latest work to be queued, if it may be merged with the next
}

// queueLimit is below the default, since a client of the daemon may fill a thousand windows.
const queueLimit = 4096

// windowKey is set on each root, for the class handlers that all windows share.
var windowKey = elements.NewKey[*Window](nil)

// OpenWindow builds a tree and opens a window on it. Its popups that are to be
// open are then opened, with the events that go with that.
func (s *Stage) OpenWindow(ctx context.Context, spec WindowSpec) error {
	return s.openWindow(ctx, &spec, true)
}

// BeginWindow is OpenWindow, but only queues the window's first work: its hosts and open popups.
func (s *Stage) BeginWindow(ctx context.Context, spec WindowSpec) error {
	return s.openWindow(ctx, &spec, false)
}

func (s *Stage) openWindow(ctx context.Context, spec *WindowSpec, wait bool) error {
	options, err := s.windowOptions(spec)
	if err != nil {
		return err
	}
	w := &Window{stage: s, merge: spec.Merge, elements: map[string]*elements.Element{}}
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
		w.MoveTo(*spec.Frame)
	}
	observer := w.observer.Load()
	start := func() error {
		w.observeWith(observer)
		return tree.start(w)
	}
	if !wait {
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
	w.observer.Store(s.observer)
	return nil
}

// MoveTo is SetFrame for a frame as [x, y, width, height].
func (w *Window) MoveTo(frame [4]float64) { w.SetFrame(rectangle(frame)) }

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

func (s *Stage) windowOptions(spec *WindowSpec) (options dispatcher.WindowOptions, err error) {
	var l lexer
	options = dispatcher.WindowOptions{Name: spec.ID, Modal: spec.Modal, VirtualTime: spec.VirtualTime, Merge: spec.Merge, QueueLimit: queueLimit}
	options.Platform = []native.Platform{native.Generic(), native.IOS(), native.Android()}[l.index(spec.Platform, Platforms)]
	if options.Settings, err = changed(input.Settings{}, spec.Settings); err != nil || l.err != nil {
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
