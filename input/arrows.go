package input

import (
	"math"

	"github.com/eddy/eddy/elements"
)

func arrowDirection(key Key) (Direction, bool) {
	switch key {
	case KeyArrowLeft:
		return FocusLeft, true
	case KeyArrowRight:
		return FocusRight, true
	case KeyArrowUp:
		return FocusUp, true
	case KeyArrowDown:
		return FocusDown, true
	}
	return 0, false
}

// stopTowards returns where an arrow goes from a place, which may be nowhere, or nil.
func (e *Engine) stopTowards(direction Direction, from place, reach *elements.Element) *elements.Element {
	menu := layerAt(reach).is(LayerMenu)
	switch {
	case menu && (from.anchor() == nil || from.element == reach || isEmpty(from.bounds)): // there is no geometry to go by
		if direction == FocusUp || direction == FocusDown {
			return tabWalk{e, direction == FocusUp}.next(from, reach)
		}
		return nil
	case from.anchor() == nil && e.focused == nil && e.settings.ArrowsStartFocus:
		return e.firstShownStop(reach)
	case from.anchor() == nil:
		return nil
	}
	s := arrowSearch{engine: e, direction: direction, from: from, bounds: from.windowBounds()}
	top := enclosure(from, reach)
	if s.visit(top); s.best == nil && menu {
		s.wrapping = true
		s.visit(top)
	}
	return s.best
}

// firstShownStop returns the first tab stop that can be seen with no scrolling, or nil.
func (e *Engine) firstShownStop(reach *elements.Element) *elements.Element {
	s, walk, tried := arrowSearch{engine: e}, tabWalk{engine: e}, map[*elements.Element]bool{}
	for stop := walk.next(place{}, reach); stop != nil && !tried[stop]; stop = walk.next(placeOf(stop), reach) {
		if _, shown := s.exposure(stop); shown {
			return stop
		}
		tried[stop] = true
	}
	return nil
}

// arrowSearch finds the best tab stop in a direction.
type arrowSearch struct {
	engine    *Engine
	direction Direction
	from      place
	bounds    elements.Rect // of from, in the window
	wrapping  bool          // it looks for the farthest stop in the other direction
	best      *elements.Element
	bestRank  arrowRank
}

// arrowRank orders candidates, by each field in turn.
type arrowRank struct {
	viewers int  // how many scrollers the candidate shares with the start; more is better
	inLine  bool // it is straight ahead, and not off to the side
	cost    float64
}

func (r arrowRank) beats(other arrowRank) bool {
	switch {
	case r.viewers != other.viewers:
		return r.viewers > other.viewers
	case r.inLine != other.inLine:
		return r.inLine
	}
	return r.cost < other.cost
}

func (s *arrowSearch) visit(container *elements.Element) {
	for child := container.FirstChild(); child != nil; child = child.NextSibling() {
		if !navigable(child) {
			continue
		}
		if s.engine.isTabStop(child) && !child.Contains(s.from.anchor()) {
			s.consider(child)
		}
		s.visit(child)
	}
}

func (s *arrowSearch) consider(candidate *elements.Element) {
	from, to := facingRight(s.startFor(candidate), s.direction), facingRight(candidate.WindowBounds(), s.direction)
	ahead := to.X > from.X && to.X+to.Width > from.X+from.Width
	gap := max(0, to.X-(from.X+from.Width))
	switch {
	case s.wrapping:
		ahead, gap = to.X < from.X && to.X+to.Width < from.X+from.Width, to.X-from.X
	case s.engine.focused == nil && to.Origin() == from.Origin(): // it has moved up into the place that was left
		ahead = s.direction == FocusDown || s.direction == FocusRight
	}
	if !ahead {
		return
	}
	viewers, reachable := s.exposure(candidate)
	aside := math.Abs(to.Y + to.Height/2 - (from.Y + from.Height/2))
	rank := arrowRank{viewers, to.Y < from.Y+from.Height && from.Y < to.Y+to.Height, gap + 2*aside}
	if rank.inLine {
		rank.cost = gap + aside/1000 // how far aside only breaks ties
	}
	if reachable && (s.best == nil || rank.beats(s.bestRank)) {
		s.best, s.bestRank = candidate, rank
	}
}

// startFor returns where the start lies as seen from a candidate. If it is scrolled
// out of a viewer that the candidate is not in, that is the viewer's nearest edge.
func (s *arrowSearch) startFor(candidate *elements.Element) elements.Rect {
	start := s.bounds
	for el := s.from.parent; el != nil; el = parentInLayer(el) {
		if scrollerKey.Get(el) == nil {
			continue
		}
		if el.Contains(candidate) {
			break
		}
		view := el.WindowBounds()
		if _, shown := overlap(start, view); !shown {
			start.X -= leastScroll(start.X-view.X, start.Width, view.Width)
			start.Y -= leastScroll(start.Y-view.Y, start.Height, view.Height)
		}
	}
	return start
}

// exposure counts the scrollers that hold both the candidate and the start, and
// reports whether the candidate can be seen, if need be by scrolling those.
func (s *arrowSearch) exposure(candidate *elements.Element) (viewers int, reachable bool) {
	seen, root := candidate.WindowBounds(), s.engine.tree.Root()
	for el := parentInLayer(candidate); el != nil; el = parentInLayer(el) {
		switch scroller := scrollerKey.Get(el); {
		case scroller != nil && el.Contains(s.from.parent):
			if _, reachable = overlap(boundsIn(el, seen), scrollableArea(el, scroller)); !reachable {
				return 0, false
			}
			seen = el.WindowBounds()
			viewers++
		case el.Clip() || el == root && s.startsInWindow():
			if seen, reachable = overlap(seen, el.WindowBounds()); !reachable {
				return 0, false
			}
		}
	}
	return viewers, true
}

// startsInWindow reports whether the root's bounds can be taken for the window's edges.
func (s *arrowSearch) startsInWindow() bool {
	window := s.engine.tree.Root().Bounds()
	_, inside := overlap(s.startFor(s.engine.tree.Root()), window)
	return (inside || s.from.anchor() == nil) && !isEmpty(window)
}

func isEmpty(r elements.Rect) bool { return r.Width <= 0 || r.Height <= 0 }

// overlap returns the part of r that lies in clip, if any does. A rectangle with no size counts as its corner.
func overlap(r, clip elements.Rect) (part elements.Rect, ok bool) {
	part.X, part.Y = max(r.X, clip.X), max(r.Y, clip.Y)
	part.Width, part.Height = min(r.X+r.Width, clip.X+clip.Width)-part.X, min(r.Y+r.Height, clip.Y+clip.Height)-part.Y
	return part, !isEmpty(part) || isEmpty(r) && clip.Contains(r.Origin())
}

// facingRight turns the plane so that the direction becomes right.
func facingRight(r elements.Rect, direction Direction) elements.Rect {
	if direction == FocusUp || direction == FocusDown {
		r = elements.Rect{X: r.Y, Y: r.X, Width: r.Height, Height: r.Width}
	}
	if direction == FocusLeft || direction == FocusUp {
		r.X = -r.X - r.Width
	}
	return r
}
