package daemon

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/eddy/eddy/daemon/internal/wire"
	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

const (
	// backlogBytes bounds the requests that have been read and not answered. Past it, reading waits.
	backlogBytes = 32 << 20
	// requestBytes is what a request counts for beyond its params.
	requestBytes = 256
	// linger is how long a client that is leaving has for its last work, and again for its last output.
	linger = 10 * time.Second
)

// A session is one client. Its reader never waits for a window, since a window
// may be waiting for it. Its worker takes the requests in order.
type session struct {
	server    *Server
	serial    int
	log       *slog.Logger
	transport wire.Transport
	out       *outbox
	stage     *vocab.Stage

	// ctx ends when nothing more is worth doing, and open when no more requests are taken.
	ctx, open    context.Context
	abort, drain context.CancelCauseFunc
	deaf         chan struct{} // closed when no more answers can come

	intake   sync.Mutex // lets the worker know that the last request is in
	requests chan *request
	backlog  *semaphore.Weighted
	helpers  sync.WaitGroup // goroutines that wait for a window
	retiring sync.Mutex
	asks     asks

	warned bool // of a full backlog; only the reader touches it

	// Only the worker touches these.
	name   string // empty until hello
	opened bool

	callbacks, timeouts, skipped atomic.Uint64
}

func newSession(server *Server, serial int, transport wire.Transport) *session {
	limits := server.options.Limits
	s := &session{
		server: server, serial: serial, log: server.options.Logger.With("client", serial), transport: transport,
		deaf: make(chan struct{}), requests: make(chan *request, backlogBytes/requestBytes),
		backlog: semaphore.NewWeighted(backlogBytes),
	}
	s.ctx, s.abort = context.WithCancelCause(context.Background())
	s.open, s.drain = context.WithCancelCause(s.ctx)
	s.out = newOutbox(transport, limits.UnsentBytes, s.abort)
	s.stage = vocab.NewStage(dispatcher.Options{OnError: s.report})
	s.stage.Serve(s)
	s.stage.SetLimits(vocab.Limits{
		Windows: limits.Windows, Elements: limits.Elements, Handlers: limits.Handlers, Hosts: limits.Hosts, Definitions: limits.Definitions,
		Depth: scenariofile.MaxDepth, NameBytes: 1 << 10, ListItems: 256, TextBytes: 64 << 10,
	})
	return s
}

func (s *session) run() {
	go s.out.write()
	go s.read()
	s.log.Info("client connected")
	var ending sync.WaitGroup
	ending.Go(s.closeWhenTold)
	s.work()
	_ = s.stage.App().Shutdown(s.ctx) // the client has been told of whatever would not stop
	s.helpers.Wait()
	s.asks.close()

	cause := context.Cause(s.open)
	s.abort(cause)
	ending.Wait()
	s.server.metrics.disconnects.WithLabelValues(leavingKind(cause)).Inc()
	s.log.Info("client disconnected", "reason", cause)
	var goodbye []byte
	if !errors.Is(cause, errGone) {
		goodbye, _ = wire.Request(0, "goodbye", &protocol.Goodbye{Reason: cause.Error()}) // a string always encodes
	}
	s.out.finish(goodbye)
	s.transport.Close()
}

// closeWhenTold ends the intake when the session drains, and the windows when it aborts.
func (s *session) closeWhenTold() {
	<-s.open.Done()
	s.intake.Lock()
	close(s.requests)
	s.intake.Unlock()
	if errors.Is(context.Cause(s.open), errGone) {
		defer time.AfterFunc(linger, func() { s.abort(errGone) }).Stop()
	}
	<-s.ctx.Done()
	_ = s.stage.Close()
}

func (s *session) read() {
	defer close(s.deaf)
	for {
		message, err := s.transport.Read()
		switch {
		case errors.Is(err, wire.ErrTooLong):
			s.refuseMessage(overLimit(s.server.options.Limits.MessageBytes, "bytes in a message"))
		case errors.Is(err, wire.ErrNoLength):
			s.refuseMessage(refuse(protocol.CodeParse, "%v, so the connection ends", err))
			fallthrough
		case err != nil:
			s.drain(errGone)
			return
		case s.ctx.Err() == nil:
			s.receive(message)
		}
	}
}

// submit queues a request for the worker, once the backlog has room.
func (s *session) submit(r *request) {
	r.cost = min(int64(len(r.params))+requestBytes, backlogBytes)
	if !s.backlog.TryAcquire(r.cost) {
		if !s.warned && s.asks.outstanding() {
			s.warned = true
			s.reportAs(protocol.FaultLimit, &routing.Fault{Err: errBacklog})
		}
		if s.backlog.Acquire(s.open, r.cost) != nil {
			r.cost = 0
		}
	}
	s.intake.Lock()
	defer s.intake.Unlock()
	if s.open.Err() != nil {
		r.fail(errStopping)
		return
	}
	s.requests <- r
}

// work returns when every request that was taken has been started.
func (s *session) work() {
	for r := range s.requests {
		if s.ctx.Err() == nil {
			s.call(r)
		}
	}
}

// report passes on a fault of the client's app.
func (s *session) report(fault *routing.Fault) { s.reportAs(faultKind(fault), fault) }

func (s *session) reportAs(kind string, fault *routing.Fault) {
	s.server.metrics.faults.WithLabelValues(kind).Inc()
	s.log.Debug("fault", "kind", kind, "window", fault.Window, "event", fault.Event, "element", fault.Element)
	notify(s, "fault", &protocol.Fault{
		Kind: kind, Message: fault.Err.Error(), Window: fault.Window, Event: fault.Event, Element: fault.Element, Label: fault.Handler,
	})
}

func notify[P any](s *session, method string, params *P) {
	message, err := wire.Request(0, method, params)
	if err != nil { // a sum of positions can overflow to an infinity, which JSON lacks
		s.server.metrics.faults.WithLabelValues(protocol.FaultOther).Inc()
		message, _ = wire.Request(0, "fault", &protocol.Fault{Kind: protocol.FaultOther, Message: method + " could not be sent: " + err.Error()})
	}
	s.out.send(message)
}
