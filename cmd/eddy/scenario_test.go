package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

type result struct {
	status         int
	stdout, stderr string
}

func eddy(stdin string, args ...string) result {
	var stdout, stderr strings.Builder
	status := execute(args, strings.NewReader(stdin), &stdout, &stderr)
	return result{status, stdout.String(), stderr.String()}
}

// inFolder moves the test to a new folder that holds the given files.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		require.NoError(t, os.MkdirAll(filepath.Dir(name), 0o700))
		require.NoError(t, os.WriteFile(name, []byte(text), 0o600))
	}
}

const nested = `events: [{name: Ping, routing: direct}]
windows:
  - id: main
    root:
      id: panel
      handlers: [{event: KeyDown, label: late}, {event: KeyUp, handledToo: true}]
      children:
        - id: box
          focusable: true
          native: {accept: [KeyUp]}
          handlers:
            - {event: KeyDown, label: "first\e[2J", do: [{raise: Ping}, handle]}
            - {event: Ping, do: [panic]}
steps:
  - {raise: KeyDown, at: box, from: platform}
  - {raise: KeyUp, at: box, from: platform}
`

func TestRunWritesTextIndentedByNesting(t *testing.T) {
	assert.Equal(t, result{stdout: `KeyDown at box
  KeyDown box label="first\x1b[2J"
    Ping at box
      Ping box
      error in Ping at box: panic: the scenario's handler panics
      => unhandled
  => handled
KeyUp at box
  KeyUp box native=accepted
  => accepted
`}, eddy(nested, "run", "-"))
}

func TestExplainSaysWhyAHandlerDidNotRun(t *testing.T) {
	got := eddy(nested, "run", "-", "--explain").stdout
	assert.Regexp(t, `passed over KeyDown panel label=late: .*handled \(by box label="first`, got)
	assert.Regexp(t, `passed over KeyUp panel: .*accepted.* \(by box\)`, got)
	assert.Regexp(t, `bubbles native from box: \w`, got)
	assert.Regexp(t, `bubbles managed from box: \w`, got)
	assert.Contains(t, got, "not offered to the host of box")
}

func TestRunWritesJSONLines(t *testing.T) {
	assert.Equal(t, result{stdout: `{"kind":"handler","window":"main","event":"KeyDown","element":"box","label":"first\u001b[2J","source":"box","originalSource":"box","handled":false}
{"kind":"handler","window":"main","event":"Ping","element":"box","source":"box","originalSource":"box","handled":false,"depth":1}
{"kind":"error","window":"main","event":"Ping","element":"box","message":"panic: the scenario's handler panics","depth":1}
{"kind":"done","window":"main","event":"Ping","originalSource":"box","outcome":"unhandled","depth":1}
{"kind":"done","window":"main","event":"KeyDown","originalSource":"box","outcome":"handled"}
{"kind":"native","window":"main","event":"KeyUp","element":"box","source":"box","originalSource":"box","handled":false,"native":"accepted"}
{"kind":"done","window":"main","event":"KeyUp","originalSource":"box","outcome":"accepted"}
`}, eddy(nested, "run", "-", "--format", "JSONL"))
}

func TestARecordingPlaysUpToACutOrAFault(t *testing.T) {
	inFolder(t, map[string]string{"s.yaml": "windows: [{id: w, root: {id: r, handlers: [{event: KeyUp}]}}]"})
	const line, trace = `{"key":"up","name":"a"}` + "\n", "KeyUp at r key=A\n  KeyUp r\n  => unhandled\n"
	assert.Equal(t, result{0, trace, "eddy: warning: <stdin>:2: the recording is cut off in this line; it was played up to the cut\n"},
		eddy(line+line[:9], "run", "s.yaml", "--input", "-"))
	assert.Equal(t, result{2, trace, "eddy: <stdin>:2: a step needs the key \"name\"\n"},
		eddy(line+`{"key":"up"}`+"\n"+line, "run", "s.yaml", "--input", "-", "--concurrent"))
}

func TestBadUsageAndInputExitWithTwo(t *testing.T) {
	inFolder(t, map[string]string{"s.yaml": nested, "bad.yaml": "\nwindws: []", "empty/notes.txt": ""})
	for args, want := range map[string]string{
		"rnu":                      "Did you mean this?",
		"run":                      "Usage: eddy run FILE",
		"run s.yaml --explian":     "unknown flag: --explian",
		"run s.yaml --format json": `unknown format "json"; did you mean "jsonl"?`,
		"run gone.yaml":            "gone.yaml: ",
		"run empty":                "empty: this is a folder",
		"run s.yaml --input gone":  "gone: ",
		"run - --input -":          "cannot both be standard input",
		"run bad.yaml":             `bad.yaml:2: in a scenario: unknown key "windws"; did you mean "windows"?`,
		"check":                    "Usage: eddy check",
		"check s.yaml":             "s.yaml: there is no expect",
		"check empty":              "empty: no .yaml, .yml or .json file",
		"init s.yaml":              "s.yaml is already there",
	} {
		got := eddy("", strings.Fields(args)...)
		assert.Equal(t, exitBadInput, got.status, args)
		assert.Contains(t, got.stderr, want, args)
	}
}

func TestClicksAndRaisesPlayInTheOrderGiven(t *testing.T) {
	const tree = "windows: [{id: w, root: {id: r, handlers: [{event: Click}], children: [{id: a, class: Button}, {id: b, class: Button}]}}]"
	got := eddy(tree, "run", "-", "--click", "b", "--raise", "Click@r", "--click", "a")
	assert.Regexp(t, `(?s)Click at b.*Click at r.*Click at a`, got.stdout)
	assert.Contains(t, eddy(tree, "run", "-", "--click", "aa").stderr, `--click aa: unknown element "aa"; did you mean "a"?`)
}

func TestADiffShowsTheArgsThatAreCompared(t *testing.T) {
	inFolder(t, map[string]string{"a.yaml": "windows: [{id: w, root: {id: r, handlers: [{event: KeyUp}]}}]\nsteps: [{key: up, name: A}]\nexpect: [KeyUp r args.key=B]"})
	assert.Regexp(t, `- KeyUp r args.key=B\s+\+ KeyUp r .* args.key=A\n`, eddy("", "check", "a.yaml").stdout)
}

func TestCheckShowsADiffAndGoesOn(t *testing.T) {
	inFolder(t, map[string]string{
		"a.yaml":         nested + "expect:\n  - KeyDown box\n  - KeyDown panel\n  - KeyUp box native=accepted\n",
		"b.YML":          firstScenario,
		".hidden/c.yaml": "not a scenario",
	})
	assert.Equal(t, result{status: exitCheckFailed, stdout: `FAIL a.yaml: the trace differs from expect (- expected, + traced)
   18   KeyDown box
   19 - KeyDown panel
      + Ping box source=box originalSource=box handled=false window=main
   20   KeyUp box native=accepted
      ! error in Ping at box: panic: the scenario's handler panics
ok   b.YML
1 passed, 1 failed
`}, eddy("", "check", "."))
}

func TestInitWritesAScenarioThatPasses(t *testing.T) {
	inFolder(t, nil)
	require.Zero(t, eddy("", "init").status)
	assert.Equal(t, result{stdout: "ok   scenario.yaml\n1 passed, 0 failed\n"}, eddy("", "check", "scenario.yaml"))
}

func TestVersionAndManPages(t *testing.T) {
	inFolder(t, nil)
	assert.Regexp(t, `^eddy version \S+ \(.*go1.*\), scenario format 1\n$`, eddy("", "version").stdout)
	require.Zero(t, eddy("", "man", "pages").status)
	page, err := os.ReadFile(filepath.Join("pages", "eddy-run.1"))
	require.NoError(t, err)
	assert.Contains(t, string(page), "explain")
}
