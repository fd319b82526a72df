// Package compose turns dead keys and the Compose key into text, by the tables
// that X's own clients use. Compose(5) describes their files.
package compose

import (
	"slices"

	"github.com/eddy/eddy/native/x11/internal/keysym"
)

// The bits of an X event's state that a rule can ask about.
const (
	shift = 1 << iota
	lock
	control
	alt
	meta = 1 << 6

	shortcut = control | alt | meta
)

// A stroke is one key of a sequence. The modifiers in mask must be as in wanted.
type stroke struct {
	symbol       keysym.Sym
	mask, wanted uint16
}

// Table is a tree of sequences. One that leads on to others types nothing itself.
type Table struct {
	stroke
	next []*Table
	text string
}

// add replaces what the sequence typed before.
func (t *Table) add(sequence []stroke, text string) {
	for _, s := range sequence {
		i := slices.IndexFunc(t.next, func(n *Table) bool { return n.stroke == s })
		if i < 0 {
			i, t.next = len(t.next), append(t.next, &Table{stroke: s})
		}
		t = t.next[i]
	}
	t.text = text
}

// follow returns where a key leads, or nil. A shortcut leads only where a rule asks for its modifier.
func (t *Table) follow(symbol keysym.Sym, state uint16) *Table {
	for _, n := range slices.Backward(t.next) {
		if n.symbol == symbol && state&(n.mask|shortcut) == n.wanted {
			return n
		}
	}
	return nil
}

// State is the sequence that one keyboard is in the middle of.
type State struct {
	table *Table
	at    *Table       // nil between sequences
	typed []keysym.Sym // the keys that led there
}

// NewState returns a state with no sequence under way.
func NewState(table *Table) *State { return &State{table: table} }

// Reset forgets the sequence that is under way.
func (s *State) Reset() { s.at, s.typed = nil, s.typed[:0] }

// Press returns what a key types, given the state of its X event. If used is
// set, the key belongs to a sequence, and should not also act as itself.
func (s *State) Press(symbol keysym.Sym, state uint16) (text string, used bool) {
	if symbol.IsModifier() {
		return "", false
	}
	from := s.at
	if from == nil {
		from = s.table
	}
	switch next := from.follow(symbol, state); {
	case next != nil && len(next.next) > 0:
		s.at, s.typed = next, append(s.typed, symbol)
		return "", true
	case next != nil:
		s.Reset()
		return next.text, symbol.Char() == 0 || state&shortcut != 0
	case state&shortcut != 0:
		s.Reset()
		return "", false
	case s.at != nil:
		return s.abandon(symbol, state)
	case symbol.Char() != 0:
		return string(symbol.Char()), false
	}
	return "", false
}

// abandon ends a sequence that a key does not continue. Xlib drops both. Here
// dead keys type what they would before a space, so that "don't" loses nothing.
func (s *State) abandon(symbol keysym.Sym, state uint16) (text string, used bool) {
	onlyDead := true
	for _, typed := range s.typed {
		onlyDead = onlyDead && typed.IsDead()
		if accent := s.table.follow(typed, 0); accent != nil {
			if alone := accent.follow(keysym.Space, 0); alone != nil {
				text += alone.text
			}
		}
	}
	s.Reset()
	switch {
	case symbol == keysym.Escape || symbol == keysym.Backspace:
		return "", true
	case symbol.Char() == 0 && !symbol.IsDead():
		return s.Press(symbol, state)
	case !onlyDead:
		return "", true
	}
	own, used := s.Press(symbol, state)
	return text + own, used
}
