//go:build unix

package main

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv/tmux"
)

// TestMain lets the test binary stand in for the program.
func TestMain(m *testing.M) {
	if os.Getenv("EDDY_RUN_EXAMPLE") != "" {
		main()
		return
	}
	m.Run()
}

func TestInATerminal(t *testing.T) {
	program, err := os.Executable()
	require.NoError(t, err)
	pane := tmux.Start(t, 80, 20, "sh", "-c", `EDDY_RUN_EXAMPLE=1 "$0"; echo "exit $?"; sleep 600`, program)
	keys := func(names ...string) { require.NoError(t, pane.Keys(names...)) }
	see := func(text string) (x, y int) {
		t.Helper()
		x, y, err := pane.Find(text)
		require.NoError(t, err)
		return x, y
	}
	click := func(x, y int) { require.NoError(t, pane.Click(x, y)) }

	addX, addY := see("Add")
	require.NoError(t, pane.AwaitModes(true))
	keys("old", "C-w", "quince", "C-s") // the field keeps q and Ctrl+W, and lets Ctrl+S go
	see("Added quince to the top shelf")

	require.NoError(t, pane.Write("\x1b[200~figs\x1b[201~"))
	keys("Enter", "Enter") // on to the drop-down, and open it
	click(see("middle"))
	click(addX, addY)
	see("Added figs to the middle shelf")

	keys("Tab", "Down", "DC") // Tab leaves the form
	see("Remove lentils?")
	click(addX, addY)
	keys("C-s", "q", "Enter")
	see("Kept lentils")

	keys("DC") // focus is back in the table
	click(see("Discard"))
	see("Removed lentils")
	keys("q")
	see("exit 0")
}
