package daemon

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
)

const (
	maxRuleActions = 64
	defaultTimeout = 500       // milliseconds
	maxTimeout     = 3_600_000 // milliseconds
	maxTime        = 8e12      // milliseconds, which is about all that a clock holds
)

// A converter turns params into what a stage takes, and keeps the first error.
type converter struct {
	*session
	err error
}

func (c *converter) need(ok bool, format string, args ...any) {
	if !ok && c.err == nil {
		c.err = fmt.Errorf(format, args...)
	}
}

func each[From, To any](all []From, one func(*From) To) []To {
	converted := make([]To, len(all))
	for i := range all {
		converted[i] = one(&all[i])
	}
	return converted
}

func ifGiven[From, To any](given *From, one func(*From) To) *To {
	if given == nil {
		return nil
	}
	return new(one(given))
}

func (c *converter) window(w *protocol.Window) vocab.WindowSpec {
	c.need(w.ID != "", "a window needs an id")
	for name, value := range w.Settings {
		c.need(value >= 0 && value <= maxTime, "the setting %.40q is out of range", name)
	}
	return vocab.WindowSpec{
		ID: w.ID, Platform: w.Platform, Frame: w.Frame, Owner: w.Owner, Modal: w.Modal, Settings: w.Settings,
		VirtualTime: w.VirtualTime, Merge: w.Merge, Thread: w.Thread, Root: c.element(&w.Root),
	}
}

func (c *converter) element(e *protocol.Element) vocab.Element {
	c.need(e.ID != "", "an element needs an id")
	return vocab.Element{
		ID: e.ID, Class: e.Class, Props: e.Props, Host: ifGiven(e.Host, c.host),
		Handlers: each(e.Handlers, c.handler), Commands: each(e.Commands, c.binding), Children: each(e.Children, c.element),
	}
}

func (c *converter) host(h *protocol.Host) vocab.Host {
	return vocab.Host{Offer: c.offerTo(h.ID), Timeout: c.timeout(h.Timeout)}
}

func (c *converter) timeout(ms float64) time.Duration {
	c.need(ms == 0 || ms >= 1 && ms <= maxTimeout, "a timeout is from 1 to %d ms, not %v", maxTimeout, ms)
	return duration(cmp.Or(ms, defaultTimeout))
}

func duration(ms float64) time.Duration { return time.Duration(ms*float64(time.Millisecond) + 0.5) }

func (c *converter) handler(h *protocol.Handler) vocab.Handler {
	c.need(h.Event != "", "a handler needs an event")
	return vocab.Handler{Event: h.Event, Label: h.Label, Button: h.Button, HandledToo: h.HandledToo, Override: h.Override, Func: c.reaction(&h.Reaction)}
}

func (c *converter) binding(b *protocol.Binding) vocab.Command {
	c.need(b.Command != "", "a binding needs a command")
	return vocab.Command{
		Command: b.Command, Label: b.Label, CanExecute: b.CanExecute == nil || *b.CanExecute,
		Func: c.reaction(&b.Reaction), Handlers: each(b.Handlers, c.handler),
	}
}

func (c *converter) reaction(r *protocol.Reaction) func(vocab.Call) {
	c.need(r.Do == nil || r.Kind == "" || r.Kind == protocol.Rule, `only a rule has "do"`)
	switch {
	case r.Kind == protocol.Callback:
		return (&callback{session: c.session, id: r.ID, timeout: c.timeout(r.Timeout)}).run
	case r.Kind == protocol.Rule || r.Do != nil:
		if len(r.Do) > maxRuleActions {
			c.err = cmp.Or(c.err, overLimit(maxRuleActions, "actions in a rule"))
		}
		return c.rule(each(r.Do, c.op))
	}
	c.need(r.Kind == "" || r.Kind == protocol.Listener, "the kind %.40q is none of listener, rule and callback", r.Kind)
	return c.listener(r.ID)
}

func (c *converter) op(a *protocol.Action) vocab.Op {
	op := vocab.Op{
		Verb: vocab.Verb(a.Op), To: a.Parent, Before: a.Before, Button: a.Button, Platform: a.Platform, Data: a.Data, Props: a.Props,
		Pointer: ifGiven(a.Pointer, c.pointer), Handler: ifGiven(a.Handler, c.handler), Binding: ifGiven(a.Binding, c.binding),
		Tree: ifGiven(a.Tree, c.element), Host: ifGiven(a.Host, c.host),
	}
	c.need(slices.Contains(vocab.Verbs(), op.Verb), "the op %.40q is none of %v", a.Op, vocab.Verbs())
	if op.Verb.TakesElement() {
		op.Arg = a.Element
		return op
	}
	op.At = a.Element
	argument := func(name, value string) {
		op.Arg = value
		c.need(value != "", "%s needs %q", a.Op, name)
	}
	switch op.Verb {
	case vocab.Raise:
		argument("event", a.Event)
	case vocab.Remove:
		argument("label", a.Label)
	case vocab.Execute:
		argument("command", a.Command)
	case vocab.Effect:
		argument("effect", a.Effect)
	}
	return op
}

func (c *converter) pointer(p *protocol.Pointer) input.Pointer {
	device := slices.Index(vocab.Devices(), cmp.Or(p.Device, "mouse"))
	c.need(device >= 0, "the device %.40q is none of %v", p.Device, vocab.Devices())
	return input.Pointer{Device: input.Device(device), ID: p.ID}
}

func rawOf(in *protocol.Input) (input.Raw, error) {
	raw, err := vocab.RawOf(&in.Raw)
	kinds := 0
	for _, given := range [...]bool{in.Pointer != "", in.Wheel != nil, in.Key != "", in.Compose != "", in.Active != nil} {
		if given {
			kinds++
		}
	}
	switch {
	case err != nil:
		return raw, err
	case kinds > 1:
		return raw, errors.New("it has more than one of pointer, wheel, key, compose and active")
	case kinds == 0 && (in.Pos != nil || in.Name != ""):
		return raw, errors.New("it has none of pointer, wheel and key")
	case in.T < 0 || in.T > maxTime:
		return raw, fmt.Errorf("t is from 0 to %g", maxTime)
	case in.Pos == nil && (raw.Kind <= input.RawUp || raw.Kind == input.RawWheel):
		return raw, errors.New("it needs a pos")
	case in.Key != "" && in.Name == "":
		return raw, errors.New("a key needs a name")
	case in.Active != nil && *in.Active:
		raw.Kind = input.RawActivate
	case in.Active != nil:
		raw.Kind = input.RawDeactivate
	case kinds == 0 && in.Text == "":
		raw.Kind = input.RawTick
	}
	raw.Time = duration(in.T)
	return raw, raw.Validate()
}
