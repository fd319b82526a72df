package vocab

import (
	"fmt"
	"runtime"
	"testing"
	"time"
	"weak"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestACommandLastsOnlyWhileItIsHeld(t *testing.T) {
	s := new(Stage)
	s.SetLimits(Limits{NameBytes: 100})
	held, err := s.command("Save")
	require.NoError(t, err)
	bound := withParameter(held, "a.txt") // as a button holds it
	saved := weak.Make(held)
	for i := range 1000 {
		_, err := s.command(fmt.Sprint("Open", i))
		require.NoError(t, err)
	}
	assert.Eventually(t, func() bool {
		runtime.GC()
		s.commands.mu.Lock()
		defer s.commands.mu.Unlock()
		return len(s.commands.byName) == 1
	}, time.Minute, time.Millisecond)
	again, err := s.command("SAVE")
	require.NoError(t, err)
	assert.Same(t, saved.Value(), again)
	runtime.KeepAlive(bound)
}
