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

// An EventRow is a built-in event, or a pair of them.
type EventRow struct {
	Event, Preview Event
	// Package is the Go package that has it, if that is not input.
	Package string
	// Native says where it can bubble natively. Platforms know such an event by name, so nothing may hide it.
	Native string
	// Heeds lists the actions that work on some events only, and do on this one.
	Heeds []string
	// Doc says when it is raised.
	Doc string
}

// NotInGo is the package of an event that only scenarios and the protocol have.
const NotInGo = "-"

// Events are the built-in events.
var Events = []EventRow{
	{Event: adapt(input.PointerPressed), Preview: adapt(input.PreviewPointerPressed), Native: "yes",
		Doc: "A button goes down, or a finger or pen lands."},
	{Event: adapt(input.PointerReleased), Preview: adapt(input.PreviewPointerReleased), Native: "yes",
		Doc: "A button comes up, or a finger or pen lifts."},
	{Event: adapt(input.PointerMoved), Preview: adapt(input.PreviewPointerMoved), Native: "yes",
		Doc: "A pointer moves."},
	{Event: adapt(input.PointerWheelChanged), Preview: adapt(input.PreviewPointerWheelChanged), Native: "yes",
		Doc: "A wheel turns."},
	{Event: adapt(input.KeyDown), Preview: adapt(input.PreviewKeyDown), Native: "yes, but not on `android`",
		Doc: "A key goes down, or repeats."},
	{Event: adapt(input.KeyUp), Preview: adapt(input.PreviewKeyUp), Native: "yes",
		Doc: "A key comes up."},
	{Event: adapt(input.TextInput), Preview: adapt(input.PreviewTextInput), Native: "yes",
		Doc: "A `KeyDown` that types has gone unhandled, text is pasted, or an input method commits."},
	{Event: adapt(input.TextComposition), Preview: adapt(input.PreviewTextComposition),
		Doc: "An input method starts, changes, commits or cancels."},
	{Event: adapt(textReplaced), Package: NotInGo,
		Doc: "Input has put `text` in place of a `range` of the element's `textField`. In Go, a `TextClient` is called instead."},
	{Event: adapt(input.PointerEntered),
		Doc: "A pointer comes over the element or its subtree."},
	{Event: adapt(input.PointerExited),
		Doc: "A pointer is no longer over the element or its subtree."},
	{Event: adapt(input.PointerCanceled),
		Doc: "A pressed pointer is taken away, and so will have no release."},
	{Event: adapt(input.PointerCaptureLost),
		Doc: "An explicit capture ends, or an implicit one is taken over or cancelled."},
	{Event: adapt(input.LosingFocus), Heeds: []string{Cancel, Redirect},
		Doc: "Focus is about to leave."},
	{Event: adapt(input.GettingFocus), Heeds: []string{Cancel, Redirect},
		Doc: "Focus is about to arrive."},
	{Event: adapt(input.LostFocus), Native: "only if a platform raises it, and not on `ios`",
		Doc: "Focus has left, or its element or window can no longer hold it."},
	{Event: adapt(input.GotFocus),
		Doc: "Focus has arrived, or its window is active again."},
	{Event: adapt(input.NoFocusCandidateFound),
		Doc: "At the focused element: Tab or an arrow key has nowhere to go."},
	{Event: adapt(input.AccessKeyInvoked),
		Doc: "The element's access key went unhandled, with Alt or in a menu."},
	{Event: adapt(input.InvokeRequested),
		Doc: "Enter went unhandled and this is the default element, or Escape did and this is the cancel element."},
	{Event: adapt(input.ContextRequested),
		Doc: "A right click, the start of a hold, the Menu key or Shift+F10 went unhandled, and asks for a context menu."},
	{Event: adapt(input.Tapped),
		Doc: "A left press that never strayed is released."},
	{Event: adapt(input.DoubleTapped),
		Doc: "A second press comes soon after a tap."},
	{Event: adapt(input.RightTapped),
		Doc: "A right click or a hold is completed."},
	{Event: adapt(input.Holding),
		Doc: "A touch or pen has been still for long, and again when that ends."},
	{Event: adapt(input.ManipulationStarting), Heeds: []string{Cancel},
		Doc: "The first pointer is pressed."},
	{Event: adapt(input.ManipulationStarted),
		Doc: "A pointer passes the threshold, or a second finger lands."},
	{Event: adapt(input.ManipulationDelta), Heeds: []string{Cancel},
		Doc: "The pointers move, or inertia takes a step. `cancel` completes the manipulation."},
	{Event: adapt(input.ManipulationInertiaStarting), Heeds: []string{Cancel},
		Doc: "The last finger lifts at speed."},
	{Event: adapt(input.ManipulationCompleted),
		Doc: "A manipulation that started has ended."},
	{Event: adapt(input.DragStarting), Heeds: []string{Cancel, SetData},
		Doc: "At the source: a press has moved far enough to be a drag."},
	{Event: adapt(input.DragEnter), Preview: adapt(input.PreviewDragEnter),
		Doc: "A drag comes over a target."},
	{Event: adapt(input.DragOver), Preview: adapt(input.PreviewDragOver), Heeds: []string{Cancel, Effect},
		Doc: "A drag moves over a target."},
	{Event: adapt(input.DragLeave), Preview: adapt(input.PreviewDragLeave),
		Doc: "A drag leaves a target, or is cancelled."},
	{Event: adapt(input.Drop), Preview: adapt(input.PreviewDrop), Heeds: []string{Cancel, Effect},
		Doc: "A drag is released over a target. Its effect counts only if it ends handled."},
	{Event: adapt(input.DropCompleted),
		Doc: "At the source: the drag has ended, in whatever way."},
	{Event: adapt(input.CanExecute), Preview: adapt(input.PreviewCanExecute),
		Doc: "A command asks whether it can run."},
	{Event: adapt(input.Executed), Preview: adapt(input.PreviewExecuted),
		Doc: "A command runs."},
	{Event: adapt(input.CanExecuteChanged),
		Doc: "At the root: the commands that can run may have changed."},
	{Event: adapt(input.CursorChanged),
		Doc: "At the root: the cursor that the platform should show has changed."},
	{Event: adapt(elements.Attached), Package: "elements",
		Doc: "The element has joined its window's tree."},
	{Event: adapt(elements.Detached), Package: "elements",
		Doc: "The element has left its window's tree."},
	{Event: adapt(input.Activated),
		Doc: "At the root: the window gains the keyboard."},
	{Event: adapt(input.Deactivated),
		Doc: "At the root: the window loses the keyboard."},
	{Event: adapt(dispatcher.Closing), Package: "dispatcher", Heeds: []string{Cancel},
		Doc: "At the root: the window is asked to close."},
	{Event: adapt(dispatcher.Closed), Package: "dispatcher",
		Doc: "At the root: the window does its last work."},
	{Event: adapt(controls.Click), Package: "controls",
		Doc: "A button is clicked."},
	{Event: adapt(controls.Checked), Package: "controls",
		Doc: "A toggle button is checked."},
	{Event: adapt(controls.Unchecked), Package: "controls",
		Doc: "A toggle button is unchecked."},
	{Event: adapt(controls.ScrollChanged), Package: "controls",
		Doc: "A scroll viewer's offset changes."},
	{Event: adapt(controls.DragStarted), Package: "controls",
		Doc: "A thumb is pressed."},
	{Event: adapt(controls.DragDelta), Package: "controls",
		Doc: "A thumb is dragged."},
	{Event: adapt(controls.DragCompleted), Package: "controls",
		Doc: "A thumb is released, or loses its capture."},
	{Event: adapt(controls.PopupOpened), Package: "controls",
		Doc: "A popup opens."},
	{Event: adapt(controls.PopupClosed), Package: "controls",
		Doc: "A popup closes."},
}

// Routing returns one of [Routings].
func (r *EventRow) Routing() string {
	if r.Preview != nil {
		return "pair"
	}
	return r.Event.Typed().Strategy().String()
}

var builtinEvents, eventRows = func() (map[string]Event, map[string]*EventRow) {
	events, rows := map[string]Event{}, map[string]*EventRow{}
	for i, row := range Events {
		for _, event := range []Event{row.Event, row.Preview} {
			if event != nil {
				events[event.Typed().Name()], rows[event.Typed().Name()] = event, &Events[i]
			}
		}
	}
	return events, rows
}()

// EventNames lists the built-in events, both halves of each pair included.
func EventNames() []string { return slices.Sorted(maps.Keys(builtinEvents)) }

// BuiltinEvent returns the built-in event with exactly this name.
func BuiltinEvent(name string) (Event, bool) {
	event, ok := builtinEvents[name]
	return event, ok
}

// Reserved reports whether name, in any letter case, is that of a built-in
// event that a declaration cannot hide, and if so gives its routing.
func Reserved(name string) (routing string, reserved bool) {
	for builtin, row := range eventRows {
		if row.Native != "" && strings.EqualFold(builtin, name) {
			if builtinEvents[builtin] == row.Preview {
				return "tunnel", true
			}
			return row.Routing(), true
		}
	}
	return "", false
}
