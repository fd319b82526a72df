package playback

import (
	"context"
	"errors"
	"iter"
	"sync"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// Options change how a scenario is played.
type Options struct {
	// Recording, if not nil, is played after the scenario's steps.
	Recording iter.Seq2[scenariofile.Step, error]
	// Explain adds the records that give reasons.
	Explain bool
	// Concurrent posts each window's steps from a goroutine of its own, without
	// waiting. Windows that can affect each other still take their steps in turn.
	Concurrent bool
}

// Run plays s on an empty stage, and gives trace each record, one at a time.
// It stops if trace fails. What happens on the stage afterwards is not traced.
func Run(ctx context.Context, stage Stage, s *scenariofile.Scenario, options Options, trace func(vocab.Record) error) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	p := &player{stage: stage, trace: trace, stop: stop, groups: groupsOf(s), hosts: s.Hosts}
	stage.Serve(p)
	err := stage.Observe(ctx, options.Explain, p.emit)
	if err == nil {
		err = p.setUp(ctx, s)
	}
	if err == nil {
		err = p.play(ctx, s, options)
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.trace = nil
	if cause := context.Cause(ctx); cause != nil {
		return cause
	}
	return err
}

type player struct {
	stage  Stage
	hosts  []scenariofile.Native
	groups map[string]string
	stop   context.CancelCauseFunc

	mu    sync.Mutex
	trace func(vocab.Record) error  // nil once the run is over
	held  map[string][]vocab.Record // by window; nil unless records are being held back
}

func (p *player) emit(record vocab.Record) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.held != nil {
		p.held[record.Window] = append(p.held[record.Window], record)
	} else {
		p.write(record)
	}
}

// hold keeps records back, until release writes them window by window.
func (p *player) hold(windows []string) (release func()) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.held = map[string][]vocab.Record{}
	return func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		for _, window := range windows {
			for _, record := range p.held[window] {
				p.write(record)
			}
		}
		p.held = nil
	}
}

func (p *player) write(record vocab.Record) {
	if p.trace == nil {
		return
	}
	if err := p.trace(record); err != nil {
		p.trace = nil
		p.stop(err)
	}
}

// groupsOf names the group of each window that can affect another: by owning
// it, or by a drag between their frames.
func groupsOf(s *scenariofile.Scenario) map[string]string {
	top, framed, size := map[string]string{}, map[string]bool{}, map[string]int{}
	for _, w := range s.Windows {
		if top[w.ID] = w.ID; w.Owner != "" {
			top[w.ID] = top[w.Owner]
		}
		framed[top[w.ID]] = framed[top[w.ID]] || w.Frame != nil
	}
	for _, step := range s.Steps {
		if step.Action != nil && step.Action.Frame != nil {
			framed[top[step.Window]] = true
		}
	}
	groups := map[string]string{}
	for id, owner := range top {
		if groups[id] = "owned by " + owner; framed[owner] {
			groups[id] = "on the screen"
		}
		size[groups[id]]++
	}
	for id, group := range groups {
		if size[group] == 1 {
			delete(groups, id)
		}
	}
	return groups
}

// steps yields the scenario's steps and then the recording's, on one clock.
func steps(s *scenariofile.Scenario, recording iter.Seq2[scenariofile.Step, error]) iter.Seq2[scenariofile.Step, error] {
	return func(yield func(scenariofile.Step, error) bool) {
		var start scenariofile.Millis
		for _, step := range s.Steps {
			if start = step.T; !yield(step, nil) {
				return
			}
		}
		if recording == nil {
			return
		}
		for step, err := range recording {
			if step.T += start; !yield(step, err) {
				return
			}
		}
	}
}

// backlog is how many steps may wait for a lane while the others go on.
const backlog = 256

func (p *player) play(ctx context.Context, s *scenariofile.Scenario, options Options) error {
	lanes, laneOf := p.lanes(s, options.Concurrent)
	var (
		running sync.WaitGroup
		end     scenariofile.Millis
		readErr error
	)
	take := func(l *lane, step scenariofile.Step) {
		if err := l.take(ctx, step); err != nil {
			p.stop(err)
		}
	}
	for _, l := range lanes {
		if options.Concurrent {
			l.queue = make(chan scenariofile.Step, backlog)
			running.Go(func() {
				for step := range l.queue {
					take(l, step)
				}
			})
		}
	}
	for step, err := range steps(s, options.Recording) {
		if readErr = err; err != nil || ctx.Err() != nil {
			break
		}
		if l := laneOf[step.Window]; options.Concurrent {
			l.queue <- step
		} else {
			take(l, step)
		}
		end = step.T
	}
	for _, l := range lanes {
		if options.Concurrent {
			close(l.queue)
		}
	}
	running.Wait()

	var err error
	for _, l := range lanes {
		clear(l.merging)
		err = errors.Join(err, l.advance(ctx, end, ""))
	}
	return errors.Join(readErr, err, p.stage.Wait(ctx))
}
