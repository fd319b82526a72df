package daemon

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/eddy/eddy/daemon/internal/wire"
	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/version"
	"github.com/eddy/eddy/internal/vocab"
)

// A method runs on the worker, and sees to it that its request is ended.
type method func(*session, *request)

type none struct{}

func methodNamed(name string) method {
	switch name {
	case "hello":
		return returning((*session).hello)
	case "observe":
		return returning((*session).observe)
	case "startTrace":
		return returning((*session).startTrace)
	case "stopTrace":
		return returning((*session).stopTrace)
	case "defineEvent":
		return returning((*session).defineEvent)
	case "defineClass":
		return returning((*session).defineClass)
	case "openWindow":
		return returning((*session).openWindow)
	case "input":
		return returning((*session).input)
	case "stats":
		return returning((*session).stats)
	case "do":
		return (*session).do
	case "send":
		return (*session).send
	case "state":
		return (*session).state
	case "wait":
		return (*session).wait
	}
	return nil
}

func (s *session) call(r *request) {
	switch m := methodNamed(r.method); {
	case m == nil:
		r.fail(refuse(protocol.CodeNoMethod, "there is no method %.80q", r.method))
	case s.name == "" && r.method != "hello":
		r.fail(refuse(protocol.CodeHandshake, `call hello first, with {"protocol": %d}`, protocol.Version))
	default:
		m(s, r)
	}
}

// returning makes a method of a function that has its result at once.
func returning[P, R any](fn func(*session, *P) (R, error)) method {
	return func(s *session, r *request) {
		var params P
		if err := wire.DecodeStrictly(r.params, &params); err != nil {
			r.fail(err)
			return
		}
		result, err := fn(s, &params)
		conclude(r, result, err)
	}
}

func conclude[R any](r *request, result R, err error) {
	if err != nil {
		r.fail(err)
	} else {
		succeed(r, &result)
	}
}

// onWindow queues a request behind the window's input, and lets the worker go on.
func onWindow[R any](r *request, w *vocab.Window, fn func() (R, error)) {
	s := r.session
	w.StopMerging()
	op, err := dispatcher.Begin(s.ctx, w.Window, func() (none, error) {
		s.out.pace()
		result, err := fn()
		w.ReportUnused()
		conclude(r, result, err) // here, so that it is in order with the window's events
		return none{}, nil
	})
	if err != nil {
		r.fail(err)
		return
	}
	s.helpers.Go(func() {
		if _, err := op.Wait(s.ctx); err != nil && s.ctx.Err() == nil {
			r.fail(err)
		}
	})
}

func (s *session) window(id string) (*vocab.Window, error) {
	w, err := s.stage.Window(id)
	if err != nil {
		return nil, refuse(protocol.CodeNoWindow, "no open window has the id %.80q", id)
	}
	return w, nil
}

func (s *session) hello(hello *protocol.Hello) (*protocol.Welcome, error) {
	if hello.Protocol != protocol.Version {
		return nil, refuse(protocol.CodeHandshake, "the daemon speaks protocol %d, not %d", protocol.Version, hello.Protocol)
	}
	if s.name == "" {
		s.name = fmt.Sprintf("%.80s", cmp.Or(hello.Client, "client"))
		s.log.Info("client said hello", "name", s.name)
		if hello.Released {
			s.stage.ReportReleased(func(window string, ids []int64) {
				notify(s, "released", &protocol.Released{Window: window, Handlers: ids})
			})
		}
	}
	return &protocol.Welcome{Protocol: protocol.Version, Server: "eddy " + version.String(), Limits: s.server.options.Limits}, nil
}

func (s *session) observe(params *protocol.Observe) (none, error) {
	if s.opened {
		return none{}, errors.New("observe must come before the first window opens; startTrace may come at any time")
	}
	return s.startTrace(params)
}

func (s *session) stopTrace(*none) (none, error) { return none{}, s.stage.Observe(s.ctx, false, nil) }

func (s *session) startTrace(params *protocol.Observe) (none, error) {
	return none{}, s.stage.Observe(s.ctx, params.Explain, func(record vocab.Record) { notify(s, "trace", &record) })
}

func (s *session) defineEvent(event *protocol.Event) (none, error) {
	if event.Name == "" {
		return none{}, errors.New("an event needs a name")
	}
	return none{}, s.stage.DefineEvent(s.ctx, *event)
}

func (s *session) defineClass(class *protocol.Class) (none, error) {
	if err := cmp.Or(need(class.Name != "", "a class needs a name"), checkEach(class.Handlers, checkHandler)); err != nil {
		return none{}, err
	}
	return none{}, s.stage.DefineClass(s.ctx, *class)
}

func (s *session) openWindow(window *protocol.Window) (none, error) {
	if err := cmp.Or(need(window.ID != "", "a window needs an id"), checkElement(&window.Root)); err != nil {
		return none{}, err
	}
	if old, _ := s.stage.Window(window.ID); old != nil {
		if old.Err() == nil { // were it left to the stage, one that closed meanwhile would go unannounced
			return none{}, fmt.Errorf("%w window %.80q", vocab.ErrDuplicate, window.ID)
		}
		s.retire(old)
	}
	open := s.stage.OpenWindow
	if window.Thread != "" && s.asks.outstanding() { // the thread may be held for an answer that comes only after this response
		open = s.stage.BeginWindow
	}
	err := open(s.ctx, *window)
	if w, _ := s.stage.Window(window.ID); w != nil {
		s.opened = true
		_ = w.Post(s.ctx, func() { w.ObserveInput(func(input.Raw) { w.ReportUnused(); s.out.pace() }) }) // it fails only if the window has closed
		if inspector := s.server.options.Inspector; inspector != nil {
			inspector.Add(w.Window, fmt.Sprint(s.name, " ", s.serial))
		}
		s.helpers.Go(func() { s.retire(w) })
	}
	return none{}, err
}

// retire waits for a window to close, and tells the client once, before its id is free again.
func (s *session) retire(w *vocab.Window) {
	<-w.Done()
	s.retiring.Lock()
	defer s.retiring.Unlock()
	if current, _ := s.stage.Window(w.Name()); current == w {
		notify(s, "windowClosed", &protocol.WindowID{Window: w.Name()})
	}
	s.stage.Forget(w)
}

func (s *session) do(r *request) {
	w, err := s.window(r.actions.Window)
	if err != nil {
		r.fail(err)
		return
	}
	onWindow(r, w, func() (protocol.Done, error) {
		results, err := w.Apply(nil, r.actions.Actions)
		return protocol.Done{Results: results}, err
	})
}

func (s *session) state(r *request) {
	var params protocol.WindowID
	malformed := wire.DecodeStrictly(r.params, &params)
	w, err := s.window(params.Window)
	if err = cmp.Or(malformed, err); err != nil {
		r.fail(err)
		return
	}
	onWindow(r, w, func() (protocol.State, error) { return w.State(), nil })
}

func (s *session) wait(r *request) {
	if err := wire.DecodeStrictly(r.params, new(none)); err != nil {
		r.fail(err)
		return
	}
	s.helpers.Go(func() { conclude(r, none{}, s.settle()) })
}

// settle waits until the windows are idle, and the client has been told of those that closed.
func (s *session) settle() error {
	for {
		err := s.stage.Wait(s.ctx)
		closed := s.stage.Closed()
		if err != nil || len(closed) == 0 {
			return err
		}
		for _, w := range closed {
			s.retire(w)
		}
	}
}

func (s *session) stats(*none) (protocol.Stats, error) {
	stats := protocol.Stats{
		Callbacks:        s.callbacks.Load(),
		CallbackTimeouts: s.timeouts.Load(), CallbacksSkipped: s.skipped.Load(), Windows: map[string]protocol.WindowStats{},
	}
	for _, w := range s.stage.App().Windows() {
		if named, err := s.stage.Window(w.Name()); err == nil {
			c := named.Stats()
			stats.Windows[w.Name()] = protocol.WindowStats{
				HandlersRun: named.HandlersRun(), Queued: c.Queued, Events: c.Events, Merged: c.Merged, Refused: c.Refused, Waits: c.Waits,
				Blocked: c.Blocked, Dropped: c.Dropped, HostHops: c.HostHops, HostTimeouts: c.HostTimeouts, Panics: c.Panics,
			}
		}
	}
	return stats, nil
}
