package scenariofile

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/vocab"
)

const recorded = `{"t":0,"pointer":"move","pos":[1,2]}
{"t":2.5,"key":"down","name":"E","text":"é/#"}
{"raise":"ping","at":"no"}
`

func readRecording(t *testing.T, from io.Reader) (steps []Step, warnings []string, err error) {
	t.Helper()
	for step, err := range Recording(from, "r.jsonl", read(t, plain), func(w *Error) { warnings = append(warnings, w.Error()) }) {
		if err != nil {
			return steps, warnings, err
		}
		step.Line = 0
		steps = append(steps, step)
	}
	return steps, warnings, nil
}

func TestARecordingReadsTheSameHoweverItIsSaved(t *testing.T) {
	want, _, err := readRecording(t, strings.NewReader(recorded))
	require.NoError(t, err)
	require.Len(t, want, 3)
	assert.Equal(t, Step{T: 2.5, Window: "main", Action: &vocab.Action{Op: "raise", Event: "Ping", Element: "no"}}, want[2])

	all := savings(t, recorded)
	all["comments"] = "# one\n\n  // two\n" + strings.ReplaceAll(recorded, "}\n", "} # three\n\n")
	all["no last line ending"] = strings.TrimSpace(recorded)
	all["YAML"] = strings.Replace(recorded, `{"raise":"ping","at":"no"}`, "{raise: Ping, at: no}", 1)
	for name, text := range all {
		got, warnings, err := readRecording(t, iotest.OneByteReader(strings.NewReader(text)))
		require.NoError(t, err, name)
		assert.Equal(t, want, got, name)
		assert.Empty(t, warnings, name)
	}
}

func TestARecordingCutAnywherePlaysUpToTheCut(t *testing.T) {
	for cut := range len(recorded) {
		text := recorded[:cut]
		steps, warnings, err := readRecording(t, strings.NewReader(text))
		require.NoError(t, err, text)
		assert.Len(t, steps, strings.Count(text, "}"), text)
		whole := strings.HasSuffix(strings.TrimSpace(text), "}")
		assert.Equal(t, whole, len(warnings) == 0, text)
	}
	wide := savings(t, recorded)["UTF-16LE"]
	for cut := 2; cut < len(wide); cut++ {
		_, _, err := readRecording(t, strings.NewReader(wide[:cut]))
		require.NoError(t, err, cut)
	}
}

func TestFaultsInARecording(t *testing.T) {
	for text, want := range map[string]string{
		`{"t":1,"pointer":"mov` + "\n":        `r.jsonl:4: bad JSON`,
		"not JSON":                            `r.jsonl:4: bad JSON`,
		`{"wait":1} {"wait":1}`:               `r.jsonl:4: bad JSON: more follows`,
		"\n" + `{"t":2,"wait":1}`:             `r.jsonl:5: time runs backwards`,
		`{"pointer":"move","pos":[1e999,0]}`:  `r.jsonl:4: pos must be 2 finite numbers`,
		`{pointer: dwon, pos: [0, 0]}`:        `r.jsonl:4: unknown pointer step "dwon"; did you mean "down"?`,
		`{"text":"` + "\xe9" + `"}` + "\n":    `r.jsonl:4: the text is not UTF-8`,
		strings.Repeat(" ", maxLine+1) + "{}": `r.jsonl:4: the line is over the length limit`,
	} {
		steps, _, err := readRecording(t, strings.NewReader(recorded+text))
		assert.ErrorContains(t, err, want)
		assert.Len(t, steps, 3)
	}
}

func TestAnUnknownKeyNamePlaysWithOneWarning(t *testing.T) {
	steps, warnings, err := readRecording(t, strings.NewReader(strings.Repeat(`{"key":"down","name":"Entr"}`+"\n", 2)))
	require.NoError(t, err)
	assert.Equal(t, "Entr", steps[1].Input.Name)
	assert.Equal(t, []string{`r.jsonl:1: unknown key name "Entr"; did you mean "Enter"? It plays as written.`}, warnings)
}
