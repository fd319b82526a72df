package scenariofile

import (
	"math"
	"strconv"

	"github.com/eddy/eddy/internal/vocab"
)

func (r *reader) step(v value) Step {
	step := Step{Line: v.Line}
	r.refuseMisplaced(v, stepKeys)
	o := r.object(v, "a step", stepKeys)
	verb, ok := r.verb(o, StepForms, anyStepKeys)
	if !ok {
		return step
	}
	if t, ok := o.get("t"); ok {
		r.advance(t, r.between(t, 0, maxTime))
	}
	if window, ok := o.get("window"); ok {
		step.Window = r.windowName(window)
	}
	window := step.Window
	switch at := (site{window: &window, step: true}); {
	case verb.key == "wait":
		r.advance(verb, float64(r.clock)+r.between(verb, 0, maxTime))
	case vocab.InputRows.Find(verb.key) != nil:
		step.Input = r.input(o, verb, at)
	default:
		step.Action = new(r.action(o, verb, at))
	}
	r.resolveReferences()
	step.Window = window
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

// longInteger is for a platform's ids, which may need all 64 bits.
func (c *cursor) longInteger(v value) int {
	if number, err := strconv.Atoi(v.Value); err == nil {
		return number
	}
	return c.integer(v)
}

func (r *reader) input(o object, verb value, at site) *vocab.Input {
	in := &vocab.Input{}
	for _, v := range o.values {
		if row := vocab.InputRows.Find(v.key); v.key == "id" {
			in.ID = r.longInteger(v)
		} else if row != nil {
			r.field(row, v, row.In(in), at)
		}
	}
	switch {
	case verb.key == "key":
		r.need(o, "name")
	case verb.key == "text" && in.Text == "":
		r.want(verb, "some text")
	case in.Replace != nil && (in.Replace[0] < 0 || in.Replace[1] < in.Replace[0]):
		r.fail(verb.Line, "replace is negative or backwards")
	case in.At != "":
	case in.Wheel != nil, in.Trackpad != "", in.Pointer != "" && in.Pointer != "leave" && in.Pointer != "cancel":
		if in.Pos == nil {
			r.fail(o.line, `a step needs the key "pos" or "at"`)
		}
	}
	if in.More && in.Wheel == nil && in.Pointer != "move" {
		r.fail(o.line, `"more" is for a move or a wheel`)
	}
	return in
}
