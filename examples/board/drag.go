package main

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

var cardFormat = input.NewFormat[cardID]("card")

// drag is what there is to draw of a drag. Eddy does the rest.
type drag struct {
	card   *card          // nil when there is none
	grip   elements.Point // where the card is held, from its corner
	at     elements.Point // the pointer, in the window
	target *column        // nil where a drop would do nothing
	row    int            // in target, counted without the card itself
}

func (w *window) makeDraggable(c *card) {
	input.SetDraggable(c.Element, true)
	input.DragStarting.Handle(c.Element, func(_ *elements.Element, e *input.DragStartingArgs) {
		if e.Cancel = w.edit.card == c; e.Cancel {
			return
		}
		cardFormat.Set(&e.Data, c.id)
		e.Allowed = input.EffectMove
		w.drag = drag{card: c, grip: c.FromWindow(e.Origin), at: e.Origin}
		input.SetCursor(c.Element, input.CursorGrabbing)
	})
	input.DropCompleted.Handle(c.Element, func(*elements.Element, *input.DropCompletedArgs) {
		w.drag = drag{}
		input.SetCursor(c.Element, input.CursorInherit)
	})
}

// followDrags makes the root a target too, only so that it hears where the pointer is between the columns.
func (w *window) followDrags() {
	input.SetAllowDrop(w.root, true)
	input.PreviewDragOver.Handle(w.root, func(_ *elements.Element, e *input.DragArgs) { w.drag.at = e.Position })
}

func (c *column) takeDrops() {
	w := c.window
	input.SetAllowDrop(c.Element, true)
	input.DragOver.Handle(c.Element, func(_ *elements.Element, e *input.DragArgs) {
		w.drag.target, w.drag.row = c, c.rowAt(e)
	})
	input.DragLeave.Handle(c.Element, func(*elements.Element, *input.DragArgs) { w.drag.target = nil })
	input.Drop.Handle(c.Element, func(_ *elements.Element, e *input.DragArgs) {
		if id, ok := cardFormat.Get(e.Data); ok && w.cards[id] != nil {
			e.Handled = true
			w.moveCard(w.cards[id], place{c.index, c.rowAt(e)})
		}
	})
}

// rowAt counts the other cards whose middles are above the pointer.
func (c *column) rowAt(e *input.DragArgs) (row int) {
	dragged, _ := cardFormat.Get(e.Data)
	for _, card := range c.cards {
		if card.id != dragged && card.FromWindow(e.Position).Y > card.Bounds().Height/2 {
			row++
		}
	}
	return row
}
