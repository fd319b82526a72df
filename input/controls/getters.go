package controls

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// CommandOf returns what [SetCommand] set, or nil. Call it on the element's window.
func CommandOf(control *elements.Element) *input.Command {
	if b := buttonKey.Get(control); b != nil {
		return b.command
	}
	return nil
}

// ContentSize returns what [SetContentSize] set. Call it on the element's window.
func ContentSize(viewer *elements.Element) (width, height float64) {
	size := contentKey.Get(viewer)
	return size.X, size.Y
}
