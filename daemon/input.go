package daemon

import (
	"errors"
	"fmt"

	"github.com/eddy/eddy/daemon/internal/wire"
	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
)

func (s *session) inputsFor(params *protocol.Inputs) (w *vocab.Window, raws []input.Raw, err error) {
	if w, err = s.window(params.Window); err == nil {
		raws, err = rawsOf(params.Inputs)
	}
	return w, raws, err
}

func (s *session) input(params *protocol.Inputs) (result protocol.Queued, err error) {
	w, raws, err := s.inputsFor(params)
	if err != nil {
		return result, err
	}
	defer func() { s.server.metrics.inputs.Add(float64(result.Queued)) }()
	for i, raw := range raws {
		in := &params.Inputs[i]
		blocked, err := w.PostNamed(s.ctx, raw, &in.Raw)
		if err == nil && in.Frame != nil {
			err = w.Post(s.ctx, func() { w.MoveTo(*in.Frame) })
		}
		if err != nil {
			return result, err
		} else if blocked {
			result.Blocked++
		} else {
			result.Queued++
		}
	}
	return result, nil
}

// send is input that answers once it has run.
func (s *session) send(r *request) {
	var params protocol.Inputs
	if err := wire.DecodeStrictly(r.params, &params); err != nil {
		r.fail(err)
		return
	}
	w, raws, err := s.inputsFor(&params)
	if err != nil {
		r.fail(err)
		return
	}
	s.server.metrics.inputs.Add(float64(len(raws)))
	onWindow(r, w, func() (sent protocol.Sent, _ error) {
		for i, raw := range raws {
			in := &params.Inputs[i]
			outcome, err := w.SendNamed(raw, &in.Raw)
			if in.Frame != nil {
				w.MoveTo(*in.Frame)
			}
			switch {
			case err == nil:
				sent.Outcomes = append(sent.Outcomes, outcome.String())
			case errors.Is(err, dispatcher.ErrBlocked):
				sent.Outcomes = append(sent.Outcomes, protocol.Blocked)
			case i > 0:
				return sent, fmt.Errorf("input %d: %w, after the earlier inputs: %w", i+1, vocab.ErrInterrupted, err)
			default:
				return sent, fmt.Errorf("input 1: %w", err)
			}
		}
		return sent, nil
	})
}
