package inspector

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

const (
	stepsPerSecond = 20_000
	maxSteps       = 1000 // of one raise
	keptRaises     = 500
	mask           = "•"
)

// A raise never changes once the page can see it.
type raise struct {
	Serial  int        `json:"serial"`
	Order   int        `json:"order"` // of beginning, which puts a raise before those inside it
	Event   string     `json:"event"`
	Source  ref        `json:"source"`
	Depth   int        `json:"depth"`
	Outcome string     `json:"outcome"`
	Args    vocab.Args `json:"args"`
	Ns      int64      `json:"ns"`
	Steps   []step     `json:"steps"`
	Cut     bool       `json:"cut"`

	began, last time.Time
}

type step struct {
	Kind    string `json:"kind"` // a routing.RecordKind
	Event   string `json:"event"`
	Way     string `json:"way"`
	Element ref    `json:"element"`
	Handler string `json:"handler"`
	Label   string `json:"label"`
	Handled bool   `json:"handled"`
	Reason  string `json:"reason"`
	By      string `json:"by"`
	Ns      int64  `json:"ns"`
}

type ref struct {
	ID   int    `json:"id"`
	Name string `json:"name"`
}

// A tap records one window.
type tap struct {
	id       int
	window   *dispatcher.Window
	owner    string
	showText bool
	budget   atomic.Int64 // in steps

	// Only the window touches these.
	stop     func()
	inFlight []*raise // by depth; nil for one that is not recorded
	ids      *elements.Key[int]
	lastID   int
	begun    int

	mu       sync.Mutex
	renewed  time.Time
	on       bool
	offSince uint64 // the window's count of input
	missed   uint64
	raises   []*raise
	serial   int
}

func newTap(id int, w *dispatcher.Window, owner string, showText bool) *tap {
	t := &tap{id: id, window: w, owner: owner, showText: showText, ids: elements.NewKey(0), offSince: w.Stats().Events}
	t.renew()
	return t
}

// renew gives the tap the steps that it has earned, and turns it on.
func (t *tap) renew() {
	t.mu.Lock()
	defer t.mu.Unlock()
	earned := int64(min(time.Since(t.renewed).Seconds(), 1) * stepsPerSecond)
	t.renewed = time.Now()
	t.budget.Store(min(t.budget.Load()+earned, stepsPerSecond))
	if !t.on {
		t.on = t.window.Post(context.Background(), t.start, dispatcher.BeforeInput, dispatcher.NoWait) == nil
	}
}

func (t *tap) start() {
	t.stop = t.window.Observe(t.record)
	t.mu.Lock()
	defer t.mu.Unlock()
	t.missed += t.window.Stats().Events - t.offSince
}

func (t *tap) pause() {
	t.stop()
	t.mu.Lock()
	defer t.mu.Unlock()
	t.on, t.offSince = false, t.window.Stats().Events
}

// since returns the raises that ended after the given one, and how much input has gone unrecorded.
func (t *tap) since(serial int) (raises []*raise, missed uint64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	return slices.Clone(t.raises[len(t.raises)-min(max(t.serial-serial, 0), len(t.raises)):]), t.missed
}

func (t *tap) record(r elements.Record) {
	affordable := t.budget.Add(-1) > 0
	if r.Kind == routing.Noted {
		if affordable {
			t.publish(t.begin(r, step{Kind: r.Kind.String(), Event: r.Event.Name(), Element: t.ref(r.Element), Reason: r.Reason}))
		}
		return
	}
	for len(t.inFlight) <= r.Depth {
		t.inFlight = append(t.inFlight, nil)
	}
	switch current := t.inFlight[r.Depth]; {
	case r.Kind == routing.RaiseBegan && affordable:
		t.inFlight[r.Depth] = t.begin(r)
	case r.Kind == routing.RaiseBegan, r.Kind == routing.RaiseEnded:
		if t.inFlight[r.Depth] = nil; current != nil && r.Kind == routing.RaiseEnded {
			current.Outcome, current.Ns = r.Outcome.String(), int64(time.Since(current.began))
			t.publish(current)
		}
		if !affordable && r.Depth == 0 && r.Kind == routing.RaiseEnded {
			t.pause()
		}
	case current != nil:
		t.add(current, r)
	}
}

func (t *tap) begin(r elements.Record, steps ...step) *raise {
	t.begun++
	now := time.Now()
	begun := &raise{Order: t.begun, Event: r.Event.Name(), Source: t.ref(r.OriginalSource), Depth: r.Depth, Steps: steps, began: now, last: now}
	if r.Args == nil {
		return begun
	}
	args := &begun.Args
	*args = vocab.ArgsOf(r.Args)
	if args.Time = 0; t.showText { // the page has its own times
		return begun
	}
	if input.Key(args.Key).Secret() {
		args.Key, args.Mods, args.Repeat = mask, "", false
	}
	if args.Text != "" {
		args.Text = mask
	}
	args.Data, args.Code = nil, ""
	return begun
}

func (t *tap) add(to *raise, r elements.Record) {
	now := time.Now()
	took := int64(now.Sub(to.last))
	to.last = now
	if r.Kind == routing.HandlerEntered {
		return
	}
	if to.Cut = len(to.Steps) == maxSteps; to.Cut {
		return
	}
	s := step{
		Kind: r.Kind.String(), Event: r.Event.Name(), Way: r.Event.Strategy().String(), Element: t.ref(r.Element),
		Label: r.Label, Handled: r.Args.Routed().Handled, Reason: r.Reason, By: vocab.NameOf(r.By),
	}
	switch r.Kind {
	case routing.HandlerLeft:
		if s.Handler, s.Ns = r.Handler.String(), took; r.Fault != nil {
			s.Reason = "it panicked" // the value may quote what was typed
		}
	case routing.HandlerPassed:
		s.Handler = r.Handler.String()
	case routing.HostAnswered:
		s.Reason, s.Ns = r.Answer.String(), took
	}
	to.Steps = append(to.Steps, s)
}

func (t *tap) publish(r *raise) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.serial++
	r.Serial = t.serial
	if t.raises = append(t.raises, r); len(t.raises) > keptRaises {
		t.raises[0], t.raises = nil, t.raises[1:]
	}
}

// ref tells apart elements that share a name.
func (t *tap) ref(e *elements.Element) ref {
	if e == nil {
		return ref{}
	}
	id := t.ids.Get(e)
	if id == 0 {
		t.lastID++
		id = t.lastID
		t.ids.Set(e, id)
	}
	return ref{id, e.Name()}
}
