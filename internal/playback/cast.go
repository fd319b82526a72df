package playback

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// setUp puts the scenario's events, classes and windows on the stage.
func (p *player) setUp(ctx context.Context, s *scenariofile.Scenario) error {
	for _, event := range s.Events {
		if err := p.stage.DefineEvent(ctx, event.Name, event.Routing); err != nil {
			return fmt.Errorf("event %q: %w", event.Name, err)
		}
	}
	for _, class := range s.Classes {
		err := p.stage.DefineClass(ctx, vocab.Class{Name: class.Name, Base: class.Base, Handlers: convert(class.Handlers, p.handler)})
		if err != nil {
			return fmt.Errorf("class %q: %w", class.Name, err)
		}
	}
	firstOf := map[string]string{} // by group
	for _, w := range s.Windows {
		err := p.stage.OpenWindow(ctx, vocab.WindowSpec{
			ID: w.ID, Platform: w.Platform, Frame: w.Frame, Owner: w.Owner, Modal: w.Modal, Settings: w.Settings,
			VirtualTime: true, Thread: firstOf[p.groups[w.ID]], Root: p.element(w.Root),
		})
		if err == nil {
			err = p.stage.Wait(ctx)
		}
		if err != nil {
			return fmt.Errorf("window %q: %w", w.ID, err)
		}
		if group := p.groups[w.ID]; group != "" && firstOf[group] == "" {
			firstOf[group] = w.ID
		}
	}
	return nil
}

func convert[From, To any](all []From, one func(From) To) []To {
	converted := make([]To, len(all))
	for i := range all {
		converted[i] = one(all[i])
	}
	return converted
}

func (p *player) element(e *scenariofile.Element) vocab.Element {
	return vocab.Element{
		ID: e.ID, Class: e.Class, Props: e.Props, Host: host(e.Native),
		Handlers: convert(e.Handlers, p.handler),
		Commands: convert(e.Commands, p.command),
		Children: convert(e.Children, p.element),
	}
}

func host(native *scenariofile.Native) *vocab.Host {
	if native == nil {
		return nil
	}
	return &vocab.Host{Offer: func(ctx context.Context, offer vocab.Record) bool {
		if native.Delay > 0 {
			select {
			case <-time.After(native.Delay.Duration()):
			case <-ctx.Done():
				return false
			}
		}
		if native.Panic {
			panic("the scenario's host panics")
		}
		return slices.Contains(native.Accept, offer.Event)
	}}
}

func (p *player) handler(h scenariofile.Handler) vocab.Handler {
	return vocab.Handler{
		Event: h.Event, Label: h.Label, Button: h.Button, HandledToo: h.HandledToo, Override: h.Override,
		Func: p.perform(h.Do),
	}
}

func (p *player) command(c scenariofile.Command) vocab.Command {
	return vocab.Command{
		Command: c.Command, Label: cmp.Or(c.Label, c.Command), CanExecute: c.CanExecute == nil || *c.CanExecute,
		Func: p.perform(c.Do), Handlers: convert(c.Handlers, p.handler),
	}
}

// perform returns a handler that writes its record and then does the actions.
func (p *player) perform(actions []scenariofile.Action) func(vocab.Call) {
	ops := convert(actions, p.op)
	return func(call vocab.Call) {
		entry := call.Record()
		p.emit(entry)
		for _, op := range ops {
			if op.Verb == vocab.Panic {
				panic("the scenario's handler panics")
			}
			if err := call.Do(&op); err != nil {
				p.emit(vocab.Record{
					Kind: vocab.KindError, Window: entry.Window, Event: entry.Event, Element: entry.Element,
					Label: entry.Label, Depth: entry.Depth, Message: err.Error(),
				})
			}
		}
	}
}

func (p *player) op(a scenariofile.Action) vocab.Op {
	op := vocab.Op{Verb: a.Verb, Arg: a.Arg, At: a.At, To: a.To, Button: a.Button, Platform: a.Platform, Props: a.Props}
	if a.Handler != nil {
		op.Handler = new(p.handler(*a.Handler))
	}
	return op
}
