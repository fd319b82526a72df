package input

import (
	"slices"

	"github.com/eddy/eddy/elements"
)

// This file is the keys that work an element which need not have focus.

var (
	accessKeyKey = elements.NewKey[Key]("")
	defaultKey   = elements.NewKey(false)
	cancelKey    = elements.NewKey(false)
)

// SetAccessKey sets the key that, with Alt, focuses the element and raises
// AccessKeyInvoked at it; "" removes it. In a menu it needs no Alt. Where several
// interactive elements share a key, it only moves focus from one to the next.
func SetAccessKey(element *elements.Element, key Key) {
	key, _ = ParseKey(string(key))
	accessKeyKey.Set(element, key)
}

// SetDefault sets whether an unhandled Enter raises [InvokeRequested] at the
// element, which clicks a button. Focus stays where it is. The key goes to the
// first such element of the top popup that takes focus, or else of the window.
func SetDefault(element *elements.Element, isDefault bool) {
	relist(element, func() { defaultKey.Set(element, isDefault) })
}

// IsDefault reports what [SetDefault] set.
func IsDefault(element *elements.Element) bool { return defaultKey.Get(element) }

// SetCancel is [SetDefault] for Escape.
func SetCancel(element *elements.Element, isCancel bool) {
	relist(element, func() { cancelKey.Set(element, isCancel) })
}

// IsCancel reports what [SetCancel] set.
func IsCancel(element *elements.Element) bool { return cancelKey.Get(element) }

// invokeByKey works the default or the cancel element, and reports whether there was one.
func (e *Engine) invokeByKey(key Key) bool {
	if e.invokable == 0 {
		return false
	}
	mark, top := defaultKey, e.reach(nil)
	if key == KeyEscape {
		mark = cancelKey
	}
	var target *elements.Element
	for element := range top.Subtree() {
		if mark.Get(element) && element.Interactive() && Inside(top, element) {
			target = element
			break
		}
	}
	if target != nil {
		raise(InvokeRequested, target, new(elements.Args))
	}
	return target != nil
}

// accessKey works the element whose access key was pressed, and reports whether there was one.
func (e *Engine) accessKey(pressed keystroke) bool {
	owners, _ := e.accessKeyOwners(pressed)
	if len(owners) == 0 {
		if e.top != nil && pressed.modifiers&Alt != 0 && !pressed.key.isModifier() {
			e.note(AccessKeyInvoked, e.top.Element, "a popup is open, and only the access keys in it work")
		}
		return false
	}
	owner := owners[(slices.Index(owners, e.focused)+1)%len(owners)]
	if FocusBy(owner, CauseAccessKey); len(owners) == 1 && e.live(owner) {
		raise(AccessKeyInvoked, owner, new(elements.Args))
	}
	return true
}

// accessKeyOwners returns the elements whose access key fits a key best, and how well that is.
func (e *Engine) accessKeyOwners(pressed keystroke) (owners []*elements.Element, best fit) {
	if pressed.key == "" || pressed.key.isModifier() || pressed.modifiers&(Ctrl|Meta) != 0 {
		return nil, noFit
	}
	wanted, top := stroke{modifiers: pressed.modifiers & Alt}, e.reach(e.focused)
	if wanted.modifiers == 0 && (!e.top.is(LayerMenu) || !layerAt(top).is(LayerMenu) || textClientKey.Get(e.keyTarget()) != nil) {
		return nil, noFit
	}
	for element := range top.Subtree() {
		if wanted.key = accessKeyKey.Get(element); wanted.key == "" || !e.live(element) {
			continue
		}
		if fit := pressed.fits(wanted); fit > best {
			best, owners = fit, append(owners[:0], element)
		} else if fit == best && fit != noFit {
			owners = append(owners, element)
		}
	}
	return owners, best
}
