package input_test

import (
	"encoding/json"
	"math"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/testenv"
)

// touches reads a recording of a real touchscreen.
func touches(t *testing.T, name string) (raws []input.Raw) {
	file, err := os.Open(testenv.Shared(t, "real/"+name))
	require.NoError(t, err)
	defer file.Close()
	for decoder := json.NewDecoder(file); decoder.More(); {
		var step struct {
			T       float64
			Pointer string
			Pos     [2]float64
			ID      int
		}
		require.NoError(t, decoder.Decode(&step))
		raw := finger(step.ID, 0, map[string]input.Kind{"down": down, "move": move, "up": up}[step.Pointer], step.Pos[0], step.Pos[1])
		raw.Time = time.Duration(step.T * float64(time.Millisecond))
		raws = append(raws, raw)
	}
	return raws
}

func TestRealFastTapsAlternate(t *testing.T) {
	const single, double = "Tapped pad", "DoubleTapped pad"
	eddytest.New(t, box("pad", 0, 0, 800, 480), input.Tapped, input.DoubleTapped).
		Send(touches(t, "touch-fast-taps.jsonl")...).Expect(single, double, single, double, single, double, single, double, single)
}

// motionOf plays input on one element, and returns the sum of its ManipulationDelta events.
func motionOf(t *testing.T, raws []input.Raw) input.Motion {
	pad, sum := box("pad", 0, 0, 1280, 768), input.Motion{Scale: 1}
	input.SetManipulation(pad, input.ManipulateAll&^input.ManipulateInertia)
	input.ManipulationDelta.Handle(pad, func(_ *element, e *input.ManipulationArgs) {
		sum = input.Motion{Translation: sum.Translation.Add(e.Delta.Translation), Scale: sum.Scale * e.Delta.Scale, Rotation: sum.Rotation + e.Delta.Rotation}
	})
	eddytest.New(t, pad, input.ManipulationStarted, input.ManipulationCompleted, input.Tapped).
		Send(raws...).Expect("ManipulationStarted pad", "ManipulationCompleted pad")
	return sum
}

func TestARealDragMovesAsFarAsItsFinger(t *testing.T) {
	raws := touches(t, "touch-drag.jsonl")
	assert.Equal(t, input.Motion{Translation: raws[len(raws)-1].Position.Sub(raws[0].Position), Scale: 1}, motionOf(t, raws))
}

func TestTwoRealFingersMatchTheirGeometry(t *testing.T) {
	raws := touches(t, "touch-two-fingers.jsonl")
	// The second finger lands after the first and lifts before it.
	var at, landed, lifted [2]point
	for _, raw := range raws {
		if at[raw.ID] = raw.Position; raw.ID == 1 && raw.Kind == down {
			landed = at
		} else if raw.ID == 1 && raw.Kind == up {
			lifted = at
		}
	}
	before, after := landed[1].Sub(landed[0]), lifted[1].Sub(lifted[0])
	together := lifted[0].Add(lifted[1]).Sub(landed[0].Add(landed[1])).Mul(0.5)
	alone := landed[0].Sub(raws[0].Position).Add(at[0].Sub(lifted[0]))

	got := motionOf(t, raws)
	assert.Equal(t, together.Add(alone), got.Translation)
	assert.InDelta(t, math.Hypot(after.X, after.Y)/math.Hypot(before.X, before.Y), got.Scale, 1e-9)
	assert.InDelta(t, (math.Atan2(after.Y, after.X)-math.Atan2(before.Y, before.X))*180/math.Pi, got.Rotation, 1e-9)
}
