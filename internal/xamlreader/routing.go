package xamlreader

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// routed gives, for each framework, the routed events that are not built in. The rows are from
// the calls that register them in dotnet/wpf and AvaloniaUI/Avalonia, and from the RoutedEvent
// properties of UIElement in unoplatform/uno. Those that markup cannot name are
// left out. Any other event of a framework is an ordinary .NET
// event, which is heard only where it is raised.
//
// Avalonia tunnels a few of these too, but a handler in markup hears only their bubble.
var routed = [...]map[string]string{
	wpf: invert(map[string]string{
		"bubble": `AccessKeyPressed ActiveEditingModeChanged BufferingEnded BufferingStarted Closed Collapsed Copying
			ContextMenuClosing DpiChanged EditingModeChanged EditingModeInvertedChanged Error Expanded Gesture GotMouseCapture
			GotStylusCapture GotTouchCapture ImageFailed Indeterminate ManipulationBoundaryFeedback MediaEnded MediaFailed MediaOpened Opened
			PasswordChanged Pasting QueryCursor RequestBringIntoView RequestNavigate ScriptCommand Scroll Selected SelectedItemChanged
			SelectionChanged SettingData SourceUpdated StrokeCollected StrokeErased SubmenuClosed SubmenuOpened TargetUpdated
			TextChanged Unselected ValueChanged`,
		"pair": `GiveFeedback QueryContinueDrag StylusButtonDown StylusButtonUp StylusInAirMove StylusInRange StylusOutOfRange
			StylusSystemGesture`,
		"direct": "CleanUpVirtualizedItem Loaded SelectedDateChanged SelectedDatesChanged SizeChanged ToolTipClosing ToolTipOpening Unloaded",
	}),
	winUI: invert(map[string]string{"bubble": "BringIntoViewRequested ContextCanceled"}),
	avalonia: invert(map[string]string{
		"bubble": `AccessKeyPressed BackRequested Closed Closing Collapsed Collapsing ContextCanceled CopyingToClipboard CuttingToClipboard Expanded
			Expanding HorizontalSnapPointsChanged IsCheckedChanged NotificationClosed Opened Opening PaneClosed PaneClosing PaneOpened
			PaneOpening PastingFromClipboard Pinch PinchEnded PointerEnteredItem PointerExitedItem PointerTouchPadGestureMagnify
			PointerTouchPadGestureRotate PointerTouchPadGestureSwipe PullGesture PullGestureEnded RefreshRequested RequestBringIntoView
			ScrollGesture ScrollGestureEnded ScrollGestureInertiaStarting SelectedIndexChanged SelectionChanged Spin SubmenuOpened
			SwipeGesture SwipeGestureEnded TextChanged TextChanging TextInputMethodClientRequested ValueChanged VerticalSnapPointsChanged`,
		"direct": "Loaded SizeChanged TemplateApplied ToolTipClosing ToolTipOpening TransitionCompleted Unloaded",
	}),
}

// routedBy lists the types that route an event, where others have an ordinary one of its name.
var routedBy = [...]map[string]map[string]bool{
	wpf: {"Opened": setOf("ContextMenu ToolTip"), "Closed": setOf("ContextMenu ToolTip")},
	avalonia: {
		"Opened": setOf("CommandBar ContextMenu DrawerPage Menu MenuBase"), "Closed": setOf("CommandBar ContextMenu DrawerPage Menu MenuBase"),
		"Opening": setOf("CommandBar"), "Closing": setOf("CommandBar DrawerPage"),
	},
}

func routedAnywhere(event string) bool {
	return routed[wpf][event] != "" || routed[winUI][event] != "" || routed[avalonia][event] != ""
}

// routingOf returns the routing of an event that is not built in, as a member of it, and whether that is a guess.
func (it *item) routingOf(a attribute) (routing string, guessed bool) {
	routing, known := routed[it.dialect][a.local]
	switch by := routedBy[it.dialect][a.local]; {
	case by != nil && !by[cmp.Or(a.owner, it.kind.local)]:
		return "direct", false
	case known:
		return routing, false
	case it.dialect == winUI: // nobody else can make a routed event
		return "direct", false
	case a.owner != "" && a.owner != it.Type: // only a routed event can be heard on another type
		return "bubble", true
	case isFrameworks(it.kind, a.name) && it.kind == it.node, commonEvents[a.local]:
		return "direct", false
	}
	return "bubble", true
}

// commonEvents are ordinary events that a type of one's own inherits.
var commonEvents = setOf(`ActualThemeVariantChanged AttachedToLogicalTree AttachedToVisualTree ContentRendered DataContextChanged
	DetachedFromLogicalTree DetachedFromVisualTree EffectiveViewportChanged Initialized IsEnabledChanged IsKeyboardFocusedChanged
	IsKeyboardFocusWithinChanged IsVisibleChanged LayoutUpdated LocationChanged PropertyChanged SourceInitialized StateChanged`)

// reach orders routings, since one declaration serves all the events of a name.
var reach = []string{"", "direct", "tunnel", "bubble", "pair"}

func sortedKeys[K cmp.Ordered, V any](m map[K]V) []K { return slices.Sorted(maps.Keys(m)) }

// Unraised reports whether an event may be a framework's, which exists only in a file that handles it.
func Unraised(event string) bool {
	return !builtin(event) && eventLike(strings.TrimPrefix(event, "Preview"))
}
