// Package xvfb gives a test an X server of its own, and a person's hands at it.
package xvfb

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv"
)

// Server is a running Xvfb, with no window manager until [Server.Openbox]. Call its methods on the test's goroutine.
type Server struct {
	// Name is the value for DISPLAY.
	Name string
	// Conn is a client of the test's own.
	Conn *xgb.Conn
	// Stop ends the server now, instead of at the end of the test.
	Stop func()

	t       testing.TB
	xdotool string
}

// Start starts a server on a free display, or skips the test. Unless args say
// otherwise, a key repeats only after a minute, however slow the machine is.
func Start(t testing.TB, args ...string) *Server {
	t.Helper()
	s := &Server{t: t, xdotool: testenv.Program(t, "xdotool")}
	xgb.Logger.SetOutput(io.Discard)
	var complaints bytes.Buffer
	cmd := exec.Command(testenv.Program(t, "Xvfb"), append([]string{
		"-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1024x600x24", "-ardelay", "60000",
	}, args...)...)
	cmd.Stderr = &complaints
	out, err := cmd.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	s.Stop = sync.OnceFunc(func() {
		_ = cmd.Process.Signal(syscall.SIGTERM)
		_ = cmd.Wait()
	})
	t.Cleanup(s.Stop)

	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		s.Stop()
		t.Fatalf("Xvfb did not start: %v\n%s", err, &complaints)
	}
	s.Name = ":" + strings.TrimSpace(number)
	s.Conn, err = xgb.NewConnDisplay(s.Name)
	require.NoError(t, err)
	t.Cleanup(s.Conn.Close)
	return s
}

// Try runs a chain of xdotool's commands, made as by fmt.Sprintf and split at spaces.
func (s *Server) Try(format string, args ...any) error {
	return s.run(s.xdotool, strings.Fields(fmt.Sprintf(format, args...)))
}

// Do is Try for commands that must succeed.
func (s *Server) Do(format string, args ...any) {
	s.t.Helper()
	require.NoError(s.t, s.Try(format, args...))
}

// Layout changes the keyboard's mapping, with setxkbmap's arguments. Debian's xvfb depends on that program.
func (s *Server) Layout(args ...string) {
	s.t.Helper()
	require.NoError(s.t, s.run(testenv.Program(s.t, "setxkbmap"), args))
}

func (s *Server) run(program string, args []string) error {
	cmd := exec.Command(program, args...)
	cmd.Env = append(os.Environ(), "DISPLAY="+s.Name)
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%v: %w: %s", cmd, err, out)
	}
	return nil
}

// Root returns the screen's root window.
func (s *Server) Root() xproto.Window { return xproto.Setup(s.Conn).DefaultScreen(s.Conn).Root }

// Atom returns the atom with a name.
func (s *Server) Atom(name string) xproto.Atom {
	s.t.Helper()
	reply, err := xproto.InternAtom(s.Conn, false, uint16(len(name)), name).Reply()
	require.NoError(s.t, err)
	return reply.Atom
}

// AskToClose does what a window manager's close button does.
func (s *Server) AskToClose(window uint32) {
	s.t.Helper()
	s.sendMessage(xproto.Window(window), 0, window, "WM_PROTOCOLS", []uint32{uint32(s.Atom("WM_DELETE_WINDOW"))})
}

// Pixel returns the colour at a point of the screen, as 0xRRGGBB.
func (s *Server) Pixel(x, y int16) uint32 {
	s.t.Helper()
	reply, err := xproto.GetImage(s.Conn, xproto.ImageFormatZPixmap, xproto.Drawable(s.Root()), x, y, 1, 1, 0xffffff).Reply()
	require.NoError(s.t, err)
	return xgb.Get32(reply.Data)
}
