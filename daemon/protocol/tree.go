package protocol

import "github.com/eddy/eddy/internal/vocab"

// These are shared with scenarios. Their fields are the JSON names, capitalised,
// which docs/protocol.md and docs/reference.md list.
type (
	// Event is the params of defineEvent: a Name and its Routing.
	Event = vocab.EventSpec
	// Class is the params of defineClass: a Name, a Base and Handlers.
	Class = vocab.Class
	// Window is the params of openWindow: an ID and a Root, and options such as Frame, Owner and Settings.
	Window = vocab.WindowSpec
	// Settings are a window's settings by name. A boolean is 1 or 0 here, and true or false in JSON.
	Settings = vocab.Settings
	// Element is an element to make: an ID, a Class, Props, a Host, Handlers, Commands and Children.
	Element = vocab.Element
	// Props are an element's properties, such as Bounds, Enabled and Focusable. A nil field is left as it is.
	Props = vocab.Props
	// KeyBinding runs Command on Keys, such as "Ctrl+K Ctrl+S".
	KeyBinding = vocab.KeyBinding
	// Drag is the Text, Data and Effects that dragging an element offers.
	Drag = vocab.Drag
	// TextField is an element's editable Text, with its Selection and Caret.
	TextField = vocab.TextField

	// Reaction is what happens when a handler runs: its Kind, the client's ID for it, a rule's Do and a callback's Timeout.
	Reaction = vocab.Reaction
	// Handler has a Reaction to an Event, at an element or at every element of a class.
	Handler = vocab.Handler
	// Binding lets an element carry out a routed Command, by its Reaction.
	Binding = vocab.Binding
	// Host makes the client the native host of an element. It has the client's ID for it, and a Timeout.
	Host = vocab.Host

	// Raw is input as a recording spells it: one of Pointer, Click, Wheel, Key, Compose, Replace and Text, with its details.
	Raw = vocab.Input
	// Args are an event's payload, such as Pos, Key and Data. Fields that do not apply are empty.
	Args = vocab.Args
	// Record says where an event is: Window, Event, Element, Source, OriginalSource, Handled and Args.
	Record = vocab.Record

	// Action is one thing to do to a window, its tree or the event in hand. Op says
	// which, and so which of the other fields count, such as Element and Props.
	Action = vocab.Action
	// Pointer identifies one pointer of a window, by Device and ID. The zero value is the mouse.
	Pointer = vocab.Pointer
	// Result is what came of one action: OK, and whatever the action reads.
	Result = vocab.Result
	// ElementState is what the action get reads, such as Props, Children and Offset.
	ElementState = vocab.ElementState
	// State is the result of state, such as Focus, Pointers and Cursor.
	State = vocab.State
	// PointerState is what a window knows of one pointer.
	PointerState = vocab.PointerState
)

// The kinds of [Reaction].
const (
	Listener = "listener" // is told, and never holds the route
	Rule     = "rule"     // runs in the daemon
	Callback = "callback" // holds the route until the client answers
)
