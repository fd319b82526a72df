package inspector

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/routing"
)

const (
	saveTimeout = 2 * time.Minute
	maxExpected = 200_000
	// sentAfter parts a scenario's own steps from the page's, so that no click pairs with one of them.
	sentAfter scenariofile.Millis = 1000
)

// saved is a scenario for the page to hand to its user.
type saved struct {
	Text     string `json:"text"`
	Steps    int    `json:"steps"`
	Expected int    `json:"expected"`
	// Caveats say how it differs from what was seen. The text begins with them, as comments.
	Caveats []string `json:"caveats"`
}

func (i *Inspector) serveScenario(w http.ResponseWriter, r *http.Request) {
	keepText := r.URL.Query().Has("text")
	if keepText && !i.options.ShowText {
		http.Error(w, "this inspector does not keep what is typed", http.StatusForbidden)
		return
	}
	if t := i.tapOf(w, r); t != nil {
		ctx, cancel := context.WithTimeout(r.Context(), saveTimeout)
		defer cancel()
		if file, err := i.save(ctx, t, keepText); err != nil {
			http.Error(w, err.Error(), http.StatusConflict)
		} else {
			writeJSON(w, file)
		}
	}
}

// A record is all that saving needs from a window.
type record struct {
	origin *scenariofile.Scenario
	window vocab.WindowSpec
	turns  []turn
	root   int
	places map[int]int // of each element in the tree, from 1
}

func (t *tap) copyRecord() (record, error) {
	defer t.window.SkipAfterWork()
	if t.origin != nil {
		return record{origin: t.origin}, nil
	}
	r := record{root: t.ref(t.window.Root()).ID, turns: t.journal.copyOfTurns(), places: map[int]int{}}
	r.window = vocab.WindowSpec{ID: cmp.Or(t.window.Name(), "main"), Settings: vocab.ChangedSettings(defaultSettings(), t.window.Input().Settings())}
	for e := range t.window.Root().Subtree() {
		r.places[t.ref(e).ID] = len(r.places) + 1
	}
	return r, nil
}

// defaultSettings asks an engine that is made for the purpose, since only an engine fills them in.
func defaultSettings() input.Settings {
	tree, _ := elements.NewTree(elements.New(""), routing.NewRouter[*elements.Element](routing.Config{})) // a new element is free
	_, engine := input.NewDriver(tree, nil, input.Settings{}, false)
	return engine.Settings()
}

// A draft is a scenario whose expect comes from playing it, so that it is sure to pass.
type draft struct {
	scenariofile.Scenario
	masked bool
	// difference says where that first differs from what was seen, after so many lines that agree.
	difference string
	agreeing   int
}

func (i *Inspector) save(ctx context.Context, t *tap, keepText bool) (*saved, error) {
	r, err := dispatcher.Invoke(ctx, t.window, t.copyRecord)
	if err != nil {
		return nil, err
	}
	var d *draft
	if r.origin != nil {
		d, err = newDraft(ctx, continued(r.origin, i.sent.all(), t.window.Name()), keepText)
	} else if d, err = r.draft(ctx, keepText, false); err == nil && d.difference != "" {
		if named, err := r.draft(ctx, keepText, true); err == nil && named.agreeing > d.agreeing {
			d = named
		}
	}
	if err != nil {
		return nil, err
	}
	return d.file()
}

func newDraft(ctx context.Context, s scenariofile.Scenario, keepText bool) (d *draft, err error) {
	d = &draft{Scenario: s, masked: !keepText && maskSteps(s.Steps)}
	d.Expect, err = trace(ctx, s)
	return d, err
}

func (r record) draft(ctx context.Context, keepText, nameHits bool) (*draft, error) {
	b := rebuild(r, nameHits)
	if b.scenario.Windows == nil {
		return nil, errors.New("nothing has been seen in this window yet")
	}
	b.scenario.Title = "What the inspector saw in " + r.window.ID
	d, err := newDraft(ctx, b.scenario, keepText)
	if err != nil {
		return nil, err
	}
	var prelude []scenariofile.Expectation
	if b.scenario.Steps = b.scenario.Steps[:b.prelude]; b.prelude > 0 {
		prelude, err = trace(ctx, b.scenario)
	}
	d.compare(b.seen, min(len(prelude), len(d.Expect)))
	return d, err
}

func (d *draft) file() (*saved, error) {
	file := saved{Steps: len(d.Steps), Expected: len(d.Expect)}
	if d.masked {
		file.Caveats = append(file.Caveats, "Typed text and character keys are written as *, so shortcuts and Space may not replay.")
	}
	if d.difference != "" {
		file.Caveats = append(file.Caveats, d.difference)
	}
	var text strings.Builder
	for _, caveat := range file.Caveats {
		fmt.Fprintln(&text, "#", caveat)
	}
	err := scenariofile.Write(&text, &d.Scenario)
	if len(d.Expect) == 0 {
		text.WriteString("expect: []\n")
	}
	file.Text = text.String()
	return &file, err
}

// continued returns a scenario with more steps after its own. Of the many windows
// that a folder of XAML gives, it keeps the one in view and those that have steps.
func continued(origin *scenariofile.Scenario, more []scenariofile.Step, inView string) scenariofile.Scenario {
	s, start := *origin, scenariofile.Millis(0)
	if s.Steps = slices.Clone(s.Steps); len(s.Steps) > 0 {
		start = s.Steps[len(s.Steps)-1].T + sentAfter
	}
	for _, step := range more {
		step.T += start
		s.Steps = append(s.Steps, step)
	}
	if s.Tags != nil {
		used := map[string]bool{inView: true}
		for _, step := range s.Steps {
			if step.Input != nil || step.Action != nil {
				used[cmp.Or(step.Window, s.Windows[0].ID)] = true
			}
		}
		s.Windows = slices.DeleteFunc(slices.Clone(s.Windows), func(w vocab.WindowSpec) bool { return !used[w.ID] })
	}
	for i := range s.Steps {
		if s.Steps[i].Window == s.Windows[0].ID && len(s.Windows) == 1 {
			s.Steps[i].Window = ""
		}
	}
	return s
}

// maskSteps reports whether any step had typed something.
func maskSteps(steps []scenariofile.Step) (typed bool) {
	for i := range steps {
		in := masked(steps[i].Input)
		steps[i].Input, typed = in, typed || in != nil && (in.Name == fileMask || in.Text == fileMask)
	}
	return typed
}

// trace plays a scenario as a file of it would play, and returns the expect that it meets.
func trace(ctx context.Context, s scenariofile.Scenario) (expect []scenariofile.Expectation, err error) {
	var text bytes.Buffer
	s.Expect = nil
	if err := scenariofile.Write(&text, &s); err != nil {
		return nil, err
	}
	read, err := scenariofile.Read(&text, "the scenario")
	if err != nil {
		return nil, err
	}
	stage := playback.Local()
	defer stage.Close()
	err = playback.Run(ctx, stage, read, playback.Options{}, func(r vocab.Record) error {
		if r.Kind == vocab.KindHandler || r.Kind == vocab.KindNative {
			expect = append(expect, expectationOf(r))
		}
		if len(expect) > maxExpected {
			return fmt.Errorf("more than %d handlers ran, which is too many to save", maxExpected)
		}
		return nil
	})
	return expect, err
}

func expectationOf(r vocab.Record) scenariofile.Expectation {
	e := scenariofile.Expectation{Event: r.Event, Element: r.Element}
	field := func(name, value string) {
		if value != "" {
			e.Fields = append(e.Fields, scenariofile.Field{Name: name, Value: value})
		}
	}
	if field("native", r.Native); r.Kind == vocab.KindHandler {
		field("label", r.Label)
		field("source", r.Source)
		field("handled", strconv.FormatBool(*r.Handled))
	}
	return e
}

// compare finds where the lines of expect, after those to skip, first differ from what was seen.
func (d *draft) compare(seen []seenRun, skip int) {
	slices.SortFunc(seen, func(a, b seenRun) int { return cmp.Compare(a.order, b.order) })
	played := d.Expect[skip:]
	for ; d.agreeing < max(len(seen), len(played)); d.agreeing++ {
		was, is := "nothing more", "nothing more"
		if d.agreeing < len(seen) {
			was = scenariofile.Word(seen[d.agreeing].event) + " at " + scenariofile.Word(seen[d.agreeing].element)
		}
		if d.agreeing < len(played) {
			is = scenariofile.Word(played[d.agreeing].Event) + " at " + scenariofile.Word(played[d.agreeing].Element)
		}
		if was != is {
			d.difference = fmt.Sprintf("From line %d of expect, the scenario differs from the program: it plays %s, where the program had %s.", skip+d.agreeing+1, is, was)
			return
		}
	}
}
