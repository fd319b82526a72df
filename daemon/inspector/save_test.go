package inspector_test

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/daemon/inspector"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
)

type savedFile struct {
	Text            string
	Steps, Expected int
	Caveats         []string
}

// checked requires that the scenario in a response passes its check.
func checked(t *testing.T, response *httptest.ResponseRecorder) (file savedFile) {
	t.Helper()
	require.Equal(t, http.StatusOK, response.Code, response.Body.String())
	require.NoError(t, json.Unmarshal(response.Body.Bytes(), &file))
	s, err := scenariofile.Read(strings.NewReader(file.Text), "seen.yaml")
	require.NoError(t, err, file.Text)
	stage := playback.Local()
	defer stage.Close()
	require.NoError(t, playback.Check(t.Context(), stage, s, playback.Options{}), file.Text)
	return file
}

func (r rig) save(query string) *httptest.ResponseRecorder {
	return ask(r.page, http.MethodPost, "http://localhost/scenario?token=t&window=1"+query, "")
}

func (r rig) change(fn func(root *elements.Element)) {
	require.NoError(r.t, r.Do(r.t.Context(), func() error { fn(r.Root()); return nil }))
}

func TestAScenarioIsMaskedUnlessTextIsBothShownAndAskedFor(t *testing.T) {
	for _, show := range []bool{false, true} {
		r := open(t, inspector.Options{ShowText: show})
		r.press("Ж", "ж", 1)
		file := checked(t, r.save(""))
		assert.False(t, strings.ContainsAny(file.Text, "Жж"), file.Text)
		assert.Regexp(t, `^# Typed text`, file.Text)
		if show {
			assert.Contains(t, checked(t, r.save("&text")).Text, "ж")
		} else {
			assert.Equal(t, http.StatusForbidden, r.save("&text").Code)
		}
	}
}

func TestAHandlerThatHandlesSomeKeysIsSavedAsItRan(t *testing.T) {
	r := open(t, inspector.Options{})
	r.change(func(root *elements.Element) {
		input.PreviewKeyDown.Handle(root, func(_ *elements.Element, a *input.KeyArgs) { a.Handled = a.Key == "F2" })
	})
	for _, key := range []input.Key{"F1", "F2", "F3"} {
		r.press(key, "", 1)
	}
	file := checked(t, r.save(""))
	assert.Empty(t, file.Caveats)
	assert.Equal(t, 3, strings.Count(file.Text, "- PreviewKeyDown root"), file.Text)
	assert.Equal(t, 2, strings.Count(file.Text, "- KeyDown root"), file.Text)
}

func TestAScenarioSaysWhereItDiffersFromTheProgram(t *testing.T) {
	r := open(t, inspector.Options{})
	r.change(func(root *elements.Element) { // no action can raise an event that Eddy itself does not expect
		input.KeyUp.Handle(root, func(*elements.Element, *input.KeyArgs) {})
		input.KeyDown.Handle(root, func(*elements.Element, *input.KeyArgs) { _, _ = input.KeyUp.Raise(root, &input.KeyArgs{Key: "F9"}) })
	})
	r.press("F1", "", 1)
	require.Len(t, checked(t, r.save("")).Caveats, 1)
}

func TestMovesPushNothingOutAndClearStartsAgain(t *testing.T) {
	r := open(t, inspector.Options{})
	r.press(input.KeyHome, "", 1)
	for x := range 2000 {
		require.NoError(t, r.PostInput(t.Context(), input.Raw{Kind: input.RawMove, Position: elements.Point{X: float64(x)}}))
	}
	require.NoError(t, r.WaitIdle(t.Context()))
	assert.Contains(t, r.state(), `"key":"Home"`)
	assert.Equal(t, 3, checked(t, r.save("")).Steps, "the key, the move that entered, and the last move")

	require.Equal(t, http.StatusOK, ask(r.page, http.MethodPost, "http://localhost/clear?token=t&window=1", "").Code)
	assert.NotContains(t, r.state(), `"key":"Home"`)
	assert.Contains(t, r.save("").Body.String(), "nothing has been seen")
}

func TestButtonsThatAskAboutCommandsPushNothingOut(t *testing.T) {
	r := open(t, inspector.Options{})
	r.press(input.KeyHome, "", 1)
	r.change(func(root *elements.Element) {
		for range 600 {
			button := elements.New("button", elements.Of(controls.Button))
			assert.NoError(t, root.Append(button))
			controls.SetCommand(button, input.NewCommand("Save"))
			controls.SetFollowsCommand(button, true)
		}
	})
	assert.Contains(t, r.state(), `"key":"Home"`)
	assert.Contains(t, r.state(), `"event":"CanExecute","move":true`)
}

func TestEveryRequestForDataNeedsTheToken(t *testing.T) {
	r := open(t, inspector.Options{TakeInput: true})
	for _, name := range []string{"", "state", "input", "clear", "scenario"} {
		assert.Equal(t, http.StatusUnauthorized, ask(r.page, http.MethodPost, "http://localhost/"+name+"?window=1", "[]").Code, name)
	}
}
