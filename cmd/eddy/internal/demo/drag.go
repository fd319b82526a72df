package demo

import (
	"fmt"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

func addItem(root *elements.Element) {
	number := 1
	name := func() string { return fmt.Sprint("Parcel ", number) }
	heading(root, 280, "Drag to the other window")
	item := add(root, "parcel", nil, at(16, 304, 120, 48), look{amber, name})
	input.SetDraggable(item, true)
	input.DragStarting.Handle(item, func(_ *elements.Element, e *input.DragStartingArgs) { input.TextFormat.Set(&e.Data, name()) })
	input.DropCompleted.Handle(item, func(_ *elements.Element, e *input.DropCompletedArgs) {
		if e.Effect == input.EffectMove {
			number++
		}
	})
}

func addTray(root *elements.Element) {
	label := "Empty"
	heading(root, 280, "Drop it here")
	tray := add(root, "tray", nil, at(16, 304, 408, 48), look{paper, func() string { return label }})
	input.SetAllowDrop(tray, true)
	input.Drop.Handle(tray, func(_ *elements.Element, e *input.DragArgs) {
		name, _ := input.TextFormat.Get(e.Data)
		label, e.Handled = name+" has arrived", true
	})
}

// followDrags shows what is being dragged, in whichever window it is over.
func followDrags(p *pane) {
	name := ""
	ghost := add(p.root, "ghost", nil, at(0, 0, 0, 0), look{amber, func() string { return name }})
	ghost.SetLayer(elements.Overlay)
	ghost.SetHitTestVisible(false)
	ghost.SetVisible(false)
	input.SetAllowDrop(p.root, true)
	input.PreviewDragOver.Handle(p.root, func(_ *elements.Element, e *input.DragArgs) {
		name, _ = input.TextFormat.Get(e.Data)
		ghost.SetBounds(elements.Rect{X: e.Position.X + 8, Y: e.Position.Y + 8, Width: 80, Height: 28})
		ghost.SetVisible(true)
	})
	for _, end := range []*elements.Event[*input.DragArgs]{input.PreviewDragLeave, input.PreviewDrop} {
		end.Handle(p.root, func(*elements.Element, *input.DragArgs) { ghost.SetVisible(false) })
	}
}
