package scenario

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
)

// ErrBehind means that a recording ended early, because its writer fell more
// than 65,536 pieces of input behind. What was written has no gaps.
var ErrBehind = errors.New("the recording ended early: its writer fell too far behind")

const maxBehind = 1 << 16

// mask stands for any character key, and for a text of any length.
const mask = "*"

// RecordOptions configure [Record]. The zero value is ready to use.
type RecordOptions struct {
	// Unmasked keeps typed text and character keys, passwords included. Without
	// it they are written as "*", so shortcuts and Space do not replay.
	Unmasked bool
	// Window is the id of the scenario's window that the recording is to play
	// on. By default it plays on the first.
	Window string
}

// Recorder writes a window's input as a recording. Any goroutine may call its methods.
type Recorder struct {
	options RecordOptions
	wake    chan struct{}
	done    chan struct{}

	mu      sync.Mutex
	waiting []input.Raw
	stopped bool
	err     error
}

// Record starts to write the window's input to a writer, until Stop is called
// or the window closes. It gets onto the window as [dispatcher.Invoke] does.
// The window never waits for the writer, which is called on another goroutine,
// with whole lines.
//
// Played on the same tree, from the same state, an unmasked recording gives the
// events that the window had.
func Record(ctx context.Context, window *dispatcher.Window, to io.Writer, options RecordOptions) (*Recorder, error) {
	r := &Recorder{options: options, wake: make(chan struct{}, 1), done: make(chan struct{})}
	err := window.Do(ctx, func() error {
		var unobserve func()
		unobserve = window.ObserveInput(func(raw input.Raw) {
			if !r.add(raw) {
				unobserve()
			}
		})
		return nil
	})
	if err != nil {
		r.stop(err) // the function may have begun all the same
		return nil, fmt.Errorf("record: %w", err)
	}
	go r.write(to, window.Done())
	return r, nil
}

// Stop ends the recording, and waits until the input that the window has
// dispatched so far is written, or ctx ends. It returns the writer's error or
// [ErrBehind] if either ended the recording early. It may be called again.
func (r *Recorder) Stop(ctx context.Context) error {
	r.stop(nil)
	select {
	case <-r.done:
	case <-ctx.Done():
		return ctx.Err()
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.err
}

// Done is closed when the recording has ended and nothing more will be written. Stop then says why.
func (r *Recorder) Done() <-chan struct{} { return r.done }

// add reports whether the recording goes on.
func (r *Recorder) add(raw input.Raw) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !r.stopped && len(r.waiting) == maxBehind {
		r.stopped, r.err = true, ErrBehind
	}
	if !r.stopped {
		r.waiting = append(r.waiting, raw)
	}
	r.signal()
	return !r.stopped
}

func (r *Recorder) stop(err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.stopped, r.err = true, errors.Join(r.err, err)
	r.signal()
}

func (r *Recorder) signal() {
	select {
	case r.wake <- struct{}{}:
	default:
	}
}

func (r *Recorder) write(to io.Writer, windowClosed <-chan struct{}) {
	defer close(r.done)
	var (
		text    bytes.Buffer
		encoder = json.NewEncoder(&text)
		batch   []input.Raw
		start   = time.Duration(-1)
	)
	encoder.SetEscapeHTML(false)
	for last := false; !last; {
		select {
		case <-r.wake:
		case <-windowClosed:
			r.stop(nil)
		}
		r.mu.Lock()
		batch, r.waiting, last = r.waiting, batch[:0], r.stopped
		r.mu.Unlock()

		for _, raw := range batch {
			if start < 0 {
				start = raw.Time
			}
			_ = encoder.Encode(r.lineOf(raw, start)) // a window takes no input that JSON cannot hold
		}
		clear(batch)
		if _, err := text.WriteTo(to); err != nil {
			r.stop(fmt.Errorf("write the recording: %w", err))
			return
		}
	}
}

// A line is one step of a recording.
type line struct {
	T float64 `json:"t"`
	*vocab.Input
	Wait       *int    `json:"wait,omitempty"`
	Activate   *string `json:"activate,omitempty"`
	Deactivate *string `json:"deactivate,omitempty"`
	Window     string  `json:"window,omitempty"`
}

func (r *Recorder) lineOf(raw input.Raw, start time.Duration) line {
	if !r.options.Unmasked {
		if raw.Key.Secret() || raw.Key == "" {
			raw.Code = ""
		}
		if raw.Key.Secret() {
			raw.Key = mask
		}
		if raw.Text != "" {
			raw.Text = mask
		}
	}
	raw.Key = cmp.Or(raw.Key, "Unidentified")
	l := line{T: float64(raw.Time-start) / float64(time.Millisecond), Window: r.options.Window}
	switch {
	case raw.Kind == input.RawActivate:
		l.Activate = &r.options.Window
	case raw.Kind == input.RawDeactivate:
		l.Deactivate = &r.options.Window
	case raw.Kind == input.RawTick, raw.Kind == input.RawText && raw.Text == "":
		l.Wait = new(0)
	default:
		l.Input = vocab.InputOf(&raw)
	}
	return l
}
