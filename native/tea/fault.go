package tea

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	bubbletea "charm.land/bubbletea/v2"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/routing"
)

const (
	// maxFaults is how many different faults are kept for printing.
	maxFaults = 16
	// releaseWait is how long a program has to give up the terminal, before it is taken to have ended.
	releaseWait = 250 * time.Millisecond
)

func nilArgument(what string) error {
	return fmt.Errorf("%w: %s is nil", dispatcher.ErrOption, what)
}

// faultLog holds faults while the program has the terminal. Any goroutine may use it.
type faultLog struct {
	mu      sync.Mutex
	kept    []*routing.Fault
	omitted int
	showing string
	printed bool
}

// catch is told of the faults that no OnError takes, from any goroutine.
func (m *Model) catch(fault *routing.Fault) {
	if m.faults.add(fault) {
		m.Redraw()
	}
}

// add reports whether the banner has appeared. A view that fails in every frame must not ask for another.
func (l *faultLog) add(fault *routing.Fault) (appeared bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	message := fault.Error()
	switch {
	case l.printed:
		printFault(fault)
		return false
	case slices.ContainsFunc(l.kept, func(kept *routing.Fault) bool { return kept.Error() == message }):
	case len(l.kept) < maxFaults:
		l.kept = append(l.kept, fault)
	default:
		l.omitted++
	}
	if l.showing != "" || errors.Is(fault, dispatcher.ErrStuck) || errors.Is(fault, dispatcher.ErrRecovered) {
		return false
	}
	l.showing = message
	return true
}

func (l *faultLog) banner() string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.showing
}

func (l *faultLog) dismiss() {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.showing = ""
}

// flush prints what was kept, and has later faults printed at once. With ifEmpty it does so only if nothing was kept.
func (l *faultLog) flush(ifEmpty bool) (flushed bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if ifEmpty && len(l.kept) > 0 {
		return false
	}
	for _, fault := range l.kept {
		printFault(fault)
	}
	if l.omitted > 0 {
		fmt.Fprintf(os.Stderr, "and %d more faults\n", l.omitted)
	}
	l.kept, l.omitted, l.printed = nil, 0, true
	return true
}

func printFault(fault *routing.Fault) {
	fmt.Fprintf(os.Stderr, "%s\n%s\n", plain(fault.Error()), strings.TrimSpace(fault.Stack))
}

// printFaults is the window's last work. Bubble Tea does not tell a model that
// its program has ended, so this asks the program for the terminal, and prints anyway if no answer comes.
func (m *Model) printFaults() {
	if m.faults.flush(true) {
		return
	}
	printer := faultPrinter{&m.faults, make(chan struct{})}
	m.outlet.farewell <- bubbletea.Sequence(bubbletea.Exec(printer, nil), bubbletea.Quit)
	select {
	case <-printer.done:
	case <-time.After(releaseWait):
		m.faults.flush(false)
	}
}

// faultPrinter is a command that Bubble Tea runs with the terminal restored.
type faultPrinter struct {
	log  *faultLog
	done chan struct{}
}

func (p faultPrinter) Run() error {
	p.log.flush(false)
	close(p.done)
	return nil
}

func (faultPrinter) SetStdin(io.Reader)  {}
func (faultPrinter) SetStdout(io.Writer) {}
func (faultPrinter) SetStderr(io.Writer) {}
