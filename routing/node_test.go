package routing_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"
	"weak"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

func TestHandlersAreListedInRunningOrder(t *testing.T) {
	preview, ping := elements.NewPair[args]("Ping")
	alarm := elements.NewEvent[args]("Alarm", routing.Direct)
	idle := func(*element, *args) {}
	base := elements.NewClass("Base", nil, ping.ClassHandler(idle, routing.Label("base")))
	e := elements.New("e", elements.Of(elements.NewClass("Derived", base,
		ping.Override(func(*element, *args, func(*element, *args)) {}),
		ping.ClassHandler(idle, routing.Label("derived"), routing.HandledToo()),
	)))
	ping.Handle(e, idle, routing.Label("first"))
	ping.Handle(e, idle, routing.Label("removed"))()
	preview.Handle(e, idle)
	alarm.Handle(e, idle)
	ping.Handle(e, idle, routing.Label("second"))

	var got []string
	for _, h := range e.RoutingNode().Handlers() {
		got = append(got, fmt.Sprintf("%s %s %q %t", h.Event.Name(), h.Kind, h.Label, h.HandledToo))
	}
	assert.Equal(t, []string{
		`Alarm instance "" false`, `PreviewPing instance "" false`, `Ping class "derived" true`, `Ping class "base" false`,
		`Ping override "" false`, `Ping instance "first" false`, `Ping instance "second" false`,
	}, got)
}

func TestHandlersOfManyEventsComeAndGoInAnyOrder(t *testing.T) {
	line, _ := chain(t, 1)
	var events [100]*elements.Event[*args]
	for i := range events {
		events[i] = elements.NewEvent[args]("Ping", routing.Strategy(i%3))
	}
	var want [len(events)][]int
	var ran []int
	removes, random := map[int]func(){}, rand.New(rand.NewPCG(1, 1))
	for id := range 20_000 {
		i := random.IntN(len(events))
		if n := len(want[i]); n > 0 && random.IntN(5) < 3 {
			at := random.IntN(n)
			removes[want[i][at]]()
			want[i] = slices.Delete(want[i], at, at+1)
		} else {
			removes[id] = events[i].Handle(line[0], func(*element, *args) { ran = append(ran, id) })
			want[i] = append(want[i], id)
		}
		i, ran = random.IntN(len(events)), nil
		_, _ = events[i].Raise(line[0], new(args))
		require.True(t, slices.Equal(want[i], ran), "step %d: want %v, got %v", id, want[i], ran)
	}
}

func TestManyEventsInTurnAllocateNothing(t *testing.T) {
	line, _ := chain(t, 4)
	var events [200]*elements.Event[*args]
	for i := range events {
		events[i] = elements.NewEvent[args]("Ping", routing.Bubble)
		events[i].Handle(line[i%4], func(*element, *args) {})
	}
	shared := new(args)
	assert.Zero(t, testing.AllocsPerRun(10, func() {
		for _, event := range events {
			_, _ = event.Raise(line[3], shared)
		}
	}))
}

func TestARouterLetsGoOfADetachedElement(t *testing.T) {
	_, ping := elements.NewPair[args]("Ping")
	nested := elements.NewEvent[args]("Nested", routing.Direct)
	raise := func(at *element) { _, _ = ping.RaiseFromPlatform(at, new(args)) }
	for name, use := range map[string]func(root, branch, leaf *element){
		"after a raise":          func(_, branch, leaf *element) { raise(leaf); branch.Detach() },
		"after a shorter route":  func(root, branch, leaf *element) { raise(leaf); raise(root); branch.Detach() },
		"raised at when outside": func(_, branch, leaf *element) { branch.Detach(); raise(leaf) },
		"during a raise": func(root, branch, leaf *element) {
			defer ping.Handle(root, func(*element, *args) { branch.Detach() })()
			raise(leaf)
		},
	} {
		for _, observed := range []bool{false, true} {
			line, _ := chain(t, 3)
			root, gone := line[0], weak.Make(line[2])
			if observed {
				root.Tree().Router().Observe(func(elements.Record) {})
			}
			nested.Handle(line[2], func(*element, *args) {})
			ping.Handle(line[2], func(sender *element, _ *args) { _, _ = nested.Raise(sender, new(args)) })
			line[2].RoutingNode().SetHost(func(routing.Offer, routing.Payload) routing.Answer { return routing.HostReturned })
			use(root, line[1], line[2])
			clear(line)
			runtime.GC()
			assert.Nil(t, gone.Value(), name)
			runtime.KeepAlive(root)
		}
	}
}
