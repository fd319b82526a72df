//go:build gio && linux

package main

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv/xvfb"
)

func TestMain(m *testing.M) {
	if xvfb.IsProgram() {
		main()
	}
	os.Exit(m.Run())
}

func TestHello(t *testing.T) {
	x := xvfb.Start(t)
	program := x.Program(t)
	require.NoError(t, program.Start())
	window := x.AwaitTitle("Type a name, and press Ctrl+G")
	x.Until("the button is drawn", func() bool { return x.Pixel(30, 110) == 0x3f51b5 })
	x.Do("windowfocus %d key Tab shift+a d a ctrl+g", window)
	x.AwaitTitle("Hello, Ada")

	x.Layout("ru")
	x.Do("key ctrl+End 39 mousemove 30 110 click 1") // 39 is the key that has S on it
	x.AwaitTitle("Hello, Adaы")
	x.AskToClose(window)
	require.NoError(t, program.Wait())
}
