package vocab

import (
	"maps"
	"slices"
	"strings"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// The tables of this file are never written to.

// reservedEvents are those that platforms know by name, so nothing may hide them.
var reservedEvents = []Event{
	adapt(input.PreviewPointerPressed), adapt(input.PointerPressed),
	adapt(input.PreviewPointerReleased), adapt(input.PointerReleased),
	adapt(input.PreviewPointerMoved), adapt(input.PointerMoved),
	adapt(input.PreviewPointerWheelChanged), adapt(input.PointerWheelChanged),
	adapt(input.PreviewKeyDown), adapt(input.KeyDown),
	adapt(input.PreviewKeyUp), adapt(input.KeyUp),
	adapt(input.PreviewTextInput), adapt(input.TextInput),
	adapt(input.LostFocus),
}

var builtinEvents = byName(append([]Event{
	adapt(input.PreviewTextComposition), adapt(input.TextComposition),
	adapt(input.PreviewDragEnter), adapt(input.DragEnter),
	adapt(input.PreviewDragOver), adapt(input.DragOver),
	adapt(input.PreviewDragLeave), adapt(input.DragLeave),
	adapt(input.PreviewDrop), adapt(input.Drop),
	adapt(input.PreviewCanExecute), adapt(input.CanExecute),
	adapt(input.PreviewExecuted), adapt(input.Executed),
	adapt(input.PointerEntered), adapt(input.PointerExited), adapt(input.PointerCanceled), adapt(input.PointerCaptureLost),
	adapt(input.LosingFocus), adapt(input.GettingFocus), adapt(input.GotFocus), adapt(input.AccessKeyInvoked),
	adapt(input.Tapped), adapt(input.DoubleTapped), adapt(input.RightTapped), adapt(input.Holding),
	adapt(input.ManipulationStarting), adapt(input.ManipulationStarted), adapt(input.ManipulationDelta),
	adapt(input.ManipulationInertiaStarting), adapt(input.ManipulationCompleted),
	adapt(input.DragStarting), adapt(input.DropCompleted), adapt(input.Activated), adapt(input.Deactivated),
	adapt(dispatcher.Closing), adapt(dispatcher.Closed),
	adapt(controls.Click), adapt(controls.Checked), adapt(controls.Unchecked), adapt(controls.ScrollChanged),
	adapt(controls.DragStarted), adapt(controls.DragDelta), adapt(controls.DragCompleted),
	adapt(controls.PopupOpened), adapt(controls.PopupClosed),
}, reservedEvents...))

var builtinClasses = map[string]*elements.Class{
	"Element": nil, "Button": controls.Button, "ToggleButton": controls.ToggleButton, "RepeatButton": controls.RepeatButton,
	"Thumb": controls.Thumb, "ScrollViewer": controls.ScrollViewer, "Popup": controls.Popup,
}

func byName(events []Event) map[string]Event {
	named := map[string]Event{}
	for _, event := range events {
		named[event.Typed().Name()] = event
	}
	return named
}

// EventNames lists the built-in events, both halves of each pair included.
func EventNames() []string { return slices.Sorted(maps.Keys(builtinEvents)) }

// ClassNames lists the built-in classes.
func ClassNames() []string { return slices.Sorted(maps.Keys(builtinClasses)) }

// BuiltinEvent returns the built-in event with exactly this name.
func BuiltinEvent(name string) (Event, bool) {
	event, ok := builtinEvents[name]
	return event, ok
}

// BuiltinClass returns the built-in class with exactly this name. That of "Element" is nil.
func BuiltinClass(name string) (*elements.Class, bool) {
	class, ok := builtinClasses[name]
	return class, ok
}

// Reserved reports whether name, in any letter case, is that of a built-in
// event that a declaration cannot hide, and if so gives its routing.
func Reserved(name string) (routing string, reserved bool) {
	for _, event := range reservedEvents {
		if typed := event.Typed(); strings.EqualFold(typed.Name(), name) {
			if _, paired := builtinEvents["Preview"+typed.Name()]; paired {
				return "pair", true
			}
			return typed.Strategy().String(), true
		}
	}
	return "", false
}
