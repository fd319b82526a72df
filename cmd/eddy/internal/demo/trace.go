package demo

import (
	"fmt"
	"io"
	"strings"
	"sync"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/x11"
)

// A trace writes a line as each raise ends, so nested ones come first, indented.
type trace struct {
	mu     sync.Mutex
	to     io.Writer
	failed error
}

func (t *trace) write(window string, r elements.Record) {
	switch r.Event {
	case x11.Resized, dispatcher.Closing, dispatcher.Closed:
		return // they do not come from input, so no recording has them
	case elements.Attached, input.CanExecuteChanged, input.CanExecute:
		return // the menus' items ask at every move of focus
	case input.DragOver:
		return // a window gets as many as it has time for
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.to != nil && t.failed == nil {
		_, t.failed = fmt.Fprintf(t.to, "%-5s %s%s\n", window, strings.Repeat("  ", r.Depth), describe(r))
	}
}

func (t *trace) err() error {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.failed != nil {
		return fmt.Errorf("write the trace: %w", t.failed)
	}
	return nil
}

func describe(r elements.Record) string {
	return fmt.Sprintf("%s at %s: %s", r.Event.Name(), r.OriginalSource, r.Outcome)
}
