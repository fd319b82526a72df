package eddytest

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/eddy/eddy/input"
)

// Type presses and releases a key for each character. A newline is Enter, and a tab is Tab.
func (w *Window) Type(text string) *Window {
	w.App.t.Helper()
	for _, r := range text {
		var modifiers input.Modifiers
		key, _ := input.ParseKey(string(r))
		typed := string(r)
		switch {
		case r == '\n':
			key, typed = input.KeyEnter, ""
		case r == '\t':
			key, typed = input.KeyTab, ""
		case unicode.IsUpper(r):
			modifiers = input.Shift
		}
		w.stroke(key, modifiers, typed)
	}
	return w
}

// Press presses and releases keys, each written as in a shortcut: "Enter", "Shift+Tab", "Ctrl+S".
func (w *Window) Press(keys ...string) *Window {
	w.App.t.Helper()
	for _, text := range keys {
		shortcut, err := input.ParseShortcut(text)
		if err != nil {
			w.App.t.Fatal(err)
		}
		for stroke := range strings.FieldsSeq(shortcut.String()) {
			key, modifiers := splitStroke(stroke)
			w.stroke(key, modifiers, typedBy(key, modifiers))
		}
	}
	return w
}

// splitStroke reads a stroke as [input.Shortcut.String] writes it.
func splitStroke(stroke string) (key input.Key, modifiers input.Modifiers) {
	for _, modifier := range []input.Modifiers{input.Ctrl, input.Alt, input.Shift, input.Meta} {
		if rest, held := strings.CutPrefix(stroke, modifier.String()+"+"); held {
			stroke, modifiers = rest, modifiers|modifier
		}
	}
	return input.Key(stroke), modifiers
}

func typedBy(key input.Key, modifiers input.Modifiers) string {
	switch {
	case modifiers&^input.Shift != 0:
		return ""
	case key == input.KeySpace:
		return " "
	case utf8.RuneCountInString(string(key)) != 1:
		return ""
	case modifiers == 0:
		return strings.ToLower(string(key))
	}
	return string(key)
}

func (w *Window) stroke(key input.Key, modifiers input.Modifiers, text string) {
	w.App.t.Helper()
	w.Send(
		input.Raw{Kind: input.RawKeyDown, Key: key, Modifiers: modifiers, Text: text},
		input.Raw{Kind: input.RawKeyUp, Key: key, Modifiers: modifiers},
	)
}
