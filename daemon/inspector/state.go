package inspector

import (
	"context"
	"math"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/eddy/eddy/dispatcher"
)

// fewWindows is the most that all record at once. With more, only the one in view does.
const fewWindows = 16

// patience is how long the page waits for a window before it says that the window is busy.
const patience = 500 * time.Millisecond

// state is what the page asks for, a few times a second.
type state struct {
	Windows   []summary `json:"windows"`
	TakeInput bool      `json:"takeInput"`
	Masked    bool      `json:"masked"`
	Note      string    `json:"note"`

	// These are of the window in view.
	Window int         `json:"window"`
	Scene  *scene      `json:"scene"` // nil if it is too busy to be asked
	Tree   *treeUpdate `json:"tree"`  // nil if the page is up to date
	Raises []*raise    `json:"raises"`
	Missed uint64      `json:"missed"`
	Inputs uint64      `json:"inputs"`
	Queued int         `json:"queued"`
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
		t, after, version, picked := taps[inView], number(r, "after"), number(r, "version"), number(r, "element")
		if t.id != wanted {
			after, version, picked = 0, 0, 0
		}
		ctx, cancel := context.WithTimeout(r.Context(), patience)
		defer cancel()
		element, withTabOrder := t.mirror.element(picked), r.URL.Query().Has("tabs")
		s.Scene, _ = dispatcher.Invoke(ctx, t.window, func() (*scene, error) {
			defer t.window.SkipAfterWork() // or a toolkit would draw a frame for each look
			t.look()
			return t.scene(element, withTabOrder), nil
		}, dispatcher.BeforeInput, dispatcher.NoWait)
		s.Tree = t.mirror.since(version)
		stats := t.window.Stats()
		s.Window, s.Inputs, s.Queued = t.id, stats.Events, stats.Queued
		s.Raises, s.Missed = t.since(after)
	}
	writeJSON(w, &s)
}

func writeJSON(w http.ResponseWriter, value any) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.MarshalWrite(w, value, jsontext.AllowInvalidUTF8(true), json.WithMarshalers(json.MarshalToFunc(finite))) // the page asks again
}

func finite(to *jsontext.Encoder, f float64) error { return to.WriteToken(jsontext.Float(finiteOf(f))) }

// finiteOf makes something large of what JSON lacks, such as the bounds of an endless element.
func finiteOf(f float64) float64 {
	if math.IsNaN(f) {
		return 0
	}
	return min(max(f, -1e9), 1e9)
}

// tapOf returns the tap of the window that a request names. If there is none, it says so and returns nil.
func (i *Inspector) tapOf(w http.ResponseWriter, r *http.Request) *tap {
	for _, t := range i.discover() {
		if t.id == number(r, "window") {
			return t
		}
	}
	http.Error(w, "the window has closed", http.StatusNotFound)
	return nil
}

func (i *Inspector) serveClear(w http.ResponseWriter, r *http.Request) {
	if t := i.tapOf(w, r); t != nil {
		if err := t.window.Do(r.Context(), func() error { t.clear(); return nil }, dispatcher.BeforeInput); err != nil {
			http.Error(w, err.Error(), http.StatusServiceUnavailable)
		}
	}
}
