package tea

import (
	"strconv"
	"unicode"
	"unicode/utf8"

	bubbletea "charm.land/bubbletea/v2"

	"github.com/eddy/eddy/input"
)

// renamed holds the keys whose names in Bubble Tea input.ParseKey does not know.
var renamed = map[rune]input.Key{
	bubbletea.KeyKpEqual: "=", bubbletea.KeyKpMultiply: "*", bubbletea.KeyKpDivide: "/", bubbletea.KeyKpSep: ",",
	bubbletea.KeyLeftShift: input.KeyShift, bubbletea.KeyRightShift: input.KeyShift,
	bubbletea.KeyLeftCtrl: input.KeyCtrl, bubbletea.KeyRightCtrl: input.KeyCtrl,
	bubbletea.KeyLeftAlt: input.KeyAlt, bubbletea.KeyRightAlt: input.KeyAlt,
	bubbletea.KeyLeftSuper: input.KeyMeta, bubbletea.KeyRightSuper: input.KeyMeta,
	bubbletea.KeyIsoLevel3Shift: input.KeyAltGr,
}

// keyOf names a key by the user's layout, with Shift applied where the terminal says what that gives.
func keyOf(k bubbletea.Key) input.Key {
	if key, ok := renamed[k.Code]; ok {
		return key
	}
	// Given a base key, Bubble Tea's decoder puts that in ShiftedCode too.
	if k.Mod.Contains(bubbletea.ModShift) && k.ShiftedCode != 0 && k.ShiftedCode != k.BaseCode {
		k.Code = k.ShiftedCode
	} else if r, size := utf8.DecodeRuneInString(k.Text); size == len(k.Text) && size > 0 && r != k.BaseCode && unicode.IsPrint(r) {
		k.Code = r
	}
	key, _ := input.ParseKey(bubbletea.Key{Code: k.Code, Text: k.Text}.Keystroke())
	return key
}

// places holds the keys whose names do not give their place.
var places = func() map[rune]input.Code {
	places := map[rune]input.Code{
		bubbletea.KeyKpEnter: "NumpadEnter", bubbletea.KeyKpEqual: "NumpadEqual", bubbletea.KeyKpMultiply: "NumpadMultiply",
		bubbletea.KeyKpPlus: "NumpadAdd", bubbletea.KeyKpMinus: "NumpadSubtract", bubbletea.KeyKpDivide: "NumpadDivide",
		bubbletea.KeyKpDecimal: "NumpadDecimal", bubbletea.KeyKpDelete: "NumpadDecimal",
		bubbletea.KeyKpComma: "NumpadComma", bubbletea.KeyKpSep: "NumpadComma",
		bubbletea.KeyLeftShift: "ShiftLeft", bubbletea.KeyRightShift: "ShiftRight",
		bubbletea.KeyLeftCtrl: "ControlLeft", bubbletea.KeyRightCtrl: "ControlRight",
		bubbletea.KeyLeftAlt: "AltLeft", bubbletea.KeyRightAlt: "AltRight",
		bubbletea.KeyLeftSuper: "MetaLeft", bubbletea.KeyRightSuper: "MetaRight",
	}
	for digit, withoutNumLock := range []rune{
		bubbletea.KeyKpInsert, bubbletea.KeyKpEnd, bubbletea.KeyKpDown, bubbletea.KeyKpPgDown, bubbletea.KeyKpLeft,
		bubbletea.KeyKpBegin, bubbletea.KeyKpRight, bubbletea.KeyKpHome, bubbletea.KeyKpUp, bubbletea.KeyKpPgUp,
	} {
		place := input.Code("Numpad" + strconv.Itoa(digit))
		places[bubbletea.KeyKp0+rune(digit)], places[withoutNumLock] = place, place
	}
	return places
}()

// placeOf returns a key's place, or "" for a character that might be anywhere on the user's layout.
// A terminal that reports base keys leaves out one that is the key itself, and reports none for plain text.
func placeOf(k bubbletea.Key, reportsBaseKeys bool) input.Code {
	if place, ok := places[k.Code]; ok {
		return place
	}
	if k.BaseCode != 0 {
		return input.CodeOf(input.Key(k.BaseCode))
	}
	if k.Code != bubbletea.KeySpace && unicode.IsPrint(k.Code) && (!reportsBaseKeys || k.Text != "") {
		return ""
	}
	return input.CodeOf(keyOf(bubbletea.Key{Code: k.Code}))
}

// byLayout drops the base key where a shortcut would not fall back on it. Bubbles
// match keys by their base key if there is one, and would take German Ctrl+Z for Ctrl+Y.
func byLayout(msg bubbletea.KeyPressMsg) bubbletea.KeyPressMsg {
	if msg.BaseCode != 0 && (msg.Code <= unicode.MaxASCII || unicode.Is(unicode.Latin, msg.Code)) {
		if msg.ShiftedCode == msg.BaseCode {
			msg.ShiftedCode = 0
		}
		msg.BaseCode = 0
	}
	return msg
}

// codes is the inverse of keyOf, for keys with names. The keypad's twins come later, and so lose.
var codes = func() map[input.Key]rune {
	codes := map[input.Key]rune{
		input.KeyEnter: bubbletea.KeyEnter, input.KeyTab: bubbletea.KeyTab, input.KeySpace: bubbletea.KeySpace,
		input.KeyEscape: bubbletea.KeyEscape, input.KeyBackspace: bubbletea.KeyBackspace,
	}
	for code := bubbletea.KeyUp; code <= bubbletea.KeyIsoLevel5Shift; code++ {
		if key := keyOf(bubbletea.Key{Code: code}); codes[key] == 0 {
			codes[key] = code
		}
	}
	return codes
}()

func codeOf(key input.Key) rune {
	if r, size := utf8.DecodeRuneInString(string(key)); size == len(key) {
		return unicode.ToLower(r)
	}
	if code, ok := codes[key]; ok {
		return code
	}
	return bubbletea.KeyExtended
}

// modifiers pairs the two packages' modifiers. Eddy's Meta is the Windows or Command key.
var modifiers = [...]struct {
	ours   input.Modifiers
	theirs bubbletea.KeyMod
}{
	{input.Ctrl, bubbletea.ModCtrl}, {input.Alt, bubbletea.ModAlt}, {input.Shift, bubbletea.ModShift}, {input.Meta, bubbletea.ModSuper},
}

func modifiersOf(mod bubbletea.KeyMod) (ours input.Modifiers) {
	if mod&(bubbletea.ModMeta|bubbletea.ModHyper) != 0 { // or such a stroke would pass for the bare key
		mod |= bubbletea.ModSuper
	}
	for _, pair := range modifiers {
		if mod.Contains(pair.theirs) {
			ours |= pair.ours
		}
	}
	return ours
}

func modOf(ours input.Modifiers) (mod bubbletea.KeyMod) {
	for _, pair := range modifiers {
		if ours&pair.ours != 0 {
			mod |= pair.theirs
		}
	}
	return mod
}
