package loadtest

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// loop plays a scenario's steps and its recording over and over.
func (c *Config) loop(ctx context.Context) (*Result, error) {
	s, steps, err := c.readSteps()
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrConfig, err)
	}
	stage := &meteredStage{Stage: vocab.NewStage(dispatcher.Options{}), meter: newMeter(), rate: c.Rate, windows: map[string]*meteredWindow{}}
	defer stage.Close()
	result := stage.meter.measure(c.Progress, func() {
		running, cancel := context.WithTimeout(ctx, c.Duration)
		defer cancel()
		stage.running = running
		looped := func(yield func(scenariofile.Step, error) bool) {
			lap := steps[len(steps)-1].T + 1000 // far enough apart for laps to make no double tap
			for i := 0; running.Err() == nil; i++ {
				step := steps[i%len(steps)]
				if step.T += lap * scenariofile.Millis(i/len(steps)); !yield(step, nil) {
					return
				}
			}
		}
		err = playback.Run(context.WithoutCancel(ctx), stage, s, playback.Options{Recording: looped, Concurrent: true}, func(vocab.Record) error { return nil })
	})
	for _, w := range stage.windows {
		result.Posted += w.posted
		result.Lost += distance(w.posted, w.seen)
		result.Reordered += w.reordered
	}
	return result, err
}

// readSteps takes the steps out of the scenario, and adds the recording's.
func (c *Config) readSteps() (s *scenariofile.Scenario, steps []scenariofile.Step, err error) {
	if s, err = scenariofile.Load(c.Scenario); err != nil {
		return nil, nil, err
	}
	steps, s.Steps = s.Steps, nil
	if c.Recording != "" {
		file, err := scenariofile.Open(c.Recording)
		if err != nil {
			return nil, nil, err
		}
		defer file.Close()
		var start scenariofile.Millis
		if len(steps) > 0 {
			start = steps[len(steps)-1].T
		}
		for step, err := range scenariofile.Recording(file, c.Recording, s, func(*scenariofile.Error) {}) {
			if step.T += start; err != nil {
				return nil, nil, err
			}
			steps = append(steps, step)
		}
	}
	if len(steps) == 0 {
		return nil, nil, fmt.Errorf("%s has no steps to loop; give a recording", c.Scenario)
	}
	return s, steps, nil
}

// meteredStage paces steps, and follows each with a function that notes its end.
type meteredStage struct {
	*vocab.Stage
	meter   *meter
	rate    float64
	running context.Context
	steps   atomic.Int64
	windows map[string]*meteredWindow // complete before the first step
}

type meteredWindow struct {
	*dispatcher.Window
	stream
	index  int
	posted int64
}

// Observe does nothing, since an observer would take routes off their fast path.
func (s *meteredStage) Observe(context.Context, bool, func(vocab.Record)) error { return nil }

func (s *meteredStage) OpenWindow(ctx context.Context, spec vocab.WindowSpec) error {
	err := s.Stage.OpenWindow(ctx, spec)
	for _, w := range s.App().Windows() {
		if w.Name() == spec.ID {
			s.windows[spec.ID] = &meteredWindow{Window: w, index: len(s.windows)}
		}
	}
	return err
}

func (s *meteredStage) Post(ctx context.Context, id string, step vocab.Step) error {
	w := s.windows[id]
	if w == nil || step.Input == nil && step.Op == nil {
		return s.Stage.Post(ctx, id, step)
	}
	due := s.meter.pace(s.running, s.steps.Add(1)-1, s.rate)
	if s.running.Err() != nil {
		return nil
	}
	if err := s.Stage.Post(ctx, id, step); err != nil {
		return err
	}
	serial := w.posted + 1
	err := w.Post(ctx, func() {
		w.see(serial)
		s.meter.record(w.index, due)
	})
	if errors.Is(err, dispatcher.ErrClosed) {
		return nil
	}
	w.posted++
	return err
}
