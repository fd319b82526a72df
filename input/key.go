package input

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Key names a key. One that types a character is that character in upper case,
// such as "A", "7" or "/". Function keys are "F1" to "F24". A platform may send
// names beyond the constants.
type Key string

// The named keys.
const (
	KeyEnter       Key = "Enter"
	KeySpace       Key = "Space"
	KeyTab         Key = "Tab"
	KeyEscape      Key = "Escape"
	KeyBackspace   Key = "Backspace"
	KeyDelete      Key = "Delete"
	KeyInsert      Key = "Insert"
	KeyHome        Key = "Home"
	KeyEnd         Key = "End"
	KeyPageUp      Key = "PageUp"
	KeyPageDown    Key = "PageDown"
	KeyArrowLeft   Key = "ArrowLeft"
	KeyArrowRight  Key = "ArrowRight"
	KeyArrowUp     Key = "ArrowUp"
	KeyArrowDown   Key = "ArrowDown"
	KeyShift       Key = "Shift"
	KeyCtrl        Key = "Ctrl"
	KeyAlt         Key = "Alt"
	KeyAltGr       Key = "AltGr"
	KeyMeta        Key = "Meta"
	KeyCapsLock    Key = "CapsLock"
	KeyNumLock     Key = "NumLock"
	KeyScrollLock  Key = "ScrollLock"
	KeyMenu        Key = "Menu"
	KeyPause       Key = "Pause"
	KeyPrintScreen Key = "PrintScreen"
)

// keyNames is never written to. Its keys are in lower case.
var keyNames = func() map[string]Key {
	names := map[string]Key{
		" ": KeySpace, "return": KeyEnter, "esc": KeyEscape, "back": KeyBackspace, "del": KeyDelete, "ins": KeyInsert,
		"pgup": KeyPageUp, "pgdown": KeyPageDown, "left": KeyArrowLeft, "right": KeyArrowRight, "up": KeyArrowUp,
		"down": KeyArrowDown, "control": KeyCtrl, "option": KeyAlt, "altgraph": KeyAltGr, "cmd": KeyMeta, "super": KeyMeta,
		"win": KeyMeta, "contextmenu": KeyMenu, "plus": "+", "minus": "-", "comma": ",", "period": ".",
	}
	for _, key := range []Key{
		KeyEnter, KeySpace, KeyTab, KeyEscape, KeyBackspace, KeyDelete, KeyInsert, KeyHome, KeyEnd, KeyPageUp, KeyPageDown,
		KeyArrowLeft, KeyArrowRight, KeyArrowUp, KeyArrowDown, KeyShift, KeyCtrl, KeyAlt, KeyAltGr, KeyMeta,
		KeyCapsLock, KeyNumLock, KeyScrollLock, KeyMenu, KeyPause, KeyPrintScreen,
	} {
		names[strings.ToLower(string(key))] = key
	}
	for n := 1; n <= 24; n++ {
		names["f"+strconv.Itoa(n)] = Key("F" + strconv.Itoa(n))
	}
	return names
}()

// ParseKey returns the key for a character, or for a name in any letter case,
// common short forms included. Any other name comes back as it is, with known
// false. Any goroutine may call it.
func ParseKey(name string) (key Key, known bool) {
	if key, ok := keyNames[strings.ToLower(name)]; ok {
		return key, true
	}
	if utf8.RuneCountInString(name) == 1 {
		return Key(strings.ToUpper(name)), true
	}
	return Key(name), false
}

// Secret reports whether knowing the key could reveal typed text: it types a
// character, or is not one that this package names. Logs and recordings mask those.
func (k Key) Secret() bool {
	_, named := keyNames[strings.ToLower(string(k))]
	return k != "" && !named || k == KeySpace || k == " "
}

func (k Key) isModifier() bool {
	return k == KeyShift || k == KeyCtrl || k == KeyAlt || k == KeyAltGr || k == KeyMeta
}

// Modifiers is a set of modifier keys.
type Modifiers uint8

// The modifiers.
const (
	Ctrl Modifiers = 1 << iota
	Alt
	Shift
	Meta
)

var modifierKeys = [...]Key{KeyCtrl, KeyAlt, KeyShift, KeyMeta}

// String returns text such as "Ctrl+Shift".
func (m Modifiers) String() string {
	var names []string
	for bit, key := range modifierKeys {
		if m&(1<<bit) != 0 {
			names = append(names, string(key))
		}
	}
	return strings.Join(names, "+")
}
