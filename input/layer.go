package input

import (
	"slices"
	"weak"

	"github.com/eddy/eddy/elements"
)

// This file keeps a window's stack of open popups. Hit testing, focus, capture,
// gestures and keys consult it, so that no control has to.

// LayerKind says what closes an open popup, and what it keeps from the tree below.
type LayerKind uint8

// The kinds. All but LayerManual and LayerPassive take focus, keep Tab inside,
// cancel the presses that are under way, and give focus back when they close.
const (
	// LayerLight is closed by a press outside, which goes no further, by Escape
	// and by the window's deactivation.
	LayerLight LayerKind = iota
	// LayerModal is closed only by code. Nothing behind it gets a press, capture or focus.
	LayerModal
	// LayerManual is closed only by code, and the tree below stays live.
	LayerManual
	// LayerMenu is a LayerLight in which access keys need no Alt and arrows wrap.
	// The mouse press that opened it may choose an item: see [PointerArgs.Chooses].
	LayerMenu
	// LayerPassive is closed as a LayerLight is, but the press goes on to what
	// it fell on. Only code can move focus into it.
	LayerPassive
	// LayerDialog is a LayerModal that also keeps the key bindings outside it
	// from running, unless they are global.
	LayerDialog
)

func (k LayerKind) String() string {
	return nameOf(k, "light", "modal", "manual", "menu", "passive", "dialog")
}

func (k LayerKind) light() bool       { return k == LayerLight || k == LayerMenu }
func (k LayerKind) modal() bool       { return k == LayerModal || k == LayerDialog }
func (k LayerKind) takesFocus() bool  { return k.light() || k.modal() }
func (k LayerKind) dismissible() bool { return k.light() || k == LayerPassive }

// Layer is an open popup.
type Layer struct {
	Element *elements.Element
	Kind    LayerKind
}

type layer struct {
	Layer
	engine    *Engine
	stopWatch func()
	entered   bool // focus has been sent into it
	closed    bool // it is off the stack, and may still owe PopupClosed
	back      wayBack
}

// wayBack is where focus was when a popup opened. The element may since have gone to another window.
type wayBack struct {
	element weak.Pointer[elements.Element]
	place   place
}

type layers struct {
	stack   []*layer // bottom first
	closing []*layer // off the stack, and yet to give focus back
	// The topmost that takes focus, that is modal, and that is a dialog. Each may be nil.
	top, modal, dialog *layer
	restacked          int  // counts the changes to those three
	flickered          bool // a popup has been hidden or the like, or brought back, and not yet closed
	opening            int  // popups that have yet to take focus and pointers from what is behind them
}

var layerKey = elements.NewKey[*layer](nil)

// layerAt returns the open popup that the element is, or nil.
func layerAt(element *elements.Element) *layer {
	if l := layerKey.Get(element); l != nil && !l.closed {
		return l
	}
	return nil
}

// layerOf returns the innermost open popup at or above the element, or nil.
func layerOf(element *elements.Element) *layer {
	for ; element != nil; element = element.Parent() {
		if isOverlay(element) && layerAt(element) != nil {
			return layerAt(element)
		}
	}
	return nil
}

func isOverlay(element *elements.Element) bool { return element.Layer() != elements.Inline }

func (l *layer) is(kind LayerKind) bool { return l != nil && l.Kind == kind }

// covers reports whether the element is behind the popup, which may be nil.
func (l *layer) covers(element *elements.Element) bool { return l != nil && element.Behind(l.Element) }

// Layers returns the window's open popups, bottom first.
func (e *Engine) Layers() []Layer {
	e.check()
	var open []Layer
	for _, l := range e.stack {
		open = append(open, l.Layer)
	}
	return open
}

// IsLayer reports whether the element is an open popup.
func IsLayer(element *elements.Element) bool { return layerAt(element) != nil }

// Inside reports whether part is the control or lies below it, with no popup
// between them. A popup's events route through its owner, so a control asks
// this of an event's original source before it acts on the event.
func Inside(control, part *elements.Element) bool {
	return nearestInLayer(part, func(el *elements.Element) bool { return el == control }) != nil
}

// nearestInLayer is nearest, but looks no further than the popup that from is in.
func nearestInLayer(from *elements.Element, test func(*elements.Element) bool) *elements.Element {
	for from != nil && !test(from) {
		from = parentInLayer(from)
	}
	return from
}

func parentInLayer(element *elements.Element) *elements.Element {
	if isOverlay(element) {
		return nil
	}
	return element.Parent()
}

// live reports whether the element can take input: it is interactive, and not behind a modal popup.
func (e *Engine) live(element *elements.Element) bool {
	return element.Interactive() && !e.modal.covers(element)
}

// keeps reports whether the element may go on holding what it has. A popup
// that is opening takes things in its own order.
func (e *Engine) keeps(element *elements.Element) bool {
	return element.Interactive() && (e.opening > 0 || !e.modal.covers(element))
}

// OpenLayer shows an element as a popup above all others, and reports whether
// it is open: it must be enabled, and its parent interactive. It closes when it
// is detached, hidden or disabled. An element that is open already stays as it is.
func OpenLayer(element *elements.Element, kind LayerKind) bool {
	if kind > LayerDialog {
		panic("input: " + kind.String() + " is not a kind of layer")
	}
	e := For(element)
	if e == nil {
		return false
	}
	e.revoke() // a handler may be calling in the middle of another change
	if l := layerKey.Get(element); l != nil && l.closed {
		l.announceClosed()
	}
	if owner := element.Parent(); IsLayer(element) || owner == nil || !owner.Interactive() || !element.Enabled() {
		return IsLayer(element)
	}
	e.open(&layer{Layer: Layer{element, kind}, engine: e})
	e.revoke()
	return IsLayer(element)
}

func (e *Engine) open(l *layer) {
	e.opening++
	defer func() { e.opening-- }()
	l.Element.SetLayer(elements.Inline) // so that it appears last, even if it was shown already
	l.Element.SetLayer(elements.Overlay)
	l.Element.SetVisible(true)
	layerKey.Set(l.Element, l)
	l.stopWatch = e.Watch(l.Element, func() { e.closeLost(l) })
	e.stack = append(e.stack, l)
	if l.Kind.takesFocus() {
		l.back = wayBack{weak.Make(e.focused), e.origin()}
		e.restack()
	}
	raise(PopupOpened, l.Element, new(elements.Args))
	if l.Kind.takesFocus() && !l.closed {
		e.interruptPresses(l)
	}
	if e.invalidateCommands(); e.top == l {
		e.announceCommands() // so that focus starts on a button that can run now
	}
	if e.top == l {
		e.enter(l)
	}
}

// restack follows a change to the popups that take focus. A chain of light
// popups has one barrier, at its bottom, so that all of the chain can be hit.
func (e *Engine) restack() {
	e.findTops()
	var barriers []*layer
	for _, l := range e.stack {
		if !l.Kind.takesFocus() {
			continue
		}
		if n := len(barriers); n == 0 || !l.Kind.light() || !barriers[n-1].chains(l) {
			barriers = append(barriers, l)
		}
	}
	for _, l := range barriers {
		if l.Element.Layer() != elements.Barrier {
			l.Element.SetLayer(elements.Barrier)
		}
	}
}

// findTops passes over the popups that are about to close, since handlers run before they do.
func (e *Engine) findTops() {
	e.top, e.modal, e.dialog, e.flickered = nil, nil, nil, false
	e.restacked++
	for _, l := range e.stack {
		if !l.Kind.takesFocus() || !l.Element.Interactive() {
			continue
		}
		if e.top = l; l.Kind.modal() {
			e.modal = l
		}
		if l.Kind == LayerDialog {
			e.dialog = l
		}
	}
}

func (l *layer) chains(inner *layer) bool { return l.Kind.light() && l.Element.Contains(inner.Element) }

// enter sends focus into a popup.
func (e *Engine) enter(l *layer) {
	l.entered = true
	if !Focusable(l.Element) { // an empty popup takes focus itself
		focusableKey.Set(l.Element, true)
		SetTabStop(l.Element, false)
	}
	if l.Element.Contains(e.focused) {
		return
	}
	if l.Kind == LayerMenu { // it starts at its first item each time
		scopeMemory.Set(l.Element, weak.Pointer[elements.Element]{})
	}
	target := e.entry(l.Element, scopeMemory)
	if target == nil {
		target = l.Element
	}
	e.changeFocus(target, CauseCode)
}

// CloseLayer closes and hides an open popup, after those that are open inside
// it. It does nothing to other elements.
func CloseLayer(element *elements.Element) {
	if l := layerAt(element); l != nil {
		l.engine.close(l)
	}
}

func (e *Engine) close(l *layer) {
	l.closed = true
	l.stopWatch()
	remove(&e.stack, l)
	e.closing = append(e.closing, l)
	defer remove(&e.closing, l)
	if l.Kind.takesFocus() {
		e.restack()
	}
	if layerKey.Get(l.Element) == l { // unless a handler has opened it again
		l.Element.SetVisible(false)
	}
	if l.Kind.takesFocus() {
		e.giveFocusBack(l)
	}
	l.announceClosed()
}

func (l *layer) announceClosed() {
	if layerKey.Get(l.Element) == l {
		layerKey.Set(l.Element, nil)
		raise(PopupClosed, l.Element, new(elements.Args))
	}
}

// closeLost closes a popup that is no longer interactive, after those above it that are not either.
func (e *Engine) closeLost(lost *layer) {
	for i := len(e.stack) - 1; !lost.closed; i-- {
		if l := e.stack[i]; l == lost || !l.Element.Interactive() {
			e.close(l)
			i = len(e.stack)
		}
	}
}

func (e *Engine) giveFocusBack(closed *layer) {
	for _, l := range e.stack {
		if closed.Element.Contains(e.own(l.back.element)) || closed.Element.Contains(l.back.place.anchor()) {
			l.back = closed.back
		}
	}
	if e.focused != nil {
		return
	}
	switch target, place := e.own(closed.back.element), closed.back.place; {
	case e.top != nil && !e.top.entered:
		e.enter(e.top)
	case target != nil && e.mayFocus(target):
		e.changeFocus(target, CauseRestore)
	case place.anchor() != nil && place.anchor().Attached():
		e.kept = place
	}
}

// own returns an element that the engine does not keep alive, if it is still this window's.
func (e *Engine) own(pointer weak.Pointer[elements.Element]) *elements.Element {
	if element := pointer.Value(); element != nil && element.Tree() == e.tree {
		return element
	}
	return nil
}

// dismiss closes the popups that pass the test, top first, and reports whether there were any.
func (e *Engine) dismiss(test func(*layer) bool) bool {
	var doomed []*layer
	for _, l := range e.stack {
		// One that is inside another closes with it, and focus does not stop on the way.
		if test(l) && !slices.ContainsFunc(doomed, func(outer *layer) bool { return outer.Element.Contains(l.Element) }) {
			doomed = append(doomed, l)
		}
	}
	for _, l := range slices.Backward(doomed) {
		if !l.closed {
			e.close(l)
		}
	}
	return len(doomed) > 0
}

// DismissTop does what an unhandled Escape does to popups: it closes the top
// light, menu or passive one, unless a modal one covers that, and reports whether there was one.
// If that popup took focus and has a cancel button, it clicks the button first.
func (e *Engine) DismissTop() bool {
	e.check()
	l := e.topDismissible()
	if l != nil && l == e.top {
		e.invokeByKey(KeyEscape)
	}
	if l != nil && l == e.topDismissible() { // the click may have closed it, or opened a question over it
		e.close(l)
	}
	return l != nil
}

func (e *Engine) topDismissible() *layer {
	for _, l := range slices.Backward(e.stack) {
		if l.Kind.dismissible() {
			return l
		}
		if l.Kind.modal() {
			break
		}
	}
	return nil
}
