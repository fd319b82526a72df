package input

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// ErrShortcut means that text is not a shortcut, for the reason that wraps it.
var ErrShortcut = errors.New("bad shortcut")

// Shortcut is a key with its modifiers, or a chord of two such strokes.
//
// A key matches a stroke, from closest to loosest: by its name and modifiers;
// by its name without Shift, if that is a digit or a symbol, so Ctrl++ works
// where + needs Shift; or by the US name of its [Code] and its modifiers, if its
// own name is a symbol or a letter that is not Latin, so Ctrl+S works in Russian.
type Shortcut struct{ lead, last stroke }

type stroke struct {
	key       Key
	modifiers Modifiers
}

// ParseShortcut reads text such as "F5", "Ctrl+Shift+S", "Ctrl++" or the chord
// "Ctrl+K Ctrl+S", in any letter case. Any goroutine may call it.
func ParseShortcut(text string) (Shortcut, error) {
	fields := strings.Fields(strings.NewReplacer(" + ", "+", "+, ", "+, ", ", ", " ").Replace(text))
	if len(fields) == 0 || len(fields) > 2 {
		return Shortcut{}, fmt.Errorf("%w %q: want one stroke, or two with a space between", ErrShortcut, text)
	}
	var s Shortcut
	for _, field := range fields {
		next, err := parseStroke(field)
		if err != nil {
			return Shortcut{}, fmt.Errorf("%w %q: %w", ErrShortcut, text, err)
		}
		s = Shortcut{s.last, next}
	}
	return s, nil
}

func parseStroke(text string) (s stroke, err error) {
	// The last character belongs to the key, even if it is a plus.
	for i := strings.Index(text, "+"); i >= 0 && i < len(text)-1; i = strings.Index(text, "+") {
		key, _ := ParseKey(text[:i])
		bit := slices.Index(modifierKeys[:], key)
		if bit < 0 {
			return s, fmt.Errorf("%q is not Ctrl, Alt, Shift or Meta", text[:i])
		}
		s.modifiers, text = s.modifiers|1<<bit, text[i+1:]
	}
	key, known := ParseKey(text)
	if !known || key.isModifier() {
		return s, fmt.Errorf("%q is not a key that a shortcut can end in", text)
	}
	s.key = key
	return s, nil
}

// String returns the shortcut as [ParseShortcut] reads it.
func (s Shortcut) String() string { return strings.TrimSpace(s.lead.String() + " " + s.last.String()) }

func (s stroke) String() string {
	if s.modifiers == 0 {
		return string(s.key)
	}
	return s.modifiers.String() + "+" + string(s.key)
}
