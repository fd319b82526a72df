package gio

import (
	"io"
	"strings"
	"unicode/utf8"

	"gioui.org/f32"
	"gioui.org/io/clipboard"
	"gioui.org/io/event"
	gioinput "gioui.org/io/input"
	"gioui.org/io/key"
	"gioui.org/io/transfer"

	"github.com/eddy/eddy/input"
)

// textType is what Gio calls plain text on the clipboard.
const textType = "application/text"

// editing is the host's side of Gio's input method and clipboard.
type editing struct {
	selection key.Range  // as the input method believes it to be
	echo      *key.Range // the selection that Gio will report after text that was typed
	composing bool
	hint      key.InputHint
	field     event.Tag // the element whose text the input method has, or nil
	pasteTag  event.Tag
}

// WriteClipboard puts text on the clipboard.
func (h *Host) WriteClipboard(text string) {
	h.execute(clipboard.WriteCmd{Type: textType, Data: io.NopCloser(strings.NewReader(text))})
}

// ReadClipboard asks for the clipboard's text. If there is any, it comes later,
// as [input.TextInput] at the element that has focus then.
func (h *Host) ReadClipboard() {
	// Gio ignores a tag that is still waiting, and an empty clipboard may never answer.
	h.pasteTag = new(byte)
	h.execute(clipboard.ReadCmd{Tag: h.pasteTag})
}

// isTyping reports whether an edit just replaces the selection. Its range then
// counts for nothing: Gio does not know what the keys before it have done.
func (h *Host) isTyping(e key.EditEvent) bool {
	return !h.composing && e.Text != "" && ordered(e.Range) == ordered(h.selection)
}

func (h *Host) expectCaretAfter(e key.EditEvent) {
	caret := caretAfter(e)
	h.selection, h.echo = caret, &caret
}

func caretAfter(e key.EditEvent) key.Range {
	end := ordered(e.Range).Start + utf8.RuneCountInString(e.Text)
	return key.Range{Start: end, End: end}
}

func ordered(r key.Range) key.Range {
	return key.Range{Start: min(r.Start, r.End), End: max(r.Start, r.End)}
}

// sendText routes pastes and edits. The rest of what an input method says is of use only to a widget.
func (h *Host) sendText(e event.Event) {
	switch e := e.(type) {
	case transfer.DataEvent:
		data := e.Open()
		defer data.Close()
		if text, err := io.ReadAll(data); err == nil {
			h.send(input.Raw{Kind: input.RawText, Text: strings.ToValidUTF8(string(text), "\uFFFD"), Native: e})
		}
		return
	case key.EditEvent:
		h.sendEdit(e)
		return
	case key.SelectionEvent:
		echoes := h.echo != nil && *h.echo == key.Range(e)
		if h.selection, h.echo = key.Range(e), nil; echoes {
			return
		}
	case key.CompositionEvent:
		h.composing = e.Start >= 0
	}
	if v := h.focusedView(); v != nil {
		v.router.Queue(e)
		h.stale = true
	}
}

func (h *Host) sendEdit(e key.EditEvent) {
	raw := input.Raw{Kind: input.RawText, Text: e.Text, Native: e}
	consumed := h.consumed
	if h.consumed = false; !h.isTyping(e) {
		h.selection, h.echo = caretAfter(e), nil
		raw.Kind, raw.Range = input.RawReplace, input.TextRange(ordered(e.Range))
	} else if h.expectCaretAfter(e); consumed {
		return
	}
	h.send(raw)
}

func (h *Host) focusedView() *view {
	if focused := h.window.Input().Focused(); focused != nil && h.window.Err() == nil {
		return viewOf(focused)
	}
	return nil
}

// publishText tells the input method of the text field that has focus.
func (h *Host) publishText() {
	var state gioinput.EditorState
	var field event.Tag
	h.hint = key.HintAny
	engine := h.window.Input()
	if v := h.focusedView(); v != nil && v.isTextField() {
		state, field = v.textState(), v.element
		h.hint, _ = v.router.TextInputHint()
	} else if text, ok := engine.TextState(); ok {
		field = engine.Focused()
		state.Selection.Range = key.Range(text.Selection)
		state.Selection.Caret = key.Caret{Pos: f32.Pt(float32(text.Caret.X), float32(text.Caret.Y+text.Caret.Height)), Ascent: float32(text.Caret.Height)}
		state.Snippet = key.Snippet{Range: key.Range{Start: text.Offset, End: text.Offset + utf8.RuneCountInString(text.Text)}, Text: text.Text}
	}
	if field != h.field {
		h.field = field
		h.execute(key.SoftKeyboardCmd{Show: field != nil})
	}
	s := state.Selection
	h.selection = s.Range
	h.execute(key.SelectionCmd{Tag: h, Range: s.Range, Caret: s.Caret, CompositionBounds: s.CompositionBounds})
	h.execute(key.SnippetCmd{Tag: h, Snippet: state.Snippet})
}
