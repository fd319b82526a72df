// Package keysym knows the symbols on keys, as appendix A of the X protocol
// numbers them: their names, and the characters that they type.
package keysym

import (
	_ "embed"
	"iter"
	"maps"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

//go:generate sh -c "awk -f names.awk /usr/include/X11/keysymdef.h > names.txt"

// names has a line for each name: the name, its symbol, and its code point if it has one.
//
//go:embed names.txt
var names string

// Sym is a symbol on a key.
type Sym uint32

// Symbols that have a meaning of their own in a Compose sequence.
const (
	Space     Sym = ' '
	Backspace Sym = 0xff08
	Escape    Sym = 0xff1b
	Compose   Sym = 0xff20
)

// unicodeBase plus a code point is the symbol of a character beyond Latin-1.
const unicodeBase = 0x1000000

type index struct {
	byName map[string]Sym
	byChar map[rune]Sym
	chars  map[Sym]rune
}

var table = sync.OnceValue(func() index {
	t := index{map[string]Sym{}, map[rune]Sym{}, map[Sym]rune{}}
	for line := range strings.Lines(names) {
		fields := strings.Fields(line)
		symbol, _ := hex(fields[1])
		t.byName[fields[0]] = symbol
		if len(fields) > 2 {
			char, _ := hex(fields[2])
			t.chars[symbol] = rune(char)
			if t.byChar[rune(char)] == 0 {
				t.byChar[rune(char)] = symbol
			}
		}
	}
	return t
})

func hex(digits string) (Sym, bool) {
	n, err := strconv.ParseUint(digits, 16, 29)
	return Sym(n), err == nil
}

// Parse returns the symbol with a name such as "dead_acute", "U20AC" or "0xff20".
func Parse(name string) (symbol Sym, known bool) {
	if symbol, known = table().byName[name]; known {
		return symbol, true
	}
	if digits, ok := strings.CutPrefix(name, "0x"); ok {
		return hex(digits)
	}
	digits, ok := strings.CutPrefix(name, "U")
	if symbol, known = hex(digits); symbol > unicode.MaxLatin1 {
		return symbol + unicodeBase, ok && known && symbol <= unicode.MaxRune
	}
	return symbol, ok && known
}

// Chars yields each named symbol that stands for a character, in no order.
func Chars() iter.Seq2[Sym, rune] { return maps.All(table().chars) }

// Char returns the character that the symbol types, or 0.
func (s Sym) Char() rune {
	const keypadBase = 0xff80
	char := table().chars[s]
	switch {
	case s>>24 == unicodeBase>>24:
		char = rune(s - unicodeBase)
	case s == keypadBase:
		char = ' '
	case s >= keypadBase+'*' && s <= keypadBase+'9', s == keypadBase+'=':
		char = rune(s - keypadBase)
	}
	if !utf8.ValidRune(char) || unicode.IsControl(char) {
		return 0
	}
	return char
}

// Upper returns the symbol that Caps Lock makes of this one.
func (s Sym) Upper() Sym {
	upper := unicode.ToUpper(s.Char())
	if upper == s.Char() {
		return s
	}
	if named, ok := table().byChar[upper]; ok {
		return named
	}
	return unicodeBase + Sym(upper)
}

// IsDead reports whether the symbol is an accent that waits for the next key.
func (s Sym) IsDead() bool { return s >= 0xfe50 && s <= 0xfe6f || s >= 0xfe80 && s <= 0xfe93 }

// IsModifier reports whether the symbol only changes what other keys mean.
func (s Sym) IsModifier() bool {
	return s >= 0xffe1 && s <= 0xffee || s >= 0xfe01 && s <= 0xfe13 || s == 0xff7e || s == 0xff7f
}
