package vocab

import (
	"math"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// Input is one piece of raw input, as a line of a recording spells it. One of
// Pointer, Wheel, Key and Compose says what it is; with none, it is Text alone.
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
}

// RawOf returns the input as a window takes it, with no time.
func RawOf(in *Input) (input.Raw, error) {
	var l lexer
	raw := input.Raw{
		Device:    input.Device(l.index("device", in.Device, Devices())),
		Button:    input.Button(l.index("button", in.Button, Buttons())),
		Modifiers: input.Modifiers(l.bits("modifier", in.Mods, Modifiers())),
		ID:        in.ID, Position: point(in.Pos), Wheel: point(in.Wheel), Pressure: in.Pressure,
		Text: in.Text, Repeat: in.Repeat, More: in.More,
	}
	if in.Tilt != nil {
		raw.TiltX, raw.TiltY = float32(in.Tilt[0]), float32(in.Tilt[1])
	}
	switch {
	case in.Pointer != "":
		raw.Kind = input.RawDown + input.Kind(l.index("pointer step", in.Pointer, PointerSteps()))
	case in.Wheel != nil:
		raw.Kind = input.RawWheel
	case in.Key != "":
		raw.Kind = input.RawKeyDown + input.Kind(l.index("key step", in.Key, KeySteps()))
		raw.Key, _ = input.ParseKey(in.Name)
	case in.Compose != "":
		raw.Kind = input.RawComposeStart + input.Kind(l.index("compose step", in.Compose, ComposeSteps()))
	default:
		raw.Kind = input.RawText
	}
	return raw, l.err
}

// InputOf is the reverse of [RawOf], and leaves out what is the default.
// It returns nil for the kinds that are no input: activation and ticks.
func InputOf(raw *input.Raw) *Input {
	in := &Input{Mods: wordsOf(uint8(raw.Modifiers), Modifiers())}
	switch kind := raw.Kind; kind {
	case input.RawDown, input.RawMove, input.RawUp, input.RawCancel, input.RawLeave, input.RawWheel:
		in.Pos, in.ID, in.More = pair(raw.Position), raw.ID, raw.More && raw.Merges(raw)
		if raw.Device != input.Mouse {
			in.Device = raw.Device.String()
		}
		if kind == input.RawWheel {
			in.Wheel = pair(raw.Wheel)
			break
		}
		in.Pointer, in.Pressure = PointerSteps()[kind-input.RawDown], min(max(raw.Pressure, 0), 1)
		if raw.Button != input.Left {
			in.Button = raw.Button.String()
		}
		if raw.TiltX != 0 || raw.TiltY != 0 {
			in.Tilt = &[2]float64{math.Mod(float64(raw.TiltX), 360), math.Mod(float64(raw.TiltY), 360)}
		}
	case input.RawKeyDown, input.RawKeyUp:
		in.Key, in.Name, in.Text, in.Repeat = KeySteps()[kind-input.RawKeyDown], string(raw.Key), raw.Text, raw.Repeat
	case input.RawComposeStart, input.RawComposeUpdate, input.RawComposeCommit:
		in = &Input{Compose: ComposeSteps()[kind-input.RawComposeStart], Text: raw.Text}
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
