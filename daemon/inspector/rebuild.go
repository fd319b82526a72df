package inspector

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

// atOnce is how long after some input a raise is still taken to be a part of it.
const atOnce = 10 * time.Millisecond

// A rebuilder makes a scenario of a journal's turns. Its tree has the elements
// that were on some route, as they were first seen. Before each input, steps
// bring that input's elements and handlers to the state in which it found them.
type rebuilder struct {
	scenario scenariofile.Scenario
	nameHits bool
	now      scenariofile.Millis
	parts    map[int]*part
	rootKey  int
	ids      namer
	// Names of what is declared. Classes have their place in the scenario's.
	eventNames, classNames namer
	events                 map[routing.AnyEvent]string
	classes                map[*elements.Class]int
	classHandlers          map[classEvent]bool
	seen                   []seenRun
	prelude                int // how many steps come before the first turn
}

// A part is an element of the scenario.
type part struct {
	key      int
	first    vocab.Element // without children
	children []*part
	base     vocab.ClassRow
	class    *elements.Class
	labels   namer
	visited  map[routing.AnyEvent]bool // by a raise of each event

	// As they are after the steps so far.
	props    vocab.Props
	parent   *part
	handlers map[routing.AnyEvent][]scripted // by the event that is raised, so with its preview's
}

// A namer makes names unique, whatever their letter case.
type namer map[string]int

func (n namer) unique(name string) string {
	name = strings.ToValidUTF8(name, "?")
	for key := strings.ToLower(name); ; {
		if n[key]++; n[key] == 1 {
			return name
		}
		if numbered := fmt.Sprintf("%s#%d", name, n[key]); n[strings.ToLower(numbered)] == 0 {
			n[strings.ToLower(numbered)]++
			return numbered
		}
	}
}

func namerWithout(taken []string) namer {
	n := namer{}
	for _, name := range taken {
		n.unique(name)
	}
	return n
}

// rebuild gives a scenario with no window if no turn saw an element. With nameHits, each step
// of a pointer names what it hit, for where the bounds that were seen would find another element.
func rebuild(r record, nameHits bool) *rebuilder {
	turns := r.turns
	b := &rebuilder{
		rootKey: r.root, nameHits: nameHits, parts: map[int]*part{}, ids: namer{}, eventNames: namerWithout(vocab.EventNames()), classNames: namerWithout(vocab.ClassNames()),
		events: map[routing.AnyEvent]string{}, classes: map[*elements.Class]int{}, classHandlers: map[classEvent]bool{},
	}
	if len(turns) == 0 {
		return b
	}
	for _, popup := range turns[0].popups {
		if b.canPlace(popup) && popup[0].class.Is(controls.Popup) {
			b.act(vocab.Action{Op: "open", Element: b.part(popup).first.ID})
		}
	}
	if focus := turns[0].focus; b.canPlace(focus) {
		b.act(vocab.Action{Op: "focus", Element: b.part(focus).first.ID})
	}
	b.prelude = len(b.scenario.Steps)
	for i := range turns {
		b.now = max(b.now, millis(turns[i].time-turns[0].time))
		b.play(&turns[i])
	}
	if last := turns[len(turns)-1]; last.lasted > atOnce || last.kind == input.RawTick { // a timer raised something
		b.scenario.Steps = append(b.scenario.Steps, scenariofile.Step{T: max(b.now, millis(last.time+last.lasted-turns[0].time+time.Millisecond))})
	}
	if root := b.parts[r.root]; root != nil {
		r.window.Root = root.tree(r.places)
		b.scenario.Windows = []vocab.WindowSpec{r.window}
	}
	return b
}

func (b *rebuilder) act(action vocab.Action) {
	b.scenario.Steps = append(b.scenario.Steps, scenariofile.Step{T: b.now, Action: &action})
}

func (b *rebuilder) play(t *turn) {
	updated, done := map[*part]bool{}, map[ownedEvent]bool{}
	if b.canPlace(t.hit) {
		b.update(t.hit, updated)
	}
	for _, p := range t.passages {
		if !b.canPlace(p.trail) {
			continue
		}
		if (p.event == controls.Checked || p.event == controls.Unchecked) && b.parts[p.trail[0].ID] == nil && p.trail[0].props.Checked != nil {
			b.part(p.trail).first.Checked = new(p.event == controls.Unchecked) // it is first seen as it changes
		}
		b.update(p.trail, updated)
	}
	for _, p := range t.passages {
		if b.canPlace(p.trail) {
			b.script(p, done)
		}
	}
	switch {
	case t.input != nil:
		in := *t.input
		if in.At = ""; b.canPlace(t.hit) && (t.named || b.nameHits) {
			in.At = b.part(t.hit).first.ID
		} else if in.Pos == nil && t.input.At != "" { // it named an element that is not in the tree
			in.Pos = new([2]float64)
		}
		b.scenario.Steps = append(b.scenario.Steps, scenariofile.Step{T: b.now, Input: &in})
	case t.kind == input.RawActivate:
		b.act(vocab.Action{Op: vocab.Activate})
	case t.kind == input.RawDeactivate:
		b.act(vocab.Action{Op: vocab.Deactivate})
	}
	start := b.now
	for _, d := range t.deeds {
		if d.after > atOnce {
			b.now = max(b.now, start+millis(d.after))
		}
		if b.canPlace(d.at) {
			b.act(b.action(d))
		}
	}
}

// canPlace is false for no trail, and for one in a detached subtree that was never seen in the tree.
func (b *rebuilder) canPlace(t trail) bool {
	return len(t) > 0 && (t[len(t)-1].ID == b.rootKey || b.parts[t[len(t)-1].ID] != nil)
}

// part returns the part for a trail's element, and adds it and its ancestors if they are new.
func (b *rebuilder) part(t trail) *part {
	s := t[0]
	if p := b.parts[s.ID]; p != nil {
		return p
	}
	p := &part{key: s.ID, class: s.class, base: builtinBase(s.class), labels: namer{}, props: s.props}
	p.handlers, p.visited = map[routing.AnyEvent][]scripted{}, map[routing.AnyEvent]bool{}
	if len(t) > 1 {
		p.parent = b.part(t[1:])
		p.parent.children = append(p.parent.children, p)
	}
	defaults := vocab.PropsOf(elements.New("", elements.Of(p.base.Class)))
	p.first = vocab.Element{ID: b.ids.unique(cmp.Or(s.Name, s.class.Name())), Class: b.className(p), Props: changedProps(&defaults, &s.props)}
	if s.hosted {
		p.first.Host = &vocab.Host{ID: int64(len(b.scenario.Hosts))}
		b.scenario.Hosts = append(b.scenario.Hosts, scenariofile.Native{})
	}
	if s.offset != (elements.Point{}) && s.class.Is(controls.ScrollViewer) {
		b.act(vocab.Action{Op: "scrollTo", Element: p.first.ID, Offset: &[2]float64{s.offset.X, s.offset.Y}})
	}
	b.parts[s.ID] = p
	return p
}

// update adds the steps that make the parts of a trail as they were seen, once in a turn.
func (b *rebuilder) update(t trail, updated map[*part]bool) {
	for i := range slices.Backward(t) {
		p, s := b.part(t[i:]), t[i]
		if updated[p] {
			continue
		}
		if updated[p] = true; i+1 < len(t) && p.parent != b.part(t[i+1:]) {
			p.parent = b.part(t[i+1:])
			b.act(vocab.Action{Op: "attach", Element: p.first.ID, Parent: p.parent.first.ID})
		}
		changed := changedProps(&p.props, &s.props)
		if changed.Checked = nil; changed != (vocab.Props{}) { // a click checks a button by itself
			b.act(vocab.Action{Op: "set", Element: p.first.ID, Props: &changed})
			p.take(&changed)
		}
	}
}

func (p *part) take(changed *vocab.Props) {
	for _, f := range vocab.Properties.Fields {
		if value := f.In(changed); !value.IsNil() {
			f.In(&p.props).Set(value)
		}
	}
}

// changedProps returns the properties that are given in to, and are not so in from.
func changedProps(from, to *vocab.Props) (changed vocab.Props) {
	for _, f := range vocab.Properties.Fields {
		if value := f.In(to); !reflect.DeepEqual(value.Interface(), f.In(from).Interface()) {
			f.In(&changed).Set(value)
		}
	}
	return changed
}

func (b *rebuilder) className(p *part) string {
	if p.class == nil {
		return ""
	}
	if p.class == p.base.Class {
		return p.base.Name()
	}
	if _, declared := b.classes[p.class]; !declared {
		b.classes[p.class] = len(b.scenario.Classes)
		b.scenario.Classes = append(b.scenario.Classes, vocab.Class{Name: b.classNames.unique(cmp.Or(p.class.Name(), "Class")), Base: p.base.Name()})
	}
	return b.scenario.Classes[b.classes[p.class]].Name
}

func (b *rebuilder) action(d deed) vocab.Action {
	action := d.action
	if d.at != nil {
		p := b.part(d.at)
		switch action.Element = p.first.ID; action.Op {
		case "detach":
			p.parent = nil
		case "set":
			p.take(action.Props)
		}
	}
	if d.event != nil {
		action.Event = b.eventName(d.event, d.event)
	}
	return action
}

// eventName names one half of a raised event, and declares the event if it is the program's own.
func (b *rebuilder) eventName(half, raised routing.AnyEvent) string {
	if isBuiltinEvent(half) {
		return half.Name()
	}
	if b.events[raised] == "" {
		b.events[raised] = b.eventNames.unique(cmp.Or(raised.Name(), "Event"))
		b.scenario.Events = append(b.scenario.Events, vocab.EventSpec{Name: b.events[raised], Routing: raised.Strategy().String()})
	}
	name := b.events[raised]
	if half == raised {
		return name
	}
	b.scenario.Events[slices.IndexFunc(b.scenario.Events, func(e vocab.EventSpec) bool { return e.Name == name })].Routing = "pair"
	return "Preview" + name
}

// tree puts siblings in the order that they have now, and those that have gone last.
func (p *part) tree(places map[int]int) vocab.Element {
	e := p.first
	for _, child := range slices.SortedStableFunc(slices.Values(p.children), func(x, y *part) int {
		return cmp.Compare(cmp.Or(places[x.key], len(places)+1), cmp.Or(places[y.key], len(places)+1))
	}) {
		e.Children = append(e.Children, child.tree(places))
	}
	return e
}
