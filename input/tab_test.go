package input_test

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/testenv"
)

// listStops is the Tab order below a container as the manual has it, by listing and sorting.
// It lists current even if that is no stop, and knows TabOnce only as never entered.
func listStops(container, current *element) (stops []*element) {
	listed := func(e *element) bool { return e == current || input.Focusable(e) && input.TabStop(e) }
	var members []*element
	var gather func(*element)
	gather = func(parent *element) {
		for child := range parent.Children() {
			if child.Interactive() {
				if members = append(members, child); input.TabModeOf(child) == input.TabContinue {
					gather(child)
				}
			}
		}
	}
	gather(container)
	slices.SortStableFunc(members, func(a, b *element) int { return cmp.Compare(input.TabIndex(a), input.TabIndex(b)) })
	for _, member := range members {
		if listed(member) {
			stops = append(stops, member)
		}
		switch mode := input.TabModeOf(member); {
		case mode == input.TabContinue:
		case mode != input.TabOnce && mode != input.TabNone:
			stops = append(stops, listStops(member, current)...)
		case member != current && member.Contains(current):
			stops = append(stops, current)
		case mode == input.TabOnce:
			inner := listStops(member, nil)
			stops = append(stops, inner[:min(1, len(inner))]...)
		}
	}
	return stops
}

func listedNext(root, current *element, backwards bool) *element {
	top := root
	for e := current.Parent(); e != root && top == root; e = e.Parent() {
		if mode := input.TabModeOf(e); mode == input.TabCycle || mode == input.TabContained {
			top = e
		}
	}
	stops := listStops(top, current)
	if backwards {
		slices.Reverse(stops)
	}
	next := slices.Index(stops, current) + 1
	if next == len(stops) && input.TabModeOf(top) == input.TabContained || stops[next%len(stops)] == current {
		return nil
	}
	return stops[next%len(stops)]
}

func TestTabWalksInTheOrderOfASortedList(t *testing.T) {
	app := eddytest.NewApp(t)
	testenv.Property(t, 500, func(t *rapid.T) {
		all, indexed := []*element{elements.New("root")}, rapid.Bool().Draw(t, "indexed")
		for i := range 12 {
			e := elements.New(fmt.Sprint("e", i))
			input.SetFocusable(e, rapid.IntRange(0, 3).Draw(t, "focusable") < 3)
			input.SetTabStop(e, rapid.IntRange(0, 5).Draw(t, "stop") < 5)
			input.SetTabMode(e, input.TabMode(max(0, rapid.IntRange(-3, 5).Draw(t, "mode"))))
			e.SetEnabled(rapid.IntRange(0, 9).Draw(t, "enabled") < 9)
			if index := rapid.IntRange(0, 5).Draw(t, "index"); indexed && index < 3 {
				input.SetTabIndex(e, index)
			}
			under(rapid.SampledFrom(all).Draw(t, "parent"), e)
			all = append(all, e)
		}
		current := rapid.SampledFrom(all[1:]).Draw(t, "current")
		input.SetFocusable(current, true)
		w := app.Show(all[0])
		defer w.Close()
		if !input.Focus(current) {
			return
		}
		for _, direction := range []input.Direction{input.FocusNext, input.FocusPrevious} {
			want := listedNext(all[0], current, direction == input.FocusPrevious)
			require.Equal(t, fmt.Sprint(want), fmt.Sprint(w.Input().NextFocus(direction)), direction)
		}
	})
}

func TestNextFocusMovesNothing(t *testing.T) {
	a, b := stop("a", 0, 0), stop("b", 0, 20)
	w := eddytest.New(t, under(elements.New("root"), a, b), input.LosingFocus, input.GettingFocus, input.NoFocusCandidateFound)
	assert.Same(t, b, w.Input().NextFocus(input.FocusPrevious))
	w.Press("Tab").Expect("GettingFocus a")
	assert.Same(t, b, w.Input().NextFocus(input.FocusDown))
	assert.Nil(t, w.Input().NextFocus(input.FocusUp))
	w.Expect()
}

func TestTheKeptPlaceFollowsLaterChanges(t *testing.T) {
	rows := []*element{stop("0", 0, 0), stop("1", 0, 10), stop("2", 0, 20), stop("3", 0, 30), stop("4", 0, 40)}
	list := under(elements.New("list"), rows...)
	w := eddytest.New(t, under(elements.New("root"), stop("before", 0, -10), list, stop("after", 0, 50)))
	around := func() string {
		next := w.Input().NextFocus
		return fmt.Sprint(next(input.FocusPrevious), next(input.FocusNext), next(input.FocusUp), next(input.FocusDown))
	}
	input.Focus(rows[2])
	rows[2].Detach()
	assert.Equal(t, "1 3 1 3", around())
	rows[3].SetBounds(rows[2].Bounds())
	assert.Equal(t, "1 3 1 3", around(), "the next row has moved up into the place")
	rows[1].Detach()
	rows[3].Detach()
	assert.Equal(t, "0 4 0 4", around())
	list.Detach()
	assert.Equal(t, "before after before after", around())
	w.Input().ClearFocus()
	assert.Equal(t, "after before <nil> <nil>", around())
}
