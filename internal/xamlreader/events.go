package xamlreader

import (
	"maps"
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/vocab"
)

// A translation is the built-in event that stands for one of another name.
type translation struct {
	event, button string
	caveat        string // how it differs, if that is enough for a warning
}

const (
	anyDevice = "runs for every device"
	anyPhase  = "runs for every phase of a composition"
)

// translations leaves out the previews of those that translate to a pair.
var translations = map[string]translation{
	"MouseDown":            {event: "PointerPressed"},
	"MouseUp":              {event: "PointerReleased"},
	"MouseLeftButtonDown":  {event: "PointerPressed", button: "left"},
	"MouseLeftButtonUp":    {event: "PointerReleased", button: "left"},
	"MouseRightButtonDown": {event: "PointerPressed", button: "right"},
	"MouseRightButtonUp":   {event: "PointerReleased", button: "right"},
	"MouseMove":            {event: "PointerMoved"},
	"MouseWheel":           {event: "PointerWheelChanged"},
	"MouseEnter":           {event: "PointerEntered"},
	"MouseLeave":           {event: "PointerExited"},
	"PointerEnter":         {event: "PointerEntered"},
	"PointerLeave":         {event: "PointerExited"},
	"LostMouseCapture":     {event: "PointerCaptureLost"},

	"MouseDoubleClick":        {event: "DoubleTapped"},
	"PreviewMouseDoubleClick": {event: "DoubleTapped", caveat: "bubbles"},

	"TouchDown":         {event: "PointerPressed", caveat: anyDevice},
	"TouchUp":           {event: "PointerReleased", caveat: anyDevice},
	"TouchMove":         {event: "PointerMoved", caveat: anyDevice},
	"TouchEnter":        {event: "PointerEntered", caveat: anyDevice},
	"TouchLeave":        {event: "PointerExited", caveat: anyDevice},
	"LostTouchCapture":  {event: "PointerCaptureLost", caveat: anyDevice},
	"StylusDown":        {event: "PointerPressed", caveat: anyDevice},
	"StylusUp":          {event: "PointerReleased", caveat: anyDevice},
	"StylusMove":        {event: "PointerMoved", caveat: anyDevice},
	"StylusEnter":       {event: "PointerEntered", caveat: anyDevice},
	"StylusLeave":       {event: "PointerExited", caveat: anyDevice},
	"LostStylusCapture": {event: "PointerCaptureLost", caveat: anyDevice},

	"GotKeyboardFocus":         {event: "GotFocus"},
	"LostKeyboardFocus":        {event: "LostFocus"},
	"PreviewGotKeyboardFocus":  {event: "GettingFocus"},
	"PreviewLostKeyboardFocus": {event: "LosingFocus"},
	"CharacterReceived":        {event: "TextInput"},
	"TextInputStart":           {event: "TextComposition", caveat: anyPhase},
	"TextInputUpdate":          {event: "TextComposition", caveat: anyPhase},
	"ViewChanged":              {event: "ScrollChanged"},
}

// unraised gives the routing of well-known events that nothing in Eddy raises.
var unraised = invert(map[string]string{
	"bubble": `ContextMenuClosing ContextMenuOpening ContextRequested GotMouseCapture GotStylusCapture GotTouchCapture
		Indeterminate IsCheckedChanged PasswordChanged QueryCursor RequestBringIntoView RequestNavigate Scroll
		SelectedItemChanged SelectionChanged SubmenuClosed SubmenuOpened TextChanged Unselected ValueChanged
		BringIntoViewRequested Collapsed Collapsing ContextCanceled Error Expanded Expanding NoFocusCandidateFound Selected
		SelectedDateChanged SourceUpdated Spin TargetUpdated`,
	"direct": `AttachedToVisualTree ContentRendered DataContextChanged DetachedFromVisualTree Initialized IsEnabledChanged
		IsVisibleChanged ItemClick LayoutUpdated Loaded Loading LocationChanged Opened Opening SizeChanged SourceInitialized
		StateChanged Toggled ToolTipClosing ToolTipOpening Unloaded
		ActionButtonClick ActualThemeChanged AddTabButtonClick AutoGeneratingColumn BackRequested BeforeTextChanging BeginningEdit
		CellEditEnding CloseButtonClick ColorChanged ContainerContentChanging CurrentCellChanged DateChanged DragItemsCompleted
		DragItemsStarting DropDownClosed DropDownOpened EffectiveViewportChanged ImageFailed ImageOpened IsKeyboardFocusedChanged
		IsKeyboardFocusWithinChanged ItemInvoked LoadingRow Navigated Navigating NavigationFailed PaneClosed PaneClosing PaneOpened
		PaneOpening PrimaryButtonClick ProcessKeyboardAccelerators QuerySubmitted RowEditEnding SecondaryButtonClick
		SelectedCellsChanged SelectedDatesChanged Sorting SuggestionChosen TabCloseRequested TextChanging TextSubmitted TimeChanged
		ViewChanging ControlActivated ControlClosed ControlClosing ControlDeactivated`,
	"pair": "GiveFeedback QueryContinueDrag",
})

// bubbleInWinUI are the only ones of those that WinUI routes.
var bubbleInWinUI = setOf("BringIntoViewRequested ContextCanceled ContextRequested NoFocusCandidateFound")

// windowEvents are built in for windows. A control's event of the same name is another.
var windowEvents = setOf("Activated Closed Closing Deactivated")

// isWindow takes a root of an unknown type for a window, unless its name says otherwise.
func (it *item) isWindow() bool {
	return it.parent == nil && (lastWord(it.Type) == "Window" || it.node.space == custom && !hasVisualType(it.node))
}

func builtin(event string) bool {
	_, ok := vocab.BuiltinEvent(event)
	return ok
}

// translate returns the built-in event for a name in markup.
func translate(event string) (translation, bool) {
	if t, ok := translations[event]; ok {
		return t, true
	}
	if t, ok := translations[strings.TrimPrefix(event, "Preview")]; ok && builtin("Preview"+t.event) {
		t.event = "Preview" + t.event
		return t, true
	}
	return translation{event: event}, builtin(event)
}

// Event returns the name in the model of an event as markup writes it, such as
// Mouse.MouseRightButtonUp, and the one button that it is for, if any.
func Event(written string) (event, button string) {
	event = written[strings.LastIndexByte(written, '.')+1:]
	for known := range translations {
		for _, spelling := range []string{known, "Preview" + known} {
			if t, ok := translate(spelling); ok && strings.EqualFold(spelling, event) {
				return t.event, t.button
			}
		}
	}
	return event, ""
}

// Unraised reports whether an event is a well-known one that exists only in a file that handles it.
func Unraised(event string) bool { return unraised[event] != "" }

// routingOf returns the routing of an event that is not built in, and the name to declare it by.
func routingOf(event string) (declared, routing string, known bool) {
	bubble, preview := strings.CutPrefix(event, "Preview")
	_, taken := translate(bubble)
	_, reserved := vocab.Reserved(bubble)
	switch {
	case !preview || bubble == "":
		if routing, known = unraised[event]; !known {
			routing = "bubble"
		}
		return event, routing, known
	case taken || reserved || strings.HasPrefix(bubble, "Preview"): // a pair would clash with it
		return event, "tunnel", false
	}
	return bubble, "pair", unraised[bubble] == "pair"
}

// handler gives it the handler that a names, and declares the event if need be.
func (r *reader) handler(it *item, a attribute) {
	if a.isExtension() {
		r.warnUnevaluated(a)
		return
	}
	t, ok := translate(a.local)
	if (a.local == "Opened" || a.local == "Closed") && it.Class == "Popup" {
		t, ok = translation{event: "Popup" + a.local}, true
	}
	if windowEvents[t.event] && (!it.isWindow() || a.owner != "" && a.owner != it.Type && a.owner != "Window") {
		t.event = "Control" + t.event
		r.routings[t.event] = unraised[t.event]
		r.warn(a.line, "%s is not the window's event; it is declared as %s, which Eddy never raises by itself", a, t.event)
	}
	it.written = append(it.written, a)
	if t.caveat != "" {
		r.warn(a.line, "%s is read as a handler of %s, which %s", a, t.event, t.caveat)
	}
	if ok || r.declare(a) {
		it.Handlers = append(it.Handlers, vocab.Handler{Event: t.event, Label: a.value, Button: t.button, Reaction: onLine(a.line)})
	}
}

func (r *reader) declare(a attribute) (ok bool) {
	for _, event := range vocab.EventNames() {
		if strings.EqualFold(event, a.local) {
			r.warn(a.line, "%s is left out: XAML minds letter case, and the event is %s", a, event)
			return false
		}
	}
	event, routing, known := routingOf(a.local)
	if known && routing == "bubble" && r.dialect == winUI && !bubbleInWinUI[event] {
		routing = "direct"
	}
	if r.routings[event] != "pair" {
		r.routings[event] = routing
	}
	if known && isStandard(a) {
		r.warn(a.line, "%s: Eddy never raises this event by itself; it is declared with routing %q", a, routing)
	} else {
		r.warn(a.line, "%s may be an unknown event; it is read as one, with routing %q", a, routing)
	}
	return true
}

func (r *reader) declarations() (events []vocab.EventSpec) {
	for _, event := range slices.Sorted(maps.Keys(r.routings)) {
		events = append(events, vocab.EventSpec{Name: event, Routing: r.routings[event]})
	}
	return events
}
