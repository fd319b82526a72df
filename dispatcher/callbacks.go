package dispatcher

import "slices"

// callbacks are functions that a window calls in the order of adding. A change
// replaces the slice, so a loop over it is not disturbed.
type callbacks[F any] []*F

// add must be called on the window, and so must remove.
func (c *callbacks[F]) add(w *Window, fn F) (remove func()) {
	w.tree.Router().CheckAccess()
	*c = append(slices.Clip(*c), &fn)
	return func() {
		w.tree.Router().CheckAccess()
		*c = slices.DeleteFunc(slices.Clone(*c), func(other *F) bool { return other == &fn })
	}
}
