package playback

import (
	"context"
	"fmt"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// A lane is windows that take their steps in one order.
type lane struct {
	*player
	windows []string
	queue   chan scenariofile.Step // nil unless lanes run concurrently
	clock   scenariofile.Millis
	merging map[string]bool // the window's last step is to be delivered with its next
}

func (p *player) lanes(s *scenariofile.Scenario, concurrent bool) (lanes []*lane, laneOf map[string]*lane) {
	laneOf, byGroup := map[string]*lane{}, map[string]*lane{}
	for _, w := range s.Windows {
		group := "all"
		if concurrent {
			group = p.groups[w.ID]
		}
		l := byGroup[group]
		if l == nil || group == "" {
			l = &lane{player: p, merging: map[string]bool{}}
			lanes, byGroup[group] = append(lanes, l), l
		}
		l.windows, laneOf[w.ID] = append(l.windows, w.ID), l
	}
	return lanes, laneOf
}

func (l *lane) take(ctx context.Context, step scenariofile.Step) error {
	if step.T > l.clock && len(l.windows) > 1 {
		l.clock = step.T
		if err := l.advance(ctx, step.T, step.Window); err != nil {
			return err
		}
	}
	next := vocab.Step{Time: step.T.Duration(), Input: step.Input, Op: step.Action}
	l.merging[step.Window] = step.Input != nil && step.Input.More
	if err := l.stage.Post(ctx, step.Window, next); err != nil {
		return fmt.Errorf("the step on line %d: %w", step.Line, err)
	}
	return l.finish(ctx)
}

// advance runs the timers that are due in every window but one. They run all at
// once, since a wait for each window would cost the square of their number.
func (l *lane) advance(ctx context.Context, to scenariofile.Millis, except string) error {
	if l.queue == nil && len(l.windows) > 1 {
		defer l.hold(l.windows)()
	}
	for _, window := range l.windows {
		if window == except || l.merging[window] {
			continue
		}
		if err := l.stage.Post(ctx, window, vocab.Step{Time: to.Duration()}); err != nil {
			return err
		}
	}
	return l.finish(ctx)
}

// finish lets what was posted end before the next step starts. A window on its
// own needs no wait for that: it finishes each step before it takes the next.
func (l *lane) finish(ctx context.Context) error {
	if len(l.windows) == 1 {
		return nil
	}
	return l.stage.Wait(ctx)
}
