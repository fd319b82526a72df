package xamlreader

import (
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
	"ContextMenuOpening":       {event: "ContextRequested"},
	"CharacterReceived":        {event: "TextInput"},
	"TextInputStart":           {event: "TextComposition", caveat: anyPhase},
	"TextInputUpdate":          {event: "TextComposition", caveat: anyPhase},
	"ViewChanged":              {event: "ScrollChanged"},
}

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

// misspelt returns the built-in event that differs from name in letter case alone, or "".
func misspelt(name string) string {
	if event := eventsByLowerCase[strings.ToLower(name)]; event != name {
		return event
	}
	return ""
}

var eventsByLowerCase = func() map[string]string {
	events := map[string]string{}
	for _, event := range vocab.EventNames() {
		events[strings.ToLower(event)] = event
	}
	return events
}()

// handler gives it the handler that a, in the tag n, names, and declares the event if need be.
func (r *reader) handler(it *item, n *node, a attribute) {
	label := a.value
	if method := methodPath.FindStringSubmatch(a.value); method != nil && r.expands {
		label = method[1]
	} else if a.isExtension() {
		r.dropHandler(a, ", since a binding or a markup extension is not evaluated")
		return
	}
	if event := misspelt(a.local); event != "" {
		r.dropHandler(a, ": XAML minds letter case, and the event is %s", event)
		return
	}
	t, ok := translate(a.local)
	switch attached := a.owner != "" && a.owner != it.Type; {
	case (a.local == "Opened" || a.local == "Closed") && it.Class == "Popup" && !attached:
		t.event = "Popup" + a.local
	case windowEvents[t.event] && (!it.isWindow() || attached && a.owner != "Window"):
		routing, _ := it.routingOf(a)
		if t.event = "Control" + t.event; routed[it.dialect][a.local] == "" {
			routing = "direct"
		}
		r.declare(t.event, routing, a)
	case t.caveat != "":
		r.fold(a.line, "%s is read as a handler of %s, which "+t.caveat, a, t.event)
	case !ok:
		r.declareUnknown(it, n, a)
	}
	r.accounted[a.serial], it.written = true, append(it.written, a)
	it.Handlers = append(it.Handlers, vocab.Handler{Event: t.event, Label: label, Button: t.button, Reaction: onLine(a.line)})
}

func (r *reader) declareUnknown(it *item, n *node, a attribute) {
	event := a.local
	routing, guessed := it.routingOf(a)
	if bubble, preview := strings.CutPrefix(event, "Preview"); preview && bubble != "" {
		_, taken := translate(bubble)
		_, reserved := vocab.Reserved(bubble)
		if guessed = routed[it.dialect][bubble] != "pair"; taken || reserved || strings.HasPrefix(bubble, "Preview") { // a pair would clash with it
			routing = "tunnel"
		} else {
			event, routing = bubble, "pair"
		}
	}
	if guessed || !eventLike(a.local) && !isFrameworks(n, a.name) {
		r.fold(a.line, "%s may be an unknown event; it is read as one, with routing %q", a, routing)
	}
	r.declare(event, routing, a)
}

func (r *reader) declare(event, routing string, a attribute) {
	if len(r.routings) == 0 {
		r.firstUnheard = a
	}
	if slices.Index(reach, routing) > slices.Index(reach, r.routings[event]) {
		r.routings[event] = routing
	}
}

// eventsShown is how many events a warning lists.
const eventsShown = 12

// declarations also warns that nothing raises them.
func (r *reader) declarations() (events []vocab.EventSpec) {
	names := sortedKeys(r.routings)
	for _, event := range names {
		events = append(events, vocab.EventSpec{Name: event, Routing: r.routings[event]})
	}
	if len(names) > eventsShown {
		names = append(names[:eventsShown], "…")
	}
	if a := r.firstUnheard; len(names) > 0 {
		r.warn(a.line, "%s: Eddy never raises these events by itself, but --raise or code can: %.600s", a, strings.Join(names, ", "))
	}
	return events
}
