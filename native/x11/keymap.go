package x11

import (
	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/x11/internal/keysym"
)

// A keymap is the server's mapping from keys to symbols, in XKB's model.
type keymap map[xproto.Keycode]key

// A key has a group for each layout.
type key struct {
	code     input.Code
	groups   []group
	overflow uint8 // which group stands in for one that the key lacks
}

// A group has a symbol for each level, and a type that chooses among them.
type group struct {
	*keyType
	symbols []keysym.Sym
}

// A keyType is where Shift, Caps Lock, Num Lock and AltGr get their meaning.
type keyType struct {
	mask  uint8 // the modifiers that it looks at
	rules []rule
}

type rule struct {
	active    bool
	modifiers uint8
	level     uint8
	preserved uint8 // modifiers that still apply to the symbol
}

// groupFor returns the group for an event's state, whose bits 13 and 14 are the layout.
func (k key) groupFor(state uint16) group {
	const clamp, redirect = 0x40, 0x80
	index, count := int(state>>13&3), len(k.groups)
	switch {
	case count == 0:
		return group{keyType: new(keyType)}
	case index < count:
	case k.overflow&redirect != 0:
		if index = int(k.overflow >> 4 & 3); index >= count {
			index = 0
		}
	case k.overflow&clamp != 0:
		index = count - 1
	default:
		index %= count
	}
	return k.groups[index]
}

// lookup returns the symbol for a state.
func (g group) lookup(state uint16) (symbol keysym.Sym) {
	var chosen rule
	for _, r := range g.rules {
		if r.active && r.modifiers == uint8(state)&g.mask {
			chosen = r
			break
		}
	}
	if int(chosen.level) < len(g.symbols) {
		symbol = g.symbols[chosen.level]
	}
	if consumed := g.mask &^ chosen.preserved; uint8(state)&^consumed&xproto.ModMaskLock != 0 {
		return symbol.Upper()
	}
	return symbol
}
