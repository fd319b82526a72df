package vocab

import (
	"math"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// Input is one piece of raw input, as a line of a recording spells it. One of
// Pointer, Click, Wheel, Trackpad, Key, Compose and Replace says what it is; with none, it is Text alone.
type Input struct {
	Pointer  string      `json:"pointer,omitzero" yaml:"pointer,omitempty"`
	Wheel    *[2]float64 `json:"wheel,omitzero" yaml:"wheel,omitempty"`
	Key      string      `json:"key,omitzero" yaml:"key,omitempty"`
	Compose  string      `json:"compose,omitzero" yaml:"compose,omitempty"`
	Pos      *[2]float64 `json:"pos,omitzero" yaml:"pos,omitempty"`
	Button   string      `json:"button,omitzero" yaml:"button,omitempty"`
	Device   string      `json:"device,omitzero" yaml:"device,omitempty"`
	ID       int         `json:"id,omitzero" yaml:"id,omitempty"`
	Pressure float32     `json:"pressure,omitzero" yaml:"pressure,omitempty"`
	Tilt     *[2]float64 `json:"tilt,omitzero" yaml:"tilt,omitempty"`
	Name     string      `json:"name,omitzero" yaml:"name,omitempty"`
	Text     string      `json:"text,omitzero" yaml:"text,omitempty"`
	Mods     []string    `json:"mods,omitzero" yaml:"mods,omitempty"`
	Repeat   bool        `json:"repeat,omitzero" yaml:"repeat,omitempty"`
	More     bool        `json:"more,omitzero" yaml:"more,omitempty"`
	// Click is a left press and release at the element with this id.
	Click string `json:"click,omitzero" yaml:"click,omitempty"`
	// At is the element that the platform's own hit test found.
	At string `json:"at,omitzero" yaml:"at,omitempty"`
	// Held, if not nil, are the buttons that are down after this input.
	Held *[]string `json:"held,omitzero" yaml:"held,omitempty"`
	Code string    `json:"code,omitzero" yaml:"code,omitempty"`
	// Replace is the range of a text field that Text takes the place of.
	Replace *[2]int `json:"replace,omitzero" yaml:"replace,omitempty"`
	// Trackpad is the phase of a gesture on a trackpad, which has moved by Pan, Scale and Rotation.
	Trackpad string      `json:"trackpad,omitzero" yaml:"trackpad,omitempty"`
	Pan      *[2]float64 `json:"pan,omitzero" yaml:"pan,omitempty"`
	Scale    float32     `json:"scale,omitzero" yaml:"scale,omitempty"`
	Rotation float32     `json:"rotation,omitzero" yaml:"rotation,omitempty"`
}

// An InputKind is a member that says what an input is, and the others that go with it.
type InputKind struct {
	Name string
	With []string
}

// InputKinds are the kinds of input. Text comes after those that may carry it.
var InputKinds = []InputKind{
	{"pointer", list("pos", "at", "button", "held", "device", "id", "pressure", "tilt", "mods", "more")},
	{"click", list("pos", "button", "device", "id", "mods")},
	{"wheel", list("pos", "at", "held", "device", "id", "mods", "more")},
	{"trackpad", list("pos", "at", "pan", "scale", "rotation", "device", "id", "mods")},
	{"key", list("name", "code", "text", "mods", "repeat")},
	{"compose", list("text")},
	{"replace", list("text")},
	{"text", nil},
}

// InputRows are the members of an input. [RawOf] applies them, and [InputOf] reads them.
var InputRows = tableOf[Input]([]Field{
	{Name: "pointer", Words: PointerSteps, Doc: "What a pointer does. With `cancel` the platform takes it away, and with `leave` it leaves the window. The others need `pos` or `at`."},
	{Name: "click", Names: AnElement, Doc: "A press and a release, both `at` this element."},
	{Name: "wheel", Form: "[dx, dy]", Doc: "A wheel turns, by so many pixels. Positive `dy` scrolls down. It needs `pos` or `at`."},
	{Name: "trackpad", Words: Phases, Doc: "The phase of a [pan or pinch on a trackpad](gestures.md#trackpads). It needs `pos` or `at`."},
	{Name: "key", Words: KeySteps, Doc: "A key goes down or up. It needs a `name`."},
	{Name: "compose", Words: ComposeSteps, Doc: "An input method starts, changes or commits its `text`. A commit with no text cancels."},
	{Name: "replace", Form: "[start, end]", Doc: "An input method puts `text`, which may be empty, in place of these code points of the focused text field."},
	{Name: "text", Doc: "What a key types, or the composition so far. By itself it is text with no key, such as a paste."},
	{Name: "pos", Form: "[x, y]", Doc: "Where the pointer is, in pixels from the window's top left corner. With `at`, the default is that element's centre."},
	{Name: "at", Names: AnElement, Doc: "The element that was hit, for a platform that does its own hit testing. Capture, disabled elements and modal popups apply as ever."},
	{Name: "button", Words: Buttons, Default: "left", Doc: "The button that is pressed or released. A finger or a pen's tip is `left`."},
	{Name: "held", Words: Buttons, Default: "unknown", Doc: "The buttons that are down after this input. With it, Eddy notices a release that the platform lost."},
	{Name: "device", Words: Devices, Default: "mouse", Doc: "The kind of pointer."},
	{Name: "id", Doc: "Tells apart the pointers of one device."},
	{Name: "pressure", Max: 1, Doc: "How hard the pointer is pressed."},
	{Name: "tilt", Form: "[x, y]", Min: -360, Max: 360, Doc: "A pen's tilt, in degrees."},
	{Name: "pan", Form: "[dx, dy]", Doc: "How far a trackpad has panned since its last input, as a wheel would turn."},
	{Name: "scale", Max: 1e6, Default: "1", Doc: "The factor by which its fingers have spread since then."},
	{Name: "rotation", Min: -360, Max: 360, Doc: "How far they have turned since then, in degrees clockwise."},
	{Name: "name", Names: AKey, Doc: "The key's name."},
	{Name: "code", Doc: "The key's place on the keyboard, whatever the layout, as the W3C names it: `KeyS`, `Digit1`."},
	{Name: "mods", Words: Modifiers, Doc: "The modifier keys that are held."},
	{Name: "repeat", Doc: "The key is repeating. A second `down` of the last key pressed, with no `up`, counts as that too."},
	{Name: "more", Doc: "This move or wheel turn is delivered as one event with the next."},
})

// RawOf returns the input as a window takes it, with no time and no target. A click gives its press.
func RawOf(in *Input) (input.Raw, error) {
	var l lexer
	raw := input.Raw{
		Device:    input.Device(l.index(in.Device, Devices)),
		Button:    input.Button(l.index(in.Button, Buttons)),
		Modifiers: input.Modifiers(l.bits(in.Mods, Modifiers)),
		ID:        in.ID, Position: point(in.Pos), Wheel: point(in.Wheel), Pressure: in.Pressure,
		Held: input.Buttons(l.bits(valueOf(in.Held), Buttons)), HeldKnown: in.Held != nil,
		Code: input.Code(in.Code), Text: in.Text, Repeat: in.Repeat, More: in.More,
	}
	if in.Tilt != nil {
		raw.TiltX, raw.TiltY = float32(in.Tilt[0]), float32(in.Tilt[1])
	}
	switch {
	case in.Pointer != "":
		raw.Kind = input.RawDown + input.Kind(l.index(in.Pointer, PointerSteps))
	case in.Click != "":
		raw.Kind = input.RawDown
	case in.Wheel != nil:
		raw.Kind = input.RawWheel
	case in.Trackpad != "":
		raw.Kind, raw.Phase = input.RawTrackpad, input.Phase(l.index(in.Trackpad, Phases))
		raw.Wheel, raw.Scale, raw.Rotation = point(in.Pan), in.Scale, in.Rotation
	case in.Key != "":
		raw.Kind = input.RawKeyDown + input.Kind(l.index(in.Key, KeySteps))
		raw.Key, _ = input.ParseKey(in.Name)
	case in.Compose != "":
		raw.Kind = input.RawComposeStart + input.Kind(l.index(in.Compose, ComposeSteps))
	case in.Replace != nil:
		raw.Kind, raw.Range = input.RawReplace, input.TextRange{Start: in.Replace[0], End: in.Replace[1]}
	default:
		raw.Kind = input.RawText
	}
	return raw, l.err
}

// InputOf is the reverse of [RawOf], and leaves out what is the default.
// It returns nil for the kinds that are no input: activation and ticks.
func InputOf(raw *input.Raw) *Input {
	in := &Input{Mods: Modifiers.set(uint8(raw.Modifiers))}
	switch kind := raw.Kind; kind {
	case input.RawDown, input.RawMove, input.RawUp, input.RawCancel, input.RawLeave, input.RawWheel, input.RawTrackpad:
		in.Pos, in.ID, in.More = pair(raw.Position), raw.ID, raw.More && raw.Merges(raw)
		if in.At = NameOf(raw.Target); raw.AtCenter && in.At != "" {
			in.Pos = nil
		}
		if raw.Device != input.Mouse {
			in.Device = raw.Device.String()
		}
		if raw.HeldKnown && kind != input.RawTrackpad {
			in.Held = new(append([]string{}, Buttons.set(uint8(raw.Held))...))
		}
		if kind == input.RawWheel {
			in.Wheel = pair(raw.Wheel)
			break
		}
		if kind == input.RawTrackpad {
			in.Trackpad, in.Pan = raw.Phase.String(), pair(raw.Wheel)
			in.Scale, in.Rotation = min(raw.Scale, 1e6), float32(math.Mod(float64(raw.Rotation), 360))
			break
		}
		in.Pointer, in.Pressure = PointerSteps.Words[kind-input.RawDown], min(max(raw.Pressure, 0), 1)
		if raw.Button != input.Left {
			in.Button = raw.Button.String()
		}
		if raw.TiltX != 0 || raw.TiltY != 0 {
			in.Tilt = &[2]float64{math.Mod(float64(raw.TiltX), 360), math.Mod(float64(raw.TiltY), 360)}
		}
	case input.RawKeyDown, input.RawKeyUp:
		in.Key, in.Name, in.Text, in.Repeat = KeySteps.Words[kind-input.RawKeyDown], string(raw.Key), raw.Text, raw.Repeat
		in.Code = string(raw.Code)
	case input.RawComposeStart, input.RawComposeUpdate, input.RawComposeCommit:
		in = &Input{Compose: ComposeSteps.Words[kind-input.RawComposeStart], Text: raw.Text}
	case input.RawReplace:
		in = &Input{Replace: new(ends(raw.Range)), Text: raw.Text}
	case input.RawText:
		in = &Input{Text: raw.Text}
	default:
		return nil
	}
	return in
}

func point(xy *[2]float64) elements.Point {
	if xy == nil {
		return elements.Point{}
	}
	return elements.Point{X: xy[0], Y: xy[1]}
}

func pair(p elements.Point) *[2]float64 { return &[2]float64{p.X, p.Y} }
