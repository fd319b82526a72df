package demo

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// A cue is input for one window.
type cue struct {
	window *dispatcher.Window
	raw    input.Raw
}

// Replay plays what [Options.Record] left in dir on the same two windows, with
// no display and no waiting, and writes their trace. It tells warn of what plays
// but is amiss, such as a file that is cut off.
func Replay(ctx context.Context, app *dispatcher.App, dir string, trace io.Writer, warn func(*scenariofile.Error)) (err error) {
	s := newScene(trace, func() {}, func() {})
	defer func() { err = errors.Join(err, s.close()) }()
	if err := s.open(ctx, app, dispatcher.WindowOptions{VirtualTime: true}); err != nil {
		return err
	}
	var cues []cue
	for _, p := range s.panes() {
		own, err := p.readCues(dir, warn)
		if err != nil {
			return err
		}
		cues = append(cues, own...)
	}
	slices.SortStableFunc(cues, func(a, b cue) int { return cmp.Compare(a.raw.Time, b.raw.Time) })
	for _, c := range cues {
		if err := cmp.Or(c.window.PostInput(ctx, c.raw), app.WaitIdle(ctx)); err != nil {
			return err
		}
	}
	return nil
}

func (p *pane) readCues(dir string, warn func(*scenariofile.Error)) (cues []cue, err error) {
	file, err := os.Open(p.fileIn(dir))
	if err != nil {
		return nil, err
	}
	defer file.Close()
	name := p.window.Name()
	stand := &scenariofile.Scenario{Windows: []vocab.WindowSpec{{ID: name, Root: vocab.Element{ID: name}}}}
	for step, err := range scenariofile.Recording(file, file.Name(), stand, warn) {
		if err != nil {
			return nil, err
		}
		raw, err := inputOf(step)
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", file.Name(), step.Line, err)
		}
		raw.Time = step.T.Duration()
		cues = append(cues, cue{p.window, raw})
	}
	return cues, nil
}

func inputOf(step scenariofile.Step) (input.Raw, error) {
	switch {
	case step.Input != nil:
		return vocab.RawOf(step.Input)
	case step.Action == nil:
		return input.Raw{Kind: input.RawTick}, nil
	case step.Action.Op == vocab.Activate:
		return input.Raw{Kind: input.RawActivate}, nil
	case step.Action.Op == vocab.Deactivate:
		return input.Raw{Kind: input.RawDeactivate}, nil
	}
	return input.Raw{}, fmt.Errorf("the demo replays only input, and %q is an action", step.Action.Op)
}
