package scenariofile

import (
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

func (r *reader) handlers(v value, at site) []vocab.Handler {
	var overridden []string
	return each(r.list(v), func(item value) vocab.Handler {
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

func (r *reader) handler(v value, at site) vocab.Handler {
	if at.depth > maxActionDepth {
		r.fail(v.Line, "handlers that add handlers are over the depth limit of %d", maxActionDepth)
	}
	o := r.object(v, "a handler", handlerKeys)
	h := vocab.Handler{Event: r.named(r.need(o, "event"), &r.events)}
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
	button := r.keyword(v, vocab.Buttons)
	if err := vocab.CheckButton(event); err != nil {
		r.fail(v.keyLine, "%v", err)
	}
	return button
}

func (r *reader) actions(v value, at site) []vocab.Action {
	return each(r.oneOrMore(v), func(item value) vocab.Action {
		if _, isWord := fold(item.Value, WordActions); !isWord {
			r.refuseMisplaced(item, actionKeys)
		}
		if item.Kind != yaml.MappingNode {
			if verb, takesMore := fold(item.Value, actionKeys); takesMore {
				r.fail(item.Line, "%q is written as a map: {%s: …}", verb, verb)
			}
			return vocab.Action{Op: r.keyword(item, &vocab.Keywords{Kind: "action", Words: WordActions})}
		}
		o := r.object(item, "an action", actionKeys)
		verb, ok := r.verb(o, ActionForms, nil)
		if !ok {
			return vocab.Action{}
		}
		return r.action(o, verb, at)
	})
}

// refuseMisplaced says where an action belongs, if v names one that is not among the keys of its place.
// The nearest of those keys would be a wrong hint.
func (c *cursor) refuseMisplaced(v value, keys []string) {
	name := v.Node
	if v.Kind == yaml.MappingNode && len(v.Content) > 0 {
		name = v.Content[0]
	}
	if _, fits := fold(name.Value, keys); fits {
		return
	}
	switch op, isAction := fold(name.Value, vocab.ActionNames(vocab.Anywhere)); {
	case !isAction:
	case vocab.ActionNamed(op).Where&vocab.AsStep != 0:
		c.fail(name.Line, "%q is for a step, and not for a handler", op)
	case slices.Contains(WordActions, op):
		c.fail(name.Line, "%q is for a handler, where it is written as a word: do: [%[1]s]", op)
	case vocab.ActionNamed(op).Where&vocab.InHandler != 0:
		c.fail(name.Line, "%q is for a handler, and not for a step", op)
	default:
		c.fail(name.Line, "%q is for the clients of the daemon; a scenario cannot use it", op)
	}
}

var origins = &vocab.Keywords{Kind: "origin", Words: []string{"code", "platform"}}

func (r *reader) action(o object, verb value, at site) vocab.Action {
	a, row := &vocab.Action{Op: verb.key}, vocab.ActionNamed(verb.key)
	if at.window == nil {
		at.window = new(string)
	}
	if row.Takes == "window" {
		r.stepWindow(verb, at.window)
		return *a
	}
	takes := vocab.Members.Find(row.Takes)
	r.field(takes, verb, takes.In(a), at)
	for _, name := range row.With {
		member := vocab.Members.Find(name)
		switch v, given := o.get(KeyOf(name)); {
		case !given && slices.Contains(row.Needs, name):
			r.need(o, KeyOf(name))
		case !given && name == "element" && at.step && !row.AtKeys:
			r.fail(o.line, `a step with %q needs the key "at"`, a.Op)
		case !given:
		case name == "button":
			a.Button = r.button(v, a.Event)
		case name == "platform":
			if a.Platform = r.keyword(v, origins) == "platform"; a.Platform && !at.step {
				r.fail(v.Line, `only a step may raise from "platform"; a handler raises from "code"`)
			}
		default:
			r.field(member, v, member.In(a), at)
		}
	}
	return *a
}

// stepWindow reads the window that a step acts on. A recording leaves it empty, to fit any scenario.
func (r *reader) stepWindow(v value, window *string) {
	if v.Kind == yaml.ScalarNode && v.Value == "" {
		return
	}
	named := r.windowName(v)
	if *window != "" && *window != named {
		r.fail(v.Line, "the step names two windows, %s and %s", quote(named), quote(*window))
	}
	*window = named
}
