package vocab

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// ErrNoTarget means that input named an element that was not there when its turn came.
var ErrNoTarget = errors.New("the input has no target")

// Post queues a step behind the window's earlier ones, and waits only for room.
// An action that fails gives an error record. A window that has closed
// ignores the step, and one that a modal window blocks ignores its input.
func (s *Stage) Post(ctx context.Context, id string, step Step) error {
	w, err := s.Window(id)
	if err != nil {
		return err
	}
	raw, action := input.Raw{Kind: input.RawTick}, step.Op
	switch {
	case step.Input != nil:
		if raw, err = RawOf(step.Input); err != nil {
			return err
		}
	case action != nil && action.Op == Activate:
		raw.Kind, action = input.RawActivate, nil
	case action != nil && action.Op == Deactivate:
		raw.Kind, action = input.RawDeactivate, nil
	}
	raw.Time = step.Time
	_, err = w.PostNamed(ctx, raw, step.Input)
	if err == nil && action != nil {
		err = w.Post(ctx, func() {
			if _, err := w.Apply(nil, []Action{*action}); err != nil {
				w.traceError(Record{}, err)
			}
		})
	}
	if errors.Is(err, dispatcher.ErrClosed) {
		return nil
	}
	return err
}

// PostNamed posts raw, which was made from in. That may be nil. If a modal window keeps
// the input out, only its time passes; for input that names its target, that is not reported.
func (w *Window) PostNamed(ctx context.Context, raw input.Raw, in *Input) (blocked bool, err error) {
	if in != nil && (in.At != "" || in.Click != "") {
		return false, w.postAimed(ctx, raw, in)
	}
	w.StopMerging()
	if err = w.PostInput(ctx, raw); errors.Is(err, dispatcher.ErrBlocked) {
		return true, w.PostInput(ctx, input.Raw{Kind: input.RawTick, Time: raw.Time})
	}
	return false, err
}

// aimed is queued input that names its target. The window takes it for work, and so cannot merge it.
type aimed struct {
	raw      input.Raw
	followed atomic.Bool // by input that it merges with
}

// StopMerging keeps the input that is queued apart from any that comes later. Call it before queueing other work.
func (w *Window) StopMerging() { w.lastAimed.Store(nil) }

// postAimed looks the target up on the window, since work that is still queued may make or destroy it.
// A click is two pieces of work, so that what its press posts cannot hold back its release.
func (w *Window) postAimed(ctx context.Context, raw input.Raw, in *Input) error {
	var failed error
	queued := &aimed{raw: raw}
	err := w.Post(ctx, func() {
		raw.More = raw.More || queued.followed.Load()
		if _, failed = w.sendAimed(&raw, in); errors.Is(failed, ErrNoTarget) {
			w.stage.fault(&routing.Fault{Err: failed, Window: w.Name()})
		}
	})
	if err == nil && w.merge {
		if last := w.lastAimed.Swap(queued); last != nil && last.raw.Merges(&queued.raw) {
			last.followed.Store(true)
		}
	}
	if err != nil || in.Click == "" {
		return err
	}
	return w.Post(ctx, func() {
		if failed == nil {
			w.endClick(raw)
		}
	})
}

// SendNamed dispatches raw, which was made from in, and returns its outcome: for a click, that of
// the press. If it cannot, only the input's time passes. Call it on the window, outside any handler.
func (w *Window) SendNamed(raw input.Raw, in *Input) (routing.Outcome, error) {
	outcome, err := w.sendAimed(&raw, in)
	if err == nil && in.Click != "" {
		w.endClick(raw)
	}
	return outcome, err
}

func (w *Window) sendAimed(raw *input.Raw, in *Input) (outcome routing.Outcome, err error) {
	instead := input.Raw{Kind: input.RawTick, Time: raw.Time}
	if id := cmp.Or(in.Click, in.At); id != "" {
		if raw.Target, raw.AtCenter = w.elements[id], in.Pos == nil; raw.Target == nil {
			err = fmt.Errorf("%w: %w", ErrNoTarget, unknown("element", id))
		}
	}
	if err == nil {
		outcome, err = w.SendInput(context.Background(), *raw)
	} else if raw.Kind == input.RawUp { // or its button would stay down
		instead.Kind, instead.Device, instead.ID = input.RawCancel, raw.Device, raw.ID
	}
	if err != nil {
		_, _ = w.SendInput(context.Background(), instead) // the first error says it all
	}
	return outcome, err
}

func (w *Window) endClick(press input.Raw) {
	press.Kind = input.RawUp
	_, _ = w.SendInput(context.Background(), press) // the press may have closed the window, or opened a modal one
}
