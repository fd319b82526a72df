//go:build gio

package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"time"

	"gioui.org/app"
	"gioui.org/io/system"
	"gioui.org/op"

	"github.com/eddy/eddy/daemon/inspector"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/native/gio"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("board: ")
	inspect := flag.Bool("inspect", false, "serve the inspector, and print its address")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "Usage: board [--inspect] [FILE]\n\nFILE is board.json by default. If there is none, a sample is shown.")
	}
	if flag.Parse(); flag.NArg() > 1 {
		flag.Usage()
		os.Exit(2)
	}
	go func() {
		if err := run(append(flag.Args(), "board.json")[0], *inspect); err != nil {
			log.Fatal(err)
		}
		os.Exit(0)
	}()
	app.Main()
}

func run(path string, inspect bool) error {
	store, err := openStore(path)
	if err != nil {
		return err
	}
	eddy := dispatcher.NewApp(dispatcher.Options{})
	defer eddy.Close()
	if inspect {
		if err := serveInspector(eddy); err != nil {
			return err
		}
	}
	return show(eddy, newMainWindow(store, func(w *window) {
		go func() {
			if err := show(eddy, w); err != nil {
				log.Print(err)
				store.bringBack(w)
			}
		}()
	}))
}

// show runs a window until it closes. The calling goroutine is its thread.
func show(eddy *dispatcher.App, w *window) error {
	surface, title := new(app.Window), w.title()
	surface.Option(app.Title(title), app.Size(1080, 640), app.MinSize(340, 360))
	if w.isMain() { // its dialog may be the answer to Quit in another window
		controls.PopupOpened.Handle(w.dialog.Element, func(*elements.Element, *elements.Args) { surface.Perform(system.ActionRaise) })
	} else {
		surface.Option(app.Size(360, 640))
	}
	host, err := gio.Open(eddy, w.root, surface, w.options())
	if err != nil {
		return err
	}
	look := newLook(host, w)
	var ops op.Ops
	for {
		switch e := surface.Event().(type) {
		case app.FrameEvent:
			gtx := app.NewContext(&ops, e)
			look.frame(gtx)
			e.Frame(gtx.Ops)
			if w.title() != title {
				title = w.title()
				surface.Option(app.Title(title))
			}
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

func (w *window) title() string {
	title := filepath.Base(w.store.path)
	if !w.isMain() {
		title = w.root.Name() + " - " + title
	}
	if w.state.changed() {
		title += " *"
	}
	return title
}

func serveInspector(eddy *dispatcher.App) error {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	page := inspector.New(eddy, inspector.Options{})
	fmt.Printf("The inspector is at http://%s/?token=%s\n", listener.Addr(), page.Token())
	server := &http.Server{Handler: page, ReadHeaderTimeout: 10 * time.Second}
	go func() { log.Print(server.Serve(listener)) }()
	return nil
}
