package xvfb

import (
	"bufio"
	"os"
	"os/exec"
	"slices"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv"
)

// Openbox starts that window manager with the system's settings, or skips the test.
func (s *Server) Openbox() {
	s.t.Helper()
	home := s.t.TempDir()
	cmd := exec.Command(testenv.Program(s.t, "openbox"), "--sm-disable", "--startup", "echo ready")
	cmd.Env = append(os.Environ(), "DISPLAY="+s.Name, "HOME="+home, "XDG_CONFIG_HOME="+home, "XDG_CACHE_HOME="+home)
	out, err := cmd.StdoutPipe()
	require.NoError(s.t, err)
	require.NoError(s.t, cmd.Start())
	s.t.Cleanup(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	})
	for lines := bufio.NewScanner(out); lines.Text() != "ready"; {
		require.True(s.t, lines.Scan(), "openbox did not start")
	}
}

// Until waits for something that another client of the server does in its own time.
func (s *Server) Until(what string, done func() bool) {
	s.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); !done(); time.Sleep(2 * time.Millisecond) {
		require.True(s.t, time.Now().Before(deadline), "waited in vain until %s", what)
	}
}

// AwaitFocus waits until the server sends its keys to a window.
func (s *Server) AwaitFocus(window uint32) {
	s.t.Helper()
	s.Until("the window has focus", func() bool {
		reply, err := xproto.GetInputFocus(s.Conn).Reply()
		require.NoError(s.t, err)
		return uint32(reply.Focus) == window
	})
}

// Activate has the window manager raise a window and give it focus, as a taskbar does.
func (s *Server) Activate(window uint32) {
	s.t.Helper()
	const fromPager = 2
	s.Until("the window is managed", func() bool { return len(s.Property(window, "WM_STATE")) > 0 })
	s.AskManager(window, "_NET_ACTIVE_WINDOW", fromPager)
	s.AwaitFocus(window)
}

// AddState has the window manager give a window a state, such as "_NET_WM_STATE_ABOVE".
func (s *Server) AddState(window uint32, state string) {
	s.t.Helper()
	const add = 1
	s.AskManager(window, "_NET_WM_STATE", add, uint32(s.Atom(state)))
	s.Until("the window has "+state, func() bool { return s.HasState(window, state) })
}

// HasState reports whether the window's _NET_WM_STATE lists a state.
func (s *Server) HasState(window uint32, state string) bool {
	s.t.Helper()
	for atom := range slices.Chunk(s.Property(window, "_NET_WM_STATE"), 4) {
		if xproto.Atom(xgb.Get32(atom)) == s.Atom(state) {
			return true
		}
	}
	return false
}

// AskManager sends the window manager a request about a window, such as "_NET_CLOSE_WINDOW".
func (s *Server) AskManager(window uint32, request string, data ...uint32) {
	s.t.Helper()
	s.sendMessage(s.Root(), xproto.EventMaskSubstructureRedirect|xproto.EventMaskSubstructureNotify, window, request, data)
}

func (s *Server) sendMessage(to xproto.Window, mask, about uint32, kind string, data []uint32) {
	s.t.Helper()
	message := xproto.ClientMessageEvent{
		Format: 32, Window: xproto.Window(about), Type: s.Atom(kind),
		Data: xproto.ClientMessageDataUnionData32New(append(data, make([]uint32, 5-len(data))...)),
	}
	require.NoError(s.t, xproto.SendEventChecked(s.Conn, false, to, mask, string(message.Bytes())).Check())
}

// Property returns the value of a window's property, which is empty if it has none.
func (s *Server) Property(window uint32, name string) []byte {
	s.t.Helper()
	reply, err := xproto.GetProperty(s.Conn, false, xproto.Window(window), s.Atom(name), 0, 0, 1<<16).Reply()
	require.NoError(s.t, err)
	return reply.Value
}

// Foreign shows a window of the test's own client, which stands for another program's.
func (s *Server) Foreign(x, y int16, width, height uint16) uint32 {
	s.t.Helper()
	id, err := xproto.NewWindowId(s.Conn)
	require.NoError(s.t, err)
	xproto.CreateWindow(s.Conn, 0, id, s.Root(), x, y, width, height, 0, xproto.WindowClassInputOutput, 0, 0, nil)
	const userPosition = 1
	hints := [4 * 18]byte{userPosition}
	xproto.ChangeProperty(s.Conn, xproto.PropModeReplace, id, xproto.AtomWmNormalHints, xproto.AtomWmSizeHints, 32, 18, hints[:])
	require.NoError(s.t, xproto.MapWindowChecked(s.Conn, id).Check())
	return uint32(id)
}
