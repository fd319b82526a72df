package tests

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/internal/testenv"
	"github.com/eddy/eddy/scenario"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func scenarioFiles(t *testing.T, patterns ...string) (paths []string) {
	t.Helper()
	for _, pattern := range patterns {
		found, err := filepath.Glob(pattern)
		require.NoError(t, err)
		require.NotEmpty(t, found, pattern)
		paths = append(paths, found...)
	}
	return paths
}

func TestEveryCaseAndFixtureGivesItsTrace(t *testing.T) {
	for _, path := range scenarioFiles(t, "cases/*/*.yaml", "fixtures/v1/*.yaml", "fixtures/v1/*.json", "../examples/scenarios/*.yaml") {
		for _, concurrent := range []bool{false, true} {
			t.Run(fmt.Sprintf("%s/concurrent=%t", filepath.Base(path), concurrent), func(t *testing.T) {
				s, err := scenario.Load(path)
				require.NoError(t, err)
				options := scenario.Options{Concurrent: concurrent, OnWarning: func(err error) { t.Error(err) }}
				if recording, err := os.Open(strings.TrimSuffix(path, filepath.Ext(path)) + ".jsonl"); err == nil {
					defer recording.Close()
					options.Recording = recording
				}
				require.NoError(t, s.Check(t.Context(), options))
			})
		}
	}
}

func readScenario(t *testing.T, text string) *scenario.Scenario {
	t.Helper()
	s, err := scenario.Read(strings.NewReader(text), t.Name())
	require.NoError(t, err)
	return s
}

// traceOf returns the entries of one kind.
func traceOf(t *testing.T, s *scenario.Scenario, options scenario.Options, kind string) (entries []scenario.Entry) {
	t.Helper()
	require.NoError(t, s.Run(t.Context(), options, func(e scenario.Entry) error {
		if e.Kind == kind {
			entries = append(entries, e)
		}
		return nil
	}))
	return entries
}

func sharedText(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(testenv.Shared(t, name))
	require.NoError(t, err)
	return string(text)
}

func TestARealRecordingOnARealTree(t *testing.T) {
	expect := strings.Split(strings.TrimSpace(sharedText(t, "real/yelp-desktop.expect")), "\n")
	tree := strings.TrimSuffix(strings.TrimSpace(sharedText(t, "real/yelp.json")), "}")
	s := readScenario(t, tree+`, "expect": ["`+strings.Join(expect, `", "`)+`"]}`)
	for _, concurrent := range []bool{false, true} {
		recording := strings.NewReader(sharedText(t, "real/desktop.jsonl"))
		assert.NoError(t, s.Check(t.Context(), scenario.Options{Recording: recording, Concurrent: concurrent}))
	}
}

func TestRealFastTapsAlternate(t *testing.T) {
	s := readScenario(t, "windows: [{id: w, root: {id: r, handlers: [{event: Tapped}, {event: DoubleTapped}]}}]\n"+
		"expect: ["+strings.Repeat("Tapped r, DoubleTapped r, ", 4)+"Tapped r]")
	assert.NoError(t, s.Check(t.Context(), scenario.Options{Recording: strings.NewReader(sharedText(t, "real/touch-fast-taps.jsonl"))}))
}

func TestARunawayRaiseIsOneErrorAndTheWindowGoesOn(t *testing.T) {
	s := readScenario(t, `
events: [{name: Ping, routing: bubble}]
windows: [{id: w, root: {id: r, handlers: [{event: Ping, do: [{raise: Ping}, {raise: Ping}]}, {event: KeyUp}]}}]
steps: [{raise: Ping, at: r}, {key: up, name: A}]`)
	failures := traceOf(t, s, scenario.Options{}, "error")
	require.Len(t, failures, 1)
	assert.Equal(t, scenario.Entry{Kind: "error", Window: "w", Event: "Ping", Element: "r", Depth: 255, Message: "raises are nested more than 256 deep"}, failures[0])
	handlers := traceOf(t, s, scenario.Options{}, "handler")
	require.Len(t, handlers, 257)
	assert.Equal(t, "KeyUp", handlers[256].Event)
}

func TestAnActionThatFailsIsAnErrorEntry(t *testing.T) {
	s := readScenario(t, `
classes: [{name: Meddler, handlers: [{event: KeyUp, do: [{detach: far}]}]}]
windows:
  - {id: one, root: {id: r, class: Meddler, children: [{id: a, children: [{id: b}]}]}}
  - {id: two, root: {id: far}}
steps: [{attach: a, to: b}, {set: {enabled: false, open: true}, at: a}, {key: up, name: A}]`)
	var messages []string
	for _, e := range traceOf(t, s, scenario.Options{}, "error") {
		messages = append(messages, e.Message)
	}
	assert.Equal(t, []string{
		`attach: put "a" under "b": an element cannot contain itself`,
		`set: open needs the class Popup, or one derived from it`,
		`detach: unknown element "far" in window "one"`,
	}, messages)
}

func TestConcurrentWindowsKeepTheirOwnTraces(t *testing.T) {
	const windows, steps = 8, 4000
	var text, recording strings.Builder
	text.WriteString("windows:\n")
	for w := range windows {
		fmt.Fprintf(&text, "- {id: w%d, root: {id: r%[1]d, native: {}, bounds: [0, 0, 9, 9], children: [{id: b%[1]d, class: RepeatButton, bounds: [0, 0, 5, 5]}]}}\n", w)
	}
	for i := range steps {
		fmt.Fprintf(&recording, `{"t":%d,"window":"w%d","pointer":%q,"pos":[%d,1]}`+"\n", 20*i, i*i/7%windows, []string{"down", "move", "up"}[i%3], i%7)
	}
	s := readScenario(t, text.String())
	byWindow := func(concurrent bool) map[string][]scenario.Entry {
		traces := map[string][]scenario.Entry{}
		for _, e := range traceOf(t, s, scenario.Options{Recording: strings.NewReader(recording.String()), Concurrent: concurrent}, "done") {
			traces[e.Window] = append(traces[e.Window], e)
		}
		return traces
	}
	inTurn := byWindow(false)
	require.Len(t, inTurn, windows)
	assert.Equal(t, inTurn, byWindow(true))
}

// keyPresses is a recording with no end.
type keyPresses struct{}

func (keyPresses) Read(p []byte) (int, error) { return copy(p, `{"key":"down","name":"A"}`+"\n"), nil }

func TestARunStopsWhenItsTraceFailsOrItsContextEnds(t *testing.T) {
	s := readScenario(t, "windows: [{id: w, root: {id: r}}]")
	for _, concurrent := range []bool{false, true} {
		options, full := scenario.Options{Recording: keyPresses{}, Concurrent: concurrent}, errors.New("the disk is full")
		require.ErrorIs(t, s.Run(t.Context(), options, func(scenario.Entry) error { return full }), full)

		ctx, cancel := context.WithCancel(t.Context())
		require.ErrorIs(t, s.Run(ctx, options, func(scenario.Entry) error { cancel(); return nil }), context.Canceled)
		cancel()
	}
}

func TestACheckFailsForEachKindOfDifference(t *testing.T) {
	const head = `
windows: [{id: w, root: {id: r, native: {}, handlers: [{event: KeyUp, label: a}]}}]
steps: [{key: up, name: A}]
`
	check := func(expect string) error { return readScenario(t, head+expect).Check(t.Context(), scenario.Options{}) }
	require.NoError(t, check("expect: [KeyUp r label=a window=w source=r originalSource=r handled=false args.key=A args.pos=, KeyUp r native=returned]"))
	require.ErrorIs(t, check(""), scenario.ErrNoExpect)
	for _, lines := range []string{
		"", "KeyUp r", "KeyUp r, KeyUp r", "KeyUp r native=returned, KeyUp r", "KeyUp r, KeyUp r native=accepted",
		"KeyUp r, KeyUp r native=returned, KeyUp r",
	} {
		assert.ErrorIs(t, check("expect: ["+lines+"]"), scenario.ErrMismatch, lines)
	}
	for _, first := range []string{
		"KeyDown r", "KeyUp x", "KeyUp r label=b", "KeyUp r label=", "KeyUp r window=x", "KeyUp r source=x",
		"KeyUp r originalSource=x", "KeyUp r handled=true", "KeyUp r args.key=B", "KeyUp r args.key=", "KeyUp r args.repeat=true", `"KeyUp r args.pos=[0,0]"`,
	} {
		assert.ErrorIs(t, check("expect: ["+first+", KeyUp r native=returned]"), scenario.ErrMismatch, first)
	}
}
