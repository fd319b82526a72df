package xamlreader

import (
	"cmp"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// The measures of a sketch, in pixels.
const gap, titleHeight, letterWidth, leastColumnHeight = 8, 20, 8, 400

// Sketch gives nested boxes to the elements that have no place of their own, so
// that they can be seen and clicked, and reports whether there were any. It does
// so for windows that come from XAML, and for those with no bounds at all.
func Sketch(s *scenariofile.Scenario) (sketched bool) {
	for i := range s.Windows {
		w := &s.Windows[i]
		bounded := false
		for e := range vocab.Subtree(&w.Root) {
			bounded = bounded || e.Bounds != nil
		}
		if s.Tags[w.Root.ID] != "" || !bounded {
			sketched = sketch(&w.Root, s.Tags) || sketched
		}
	}
	return sketched
}

// sketch stacks the children that have no position in columns, and sizes e around them.
func sketch(e *vocab.Element, tags map[string]string) (sketched bool) {
	width, height := float64(utf8.RuneCountInString(e.ID)*letterWidth+gap), float64(titleHeight)
	var unplaced, popups []*[4]float64
	for i := range e.Children {
		child := &e.Children[i]
		b := child.Bounds
		placed := b != nil && (b[0] != 0 || b[1] != 0 || strings.HasSuffix(tags[e.ID], "Canvas"))
		if sketched = sketch(child, tags) || sketched || !placed; !placed && child.Class == "Popup" {
			popups = append(popups, child.Bounds)
		} else if !placed {
			unplaced = append(unplaced, child.Bounds)
		}
	}
	stack(unplaced, squarestHeight(unplaced))
	for i := range e.Children {
		if b := e.Children[i].Bounds; e.Children[i].Class != "Popup" {
			width, height = max(width, b[0]+b[2]+gap), max(height, b[1]+b[3]+gap)
		}
	}
	for _, b := range popups { // they open below it, and take no room
		b[1] = height
	}
	given := *cmp.Or(e.Bounds, new([4]float64))
	e.Bounds = &[4]float64{given[0], given[1], cmp.Or(given[2], width), cmp.Or(given[3], height)}
	if sketched { // a size from the markup has no room for the gaps and titles
		e.Bounds[2], e.Bounds[3] = max(given[2], width), max(given[3], height)
	}
	return sketched || *e.Bounds != given
}

// stack puts boxes in columns of at most some height, and returns the size of the whole.
func stack(boxes []*[4]float64, limit float64) (width, height float64) {
	x, y := float64(gap), float64(titleHeight)
	for _, b := range boxes {
		if y > titleHeight && y+b[3] > limit {
			x, y = width, titleHeight
		}
		b[0], b[1] = x, y
		y += b[3] + gap
		width, height = max(width, x+b[2]+gap), max(height, y)
	}
	return width, height
}

// squarestHeight returns the height of column that gives the boxes the shortest
// longer side. With one height for all, a large window would be a thin strip.
func squarestHeight(boxes []*[4]float64) (best float64) {
	shortest := math.Inf(1)
	for limit := float64(leastColumnHeight); limit < shortest; limit *= 1.2 {
		if width, height := stack(boxes, limit); max(width, height) < shortest {
			best, shortest = limit, max(width, height)
		}
	}
	return best
}
