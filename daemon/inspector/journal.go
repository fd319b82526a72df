package inspector

import (
	"reflect"
	"slices"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

// maxWeight bounds a journal, in elements on routes and handlers that were reached.
const maxWeight = 50_000

// A journal is what a scenario of a program's window is made from. It has the
// latest input, the elements on each route as they then were, and what the
// program's handlers were seen to do. Only the window touches it.
type journal struct {
	tap      *tap
	turns    []*turn
	weight   int
	inFlight []*passage // by depth
	runs     int
	cached   *elements.Key[cachedSighting]
	epoch    int // rises with each input but moves, since a tree's revision misses some properties
	builtin  map[*elements.Class][]routing.HandlerInfo
}

// A turn is one piece of input, and all that is raised before the next. The first may have no input.
type turn struct {
	kind     input.Kind
	input    *vocab.Input
	time     time.Duration // the input's
	began    time.Duration // on the window's clock, which a platform's times may differ from
	lasted   time.Duration // until its last raise began
	hit      trail
	named    bool // the platform found the hit
	focus    trail
	popups   []trail
	passages []*passage
	deeds    []deed // what the program did outside its handlers
	weight   int
}

// A trail is an element and then its ancestors.
type trail []*sighting

// A sighting is an element at one moment. It never changes.
type sighting struct {
	ref
	class  *elements.Class
	props  vocab.Props
	offset elements.Point
	hosted bool
}

type cachedSighting struct {
	*sighting
	revision uint64
	epoch    int
}

// A passage is one raise.
type passage struct {
	event   routing.AnyEvent
	trail   trail
	command string
	held    bool // a button is down
	runs    []*run
	running *run // nil between handlers, and in a built-in one
	ofClass map[ownedEvent]int
}

type ownedEvent struct {
	element int
	event   routing.AnyEvent
}

// A run is a handler of the program's that ran or was passed over, or the answer of a native host.
type run struct {
	ownedEvent
	order      int
	kind       routing.HandlerKind
	label      string
	ran        bool
	wasHandled bool
	canExecute bool
	answer     string
	deeds      []deed

	captor   *elements.Element // on entry
	revision uint64
}

func newJournal(t *tap) journal {
	return journal{tap: t, cached: elements.NewKey(cachedSighting{}), builtin: map[*elements.Class][]routing.HandlerInfo{}}
}

func (j *journal) clear() { j.turns, j.weight = nil, 0 }

// interrupt drops the last turn, since only a part of it was recorded.
func (j *journal) interrupt() {
	if j.inFlight = nil; len(j.turns) > 0 {
		j.dropLast()
	}
}

func (j *journal) dropLast() {
	last := len(j.turns) - 1
	j.weight, j.turns = j.weight-j.turns[last].weight, j.turns[:last]
}

// copyOfTurns may be read from any goroutine.
func (j *journal) copyOfTurns() (turns []turn) {
	for _, t := range j.turns {
		turns = append(turns, *t)
	}
	return turns
}

func (j *journal) input(raw input.Raw) {
	if raw.Kind != input.RawMove {
		j.epoch++
	} else if len(j.turns) > 0 && j.turns[len(j.turns)-1].onlyHovered() {
		j.dropLast()
	}
	t := j.beginTurn(raw.Time)
	if t.kind, t.input = raw.Kind, j.tap.keepable(&raw); t.input == nil || t.input.Pos == nil && t.input.At == "" {
		return
	}
	tree, hit := j.tap.window.Root().Tree(), raw.Target
	if t.named = hit != nil && hit.Tree() == tree; !t.named {
		hit = tree.HitTest(raw.Position)
	}
	if t.named || hit != nil && hit.Covers(raw.Position) { // a popup is also hit by what it keeps from the tree
		t.hit = j.see(hit)
	}
}

// onlyHovered reports whether the turn was a move that nothing came of.
func (t *turn) onlyHovered() bool {
	return t.kind == input.RawMove && len(t.deeds) == 0 && len(t.passages) == 1 && !t.passages[0].held
}

func (j *journal) beginTurn(at time.Duration) *turn {
	t, engine := &turn{time: at, began: j.tap.window.Now()}, j.tap.window.Input()
	j.turns = append(j.turns, t)
	j.weigh(1)
	t.focus = j.see(engine.Focused())
	for _, layer := range engine.Layers() {
		t.popups = append(t.popups, j.see(layer.Element))
	}
	return t
}

// weigh adds to the last turn, and drops the oldest ones to make room.
func (j *journal) weigh(weight int) {
	j.turns[len(j.turns)-1].weight += weight
	for j.weight += weight; j.weight > maxWeight && len(j.turns) > 1; j.turns = j.turns[1:] {
		j.weight -= j.turns[0].weight
		j.turns[0] = nil
	}
}

func (j *journal) record(r elements.Record) {
	switch {
	case r.Kind == routing.Noted:
	case r.Kind == routing.RaiseBegan:
		j.beginPassage(r)
	case r.Depth >= len(j.inFlight) || j.inFlight[r.Depth] == nil || len(j.turns) == 0:
	case r.Kind == routing.RaiseEnded:
		j.inFlight = j.inFlight[:r.Depth]
	default:
		j.step(j.inFlight[r.Depth], r)
	}
}

func (j *journal) beginPassage(r elements.Record) {
	for len(j.inFlight) <= r.Depth {
		j.inFlight = append(j.inFlight, nil)
	}
	if j.inFlight[r.Depth] = nil; !replayable(r) || r.Event == input.CanExecute && j.tap.isMove(r) {
		return
	}
	// A program that raises events and gets no input must not grow one turn for ever.
	if len(j.turns) == 0 || r.Depth == 0 && j.turns[len(j.turns)-1].weight > maxWeight/10 {
		j.beginTurn(j.tap.window.Now())
	}
	t, p := j.turns[len(j.turns)-1], &passage{event: r.Event, trail: j.see(r.OriginalSource)}
	switch args := r.Args.(type) {
	case *input.PointerArgs:
		p.held = args.Buttons != 0
	case *input.CommandArgs:
		if args.Command != nil {
			p.command = args.Command.Name()
		}
	}
	j.inFlight[r.Depth], t.passages, t.lasted = p, append(t.passages, p), j.tap.window.Now()-t.began
	switch d, ok := j.causeOf(r, p); {
	case !ok:
	case r.Depth == 0:
		d.after = t.lasted
		t.deeds = append(t.deeds, d)
	case j.inFlight[r.Depth-1] != nil && j.inFlight[r.Depth-1].running != nil:
		outer := j.inFlight[r.Depth-1].running
		outer.deeds = append(outer.deeds, d)
	}
}

// replayable is false for an event that depends on what a scenario of the journal leaves out.
func replayable(r elements.Record) bool {
	return !slices.Contains([]routing.AnyEvent{elements.Attached, elements.Detached, input.CursorChanged, input.CanExecuteChanged}, r.Event)
}

func (j *journal) step(p *passage, r elements.Record) {
	switch r.Kind {
	case routing.HandlerLeft:
		if p.running != nil {
			j.finish(p, r)
		}
		p.running = nil
		return
	case routing.HandlerEntered, routing.HandlerPassed:
		if j.isBuiltin(p, r) {
			return
		}
	case routing.HostAnswered:
	default:
		return
	}
	j.runs++
	j.weigh(1)
	reached := &run{
		ownedEvent: ownedEvent{j.tap.ref(r.Element).ID, r.Event}, order: j.runs, kind: r.Handler, label: r.Label,
		ran: r.Kind == routing.HandlerEntered, wasHandled: r.Args.Routed().Handled,
		captor: j.captor(r), revision: j.tap.window.Root().Tree().Revision(),
	}
	if p.runs = append(p.runs, reached); reached.ran {
		p.running = reached
	} else if r.Kind == routing.HostAnswered {
		reached.answer = r.Answer.String()
	}
}

// isBuiltin reports whether a handler is that of a built-in class, which a scenario has without being told.
func (j *journal) isBuiltin(p *passage, r elements.Record) bool {
	if r.Handler == routing.InstanceHandler {
		return false
	}
	base := builtinBase(r.Element.Class()).Class
	if base == r.Element.Class() {
		return true
	}
	if _, known := j.builtin[base]; !known {
		j.builtin[base] = elements.New("", elements.Of(base)).RoutingNode().Handlers()
	}
	count := func(all []routing.HandlerInfo) (n int) {
		for _, h := range all {
			if h.Event == r.Event && h.Kind == r.Handler {
				n++
			}
		}
		return n
	}
	inherited := count(j.builtin[base])
	switch {
	case inherited == 0:
		return false
	case r.Handler == routing.OverrideHandler: // only a label tells one override from another
		return r.Label == ""
	case p.ofClass == nil:
		p.ofClass = map[ownedEvent]int{}
	}
	key := ownedEvent{j.tap.ref(r.Element).ID, r.Event}
	p.ofClass[key]++
	return p.ofClass[key] > count(r.Element.RoutingNode().Handlers())-inherited // a class's own come first
}

// see returns the trail of an element, which may be nil.
func (j *journal) see(e *elements.Element) (seen trail) {
	for ; e != nil; e = e.Parent() {
		seen = append(seen, j.sight(e))
	}
	j.weigh(len(seen))
	return seen
}

func (j *journal) sight(e *elements.Element) *sighting {
	last, revision := j.cached.Get(e), e.Tree().Revision()
	if last.sighting != nil && last.revision == revision && last.epoch == j.epoch {
		return last.sighting
	}
	s := &sighting{ref: j.tap.ref(e), class: e.Class(), props: j.propsOf(e), offset: e.ScrollOffset(), hosted: e.Hosted()}
	if last.sighting != nil && reflect.DeepEqual(&s.props, &last.props) && s.offset == last.offset && s.hosted == last.hosted {
		s = last.sighting
	}
	j.cached.Set(e, cachedSighting{s, revision, j.epoch})
	return s
}

// propsOf returns the properties that a scenario must give an element for it to act as it does now.
func (j *journal) propsOf(e *elements.Element) vocab.Props {
	props := vocab.PropsOf(e)
	maskProps(&props)
	// Key bindings are seen as the handlers that they are, and popups are opened by steps.
	props.Keys, props.Open, props.FollowsCommand, props.Cursor, props.TextField, props.Managed = nil, nil, nil, nil, nil, nil
	if parent := e.Parent(); parent != nil { // these read as false if an ancestor's is
		*props.Visible = *props.Visible || !parent.Visible()
		*props.Enabled = *props.Enabled || !parent.Enabled()
		*props.HitTest = *props.HitTest || !parent.HitTestVisible()
	}
	if props.Dismiss != nil {
		props.Visible, props.Dismiss = nil, nil
		for _, layer := range j.tap.window.Input().Layers() {
			if layer.Element == e {
				props.Dismiss = &vocab.Dismissals.Words[layer.Kind]
			}
		}
	}
	for i := range props.Bounds {
		props.Bounds[i] = finiteOf(props.Bounds[i])
	}
	return props
}
