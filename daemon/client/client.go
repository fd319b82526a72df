// Package client drives an Eddy daemon from Go.
//
// One goroutine, the reader, runs all of a client's listeners, callbacks and
// notices, in the daemon's order, so they need no locks among themselves. While
// one of them waits for a call to the daemon, the next may run inside it. Hosts
// run on goroutines of their own.
package client

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"math"
	"net"
	"net/http"
	"sync"
	"sync/atomic"

	"github.com/coder/websocket"

	"github.com/eddy/eddy/daemon/internal/wire"
	"github.com/eddy/eddy/daemon/protocol"
)

// ErrClosed means that the connection has ended, for the reason that wraps it.
// An error from the daemon itself is a *protocol.Error.
var ErrClosed = errors.New("the connection to the daemon is closed")

// Options configure a [Client]. Every field may be empty. The functions are called on the reader.
type Options struct {
	// Name appears in the daemon's log and inspector.
	Name string
	// Token is for WebSocket, and TLS for wss://.
	Token string
	TLS   *tls.Config
	// OnFault is told of what went wrong where no call could be told.
	OnFault func(protocol.Fault)
	// OnWindowClosed is given the id of each window that has closed.
	OnWindowClosed func(window string)
}

// Client is one connection, with windows, events and classes of its own. Any
// goroutine may call its methods. On the reader, a call that has begun ignores its context.
type Client struct {
	options   Options
	transport wire.Transport
	welcome   protocol.Welcome
	ctx       context.Context
	end       context.CancelCauseFunc
	running   sync.WaitGroup
	readerID  atomic.Int64
	writing   sync.Mutex
	callbacks []*Event // in progress, outermost first; only the reader touches them

	mu       sync.Mutex
	lastID   int64
	pending  map[int64]chan *wire.Message
	handlers map[int64]func(*Event)
	hosts    map[int64]func(context.Context, protocol.Record) bool
	trace    func(protocol.Record)
}

// Dial connects to unix:PATH, ws://HOST:PORT or wss://HOST:PORT. Empty is the daemon's default socket.
func Dial(ctx context.Context, address string, options Options) (*Client, error) {
	at, err := wire.ParseAddress(address)
	if err != nil {
		return nil, err
	}
	if at.URL == nil {
		conn, err := new(net.Dialer).DialContext(ctx, "unix", at.Socket)
		if err != nil {
			return nil, fmt.Errorf("no daemon answers: %w", err)
		}
		return New(ctx, conn, options)
	}
	token := cmp.Or(at.URL.Query().Get("token"), options.Token)
	at.URL.RawQuery = ""                                                                // errors quote the URL
	conn, response, err := websocket.Dial(ctx, at.URL.String(), &websocket.DialOptions{ //nolint:bodyclose // Dial sees to it
		HTTPHeader: http.Header{"Authorization": {"Bearer " + token}},
		HTTPClient: &http.Client{Transport: &http.Transport{TLSClientConfig: options.TLS, DisableKeepAlives: true}},
	})
	if response != nil && response.StatusCode == http.StatusUnauthorized {
		return nil, fmt.Errorf("%s refused the token", at.URL)
	} else if err != nil {
		return nil, fmt.Errorf("no daemon answers: %w", err)
	}
	return greet(ctx, wire.WebSocket(conn, math.MaxInt32), options)
}

// New talks to a daemon over a stream, such as the pipes of "eddy serve --stdio". It closes the stream when it ends.
func New(ctx context.Context, stream io.ReadWriteCloser, options Options) (*Client, error) {
	return greet(ctx, wire.Stream(stream, math.MaxInt32), options)
}

func greet(ctx context.Context, transport wire.Transport, options Options) (c *Client, err error) {
	c = &Client{
		options: options, transport: transport, pending: map[int64]chan *wire.Message{},
		handlers: map[int64]func(*Event){}, hosts: map[int64]func(context.Context, protocol.Record) bool{},
	}
	c.ctx, c.end = context.WithCancelCause(context.Background())
	c.running.Go(c.read)
	if c.welcome, err = call[protocol.Welcome](ctx, c, "hello", &protocol.Hello{Protocol: protocol.Version, Client: options.Name}); err != nil {
		return nil, errors.Join(err, c.Close())
	}
	return c, nil
}

// Close ends the connection, and with it all that the client made. Unless it is
// called on the reader, it waits for running handlers and hosts, so a host must not call it.
func (c *Client) Close() error {
	c.end(ErrClosed)
	c.transport.Close() // the daemon may have closed first
	if !c.onReader() {
		c.running.Wait()
	}
	return nil
}

// Done is closed when the connection has ended, and Err then says why.
func (c *Client) Done() <-chan struct{} { return c.ctx.Done() }

// Err returns nil, or once the connection has ended an [ErrClosed].
func (c *Client) Err() error { return context.Cause(c.ctx) }

// Limits returns the daemon's limits for this client.
func (c *Client) Limits() protocol.Limits { return c.welcome.Limits }

type none struct{}

func command[P any](ctx context.Context, c *Client, method string, params *P) error {
	_, err := call[none](ctx, c, method, params)
	return err
}

// DefineEvent declares an event whose payload is any JSON.
func (c *Client) DefineEvent(ctx context.Context, event protocol.Event) error {
	return command(ctx, c, "defineEvent", &event)
}

// DefineClass declares a class.
func (c *Client) DefineClass(ctx context.Context, class protocol.Class) error {
	return command(ctx, c, "defineClass", &class)
}

// OpenWindow builds a tree, and opens a window on it.
func (c *Client) OpenWindow(ctx context.Context, window protocol.Window) error {
	return command(ctx, c, "openWindow", &window)
}

// Input returns when the inputs are queued. If one is invalid, none is.
func (c *Client) Input(ctx context.Context, window string, inputs ...protocol.Input) (protocol.Queued, error) {
	return call[protocol.Queued](ctx, c, "input", &protocol.Inputs{Window: window, Inputs: inputs})
}

// Send is Input that returns when the inputs have run, with the outcome of each. A callback
// must not call it for its own window, which is waiting for it.
func (c *Client) Send(ctx context.Context, window string, inputs ...protocol.Input) (outcomes []string, err error) {
	sent, err := call[protocol.Sent](ctx, c, "send", &protocol.Inputs{Window: window, Inputs: inputs})
	return sent.Outcomes, err
}

// Do checks all the actions, and then does them as one piece of the window's
// work. From a callback on that window, they happen inside the callback.
func (c *Client) Do(ctx context.Context, window string, actions ...protocol.Action) ([]protocol.Result, error) {
	if e := c.callbackOn(window); e != nil {
		return e.Do(actions...)
	}
	done, err := call[protocol.Done](ctx, c, "do", &protocol.Actions{Window: window, Actions: actions})
	return done.Results, err
}

// State returns a window's focus, pointers and time, after the work that is queued.
func (c *Client) State(ctx context.Context, window string) (protocol.State, error) {
	return call[protocol.State](ctx, c, "state", &protocol.WindowID{Window: window})
}

// Wait returns when no window has anything left to do, and the listeners have
// been told of it all. From a callback it returns only after that has timed out.
func (c *Client) Wait(ctx context.Context) error { return command(ctx, c, "wait", new(none)) }

// Stats returns the client's counts, and never waits for a window.
func (c *Client) Stats(ctx context.Context) (protocol.Stats, error) {
	return call[protocol.Stats](ctx, c, "stats", new(none))
}

// Observe has fn told, on the reader, when each raise begins and ends and each
// host answers, and with explain of every reason. Call it before the first window opens.
func (c *Client) Observe(ctx context.Context, explain bool, fn func(protocol.Record)) error {
	return c.traceWith(ctx, "observe", explain, fn)
}

// StartTrace is Observe for any time. It takes the place of an earlier function.
// A window that is open is traced once it has done the work that it has queued.
func (c *Client) StartTrace(ctx context.Context, explain bool, fn func(protocol.Record)) error {
	return c.traceWith(ctx, "startTrace", explain, fn)
}

// StopTrace ends the tracing of each window, once that has done the work that it has queued.
func (c *Client) StopTrace(ctx context.Context) error { return command(ctx, c, "stopTrace", new(none)) }

func (c *Client) traceWith(ctx context.Context, method string, explain bool, fn func(protocol.Record)) error {
	c.mu.Lock()
	c.trace = fn
	c.mu.Unlock()
	return command(ctx, c, method, &protocol.Observe{Explain: explain})
}
