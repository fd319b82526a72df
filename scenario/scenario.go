package scenario

import (
	"context"
	"io"

	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/internal/xamlreader"
)

var (
	// ErrMismatch means that a trace differs from the scenario's expect. The error's text has a diff.
	ErrMismatch = playback.ErrMismatch
	// ErrNoExpect means that the scenario has no expect, and so cannot be checked.
	ErrNoExpect = playback.ErrNoExpect
)

// Scenario is a scenario that has been read and found valid. It never changes,
// so goroutines may play it at once.
type Scenario struct{ model *scenariofile.Scenario }

// Load reads the scenario in a file. An error names the file, the line, the
// offending word and the nearest valid one.
//
// The file may be XAML, which gives one window and no steps: play a recording on it.
func Load(path string) (*Scenario, error) {
	file, err := scenariofile.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Read(file, path)
}

// Read is [Load] for a scenario that is in no file. Errors call it name.
func Read(from io.Reader, name string) (*Scenario, error) {
	model, err := xamlreader.ReadAny(from, name)
	if err != nil {
		return nil, err
	}
	return &Scenario{model}, nil
}

// Title returns the scenario's title, which may be empty.
func (s *Scenario) Title() string { return s.model.Title }

// Options change how a scenario is played. The zero value is ready to use.
type Options struct {
	// Recording, if not nil, is played after the scenario's steps, as it is read.
	Recording io.Reader
	// Explain adds entries for the handlers and hosts that were passed over, and
	// for each decision between native and managed bubbling.
	Explain bool
	// Concurrent posts each window's steps from a goroutine of its own, without
	// waiting. Each window's entries stay the same, but windows interleave freely.
	Concurrent bool
	// OnWarning is told of what plays but may not be what was meant, such as an
	// unknown key name, or a recording that is cut off.
	OnWarning func(error)
}

// Entry is one line of a trace. Fields that do not apply are empty. Later
// versions may add kinds.
type Entry struct {
	// Kind is "handler", "native", "done" or "error"; with [Options.Explain]
	// also "raise", "passed", "hostPassed", "bubbles" or "note".
	Kind                   string
	Window, Event, Element string
	Label                  string
	Source, OriginalSource string
	// Handled is as the handler found it.
	Handled bool
	// Native is a host's answer: "accepted", "returned", "failed", "timeout" or "skipped".
	Native string
	// Outcome is how a raise ended: "unhandled", "handled" or "accepted".
	Outcome string
	// Message says what the error was.
	Message string
	// Mode is how a bubble goes on: "native" or "managed".
	Mode string
	// Reason explains a decision to a person. Its wording may change.
	Reason string
	// By is the element whose handler, labelled ByLabel, handled the event, or whose host accepted it.
	By, ByLabel string
	// Depth is how many raises enclose the one that this entry belongs to.
	Depth int
}

// Run plays the scenario, and calls trace with each entry, one at a time but on
// any goroutine. It stops at the first error of trace, of the recording or of
// ctx. A handler's panic is an entry, not an error.
func (s *Scenario) Run(ctx context.Context, options Options, trace func(Entry) error) error {
	stage := playback.Local()
	defer stage.Close()
	return playback.Run(ctx, stage, s.model, s.prepare(options), func(r vocab.Record) error {
		if r.Kind == vocab.KindRaise && !options.Explain {
			return nil
		}
		return trace(Entry{
			Kind: r.Kind, Window: r.Window, Event: r.Event, Element: r.Element, Label: r.Label,
			Source: r.Source, OriginalSource: r.OriginalSource, Handled: r.Handled != nil && *r.Handled,
			Native: r.Native, Outcome: r.Outcome, Message: r.Message,
			Mode: r.Mode, Reason: r.Reason, By: r.By, ByLabel: r.ByLabel, Depth: r.Depth,
		})
	})
}

// Check plays the scenario and compares its handler and native entries with its
// expect. It fails with [ErrMismatch] or [ErrNoExpect], or as [Scenario.Run] does.
func (s *Scenario) Check(ctx context.Context, options Options) error {
	stage := playback.Local()
	defer stage.Close()
	return playback.Check(ctx, stage, s.model, s.prepare(options))
}

func (s *Scenario) prepare(options Options) playback.Options {
	warn := func(warning *scenariofile.Error) {
		if options.OnWarning != nil {
			options.OnWarning(warning)
		}
	}
	for _, warning := range s.model.Warnings {
		warn(warning)
	}
	prepared := playback.Options{Explain: options.Explain, Concurrent: options.Concurrent}
	if options.Recording != nil {
		name := "recording"
		if file, ok := options.Recording.(interface{ Name() string }); ok {
			name = file.Name()
		}
		prepared.Recording = scenariofile.Recording(options.Recording, name, s.model, warn)
	}
	return prepared
}
