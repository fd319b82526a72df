// Package remote plays scenarios on a daemon, through the public protocol. Their
// handlers and hosts stay in this process.
package remote

import (
	"context"
	"errors"
	"time"

	"github.com/eddy/eddy/daemon/client"
	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/internal/vocab"
)

// patience is a callback's deadline, in milliseconds. A slow reader of the trace holds up the handlers.
const patience = 3_600_000

// A Stage is a playback.Stage on a connection that has nothing else on it.
type Stage struct {
	client  *client.Client
	player  vocab.Client
	observe func(vocab.Record)
}

// NewStage returns a stage on c.
func NewStage(c *client.Client) *Stage { return &Stage{client: c} }

// Serve implements playback.Stage.
func (s *Stage) Serve(player vocab.Client) { s.player = player }

// Observe implements playback.Stage.
func (s *Stage) Observe(ctx context.Context, explain bool, fn func(vocab.Record)) error {
	s.observe = fn
	return s.client.Observe(ctx, explain, fn)
}

// DefineEvent implements playback.Stage.
func (s *Stage) DefineEvent(ctx context.Context, event vocab.EventSpec) error {
	return s.client.DefineEvent(ctx, event)
}

// DefineClass implements playback.Stage.
func (s *Stage) DefineClass(ctx context.Context, class vocab.Class) error {
	class.Handlers = each(class.Handlers, s.handler)
	return s.client.DefineClass(ctx, class)
}

// OpenWindow implements playback.Stage.
func (s *Stage) OpenWindow(ctx context.Context, w vocab.WindowSpec) error {
	w.Root = s.element(w.Root)
	return s.client.OpenWindow(ctx, w)
}

// Wait implements playback.Stage.
func (s *Stage) Wait(ctx context.Context) error { return s.client.Wait(ctx) }

// Post implements playback.Stage.
func (s *Stage) Post(ctx context.Context, window string, step vocab.Step) error {
	in, op := protocol.Input{T: float64(step.Time) / float64(time.Millisecond)}, step.Op
	if step.Input != nil {
		in.Raw = *step.Input
	} else if op != nil && (op.Op == vocab.Activate || op.Op == vocab.Deactivate) {
		in.Active, op = new(op.Op == vocab.Activate), nil
	}
	_, err := s.client.Input(ctx, window, in)
	if err == nil && op != nil {
		if _, err = s.client.Do(ctx, window, s.action(*op)); hasCode(err, protocol.CodeInvalidParams) {
			s.observe(vocab.Record{Kind: vocab.KindError, Window: window, Message: err.Error()})
			return nil
		}
	}
	if hasCode(err, protocol.CodeNoWindow) {
		return nil
	}
	return err
}

func hasCode(err error, code int) bool {
	refusal, ok := errors.AsType[*protocol.Error](err)
	return ok && refusal.Code == code
}

// The rest copies a part of the scenario, with this process's functions as its reactions and hosts.

func each[T any](all []T, one func(T) T) (copied []T) {
	for _, item := range all {
		copied = append(copied, one(item))
	}
	return copied
}

func (s *Stage) element(e vocab.Element) vocab.Element {
	e.Handlers, e.Commands, e.Children = each(e.Handlers, s.handler), each(e.Commands, s.binding), each(e.Children, s.element)
	if e.Host != nil {
		e.Host = s.client.Host(s.player.Host(e.Host))
	}
	return e
}

func (s *Stage) handler(h vocab.Handler) vocab.Handler {
	h.Reaction = s.callback(h.Reaction)
	return h
}

func (s *Stage) binding(b vocab.Binding) vocab.Binding {
	b.Reaction, b.Handlers = s.callback(b.Reaction), each(b.Handlers, s.handler)
	return b
}

func (s *Stage) callback(reaction vocab.Reaction) vocab.Reaction {
	run := s.player.Handler(&reaction)
	callback := s.client.Callback(func(e *client.Event) { run(call{s, e}) })
	callback.Timeout = patience
	return callback
}

func (s *Stage) action(a vocab.Action) vocab.Action {
	if a.Handler != nil {
		a.Handler = new(s.handler(*a.Handler))
	}
	return a
}

type call struct {
	stage *Stage
	event *client.Event
}

func (c call) Record() vocab.Record { return c.event.Record }

func (c call) Do(a *vocab.Action) error {
	_, err := c.event.Do(c.stage.action(*a))
	if hasCode(err, protocol.CodeNoCallback) {
		panic(err) // its base panicked, which ends an override in process too
	}
	return err
}
