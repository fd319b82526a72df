package dispatcher

import (
	"context"
	"errors"
	"fmt"

	"github.com/eddy/eddy/input"
)

// Option changes how work is queued. It is a [Priority] or [NoWait].
type Option interface{ apply(delivery) delivery }

type delivery struct {
	priority Priority
	noWait   bool
}

// Priority says how soon work runs. Under a flood, a lower priority still gets
// a turn after every 16 of the higher ones; only Idle waits for them to end.
type Priority uint8

// The priorities, highest first. The default is Normal.
const (
	BeforeInput Priority = iota // ahead of input that is already queued
	Normal                      // in one order with input
	Background                  // behind input
	Idle                        // when nothing else is queued
)

func (p Priority) apply(d delivery) delivery {
	d.priority = p
	return d
}

func (p Priority) lane() int { return int(p) }

func (p Priority) validate() error {
	if p > Idle {
		return fmt.Errorf("%w: unknown priority %d", ErrOption, p)
	}
	return nil
}

// NoWait makes a full queue an [ErrFull] at once, instead of a wait for room.
const NoWait = noWait(true)

type noWait bool

func (n noWait) apply(d delivery) delivery {
	d.noWait = bool(n)
	return d
}

func deliveryOf(options []Option) delivery {
	d := delivery{priority: Normal}
	for _, option := range options {
		d = option.apply(d)
	}
	return d
}

// Post queues fn to run on the window, and allocates nothing. If the queue is
// full it waits for room until ctx ends; the window itself gets [ErrFull]
// instead. Once accepted, fn runs unless the window is closed first: ctx cannot
// withdraw it. Use [Begin] for that.
func (w *Window) Post(ctx context.Context, fn func(), options ...Option) error {
	if fn == nil {
		return w.wrap(nilArgument("the function"))
	}
	w.queueDueTimers()
	return w.enqueue(ctx, &message{task: posted(fn)}, deliveryOf(options))
}

// PostInput queues raw input as [Window.Post] queues a function. Input is never
// reordered, so its priority can only be Normal. It fails with
// [input.ErrInvalid] for such things as a position that is not finite, and with
// [ErrBlocked] while a modal window is open on this one.
func (w *Window) PostInput(ctx context.Context, raw input.Raw, options ...Option) error {
	d := deliveryOf(options)
	if d.priority != Normal {
		return w.wrap(fmt.Errorf("%w: input has only the Normal priority", ErrOption))
	}
	if err := w.admit(&raw); err != nil {
		return w.wrap(err)
	}
	var m message
	if w.stamped {
		m.posted = w.app.now()
		w.queueTimers(m.posted, false)
	}
	m.raw = raw // last, since a copy of what the caller has only just written stalls
	return w.enqueue(ctx, &m, d)
}

// admit says why the window cannot take a piece of input, if it cannot.
func (w *Window) admit(raw *input.Raw) error {
	err := raw.Validate()
	if err == nil && w.blocks(raw.Kind) {
		w.counts.blocked.Add(1)
		return ErrBlocked
	}
	return err
}

func (w *Window) enqueue(ctx context.Context, m *message, d delivery) error {
	err := ctx.Err()
	if err == nil {
		err = d.priority.validate()
	}
	if err == nil {
		err = w.mailbox.Post(ctx, d.priority.lane(), m, !d.noWait)
	}
	if err == nil {
		if d.priority <= Normal && w.thread.IsCurrent() {
			w.postedToSelf = true
		}
		return nil
	}
	if errors.Is(err, ErrFull) {
		w.counts.refused.Add(1)
	}
	return w.wrap(err)
}
