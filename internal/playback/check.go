package playback

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// ErrMismatch means that a check failed.
var ErrMismatch = errors.New("the trace differs from expect")

// ErrNoExpect means that a scenario cannot be checked.
var ErrNoExpect = errors.New("there is no expect to check the trace against")

// Check runs s and compares its trace with its expect. If they differ, the
// error wraps [ErrMismatch] and holds a diff, and any error records. When windows run concurrently
// their records have no common order, so each window is compared by itself.
func Check(ctx context.Context, stage Stage, s *scenariofile.Scenario, options Options) error {
	if s.Expect == nil {
		return fmt.Errorf("%s: %w", s.File, ErrNoExpect)
	}
	expected, traced := map[string][]scenariofile.Expectation{}, map[string][]vocab.Record{}
	var failures []vocab.Record
	err := Run(ctx, stage, s, options, func(r vocab.Record) error {
		if r.Kind == vocab.KindError && len(failures) < diffLength {
			failures = append(failures, r)
		}
		if r.Kind == vocab.KindHandler || r.Kind == vocab.KindNative {
			group := ""
			if options.Concurrent {
				group = r.Window
			}
			traced[group] = append(traced[group], r)
		}
		return nil
	})
	if err != nil {
		return err
	}
	groups, groupOf := []string{""}, map[string]string{}
	if options.Concurrent {
		for _, window := range s.Windows {
			groups = append(groups, window.ID)
			for e := range vocab.Subtree(&window.Root) {
				groupOf[e.ID] = window.ID
			}
		}
	}
	for _, e := range s.Expect {
		expected[groupOf[e.Element]] = append(expected[groupOf[e.Element]], e)
	}
	var diffs strings.Builder
	for _, group := range groups {
		diff(&diffs, expected[group], traced[group])
	}
	if diffs.Len() > 0 {
		for _, failure := range failures { // the likely cause
			fmt.Fprintf(&diffs, "\n      ! %s", new(Text).describe(failure))
		}
		return fmt.Errorf("%s: %w (- expected, + traced)%s", s.File, ErrMismatch, diffs.String())
	}
	return nil
}

func field(r vocab.Record, name string) string {
	if arg, ok := strings.CutPrefix(name, "args."); ok {
		return scenariofile.ArgText(vocab.ArgRows.Find(arg), &r.Args)
	}
	switch name {
	case "window":
		return r.Window
	case "label":
		return r.Label
	case "source":
		return r.Source
	case "originalSource":
		return r.OriginalSource
	case "native":
		return r.Native
	}
	if r.Handled == nil {
		return ""
	}
	return strconv.FormatBool(*r.Handled)
}

// has reports whether a record has what a field expects. The reader has put the field in the form that field gives.
func has(r vocab.Record, f scenariofile.Field) bool {
	got := field(r, f.Name)
	if name, isArg := strings.CutPrefix(f.Name, "args."); isArg && got == "" {
		event, builtin := vocab.BuiltinEvent(r.Event)
		if builtin && f.Value != "" && name != "data" && !slices.Contains(vocab.ArgNames(event), name) {
			return false // an arg that the event never has is not zero
		}
		return scenariofile.MeansNone(vocab.ArgRows.Find(name), f.Value)
	}
	return got == f.Value || f.Name == "args.command" && strings.EqualFold(got, f.Value)
}

func matches(e scenariofile.Expectation, r vocab.Record) bool {
	native := slices.ContainsFunc(e.Fields, func(f scenariofile.Field) bool { return f.Name == "native" })
	return e.Event == r.Event && e.Element == r.Element && native == (r.Kind == vocab.KindNative) &&
		!slices.ContainsFunc(e.Fields, func(f scenariofile.Field) bool { return !has(r, f) })
}

// asExpected returns the line of expect that matches r most closely, with the args that the lines near it compare.
func asExpected(r vocab.Record, near []scenariofile.Expectation) scenariofile.Expectation {
	e := scenariofile.Expectation{Event: r.Event, Element: r.Element}
	names := []string{"label", "source", "originalSource", "handled", "window"}
	if r.Kind == vocab.KindNative {
		names = []string{"native", "window"}
	}
	for _, line := range near {
		for _, f := range line.Fields {
			if line.Event == r.Event && strings.HasPrefix(f.Name, "args.") && !slices.Contains(names, f.Name) {
				names = append(names, f.Name)
			}
		}
	}
	for _, name := range names {
		if value := field(r, name); value != "" {
			e.Fields = append(e.Fields, scenariofile.Field{Name: name, Value: value})
		}
	}
	return e
}

const (
	diffContext = 3  // matching lines shown on each side
	diffLength  = 40 // lines of each side that are aligned and shown
)

// diff writes nothing if the records match.
func diff(out *strings.Builder, want []scenariofile.Expectation, got []vocab.Record) {
	start, end := 0, 0
	for start < min(len(want), len(got)) && matches(want[start], got[start]) {
		start++
	}
	if start == len(want) && start == len(got) {
		return
	}
	for start+end < min(len(want), len(got)) && matches(want[len(want)-1-end], got[len(got)-1-end]) {
		end++
	}
	show := func(mark byte, lines ...scenariofile.Expectation) {
		for _, e := range lines {
			number := ""
			if e.Line > 0 {
				number = strconv.Itoa(e.Line)
			}
			fmt.Fprintf(out, "\n%5s %c %s", number, mark, e)
		}
	}
	show(' ', want[max(0, start-diffContext):start]...)
	w, g := want[start:len(want)-end], got[start:len(got)-end]
	cut := max(len(w), len(g)) > diffLength
	w, g = w[:min(len(w), diffLength)], g[:min(len(g), diffLength)]

	// common[i][j] is how many lines of w[i:] and g[j:] can be paired in order.
	var common [diffLength + 1][diffLength + 1]int
	for i := range slices.Backward(w) {
		for j := range slices.Backward(g) {
			if common[i][j] = max(common[i+1][j], common[i][j+1]); matches(w[i], g[j]) {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	for i, j := 0, 0; i < len(w) || j < len(g); {
		switch {
		case i < len(w) && j < len(g) && matches(w[i], g[j]):
			show(' ', w[i])
			i, j = i+1, j+1
		case j == len(g) || i < len(w) && common[i+1][j] >= common[i][j+1]:
			show('-', w[i])
			i++
		default:
			show('+', asExpected(g[j], w))
			j++
		}
	}
	if cut {
		fmt.Fprintf(out, "\n      … and so on: %d records are expected, and %d were traced", len(want), len(got))
		return
	}
	show(' ', want[len(want)-end:][:min(end, diffContext)]...)
}
