package x11

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/x11/internal/compose"
	"github.com/eddy/eddy/native/x11/internal/keysym"
)

// modifierKeys ties each modifier to its key, and to its bit in every standard X layout.
var modifierKeys = [...]struct {
	modifier input.Modifiers
	key      input.Key
	mask     uint16
}{
	{input.Shift, input.KeyShift, xproto.ModMaskShift},
	{input.Ctrl, input.KeyCtrl, xproto.ModMaskControl},
	{input.Alt, input.KeyAlt, xproto.ModMask1},
	{input.Meta, input.KeyMeta, xproto.ModMask4},
}

func modifiersOf(state uint16) (set input.Modifiers) {
	for _, m := range modifierKeys {
		if state&m.mask != 0 {
			set |= m.modifier
		}
	}
	return set
}

// modifierOf returns the modifier that a key is, if any. An event's state is
// from before the event, so it is wrong about that one.
func modifierOf(key input.Key) input.Modifiers {
	for _, m := range modifierKeys {
		if key == m.key {
			return m.modifier
		}
	}
	return 0
}

// shortcutMask has the modifiers that keep a key from typing.
const shortcutMask = xproto.ModMaskControl | xproto.ModMask1 | xproto.ModMask4

type keyboard struct {
	keymap  keymap // nil if it has changed since it was read
	compose *compose.State
	held    []heldKey // in the order of pressing
}

// A heldKey comes up with the name that it went down with, whatever has
// happened to the modifiers or the layout since.
type heldKey struct {
	number xproto.Keycode
	name   input.Key
	code   input.Code
	window *Window // which is owed the key up; nil once it has had it
}

func (k *keyboard) indexOf(number xproto.Keycode) int {
	return slices.IndexFunc(k.held, func(h heldKey) bool { return h.number == number })
}

// press completes raw, which has the event's time and modifiers, and sends it.
func (k *keyboard) press(w *Window, number xproto.Keycode, state uint16, raw input.Raw) {
	symbol := k.resolve(number, state)
	text, inSequence := k.compose.Press(symbol, state)
	i := k.indexOf(number)
	if raw.Repeat = i >= 0; !raw.Repeat {
		i, k.held = len(k.held), append(k.held, heldKey{number: number, name: nameOf(symbol), code: k.keymap[number].code})
		if inSequence {
			k.held[i].name = keyDead
		}
	}
	held := &k.held[i]
	if held.window != w {
		held.letGo(input.Raw{Time: raw.Time})
		held.window = w
	}
	raw.Kind, raw.Key, raw.Code, raw.Text = input.RawKeyDown, held.name, held.code, text
	raw.Modifiers |= modifierOf(held.name)
	w.send(raw)
}

// release sends the key up to the window that had the key down, or to w if the key went down in another program.
func (k *keyboard) release(w *Window, number xproto.Keycode, state uint16, raw input.Raw) {
	held := heldKey{number, nameOf(k.resolve(number, state)), k.keymap[number].code, w}
	if i := k.indexOf(number); i >= 0 {
		held = k.held[i]
		k.held = slices.Delete(k.held, i, i+1)
	}
	if !slices.ContainsFunc(k.held, func(twin heldKey) bool { return twin.name == held.name }) {
		raw.Modifiers &^= modifierOf(held.name)
	}
	held.letGo(raw)
}

func (h *heldKey) letGo(raw input.Raw) {
	if h.window != nil {
		raw.Kind, raw.Key, raw.Code = input.RawKeyUp, h.name, h.code
		h.window.send(raw)
		h.window = nil
	}
}

// holdsMoreThanModifiers reports whether some window waits for a key up that could act, as Space's does.
func (k *keyboard) holdsMoreThanModifiers() bool {
	return slices.ContainsFunc(k.held, func(h heldKey) bool { return h.window != nil && modifierOf(h.name) == 0 })
}

// lose ends every key and the Compose sequence, since their ends will go to another program.
func (k *keyboard) lose() {
	k.compose.Reset()
	for i := range slices.Backward(k.held) {
		k.held[i].letGo(input.Raw{})
	}
}

// keepHeld forgets the keys that were released out of sight. down has a bit for each key that is down, from number 8.
func (k *keyboard) keepHeld(down []byte) {
	k.held = slices.DeleteFunc(k.held, func(h heldKey) bool {
		released := h.number < 8 || down[h.number/8-1]&(1<<(h.number%8)) == 0
		if released {
			h.letGo(input.Raw{})
		}
		return released
	})
}

// resolve returns a key's symbol, which Ctrl, Alt and Meta do not change. In a
// shortcut, a letter of another script gives way to what the key is in a Latin
// layout, if one is loaded. If none is, the shortcut is matched by the key's code.
func (k *keyboard) resolve(number xproto.Keycode, state uint16) keysym.Sym {
	key, typing := k.keymap[number], state&^shortcutMask
	symbol := key.groupFor(typing).lookup(typing)
	if char := symbol.Char(); state != typing && unicode.IsLetter(char) && !unicode.Is(unicode.Latin, char) {
		for _, other := range key.groups {
			if latin := other.lookup(typing); latin > ' ' && latin < utf8.RuneSelf {
				return latin
			}
		}
	}
	return symbol
}
