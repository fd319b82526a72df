package daemon

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
)

// This file finds what is wrong with params by themselves, before any window sees them.

const (
	maxRuleActions = 64
	defaultTimeout = 500       // milliseconds
	maxTimeout     = 3_600_000 // milliseconds
)

func need(ok bool, what string) error {
	if !ok {
		return errors.New(what)
	}
	return nil
}

func checkEach[T any](all []T, check func(*T) error) (err error) {
	for i := 0; err == nil && i < len(all); i++ {
		err = check(&all[i])
	}
	return err
}

func checkGiven[T any](given *T, check func(*T) error) error {
	if given == nil {
		return nil
	}
	return check(given)
}

func checkElement(e *protocol.Element) error {
	return cmp.Or(need(e.ID != "", "an element needs an id"), checkGiven(e.Host, checkHost),
		checkEach(e.Handlers, checkHandler), checkEach(e.Commands, checkBinding), checkEach(e.Children, checkElement))
}

func checkHost(h *protocol.Host) error { return checkTimeout(h.Timeout) }

func checkTimeout(ms float64) error {
	if ms != 0 && (ms < 1 || ms > maxTimeout) {
		return fmt.Errorf("a timeout is from 1 to %d ms, not %v", maxTimeout, ms)
	}
	return nil
}

func checkHandler(h *protocol.Handler) error {
	return cmp.Or(need(h.Event != "", "a handler needs an event"), checkReaction(&h.Reaction))
}

func checkBinding(b *protocol.Binding) error {
	return cmp.Or(need(b.Command != "", "a binding needs a command"), checkReaction(&b.Reaction), checkEach(b.Handlers, checkHandler))
}

func checkReaction(r *protocol.Reaction) error {
	switch {
	case r.Do != nil && r.Kind != "" && r.Kind != protocol.Rule:
		return errors.New(`only a rule has "do"`)
	case r.Kind == protocol.Callback:
		return checkTimeout(r.Timeout)
	case r.Kind != "" && r.Kind != protocol.Rule && r.Kind != protocol.Listener:
		return fmt.Errorf("the kind %.40q is none of listener, rule and callback", r.Kind)
	case len(r.Do) > maxRuleActions:
		return overLimit(maxRuleActions, "actions in a rule")
	}
	return checkEach(r.Do, checkAction)
}

func checkAction(a *protocol.Action) error {
	return cmp.Or(vocab.CheckAction(a), checkGiven(a.Handler, checkHandler), checkGiven(a.Binding, checkBinding),
		checkGiven(a.Tree, checkElement), checkGiven(a.Host, checkHost))
}

func rawsOf(inputs []protocol.Input) (raws []input.Raw, err error) {
	raws = make([]input.Raw, len(inputs))
	for i := range raws {
		if raws[i], err = rawOf(&inputs[i]); err != nil {
			return nil, fmt.Errorf("input %d: %w", i+1, err)
		}
	}
	return raws, nil
}

func rawOf(in *protocol.Input) (input.Raw, error) {
	raw, err := vocab.RawOf(&in.Raw)
	kinds := 0
	for _, given := range [...]bool{
		in.Pointer != "", in.Click != "", in.Wheel != nil, in.Trackpad != "", in.Key != "", in.Compose != "", in.Replace != nil, in.Active != nil, in.Frame != nil,
	} {
		if given {
			kinds++
		}
	}
	switch {
	case err != nil:
		return raw, err
	case kinds > 1:
		return raw, errors.New("it has more than one of pointer, click, wheel, trackpad, key, compose, replace, active and frame")
	case kinds == 0 && (in.Pos != nil || in.Name != ""):
		return raw, errors.New("it has none of pointer, wheel and key")
	case in.At != "" && in.Pointer == "" && in.Wheel == nil && in.Trackpad == "":
		return raw, errors.New("at is for a pointer or a wheel")
	case in.T < 0 || in.T > vocab.MaxTime:
		return raw, fmt.Errorf("t is from 0 to %g", vocab.MaxTime)
	case in.Pos == nil && in.At == "" && in.Click == "" && (raw.Kind <= input.RawUp || raw.Kind == input.RawWheel || raw.Kind == input.RawTrackpad):
		return raw, errors.New("it needs a pos, or at")
	case in.Key != "" && in.Name == "":
		return raw, errors.New("a key needs a name")
	case in.Active != nil && *in.Active:
		raw.Kind = input.RawActivate
	case in.Active != nil:
		raw.Kind = input.RawDeactivate
	case kinds == 0 && in.Text == "", in.Frame != nil:
		raw.Kind = input.RawTick
	}
	raw.Time = vocab.Duration(in.T)
	return raw, raw.Validate()
}
