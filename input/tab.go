package input

import (
	"math"

	"github.com/eddy/eddy/elements"
)

// TabMode says how Tab moves through a container's descendants.
type TabMode uint8

// The modes, which are WPF's.
const (
	TabContinue  TabMode = iota // they are ordered together with the elements around the container
	TabLocal                    // they are ordered among themselves, at the container's place
	TabCycle                    // as TabLocal, but Tab wraps around and never leaves
	TabContained                // as TabLocal, but Tab stops at either end
	TabOnce                     // they are one stop: the one that last had focus, or else the first
	TabNone                     // they are passed over
)

const noTabIndex = math.MaxInt

var (
	tabIndexKey = elements.NewKey(noTabIndex)
	tabStopKey  = elements.NewKey(true)
	tabModeKey  = elements.NewKey(TabContinue)
)

// SetTabIndex sets the element's place in the Tab order. Those without one come last, in tree order.
func SetTabIndex(element *elements.Element, index int) {
	relist(element, func() { tabIndexKey.Set(element, index) })
}

// SetTabStop sets whether Tab and the arrow keys stop at the element, if it is focusable. At first they do.
func SetTabStop(element *elements.Element, stop bool) { tabStopKey.Set(element, stop) }

// SetTabMode sets how Tab moves through the element's descendants.
func SetTabMode(element *elements.Element, mode TabMode) { tabModeKey.Set(element, mode) }

// tabWalk goes through the Tab order in one direction. A group is a container
// whose mode is not TabContinue. Its members are the elements below it that are
// in no inner group, and they go by tab index and then by tree order.
type tabWalk struct {
	engine    *Engine
	backwards bool
}

// next returns the stop that follows a place, which may be nowhere, or nil.
func (w tabWalk) next(from place, reach *elements.Element) *elements.Element {
	top := enclosure(from, reach)
	if from.anchor() == nil || from.element == top && w.backwards {
		return w.wrap(top, reach, from.anchor() == nil)
	}
	if from.element == top {
		return w.inside(top)
	}
	if stop := w.onward(from, top); stop != nil {
		return stop
	}
	if w.backwards && top == reach && w.engine.isTabStop(top) {
		return top
	}
	return w.wrap(top, reach, false)
}

// wrap returns the stop at which the walk starts over.
func (w tabWalk) wrap(top, reach *elements.Element, entering bool) *elements.Element {
	switch {
	case tabModeKey.Get(top) == TabContained && !entering:
		return nil
	case top == reach:
		return w.whole(top)
	}
	return w.inside(top)
}

// onward returns the stop that follows a place below top, without wrapping.
func (w tabWalk) onward(from place, top *elements.Element) *elements.Element {
	at, index, inner := from.element, from.tabIndex, true
	for group := from.parent; group != top.Parent(); group = group.Parent() {
		if mode := tabModeKey.Get(group); mode == TabOnce || mode == TabNone { // the walk leaves it at once
			at, index, inner = group, tabIndexKey.Get(group), false
		}
	}
	if inner && at != nil && !w.backwards && isGroup(at) {
		if stop := w.inside(at); stop != nil {
			return stop
		}
	}
	for ; at != top; inner = false {
		if !inner && w.backwards && w.engine.isTabStop(at) {
			return at
		}
		parent := from.parent
		if at != nil {
			parent = at.Parent()
		}
		group := nearest(parent, func(el *elements.Element) bool { return el == top || isGroup(el) })
		var start *elements.Element
		if at != nil {
			start = w.step(at, group)
		} else {
			start = w.fromGap(parent, from.after, group)
		}
		if stop := w.following(group, start, index); stop != nil {
			return stop
		}
		at, index = group, tabIndexKey.Get(group)
	}
	return nil
}

// following returns the first stop of a group that comes after a tab index,
// counting the members with that very index from start on.
func (w tabWalk) following(group, start *elements.Element, index int) *elements.Element {
	for member := start; member != nil; member = w.step(member, group) {
		if tabIndexKey.Get(member) == index {
			if stop := w.stopOf(member); stop != nil {
				return stop
			}
		}
	}
	if w.engine.tabIndexed == 0 {
		return nil
	}
	return w.earliest(group, func(other int) bool { return w.precedes(index, other) })
}

// earliest returns the first stop among a group's members whose tab index passes the test.
func (w tabWalk) earliest(group *elements.Element, test func(index int) bool) (best *elements.Element) {
	bestIndex := 0
	for member := w.edge(group); member != nil; member = w.step(member, group) {
		if index := tabIndexKey.Get(member); test(index) && (best == nil || w.precedes(index, bestIndex)) {
			if stop := w.stopOf(member); stop != nil {
				best, bestIndex = stop, index
			}
		}
		if best != nil && w.engine.tabIndexed == 0 {
			break
		}
	}
	return best
}

func (w tabWalk) precedes(index, other int) bool {
	return index != other && (index < other) != w.backwards
}

// stopOf returns the first stop that a member gives its group, or nil.
func (w tabWalk) stopOf(member *elements.Element) *elements.Element {
	switch {
	case !navigable(member):
	case isGroup(member):
		return w.whole(member)
	case w.engine.isTabStop(member):
		return member
	}
	return nil
}

// whole returns the first stop at or below a group, which comes before its members.
func (w tabWalk) whole(group *elements.Element) *elements.Element {
	isStop := w.engine.isTabStop(group)
	if w.backwards || !isStop {
		if stop := w.inside(group); stop != nil || !isStop {
			return stop
		}
	}
	return group
}

// inside returns the first stop below a container, as its mode has it.
func (w tabWalk) inside(container *elements.Element) *elements.Element {
	switch tabModeKey.Get(container) {
	case TabNone:
		return nil
	case TabOnce:
		return w.engine.entry(container, onceMemory)
	}
	return w.first(container)
}

// first returns the first stop below a container, whatever its mode.
func (w tabWalk) first(container *elements.Element) *elements.Element {
	return w.earliest(container, func(int) bool { return true })
}

func isGroup(element *elements.Element) bool { return tabModeKey.Get(element) != TabContinue }

// holdsMembers reports whether the element's children are members of the same group as it is.
func holdsMembers(element *elements.Element) bool {
	return element.FirstChild() != nil && !isGroup(element) && navigable(element)
}

// edge returns the member of a group that the walk meets first in tree order, or nil.
func (w tabWalk) edge(group *elements.Element) *elements.Element {
	if w.backwards {
		return w.fromGap(group, group.LastChild(), group)
	}
	return group.FirstChild()
}

// step returns the next member of a group in tree order, or nil.
func (w tabWalk) step(member, group *elements.Element) *elements.Element {
	switch {
	case w.backwards:
		return w.fromGap(member.Parent(), member.PreviousSibling(), group)
	case holdsMembers(member):
		return member.FirstChild()
	}
	return w.fromGap(member.Parent(), member, group)
}

// fromGap is step from the gap that follows after, which may be nil, among parent's children.
func (w tabWalk) fromGap(parent, after, group *elements.Element) *elements.Element {
	if w.backwards {
		for after != nil && holdsMembers(after) {
			after = after.LastChild()
		}
		if after == nil && parent != group {
			return parent
		}
		return after
	}
	next := parent.FirstChild()
	if after != nil {
		next = after.NextSibling()
	}
	for ; next == nil && parent != group; parent = parent.Parent() {
		next = parent.NextSibling()
	}
	return next
}
