// Package terminal holds what the hosts that run in a terminal share.
package terminal

import (
	"cmp"

	"github.com/eddy/eddy/input"
)

// InCells makes half a cell the default of each of the mouse's distances, so
// that any move to another cell ends a tap. Any goroutine may call it.
func InCells(s input.Settings) input.Settings {
	for _, distance := range []*float64{&s.TapDistance, &s.DoubleTapDistance, &s.MouseDragDistance, &s.MouseManipulationDistance} {
		*distance = cmp.Or(*distance, 0.5)
	}
	return s
}
