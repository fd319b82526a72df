// Package demo is "eddy demo": two X windows to play with. The same windows can
// be played with no display, from a recording.
package demo

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/native/x11"
)

// Options configure a [Demo]. The zero value is ready to use.
type Options struct {
	// Display names the X display. The default is $DISPLAY.
	Display string
	// Trace, if not nil, gets a line for each routed event. The windows wait for it.
	Trace io.Writer
	// Record, if not empty, is a folder to record the windows' input in, for [Replay].
	Record string
	// Unmasked keeps what is typed in the recording.
	Unmasked bool

	block func(context.Context) // for tests, in place of three seconds
}

// Demo is the two windows, on a display.
type Demo struct {
	*scene
	display   *x11.Display
	recording recording
	ended     context.Context
}

// Open shows the windows in app, until ctx ends or the user closes one. With no
// display it fails with [x11.ErrNoDisplay]. If it succeeds, call Wait.
func Open(ctx context.Context, app *dispatcher.App, options Options) (*Demo, error) {
	display, err := x11.Dial(options.Display)
	if err != nil {
		return nil, err
	}
	ctx, quit := context.WithCancel(ctx)
	block := options.block
	if block == nil {
		block = pause
	}
	d := &Demo{display: display, ended: ctx, scene: newScene(options.Trace, func() { block(ctx) }, quit)}
	err = d.open(ctx, app, dispatcher.WindowOptions{})
	if err == nil && options.Record != "" {
		err = d.recording.start(ctx, d.scene, options.Record, options.Unmasked)
	}
	if err == nil {
		err = d.show(ctx) // last, so that no input comes before the recording
	}
	if err != nil && ctx.Err() == nil { // it is no failure to quit before the windows are ready
		quit()
		return nil, errors.Join(err, d.Wait())
	}
	return d, nil
}

func pause(ctx context.Context) {
	select {
	case <-time.After(3 * time.Second):
	case <-ctx.Done():
	}
}

func (d *Demo) show(ctx context.Context) error {
	for _, p := range d.panes() {
		if err := p.show(ctx, d.display); err != nil {
			return err
		}
	}
	return d.view.embed(ctx, d.right)
}

// Wait waits for the demo to end, and closes its windows and their display, but
// not the app. It fails with [x11.ErrLost] if that was the end of it.
func (d *Demo) Wait() error {
	<-d.ended.Done()
	lost := d.display.Err()
	err := d.close()
	d.display.Close()
	return errors.Join(lost, err, d.recording.stop())
}
