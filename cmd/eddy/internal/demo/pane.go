package demo

import (
	"context"
	"image"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/x11"
	"github.com/eddy/eddy/routing"
)

// A pane is one of the two windows.
type pane struct {
	root   *elements.Element
	frame  image.Rectangle
	window *dispatcher.Window

	// Only the window writes these.
	x      *x11.Window // nil with no display
	canvas *canvas
	recent [5]string // the latest events, oldest first
}

func newPane(name string, frame image.Rectangle) *pane {
	p := &pane{root: elements.New(name, at(0, 0, width, height)), frame: frame, canvas: newCanvas()}
	heading(p.root, 364, "Latest events, and where they were raised")
	log := add(p.root, "log", nil, at(16, 388, width-32, 100), look{fill: paper})
	for i := range p.recent {
		add(log, "line", nil, at(12, 5+18*i, width-56, 18), look{label: func() string { return p.recent[i] }}).SetHitTestVisible(false)
	}
	return p
}

func (p *pane) open(ctx context.Context, app *dispatcher.App, options dispatcher.WindowOptions, t *trace) (err error) {
	if p.window, err = app.Open(p.root, options); err != nil {
		return err
	}
	p.window.SetFrame(elements.Rect{X: float64(p.frame.Min.X), Y: float64(p.frame.Min.Y), Width: width, Height: height})
	return p.window.Do(ctx, func() error {
		p.window.Observe(func(r elements.Record) {
			if r.Kind == routing.RaiseEnded {
				t.write(p.window.Name(), r)
				p.note(r)
			}
		})
		return nil
	})
}

func (p *pane) note(r elements.Record) {
	switch r.Event {
	case input.PointerMoved, input.PointerEntered, input.PointerExited, input.DragOver, input.LosingFocus, input.GettingFocus,
		input.CanExecute, input.CanExecuteChanged, elements.Attached:
	default:
		p.recent = [len(p.recent)]string(append(p.recent[1:], describe(r)))
	}
}

func (p *pane) show(ctx context.Context, display *x11.Display) error {
	return p.window.Do(ctx, func() (err error) {
		p.x, err = display.Attach(p.window, x11.Options{Frame: p.frame, Title: "Eddy: " + p.window.Name()})
		if err != nil {
			return err
		}
		p.window.AfterWork(p.paint)
		return p.x.Show(p.canvas.render(p.root))
	})
}

func (p *pane) paint() {
	if p.x != nil {
		_ = p.x.Show(p.canvas.render(p.root)) // it worked once, so it fails only as the demo ends
	}
}
