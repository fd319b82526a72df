package vocab

import (
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

func namesInJSON[S any]() (names []string) {
	for field := range reflect.TypeFor[S]().Fields() {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		names = append(names, name)
	}
	return names
}

func TestEveryFieldOfTheProtocolHasARow(t *testing.T) {
	assert.ElementsMatch(t, namesInJSON[Props](), Properties.Names())
	assert.ElementsMatch(t, namesInJSON[TextField](), TextFieldRows.Names())
	assert.ElementsMatch(t, namesInJSON[Action](), append(Members.Names(), "op"))
	assert.ElementsMatch(t, namesInJSON[Input](), InputRows.Names())
	assert.ElementsMatch(t, namesInJSON[Args](), ArgRows.Names())
	assert.ElementsMatch(t, namesInJSON[Result](), ResultRows.Names())
	assert.ElementsMatch(t, namesInJSON[ElementState](), ElementRows.Names())
	assert.ElementsMatch(t, namesInJSON[State](), StateRows.Names())
}

func TestEveryArgCanBeReadFromItsEvents(t *testing.T) {
	carried := map[string]bool{}
	for _, event := range builtinEvents {
		assert.NotPanics(t, func() { ArgsOf(event.NewArgs()) }, event.Typed().Name())
		for _, name := range ArgNames(event) {
			carried[name] = true
		}
	}
	assert.ElementsMatch(t, ArgRows.Names(), slices.Collect(maps.Keys(carried)))
}

// sample returns a value for a property that is not its default.
func sample(t *testing.T, f *Field, initial reflect.Value) string {
	t.Helper()
	written := map[string]string{
		"managed": `["KeyUp"]`, "keys": `[{"keys":"Ctrl+K Ctrl+S","command":"Save"}]`, "manipulation": `["translateY","rotate"]`,
		"draggable": `{"text":"a","effects":["link"],"data":[1]}`, "textField": `{"text":"abc","selection":[1,2],"caret":[1,2,3,4]}`,
	}
	switch kind := f.Type.Elem().Kind(); {
	case written[f.Name] != "":
		return written[f.Name]
	case kind == reflect.Bool:
		return fmt.Sprint(!initial.Elem().Bool())
	case kind == reflect.Array:
		return "[" + "1,2,3,4,5,6"[:2*f.Type.Elem().Len()-1] + "]"
	case f.Words != nil:
		return strconv.Quote(f.Words.Words[len(f.Words.Words)-1])
	case kind == reflect.String:
		return `"X"`
	}
	return "7"
}

func TestEveryPropertyReadsBackWhatWasSet(t *testing.T) {
	stage := NewStage(dispatcher.Options{})
	defer stage.Close()
	for _, f := range Properties.Fields {
		root := Element{ID: "root", Children: []Element{{ID: "e", Class: ClassRow{Class: f.Class}.Name()}}}
		require.NoError(t, stage.OpenWindow(t.Context(), WindowSpec{ID: f.Name, Root: root}))
		w, err := stage.Window(f.Name)
		require.NoError(t, err)
		setAndGet := func(props Props) Props {
			results, err := dispatcher.Invoke(t.Context(), w.Window, func() ([]Result, error) {
				return w.Apply(nil, []Action{{Op: "set", Element: "e", Props: &props}, {Op: "get", Element: "e"}})
			})
			require.NoError(t, err, f.Name)
			return results[1].Element.Props
		}
		initial, given := setAndGet(Props{}), Props{}
		require.NoError(t, json.Unmarshal([]byte(sample(t, f, f.In(&initial))), f.In(&given).Addr().Interface()), f.Name)
		got := setAndGet(given)
		assert.Equal(t, f.In(&given).Interface(), f.In(&got).Interface(), f.Name)
		assert.Equal(t, initial, setAndGet(initial), "%s is cleared by setting what was read", f.Name)
	}
}

func TestKeywordsAreInTheOrderOfTheirConstants(t *testing.T) {
	for i := range 3 {
		assert.Equal(t, routing.Strategy(i).String(), Routings.Words[i])
		assert.Equal(t, input.Device(i).String(), Devices.Words[i])
		assert.Equal(t, input.Effect(1<<i).String(), Effects.Words[i])
	}
	for i := range 5 {
		assert.Equal(t, input.Button(i).String(), Buttons.Words[i])
		assert.Equal(t, routing.Answer(i).String(), Answers.Words[i])
	}
	for i, word := range Modifiers.Words {
		assert.Equal(t, strings.ToLower(input.Modifiers(1<<i).String()), word)
	}
	var l lexer
	assert.EqualValues(t, input.TabOnce, l.index("once", TabModes))
	assert.EqualValues(t, controls.Manual, l.index("manual", Dismissals))
	assert.EqualValues(t, input.FocusUp, l.index("up", Directions))
	assert.EqualValues(t, input.ManipulateY|input.ManipulateRotation, l.bits([]string{"translateY", "rotate"}, Manipulations))
}

func TestEveryKindOfInputSurvivesItsJSONForm(t *testing.T) {
	for kind := input.RawDown; kind <= input.RawComposeCommit; kind++ {
		raw, err := RawOf(InputOf(&input.Raw{Kind: kind, Text: "a"}))
		require.NoError(t, err)
		assert.Equal(t, kind, raw.Kind)
	}
	for _, raw := range []input.Raw{
		{Kind: input.RawReplace, Range: input.TextRange{Start: 1, End: 3}},
		{Kind: input.RawKeyDown, Key: "S", Code: "KeyS"},
		{Kind: input.RawMove, HeldKnown: true},
		{Kind: input.RawDown, HeldKnown: true, Held: 1<<input.Left | 1<<input.Middle},
	} {
		again, err := RawOf(InputOf(&raw))
		require.NoError(t, err)
		assert.Equal(t, raw, again)
	}
	_, err := RawOf(&Input{Pointer: "down", Button: "fourth"})
	assert.ErrorIs(t, err, ErrUnknown)
}
