package playback

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

var recordWithArgs = vocab.Record{Kind: vocab.KindHandler, Event: "Drop", Element: "r", Args: vocab.Args{
	Pos: &[2]float64{0, 300.5}, Origin: &[2]float64{}, Pressure: 0.1, ID: 7, Key: "Enter", Text: "a b", Mods: "Ctrl+Shift", Effect: "move",
	Allowed: []string{"copy", "move"}, Command: "Save", CanExecute: true, Time: 1000, Data: []byte(`{"row": [7, "x"]}`),
}}

func expectation(t *testing.T, line string) scenariofile.Expectation {
	t.Helper()
	s, err := scenariofile.Read(strings.NewReader("windows: [{id: w, root: {id: r}}]\nexpect:\n- "+line), "s.yaml")
	require.NoError(t, err)
	return s.Expect[0]
}

func TestArgsAreComparedByWhatTheyMean(t *testing.T) {
	for _, field := range []string{
		"pos=[0.0,300.50]", "pos=[0, 300.5]", "origin=[0,0]", "pressure=0.10", "id=7.0", "time=1e3", "key=enter", `text="a b"`,
		"mods=shift+ctrl", "mods=[ctrl,shift]", "effect=Move", "allowed=[Move,copy]", "command=SAVE", "canExecute=yes", "data={row:[7,x]}",
		"wheel=", "repeat=false", "clicks=0", "old=",
	} {
		assert.True(t, matches(expectation(t, "Drop r args."+field), recordWithArgs), field)
	}
	for _, field := range []string{
		"pos=[0,300]", "pos=", "origin=", "pressure=0", "id=0", "key=A", `text="A B"`, "text=ab", "mods=Ctrl", "mods=", "effect=copy",
		"allowed=[move]", "allowed=[]", "command=Open", "canExecute=false", "data={row:[8,x]}",
		"velocity=[0,1]", "repeat=true", "clicks=1", "buttons=[left]", "device=pen", "old=r", "old=0",
	} {
		assert.False(t, matches(expectation(t, "Drop r args."+field), recordWithArgs), field)
	}
}

func TestAnArgThatIsLeftOutIsZeroOnlyIfItsEventHasIt(t *testing.T) {
	for field, event := range map[string]string{"velocity=[0,0]": "ManipulationDelta", "buttons=[]": "PointerMoved", "device=Mouse": "PointerMoved"} {
		for name, want := range map[string]bool{event: true, "KeyUp": false} {
			record := vocab.Record{Kind: vocab.KindHandler, Event: name, Element: "r"}
			assert.Equal(t, want, matches(expectation(t, name+" r args."+field), record), "%s %s", name, field)
		}
	}
}

func TestALineOfADiffCanBePastedIntoExpect(t *testing.T) {
	every := scenariofile.Expectation{Event: "Drop"}
	for _, name := range vocab.ArgRows.Names() {
		every.Fields = append(every.Fields, scenariofile.Field{Name: "args." + name})
	}
	line := asExpected(recordWithArgs, []scenariofile.Expectation{every}).String()
	assert.Contains(t, line, "args.pos=[0,300.5]")
	assert.NotContains(t, line, "null")
	assert.True(t, matches(expectation(t, line), recordWithArgs), line)
}
