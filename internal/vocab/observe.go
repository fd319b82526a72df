package vocab

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

type observer struct {
	tell    func(Record)
	explain bool
}

// Observe has fn told of every record but those of handlers, which a handler gets from
// its [Call]. Windows call fn at once. It takes the place of any earlier function, and
// nil stops. A window that is open changes over after the work that it has queued.
func (s *Stage) Observe(ctx context.Context, explain bool, fn func(Record)) error {
	var o *observer
	if fn != nil {
		o = &observer{fn, explain}
	}
	s.mu.Lock()
	s.observer = o
	open := slices.Collect(maps.Values(s.windows))
	s.mu.Unlock()
	for _, w := range open {
		if err := w.Post(ctx, func() { w.observeWith(o) }); err != nil && !errors.Is(err, dispatcher.ErrClosed) {
			return err
		}
	}
	return nil
}

// observeWith runs on the window. With no observer, routes go back to their fast path.
func (w *Window) observeWith(o *observer) {
	if w.unobserve != nil {
		w.unobserve()
		w.unobserve = nil
	}
	if w.observer.Store(o); o != nil {
		w.unobserve = w.Observe(func(step elements.Record) { w.trace(o, step) })
	}
}

func (w *Window) trace(o *observer, step elements.Record) {
	switch step.Kind {
	case routing.RaiseBegan:
		w.depth = step.Depth
	case routing.RaiseEnded:
		w.depth = max(step.Depth-1, 0)
	case routing.HostAnswered:
	default:
		if !o.explain {
			return
		}
	}
	if record, ok := RecordOf(w.Name(), step); ok {
		o.tell(record)
	}
}

// fault makes an error record of a fault, and passes it on. That a host or window is
// slow depends on the machine, and a host's timeout has a record of its own.
func (s *Stage) fault(fault *routing.Fault) {
	traced := errors.Is(fault, routing.ErrPanic) || errors.Is(fault, routing.ErrTooDeep) || errors.Is(fault, ErrNoTarget)
	if w, err := s.Window(fault.Window); err == nil && traced {
		record := Record{Event: fault.Event, Element: fault.Element, Label: fault.Handler}
		if w.CheckAccess() == nil {
			record.Depth = w.depth
		}
		w.traceError(record, fault.Err)
	}
	if s.onError != nil {
		s.onError(fault)
	}
}

func (w *Window) traceError(record Record, err error) {
	if o := w.observer.Load(); o != nil {
		record.Kind, record.Window, record.Message = KindError, w.Name(), err.Error()
		o.tell(record)
	}
}
