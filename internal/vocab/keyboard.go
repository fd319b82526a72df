package vocab

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// This file plans the actions that do or foresee what a key would do.

func (p *plan) nextFocus(a *Action) (step, error) {
	var l lexer
	direction := input.Direction(l.index(a.Direction, Directions))
	return func() (Result, error) {
		next := p.Input().NextFocus(direction)
		return Result{OK: next != nil, Hit: NameOf(next)}, nil
	}, l.err
}

func (p *plan) invoke(button *elements.Element, _ *Action) (step, error) {
	return unlessRefused(func() bool { return controls.Invoke(button) }), needClass("it", button.Class(), controls.Button)
}

func (p *plan) invalidateCommands(*Action) (step, error) {
	return always(func() { input.InvalidateCommands(p.Root()) }), nil
}

func askingWithParameter(ask func(*input.Command, *elements.Element) bool) planner {
	return func(p *plan, a *Action) (step, error) {
		return asking(func(c *input.Command, e *elements.Element) bool { return ask(withParameter(c, a.Parameter), e) })(p, a)
	}
}
