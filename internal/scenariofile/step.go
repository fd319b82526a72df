package scenariofile

import (
	"math"
	"strconv"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
)

func (r *reader) step(v value) Step {
	step := Step{Line: v.Line}
	o := r.object(v, "a step", stepKeys)
	verb, ok := r.verb(o, stepForms, anyStepKeys)
	if !ok {
		return step
	}
	if t, ok := o.get("t"); ok {
		r.advance(t, r.between(t, 0, maxTime))
	}
	if window, ok := o.get("window"); ok {
		step.Window = r.windowName(window)
	}
	switch verb.key {
	case "wait":
		r.advance(verb, float64(r.clock)+r.between(verb, 0, maxTime))
	case "pointer", "wheel", "key", "compose", "text":
		step.Input = r.input(o, verb)
	default:
		window := step.Window
		step.Action = new(r.action(o, verb, site{window: &window, step: true}))
		r.resolveReferences()
		step.Window = window
	}
	if step.T = r.clock; step.Window == "" {
		step.Window = r.first
	}
	return step
}

func (r *reader) advance(v value, to float64) {
	// To the nanosecond, so that a sum of waits does not pass the same time written out.
	switch t := Millis(math.Round(to*1e6) / 1e6); {
	case t < r.clock:
		r.fail(v.Line, "time runs backwards: t is %s, and the clock is already at %s",
			clip(v.Value), strconv.FormatFloat(float64(r.clock), 'f', -1, 64))
	case t > maxTime:
		r.fail(v.Line, "the clock is over its limit of %g ms", float64(maxTime))
	default:
		r.clock = t
	}
}

func (r *reader) input(o object, verb value) *vocab.Input {
	in := &vocab.Input{}
	for _, v := range o.values {
		switch v.key {
		case "pointer":
			in.Pointer = r.keyword(v, "pointer step", vocab.PointerSteps())
		case "wheel":
			in.Wheel = r.pair(v, "[dx, dy]")
		case "key":
			in.Key = r.keyword(v, "key step", vocab.KeySteps())
		case "compose":
			in.Compose = r.keyword(v, "compose step", vocab.ComposeSteps())
		case "pos":
			in.Pos = r.pair(v, "[x, y]")
		case "button":
			in.Button = r.keyword(v, "button", vocab.Buttons())
		case "device":
			in.Device = r.keyword(v, "device", vocab.Devices())
		case "id":
			var err error
			if in.ID, err = strconv.Atoi(v.Value); err != nil { // a platform's ids may need all 64 bits
				in.ID = r.integer(v)
			}
		case "pressure":
			in.Pressure = float32(r.between(v, 0, 1))
		case "tilt":
			if in.Tilt = r.pair(v, "[x, y]"); max(math.Abs(in.Tilt[0]), math.Abs(in.Tilt[1])) > 360 {
				r.fail(v.Line, "tilt must be two angles from -360 to 360 degrees")
			}
		case "name":
			in.Name = r.keyName(v)
		case "text":
			in.Text = r.text(v)
		case "mods":
			in.Mods = r.keywords(v, "modifier", vocab.Modifiers())
		case "repeat":
			in.Repeat = r.boolean(v)
		case "more":
			in.More = r.boolean(v)
		}
	}
	switch {
	case verb.key == "key":
		r.need(o, "name")
	case verb.key == "text" && in.Text == "":
		r.want(verb, "some text")
	case in.Wheel != nil, in.Pointer != "" && in.Pointer != "leave" && in.Pointer != "cancel":
		r.need(o, "pos")
	}
	if in.More && in.Wheel == nil && in.Pointer != "move" {
		r.fail(o.line, `"more" is for a move or a wheel`)
	}
	return in
}

func (r *reader) keyName(v value) string {
	if r.text(v) == "" {
		r.want(v, "a key")
	}
	key, known := input.ParseKey(v.Value)
	name := string(key)
	if !known {
		r.warnOnce(v.Line, "key "+name, func() string { return Unknown("key name", name, vocab.KeyNames()) + " It plays as written." })
	}
	return name
}
