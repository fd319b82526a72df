package xvfb

import (
	"context"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"
	"github.com/stretchr/testify/require"
)

// asProgram is in the environment of a test binary that is to run its package's main.
const asProgram = "EDDY_TEST_RUN_MAIN"

// IsProgram reports whether [Server.Program] started this process. TestMain should then call main.
func IsProgram() bool { return os.Getenv(asProgram) != "" }

// Program returns a command that runs the test binary as a program on the server. It is killed when the test ends.
func (s *Server) Program(t *testing.T, args ...string) *exec.Cmd {
	binary, err := os.Executable()
	require.NoError(t, err)
	ctx, kill := context.WithCancel(context.Background())
	cmd := exec.CommandContext(ctx, binary, args...)
	cmd.Env = append(os.Environ(), asProgram+"=1", "DISPLAY="+s.Name, "WAYLAND_DISPLAY=none", "XDG_RUNTIME_DIR="+t.TempDir())
	cmd.Stderr = os.Stderr
	t.Cleanup(func() {
		kill()
		_ = cmd.Wait() // the test may have waited already
	})
	return cmd
}

// Titled returns the window that is shown with a title, or 0.
func (s *Server) Titled(title string) uint32 {
	search := exec.Command("xdotool", "search", "--onlyvisible", "--name", "")
	search.Env = append(os.Environ(), "DISPLAY="+s.Name)
	found, _ := search.Output() // it fails if there is none
	for field := range strings.FieldsSeq(string(found)) {
		if id, err := strconv.ParseUint(field, 10, 32); err == nil && s.title(uint32(id)) == title {
			return uint32(id)
		}
	}
	return 0
}

// title returns "" for a window that has gone.
func (s *Server) title(window uint32) string {
	reply, err := xproto.GetProperty(s.Conn, false, xproto.Window(window), xproto.AtomWmName, xproto.GetPropertyTypeAny, 0, 256).Reply()
	if err != nil {
		return ""
	}
	return string(reply.Value)
}

// AwaitTitle waits until a window is shown with a title, and returns it.
func (s *Server) AwaitTitle(title string) (window uint32) {
	s.Until("a window has the title "+strconv.Quote(title), func() bool {
		window = s.Titled(title)
		return window != 0
	})
	return window
}
