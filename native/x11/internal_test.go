package x11

import (
	"math"
	"testing"
	"time"

	"github.com/jezek/xgb/xproto"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv/xvfb"
	"github.com/eddy/eddy/native/x11/internal/keysym"
)

// SetMaxBacklog must be called before any window is attached.
func (d *Display) SetMaxBacklog(n int) { d.maxBacklog = n }

func TestServerTimeOnlyGoesForward(t *testing.T) {
	const day = 24 * 60 * 60 * 1000
	c := clock{start: time.Now()}
	first := c.at(math.MaxUint32 - 99)
	assert.Positive(t, first)
	for _, step := range []struct {
		why   string
		stamp xproto.Timestamp
		want  time.Duration
	}{
		{"just before the wrap", math.MaxUint32, 99},
		{"just after it", 50, 150},
		{"late, from before it", math.MaxUint32 - 5, 150},
		{"in order again", 60, 160},
		{"after a silence of over half the range", 40 * day, 40*day + 100},
		{"past a second wrap", 7, 1<<32 + 107},
	} {
		assert.Equal(t, step.want*time.Millisecond, c.at(step.stamp)-first, step.why)
	}
	assert.Zero(t, c.at(xproto.TimeCurrentTime))
}

func TestAKeymapThatIsCutShortIsAnError(t *testing.T) {
	x, err := useXKB(xvfb.Start(t).Conn)
	require.NoError(t, err)
	reply, err := x.requestMap().Reply()
	require.NoError(t, err)
	keys, err := parseKeymap(reply, nil)
	require.NoError(t, err)
	assert.Equal(t, []keysym.Sym{'a', 'A'}, keys[38].groups[0].symbols)
	for n := 0; n < len(reply); n += 37 {
		_, err := parseKeymap(reply[:n], nil)
		require.Error(t, err, "%d bytes", n)
	}
}

func TestAKeyThatLacksTheLayoutFallsBackAsItSays(t *testing.T) {
	groups := []group{{symbols: []keysym.Sym{0}}, {symbols: []keysym.Sym{1}}}
	const third = 2 << 13
	for overflow, want := range map[uint8]keysym.Sym{0x00: 0, 0x40: 1, 0x90: 1, 0xb0: 0} {
		assert.Equal(t, want, key{groups: groups, overflow: overflow}.groupFor(third).symbols[0], "overflow %#x", overflow)
	}
}
