package x11

import (
	"cmp"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

// maxName is how many characters of a title or class are kept, so that the request is within every server's limit.
const maxName = 1024

// describe sets the properties that a window manager reads as the window is
// mapped. The ICCCM and the Extended Window Manager Hints define them.
func (w *Window) describe(options Options) {
	const (
		inputHint    = 1
		positionHint = 1 << 2
		minSizeHint  = 1 << 4
	)
	atoms := w.display.atoms
	w.SetTitle(cmp.Or(options.Title, w.window.Name()))
	w.setText(xproto.AtomWmClass, xproto.AtomString, wmClass(options.Class))
	w.setNumbers(atoms.protocols, xproto.AtomAtom, uint32(atoms.deleteWindow))
	w.setNumbers(xproto.AtomWmHints, xproto.AtomWmHints, (&[9]uint32{inputHint, 1})[:]...)

	sizeHints := [18]uint32{5: uint32(options.MinSize.X), 6: uint32(options.MinSize.Y)}
	if options.Frame.Min != (image.Point{}) {
		sizeHints[0] |= positionHint
	}
	if options.MinSize != (image.Point{}) {
		sizeHints[0] |= minSizeHint
	}
	w.setNumbers(xproto.AtomWmNormalHints, xproto.AtomWmSizeHints, sizeHints[:]...)

	if above := cmp.Or(options.TransientFor, w.owner()); above != nil {
		w.setNumbers(xproto.AtomWmTransientFor, xproto.AtomWindow, uint32(above.id))
		if _, modal := w.window.Owner(); modal {
			w.setNumbers(atoms.state, xproto.AtomAtom, uint32(atoms.modal))
		}
	}
}

// SetTitle changes what the window manager shows as the window's title, of which
// it keeps 1,024 characters. It does not wait for the server.
func (w *Window) SetTitle(title string) {
	text := []byte(fmt.Sprintf("%.*s", maxName, strings.ToValidUTF8(title, "\ufffd")))
	w.setText(xproto.AtomWmName, w.display.atoms.utf8, text)
	w.setText(w.display.atoms.name, w.display.atoms.utf8, text)
}

// wmClass returns the instance's name and the class, each in Latin-1 and ended by a zero.
func wmClass(class string) (value []byte) {
	program := filepath.Base(os.Args[0])
	capitalized := []rune(program)
	capitalized[0] = unicode.ToUpper(capitalized[0])
	for _, name := range []string{cmp.Or(os.Getenv("RESOURCE_NAME"), program), cmp.Or(class, string(capitalized))} {
		for _, r := range fmt.Sprintf("%.*s", maxName, name) {
			if r > unicode.MaxLatin1 || unicode.IsControl(r) {
				r = '?'
			}
			value = append(value, byte(r))
		}
		value = append(value, 0)
	}
	return value
}

func (w *Window) setText(property, kind xproto.Atom, text []byte) {
	xproto.ChangeProperty(w.display.conn, xproto.PropModeReplace, w.id, property, kind, 8, uint32(len(text)), text)
}

func (w *Window) setNumbers(property, kind xproto.Atom, values ...uint32) {
	data := make([]byte, 4*len(values))
	for i, value := range values {
		xgb.Put32(data[4*i:], value)
	}
	xproto.ChangeProperty(w.display.conn, xproto.PropModeReplace, w.id, property, kind, 32, uint32(len(values)), data)
}
