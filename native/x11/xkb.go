package x11

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/native/x11/internal/keysym"
)

// The core protocol's view of a keyboard cannot tell a second layout from
// AltGr, nor a repeat from a quick press. The X Keyboard Extension can, but xgb
// has no bindings for it. These are the five requests that a client needs.
const (
	xkbUseExtension   = 0
	xkbSelectEvents   = 1
	xkbGetMap         = 8
	xkbGetNames       = 17
	xkbPerClientFlags = 21

	coreKeyboard         = 0x100
	newKeyboardNotify    = 1 << 0
	mapNotify            = 1 << 1
	typesAndSymbols      = 1<<0 | 1<<1
	namesOfKeys          = 1 << 9
	detectableAutoRepeat = 1 << 0
)

// An xkbEvent says that the keyboard's mapping has changed. No other event of
// any extension is selected.
type xkbEvent []byte

func (e xkbEvent) Bytes() []byte  { return e }
func (e xkbEvent) String() string { return fmt.Sprint("extension event ", e[0]) }

// xgb drops an event unless its code is in a table, which every connection
// reads with no lock. So it can be written only now, before any server has said
// which of the extensions' codes XKB has. An extension's Init replaces its own.
func init() {
	for code := 64; code < 128; code++ {
		if xgb.NewEventFuncs[code] == nil {
			xgb.NewEventFuncs[code] = func(data []byte) xgb.Event { return xkbEvent(data) }
		}
	}
}

type xkb struct {
	conn   *xgb.Conn
	opcode byte
}

// useXKB has the server put the layout in each key event, repeat a key with no
// release in between, and report changes of mapping.
func useXKB(conn *xgb.Conn) (xkb, error) {
	const name = "XKEYBOARD"
	extension, err := xproto.QueryExtension(conn, uint16(len(name)), name).Reply()
	if err != nil {
		return xkb{}, err
	}
	if !extension.Present {
		return xkb{}, errors.New("the server lacks the XKEYBOARD extension")
	}
	x := xkb{conn, extension.MajorOpcode}
	if reply, err := x.send(xkbUseExtension, true, []uint16{1, 0}).Reply(); err != nil || reply[1] == 0 {
		return x, cmp.Or(err, errors.New("the server lacks version 1.0 of XKEYBOARD"))
	}
	selected := x.send(xkbSelectEvents, false, []uint16{
		coreKeyboard, newKeyboardNotify | mapNotify, 0, newKeyboardNotify, typesAndSymbols, typesAndSymbols,
	})
	_, err = x.send(xkbPerClientFlags, true, []uint16{0: coreKeyboard, 2: detectableAutoRepeat, 4: detectableAutoRepeat, 11: 0}).Reply()
	return x, cmp.Or(err, selected.Check())
}

// send sends a request whose body is an even number of words.
func (x xkb) send(request byte, hasReply bool, body []uint16) *xgb.Cookie {
	data := []byte{x.opcode, request}
	for _, word := range append([]uint16{uint16(1 + len(body)/2)}, body...) {
		data = binary.LittleEndian.AppendUint16(data, word)
	}
	cookie := x.conn.NewCookie(true, hasReply)
	x.conn.NewRequest(data, cookie)
	return cookie
}

func (x xkb) requestMap() *xgb.Cookie {
	return x.send(xkbGetMap, true, []uint16{0: coreKeyboard, 1: typesAndSymbols, 11: 0})
}

func (x xkb) requestNames() *xgb.Cookie {
	return x.send(xkbGetNames, true, []uint16{coreKeyboard, 0, namesOfKeys, 0})
}

func (x xkb) keymap() (keymap, error) {
	mapCookie, namesCookie := x.requestMap(), x.requestNames()
	reply, mapErr := mapCookie.Reply()
	names, namesErr := namesCookie.Reply()
	if err := cmp.Or(mapErr, namesErr); err != nil {
		return nil, err
	}
	return parseKeymap(reply, parsePlaces(names))
}

// parsePlaces reads a reply to GetNames that has the keys' names alone. A server may have none.
func parsePlaces(reply []byte) map[xproto.Keycode]string {
	r := decoder{rest: reply}
	header, places := r.next(32), map[xproto.Keycode]string{}
	firstKey, keyCount := header[18], header[19]
	for i := range keyCount {
		places[xproto.Keycode(firstKey+i)] = strings.TrimRight(string(r.next(4)), "\x00")
	}
	return places
}

// parseKeymap reads a reply to GetMap that has all the key types and symbols.
func parseKeymap(reply []byte, places map[xproto.Keycode]string) (keymap, error) {
	r := decoder{rest: reply}
	header := r.next(40)
	typeCount, firstKey, keyCount := header[15], header[17], header[20]

	types := new([256]keyType)
	for i := range typeCount {
		types[i] = r.keyType()
	}
	keys := keymap{}
	for i := range keyCount {
		head := r.next(8)
		info, width, symbols := head[4], int(head[5]), decoder{rest: r.next(4 * int(xgb.Get16(head[6:])))}
		number := xproto.Keycode(firstKey + i)
		key := key{code: codeOf(places[number]), groups: make([]group, min(info&0x0f, 4)), overflow: info & 0xf0}
		for g := range key.groups {
			key.groups[g].keyType = &types[head[g]]
			for range width {
				key.groups[g].symbols = append(key.groups[g].symbols, keysym.Sym(xgb.Get32(symbols.next(4))))
			}
		}
		keys[number] = key
	}
	if r.short {
		return nil, errors.New("the server's reply is cut short")
	}
	return keys, nil
}

// A decoder gives zeros once its data has run out, and remembers that it did.
type decoder struct {
	rest  []byte
	short bool
}

func (d *decoder) next(n int) (data []byte) {
	if n > len(d.rest) {
		d.short = true
		return make([]byte, n)
	}
	data, d.rest = d.rest[:n], d.rest[n:]
	return data
}

func (d *decoder) keyType() keyType {
	head := d.next(8)
	t, preserves := keyType{mask: head[0], rules: make([]rule, head[5])}, head[6] != 0
	for i := range t.rules {
		entry := d.next(8)
		t.rules[i] = rule{active: entry[0] != 0, modifiers: entry[1], level: entry[2]}
	}
	if preserves {
		for i := range t.rules {
			t.rules[i].preserved = d.next(4)[0]
		}
	}
	return t
}
