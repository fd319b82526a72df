package tview

import (
	"log/slog"
	"sync"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/eddy/eddy/routing"
)

// faults keeps what no OnError takes, since a log would write over the screen.
type faults struct {
	mu    sync.Mutex
	first *routing.Fault
	count int
	shown string
}

func (f *faults) add(fault *routing.Fault) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.count++; f.first == nil {
		f.first = fault
	}
	f.shown = fault.Error()
}

func (f *faults) dismiss() {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.shown = ""
}

func (f *faults) draw(screen tcell.Screen) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if width, height := screen.Size(); f.shown != "" {
		tview.Print(screen, "[:red]"+tview.Escape(f.shown), 0, height-1, width, tview.AlignLeft, tcell.ColorWhite)
	}
}

// report logs the first fault's stack, and returns that fault. It is for when the terminal has been given back.
func (f *faults) report() error {
	f.mu.Lock()
	defer f.mu.Unlock()
	if first := f.first; first != nil {
		slog.Error("the window had faults; this was the first", "count", f.count, "event", first.Event, "element", first.Element, "stack", first.Stack)
		return first
	}
	return nil
}
