package x11_test

import (
	"image"
	"log"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/testenv/xvfb"
	"github.com/eddy/eddy/native/x11"
)

// tapToClose shows a window until it is tapped.
func tapToClose(app *dispatcher.App) error {
	display, err := x11.Dial("")
	if err != nil {
		return err
	}
	defer display.Close()

	root := elements.New("root")
	input.Tapped.Handle(root, func(*elements.Element, *input.TapArgs) { app.Close() })
	window, err := app.Open(root, dispatcher.WindowOptions{})
	if err != nil {
		return err
	}
	if _, err := display.Attach(window, x11.Options{Title: "Tap to close", Frame: image.Rect(0, 0, 320, 200)}); err != nil {
		return err
	}
	<-window.Done()
	return display.Err()
}

func Example() {
	if err := tapToClose(dispatcher.NewApp(dispatcher.Options{})); err != nil {
		log.Print(err)
	}
}

func TestTheExample(t *testing.T) {
	server := xvfb.Start(t)
	t.Setenv("DISPLAY", server.Name)
	app, ended := dispatcher.NewApp(dispatcher.Options{Strict: true}), make(chan error, 1)
	go func() { ended <- tapToClose(app) }()
	require.Eventually(t, func() bool { return server.Try("search --onlyvisible --name Tap") == nil }, patience, 10*time.Millisecond)
	server.Do("mousemove 10 10 click 1")
	require.NoError(t, await(t, ended))
	await(t, app.Done())
}
