package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv"
)

const editorXAML = "../../examples/xaml/editor.xaml"

func TestXAMLAndItsConversionGiveOneTrace(t *testing.T) {
	raises := []string{"--raise", "Button.Click@ok", "--raise", "MouseLeftButtonUp@text", "--raise", "mouserightbuttonup@text"}
	want := result{stdout: `Click at ok
  Click ok label=Confirm
  Click ok label=PlaySound
  Click form label=AnyClick
  => unhandled
PointerReleased at text pos=0,0 button=right
  PointerReleased text label=ShowMenu
  => unhandled
`}
	assert.Equal(t, want, eddy("", append([]string{"run", editorXAML}, raises...)...))
	converted := eddy("", "convert", editorXAML)
	require.Zero(t, converted.status)
	assert.Equal(t, want, eddy(converted.stdout, append([]string{"run", "-"}, raises...)...))
}

func TestThePublishedPreviewSample(t *testing.T) {
	got := eddy("", "run", testenv.Shared(t, "real/xaml/preview-events.xaml"), "--raise", "KeyDown@componentTextBox")
	assert.Equal(t, `KeyDown at componentTextBox
  PreviewKeyDown outerStackPanel label=Handler_PrintEventInfo
  KeyDown componentTextBox label=Handler_PrintEventInfo
  KeyDown componentWrapper label=ComponentWrapper_KeyDown
  KeyDown outerStackPanel label=Handler_PrintEventInfo
  => unhandled
`, got.stdout)
	assert.Contains(t, got.stderr, "preview-events.xaml:10: custom:ComponentWrapper.CustomKey")
}

func TestABadRaiseRunsNothing(t *testing.T) {
	for raise, want := range map[string]string{
		"Click@cancle": `editor.xaml: --raise Click@cancle: unknown element "cancle"; did you mean "cancel"?`,
		"Clack@ok":     `editor.xaml: --raise Clack@ok: unknown event "Clack"; did you mean "Click"?`,
		"Loaded@ok":    "nothing in the file handles or declares Loaded",
		"Click":        "must be Event@name",
	} {
		got := eddy("", "run", editorXAML, "--raise", "Click@ok", "--raise", raise)
		assert.Equal(t, exitBadInput, got.status)
		assert.Empty(t, got.stdout)
		assert.Contains(t, got.stderr, want)
	}
}

func TestXAMLAloneSaysHowToGiveItSteps(t *testing.T) {
	assert.Equal(t, result{stderr: "eddy: the file has no steps; add --click name, --raise Event@name or --input RECORDING\n"}, eddy("<Grid/>", "run", "-"))
}
