package input

import "github.com/eddy/eddy/elements"

// These read what the setters set. Call them on the element's window.

// FocusScope reports what [SetFocusScope] set.
func FocusScope(element *elements.Element) bool { return focusScopeKey.Get(element) }

// TabStop reports what [SetTabStop] set.
func TabStop(element *elements.Element) bool { return tabStopKey.Get(element) }

// TabIndex returns what [SetTabIndex] set. At first it is math.MaxInt, which comes last.
func TabIndex(element *elements.Element) int { return tabIndexKey.Get(element) }

// TabModeOf returns what [SetTabMode] set.
func TabModeOf(element *elements.Element) TabMode { return tabModeKey.Get(element) }

// AccessKey returns what [SetAccessKey] set.
func AccessKey(element *elements.Element) Key { return accessKeyKey.Get(element) }

// ManipulationOf returns what [SetManipulation] set.
func ManipulationOf(element *elements.Element) ManipulationMode { return manipulationKey.Get(element) }

// Draggable reports what [SetDraggable] set.
func Draggable(element *elements.Element) bool { return draggableKey.Get(element) }

// AllowDrop reports what [SetAllowDrop] set.
func AllowDrop(element *elements.Element) bool { return allowDropKey.Get(element) }
