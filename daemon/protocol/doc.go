// Package protocol is the messages that the daemon and its clients exchange,
// as plain values that any goroutine may make. docs/protocol.md says what each means.
//
// Times are in milliseconds, and keywords are spelled exactly.
package protocol

import "github.com/eddy/eddy/internal/vocab"

// Version is the version of the protocol that this package describes.
const Version = 1

// These are shared with scenarios. Their fields are the JSON names, capitalised.
type (
	// Props are an element's properties, such as Bounds, Enabled and Focusable. A nil field is left as it is.
	Props = vocab.Props
	// KeyBinding runs Command on Keys, such as "Ctrl+K Ctrl+S".
	KeyBinding = vocab.KeyBinding
	// Drag is the Text and Effects that dragging an element offers.
	Drag = vocab.Drag
	// Raw is input as a recording spells it: one of Pointer, Wheel, Key, Compose and Text, with its details.
	Raw = vocab.Input
	// Args are an event's payload, such as Pos, Key and Data. Fields that do not apply are empty.
	Args = vocab.Args
	// Record says where an event is: Window, Event, Element, Source, OriginalSource, Handled and Args.
	Record = vocab.Record
	// Result is what came of one action: OK, and for a raise its Outcome.
	Result = vocab.Result
)
