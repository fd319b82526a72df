package scenariofile

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const oneWindow = "windows: [{id: w, root: {id: r}}]\n"

func TestCommonMistakesGetAHint(t *testing.T) {
	const step = `{"t":1,"pointer":"down","pos":[1,2]}`
	for text, want := range map[string]string{
		oneWindow + "steps:\n  - {text: why?}":                     `put the value in quotes, as in text: "why?"`,
		oneWindow + "steps:\n  - {key: down, name: ?, t: 1}":       `name: "?"`,
		oneWindow + "steps:\n  - {t: 1,\n     text: is it? no}":    `text: "is it? no"`,
		oneWindow + "steps:\n  - text: @home":                      `text: "@home"`,
		step:                                                       notAScenario,
		"\n" + step + "\n" + step:                                  notAScenario,
		"# taken on a phone\n{key: down, name: a}\n{text: a}":      notAScenario,
		"[\n" + step + ",\n" + step + "]":                          notAScenario,
		`{"version": 1, "text": "a", "windows": [{"id": "main"}]}`: `unknown key "text"`,
	} {
		_, err := Read(strings.NewReader(text), "f.yaml")
		assert.ErrorContains(t, err, want, text)
	}
}

func TestARecordingSavedAsAnArrayGetsAHint(t *testing.T) {
	s, err := Read(strings.NewReader(oneWindow), "f.yaml")
	require.NoError(t, err)
	for _, text := range []string{`[{"text":"a"},{"text":"b"}]`, "[\n  {\"text\": \"a\"}\n]\n", "[{\"text\":\"a\"},\n{\"text\":\"b\"}]"} {
		var faults []error
		for _, err := range Recording(strings.NewReader(text), "r.json", s, func(warning *Error) { t.Error(warning) }) {
			faults = append(faults, err)
		}
		require.Len(t, faults, 1)
		assert.EqualError(t, faults[0], "r.json:1: "+notAnArray)
	}
}
