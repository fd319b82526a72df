package main

import (
	"math"
	"strings"

	"gioui.org/widget"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// edit is a window's one editor, which moves into the card that is being edited.
type edit struct {
	element *elements.Element
	text    widget.Editor // Gio's own, as the element's native view
	card    *card         // nil when nothing is being edited
	isNew   bool          // the card is not on the board until it has text
}

func (w *window) newEditor() *elements.Element {
	editor := elements.New("editor")
	input.SetFocusable(editor, true)
	// Gio's editor would take Enter for a new line, but a preview comes first.
	input.PreviewKeyDown.Handle(editor, func(_ *elements.Element, e *input.KeyArgs) {
		switch e.Key {
		case input.KeyEnter:
			e.Handled = true
			w.finishEditing()
		case input.KeyEscape:
			e.Handled = true
			w.edit.text.SetText("")
			w.finishEditing()
		}
	})
	input.PreviewTextInput.Handle(editor, func(*elements.Element, *input.TextArgs) { w.reveal = editor.Parent() }) // it may grow
	input.LostFocus.Handle(editor, func(*elements.Element, *input.FocusArgs) {
		// A look at another window does not end the edit, except in one that may be closed from there, unasked.
		if w.eddy().Input().Active() || !w.isMain() {
			w.finishEditing()
		}
	})
	return editor
}

func (w *window) editNewCard(column *column) {
	w.finishEditing()
	c := &card{Element: add(column.list, "new card", nil), column: column, row: len(column.cards)}
	w.editCard(c)
	w.edit.isNew = true
}

func (w *window) editCard(c *card) {
	w.finishEditing()
	w.edit.card, w.edit.isNew, w.edit.text = c, false, widget.Editor{}
	w.edit.text.SetText(c.Text)
	w.edit.text.SetCaret(w.edit.text.Len(), 0)
	must(c.Append(w.edit.element))
	input.Focus(w.edit.element)
	w.reveal = c.Element
}

// finishEditing puts the editor's text, if it has any, on the board.
func (w *window) finishEditing() {
	c, text := w.edit.card, strings.Join(strings.Fields(w.edit.text.Text()), " ")
	if c == nil {
		return
	}
	hadFocus := input.FocusWithin(c.Element)
	w.edit.card = nil
	w.edit.element.Detach()
	if w.edit.isNew {
		c.Detach()
	}
	switch {
	case text == "":
	case w.edit.isNew:
		added := Card{Text: text, id: w.store.newID()}
		w.change(func(b *Board) { b.insert(added, place{c.column.index, math.MaxInt}) })
	default:
		w.change(func(b *Board) { b.update(c.id, func(card *Card) { card.Text = text }) })
	}
	if hadFocus {
		c.column.focusRow(c.row)
	}
}
