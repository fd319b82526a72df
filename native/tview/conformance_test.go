//go:build unix

package tview_test

import (
	"context"
	"errors"
	"testing"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/internal/testenv/tmux"
	"github.com/eddy/eddy/native/nativetest"
	eddytview "github.com/eddy/eddy/native/tview"
)

func TestConformance(t *testing.T) {
	pane := tmux.Start(t, nativetest.Width, nativetest.Height, "sleep", "600")
	nativetest.Run(t, func(app *dispatcher.App, root *elements.Element) (nativetest.Driver, error) {
		return openDriver(pane, app, root)
	})
}

// driver runs a program in this process, on the terminal device of a pane whose own process never reads it.
type driver struct {
	*tmux.Pane
	host  *eddytview.Host
	ended chan error
}

func openDriver(pane *tmux.Pane, app *dispatcher.App, root *elements.Element) (*driver, error) {
	d := &driver{Pane: pane, ended: make(chan error, 1)}
	device, err := pane.Device()
	if err = errors.Join(err, pane.Resize(nativetest.Width, nativetest.Height)); err != nil {
		return nil, err
	}
	tty, err := tcell.NewDevTtyFromDev(device)
	if err != nil {
		return nil, err
	}
	info, err := tcell.LookupTerminfo("xterm-256color")
	if err != nil {
		return nil, err
	}
	screen, err := tcell.NewTerminfoScreenFromTtyTerminfo(tty, info)
	if err != nil {
		return nil, err
	}
	if d.host, err = eddytview.Open(app, root, tview.NewApplication(), tview.NewBox(), dispatcher.WindowOptions{}); err != nil {
		return nil, err
	}
	running := make(chan struct{})
	if err := d.Window().Post(context.Background(), func() { close(running) }); err != nil {
		return nil, err
	}
	go func() { d.ended <- d.host.Run(screen) }()
	<-running
	return d, pane.AwaitModes(true)
}

func (d *driver) Window() *dispatcher.Window { return d.host.Window() }

func (d *driver) Close() error {
	d.Window().Close()
	return errors.Join(<-d.ended, d.AwaitModes(false))
}

func (d *driver) Embed(element *elements.Element) error { return d.EmbedView(element) }

// EmbedView uses a tree view, which consumes a press. Its click is taken away, since the suite wants the release back.
func (d *driver) EmbedView(element *elements.Element) error {
	return d.Window().Do(context.Background(), func() error {
		view, at := tview.NewTreeView(), element.Bounds()
		view.SetRect(int(at.X), int(at.Y), int(at.Width), int(at.Height))
		view.SetMouseCapture(func(action tview.MouseAction, event *tcell.EventMouse) (tview.MouseAction, *tcell.EventMouse) {
			if action != tview.MouseLeftDown {
				return action, nil
			}
			return action, event
		})
		d.host.Bind(element, view)
		return nil
	})
}
