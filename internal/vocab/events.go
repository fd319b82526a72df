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
	{Event: Adapt(input.PointerPressed), Preview: Adapt(input.PreviewPointerPressed), Native: "yes",
		Doc: "A button goes down, or a finger or pen lands."},
	{Event: Adapt(input.PointerReleased), Preview: Adapt(input.PreviewPointerReleased), Native: "yes",
		Doc: "A button comes up, or a finger or pen lifts."},
	{Event: Adapt(input.PointerMoved), Preview: Adapt(input.PreviewPointerMoved), Native: "yes",
		Doc: "A pointer moves."},
	{Event: Adapt(input.PointerWheelChanged), Preview: Adapt(input.PreviewPointerWheelChanged), Native: "yes",
		Doc: "A wheel turns."},
	{Event: Adapt(input.KeyDown), Preview: Adapt(input.PreviewKeyDown), Native: "yes, but not on `android`",
		Doc: "A key goes down, or repeats."},
	{Event: Adapt(input.KeyUp), Preview: Adapt(input.PreviewKeyUp), Native: "yes",
		Doc: "A key comes up."},
	{Event: Adapt(input.TextInput), Preview: Adapt(input.PreviewTextInput), Native: "yes",
		Doc: "A `KeyDown` that types has gone unhandled, text is pasted, or an input method commits."},
	{Event: Adapt(input.TextComposition), Preview: Adapt(input.PreviewTextComposition),
		Doc: "An input method starts, changes, commits or cancels."},
	{Event: Adapt(textReplaced), Package: NotInGo,
		Doc: "Input has put `text` in place of a `range` of the element's `textField`. In Go, a `TextClient` is called instead."},
	{Event: Adapt(input.PointerEntered),
		Doc: "A pointer comes over the element or its subtree."},
	{Event: Adapt(input.PointerExited),
		Doc: "A pointer is no longer over the element or its subtree."},
	{Event: Adapt(input.PointerCanceled),
		Doc: "A pressed pointer is taken away, and so will have no release."},
	{Event: Adapt(input.PointerCaptureLost),
		Doc: "An explicit capture ends, or an implicit one is taken over or cancelled."},
	{Event: Adapt(input.LosingFocus), Heeds: []string{Cancel, Redirect},
		Doc: "Focus is about to leave."},
	{Event: Adapt(input.GettingFocus), Heeds: []string{Cancel, Redirect},
		Doc: "Focus is about to arrive."},
	{Event: Adapt(input.LostFocus), Native: "only if a platform raises it, and not on `ios`",
		Doc: "Focus has left, or its element or window can no longer hold it."},
	{Event: Adapt(input.GotFocus),
		Doc: "Focus has arrived, or its window is active again."},
	{Event: Adapt(input.NoFocusCandidateFound),
		Doc: "At the focused element: Tab or an arrow key has nowhere to go."},
	{Event: Adapt(input.AccessKeyInvoked),
		Doc: "The element's access key went unhandled, with Alt or in a menu."},
	{Event: Adapt(input.InvokeRequested),
		Doc: "Enter went unhandled and this is the default element, or Escape did and this is the cancel element."},
	{Event: Adapt(input.ContextRequested),
		Doc: "A right click, the start of a hold, the Menu key or Shift+F10 went unhandled, and asks for a context menu."},
	{Event: Adapt(input.Tapped),
		Doc: "A left press that never strayed is released."},
	{Event: Adapt(input.DoubleTapped),
		Doc: "A second press comes soon after a tap."},
	{Event: Adapt(input.RightTapped),
		Doc: "A right click or a hold is completed."},
	{Event: Adapt(input.Holding),
		Doc: "A touch or pen has been still for long, and again when that ends."},
	{Event: Adapt(input.ManipulationStarting), Heeds: []string{Cancel},
		Doc: "The first pointer is pressed."},
	{Event: Adapt(input.ManipulationStarted),
		Doc: "A pointer passes the threshold, or a second finger lands."},
	{Event: Adapt(input.ManipulationDelta), Heeds: []string{Cancel},
		Doc: "The pointers move, or inertia takes a step. `cancel` completes the manipulation."},
	{Event: Adapt(input.ManipulationInertiaStarting), Heeds: []string{Cancel},
		Doc: "The last finger lifts at speed."},
	{Event: Adapt(input.ManipulationCompleted),
		Doc: "A manipulation that started has ended."},
	{Event: Adapt(input.DragStarting), Heeds: []string{Cancel, SetData},
		Doc: "At the source: a press has moved far enough to be a drag."},
	{Event: Adapt(input.DragEnter), Preview: Adapt(input.PreviewDragEnter),
		Doc: "A drag comes over a target."},
	{Event: Adapt(input.DragOver), Preview: Adapt(input.PreviewDragOver), Heeds: []string{Cancel, Effect},
		Doc: "A drag moves over a target."},
	{Event: Adapt(input.DragLeave), Preview: Adapt(input.PreviewDragLeave),
		Doc: "A drag leaves a target, or is cancelled."},
	{Event: Adapt(input.Drop), Preview: Adapt(input.PreviewDrop), Heeds: []string{Cancel, Effect},
		Doc: "A drag is released over a target. Its effect counts only if it ends handled."},
	{Event: Adapt(input.DropCompleted),
		Doc: "At the source: the drag has ended, in whatever way."},
	{Event: Adapt(input.CanExecute), Preview: Adapt(input.PreviewCanExecute),
		Doc: "A command asks whether it can run."},
	{Event: Adapt(input.Executed), Preview: Adapt(input.PreviewExecuted),
		Doc: "A command runs."},
	{Event: Adapt(input.CanExecuteChanged),
		Doc: "At the root: the commands that can run may have changed."},
	{Event: Adapt(input.CursorChanged),
		Doc: "At the root: the cursor that the platform should show has changed."},
	{Event: Adapt(elements.Attached), Package: "elements",
		Doc: "The element has joined its window's tree."},
	{Event: Adapt(elements.Detached), Package: "elements",
		Doc: "The element has left its window's tree."},
	{Event: Adapt(input.Activated),
		Doc: "At the root: the window gains the keyboard."},
	{Event: Adapt(input.Deactivated),
		Doc: "At the root: the window loses the keyboard."},
	{Event: Adapt(dispatcher.Closing), Package: "dispatcher", Heeds: []string{Cancel},
		Doc: "At the root: the window is asked to close."},
	{Event: Adapt(dispatcher.Closed), Package: "dispatcher",
		Doc: "At the root: the window does its last work."},
	{Event: Adapt(controls.Click), Package: "controls",
		Doc: "A button is clicked."},
	{Event: Adapt(controls.Checked), Package: "controls",
		Doc: "A toggle button is checked."},
	{Event: Adapt(controls.Unchecked), Package: "controls",
		Doc: "A toggle button is unchecked."},
	{Event: Adapt(controls.ScrollChanged), Package: "controls",
		Doc: "A scroll viewer's offset changes."},
	{Event: Adapt(controls.DragStarted), Package: "controls",
		Doc: "A thumb is pressed."},
	{Event: Adapt(controls.DragDelta), Package: "controls",
		Doc: "A thumb is dragged."},
	{Event: Adapt(controls.DragCompleted), Package: "controls",
		Doc: "A thumb is released, or loses its capture."},
	{Event: Adapt(controls.PopupOpened), Package: "controls",
		Doc: "A popup opens."},
	{Event: Adapt(controls.PopupClosed), Package: "controls",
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
