package inspector

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

const maxSent = 100_000

var errLeft = errors.New("the element has left the tree")

// sentInput is the input that pages have sent, as steps whose time counts from the first.
type sentInput struct {
	mu    sync.Mutex
	began time.Time
	steps []scenariofile.Step
}

func (s *sentInput) add(step scenariofile.Step) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.steps == nil {
		s.began = time.Now()
	}
	if len(s.steps) < maxSent {
		step.T = millis(time.Since(s.began))
		s.steps = append(s.steps, step)
	}
}

// all ends with a wait until now, for the timers that have run since the last input.
func (s *sentInput) all() []scenariofile.Step {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.steps) == 0 || len(s.steps) == maxSent {
		return slices.Clone(s.steps)
	}
	return append(slices.Clone(s.steps), scenariofile.Step{T: millis(time.Since(s.began))})
}

func millis(d time.Duration) scenariofile.Millis {
	return scenariofile.Millis(d.Round(100*time.Microsecond).Microseconds()) / 1000
}

// A pageInput may name the element that it is at by its id on the page, since names need not be unique.
type pageInput struct {
	vocab.Input
	Element int `json:"element"`
}

func (i *Inspector) serveInput(w http.ResponseWriter, r *http.Request) {
	if !i.options.TakeInput {
		http.Error(w, "this inspector only watches", http.StatusForbidden)
		return
	}
	t := i.tapOf(w, r)
	if t == nil {
		return
	}
	var inputs []pageInput
	err := json.UnmarshalRead(http.MaxBytesReader(w, r.Body, 1<<20), &inputs, jsontext.AllowInvalidUTF8(true))
	for n := 0; err == nil && n < len(inputs); n++ {
		var raw input.Raw
		if raw, err = t.rawOf(&inputs[n]); err == nil && raw.Kind == input.RawDown && raw.Target != nil {
			err = t.window.Do(r.Context(), func() error { return i.bringInReach(t, raw.Target) })
		}
		if err == nil {
			err = t.window.PostInput(r.Context(), raw)
		}
		if err == nil {
			i.sent.add(scenariofile.Step{Window: t.window.Name(), Input: t.keepable(&raw)})
		}
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
	}
}

// bringInReach opens a scenario's closed popups around an element, or says why no pointer can press it.
// Without that, the press would land on whatever is at the window's corner. It runs on the window.
func (i *Inspector) bringInReach(t *tap, target *elements.Element) error {
	if target.Tree() != t.window.Root().Tree() {
		return errLeft
	}
	for !target.Visible() {
		hidden := outermostNot((*elements.Element).Visible, target)
		if t.origin == nil || !hidden.Class().Is(controls.Popup) || !vocab.OpenPopup(hidden) || !hidden.Visible() {
			return fmt.Errorf("%s cannot be clicked, since %s is hidden", target, hidden)
		}
		i.sent.add(scenariofile.Step{Window: t.window.Name(), Action: &vocab.Action{Op: "open", Element: hidden.Name()}})
	}
	if !target.HitTestVisible() {
		return fmt.Errorf("%s cannot be clicked, since hit testing is off for %s", target, outermostNot((*elements.Element).HitTestVisible, target))
	}
	return nil
}

// outermostNot returns the element, at or above e, from which e inherits that it is not so.
func outermostNot(so func(*elements.Element) bool, e *elements.Element) *elements.Element {
	for e.Parent() != nil && !so(e.Parent()) {
		e = e.Parent()
	}
	return e
}

func (t *tap) rawOf(in *pageInput) (input.Raw, error) {
	raw, err := vocab.RawOf(&in.Input)
	if in.Element != 0 {
		if raw.Target, raw.AtCenter = t.mirror.element(in.Element), in.Pos == nil; raw.Target == nil {
			return raw, errLeft
		}
	}
	return raw, err
}

// keepable returns input as a step spells it, masked unless text is to be shown.
// It returns nil for what no step with input can say.
func (t *tap) keepable(raw *input.Raw) *vocab.Input {
	in := vocab.InputOf(raw)
	switch {
	case in == nil, raw.Kind == input.RawText && raw.Text == "":
		return nil
	case in.Key != "":
		in.Name = cmp.Or(in.Name, "Unidentified")
	}
	if t.showText {
		return in
	}
	return masked(in)
}
