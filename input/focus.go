package input

import (
	"weak"

	"github.com/eddy/eddy/elements"
)

// maxRedirects bounds a focus change whose handlers keep redirecting it.
const maxRedirects = 16

// Cause is what moved focus. Programs often draw a focus ring only after a key.
type Cause uint8

// The causes.
const (
	CauseCode      Cause = iota // a call, a popup that opens, or a change to the tree
	CauseTab                    // Tab, or MoveFocus to the next or previous element
	CauseArrow                  // an arrow key, or MoveFocus in a direction
	CausePointer                // a press
	CauseAccessKey              // an access key
	CauseRestore                // a popup that closes, or a window that is active again
)

func (c Cause) String() string {
	return nameOf(c, "code", "tab", "arrow", "pointer", "accessKey", "restore")
}

// FocusArgs describe a change of focus.
type FocusArgs struct {
	elements.Args
	// Old is losing focus and New is getting it. Either may be nil. A handler
	// of LosingFocus or GettingFocus redirects the change by setting New.
	Old, New *elements.Element
	// Cancel, set by a handler of LosingFocus or GettingFocus, leaves focus
	// where it is. It cannot keep focus behind a modal popup.
	Cancel bool
	Cause  Cause
}

type focus struct {
	focused   *elements.Element
	announced *elements.Element // had GotFocus, and is owed LostFocus
	changes   int
	kept      place // where the focused element was, if it has gone
}

// memory is the descendant that last had focus. It is weak, since that may leave for another window.
type memory = *elements.Key[weak.Pointer[elements.Element]]

var (
	focusableKey  = elements.NewKey(false)
	focusScopeKey = elements.NewKey(false)
	scopeMemory   = elements.NewKey(weak.Pointer[elements.Element]{})
	onceMemory    = elements.NewKey(weak.Pointer[elements.Element]{}) // of a TabOnce container
)

// SetFocusable sets whether the element can have focus. At first it cannot.
func SetFocusable(element *elements.Element, focusable bool) {
	focusableKey.Set(element, focusable)
	if e := For(element); e != nil {
		e.revokeFocus()
	}
}

// Focusable reports what [SetFocusable] set.
func Focusable(element *elements.Element) bool { return focusableKey.Get(element) }

// SetFocusScope sets whether the element remembers the descendant that last had
// focus. Only the nearest scope remembers an element.
func SetFocusScope(element *elements.Element, scope bool) { focusScopeKey.Set(element, scope) }

// Focus moves focus to a focusable, interactive element that is not behind a
// modal popup. A scope passes it on to the element that it remembers, or else
// to its first tab stop. Focus reports whether focus is now where it was sent:
// handlers may cancel or redirect.
func Focus(element *elements.Element) bool { return FocusBy(element, CauseCode) }

// FocusBy is [Focus] for a control that takes focus because of input. After a
// key, the element is scrolled into view. Input cannot take focus into a
// passive popup, nor can a press take it from a popup that has just opened.
func FocusBy(element *elements.Element, cause Cause) bool {
	e := For(element)
	if e == nil {
		return false
	}
	if focusScopeKey.Get(element) {
		if inner := e.entry(element, scopeMemory); inner != nil {
			element = inner
		}
	}
	return e.requestFocus(element, cause)
}

func (e *Engine) requestFocus(element *elements.Element, cause Cause) bool {
	switch {
	case cause == CausePointer && e.settings.PlatformFocus:
		e.note(GotFocus, element, "the platform decides what a press focuses")
	case !canFocus(element):
		e.note(GotFocus, element, "the element is not focusable, or is detached, hidden or disabled")
	case e.closed:
		e.note(GotFocus, element, "the window is closing")
	case e.modal.covers(element):
		e.note(GotFocus, element, "the element is behind a modal popup")
	case cause == CausePointer && e.top.covers(element):
		e.note(GotFocus, element, "a popup has opened over the element")
	case cause != CauseCode && layerOf(element).is(LayerPassive):
		e.note(GotFocus, element, "a passive popup does not take focus")
	default:
		return e.changeFocus(element, cause)
	}
	return false
}

// FocusWithin reports whether the element or a descendant has focus.
func FocusWithin(element *elements.Element) bool {
	e := For(element)
	return e != nil && element.Contains(e.focused)
}

// Focused returns the element that has focus, or nil. An inactive window keeps
// it: the element gets LostFocus, and GotFocus when the window is active again.
func (e *Engine) Focused() *elements.Element {
	e.check()
	return e.focused
}

// ClearFocus leaves the window with no focus, and reports whether the handlers
// let it. The next Tab starts from the first element.
func (e *Engine) ClearFocus() bool {
	e.check()
	e.kept = place{}
	return e.changeFocus(nil, CauseCode)
}

func canFocus(element *elements.Element) bool { return element.Interactive() && Focusable(element) }

func (e *Engine) mayFocus(element *elements.Element) bool {
	return canFocus(element) && !e.closed && !e.modal.covers(element)
}

func (e *Engine) changeFocus(wanted *elements.Element, cause Cause) bool {
	old := e.focused
	if target, ok := e.negotiate(old, wanted, cause); ok {
		e.focused, e.kept = target, place{}
		e.changes++
		remember(target)
		e.invalidateCommands()
		e.retractFocus(old, target, cause)
		e.announceFocus(old, cause)
		if (cause == CauseTab || cause == CauseArrow || cause == CauseAccessKey) && target != nil && e.focused == target {
			BringIntoView(target)
		}
	}
	return e.focused == wanted
}

// negotiate raises LosingFocus and GettingFocus, and returns where they send focus.
func (e *Engine) negotiate(old, target *elements.Element, cause Cause) (_ *elements.Element, ok bool) {
	changes := e.changes
	allowed := func(el *elements.Element) bool {
		return el != old && (el == nil || el.Tree() == e.tree && e.mayFocus(el))
	}
	ask := func(event *elements.Event[*FocusArgs], at *elements.Element) bool {
		args := &FocusArgs{Old: old, New: target, Cause: cause}
		_, err := event.Raise(at, args)
		if at == old && e.modal.covers(old) && (args.Cancel || !allowed(args.New)) { // it is told, but cannot stay
			args.Cancel, args.New = false, target
		}
		if target = args.New; target != nil && target.Tree() == e.tree && e.modal.covers(target) {
			e.note(GotFocus, target, "the element is behind a modal popup")
		}
		// A handler that moved focus itself has had the last word.
		return err == nil && !args.Cancel && e.changes == changes && allowed(target)
	}
	if target == old || old != nil && !ask(LosingFocus, old) {
		return nil, false
	}
	for range maxRedirects {
		asked := target
		if target != nil && !ask(GettingFocus, target) {
			break
		}
		if target == asked {
			return target, true
		}
	}
	return nil, false
}

// retractFocus ends what belonged to the old focus, and raises the LostFocus that it is owed.
func (e *Engine) retractFocus(old, next *elements.Element, cause Cause) {
	e.awaiting = keystroke{}
	if old != nil && e.announced == old && (e.focused != old || e.inactive) {
		e.announced = nil
		raise(LostFocus, old, &FocusArgs{Old: old, New: next, Cause: cause})
	}
}

func (e *Engine) announceFocus(old *elements.Element, cause Cause) {
	if owed := e.announced; owed != nil && owed != e.focused { // a handler overtook its retraction
		e.retractFocus(owed, e.focused, cause)
	}
	if e.focused != nil && e.announced == nil && !e.inactive {
		e.announced = e.focused
		raise(GotFocus, e.focused, &FocusArgs{Old: old, New: e.focused, Cause: cause})
	}
}

// revokeFocus takes focus from an element that can no longer have it, and keeps its place.
func (e *Engine) revokeFocus() {
	old := e.focused
	if old == nil {
		return
	}
	if e.keeps(old) && Focusable(old) && !e.closed {
		e.kept = place{} // it has only moved, if anything
		return
	}
	if e.focused = nil; old.Attached() {
		e.kept = placeOf(old)
	}
	e.invalidateCommands()
	e.revokeComposition()
	e.retractFocus(old, nil, CauseCode)
}

// remember notes the element in its nearest scope, and in each TabOnce container around it.
func remember(element *elements.Element) {
	scoped := false
	for at := element; at != nil && layerAt(at) == nil && at.Parent() != nil; {
		at = at.Parent()
		if !scoped && focusScopeKey.Get(at) {
			scoped = true
			scopeMemory.Set(at, weak.Make(element))
		}
		if tabModeKey.Get(at) == TabOnce {
			onceMemory.Set(at, weak.Make(element))
		}
	}
}

// entry returns the descendant that gets focus on entering a container, or nil.
func (e *Engine) entry(container *elements.Element, memory memory) *elements.Element {
	if last := e.own(memory.Get(container)); last != nil && container.Contains(last) && e.mayFocus(last) {
		return last
	}
	return tabWalk{engine: e}.first(container)
}
