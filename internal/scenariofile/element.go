package scenariofile

import (
	"cmp"
	"strings"

	"github.com/eddy/eddy/internal/vocab"
)

// maxDelay is the longest that a host may take, in milliseconds.
const maxDelay = 3_600_000

func (r *reader) element(v value, window string, depth int) vocab.Element {
	if depth > MaxDepth {
		r.fail(v.Line, "the tree is over the depth limit of %d", MaxDepth)
	}
	o := r.object(v, "an element", elementKeys)
	id := r.need(o, "id")
	e := vocab.Element{ID: r.name(id)}
	if first, taken := r.elements[e.ID]; taken {
		r.fail(id.Line, "duplicate id %s (first on line %d)", quote(e.ID), first.line)
	}
	r.elements[e.ID] = place{window, id.Line}
	if class, ok := o.get("class"); ok && !isNull(class.Node) {
		e.Class = r.named(class, &r.classes)
	}
	for _, v := range o.values {
		switch v.key {
		case "id", "class":
		case "children":
			e.Children = each(r.list(v), func(child value) vocab.Element { return r.element(child, window, depth+1) })
		case "handlers":
			e.Handlers = r.handlers(v, site{window: &window})
		case "commands":
			e.Commands = each(r.list(v), func(item value) vocab.Binding { return r.command(item, site{window: &window}) })
		case "native":
			e.Host = &vocab.Host{ID: int64(len(r.hosts))}
			r.hosts = append(r.hosts, r.native(v))
		default:
			if err := vocab.CheckProp(v.key, r.builtinClass(e.Class)); err != nil {
				r.fail(v.keyLine, "element %s: %v", quote(e.ID), err)
			}
			r.prop(&e.Props, v)
		}
	}
	return e
}

func (r *reader) native(v value) Native {
	if isNull(v.Node) {
		r.want(v, "a map, such as {} for a host that returns every event")
	}
	var host Native
	for _, v := range r.object(v, "native", nativeKeys).values {
		switch v.key {
		case "accept":
			host.Accept = r.eventNames(v)
		case "delay":
			host.Delay = Millis(r.between(v, 0, maxDelay))
		case "panic":
			host.Panic = r.boolean(v)
		}
	}
	return host
}

func (r *reader) command(v value, at site) vocab.Binding {
	o := r.object(v, "a command binding", commandKeys)
	command := vocab.Binding{Command: r.name(r.need(o, "command"))}
	for _, v := range o.values {
		switch v.key {
		case "label":
			command.Label = r.text(v)
		case "canExecute":
			command.CanExecute = new(r.boolean(v))
		case "do":
			command.Do = r.actions(v, at)
		case "handlers":
			command.Handlers = r.handlers(v, at)
			for _, h := range command.Handlers {
				if event := strings.TrimPrefix(h.Event, "Preview"); event != "CanExecute" && event != "Executed" {
					r.fail(v.keyLine, "a command binding's handlers are for CanExecute, Executed and their previews, not for %s", quote(h.Event))
				}
			}
		}
	}
	command.Label = cmp.Or(command.Label, command.Command)
	return command
}
