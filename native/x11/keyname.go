package x11

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/x11/internal/keysym"
)

// keyDead names a key that goes into a Compose sequence, and types nothing yet.
const keyDead input.Key = "Dead"

var keyNames = map[keysym.Sym]input.Key{
	0xff08: input.KeyBackspace, 0xff09: input.KeyTab, 0xfe20: input.KeyTab, 0xff0d: input.KeyEnter,
	0xff13: input.KeyPause, 0xff14: input.KeyScrollLock, 0xff1b: input.KeyEscape, 0xffff: input.KeyDelete,
	0xff50: input.KeyHome, 0xff51: input.KeyArrowLeft, 0xff52: input.KeyArrowUp, 0xff53: input.KeyArrowRight,
	0xff54: input.KeyArrowDown, 0xff55: input.KeyPageUp, 0xff56: input.KeyPageDown, 0xff57: input.KeyEnd,
	0xff61: input.KeyPrintScreen, 0xff63: input.KeyInsert, 0xff67: input.KeyMenu,

	// The keypad.
	0xff89: input.KeyTab, 0xff8d: input.KeyEnter, 0xff95: input.KeyHome, 0xff96: input.KeyArrowLeft,
	0xff97: input.KeyArrowUp, 0xff98: input.KeyArrowRight, 0xff99: input.KeyArrowDown, 0xff9a: input.KeyPageUp,
	0xff9b: input.KeyPageDown, 0xff9c: input.KeyEnd, 0xff9e: input.KeyInsert, 0xff9f: input.KeyDelete,

	// X's Meta is the Alt key with Shift down, and its Super is Eddy's Meta.
	0xffe1: input.KeyShift, 0xffe2: input.KeyShift, 0xffe3: input.KeyCtrl, 0xffe4: input.KeyCtrl,
	0xffe7: input.KeyAlt, 0xffe8: input.KeyAlt, 0xffe9: input.KeyAlt, 0xffea: input.KeyAlt,
	0xffeb: input.KeyMeta, 0xffec: input.KeyMeta, 0xfe03: input.KeyAltGr, 0xff7e: input.KeyAltGr,
	0xffe5: input.KeyCapsLock, 0xff7f: input.KeyNumLock,
}

func nameOf(symbol keysym.Sym) input.Key {
	const f1 = 0xffbe
	switch name, named := keyNames[symbol]; {
	case named:
		return name
	case symbol.Char() != 0:
		name, _ = input.ParseKey(string(symbol.Char()))
		return name
	case symbol >= f1 && symbol < f1+24:
		return input.Key(fmt.Sprint("F", symbol-f1+1))
	case symbol.IsDead():
		return keyDead
	}
	return input.Key(fmt.Sprintf("%#x", uint32(symbol)))
}

// rows has what a US keyboard types along each row that XKB numbers from the left.
var rows = map[string]string{"AE": "1234567890-=", "AD": "QWERTYUIOP[]", "AC": `ASDFGHJKL;'\`, "AB": "ZXCVBNM,./"}

// places has the W3C's codes for the other places that XKB names.
var places = map[string]input.Code{
	"TLDE": "Backquote", "BKSL": "Backslash", "LSGT": "IntlBackslash", "AB11": "IntlRo", "AE13": "IntlYen",
	"ESC": "Escape", "TAB": "Tab", "CAPS": "CapsLock", "BKSP": "Backspace", "RTRN": "Enter", "SPCE": "Space",
	"LFSH": "ShiftLeft", "RTSH": "ShiftRight", "LCTL": "ControlLeft", "RCTL": "ControlRight",
	"LALT": "AltLeft", "RALT": "AltRight", "LWIN": "MetaLeft", "RWIN": "MetaRight", "COMP": "ContextMenu", "MENU": "ContextMenu",
	"PRSC": "PrintScreen", "SCLK": "ScrollLock", "PAUS": "Pause", "NMLK": "NumLock",
	"INS": "Insert", "DELE": "Delete", "HOME": "Home", "END": "End", "PGUP": "PageUp", "PGDN": "PageDown",
	"UP": "ArrowUp", "DOWN": "ArrowDown", "LEFT": "ArrowLeft", "RGHT": "ArrowRight",
	"KPDV": "NumpadDivide", "KPMU": "NumpadMultiply", "KPSU": "NumpadSubtract", "KPAD": "NumpadAdd",
	"KPEN": "NumpadEnter", "KPDL": "NumpadDecimal", "KPEQ": "NumpadEqual",
	"HKTG": "KanaMode", "HENK": "Convert", "MUHE": "NonConvert", "HNGL": "Lang1", "HJCV": "Lang2",
	"MUTE": "AudioVolumeMute", "VOL-": "AudioVolumeDown", "VOL+": "AudioVolumeUp",
}

// codeOf translates XKB's name for a key's place, such as "AC02", which no layout changes.
func codeOf(place string) input.Code {
	kind := strings.TrimRight(place, "0123456789")
	number, err := strconv.Atoi(place[len(kind):])
	switch row := rows[kind]; {
	case err != nil:
	case number >= 1 && number <= len(row):
		return input.CodeOf(input.Key(row[number-1]))
	case kind == "FK":
		return input.Code(fmt.Sprint("F", number))
	case kind == "KP":
		return input.Code(fmt.Sprint("Numpad", number))
	}
	return places[place]
}
