package gio

import (
	"cmp"
	"slices"

	"gioui.org/io/key"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// followFocus keeps the focus among the widgets in step with the element's.
func (v *view) followFocus() {
	source := v.router.Source()
	if source.Focused(v) {
		source.Execute(key.FocusCmd{})
	}
	inside := !source.Focused(nil)
	if inside && !v.focused { // a widget has asked for it
		input.Focus(v.element)
	}
	v.focused = v.host.window.Input().Focused() == v.element
	switch {
	case !v.focused && inside:
		source.Execute(key.FocusCmd{})
	case v.focused && !inside && !v.byPress && v.focusable:
		v.enter(v.host.backward)
	case !v.focusable:
		v.findFocusable()
	}
	v.byPress = v.byPress && v.focused
}

// findFocusable keeps the element out of the Tab order for as long as no widget can have focus.
func (v *view) findFocusable() {
	source := v.router.Source()
	if v.focusable = !source.Focused(nil); !v.focusable {
		if v.focusable = v.step(false); !v.focusable || !v.focused || v.byPress {
			source.Execute(key.FocusCmd{})
		}
		if !v.focusable {
			v.router.Event(key.FocusFilter{Target: v}) // its own two events, which no widget will read
			v.router.Event(key.FocusFilter{Target: v})
		}
	}
	switch {
	case !v.focusable && input.TabStop(v.element):
		v.unstopped = true
		input.SetTabStop(v.element, false)
	case v.focusable && v.unstopped:
		input.SetTabStop(v.element, true)
	}
}

// enter gives focus to the first widget or the last.
func (v *view) enter(backward bool) {
	if !v.step(backward) && (!backward || !v.step(backward)) {
		v.byPress = true // there is none now, so do not look again in every layout
	}
}

// step moves focus among the widgets, and reports false if that took it past their end.
func (v *view) step(backward bool) bool {
	direction := key.FocusForward
	if backward {
		direction = key.FocusBackward
	}
	v.router.MoveFocus(direction)
	return !v.router.Source().Focused(v)
}

// tab moves focus to the next widget, and reports whether there is one. If not, it is for Eddy to move on.
func (v *view) tab(backward bool) bool {
	if v.step(backward) {
		return true
	}
	v.step(!backward)
	return false
}

// enterNewPopup gives focus to the first tab stop of a popup that has just been
// drawn for the first time, and reports whether it did. When the popup opened,
// nothing knew that its views take focus, so that went past them.
func (h *Host) enterNewPopup(shownBefore []*mark) bool {
	if len(h.newStops) == 0 {
		return false
	}
	focused := h.window.Input().Focused()
	popup := focused
	for popup != nil && !input.IsLayer(popup) {
		popup = popup.Parent()
	}
	if popup == nil || slices.ContainsFunc(shownBefore, func(m *mark) bool { return popup.Contains(m.element) }) {
		return false
	}
	stops := tabStops(popup)
	known := slices.IndexFunc(stops, func(stop *elements.Element) bool { return !slices.Contains(h.newStops, stop) })
	wentPast := focused == popup && len(stops) > 0 || known > 0 && focused == stops[known]
	return wentPast && input.Focus(stops[0])
}

// tabStops returns the elements in a popup that Tab stops at, by their tab index.
func tabStops(popup *elements.Element) (stops []*elements.Element) {
	for e := range popup.Subtree() {
		if e != popup && input.Focusable(e) && input.TabStop(e) && e.Interactive() && input.Inside(popup, e) {
			stops = append(stops, e)
		}
	}
	slices.SortStableFunc(stops, func(a, b *elements.Element) int { return cmp.Compare(input.TabIndex(a), input.TabIndex(b)) })
	return stops
}
