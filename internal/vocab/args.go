package vocab

import (
	"encoding/json"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// ArgRows are what events carry. An event has a row if its Go args have one of
// the row's fields, or if the row has a function for them.
var ArgRows = tableOf[Args]([]Arg{
	arg(Field{Name: "pos", Form: "[x, y]", Doc: "Where the pointer is, or the centre of several. It is in the coordinates of the event's window, not of any element."}, "Position"),
	arg(Field{Name: "origin", Form: "[x, y]", Doc: "Where in the window the press began."}, "Origin").
		with(by(pressOrigin)),
	arg(Field{Name: "device", Words: Devices, Default: "mouse", Doc: "The kind of pointer."}, "Pointer.Device", "Device").unlessZero(),
	arg(Field{Name: "id", Doc: "Tells apart the pointers of one device."}, "Pointer.ID"),
	arg(Field{Name: "button", Words: Buttons, Doc: "The button that was pressed or released."}).
		with(by(changedButton)),
	arg(Field{Name: "buttons", Words: Buttons, Doc: "The buttons that are held after the event."}, "Buttons"),
	arg(Field{Name: "clicks", Doc: "How many quick presses in one place end with this press or release."}, "Clicks"),
	arg(Field{Name: "pressure", Doc: "From 0 to 1."}, "Pressure"),
	arg(Field{Name: "tilt", Form: "[x, y]", Doc: "A pen's tilt, in degrees."}).
		with(by(tilt)),
	arg(Field{Name: "wheel", Form: "[dx, dy]", Doc: "The turn in pixels. Positive `dy` scrolls down."}, "Wheel").unlessZero(),
	arg(Field{Name: "merged", Doc: "How many earlier moves or turns this event also stands for."}).
		with(by(func(a *input.PointerArgs) int { return len(a.Merged) })),
	arg(Field{Name: "time", Doc: "When the input happened, in milliseconds on the clock of the input's `t`."}, "Time"),
	arg(Field{Name: "key", Names: AKey, Doc: "The key's name."}, "Key"),
	arg(Field{Name: "code", Doc: "The key's place on the keyboard, if the platform gave it."}, "Code"),
	arg(Field{Name: "text", Doc: "What is typed or composed, or the text that a drag carries."}, "Text").
		with(by(func(a *input.DragArgs) string { return carried(input.TextFormat, a.Data) }),
			by(func(a *input.DragStartingArgs) string { return carried(input.TextFormat, a.Data) })),
	arg(Field{Name: "range", Form: "[start, end]", Doc: "The code points that the text takes the place of. Without it, that is the selection."}).
		with(by(replacedRange)),
	arg(Field{Name: "mods", Doc: "The modifier keys that are held, such as `Ctrl+Shift`."}, "Modifiers"),
	arg(Field{Name: "repeat", Doc: "The key is repeating."}, "Repeat"),
	arg(Field{Name: "phase", Words: Phases, Doc: "The stage of a composition or a hold. A thumb's `DragCompleted` has it only if it is `canceled`."}, "Phase").
		with(by(thumbPhase)),
	arg(Field{Name: "old", Names: AnElement, Doc: "The element that focus leaves."}, "Old"),
	arg(Field{Name: "new", Names: AnElement, Doc: "The element that focus goes to."}, "New"),
	arg(Field{Name: "cause", Words: Causes, Doc: "What moves focus."}, "Cause"),
	arg(Field{Name: "direction", Words: Directions, Doc: "The way that focus could not go."}, "Direction"),
	arg(Field{Name: "composing", Doc: "The key came during a composition, and so has no default action."}, "Composing"),
	arg(Field{Name: "chooses", Doc: "This release is on a menu that its own press opened, so it chooses the item under it."}, "Chooses"),
	arg(Field{Name: "byKey", Doc: "A key asked for the context menu, and `pos` is the centre of the element."}, "ByKey"),
	arg(Field{Name: "delta", Form: "[dx, dy]", Doc: "The movement since the last event."}, "Delta.Translation", "Delta"),
	arg(Field{Name: "total", Form: "[x, y]", Doc: "The movement so far. For `ScrollChanged`, the new offset."}, "Total.Translation", "Total", "Offset"),
	arg(Field{Name: "scale", Doc: "The scale so far, as a factor."}, "Total.Scale"),
	arg(Field{Name: "rotation", Doc: "The rotation so far, in degrees clockwise."}, "Total.Rotation"),
	arg(Field{Name: "deltaScale", Doc: "The scale since the last event."}, "Delta.Scale"),
	arg(Field{Name: "deltaRotation", Doc: "The rotation since the last event."}, "Delta.Rotation"),
	arg(Field{Name: "velocity", Form: "[x, y]", Doc: "The speed, in pixels a second."}, "Velocity").unlessZero(),
	arg(Field{Name: "fingers", Doc: "How many pointers are down in the manipulation. A trackpad counts as two."}, "Fingers"),
	arg(Field{Name: "inertial", Doc: "The movement comes from inertia."}, "Inertial"),
	arg(Field{Name: "effect", Words: Effects, Doc: "What the drop would do, or did."}, "Effect"),
	arg(Field{Name: "allowed", Words: Effects, Doc: "The effects that the drag's source allows."}, "Allowed"),
	arg(Field{Name: "command", Doc: "The command's name."}, "Command"),
	arg(Field{Name: "parameter", Doc: "The command's parameter, if that is text."}).
		with(by(parameterOf)),
	arg(Field{Name: "canExecute", Doc: "A binding has said that the command can run."}, "CanExecute"),
	arg(Field{Name: "cursor", Doc: "The cursor to show."}, "Cursor"),
	arg(Field{Name: "data", Doc: "The payload of an event that you define, or what a drag carries beside its text."}).
		with(by(func(a *dataArgs) json.RawMessage { return a.data }),
			by(func(a *input.DragArgs) json.RawMessage { return carried(dataFormat, a.Data) }),
			by(func(a *input.DragStartingArgs) json.RawMessage { return carried(dataFormat, a.Data) })),
})

// Args are the payload of any built-in event. Key, Code and Text are what was typed.
type Args struct {
	Pos      *[2]float64 `json:"pos,omitzero"`
	Device   string      `json:"device,omitzero"`
	ID       int         `json:"id,omitzero"`
	Button   string      `json:"button,omitzero"`
	Clicks   int         `json:"clicks,omitzero"`
	Pressure float32     `json:"pressure,omitzero"`
	Tilt     *[2]float32 `json:"tilt,omitzero"`
	Wheel    *[2]float64 `json:"wheel,omitzero"`
	Merged   int         `json:"merged,omitzero"`
	Key      string      `json:"key,omitzero"`
	Text     string      `json:"text,omitzero"`
	Mods     string      `json:"mods,omitzero"`
	Repeat   bool        `json:"repeat,omitzero"`
	Phase    string      `json:"phase,omitzero"`
	Old      string      `json:"old,omitzero"`
	New      string      `json:"new,omitzero"`
	Delta    *[2]float64 `json:"delta,omitzero"`
	Total    *[2]float64 `json:"total,omitzero"`
	Scale    float64     `json:"scale,omitzero"`
	Rotation float64     `json:"rotation,omitzero"`
	Inertial bool        `json:"inertial,omitzero"`
	Effect   string      `json:"effect,omitzero"`
	Command  string      `json:"command,omitzero"`
	// Data is the payload of a declared event, or what a drag carries beside text.
	Data json.RawMessage `json:"data,omitzero"`

	Buttons       []string    `json:"buttons,omitzero"`
	Origin        *[2]float64 `json:"origin,omitzero"`
	Time          float64     `json:"time,omitzero"`
	Velocity      *[2]float64 `json:"velocity,omitzero"`
	DeltaScale    float64     `json:"deltaScale,omitzero"`
	DeltaRotation float64     `json:"deltaRotation,omitzero"`
	Allowed       []string    `json:"allowed,omitzero"`
	CanExecute    bool        `json:"canExecute,omitzero"`
	Code          string      `json:"code,omitzero"`
	Range         *[2]int     `json:"range,omitzero"`
	Cursor        string      `json:"cursor,omitzero"`
	Cause         string      `json:"cause,omitzero"`
	Direction     string      `json:"direction,omitzero"`
	Composing     bool        `json:"composing,omitzero"`
	Chooses       bool        `json:"chooses,omitzero"`
	ByKey         bool        `json:"byKey,omitzero"`
	Parameter     string      `json:"parameter,omitzero"`
	Fingers       int         `json:"fingers,omitzero"`
}

func pressOrigin(a *input.PointerArgs) *[2]float64 {
	if a.Buttons == 0 && a.Clicks == 0 {
		return nil
	}
	return pair(a.Origin)
}

func changedButton(a *input.PointerArgs) string {
	if a.Clicks == 0 && a.Button == input.Left {
		return ""
	}
	return a.Button.String()
}

func tilt(a *input.PointerArgs) *[2]float32 {
	if a.TiltX == 0 && a.TiltY == 0 {
		return nil
	}
	return &[2]float32{a.TiltX, a.TiltY}
}

func replacedRange(a *input.TextArgs) *[2]int {
	if !a.Replaces {
		return nil
	}
	return new(ends(a.Range))
}

func thumbPhase(a *controls.ThumbArgs) string {
	if !a.Canceled {
		return ""
	}
	return input.Canceled.String()
}

func carried[T any](format input.Format[T], data input.Data) T {
	value, _ := format.Get(data)
	return value
}
