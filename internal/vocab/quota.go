package vocab

import (
	"errors"
	"fmt"
	"sync"
)

// ErrLimit means that a request would take a stage past one of its [Limits].
var ErrLimit = errors.New("over the limit")

// Limits bound what a stage holds at one time.
type Limits struct {
	Windows  int
	Elements int
	Handlers int
	Hosts    int
	// Definitions are events and classes.
	Definitions int
	// Depth counts the elements from a root to a leaf.
	Depth int
	// NameBytes is for ids, names and labels.
	NameBytes int
	// ListItems is for an element's keys and its managed events.
	ListItems int
	// TextBytes is for the text that an element offers to a drag, and again for the data and for a field's text.
	TextBytes int
}

// SetLimits bounds the stage, which has no limits at first. Call it before anything else.
func (s *Stage) SetLimits(limits Limits) { s.quota.limits = &limits }

type usage struct{ windows, elements, handlers, hosts, definitions int }

func (u usage) plus(v usage, times int) usage {
	return usage{
		u.windows + times*v.windows, u.elements + times*v.elements, u.handlers + times*v.handlers,
		u.hosts + times*v.hosts, u.definitions + times*v.definitions,
	}
}

// An account is one window's part of a quota, and needs the quota's lock.
type account struct {
	used    usage
	settled bool
}

type quota struct {
	limits *Limits // nil for none
	mu     sync.Mutex
	used   usage
}

func atMost(limit int, what string, count int) error {
	if count > limit {
		return fmt.Errorf("%w of %d %s", ErrLimit, limit, what)
	}
	return nil
}

func (q *quota) charge(a *account, cost usage) error {
	if q.limits == nil || cost == (usage{}) {
		return nil
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	l, u := q.limits, q.used.plus(cost, 1)
	err := errors.Join(atMost(l.Windows, "windows", u.windows), atMost(l.Elements, "elements", u.elements),
		atMost(l.Handlers, "handlers", u.handlers), atMost(l.Hosts, "hosts", u.hosts), atMost(l.Definitions, "definitions", u.definitions))
	if err == nil && !a.settled {
		q.used, a.used = u, a.used.plus(cost, 1)
	}
	return err
}

func (w *Window) refund(cost usage) {
	_ = w.stage.quota.charge(&w.account, usage{}.plus(cost, -1)) // less is never over a limit
}

// settle gives back all that a window used.
func (q *quota) settle(a *account) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.used, *a = q.used.plus(a.used, -1), account{settled: true}
}

func (q *quota) define(name string, handlers int) error {
	if err := q.checkName("name", name); err != nil {
		return err
	}
	return q.charge(new(account), usage{definitions: 1, handlers: handlers})
}

func (q *quota) checkName(kind, name string) error {
	if q.limits == nil || len(name) <= q.limits.NameBytes {
		return nil
	}
	return atMost(q.limits.NameBytes, fmt.Sprintf("bytes for the %s %.40q", kind, name), len(name))
}

func (q *quota) checkDepth(depth int) error {
	if q.limits == nil {
		return nil
	}
	return atMost(q.limits.Depth, "for the depth of a tree", depth)
}

func (q *quota) checkProps(p *Props) error {
	l := q.limits
	if l == nil {
		return nil
	}
	parameters := len(valueOf(p.Parameter))
	for _, binding := range valueOf(p.Keys) {
		parameters += len(binding.Parameter)
	}
	return errors.Join(atMost(l.TextBytes, "bytes of parameters", parameters), q.checkName("group", valueOf(p.Group)),
		atMost(l.ListItems, "keys", len(valueOf(p.Keys))), atMost(l.ListItems, "managed events", len(valueOf(p.Managed))),
		atMost(l.TextBytes, "bytes of text to drag", len(valueOf(p.Draggable).Text)),
		atMost(l.TextBytes, "bytes of data to drag", len(valueOf(p.Draggable).Data)),
		atMost(l.TextBytes, "bytes of a field's text", len(valueOf(p.TextField).Text)), q.checkName("access key", valueOf(p.AccessKey)))
}
