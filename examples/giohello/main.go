//go:build gio

// Giohello is the smallest whole program on Gio: an editor, a button and a
// shortcut. In a clone:
//
//	go run -tags gio ./examples/giohello
package main

import (
	"errors"
	"log"
	"os"

	"gioui.org/app"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/widget"
	"gioui.org/widget/material"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/gio"
)

func main() {
	go func() {
		if err := run(); err != nil {
			log.Fatal(err)
		}
		os.Exit(0)
	}()
	app.Main()
}

func run() error {
	eddy, window := dispatcher.NewApp(dispatcher.Options{}), new(app.Window)
	defer eddy.Close()
	window.Option(app.Title("Type a name, and press Ctrl+G"), app.Size(400, 140))
	root, name, ok := elements.New("root"), elements.New("name"), elements.New("ok")
	if err := root.Append(name, ok); err != nil {
		return err
	}
	host, err := gio.Open(eddy, root, window, dispatcher.WindowOptions{})
	if err != nil {
		return err
	}

	// The editor has no use for Ctrl+G, so that bubbles out of it to the root.
	var editor widget.Editor
	greet := input.NewCommand("Greet")
	shortcut, _ := input.ParseShortcut("Ctrl+G")
	greet.BindKey(root, shortcut)
	greet.Bind(root, func(*input.CommandArgs) { window.Option(app.Title("Hello, " + editor.Text())) }, nil)

	var button widget.Clickable
	theme := material.NewTheme()
	drawName := func(gtx layout.Context) layout.Dimensions {
		return host.View(gtx, name, material.Editor(theme, &editor, "Name").Layout)
	}
	drawOK := func(gtx layout.Context) layout.Dimensions {
		return host.View(gtx, ok, func(gtx layout.Context) layout.Dimensions {
			if button.Clicked(gtx) {
				greet.Execute(ok)
			}
			return material.Button(theme, &button, "Greet").Layout(gtx)
		})
	}
	draw := func(gtx layout.Context) layout.Dimensions {
		return layout.UniformInset(16).Layout(gtx, func(gtx layout.Context) layout.Dimensions {
			return layout.Flex{Axis: layout.Vertical}.Layout(gtx, layout.Flexed(1, drawName), layout.Rigid(drawOK))
		})
	}

	var ops op.Ops
	for {
		switch e := window.Event().(type) {
		case app.FrameEvent:
			gtx := app.NewContext(&ops, e)
			host.Frame(gtx, draw)
			e.Frame(gtx.Ops)
		case *app.ClosingEvent:
			if !host.RequestClose() {
				e.Abort()
			}
		case app.DestroyEvent:
			return errors.Join(e.Err, host.Close())
		default:
			host.Pump()
		}
	}
}
