//go:build gio && linux

package main

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/internal/testenv/xvfb"
)

func TestMain(m *testing.M) {
	if xvfb.IsProgram() {
		main()
	}
	goleak.VerifyTestMain(m)
}

func TestRealWindows(t *testing.T) {
	x, path := xvfb.Start(t, "-screen", "0", "1280x800x24"), filepath.Join(t.TempDir(), "plan.json")
	require.NoError(t, os.WriteFile(path, []byte(smallBoard), 0o600))
	program := x.Program(t, "--inspect", path)
	out, err := program.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, program.Start())
	line, err := bufio.NewReader(out).ReadString('\n')
	require.NoError(t, err)

	// With no window manager, each window is at the screen's corner.
	drawn := func(atX int16) func() bool { return func() bool { return x.Pixel(atX, 4) == 0x1d2b45 } }
	main := x.AwaitTitle("plan.json")
	x.Until("the board is drawn", drawn(500))
	x.Do("windowfocus %d mousemove 100 120 mousedown 1 mousemove 150 130 mousemove 500 400 mouseup 1", main)
	x.AwaitTitle("plan.json *")
	x.Do("key n n e w Return ctrl+s")
	x.AwaitTitle("plan.json")
	assert.Equal(t, "b c | d a new | ", onDisk(t, path))

	x.Do("key w")
	column := x.AwaitTitle("Doing - plan.json")
	x.Until("the column is drawn", func() bool { return x.Pixel(356, 300) == 0xf5f7fa })
	x.Do("windowfocus %d mousemove 100 120 click --repeat 2 --delay 1 1 key ctrl+a x Return", column)
	x.AwaitTitle("plan.json *")
	x.AskToClose(column)
	x.Until("the column's window has closed", func() bool { return x.Titled("Doing - plan.json *") == 0 })

	response, err := http.Get(line[strings.Index(line, "http") : len(line)-1])
	require.NoError(t, err)
	page, _ := io.ReadAll(response.Body)
	require.NoError(t, response.Body.Close())
	assert.Contains(t, string(page), "<html")
	http.DefaultClient.CloseIdleConnections()

	x.AskToClose(main)
	x.Until("the dialog has dimmed the board", func() bool { return x.Pixel(4, 300) != 0xf5f7fa })
	x.Do("windowfocus %d key Return", main)
	require.NoError(t, program.Wait())
	assert.Equal(t, "b c | x a new | ", onDisk(t, path))
}
