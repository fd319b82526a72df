package gio

import (
	"slices"
	"unicode/utf8"

	"gioui.org/io/key"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// keyboard is what the host must remember to translate Gio's key events.
type keyboard struct {
	inactive bool
	down     []key.Name
	backward bool // the last key was Shift+Tab, so focus enters a view at its end
	typed    bool // a view has taken a key for its text, which is still to be routed
	consumed bool // a key that types was used, so its text must not follow
}

var keyNames = map[key.Name]input.Key{
	key.NameLeftArrow: input.KeyArrowLeft, key.NameRightArrow: input.KeyArrowRight,
	key.NameUpArrow: input.KeyArrowUp, key.NameDownArrow: input.KeyArrowDown,
	key.NameReturn: input.KeyEnter, key.NameEnter: input.KeyEnter, key.NameEscape: input.KeyEscape,
	key.NameHome: input.KeyHome, key.NameEnd: input.KeyEnd, key.NamePageUp: input.KeyPageUp, key.NamePageDown: input.KeyPageDown,
	key.NameDeleteBackward: input.KeyBackspace, key.NameDeleteForward: input.KeyDelete,
	key.NameSuper: input.KeyMeta, key.NameCommand: input.KeyMeta,
}

// keyOf returns a key's name and its place. Gio tells only names, so the place
// is known only of a key that no layout moves.
func keyOf(name key.Name) (input.Key, input.Code) {
	k, ok := keyNames[name]
	if !ok {
		k, _ = input.ParseKey(string(name))
	}
	switch {
	case name == key.NameEnter:
		return k, "NumpadEnter"
	case isCharacter(name):
		return k, ""
	}
	return k, input.CodeOf(k)
}

func isCharacter(name key.Name) bool {
	return keyNames[name] == "" && utf8.RuneCountInString(string(name)) == 1
}

var modifiers = []struct {
	gio  key.Modifiers
	eddy input.Modifiers
}{{key.ModCtrl, input.Ctrl}, {key.ModShift, input.Shift}, {key.ModAlt, input.Alt}, {key.ModSuper | key.ModCommand, input.Meta}}

func modifiersOf(held key.Modifiers) (set input.Modifiers) {
	for _, m := range modifiers {
		if held&m.gio != 0 {
			set |= m.eddy
		}
	}
	return set
}

func (h *Host) sendKey(e key.Event, text string) {
	raw := input.Raw{Kind: input.RawKeyDown, Modifiers: modifiersOf(e.Modifiers), Text: text, Native: e}
	name := e.Name
	if e.State == key.Release {
		raw.Kind, name = input.RawKeyUp, h.release(name)
	} else {
		h.backward = name == key.NameTab && e.Modifiers.Contain(key.ModShift)
		if !slices.Contains(h.down, name) {
			h.down = append(h.down, name)
		}
	}
	raw.Key, raw.Code = keyOf(name)
	h.typed = false
	used := h.send(raw) != routing.Unhandled
	if h.typed {
		h.send(input.Raw{Kind: input.RawText, Text: text, Native: e})
	}
	// On some platforms, a key's text may come a frame after it.
	h.consumed = used && e.State == key.Press && text == "" && (isCharacter(name) || name == key.NameSpace) && raw.Modifiers&^input.Shift == 0
}

// release returns the name that a key went down by. It differs if Shift has changed since: "!" comes up as "1".
func (h *Host) release(name key.Name) key.Name {
	i := slices.Index(h.down, name)
	if i < 0 && isCharacter(name) {
		i = slices.IndexFunc(h.down, isCharacter)
	}
	if i >= 0 {
		name = h.down[i]
		h.down = slices.Delete(h.down, i, i+1)
	}
	return name
}

func (h *Host) sendFocus(e key.FocusEvent) {
	if h.inactive = !e.Focus; e.Focus {
		h.send(input.Raw{Kind: input.RawActivate, Native: e})
		return
	}
	h.send(input.Raw{Kind: input.RawDeactivate, Native: e})
	for len(h.down) > 0 { // their releases will go to another window
		h.sendKey(key.Event{Name: h.down[0], State: key.Release}, "")
	}
}

// gioName is the inverse of keyOf, for input that did not come from Gio.
func gioName(k input.Key) key.Name {
	for name, named := range keyNames {
		if named == k && name != key.NameEnter && name != key.NameCommand {
			return name
		}
	}
	return key.Name(k)
}

// gioModifiers is the inverse of modifiersOf. Meta is Command where shortcuts use that.
func gioModifiers(set input.Modifiers) (held key.Modifiers) {
	for _, m := range modifiers {
		if set&m.eddy != 0 {
			held |= m.gio
		}
	}
	if key.ModShortcut == key.ModCommand {
		return held &^ key.ModSuper
	}
	return held &^ key.ModCommand
}
