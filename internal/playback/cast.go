package playback

import (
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
		if err := p.stage.DefineEvent(ctx, event); err != nil {
			return fmt.Errorf("event %q: %w", event.Name, err)
		}
	}
	for _, class := range s.Classes {
		if err := p.stage.DefineClass(ctx, class); err != nil {
			return fmt.Errorf("class %q: %w", class.Name, err)
		}
	}
	firstOf := map[string]string{} // by group
	for _, w := range s.Windows {
		w.VirtualTime, w.Thread = true, firstOf[p.groups[w.ID]]
		err := p.stage.OpenWindow(ctx, w)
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

// Host implements [vocab.Client].
func (p *player) Host(host *vocab.Host) func(context.Context, vocab.Record) bool {
	native := p.hosts[host.ID]
	return func(ctx context.Context, offer vocab.Record) bool {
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
	}
}

// Handler implements [vocab.Client]. The handler writes its record and then does the actions.
func (p *player) Handler(reaction *vocab.Reaction) func(vocab.Call) {
	actions := reaction.Do
	return func(call vocab.Call) {
		entry := call.Record()
		p.emit(entry)
		for i := range actions {
			if actions[i].Op == vocab.Panic {
				panic("the scenario's handler panics")
			}
			if err := call.Do(&actions[i]); err != nil {
				p.emit(vocab.Record{
					Kind: vocab.KindError, Window: entry.Window, Event: entry.Event, Element: entry.Element,
					Label: entry.Label, Depth: entry.Depth, Message: err.Error(),
				})
			}
		}
	}
}
