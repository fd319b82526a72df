package main

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// column is the elements of one Column.
type column struct {
	*elements.Element
	window *window
	index  int
	cards  []*card

	toggle *elements.Element // sends the column to a window of its own, or back
	list   *elements.Element
	thumb  *elements.Element
	add    *elements.Element
}

func (w *window) addColumn(index int) {
	c := &column{Element: add(w.viewer, w.state.board.Columns[index].Title, nil), window: w, index: index}
	w.columns = append(w.columns, c)
	c.toggle = add(c.Element, "window", controls.Button)
	c.list = addViewer(c.Element, "cards")
	c.thumb = add(c.Element, "thumb", controls.Thumb)
	c.add = add(c.Element, "add", controls.Button)
	controls.SetCommand(c.add, newCard)
	input.SetTabMode(c.list, input.TabOnce) // Tab passes the cards in one step, and the arrows go among them

	newCard.Bind(c.Element, func(*input.CommandArgs) { w.editNewCard(c) }, func() bool { return !c.elsewhere() })
	sendAway.Bind(c.Element, func(*input.CommandArgs) {
		w.finishEditing()
		own := newColumnWindow(w, index)
		if card := w.focusedCard(); card != nil && card.column == c {
			own.firstRow = card.row
		}
		w.store.sendAway(index, own)
		w.refresh()
		w.open(own)
	}, func() bool { return !c.hasOwnWindow() })
	bringBack.Bind(c.Element, func(*input.CommandArgs) {
		w.store.bringBack(w.state.columnWindows[index])
		w.refresh()
	}, c.hasOwnWindow)

	input.ContextRequested.Handle(c.Element, func(_ *elements.Element, e *input.ContextArgs) {
		e.Handled = true
		w.finishEditing()
		input.Focus(c.toggle)
		w.columnMenu.openAt(e.Position)
	})
	controls.DragDelta.Handle(c.thumb, func(_ *elements.Element, e *controls.ThumbArgs) {
		_, height := controls.ContentSize(c.list)
		by := elements.Point{Y: e.Delta.Y * height / c.list.Bounds().Height}
		controls.ScrollTo(c.list, c.list.ScrollOffset().Add(by))
	})
	c.takeDrops()
}

func (c *column) hasOwnWindow() bool { return c.window.state.columnWindows[c.index] != nil }

// elsewhere reports whether this only keeps the place of a column that another window shows.
func (c *column) elsewhere() bool { return c.hasOwnWindow() && c.window.isMain() }

// refresh gives the list an element for each of the column's cards, from old where there is one.
func (c *column) refresh(old map[cardID]*card) {
	w := c.window
	if c.hasOwnWindow() {
		controls.SetCommand(c.toggle, bringBack)
	} else {
		controls.SetCommand(c.toggle, sendAway)
	}
	c.add.SetVisible(!c.elsewhere())
	if c.cards = nil; c.elsewhere() {
		return
	}
	next := c.list.FirstChild()
	for row, data := range w.state.board.Columns[c.index].Cards {
		card := old[data.id]
		if card == nil {
			card = newCardElement(w)
		}
		card.Card, card.column, card.row = data, c, row
		c.cards, w.cards[data.id] = append(c.cards, card), card
		if card.Element == next {
			next = next.NextSibling()
		} else {
			must(c.list.Insert(card.Element, next))
		}
	}
}

// focusRow focuses the card that is nearest to a row, or else one of the column's buttons.
func (c *column) focusRow(row int) {
	switch {
	case len(c.cards) > 0:
		c.window.focus(c.cards[min(row, len(c.cards)-1)].Element)
	case c.elsewhere():
		c.window.focus(c.toggle)
	default:
		c.window.focus(c.add)
	}
}
