package daemon

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/eddy/eddy/daemon/inspector"
	"github.com/eddy/eddy/daemon/internal/wire"
	"github.com/eddy/eddy/daemon/protocol"
)

// Options configure a [Server]. The zero value serves streams and sockets, and refuses all HTTP.
type Options struct {
	// Token is what WebSocket clients and readers of metrics must present.
	Token string
	// Origins are the sites whose pages may connect, such as "http://localhost:5173".
	Origins []string
	// Inspector, if not nil, is given every client's windows, and is served under /inspector/.
	Inspector *inspector.Inspector
	// Logger is told of connections and faults, and never of input. The default is silent.
	Logger *slog.Logger
	// Connections bounds the clients at one time. The default is 256.
	Connections int
	// Limits bound each client. A field that is 0 has its default: see docs/protocol.md.
	Limits protocol.Limits
}

// Server serves any number of clients. Any goroutine may call its methods.
type Server struct {
	options Options
	metrics *metrics
	running sync.WaitGroup

	mu        sync.Mutex
	sessions  map[*session]struct{}
	listeners []io.Closer
	serial    int
	stopping  bool
}

// NewServer returns a server that is listening nowhere yet. End it with Shutdown.
func NewServer(options Options) *Server {
	options.Logger = cmp.Or(options.Logger, slog.New(slog.DiscardHandler))
	options.Connections = cmp.Or(options.Connections, 256)
	l := &options.Limits
	l.Windows, l.Elements, l.Handlers = cmp.Or(l.Windows, 1024), cmp.Or(l.Elements, 500_000), cmp.Or(l.Handlers, 1_000_000)
	l.Hosts, l.Definitions = cmp.Or(l.Hosts, 4096), cmp.Or(l.Definitions, 10_000)
	l.MessageBytes, l.UnsentBytes = cmp.Or(l.MessageBytes, 16<<20), cmp.Or(l.UnsentBytes, 16<<20)
	s := &Server{options: options, sessions: map[*session]struct{}{}}
	s.metrics = newMetrics(s)
	return s
}

// ServeStream serves one client that sends a message a line, or each after a Content-Length
// header. It returns when the client has gone and stream is closed.
func (s *Server) ServeStream(stream io.ReadWriteCloser) {
	s.serve(wire.Stream(stream, s.options.Limits.MessageBytes))
}

func (s *Server) serve(transport wire.Transport) {
	c, err := s.admit(transport)
	if err != nil {
		s.metrics.disconnects.WithLabelValues("refused").Inc()
		s.options.Logger.Warn("client refused", "reason", err)
		turnAway(transport, err)
		return
	}
	defer s.running.Done()
	c.run()
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.sessions, c)
}

// turnAway answers the client's hello, since closing first would fail its write before it read why.
func turnAway(transport wire.Transport, reason error) {
	defer transport.Close()
	defer time.AfterFunc(time.Second, func() { transport.Close() }).Stop()
	var hello wire.Message
	if text, err := transport.Read(); err == nil && wire.Decode(text, &hello) != nil {
		hello.ID = nil
	}
	_ = transport.Write(wire.Refusal(hello.ID, refusalOf(reason))) // it is going anyway
}

func (s *Server) admit(transport wire.Transport) (*session, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.stopping {
		return nil, errStopping
	} else if len(s.sessions) >= s.options.Connections {
		return nil, overLimit(s.options.Connections, "connections")
	}
	s.serial++
	c := newSession(s, s.serial, transport)
	s.sessions[c] = struct{}{}
	s.running.Add(1)
	return c, nil
}

func (s *Server) isStopping() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.stopping
}

func (s *Server) clients() []*session {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Collect(maps.Keys(s.sessions))
}

// Shutdown stops listening, finishes the requests and input that it has taken,
// says goodbye to each client and waits for them to go. If ctx ends first, it
// drops the rest, allows a second for the goodbyes, and returns ctx's error.
func (s *Server) Shutdown(ctx context.Context) error {
	s.mu.Lock()
	s.stopping = true
	listeners := s.listeners
	s.mu.Unlock()
	for _, listener := range listeners {
		listener.Close()
	}
	clients := s.clients()
	for _, c := range clients {
		c.drain(errStopping)
	}
	finished := context.AfterFunc(ctx, func() {
		for _, c := range clients {
			c.abort(errStopping)
			time.AfterFunc(patience, func() { c.transport.Close() }) // one that is reading has had its goodbye by then
		}
	})
	s.running.Wait()
	if !finished() && len(clients) > 0 {
		return fmt.Errorf("clients were still busy: %w", ctx.Err())
	}
	return nil
}
