package inspector

import (
	"context"
	"errors"
	"math"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/vocab"
)

// fewWindows is the most that all record at once. With more, only the one in view does.
const fewWindows = 16

// state is what the page asks for, a few times a second.
type state struct {
	Windows   []summary `json:"windows"`
	TakeInput bool      `json:"takeInput"`
	Masked    bool      `json:"masked"`
	Note      string    `json:"note"`

	// These are of the window in view.
	Window int      `json:"window"`
	Scene  *scene   `json:"scene"` // nil if it is too busy to be asked
	Raises []*raise `json:"raises"`
	Missed uint64   `json:"missed"`
	Inputs uint64   `json:"inputs"`
	Queued int      `json:"queued"`
}

type summary struct {
	ID    int    `json:"id"`
	Name  string `json:"name"`
	Owner string `json:"owner"`
}

func number(r *http.Request, name string) int {
	n, _ := strconv.Atoi(r.URL.Query().Get(name)) // 0 means none
	return n
}

func (i *Inspector) serveState(w http.ResponseWriter, r *http.Request) {
	taps, wanted := i.discover(), number(r, "window")
	s := state{TakeInput: i.options.TakeInput, Masked: !i.options.ShowText, Note: i.options.Note}
	inView := max(0, slices.IndexFunc(taps, func(t *tap) bool { return t.id == wanted }))
	for n, t := range taps {
		s.Windows = append(s.Windows, summary{t.id, t.window.Name(), t.owner})
		if n == inView || len(taps) <= fewWindows {
			t.renew()
		}
	}
	if len(taps) > 0 {
		t, after, revision := taps[inView], number(r, "after"), number(r, "revision")
		if t.id != wanted {
			after, revision = 0, 0
		}
		ctx, cancel := context.WithTimeout(r.Context(), 200*time.Millisecond)
		defer cancel()
		s.Scene, _ = dispatcher.Invoke(ctx, t.window, func() (*scene, error) { return t.look(revision), nil }, dispatcher.BeforeInput, dispatcher.NoWait)
		stats := t.window.Stats()
		s.Window, s.Inputs, s.Queued = t.id, stats.Events, stats.Queued
		s.Raises, s.Missed = t.since(after)
	}
	w.Header().Set("Content-Type", "application/json")
	_ = json.MarshalWrite(w, &s, jsontext.AllowInvalidUTF8(true), json.WithMarshalers(json.MarshalToFunc(finite))) // the page asks again
}

// finite writes what JSON lacks, such as the bounds of an endless element, as something large.
func finite(to *jsontext.Encoder, f float64) error {
	if math.IsNaN(f) {
		f = 0
	}
	return to.WriteToken(jsontext.Float(min(max(f, -1e15), 1e15)))
}

func (i *Inspector) serveInput(w http.ResponseWriter, r *http.Request) {
	if !i.options.TakeInput {
		http.Error(w, "this inspector only watches", http.StatusForbidden)
		return
	}
	taps, wanted := i.discover(), number(r, "window")
	n := slices.IndexFunc(taps, func(t *tap) bool { return t.id == wanted })
	if n < 0 {
		http.Error(w, "the window has closed", http.StatusNotFound)
		return
	}
	var inputs []vocab.Input
	err := json.UnmarshalRead(http.MaxBytesReader(w, r.Body, 1<<20), &inputs, jsontext.AllowInvalidUTF8(true))
	for _, in := range inputs {
		raw, malformed := vocab.RawOf(&in)
		if err = errors.Join(err, malformed); err != nil {
			break
		}
		err = taps[n].window.PostInput(r.Context(), raw)
	}
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
	}
}
