package loadtest

import (
	"math/rand/v2"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

func hide(row *elements.Element)        { row.SetVisible(false) }
func makeOverlay(row *elements.Element) { row.SetLayer(elements.Overlay) }
func makeStop(row *elements.Element)    { input.SetFocusable(row, true) }

func treeJobs() []job {
	return []job{
		{"append", func(l *list) func() {
			hover(l.Element)
			return l.each(func(*elements.Element) { check(l.Append(elements.New("new", elements.At(0, 0, 300, 20)))) })
		}},
		{"insertAtOnePlace", func(l *list) func() {
			return l.each(func(*elements.Element) { check(l.Insert(elements.New("new"), l.rows[1])) })
		}},
		{"nest", func(l *list) func() {
			parent := l.Element
			return l.each(func(row *elements.Element) { check(parent.Append(row)); parent = row })
		}},
		{"reorder", func(l *list) func() {
			hover(l.Element)
			return l.each(func(row *elements.Element) { check(l.Append(row)) })
		}},
		{"detach", func(l *list) func() { hover(l.Element); return l.each((*elements.Element).Detach) }},
		{"layOut", func(l *list) func() { hover(l.Element); return l.layOut }},
		{"moveInACluster", func(l *list) func() {
			hover(l.Element)
			random := rand.New(rand.NewPCG(1, 1))
			return l.each(func(row *elements.Element) {
				row.SetBounds(elements.Rect{X: 50 * random.Float64(), Y: 50 * random.Float64(), Width: 30, Height: 30})
			})
		}},
		{"moveAndHit", func(l *list) func() {
			l.layOut()
			hover(l.Element)
			return l.each(func(row *elements.Element) {
				bounds := row.Bounds()
				bounds.X++
				row.SetBounds(bounds)
				expect(l.Tree().HitTest(bounds.Origin()) == row, "the row was not hit")
			})
		}},
		{"setZ", func(l *list) func() { hover(l.Element); return l.each(func(row *elements.Element) { row.SetZ(1) }) }},
		{"hide", func(l *list) func() { return l.each(hide) }},
		{"disableTheRoot", func(l *list) func() { return func() { l.SetEnabled(false) } }},
		{"addOverlays", func(l *list) func() { return l.each(makeOverlay) }},
		{"hideOverlays", func(l *list) func() { l.each(makeOverlay)(); return l.each(hide) }},
	}
}

func handlerJobs() []job {
	idle := func(*elements.Element, *elements.Args) {}
	// removing adds a handler to the list for each row, and returns the work of removing them.
	removing := func(l *list, event func() *elements.Event[*elements.Args]) func() {
		var removes []func()
		for range l.rows {
			removes = append(removes, event().Handle(l.Element, idle))
		}
		return func() {
			for _, remove := range removes {
				remove()
			}
		}
	}
	newEvent := func() *elements.Event[*elements.Args] {
		return elements.NewEvent[elements.Args]("Ping", routing.Bubble)
	}
	return []job{
		{"addHandlers", func(l *list) func() { return l.each(func(*elements.Element) { ping.Handle(l.Element, idle) }) }},
		{"removeHandlers", func(l *list) func() { return removing(l, func() *elements.Event[*elements.Args] { return ping }) }},
		{"addEvents", func(l *list) func() { return l.each(func(*elements.Element) { newEvent().Handle(l.Element, idle) }) }},
		{"removeEvents", func(l *list) func() { return removing(l, newEvent) }},
		{"raiseAtEach", func(l *list) func() {
			l.each(func(row *elements.Element) { ping.Handle(row, idle) })()
			args := new(elements.Args)
			return l.each(func(row *elements.Element) { must(ping.Raise(row, args)) })
		}},
	}
}

func focusJobs() []job {
	// moving returns the work of moving focus, from the first row.
	moving := func(l *list, direction input.Direction, times int) func() {
		l.each(makeStop)()
		input.Focus(l.rows[0])
		return func() {
			for range times {
				expect(input.For(l.Element).MoveFocus(direction), "focus did not move")
			}
		}
	}
	focus := func(row *elements.Element) { expect(input.Focus(row), "the row took no focus") }
	watch := func(l *list) (stops []func()) {
		for _, row := range l.rows {
			stops = append(stops, input.For(row).Watch(row, func() {}))
		}
		return stops
	}
	// scope makes each row a focus scope that remembers a child.
	scope := func(row *elements.Element) {
		field := elements.New("field")
		check(row.Append(field))
		input.SetFocusScope(row, true)
		makeStop(field)
		focus(field)
	}
	return []job{
		{"focusEach", func(l *list) func() { l.each(makeStop)(); return l.each(focus) }},
		{"tabThrough", func(l *list) func() { return moving(l, input.FocusNext, len(l.rows)) }},
		{"tabBack", func(l *list) func() { return moving(l, input.FocusPrevious, len(l.rows)) }},
		{"fiveIndexedTabs", func(l *list) func() {
			for i, row := range slices.Backward(l.rows) {
				input.SetTabIndex(row, len(l.rows)-i)
			}
			return moving(l, input.FocusNext, 5)
		}},
		{"fiveArrows", func(l *list) func() { l.layOut(); return moving(l, input.FocusDown, 5) }},
		{"detachFocused", func(l *list) func() {
			l.each(makeStop)()
			return l.each(func(row *elements.Element) { focus(row); row.Detach() })
		}},
		{"addScopes", func(l *list) func() { return l.each(scope) }},
		{"detachScopes", func(l *list) func() { l.each(scope)(); return l.each((*elements.Element).Detach) }},
		{"addWatches", func(l *list) func() { return func() { watch(l) } }},
		{"hideWatched", func(l *list) func() { watch(l); return l.each(hide) }},
		{"stopWatches", func(l *list) func() {
			stops := watch(l)
			return func() {
				for _, stop := range stops {
					stop()
				}
			}
		}},
	}
}
