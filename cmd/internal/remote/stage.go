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
	observe func(vocab.Record)
}

// NewStage returns a stage on c.
func NewStage(c *client.Client) *Stage { return &Stage{client: c} }

// Observe implements playback.Stage.
func (s *Stage) Observe(ctx context.Context, explain bool, fn func(vocab.Record)) error {
	s.observe = fn
	return s.client.Observe(ctx, explain, fn)
}

// DefineEvent implements playback.Stage.
func (s *Stage) DefineEvent(ctx context.Context, name, routing string) error {
	return s.client.DefineEvent(ctx, protocol.Event{Name: name, Routing: routing})
}

// DefineClass implements playback.Stage.
func (s *Stage) DefineClass(ctx context.Context, class vocab.Class) error {
	return s.client.DefineClass(ctx, protocol.Class{Name: class.Name, Base: class.Base, Handlers: each(class.Handlers, s.handler)})
}

// OpenWindow implements playback.Stage.
func (s *Stage) OpenWindow(ctx context.Context, w vocab.WindowSpec) error {
	return s.client.OpenWindow(ctx, protocol.Window{
		ID: w.ID, Platform: w.Platform, Frame: w.Frame, Owner: w.Owner, Modal: w.Modal, Settings: w.Settings,
		VirtualTime: w.VirtualTime, Merge: w.Merge, Thread: w.Thread, Root: s.element(w.Root),
	})
}

// Wait implements playback.Stage.
func (s *Stage) Wait(ctx context.Context) error { return s.client.Wait(ctx) }

// Post implements playback.Stage.
func (s *Stage) Post(ctx context.Context, window string, step vocab.Step) error {
	in, op := protocol.Input{T: float64(step.Time) / float64(time.Millisecond)}, step.Op
	if step.Input != nil {
		in.Raw = *step.Input
	} else if op != nil && (op.Verb == vocab.Activate || op.Verb == vocab.Deactivate) {
		in.Active, op = new(op.Verb == vocab.Activate), nil
	}
	_, err := s.client.Input(ctx, window, in)
	if err == nil && op != nil {
		if _, err = s.client.Do(ctx, window, s.action(op)); hasCode(err, protocol.CodeInvalidParams) {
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

func each[From, To any](all []From, one func(From) To) (converted []To) {
	for _, item := range all {
		converted = append(converted, one(item))
	}
	return converted
}

func (s *Stage) element(e vocab.Element) protocol.Element {
	out := protocol.Element{
		ID: e.ID, Class: e.Class, Props: e.Props,
		Handlers: each(e.Handlers, s.handler), Commands: each(e.Commands, s.binding), Children: each(e.Children, s.element),
	}
	if e.Host != nil {
		out.Host = s.client.Host(e.Host.Offer)
	}
	return out
}

func (s *Stage) handler(h vocab.Handler) protocol.Handler {
	return protocol.Handler{Event: h.Event, Label: h.Label, Button: h.Button, HandledToo: h.HandledToo, Override: h.Override, Reaction: s.callback(h.Func)}
}

func (s *Stage) binding(c vocab.Command) protocol.Binding {
	return protocol.Binding{Command: c.Command, Label: c.Label, CanExecute: &c.CanExecute, Reaction: s.callback(c.Func), Handlers: each(c.Handlers, s.handler)}
}

func (s *Stage) callback(fn func(vocab.Call)) protocol.Reaction {
	reaction := s.client.Callback(func(e *client.Event) { fn(call{s, e}) })
	reaction.Timeout = patience
	return reaction
}

func (s *Stage) action(op *vocab.Op) protocol.Action {
	a := protocol.Action{Op: string(op.Verb), Element: op.At, Parent: op.To, Button: op.Button, Platform: op.Platform, Props: op.Props}
	if op.Handler != nil {
		a.Handler = new(s.handler(*op.Handler))
	}
	switch op.Verb {
	case vocab.Raise:
		a.Event = op.Arg
	case vocab.Remove:
		a.Label = op.Arg
	case vocab.Execute:
		a.Command = op.Arg
	case vocab.Effect:
		a.Effect = op.Arg
	default:
		if op.Verb.TakesElement() {
			a.Element = op.Arg
		}
	}
	return a
}

type call struct {
	stage *Stage
	event *client.Event
}

func (c call) Record() vocab.Record { return c.event.Record }

func (c call) Do(op *vocab.Op) error {
	_, err := c.event.Do(c.stage.action(op))
	if hasCode(err, protocol.CodeNoCallback) {
		panic(err) // its base panicked, which ends an override in process too
	}
	return err
}
