//go:build unix

// Package tmux gives a test a real terminal, and works it as a person would.
package tmux

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/term"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/testenv"
)

// Pane is a tmux server of the test's own, with one pane. It has the actions of a nativetest.Driver.
type Pane struct {
	program, socket string
	x, y            int
	held            int // the SGR code of the button that is down
}

// Codes of SGR mouse reports.
const (
	noButton = 3
	motion   = 32
)

var (
	buttonCodes = map[input.Button]int{input.Left: 0, input.Middle: 1, input.Right: 2}
	wheelCodes  = map[[2]int]int{{0, -1}: 64, {0, 1}: 65, {-1, 0}: 66, {1, 0}: 67}
)

// Start runs a command in a new pane, until the test ends.
func Start(t testing.TB, width, height int, command ...string) *Pane {
	t.Helper()
	program := testenv.Program(t, "tmux")
	dir, err := os.MkdirTemp("", "tmux") // t.TempDir can be too long for a socket's name
	require.NoError(t, err)
	p := &Pane{program: program, socket: filepath.Join(dir, "socket"), held: noButton}
	t.Cleanup(func() {
		_ = p.Do("kill-server")
		_ = os.RemoveAll(dir)
	})
	start := []string{"start-server", ";", "set", "-g", "status", "off", ";", "new-session", "-d", "-x", strconv.Itoa(width), "-y", strconv.Itoa(height)}
	require.NoError(t, p.Do(append(start, command...)...))
	return p
}

// Output runs a tmux command, and returns what it printed.
func (p *Pane) Output(args ...string) (string, error) {
	out, err := exec.Command(p.program, append([]string{"-u", "-f", os.DevNull, "-S", p.socket}, args...)...).CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("tmux %q: %w: %s", args, err, out)
	}
	return strings.TrimRight(string(out), "\n"), nil
}

// Do runs a tmux command.
func (p *Pane) Do(args ...string) error {
	_, err := p.Output(args...)
	return err
}

// Device returns the path of the pane's terminal, for a program in the test's own process.
func (p *Pane) Device() (string, error) { return p.Output("display-message", "-p", "#{pane_tty}") }

// Keys has tmux encode keys, such as "BTab" or "C-s". Any other word is typed.
func (p *Pane) Keys(names ...string) error { return p.Do(append([]string{"send-keys"}, names...)...) }

// Write sends bytes to the pane's program, as a terminal would.
func (p *Pane) Write(sequence string) error {
	return p.Keys(append([]string{"-H"}, strings.Fields(fmt.Sprintf("% x", sequence))...)...)
}

// report sends an SGR report for the mouse's cell. The final byte is M, or m for a release.
func (p *Pane) report(code int, final byte) error {
	return p.Write(fmt.Sprintf("\x1b[<%d;%d;%d%c", code, p.x+1, p.y+1, final))
}

// Move puts the mouse on a cell.
func (p *Pane) Move(x, y int) error {
	p.x, p.y = x, y
	return p.report(motion+p.held, 'M')
}

// Press presses a button.
func (p *Pane) Press(button input.Button) error {
	p.held = buttonCodes[button]
	return p.report(p.held, 'M')
}

// Release releases a button.
func (p *Pane) Release(button input.Button) error {
	p.held = noButton
	return p.report(buttonCodes[button], 'm')
}

// Click clicks a cell with the left button.
func (p *Pane) Click(x, y int) error {
	return errors.Join(p.Move(x, y), p.Press(input.Left), p.Release(input.Left))
}

// Wheel turns the wheel one notch.
func (p *Pane) Wheel(dx, dy int) error { return p.report(wheelCodes[[2]int{dx, dy}], 'M') }

// Type types a key of a US keyboard.
func (p *Pane) Type(key input.Key, modifiers input.Modifiers) error {
	name := strings.TrimPrefix(string(key), "Arrow")
	switch {
	case key == input.KeyTab && modifiers == input.Shift:
		name = "BTab"
	case len(key) == 1 && modifiers != input.Shift:
		name = strings.ToLower(name)
	}
	return p.Keys(map[input.Modifiers]string{input.Ctrl: "C-", input.Alt: "M-"}[modifiers] + name)
}

// Focus says that the terminal has gained or lost the keyboard.
func (p *Pane) Focus(focused bool) error {
	return p.Write(map[bool]string{true: "\x1b[I", false: "\x1b[O"}[focused])
}

// Resize also signals the test's own process, since the kernel tells only the pane's.
func (p *Pane) Resize(width, height int) error {
	device, err := p.Device()
	if err = errors.Join(err, p.Do("resize-window", "-x", strconv.Itoa(width), "-y", strconv.Itoa(height))); err != nil {
		return err
	}
	tty, err := os.OpenFile(device, os.O_RDONLY|syscall.O_NOCTTY, 0)
	if err != nil {
		return err
	}
	defer tty.Close()
	return Poll(func() error {
		if w, h, err := term.GetSize(int(tty.Fd())); w != width || h != height {
			return errors.Join(err, fmt.Errorf("the terminal is still %d by %d", w, h))
		}
		return syscall.Kill(os.Getpid(), syscall.SIGWINCH)
	})
}

// AwaitModes waits until a program has the terminal, or has given it back.
func (p *Pane) AwaitModes(on bool) error {
	want := map[bool]string{true: "111", false: "000"}[on]
	return Poll(func() error {
		got, err := p.Output("display-message", "-p", "#{alternate_on}#{mouse_all_flag}#{mouse_sgr_flag}")
		if err == nil && got != want {
			err = fmt.Errorf("the modes for the alternate screen and the mouse are %s, want %s", got, want)
		}
		return err
	})
}

// Find waits for text to be on the screen, and returns the cell where it starts.
func (p *Pane) Find(text string) (x, y int, err error) {
	err = Poll(func() error {
		screen, err := p.Output("capture-pane", "-p")
		for row, line := range strings.Split(screen, "\n") {
			if before, _, found := strings.Cut(line, text); found {
				x, y = len([]rune(before)), row
				return nil
			}
		}
		return errors.Join(err, fmt.Errorf("%q is not on the screen:\n%s", text, screen))
	})
	return x, y, err
}

// Poll waits for another process, which has no way to say that it is done.
func Poll(check func() error) error {
	for deadline := time.Now().Add(20 * time.Second); ; time.Sleep(10 * time.Millisecond) {
		if err := check(); err == nil || time.Now().After(deadline) {
			return err
		}
	}
}
