package vocab

import (
	"errors"
	"fmt"
	"slices"

	"github.com/eddy/eddy/input"
)

// ErrUnknown means that a name or keyword stands for nothing.
var ErrUnknown = errors.New("unknown")

// Keywords are the words that a value may be. Where they stand for Go's
// constants, they are in the order of the constants or of their bits.
type Keywords struct {
	Kind  string // what a message calls one
	Words []string
}

func keywords(kind string, words ...string) *Keywords { return &Keywords{kind, words} }

// The keywords.
var (
	Routings      = keywords("routing", "bubble", "tunnel", "direct", "pair")
	Platforms     = keywords("platform", "generic", "ios", "android")
	Shapes        = keywords("shape", "rect", "ellipse")
	TabModes      = keywords("tab mode", "continue", "local", "cycle", "contained", "once", "none")
	Directions    = keywords("direction", "next", "previous", "left", "right", "up", "down")
	Manipulations = keywords("manipulation", "translateX", "translateY", "scale", "rotate", "inertia", "all")
	Dismissals    = keywords("way to dismiss", "light", "modal", "manual", "menu", "passive", "dialog")
	PanModes      = keywords("pan mode", "free", "locked", "none")
	Causes        = keywords("cause", "code", "tab", "arrow", "pointer", "accessKey", "restore")
	Effects       = keywords("effect", "copy", "move", "link", "none")
	Buttons       = keywords("button", "left", "right", "middle", "back", "forward")
	Devices       = keywords("device", "mouse", "touch", "pen")
	Modifiers     = keywords("modifier", "ctrl", "alt", "shift", "meta")
	Phases        = keywords("phase", "started", "updated", "completed", "canceled")
	PointerSteps  = keywords("pointer step", "down", "move", "up", "cancel", "leave")
	KeySteps      = keywords("key step", "down", "up")
	ComposeSteps  = keywords("compose step", "start", "update", "commit")
	Answers       = keywords("native answer", "returned", "accepted", "failed", "timeout", "skipped")
	Outcomes      = keywords("outcome", "unhandled", "handled", "accepted")
)

// KeyNames lists the keys that have a name, but for the function keys.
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
func (l *lexer) index(word string, k *Keywords) uint8 {
	i := slices.Index(k.Words, word)
	if i < 0 && word != "" && l.err == nil {
		l.err = unknown(k.Kind, word)
	}
	return uint8(max(i, 0))
}

func (l *lexer) bits(set []string, k *Keywords) (bits uint8) {
	for _, word := range set {
		if word == "" && l.err == nil { // a set has no default member
			l.err = unknown(k.Kind, word)
		}
		bits |= 1 << l.index(word, k)
	}
	return bits
}

func (l *lexer) effect(set ...string) input.Effect {
	return input.Effect(l.bits(set, Effects)) & (input.EffectCopy | input.EffectMove | input.EffectLink)
}

// set is the reverse of lexer.bits.
func (k *Keywords) set(bits uint8) (set []string) {
	for i, word := range k.Words {
		if bits&(1<<i) != 0 {
			set = append(set, word)
		}
	}
	return set
}
