package main

import (
	"math"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// card is the element of one Card.
type card struct {
	*elements.Element
	Card
	column *column
	row    int
}

func newCardElement(w *window) *card {
	c := &card{Element: elements.New("card")}
	input.SetFocusable(c.Element, true)
	w.makeDraggable(c)

	bind := func(command *input.Command, execute func()) {
		command.Bind(c.Element, func(*input.CommandArgs) { execute() }, func() bool { return w.edit.card != c })
	}
	bind(editCard, func() { w.editCard(c) })
	bind(deleteCard, func() { w.change(func(b *Board) { b.remove(c.id) }) })
	input.BindParameter(labelCard, c.Element, func(label Label) {
		w.change(func(b *Board) { b.update(c.id, func(card *Card) { card.Label = label }) })
	}, func(label Label) bool { return label != c.Label })
	input.BindParameter(sendCard, c.Element, func(column int) {
		w.moveCard(c, place{column, math.MaxInt})
	}, func(column int) bool { return column != c.column.index })
	input.BindParameter(shiftCard, c.Element, func(by step) {
		if to := (place{c.column.index + by.across, c.row + by.down}); to.row >= 0 && to.column >= 0 && to.column < len(w.state.board.Columns) {
			w.moveCard(c, to)
		}
	}, nil)

	onOwn(input.DoubleTapped, c.Element, func(*input.TapArgs) { editCard.Execute(c.Element) })
	input.ContextRequested.Handle(c.Element, func(_ *elements.Element, e *input.ContextArgs) {
		if e.Handled = true; w.edit.card != c {
			input.Focus(c.Element) // a menu's commands run from the element that had focus
			w.cardMenu.openAt(e.Position)
		}
	})
	return c
}

func (w *window) moveCard(c *card, to place) {
	if w.change(func(b *Board) { b.move(c.id, to) }); c.Attached() {
		w.focus(c.Element)
	}
}
