//go:build unix

package tea_test

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv"
	"github.com/eddy/eddy/internal/testenv/tmux"
)

// person uses a program in a terminal, and knows only what is on the screen.
type person struct {
	*tmux.Pane
	t *testing.T
}

func buildExample(t *testing.T, name string) string {
	testenv.Program(t, "tmux")
	program := filepath.Join(t.TempDir(), name)
	out, err := exec.Command(testenv.Program(t, "go"), "build", "-o", program, "../../examples/"+name).CombinedOutput()
	require.NoError(t, err, "%s", out)
	return program
}

// start runs a command in a terminal of 80 cells by 24, and shows its exit code afterwards.
func start(t *testing.T, command ...string) person {
	shell := []string{"sh", "-c", `echo "the prompt"; "$@"; echo "exit $?"; exec sleep 600`, "sh"}
	return person{tmux.Start(t, 80, 24, append(shell, command...)...), t}
}

// await waits until text is on the screen, or is not.
func (p person) await(text string, shown bool) {
	p.t.Helper()
	require.NoError(p.t, tmux.Poll(func() error {
		screen, err := p.Output("capture-pane", "-p")
		if err == nil && strings.Contains(screen, text) != shown {
			err = fmt.Errorf("want shown=%v for %q in\n%s", shown, text, screen)
		}
		return err
	}))
}

func (p person) see(text string) {
	p.t.Helper()
	p.await(text, true)
}

func (p person) keys(names ...string) {
	p.t.Helper()
	require.NoError(p.t, p.Keys(names...))
}

func (p person) find(text string) (x, y int) {
	p.t.Helper()
	x, y, err := p.Find(text)
	require.NoError(p.t, err)
	return x, y
}

func (p person) point(text string) {
	p.t.Helper()
	require.NoError(p.t, p.Move(p.find(text)))
}

func (p person) click(text string) {
	p.t.Helper()
	require.NoError(p.t, p.Click(p.find(text)))
}
