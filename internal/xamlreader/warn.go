package xamlreader

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
)

const (
	maxWarnings = 1000
	placesShown = 4 // of the repeats that are folded into one warning
)

type warnings struct {
	said   []*warning
	byKind map[string]*warning
}

type warning struct {
	line    int
	message string
	repeats map[int]bool // their lines
}

// warn says a thing once, however many elements a style or a template brings it to.
func (r *reader) warn(line int, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	r.say(fmt.Sprint(line, " ", message), line, message)
}

// fold is warn for what real files have much of. Only the first with this format is spelt out.
func (r *reader) fold(line int, format string, args ...any) {
	switch first := r.byKind[format]; {
	case first == nil:
		r.say(format, line, fmt.Sprintf(format, args...))
	case line != first.line:
		first.repeats[line] = true
	}
}

func (r *reader) say(kind string, line int, message string) {
	if r.byKind[kind] != nil || len(r.said) > maxWarnings {
		return
	}
	if len(r.said) == maxWarnings {
		line, message = r.nextBase-1, fmt.Sprintf("there are over %d warnings; the rest are not shown", maxWarnings)
	}
	r.byKind[kind] = &warning{line, message, map[int]bool{}}
	r.said = append(r.said, r.byKind[kind])
}

func (r *reader) sortedWarnings() (sorted []*scenariofile.Error) {
	slices.SortStableFunc(r.said, func(a, b *warning) int { return cmp.Compare(a.line, b.line) })
	for _, w := range r.said {
		sorted = append(sorted, r.errorAt(w.line, w.message+r.describeRepeats(w)))
	}
	return sorted
}

func (r *reader) describeRepeats(w *warning) string {
	if len(w.repeats) == 0 {
		return ""
	}
	var places []string
	for _, line := range sortedKeys(w.repeats) {
		if len(places) == placesShown {
			places = append(places, "…")
			break
		}
		places = append(places, r.where(line, w.line))
	}
	return fmt.Sprintf(" (and %d more like it: %s)", len(w.repeats), strings.Join(places, ", "))
}

// where names a line in a message that is about another.
func (r *reader) where(line, from int) string {
	file, number := r.Place(line)
	if other, _ := r.Place(from); other == file {
		return fmt.Sprint("line ", number)
	}
	return fmt.Sprintf("%s:%d", filepath.Base(file), number)
}

func (r *reader) warnUnevaluated(a attribute) {
	if a.isBinding() {
		r.fold(a.line, "%s is a binding, which is not evaluated; it is left out", a)
	} else {
		r.fold(a.line, "%s is a markup extension, which is not evaluated; it is left out", a)
	}
}

// dropHandler warns of a handler by its name, and never folds.
func (r *reader) dropHandler(a attribute, why string, args ...any) {
	r.accounted[a.serial] = true
	r.warn(a.line, "%s is left out%s", a, fmt.Sprintf(why, args...))
}

// warnOfTheRest goes over all the markup once the trees are made, so that no handler is dropped
// in silence. Top is the nearest template at or above n, or else n.
func (r *reader) warnOfTheRest(n, top *node) {
	if n.space == tooling && n.local != "AlternateContent" && n.local != "Choice" && n.local != "Fallback" {
		return
	}
	if isTemplate(n) || !isTemplate(top) {
		top = n
	}
	for a := range r.unaccounted(n) {
		if n.is("EventSetter") {
			r.dropHandler(a, ", since no element of the tree has this style")
		} else {
			r.dropHandler(a, ", since <%.80s> is not part of the tree", top.written)
		}
	}
	for _, child := range n.children {
		if isBehaviour(n, child) {
			r.fold(child.line, "<%.80s> is left out: behaviours are not run", child.written)
		} else if child.is("Setter") && !isTemplate(top) && isConditional(n) {
			if a, _ := setterOf(child); steersInput[a.local] {
				r.fold(a.line, "%s is left out, since a trigger or a selector's state decides when it applies", a)
			}
		}
		r.warnOfTheRest(child, top)
	}
}

// isBehaviour reports whether child, in n, is code that hooks events.
func isBehaviour(n, child *node) bool {
	word := lastWord(n.local)
	return n.isProperty() && child.space <= custom &&
		(word == "Behaviors" || word == "Triggers" && (n.owner == "Interaction" || child.space == custom))
}

// isConditional reports whether the setters in n apply only at times.
func isConditional(n *node) bool {
	if selector, ok := n.get("Selector"); ok {
		return parseSelectors(selector.value) == nil
	}
	return lastWord(n.local) == "Trigger" || n.isProperty() && lastWord(n.owner) == "Trigger"
}
