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
	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

const (
	stepsPerSecond = 20_000
	maxSteps       = 1000 // of one raise
	keptRaises     = 500  // and as many moves
)

// moves are the events that come in streams. They are kept apart, so that they push out no others.
var moves = map[string]bool{
	"PointerMoved": true, "PointerEntered": true, "PointerExited": true, "CursorChanged": true,
	"DragOver": true, "DragDelta": true, "ManipulationDelta": true, "CanExecuteChanged": true,
}

// isMove also counts the commands that controls ask about only to draw themselves, which are as many.
func (t *tap) isMove(r elements.Record) bool {
	if r.Event != input.CanExecute {
		return moves[r.Event.Name()]
	}
	if r.Depth == 0 || r.Depth > len(t.inFlight) || t.inFlight[r.Depth-1] == nil {
		return true
	}
	outer := t.inFlight[r.Depth-1]
	return outer.Move || outer.Event == elements.Attached.Name()
}

// A raise never changes once the page can see it. A note is a raise with no outcome, and one step.
type raise struct {
	Serial  int        `json:"serial"`
	Order   int        `json:"order"` // of beginning, which puts a raise before those inside it
	Event   string     `json:"event"`
	Move    bool       `json:"move"`
	Source  ref        `json:"source"`
	Route   []int      `json:"route"` // from the source up
	Depth   int        `json:"depth"`
	Outcome string     `json:"outcome"`
	Args    vocab.Args `json:"args"`
	Ns      int64      `json:"ns"`
	Steps   []step     `json:"steps"`
	Cut     bool       `json:"cut"`

	began, last time.Time
	wasHandled  bool // before the running handler
}

type step struct {
	Kind       string `json:"kind"` // a routing.RecordKind
	Event      string `json:"event"`
	Way        string `json:"way"`
	Element    ref    `json:"element"`
	Handler    string `json:"handler"`
	Label      string `json:"label"`
	WasHandled bool   `json:"wasHandled"`
	Handled    bool   `json:"handled"`
	Reason     string `json:"reason"`
	By         string `json:"by"`
	ByLabel    string `json:"byLabel"`
	Ns         int64  `json:"ns"`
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
	mirror   mirror

	// Only the window touches these.
	origin   *scenariofile.Scenario // nil unless the window plays one
	journal  journal                // unused if it does
	labels   map[string]string      // of the handlers that origin gives each element, one to a line
	stops    []func()
	inFlight []*raise // by depth; nil for one that is not recorded
	ids      *elements.Key[int]
	lastID   int
	begun    int

	mu            sync.Mutex
	renewed       time.Time
	on            bool
	offSince      uint64 // the window's count of input
	missed        uint64
	raises, moves []*raise
	serial        int
}

func newTap(id int, w *dispatcher.Window, owner string, showText bool) *tap {
	t := &tap{id: id, window: w, owner: owner, showText: showText, ids: elements.NewKey(0), offSince: w.Stats().Events}
	t.journal = newJournal(t)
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
	t.stops = []func(){t.window.Observe(t.record)}
	if t.origin = playback.Origin.Get(t.window.Root()); t.origin == nil {
		t.stops = append(t.stops, t.window.ObserveInput(t.journal.input))
	} else {
		t.labels = labelsOf(t.origin, t.window.Name())
	}
	t.window.SkipAfterWork()
	t.mu.Lock()
	defer t.mu.Unlock()
	t.missed += t.window.Stats().Events - t.offSince
}

func (t *tap) pause() {
	for _, stop := range t.stops {
		stop()
	}
	t.journal.interrupt()
	t.mu.Lock()
	defer t.mu.Unlock()
	t.on, t.offSince = false, t.window.Stats().Events
}

// since returns the raises that ended after the given one, and how much input has gone unrecorded.
func (t *tap) since(serial int) (raises []*raise, missed uint64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	return slices.DeleteFunc(slices.Concat(t.raises, t.moves), func(r *raise) bool { return r.Serial <= serial }), t.missed
}

// clear forgets what has been seen. It runs on the window.
func (t *tap) clear() {
	t.journal.clear()
	t.mu.Lock()
	defer t.mu.Unlock()
	t.raises, t.moves, t.missed = nil, nil, 0
}

func (t *tap) record(r elements.Record) {
	affordable := t.budget.Add(-1) > 0 || t.origin != nil // a scenario is played to be seen, and nobody waits for it
	if !affordable {
		t.journal.inFlight = nil // the budget may be renewed in the middle of a raise
	} else if t.origin == nil {
		t.journal.record(r)
	}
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
	begun := &raise{
		Order: t.begun, Event: r.Event.Name(), Move: t.isMove(r), Source: t.ref(r.OriginalSource), Depth: r.Depth,
		Steps: steps, began: now, last: now,
	}
	for e := r.OriginalSource; e != nil && len(begun.Route) < maxSteps; e = e.Parent() {
		if begun.Route = append(begun.Route, t.ref(e).ID); r.Kind == routing.Noted || r.Event.Strategy() == routing.Direct {
			break
		}
	}
	if r.Args != nil {
		begun.Args = vocab.ArgsOf(r.Args)
		if begun.Args.Time = 0; !t.showText { // the page has its own times
			maskArgs(&begun.Args)
		}
	}
	return begun
}

func (t *tap) add(to *raise, r elements.Record) {
	now := time.Now()
	took := int64(now.Sub(to.last))
	to.last = now
	if r.Kind == routing.HandlerEntered {
		to.wasHandled = r.Args.Routed().Handled
		return
	}
	if to.Cut = len(to.Steps) == maxSteps; to.Cut {
		return
	}
	s := step{
		Kind: r.Kind.String(), Event: r.Event.Name(), Way: r.Event.Strategy().String(), Element: t.ref(r.Element),
		Label: r.Label, Handled: r.Args.Routed().Handled, Reason: r.Reason, By: vocab.NameOf(r.By), ByLabel: r.ByLabel,
	}
	switch r.Kind {
	case routing.HandlerLeft:
		if s.Handler, s.Ns, s.WasHandled = r.Handler.String(), took, to.wasHandled; r.Fault != nil {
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
	kept := &t.raises
	if r.Move {
		kept = &t.moves
	}
	if *kept = append(*kept, r); len(*kept) > keptRaises {
		(*kept)[0], *kept = nil, (*kept)[1:]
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
