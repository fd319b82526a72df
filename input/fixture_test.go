package input_test

import (
	"context"
	"testing"

	"go.uber.org/goleak"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

type (
	element = elements.Element
	point   = elements.Point
)

var ctx = context.Background()

var (
	under, box    = eddytest.Under, eddytest.Box
	mouse, finger = eddytest.Mouse, eddytest.Finger
	key, tick     = eddytest.Key, eddytest.Tick
)

const down, move, up = input.RawDown, input.RawMove, input.RawUp
