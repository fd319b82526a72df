package input

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// The seven pairs that come from the platform, and so may bubble natively.
// Every other event of this package bubbles in managed code.
var (
	PreviewPointerPressed, PointerPressed           = elements.NewPair[PointerArgs]("PointerPressed")
	PreviewPointerReleased, PointerReleased         = elements.NewPair[PointerArgs]("PointerReleased")
	PreviewPointerMoved, PointerMoved               = elements.NewPair[PointerArgs]("PointerMoved")
	PreviewPointerWheelChanged, PointerWheelChanged = elements.NewPair[PointerArgs]("PointerWheelChanged")
	PreviewKeyDown, KeyDown                         = elements.NewPair[KeyArgs]("KeyDown")
	PreviewKeyUp, KeyUp                             = elements.NewPair[KeyArgs]("KeyUp")
	PreviewTextInput, TextInput                     = elements.NewPair[TextArgs]("TextInput")
)

// Events that follow from a pointer's state.
var (
	// PointerEntered is raised at each element that a pointer comes over, leaf first.
	PointerEntered = elements.NewEvent[PointerArgs]("PointerEntered", routing.Direct)
	// PointerExited is raised at each element that a pointer is no longer over, leaf first.
	PointerExited = elements.NewEvent[PointerArgs]("PointerExited", routing.Direct)
	// PointerCanceled takes the place of the release of a pointer that was taken away.
	PointerCanceled = elements.NewEvent[PointerArgs]("PointerCanceled", routing.Bubble)
	// PointerCaptureLost is raised at the former captor, once for each explicit
	// capture, and for an implicit one that is taken over or cancelled.
	PointerCaptureLost = elements.NewEvent[PointerArgs]("PointerCaptureLost", routing.Bubble)
)

// Focus moves as LosingFocus, GettingFocus, the change, LostFocus and GotFocus.
var (
	LosingFocus  = elements.NewEvent[FocusArgs]("LosingFocus", routing.Bubble)
	GettingFocus = elements.NewEvent[FocusArgs]("GettingFocus", routing.Bubble)
	LostFocus    = elements.NewEvent[FocusArgs]("LostFocus", routing.Bubble)
	GotFocus     = elements.NewEvent[FocusArgs]("GotFocus", routing.Bubble)
)

// NoFocusCandidateFound is raised at the focused element when Tab, an arrow or
// [Engine.MoveFocus] finds nowhere to go.
var NoFocusCandidateFound = elements.NewEvent[NavigationArgs]("NoFocusCandidateFound", routing.Bubble)

// ContextRequested asks for a context menu. It follows an unhandled RightTapped
// of the right button, the unhandled start of a hold, an unhandled key up of
// the Menu key and an unhandled Shift+F10.
var ContextRequested = elements.NewEvent[ContextArgs]("ContextRequested", routing.Bubble)

// InvokeRequested tells a control to do what a click on it does. See [SetDefault].
var InvokeRequested = elements.NewEvent[elements.Args]("InvokeRequested", routing.Direct)

// PopupOpened and PopupClosed are raised at a popup, in turn. See [OpenLayer].
var (
	PopupOpened = elements.NewEvent[elements.Args]("PopupOpened", routing.Direct)
	PopupClosed = elements.NewEvent[elements.Args]("PopupClosed", routing.Direct)
)

// PreviewTextComposition and TextComposition report an input method's progress.
// A commit is followed by TextInput.
var PreviewTextComposition, TextComposition = elements.NewPair[CompositionArgs]("TextComposition")

// AccessKeyInvoked is raised at an element when Alt and its access key go unhandled.
var AccessKeyInvoked = elements.NewEvent[elements.Args]("AccessKeyInvoked", routing.Bubble)

// Activated and Deactivated are raised at the root when its window gains and loses the keyboard.
var (
	Activated   = elements.NewEvent[elements.Args]("Activated", routing.Direct)
	Deactivated = elements.NewEvent[elements.Args]("Deactivated", routing.Direct)
)

// Gestures bubble from the element that was pressed, handled press or not.
var (
	// Tapped follows the release of a left press that never strayed.
	Tapped = elements.NewEvent[TapArgs]("Tapped", routing.Bubble)
	// DoubleTapped follows a press soon after a tap of the same element, and replaces its Tapped.
	DoubleTapped = elements.NewEvent[TapArgs]("DoubleTapped", routing.Bubble)
	// RightTapped follows the release of a right press that never strayed, or a completed hold.
	RightTapped = elements.NewEvent[TapArgs]("RightTapped", routing.Bubble)
	// Holding is raised when a touch or pen has been still for long, and again when that ends.
	Holding = elements.NewEvent[HoldArgs]("Holding", routing.Bubble)
)

// A manipulation bubbles from the element that opted in with [SetManipulation].
// Each ManipulationStarted is followed by one ManipulationCompleted.
var (
	ManipulationStarting        = elements.NewEvent[ManipulationArgs]("ManipulationStarting", routing.Bubble)
	ManipulationStarted         = elements.NewEvent[ManipulationArgs]("ManipulationStarted", routing.Bubble)
	ManipulationDelta           = elements.NewEvent[ManipulationArgs]("ManipulationDelta", routing.Bubble)
	ManipulationInertiaStarting = elements.NewEvent[ManipulationArgs]("ManipulationInertiaStarting", routing.Bubble)
	ManipulationCompleted       = elements.NewEvent[ManipulationArgs]("ManipulationCompleted", routing.Bubble)
)

// Drag and drop. The source gets DragStarting and, unless it cancels, one
// DropCompleted. Each target gets DragEnter, DragOver, and then DragLeave or Drop.
var (
	DragStarting                = elements.NewEvent[DragStartingArgs]("DragStarting", routing.Direct)
	PreviewDragEnter, DragEnter = elements.NewPair[DragArgs]("DragEnter")
	PreviewDragOver, DragOver   = elements.NewPair[DragArgs]("DragOver")
	PreviewDragLeave, DragLeave = elements.NewPair[DragArgs]("DragLeave")
	PreviewDrop, Drop           = elements.NewPair[DragArgs]("Drop")
	DropCompleted               = elements.NewEvent[DropCompletedArgs]("DropCompleted", routing.Direct)
)

// A [Command] asks CanExecute, and then raises Executed.
var (
	PreviewCanExecute, CanExecute = elements.NewPair[CommandArgs]("CanExecute")
	PreviewExecuted, Executed     = elements.NewPair[CommandArgs]("Executed")
)

// CanExecuteChanged is raised at the root, if that has a handler for it, after
// work that may have changed which commands can run. See [InvalidateCommands].
var CanExecuteChanged = elements.NewEvent[elements.Args]("CanExecuteChanged", routing.Direct)

// raise drops the error: the args are never in flight, and the router reports too deep a nesting.
func raise[A elements.Arguments](event *elements.Event[A], at *elements.Element, args A) routing.Outcome {
	outcome, _ := event.Raise(at, args)
	return outcome
}
