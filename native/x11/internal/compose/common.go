package compose

import (
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/eddy/eddy/native/x11/internal/keysym"
)

// accents has each common dead key's combining mark, and what it types before a space and when doubled.
var accents = map[keysym.Sym]struct{ mark, spaced, doubled string }{
	0xfe50: {"\u0300", "`", "`"}, 0xfe51: {"\u0301", "'", "´"}, 0xfe52: {"\u0302", "^", "^"}, 0xfe53: {"\u0303", "~", "~"},
	0xfe54: {"\u0304", "¯", "¯"}, 0xfe55: {"\u0306", "˘", "˘"}, 0xfe56: {"\u0307", "˙", "˙"}, 0xfe57: {"\u0308", `"`, "¨"},
	0xfe58: {"\u030a", "°", "°"}, 0xfe59: {"\u030b", "˝", "˝"}, 0xfe5a: {"\u030c", "ˇ", "ˇ"}, 0xfe5b: {"\u0327", "¸", "¸"},
	0xfe5c: {"\u0328", "˛", "˛"},
}

// commonDeadKeys is for a machine with no Compose files, such as a container
// whose display is elsewhere. It joins accents and letters as Unicode does.
func commonDeadKeys() *Table {
	table := new(Table)
	for dead, accent := range accents {
		add := func(then keysym.Sym, text string) { table.add([]stroke{{symbol: dead}, {symbol: then}}, text) }
		for symbol, char := range keysym.Chars() {
			if joined := norm.NFC.String(string(char) + accent.mark); utf8.RuneCountInString(joined) == 1 {
				add(symbol, joined)
			}
		}
		add(keysym.Space, accent.spaced)
		add(dead, accent.doubled)
	}
	return table
}
