package input

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// TextRange is a part of an element's text, counted in Unicode code points. End is not included.
type TextRange struct{ Start, End int }

// TextState is what an input method needs to know of a text field.
type TextState struct {
	// Text is the text around the selection, or all of it, and Offset is where that starts.
	Text   string
	Offset int
	// Selection is empty where there is only a caret.
	Selection TextRange
	// Caret is in the element's own coordinates from a [TextClient], and in the
	// window's from [Engine.TextState].
	Caret elements.Rect
}

// TextClient is an element's editable text. Its methods are called on the window.
type TextClient interface {
	// TextState describes the text as it is now.
	TextState() TextState
	// Replace puts text in place of a range, and the caret after it. The
	// range comes from the platform, and may reach past the end of the text.
	Replace(r TextRange, text string)
}

var textClientKey = elements.NewKey[TextClient](nil)

// SetTextClient makes the element a text field; nil undoes that. A TextInput
// that is raised at the element and ends unhandled then edits the client.
func SetTextClient(element *elements.Element, client TextClient) { textClientKey.Set(element, client) }

// TextState describes the focused element's text, and reports whether that
// element has a [TextClient]. A platform asks when it draws, and turns its
// input method on or off by the answer.
func (e *Engine) TextState() (state TextState, ok bool) {
	focused := e.Focused()
	if focused == nil || textClientKey.Get(focused) == nil {
		return state, false
	}
	state = textClientKey.Get(focused).TextState()
	caret := state.Caret
	from := focused.ToWindow(caret.Origin())
	to := focused.ToWindow(caret.Origin().Add(elements.Point{X: caret.Width, Y: caret.Height}))
	state.Caret = elements.Rect{
		X: min(from.X, to.X), Y: min(from.Y, to.Y),
		Width: max(from.X-to.X, to.X-from.X), Height: max(from.Y-to.Y, to.Y-from.Y),
	}
	return state, true
}

// text raises TextInput, and gives what nobody handled to the target's client.
func (e *Engine) text(raw *Raw, target *elements.Element) {
	replaces := raw.Kind == RawReplace
	if raw.Text == "" && !replaces {
		return
	}
	if !e.composing {
		e.composition = composition{} // the platform has given up any that it never committed
	}
	args := e.textArgs.lend()
	args.Text, args.Time, args.Replaces, args.Range = raw.Text, raw.Time, replaces, raw.Range
	outcome, _ := TextInput.RaiseFromPlatform(target, args)
	e.textArgs.takeBack(args, e.reuse)

	client := textClientKey.Get(target)
	if e.count(outcome) != routing.Unhandled || client == nil || !e.live(target) {
		return
	}
	e.use()
	if replaces {
		client.Replace(raw.Range, raw.Text)
	} else {
		client.Replace(client.TextState().Selection, raw.Text)
	}
}
