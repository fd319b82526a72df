package vocab

import (
	"errors"
	"fmt"

	"github.com/eddy/eddy/elements"
)

// ErrInterrupted means that handlers which a batch set off left the rest of it impossible.
var ErrInterrupted = errors.New("interrupted")

// A plan checks actions against the tree as the earlier ones will leave it,
// and changes nothing.
type plan struct {
	*Window
	frame *Frame // nil outside a handler
	cost  usage

	made      map[string]*elements.Element
	parents   map[*elements.Element]*elements.Element // of those that will have moved
	heights   map[*elements.Element]int               // of those that will have grown
	destroyed map[*elements.Element]bool
}

// A planner checks an action, and changes nothing but the plan.
type planner func(*plan, *Action) (step, error)

// A step carries out one planned action.
type step func() (Result, error)

func always(act func()) step { return unlessRefused(func() bool { act(); return true }) }

func unlessRefused(act func() bool) step {
	return func() (Result, error) { return Result{OK: act()}, nil }
}

// Apply checks all the actions, and only then does them in order. frame is
// the handler that asks, or nil. Call it on the window.
func (w *Window) Apply(frame *Frame, actions []Action) ([]Result, error) {
	explain := func(i int, err error) error {
		if len(actions) == 1 {
			return fmt.Errorf("%.40s: %w", actions[i].Op, err)
		}
		return fmt.Errorf("action %d, %.40s: %w", i+1, actions[i].Op, err)
	}
	p, steps, costs := plan{Window: w, frame: frame}, make([]step, len(actions)), make([]usage, len(actions))
	var unspent usage
	for i := range actions {
		var err error
		if steps[i], err = p.prepare(&actions[i]); err != nil {
			return nil, explain(i, err)
		}
		costs[i], unspent, p.cost = p.cost, unspent.plus(p.cost, 1), usage{}
	}
	if err := w.stage.quota.charge(&w.account, unspent); err != nil {
		return nil, err
	}
	defer func() { w.refund(unspent) }()
	results := make([]Result, len(actions))
	for i, step := range steps {
		var err error
		if results[i], err = step(); err != nil && i > 0 {
			return nil, explain(i, fmt.Errorf("%w, after the earlier actions: %w", ErrInterrupted, err))
		} else if err != nil {
			return nil, explain(i, err)
		}
		unspent = unspent.plus(costs[i], -1)
	}
	return results, nil
}

func (p *plan) prepare(a *Action) (step, error) {
	if err := CheckAction(a); err != nil {
		return nil, err
	}
	return actionRows[a.Op].plan(p, a)
}

// at plans an action on its element, which in a handler defaults to the handler's.
func at(prepare func(*plan, *elements.Element, *Action) (step, error)) planner {
	return func(p *plan, a *Action) (step, error) {
		e, err := p.subject(a)
		if err != nil {
			return nil, err
		}
		act, err := prepare(p, e, a)
		return func() (Result, error) {
			if err := p.checkAlive(e); err != nil {
				return Result{}, err
			}
			return act()
		}, err
	}
}

// try plans an action that needs only its element, and reports whether it was done.
func try(act func(*elements.Element) bool) planner {
	return at(func(_ *plan, e *elements.Element, _ *Action) (step, error) {
		return unlessRefused(func() bool { return act(e) }), nil
	})
}

func (p *plan) subject(a *Action) (*elements.Element, error) {
	if a.Element == "" && p.frame != nil {
		return p.frame.sender, nil
	}
	return p.element(a.Element, "an element")
}

func put[K comparable, V any](m *map[K]V, key K, value V) {
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
}
