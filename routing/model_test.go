package routing_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/internal/testenv"
	"github.com/eddy/eddy/routing"
)

// The model walks plain structs afresh for every raise. The same
// random handlers drive it and the real tree, and the traces must agree.

type mode int

const (
	asModel mode = iota
	asReal
	asObserved
)

const (
	evPreview = iota
	evPair
	evBubble
	evDirect
	eventCount
)

type action struct {
	kind              string
	a, b, event       int
	platform, on, too bool
}

type spec struct {
	id, event     int
	too, override bool
	actions       []action
	remove        func()
}

type node struct {
	parent    int
	class     int // how many of the class levels it has
	composite bool
	managed   bool
	host      int // 0 none, 1 returns, 2 accepts
	handlers  []*spec
}

type world struct {
	mode    mode
	nodes   []node
	classes [][]*spec // each derives from the one before
	trace   []string
	depth   int
	serial  int

	events   [eventCount]*elements.Event[*args]
	elements []*element
}

func (w *world) log(parts ...any) { w.trace = append(w.trace, fmt.Sprintln(parts...)) }

func (w *world) run(h *spec, at, source int, handled *bool, base func()) {
	w.log("handler", h.id, "at", at, "source", source, *handled)
	for _, a := range h.actions {
		switch a.kind {
		case "handle":
			*handled = a.on
		case "panic":
			panic("planned")
		case "base":
			base()
		default:
			w.do(a)
		}
	}
}

func (w *world) do(a action) {
	n, actual := &w.nodes[a.a], w.mode != asModel
	switch a.kind {
	case "raise":
		if w.depth < 2 {
			w.depth++
			w.log("outcome", w.raise(a))
			w.depth--
		}
	case "add":
		w.serial++
		w.add(a.a, &spec{id: 1000 + w.serial, event: a.event, too: a.too})
	case "remove":
		if len(n.handlers) > 0 {
			if actual {
				n.handlers[0].remove()
			}
			n.handlers = n.handlers[1:]
		}
	case "detach":
		if n.parent = -1; actual {
			w.elements[a.a].Detach()
		}
	case "move":
		if a.a != 0 && !slices.Contains(w.ancestry(a.b), a.a) {
			n.parent = a.b
		}
		if actual {
			_ = w.elements[a.b].Append(w.elements[a.a])
		}
	case "composite":
		if n.composite = a.on; actual {
			w.elements[a.a].SetComposite(a.on)
		}
	case "managed":
		if n.managed = a.on; actual && a.on {
			w.elements[a.a].SetManaged(w.events[evPair])
		} else if actual {
			w.elements[a.a].SetManaged()
		}
	case "host":
		if n.host = 1 + a.b%2; actual {
			answer := routing.Answer(a.b % 2)
			w.elements[a.a].RoutingNode().SetHost(func(routing.Offer, routing.Payload) routing.Answer {
				w.log("offer at", a.a)
				return answer
			})
		}
	}
}

func (w *world) ancestry(n int) (line []int) {
	for ; n >= 0; n = w.nodes[n].parent {
		line = append(line, n)
	}
	return line
}

func (w *world) actual(h *spec) func(*element, *args, func(*element, *args)) {
	return func(sender *element, e *args, base func(*element, *args)) {
		w.run(h, slices.Index(w.elements, sender), slices.Index(w.elements, e.Source()), &e.Handled, func() { base(sender, e) })
	}
}

func (w *world) plain(h *spec) (func(*element, *args), []routing.Option) {
	fn := func(sender *element, e *args) { w.actual(h)(sender, e, func(*element, *args) {}) }
	if h.too {
		return fn, []routing.Option{routing.HandledToo()}
	}
	return fn, nil
}

func (w *world) add(at int, h *spec) {
	w.nodes[at].handlers = append(slices.Clip(w.nodes[at].handlers), h)
	if w.mode != asModel {
		fn, options := w.plain(h)
		h.remove = w.events[h.event].Handle(w.elements[at], fn, options...)
	}
}

func (w *world) raise(a action) routing.Outcome {
	if w.mode == asModel {
		return w.modelRaise(a)
	}
	raise := w.events[a.event].Raise
	if a.platform {
		raise = w.events[a.event].RaiseFromPlatform
	}
	outcome, _ := raise(w.elements[a.a], new(args))
	return outcome
}

func (w *world) modelRaise(a action) routing.Outcome {
	line, nodes := w.ancestry(a.a), slices.Clone(w.nodes)
	if a.event == evDirect {
		line = line[:1]
	}
	handled := false
	visit := func(i, event int) {
		source := a.a
		for _, n := range line[:i+1] {
			if nodes[n].composite {
				source = n
			}
		}
		var list, overrides []*spec
		for _, class := range slices.Backward(w.classes[:nodes[line[i]].class]) {
			for _, h := range class {
				if h.event == event && h.override {
					overrides = append(overrides, h)
				} else if h.event == event {
					list = append(list, h)
				}
			}
		}
		list = append(append(list, overrides[:min(1, len(overrides))]...), nodes[line[i]].handlers...)
		var call func(h *spec)
		call = func(h *spec) {
			w.run(h, line[i], source, &handled, func() {
				if next := slices.Index(overrides, h) + 1; next > 0 && next < len(overrides) {
					call(overrides[next])
				}
			})
		}
		for _, h := range list {
			if h.event == event && (!handled || h.too && !h.override) {
				func() {
					defer func() {
						if recover() != nil {
							w.log("fault")
						}
					}()
					call(h)
				}()
			}
		}
	}
	if a.event == evPreview || a.event == evPair {
		for i := range slices.Backward(line) {
			visit(i, evPreview)
		}
	}
	native := a.platform && (a.event == evBubble ||
		a.event == evPair && !slices.ContainsFunc(line, func(n int) bool { return nodes[n].managed }))
	for i := 0; i < len(line) && a.event != evPreview; i++ {
		visit(i, a.event)
		if native = native && !handled; native && nodes[line[i]].host != 0 {
			if w.log("offer at", line[i]); nodes[line[i]].host == 2 {
				return routing.Accepted
			}
		}
	}
	if handled {
		return routing.Handled
	}
	return routing.Unhandled
}

func (w *world) build(t require.TestingT) {
	w.events[evPreview], w.events[evPair] = elements.NewPair[args]("Pair")
	w.events[evBubble] = elements.NewEvent[args]("Bubble", routing.Bubble)
	w.events[evDirect] = elements.NewEvent[args]("Direct", routing.Direct)
	classes := []*elements.Class{nil}
	for i, specs := range w.classes {
		var members []elements.Member
		for _, h := range specs {
			if fn, options := w.plain(h); h.override {
				members = append(members, w.events[h.event].Override(w.actual(h), options...))
			} else {
				members = append(members, w.events[h.event].ClassHandler(fn, options...))
			}
		}
		classes = append(classes, elements.NewClass("class", classes[i], members...))
	}
	for i, n := range w.nodes {
		if w.elements = append(w.elements, elements.New(fmt.Sprint(i), elements.Of(classes[n.class]))); i > 0 {
			require.NoError(t, w.elements[n.parent].Append(w.elements[i]))
		}
	}
	router := routing.NewRouter[*element](routing.Config{OnFault: func(*routing.Fault) { w.log("fault") }})
	_, err := elements.NewTree(w.elements[0], router)
	require.NoError(t, err)
	if w.mode == asObserved {
		router.Observe(func(elements.Record) {})
	}
}

func TestRoutesAgreeWithAPlainWalk(t *testing.T) {
	testenv.Property(t, 400, func(t *rapid.T) {
		size := rapid.IntRange(1, 8).Draw(t, "size")
		anyNode, anyEvent := rapid.IntRange(0, size-1), rapid.IntRange(0, eventCount-1)
		anyAction := func(kinds ...string) *rapid.Generator[action] {
			kinds = append(kinds, "raise", "add", "remove", "detach", "move", "composite", "managed", "host")
			return rapid.Custom(func(t *rapid.T) action {
				return action{
					rapid.SampledFrom(kinds).Draw(t, "kind"), anyNode.Draw(t, "a"), anyNode.Draw(t, "b"), anyEvent.Draw(t, "event"),
					rapid.Bool().Draw(t, "platform"), rapid.Bool().Draw(t, "on"), rapid.Bool().Draw(t, "too"),
				}
			})
		}
		serial := 0
		anySpec := func() *spec {
			serial++
			actions := rapid.SliceOfN(anyAction("handle", "handle", "base", "base", "panic"), 0, 2).Draw(t, "actions")
			return &spec{id: serial, event: anyEvent.Draw(t, "event"), too: rapid.Bool().Draw(t, "too"), actions: actions}
		}
		var classes [][]*spec
		for range 2 {
			override := anySpec()
			override.override = true
			classes = append(classes, []*spec{anySpec(), override, anySpec()})
		}
		nodes, handlers := make([]node, size), make([][]*spec, size)
		for i := range nodes {
			nodes[i] = node{parent: i - 1 - rapid.IntRange(0, max(i-1, 0)).Draw(t, "parent"), class: rapid.IntRange(0, 2).Draw(t, "class")}
			for range rapid.IntRange(0, 3).Draw(t, "handlers") {
				handlers[i] = append(handlers[i], anySpec())
			}
		}
		steps := rapid.SliceOfN(anyAction("raise", "raise", "raise", "raise", "raise", "host"), 10, 40).Draw(t, "steps")

		play := func(m mode) []string {
			w := &world{mode: m, nodes: slices.Clone(nodes), classes: classes}
			if m != asModel {
				w.build(t)
			}
			for i, specs := range handlers {
				for _, h := range specs {
					w.add(i, h)
				}
			}
			for _, step := range steps {
				w.do(step)
			}
			return w.trace
		}
		want := play(asModel)
		require.Equal(t, want, play(asReal))
		require.Equal(t, want, play(asObserved))
	})
}
