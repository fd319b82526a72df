package input

import (
	"iter"

	"github.com/eddy/eddy/elements"
)

// TabOrder yields the stops that Tab goes round now, from the first: those of the
// window, or of the popup or container that keeps focus in. It moves nothing, and
// each stop costs what [Engine.NextFocus] does. Do not change the tree while it runs.
func (e *Engine) TabOrder() iter.Seq[*elements.Element] {
	return func(yield func(*elements.Element) bool) {
		e.check()
		from := e.origin()
		reach := e.reach(from.anchor())
		if !reach.Contains(from.anchor()) {
			from = place{}
		}
		walk, visited := tabWalk{engine: e}, map[*elements.Element]bool{}
		stop := walk.wrap(enclosure(from, reach), reach, true)
		for stop != nil && !visited[stop] && yield(stop) {
			visited[stop] = true
			stop = walk.next(placeOf(stop), reach)
		}
	}
}
