package vocab

import (
	"errors"
	"fmt"
	"slices"

	"github.com/eddy/eddy/input"
)

// ErrUnknown means that a name or keyword stands for nothing.
var ErrUnknown = errors.New("unknown")

// Where keywords stand for constants, they are in the order of the constants or their bits.

// Routings lists the ways that a declared event can travel.
func Routings() []string { return []string{"bubble", "tunnel", "direct", "pair"} }

// Platforms lists the platforms of a window.
func Platforms() []string { return []string{"generic", "ios", "android"} }

// Shapes lists the hit shapes of an element.
func Shapes() []string { return []string{"rect", "ellipse"} }

// TabModes lists the ways that Tab moves through a container.
func TabModes() []string { return []string{"continue", "local", "cycle", "contained", "once", "none"} }

// Manipulations lists the movements that an element can take.
func Manipulations() []string {
	return []string{"translateX", "translateY", "scale", "rotate", "inertia", "all"}
}

// Dismissals lists the ways that a popup closes.
func Dismissals() []string { return []string{"light", "modal", "manual"} }

// Effects lists what a drop can do.
func Effects() []string { return []string{"copy", "move", "link", "none"} }

// Buttons lists the buttons of a pointer.
func Buttons() []string { return []string{"left", "right", "middle", "back", "forward"} }

// Devices lists the kinds of pointer.
func Devices() []string { return []string{"mouse", "touch", "pen"} }

// Modifiers lists the modifier keys.
func Modifiers() []string { return []string{"ctrl", "alt", "shift", "meta"} }

// PointerSteps lists the values of [Input.Pointer].
func PointerSteps() []string { return []string{"down", "move", "up", "cancel", "leave"} }

// KeySteps lists the values of [Input.Key].
func KeySteps() []string { return []string{"down", "up"} }

// ComposeSteps lists the values of [Input.Compose].
func ComposeSteps() []string { return []string{"start", "update", "commit"} }

// Answers lists the values of [Record.Native].
func Answers() []string { return []string{"returned", "accepted", "failed", "timeout", "skipped"} }

// KeyNames lists the keys that have a name, for suggestions.
func KeyNames() (names []string) {
	for _, key := range []input.Key{
		input.KeyEnter, input.KeySpace, input.KeyTab, input.KeyEscape, input.KeyBackspace, input.KeyDelete,
		input.KeyInsert, input.KeyHome, input.KeyEnd, input.KeyPageUp, input.KeyPageDown,
		input.KeyArrowLeft, input.KeyArrowRight, input.KeyArrowUp, input.KeyArrowDown,
		input.KeyShift, input.KeyCtrl, input.KeyAlt, input.KeyAltGr, input.KeyMeta, input.KeyCapsLock,
		input.KeyNumLock, input.KeyScrollLock, input.KeyMenu, input.KeyPause, input.KeyPrintScreen,
	} {
		names = append(names, string(key))
	}
	return names
}

func unknown(kind, word string) error { return fmt.Errorf("%w %s %.80q", ErrUnknown, kind, word) }

// A lexer turns keywords into numbers, and keeps the first error.
type lexer struct{ err error }

// index gives 0 for the empty word, which is each keyword's default.
func (l *lexer) index(kind, word string, words []string) uint8 {
	i := slices.Index(words, word)
	if i < 0 && word != "" && l.err == nil {
		l.err = unknown(kind, word)
	}
	return uint8(max(i, 0))
}

func (l *lexer) bits(kind string, set, words []string) (bits uint8) {
	for _, word := range set {
		if word == "" && l.err == nil { // a set has no default member
			l.err = unknown(kind, word)
		}
		bits |= 1 << l.index(kind, word, words)
	}
	return bits
}

func (l *lexer) effect(set ...string) input.Effect {
	return input.Effect(l.bits("effect", set, Effects())) & (input.EffectCopy | input.EffectMove | input.EffectLink)
}

func wordsOf(bits uint8, words []string) (set []string) {
	for i, word := range words {
		if bits&(1<<i) != 0 {
			set = append(set, word)
		}
	}
	return set
}
