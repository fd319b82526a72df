package input

import (
	"cmp"
	"slices"

	"github.com/eddy/eddy/elements"
)

// This file keeps the engine's books on the tree, at the cost of each change
// and not of the tree's size. Nothing here raises an event: revoke does, once the change is whole.

// census is what the attached elements have that a key would otherwise have to search for.
type census struct {
	tabIndexed     int
	invokable      int           // default and cancel elements
	globalBindings []*keyBinding // replaced and never changed, since handlers may bind keys
}

// list adds an attached element to the census, or with -1 takes it off.
func (c *census) list(element *elements.Element, sign int) {
	if tabIndexKey.Get(element) != noTabIndex {
		c.tabIndexed += sign
	}
	if IsDefault(element) || IsCancel(element) {
		c.invokable += sign
	}
	for _, b := range keyBindingsKey.Get(element) {
		switch {
		case !b.global:
		case sign > 0:
			c.globalBindings = append(slices.Clip(c.globalBindings), b)
		default:
			c.globalBindings = slices.Clone(c.globalBindings)
			remove(&c.globalBindings, b)
		}
	}
}

// relist makes a change to something that the census holds.
func relist(element *elements.Element, change func()) {
	if e := For(element); e != nil && element.Attached() {
		e.list(element, -1)
		defer e.list(element, 1)
	}
	change()
}

type watch struct {
	element *elements.Element // nil once the watch has ended
	lost    func()
	serial  int
}

type watches struct {
	watching   map[*elements.Element][]*watch
	due        []*watch // their elements have stopped being interactive
	dueChanged bool     // due is not in order
	serial     int
}

// Watch calls lost once, as soon as the element is detached, hidden or
// disabled. It is for state that neither focus nor capture stands for.
func (e *Engine) Watch(element *elements.Element, lost func()) (stop func()) {
	e.check()
	if element.Tree(); lost == nil {
		panic("input: the function given to Watch is nil")
	}
	e.serial++
	w := &watch{element, lost, e.serial}
	e.watching[element] = append(e.watching[element], w)
	if !element.Interactive() {
		e.due = append(e.due, w)
	}
	return func() {
		e.check()
		e.endWatch(w)
	}
}

func (e *Engine) endWatch(w *watch) {
	rest := e.watching[w.element]
	if remove(&rest, w); len(rest) > 0 {
		e.watching[w.element] = rest
	} else {
		delete(e.watching, w.element)
	}
	w.element, w.lost = nil, nil // whoever keeps stop must not keep the element
}

// fireWatches calls those that are due, oldest first. Their functions may reenter it.
func (e *Engine) fireWatches() {
	if e.dueChanged {
		e.dueChanged = false
		slices.SortFunc(e.due, func(a, b *watch) int { return cmp.Compare(a.serial, b.serial) })
	}
	for len(e.due) > 0 {
		w := e.due[0]
		e.due = e.due[1:]
		if lost := w.lost; w.element != nil && (w.element.Tree() != e.tree || !w.element.Interactive()) {
			e.endWatch(w)
			lost()
		}
	}
}

// witness is the engine as its tree sees it.
type witness Engine

func (w *witness) Leaving(element *elements.Element) {
	if element.Contains(w.focused) {
		w.kept = placeOf(w.focused)
	}
	w.kept.vacate(element)
	for _, l := range w.stack {
		l.back.place.vacate(element)
	}
	for _, l := range w.closing {
		l.back.place.vacate(element)
	}
}

func (w *witness) Changed(element *elements.Element, wasAttached bool) {
	if attached := element.Attached(); attached && !wasAttached {
		w.list(element, 1)
	} else if wasAttached && !attached {
		w.list(element, -1)
	}
	if isOverlay(element) && IsLayer(element) && layerAt(element).Kind.takesFocus() {
		w.flickered = true
	}
	if watches := w.watching[element]; len(watches) > 0 && !element.Interactive() {
		w.due, w.dueChanged = append(w.due, watches...), true
	}
}
