package vocab

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// ErrInterrupted means that handlers which a batch set off left the rest of it impossible.
var ErrInterrupted = errors.New("interrupted")

// A plan checks operations against the tree as the earlier ones will leave it,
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

// A step carries out one planned operation.
type step func() (Result, error)

func always(act func()) step { return unlessRefused(func() bool { act(); return true }) }

func unlessRefused(act func() bool) step {
	return func() (Result, error) { return Result{OK: act()}, nil }
}

// Apply checks all the operations, and only then does them in order. frame is
// the handler that asks, or nil. Call it on the window.
func (w *Window) Apply(frame *Frame, ops []Op) ([]Result, error) {
	explain := func(i int, err error) error {
		if len(ops) == 1 {
			return fmt.Errorf("%.40s: %w", ops[i].Verb, err)
		}
		return fmt.Errorf("action %d, %.40s: %w", i+1, ops[i].Verb, err)
	}
	p, steps, costs := plan{Window: w, frame: frame}, make([]step, len(ops)), make([]usage, len(ops))
	var unspent usage
	for i := range ops {
		var err error
		if steps[i], err = p.prepare(&ops[i]); err != nil {
			return nil, explain(i, err)
		}
		costs[i], unspent, p.cost = p.cost, unspent.plus(p.cost, 1), usage{}
	}
	if err := w.stage.quota.charge(&w.account, unspent); err != nil {
		return nil, err
	}
	defer func() { w.refund(unspent) }()
	results := make([]Result, len(ops))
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

func (p *plan) prepare(op *Op) (step, error) {
	switch op.Verb {
	case Handle, Unhandle, Base, Cancel, Effect, SetData:
		return p.onEvent(op, nil)
	case CloseWindow:
		return p.requestClose, nil
	case Blur:
		return unlessRefused(p.Input().ClearFocus), nil
	case Release:
		return p.withPointer(op, func(pointer input.Pointer) bool { p.Input().ReleaseCapture(pointer); return true })
	case Insert:
		return p.insert(op)
	case Execute:
		if op.At == "" {
			return p.execute(op, p.Input().KeyTarget)
		}
	case Raise, Add, Remove, Set, SetHost, Capture:
	default:
		if !op.Verb.TakesElement() {
			return nil, unknown("action", string(op.Verb))
		}
	}
	e, err := p.subject(op)
	if err != nil {
		return nil, err
	}
	act, err := p.prepareAt(e, op)
	return func() (Result, error) {
		if err := p.checkAlive(e); err != nil {
			return Result{}, err
		}
		return act()
	}, err
}

func (p *plan) subject(op *Op) (*elements.Element, error) {
	id := op.At
	if op.Verb.TakesElement() {
		id = op.Arg
	}
	if id == "" && p.frame != nil {
		return p.frame.sender, nil
	}
	return p.element(id, "an element")
}

func (p *plan) prepareAt(e *elements.Element, op *Op) (step, error) {
	switch op.Verb {
	case Raise:
		return p.raise(e, op)
	case Add:
		return p.add(e, op)
	case Remove:
		return always(func() { p.removeHandler(e, op.Arg) }), nil
	case Set:
		return p.set(e, cmp.Or(op.Props, new(Props)))
	case Open, Close:
		return p.set(e, &Props{Open: new(op.Verb == Open)})
	case SetHost:
		if op.Host != nil {
			p.cost.hosts++
		}
		return func() (Result, error) { return Result{OK: true}, p.setHost(e, op.Host) }, nil
	case Execute:
		return p.execute(op, func() *elements.Element { return e })
	case Focus:
		return unlessRefused(func() bool { return input.Focus(e) }), nil
	case Capture:
		return p.withPointer(op, func(pointer input.Pointer) bool { return input.Capture(e, pointer) })
	case Redirect:
		return p.onEvent(op, e)
	case Attach:
		return p.attach(e, op)
	case Destroy:
		return p.destroy(e)
	default:
		put(&p.parents, e, nil)
		return always(e.Detach), nil
	}
}

func (p *plan) raise(at *elements.Element, op *Op) (step, error) {
	event, err := p.stage.event(op.Arg)
	if err != nil {
		return nil, err
	}
	var l lexer
	args := event.NewArgs()
	if op.Button != "" {
		if err := CheckButton(op.Arg); err != nil {
			return nil, err
		}
		args.(*input.PointerArgs).Button = input.Button(l.index("button", op.Button, Buttons()))
	}
	if declared, ok := args.(*dataArgs); ok {
		declared.data = op.Data
	} else if op.Data != nil {
		return nil, fmt.Errorf("%s is built in, and only a declared event carries data", op.Arg)
	}
	return func() (Result, error) {
		// The args are new, so the one error is too deep a nesting, which the window reports.
		outcome, err := event.Raise(at, args, op.Platform)
		return Result{OK: err == nil, Outcome: outcome.String()}, nil
	}, l.err
}

func (p *plan) add(e *elements.Element, op *Op) (_ step, err error) {
	var r registration
	switch {
	case op.Handler != nil:
		r, err = p.stage.registerHandler(*op.Handler)
	case op.Binding != nil:
		r, err = p.stage.registerCommand(*op.Binding)
	default:
		err = errors.New("it needs a handler or a binding")
	}
	p.cost.handlers += r.size
	return always(func() { r.addTo(e) }), err
}

func (p *plan) set(e *elements.Element, props *Props) (step, error) {
	values, err := p.stage.parse(e.Class(), props)
	return always(func() { applyProps(e, props, values) }), err
}

func (p *plan) execute(op *Op, target func() *elements.Element) (step, error) {
	command, err := p.stage.command(op.Arg)
	return unlessRefused(func() bool { return command.Execute(target()) }), err
}

// withPointer acts on the pointer that op names, or else on that of the event in hand, if it has one.
func (p *plan) withPointer(op *Op, act func(input.Pointer) bool) (step, error) {
	pointer, ok := valueOf(op.Pointer), op.Pointer != nil
	if !ok && p.frame == nil {
		return nil, errors.New("outside a handler it needs a pointer")
	} else if !ok {
		pointer, ok = pointerOf(p.frame.args)
	}
	return unlessRefused(func() bool { return ok && act(pointer) }), nil
}

func put[K comparable, V any](m *map[K]V, key K, value V) {
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
}
