package input

import (
	"unicode"
	"unicode/utf8"
)

// Code names a key by its place on the keyboard, whatever the layout, as the
// W3C's UI Events do: "KeyS", "Digit1", "BracketLeft". Empty means unknown.
type Code string

// usKeys is never written to. It holds what each place types on a US keyboard without Shift.
var usKeys = func() map[Code]Key {
	keys := map[Code]Key{
		"Backquote": "`", "Minus": "-", "Equal": "=", "BracketLeft": "[", "BracketRight": "]", "Backslash": `\`,
		"Semicolon": ";", "Quote": "'", "Comma": ",", "Period": ".", "Slash": "/",
	}
	for r := 'A'; r <= 'Z'; r++ {
		keys["Key"+Code(r)] = Key(r)
	}
	for r := '0'; r <= '9'; r++ {
		keys["Digit"+Code(r)] = Key(r)
	}
	return keys
}()

// CodeOf returns the place of the key that has this name on a US keyboard,
// without Shift: "KeyS" for "s" or "S", and "Enter" for "Enter". It returns ""
// if no one key has the name. It is for platforms that report a key's place
// as its US name. Any goroutine may call it.
func CodeOf(name Key) Code {
	key, known := ParseKey(string(name))
	switch {
	case !known || key.isModifier(): // a modifier has two places
		return ""
	case key == KeyMenu:
		return "ContextMenu"
	case utf8.RuneCountInString(string(key)) > 1:
		return Code(key)
	}
	for code, us := range usKeys {
		if us == key {
			return code
		}
	}
	return ""
}

// keystroke is a key as the platform reported it.
type keystroke struct {
	stroke
	code Code
}

// fit is how well a keystroke matches a shortcut's stroke. Higher is better.
type fit uint8

const (
	noFit fit = iota
	fitsByPlace
	fitsWithoutShift
	fitsExactly
)

func (k keystroke) fits(wanted stroke) fit {
	if k.stroke == wanted {
		return fitsExactly
	}
	r, size := utf8.DecodeRuneInString(string(k.key))
	named := size < len(k.key) && r < utf8.RuneSelf // Enter or F1, but not an Arabic or Indic key that types two letters
	if size == 0 || named || wanted.key == "" || unicode.Is(unicode.Latin, r) {
		return noFit
	}
	switch {
	case !unicode.IsLetter(r) && (stroke{k.key, k.modifiers &^ Shift}) == wanted: // Shift may be how it is typed
		return fitsWithoutShift
	case (r < '0' || r > '9') && k.modifiers == wanted.modifiers && usKeys[k.code] == wanted.key:
		return fitsByPlace
	}
	return noFit
}
