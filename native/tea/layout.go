package tea

import (
	"fmt"
	"slices"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
)

// Part is an element, with its share of the room in [Rows] or [Columns].
type Part struct {
	element       *elements.Element
	cells, weight int
}

// Fixed gives an element so many rows or columns, as far as there is room. Any goroutine may call it.
func Fixed(cells int, element *elements.Element) Part { return Part{element: element, cells: cells} }

// Flex gives an element a share, by its weight, of what the fixed parts leave. Any goroutine may call it.
func Flex(weight int, element *elements.Element) Part { return Part{element: element, weight: weight} }

// maxShare bounds sizes and weights, so that no sum of them overflows.
const maxShare = 1 << 15

// layoutKey holds the function that places an element's children.
var layoutKey = elements.NewKey[func()](nil)

// Rows appends elements to parent, and keeps them one below another, each as wide as parent.
// One that is hidden or has left parent takes no room. It replaces parent's earlier
// layout, and leaves its other children alone. Call it where parent may be touched.
func Rows(parent *elements.Element, parts ...Part) error { return stack(parent, parts, false) }

// Columns is [Rows] from left to right.
func Columns(parent *elements.Element, parts ...Part) error { return stack(parent, parts, true) }

// Inset appends child to parent, and keeps it so many columns from parent's sides
// and rows from its top and bottom, as a border needs. It replaces parent's earlier
// layout. Call it where parent may be touched.
func Inset(parent *elements.Element, columns, rows int, child *elements.Element) error {
	if err := adopt(parent, Fixed(columns, child), Fixed(rows, child)); err != nil {
		return err
	}
	x, y := float64(columns), float64(rows)
	layoutKey.Set(parent, func() {
		if room := parent.Bounds(); isChild(parent, child) {
			child.SetBounds(elements.Rect{X: x, Y: y, Width: max(room.Width-2*x, 0), Height: max(room.Height-2*y, 0)})
		}
	})
	return nil
}

func stack(parent *elements.Element, parts []Part, across bool) error {
	if err := adopt(parent, parts...); err != nil {
		return err
	}
	parts = slices.Clone(parts)
	layoutKey.Set(parent, func() { share(parent, parts, across) })
	return nil
}

func adopt(parent *elements.Element, parts ...Part) error {
	if parent == nil {
		return fmt.Errorf("lay out a parent: %w", elements.ErrNil)
	}
	var children []*elements.Element
	for _, part := range parts {
		if part.element == nil {
			return fmt.Errorf("lay out a child of %q: %w", parent.Name(), elements.ErrNil)
		}
		if n := part.cells + part.weight; n < 0 || n > maxShare {
			return fmt.Errorf("lay out %q: %w: its size or weight, %d, is not from 0 to %d", part.element.Name(), dispatcher.ErrOption, n, maxShare)
		}
		children = append(children, part.element)
	}
	return parent.Append(children...)
}

// isChild does not touch a child that another window now has.
func isChild(parent, child *elements.Element) bool {
	return child.Tree() == parent.Tree() && child.Parent() == parent
}

func share(parent *elements.Element, parts []Part, across bool) {
	parts = slices.DeleteFunc(slices.Clone(parts), func(p Part) bool { return !isChild(parent, p.element) || !p.element.Visible() })
	room := cells(parent.Bounds()).Size()
	length := room.Y
	if across {
		length = room.X
	}
	spare, weights := length, 0
	for _, part := range parts {
		spare, weights = max(spare-part.cells, 0), weights+part.weight
	}
	at := 0
	for _, part := range parts {
		n := min(part.cells, length-at)
		if part.weight > 0 {
			n = spare * part.weight / weights
			spare, weights = spare-n, weights-part.weight
		}
		bounds := elements.Rect{Y: float64(at), Width: float64(room.X), Height: float64(n)}
		if across {
			bounds = elements.Rect{X: float64(at), Width: float64(n), Height: float64(room.Y)}
		}
		part.element.SetBounds(bounds)
		at += n
	}
}

// arrange runs the layouts in a visible subtree, parents first.
func arrange(e *elements.Element) {
	if layout := layoutKey.Get(e); layout != nil {
		layout()
	}
	for child := range e.Children() {
		if child.Visible() {
			arrange(child)
		}
	}
}
