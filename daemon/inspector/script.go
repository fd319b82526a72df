package inspector

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

// This file gives a rebuilt scenario handlers that do what the program's were seen to do.

// scripted is a handler of the scenario, and the label that it has in the program.
type scripted struct {
	vocab.Handler
	given string
}

type classEvent struct {
	class *elements.Class
	event routing.AnyEvent
	kind  routing.HandlerKind
}

// A seenRun is a record that the scenario's trace should have.
type seenRun struct {
	order          int
	event, element string
}

// script gives each element of a raise the handlers that it was seen to have.
// Within a turn, the first raise of an event to reach an element decides.
func (b *rebuilder) script(p *passage, done map[ownedEvent]bool) {
	byElement := map[int][]*run{}
	for _, r := range p.runs {
		byElement[r.element] = append(byElement[r.element], r)
	}
	for i := range p.trail {
		at := b.part(p.trail[i:])
		var own, ofClass []*run
		for _, r := range byElement[at.key] {
			switch {
			case r.answer != "":
				b.scriptHost(at, r, b.eventName(r.event, p.event))
			case r.kind == routing.InstanceHandler && (r.event == input.CanExecute || r.event == input.Executed):
				if !b.scriptCommand(at, r, p.command) {
					continue
				}
			case r.kind == routing.InstanceHandler:
				own = append(own, r)
			default:
				ofClass = append(ofClass, r)
			}
			if r.ran || r.answer != "" {
				b.seen = append(b.seen, seenRun{r.order, b.eventName(r.event, p.event), at.first.ID})
			}
		}
		b.scriptClass(at, ofClass, p.event)
		if key := (ownedEvent{at.key, p.event}); !done[key] {
			done[key] = true
			b.scriptElement(at, own, p.event)
		}
		if p.event.Strategy() == routing.Direct {
			break
		}
	}
}

func (b *rebuilder) handler(r *run, raised routing.AnyEvent) vocab.Handler {
	h := vocab.Handler{Event: b.eventName(r.event, raised), Label: r.label, HandledToo: r.ran && r.wasHandled}
	for _, d := range r.deeds {
		if d.at == nil || b.canPlace(d.at) {
			h.Do = append(h.Do, b.action(d))
		}
	}
	return h
}

// scriptElement replaces an element's handlers by steps, if they now do something else.
func (b *rebuilder) scriptElement(at *part, runs []*run, raised routing.AnyEvent) {
	old, same := at.handlers[raised], 0
	handlers := make([]scripted, len(runs))
	for i, r := range runs {
		h := scripted{b.handler(r, raised), r.label}
		if i < len(old) && old[i].Event == h.Event && old[i].given == h.given {
			h.Label, h.HandledToo = old[i].Label, h.HandledToo || r.ran && old[i].HandledToo
			if !r.ran {
				h.Do = old[i].Do
			}
			if same == i && reflect.DeepEqual(h, old[i]) {
				same++
			}
		} else {
			h.Label = at.labels.unique(cmp.Or(r.label, "on"+h.Event))
		}
		handlers[i] = h
	}
	for _, h := range old[same:] {
		b.act(vocab.Action{Op: "remove", Element: at.first.ID, Label: h.Label})
	}
	for _, h := range handlers[same:] {
		if at.visited[raised] {
			b.act(vocab.Action{Op: "add", Element: at.first.ID, Handler: &h.Handler})
		} else {
			at.first.Handlers = append(at.first.Handlers, h.Handler)
		}
	}
	at.handlers[raised], at.visited[raised] = handlers, true
}

// scriptClass gives a class the handlers of one event as they first ran, since no step can change a class.
func (b *rebuilder) scriptClass(at *part, runs []*run, raised routing.AnyEvent) {
	var scripted []classEvent
	for _, r := range runs {
		key := classEvent{at.class, r.event, r.kind}
		if !r.ran || b.classHandlers[key] {
			continue
		}
		h := b.handler(r, raised)
		for i := range h.Do {
			if h.Do[i].Element == at.first.ID { // whichever element of the class it runs for
				h.Do[i].Element = ""
			}
		}
		h.Override = r.kind == routing.OverrideHandler
		class := &b.scenario.Classes[b.classes[at.class]]
		class.Handlers, scripted = append(class.Handlers, h), append(scripted, key)
	}
	for _, key := range scripted {
		b.classHandlers[key] = true
	}
}

// scriptCommand makes a binding of a handler that answered for a command, and reports whether a trace has its run.
func (b *rebuilder) scriptCommand(at *part, r *run, command string) (traced bool) {
	answered := slices.ContainsFunc(r.deeds, func(d deed) bool { return d.action.Op == vocab.Handle })
	if command == "" || !answered && r.label != command {
		return false
	}
	i := slices.IndexFunc(at.first.Commands, func(c vocab.Binding) bool { return c.Command == command })
	if i < 0 {
		i, at.first.Commands = len(at.first.Commands), append(at.first.Commands, vocab.Binding{Command: command, Label: command, CanExecute: new(false)})
	}
	binding := &at.first.Commands[i]
	if r.canExecute && answered {
		binding.CanExecute = nil
	}
	if traced = r.event == input.Executed && answered; traced && binding.Do == nil {
		binding.Do = slices.DeleteFunc(b.handler(r, r.event).Do, func(a vocab.Action) bool { return a.Op == vocab.Handle })
	}
	return traced
}

func (b *rebuilder) scriptHost(at *part, r *run, event string) {
	if at.first.Host == nil || r.answer != routing.HostAccepted.String() {
		return
	}
	if host := &b.scenario.Hosts[at.first.Host.ID]; !slices.Contains(host.Accept, event) {
		host.Accept = append(host.Accept, event)
	}
}
