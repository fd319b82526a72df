package scenariofile

import (
	"bytes"
	"fmt"
	"io"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/eddy/eddy/internal/testenv"
	"github.com/eddy/eddy/internal/vocab"
)

func read(t *testing.T, text string) *Scenario {
	t.Helper()
	s, err := Read(strings.NewReader(text), "s.yaml")
	require.NoError(t, err)
	return s
}

// written is the model without its line numbers.
func written(t *testing.T, s *Scenario) string {
	t.Helper()
	var out bytes.Buffer
	require.NoError(t, Write(&out, s))
	return out.String()
}

// savings returns text in each way that an editor may save it.
func savings(t *testing.T, text string) map[string]string {
	t.Helper()
	all := map[string]string{
		"BOM":  "\ufeff" + text,
		"CRLF": strings.ReplaceAll(text, "\n", "\r\n"),
		"CR":   strings.ReplaceAll(text, "\n", "\r"),
	}
	for name, code := range map[string]encoding.Encoding{
		"UTF-16LE":        unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":        unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE no BOM": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE no BOM": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32LE":        utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"UTF-32BE":        utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		encoded, err := code.NewEncoder().String(all["CRLF"])
		require.NoError(t, err)
		all[name] = encoded
	}
	return all
}

const plain = `version: 1
events: [{name: Ping, routing: pair}]
windows:
  - id: main
    root:
      id: "根😀"
      handlers: [{event: PreviewPing, handledToo: true, do: [handle]}]
      children:
        - {id: "no", class: Button, bounds: [0, 0, 5, 5], enabled: false}
        - {id: "007", class: Button, bounds: [0, 0, 5, 5], enabled: true}
steps:
  - {raise: Ping, at: "007"}
  - {key: down, name: Enter, mods: [ctrl], t: 1.5}
expect:
  - PreviewPing 根😀 originalSource=007 handled=false
`

func TestAFileReadsTheSameHoweverItIsSaved(t *testing.T) {
	all := savings(t, plain)
	all["any case, anchors and bare ids"] = `---
# A comment.
Version: 1.0
anchors:
  - &button {CLASS: button, bounds: [0, 0, 5, 5], enabled: No}

STEPS:
  - {Raise: PING, at: 007}
  - {key: DOWN, name: enter, mods: Ctrl, t: "1.5"}
windows:
  - id: main
    root:
      id: 根😀
      handlers: [{event: previewping, handledtoo: yes, do: Handle}]
      children:
        - {<<: *button, id: no}
        - {enabled: true, id: 007, <<: [*button]}
events: [{name: Ping, routing: Pair}]
expect:
  - previewping  根😀 originalsource=007 Handled=False
...
`
	all["JSON with escapes, tabs and comments"] = `// A comment.
{	"version": 1, /* another */
	"events": [{"name": "Ping", "routing": "pair"}],
	"windows": [{"id": "main", "root": {"id": "\u6839\ud83d\ude00",
		"handlers": [{"event": "PreviewPing", "label": null, "handledToo": true, "do": ["handle"]}],
		"children": [
			{"id": "no", "class": "Button", "bounds": [0, 0, 5e0, 5.0], "enabled": false, "children": null},
			{"id": "007", "class": "Button", "bounds": [0, 0, 5, 5], "enabled": true}]}}],
	"steps": [{"raise": "Ping", "at": "007"}, {"key": "down", "name": "Enter", "mods": ["ctrl"], "t": 1.5}],
	"expect": ["PreviewPing 根😀 originalSource=007 handled=false"]}`
	want := written(t, read(t, plain))
	require.Contains(t, want, "handled=false")
	for name, text := range all {
		t.Run(name, func(t *testing.T) {
			s := read(t, text)
			assert.Equal(t, want, written(t, s))
			assert.Empty(t, s.Warnings)
		})
	}
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(testenv.Root(t), "tests", "cases", "*", "*.yaml"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		first, err := Load(path)
		require.NoError(t, err)
		second := read(t, written(t, first))
		for _, s := range []*Scenario{first, second} {
			s.File = ""
			for i := range s.Steps {
				s.Steps[i].Line = 0
			}
			for i := range s.Expect {
				s.Expect[i].Line = 0
			}
		}
		assert.Equal(t, first, second, path)
	}
}

func TestFaultsNameThePlaceTheWordAndTheNearest(t *testing.T) {
	const head = "windows:\n- id: main\n  root:\n    id: root\n" // four lines
	for text, want := range map[string]string{
		"":                                      `s.yaml:1: the file is empty`,
		"- a":                                   `s.yaml:1: a scenario must be a map, not a list of 1`,
		"title: a\nwindows:\u00a0[]\nsteps: []": `s.yaml:2: bad YAML`,
		"```yaml\nwindows: []\n```":             `Markdown fence`,
		"version: 1":                            `s.yaml:1: a scenario needs the key "windows"`,
		"future: 1\nversion: 2":                 `s.yaml:2: version 2 is newer than this eddy, which reads version 1`,
		"title: a\ntitle: caf\xe9":              `s.yaml:2: the text is not UTF-8`,
		"{\"version\": 1,\n\"windows\": [}":     `s.yaml:2: bad JSON`,
		"{\"version\": 1,\n\"windws\": []}":     `s.yaml:2: in a scenario: unknown key "windws"; did you mean "windows"?`,
		"windows:\n  - id: a\n    root: {}\n     x: 1\nsteps: []": `s.yaml:4: bad YAML`,
		"title: a\nwindows: [\n  {id: a\nsteps: []":               `s.yaml:3: bad YAML`,
		"windows:\n  - id: a\n\u00a0\u00a0  - x: 1: 2":            `s.yaml:3: bad YAML`,
		"title: a\nwindows: *gone":                                `s.yaml:2: bad YAML: unknown anchor 'gone'`,
		"windows: &w [*w]":                                        `s.yaml:1: alias "w" stands inside its own anchor`,
		head + "---\ntitle: b":                                    `s.yaml:5: a second YAML document`,
		head + "    bouds: [0, 0, 1, 1]":                          `s.yaml:5: in an element: unknown key "bouds"; did you mean "bounds"?`,
		head + "    ID: again":                                    `s.yaml:5: duplicate key "ID" (first on line 4)`,
		head + "    bounds: [0, 0, 1]":                            `s.yaml:5: bounds must be 4 finite numbers, [x, y, width, height], not a list of 3`,
		head + "    bounds: [0, 0, 1, .inf]":                      `s.yaml:5: bounds must be 4 finite numbers, [x, y, width, height], not ".inf"`,
		head + "    bounds: [0, 0, 1, NaN]":                       `not "NaN"`,
		head + "    z: 1.5":                                       `s.yaml:5: z must be a whole number`,
		head + "    clip: maybe":                                  `s.yaml:5: clip must be true or false, not "maybe"`,
		head + "    class: Buton":                                 `s.yaml:5: unknown class "Buton"; did you mean "Button"?`,
		head + "    scroll: [1, 1]":                               `s.yaml:5: element "root": scroll needs the class ScrollViewer`,
		head + "    children: [{id: root}]":                       `s.yaml:5: duplicate id "root" (first on line 4)`,
		head + "    \"\\e[2J\": 1":                                `unknown key "\x1b[2J"`,

		head + "    handlers:\n    - label: a\n      event: KeyDwon":                                            `s.yaml:7: unknown event "KeyDwon"; did you mean "KeyDown"?`,
		head + "    handlers: [{event: KeyDown, do: [hadnle]}]":                                                 `s.yaml:5: unknown action "hadnle"; did you mean "handle"?`,
		head + "    handlers: [{event: KeyDown, override: true}]":                                               `s.yaml:5: override is for the handlers of a class`,
		head + "    handlers: [{event: KeyDown, do: [{detach: rot}]}]":                                          `s.yaml:5: unknown element "rot"; did you mean "root"?`,
		head + "    handlers: [{event: KeyDown, do: [{raise: KeyUp, from: platform}]}]":                         `s.yaml:5: only a step may raise from "platform"`,
		head + "- {id: main, root: {id: b}}":                                                                    `s.yaml:5: duplicate window id "main" (first on line 2)`,
		head + "- {id: two, root: {id: b}}\nsteps: [{attach: b, to: root}]":                                     `s.yaml:6: element "root" is in window "main", not in "two"`,
		head + "classes:\n- {name: A, base: B}\n- {name: B, base: A}":                                           `s.yaml:6: class cycle: "A" derives from "B" derives from "A"`,
		head + "classes: [{name: A, base: A}]":                                                                  `s.yaml:5: class cycle`,
		head + "events:\n- {name: Ping, routing: pair}\n- {name: PreviewPing, routing: pair}":                   `s.yaml:7: duplicate event "PreviewPing"`,
		head + "events: [{name: KeyDown, routing: direct}]":                                                     `s.yaml:5: event "KeyDown" is built in`,
		head + "steps:\n- {wait: 10}\n- {t: 5, key: down, name: A}":                                             `s.yaml:7: time runs backwards: t is 5, and the clock is already at 10`,
		head + "steps: [{pointer: down}]":                                                                       `s.yaml:5: a step needs the key "pos" or "at"`,
		head + "steps: [{blur: true}]":                                                                          `s.yaml:5: "blur" is for a handler, where it is written as a word: do: [blur]`,
		head + "steps: [invalidateCommands]":                                                                    `s.yaml:5: "invalidateCommands" is for a handler`,
		head + "steps: [{redirect: root}]":                                                                      `s.yaml:5: "redirect" is for a handler, and not for a step`,
		head + "steps: [{nextFocus: next}]":                                                                     `s.yaml:5: "nextFocus" is for the clients of the daemon`,
		head + "    handlers: [{event: KeyUp, do: [{Handle: true}]}]":                                           `s.yaml:5: "handle" is for a handler, where it is written as a word`,
		head + "    handlers: [{event: KeyUp, do: [closeWindow]}]":                                              `s.yaml:5: "closeWindow" is for a step, and not for a handler`,
		head + "expect: [KeyUp root key=A]":                                                                     `s.yaml:5: unknown field "key"; did you mean "args.key"?`,
		head + "expect: [Drop root args.effect=mvoe]":                                                           `s.yaml:5: unknown effect "mvoe"; did you mean "move"?`,
		head + "expect: [Drop root args.mods=Ctlr]":                                                             `s.yaml:5: unknown modifier "Ctlr"; did you mean "ctrl"?`,
		head + "expect: [Drop root args.pos=banana]":                                                            `s.yaml:5: args.pos must be 2 finite numbers, [x, y]`,
		head + "expect: [KeyUp root args.repeat=maybe]":                                                         `s.yaml:5: args.repeat must be true or false`,
		head + "steps: [{raise: KeyDown}]":                                                                      `s.yaml:5: a step with "raise" needs the key "at"`,
		head + "steps: [{key: down, name: A, pos: [1, 1]}]":                                                     `s.yaml:5: the key "pos" does not go with "key"`,
		head + "steps: [{key: down, name: A, window: mian}]":                                                    `s.yaml:5: unknown window "mian"; did you mean "main"?`,
		head + "expect: [KeyDown root sorce=root]":                                                              `s.yaml:5: unknown field "sorce"; did you mean "source"?`,
		head + "events: [{name: ab, routing: pair}, {name: AB, routing: pair}]\nsteps: [{raise: Ab, at: root}]": `s.yaml:6: unknown event "Ab"`,
	} {
		_, err := Read(strings.NewReader(text), "s.yaml")
		assert.ErrorContains(t, err, want, text)
	}
}

func TestAClassMayComeBeforeItsBase(t *testing.T) {
	s := read(t, "classes: [{name: B, base: A}, {name: A, base: ScrollViewer}]\nwindows: [{id: w, root: {id: r, class: B, scroll: [1, 1]}}]")
	assert.Equal(t, []vocab.Class{{Name: "A", Base: "ScrollViewer"}, {Name: "B", Base: "A"}}, s.Classes)
}

func TestExpectTakesNamesWithSpaces(t *testing.T) {
	s := read(t, `{windows: [{id: w, root: {id: my panel}}], expect: ['KeyUp my panel label=two words source="a=b" window=']}`)
	assert.Equal(t, []Expectation{{1, "KeyUp", "my panel", []Field{{"label", "two words"}, {"source", "a=b"}, {"window", ""}}}}, s.Expect)
}

func TestExpectWarnsOfAnArgThatItsEventNeverHas(t *testing.T) {
	s := read(t, `{events: [{name: Drop, routing: bubble}], windows: [{id: w, root: {id: r}}],
		expect: [KeyUp r args.key=A, KeyUp r args.clicks=0, Drop r args.data=1, Drop r args.text=a]}`)
	require.Len(t, s.Warnings, 2)
	assert.ErrorContains(t, s.Warnings[0], `"KeyUp" never has the arg "clicks"; its args are [time key`)
	assert.ErrorContains(t, s.Warnings[1], `"Drop" never has the arg "text"; its args are [data]`)
}

func TestExpectCanReadEveryArg(t *testing.T) {
	for _, row := range vocab.ArgRows.Rows {
		text := "1"
		switch {
		case row.Words != nil:
			text = row.Words.Words[1]
		case row.Name == "mods":
			text = "Alt"
		case row.Type.Kind() == reflect.Bool:
			text = "true"
		case row.Form != "":
			text = "[1,1]"
		}
		s := read(t, "windows: [{id: w, root: {id: r}}]\nexpect:\n- KeyUp r args."+row.Name+"="+text)
		assert.Contains(t, s.Expect[0].Fields[0].Value, text, row.Name)
	}
}

func deepTree(depth int) string {
	var text strings.Builder
	for i := range depth {
		fmt.Fprintf(&text, `{"id": "e%d", "children": [`, i)
	}
	return `{"windows": [{"id": "w", "root": ` + text.String() + strings.Repeat("]}", depth) + "}]}"
}

type endless byte

func (e endless) Read(p []byte) (int, error) {
	if len(p) > 0 {
		p[0] = byte(e)
	}
	for n := 1; n < len(p); n *= 2 {
		copy(p[n:], p[:n])
	}
	return len(p), nil
}

func TestLimits(t *testing.T) {
	read(t, deepTree(MaxDepth))
	read(t, strings.ReplaceAll(deepTree(MaxDepth), `"`, ""))

	laughs := "anchors:\n- &a0 [x, x]\n"
	for i := range 60 {
		laughs += fmt.Sprintf("- &a%d [*a%d, *a%[2]d]\n", i+1, i)
	}
	adds := strings.Repeat("{event: KeyUp, do: [{add: ", 100) + "{event: KeyUp}" + strings.Repeat("}]}", 100)
	for name, c := range map[string]struct {
		from io.Reader
		want string
	}{
		"one too deep":  {strings.NewReader(deepTree(MaxDepth + 1)), "depth limit of 4096"},
		"far too deep":  {strings.NewReader(deepTree(20_000)), "depth limit of a tree is 4096"},
		"brackets":      {io.LimitReader(endless('['), 100_000), "depth"},
		"dashes":        {strings.NewReader(strings.Repeat("- ", 100_000)), "depth"},
		"aliases":       {strings.NewReader(laughs), "alias expansion"},
		"added":         {strings.NewReader("windows: [{id: w, root: {id: r, handlers: [" + adds + "]}}]"), "depth limit of 64"},
		"values":        {io.LimitReader(endless(','), MaxValues+1), "size limit"},
		"no end at all": {endless(' '), "size limit of 128 MiB"},
	} {
		_, err := Read(c.from, "s.yaml")
		assert.ErrorContains(t, err, c.want, name)
	}
}

// The time for each element should be alike at both sizes.
func BenchmarkRead(b *testing.B) {
	for name, form := range map[string][3]string{
		"block": {"windows:\n- id: w\n  root:\n    id: r\n    children:\n", "    - id: e%d\n      bounds: [0, 0, 9, 9]\n", ""},
		"flow":  {"{windows: [{id: w, root: {id: r, children: [", "{id: e%d, bounds: [0, 0, 9, 9]}, ", "]}}]}"},
		"json":  {`{"windows": [{"id": "w", "root": {"id": "r", "children": [`, `{"id": "e%d", "bounds": [0, 0, 9, 9]}, `, `{"id": "z"}]}}]}`},
	} {
		for _, size := range []int{10_000, 100_000} {
			text := []byte(form[0])
			for i := range size {
				text = fmt.Appendf(text, form[1], i)
			}
			text = append(text, form[2]...)
			b.Run(fmt.Sprint(name, "/", size), func(b *testing.B) {
				for b.Loop() {
					_, err := Read(bytes.NewReader(text), "s")
					require.NoError(b, err)
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*size), "ns/element")
			})
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(plain)
	f.Add(deepTree(3))
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := Read(strings.NewReader(text), "s"); err != nil {
			require.IsType(t, &Error{}, err)
		}
	})
}
