package scenariofile

import (
	"cmp"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/internal/vocab"
)

// A site is where a handler or an action stands.
type site struct {
	window *string // nil in a class, whose elements may be in any window
	class  bool
	step   bool
	depth  int
}

func (r *reader) handlers(v value, at site) []Handler {
	var overridden []string
	return each(r.list(v), func(item value) Handler {
		h := r.handler(item, at)
		if h.Override {
			if slices.Contains(overridden, h.Event) {
				r.fail(item.Line, "duplicate override of %s; a class has one for each event", quote(h.Event))
			}
			overridden = append(overridden, h.Event)
		}
		return h
	})
}

func (r *reader) handler(v value, at site) Handler {
	if at.depth > maxActionDepth {
		r.fail(v.Line, "handlers that add handlers are over the depth limit of %d", maxActionDepth)
	}
	o := r.object(v, "a handler", handlerKeys)
	h := Handler{Event: r.named(r.need(o, "event"), &r.events)}
	for _, v := range o.values {
		switch v.key {
		case "label":
			h.Label = r.text(v)
		case "button":
			h.Button = r.button(v, h.Event)
		case "handledToo":
			h.HandledToo = r.boolean(v)
		case "override":
			if h.Override = r.boolean(v); h.Override && !at.class {
				r.fail(v.keyLine, "override is for the handlers of a class, not of an element")
			}
		case "do":
			h.Do = r.actions(v, at)
		}
	}
	if h.Override && h.HandledToo {
		h.HandledToo = false
		r.warnOnce(o.line, "handledToo", func() string { return "handledToo is ignored: an override runs only for an unhandled event" })
	}
	return h
}

func (r *reader) button(v value, event string) string {
	button := r.keyword(v, "button", vocab.Buttons())
	if err := vocab.CheckButton(event); err != nil {
		r.fail(v.keyLine, "%v", err)
	}
	return button
}

func (r *reader) actions(v value, at site) []Action {
	return each(r.oneOrMore(v), func(item value) Action {
		if item.Kind != yaml.MappingNode {
			if verb, takesMore := fold(item.Value, actionKeys); takesMore {
				r.fail(item.Line, "%q is written as a map: {%s: …}", verb, verb)
			}
			return Action{Verb: vocab.Verb(r.keyword(item, "action", wordActions))}
		}
		o := r.object(item, "an action", actionKeys)
		verb, ok := r.verb(o, actionForms, nil)
		if !ok {
			return Action{}
		}
		return r.action(o, verb, at)
	})
}

func (r *reader) action(o object, verb value, at site) Action {
	a := Action{Verb: vocab.Verb(verb.key)}
	window := at.window
	if window == nil {
		window = new(string)
	}
	if v, ok := o.get("at"); ok {
		a.At = r.elementName(v, window)
	} else if at.step && slices.Contains([]vocab.Verb{vocab.Raise, vocab.Add, vocab.Remove, vocab.Set}, a.Verb) {
		r.fail(o.line, `a step with %q needs the key "at"`, a.Verb)
	}
	switch a.Verb {
	case vocab.Raise:
		a.Arg = r.named(verb, &r.events)
		if button, ok := o.get("button"); ok {
			a.Button = r.button(button, a.Arg)
		}
		if from, ok := o.get("from"); ok {
			if a.Platform = r.keyword(from, "origin", []string{"code", "platform"}) == "platform"; a.Platform && !at.step {
				r.fail(from.Line, `only a step may raise from "platform"; a handler raises from "code"`)
			}
		}
	case vocab.Add:
		a.Handler = new(r.handler(verb, site{window: window, depth: at.depth + 1}))
	case vocab.Set:
		a.Props = &vocab.Props{}
		for _, v := range r.object(verb, "set", propKeys).values {
			r.prop(a.Props, v)
		}
	case vocab.Remove, vocab.Execute:
		a.Arg = r.name(verb)
	case vocab.Effect:
		a.Arg = r.keyword(verb, "effect", vocab.Effects())
	case vocab.Attach:
		a.Arg, a.To = r.elementName(verb, window), r.elementName(r.need(o, "to"), window)
	case vocab.Activate, vocab.Deactivate, vocab.CloseWindow:
		if verb.Kind == yaml.ScalarNode && verb.Value == "" { // as a recording has it, to fit any scenario
			a.Arg = cmp.Or(*window, r.first)
		} else if a.Arg = r.windowName(verb); *window != "" && *window != a.Arg {
			r.fail(verb.Line, "the step names two windows, %s and %s", quote(a.Arg), quote(*window))
		}
		*window = a.Arg
	default:
		a.Arg = r.elementName(verb, window)
	}
	return a
}
