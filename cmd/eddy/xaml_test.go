package main

import (
	"regexp"
	"strings"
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

var ranHandler = regexp.MustCompile(`(?m)^ *\w+ [^ ]+ label=([^ \n]+)`)

// ran returns the labels of the handlers that ran.
func ran(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	got := eddy(stdin, append([]string{"run"}, args...)...)
	require.Zero(t, got.status, got.stderr)
	var labels []string
	for _, match := range ranHandler.FindAllStringSubmatch(got.stdout, -1) {
		labels = append(labels, match[1])
	}
	return strings.Join(labels, " ")
}

func TestRoutesAreThoseOfTheFrameworks(t *testing.T) {
	t.Chdir("testdata/xaml")
	for _, c := range []struct{ files, steps, input, want string }{
		{"nosize.xaml", "--click ok", "", "Confirm"},
		{"template.xaml", "--click remove", "", "Remove AnyClick"},
		{"usercontrol.xaml SearchBar.xaml", "--click go", "", "Search AnyClick"},
		{"SearchBar.xaml usercontrol.xaml", "--click go", "", "Search AnyClick"},
		{"swallow.xaml", "--click box --click item", "", ""},
		{"swallow.xaml", "--click list", "", "ListDown FormDown"},
		{"accesskey.xaml", "--input -", `{"key":"down","name":"b","mods":["alt"]}`, "MaybeVeto GoBack"},
		{"keys.xaml", "--input -", `{"key":"down","name":"Insert","mods":["shift"]}` + "\n" + `{"key":"down","name":"Escape"}`, "DoPaste DoStop"},
		{"routing-wpf.xaml", "--raise ImageFailed@pic --raise SelectedDateChanged@day --raise Opened@menu", "", "OnBroken OnMenu"},
		{"routing-avalonia.axaml", "--raise TextChanging@box --raise PaneOpened@split", "", "OnEdit OnPane"},
		{"unknown-winui.xaml", "--raise TabItemsChanged@inner", "", ""},
		{"silent.xaml", "--raise Flipped@Card#1 --input -", `{"key":"down","name":"F2"}`, "Card_Flipped Rename_Invoked"},
	} {
		assert.Equal(t, c.want, ran(t, c.input, strings.Fields(c.files+" "+c.steps)...), c.files)
		if c.input == "" {
			converted := eddy("", strings.Fields("convert "+c.files)...).stdout
			assert.Equal(t, c.want, ran(t, converted, strings.Fields("- "+c.steps)...), "converted "+c.files)
		}
	}
}

func TestExplainNamesTheControlThatHandledThePress(t *testing.T) {
	got := eddy("", "run", "../../examples/xaml/mail", "--click", "query", "--click", "subject", "--explain")
	assert.Empty(t, got.stderr)
	assert.Contains(t, got.stdout, "passed over PointerPressed panel label=HideHint: the event is handled (by query label=WPF.TextBox)")
	assert.Contains(t, got.stdout, "PreviewPointerPressed ListBoxItem#1 label=BeginDrag")
	assert.Contains(t, got.stdout, "(by ListBoxItem#1 label=WPF.ListBoxItem)")
}

func TestOnlyWhatCanChangeARouteGetsAWarning(t *testing.T) {
	t.Chdir("testdata/xaml")
	got := eddy("", "convert", "noise.xaml")
	assert.Empty(t, got.stderr)
	assert.NotContains(t, got.stdout, "handlers")
	assert.Contains(t, eddy("", "convert", "silent.xaml").stderr, `silent.xaml:2: ExecuteRequested="Go_ExecuteRequested" is left out`)
	assert.Contains(t, eddy("", "convert", "usercontrol.xaml").stderr, "<v:SearchBar> is a plain element")
	assert.Empty(t, eddy("", "convert", "--quiet", "silent.xaml").stderr)
	assert.Empty(t, eddy("", "run", "-q", "silent.xaml", "--raise", "Flipped@Card#1").stderr)
}

func TestAClickGoesThroughMenusTogglesAndCommands(t *testing.T) {
	const text = `<Grid><Grid.CommandBindings><CommandBinding Command="Save" Executed="Save"/></Grid.CommandBindings>
		<Grid.ContextMenu><ContextMenu Opened="Open" Closed="Close"><MenuItem Name="item" IsCheckable="True" Checked="Check" Click="Pick" Command="Save"/>
		</ContextMenu></Grid.ContextMenu>
		<RadioButton Name="a" IsChecked="True" Unchecked="OffA"/><RadioButton Name="b" Checked="OnB"/>
		<Button Name="off" IsEnabled="False" Click="Never"/><Border Name="gone" Visibility="Collapsed"><Button Name="hidden"/></Border></Grid>`
	assert.Equal(t, "Open Check Pick Save Close OffA OnB", ran(t, text, "-", "--click", "item", "--click", "b", "--click", "off"))
	got := eddy(text, "run", "-", "--click", "hidden")
	assert.Equal(t, exitBadInput, got.status)
	assert.Contains(t, got.stderr, `the markup hides "gone"`)
}

func TestOnlyXAMLIsReadTogether(t *testing.T) {
	assert.Contains(t, eddy("", "run", editorXAML, "first.yaml").stderr, "only XAML can be given with other files")
	assert.Contains(t, eddy("", "run", editorXAML, "-").stderr, "standard input cannot be read together")
	assert.Contains(t, eddy("", "run", t.TempDir()).stderr, "it has no .xaml or .axaml file")
}

func TestAClickSaysWhenARealOneWouldMiss(t *testing.T) {
	const markup = `<Grid Name="bare" MouseDown="Press"/>`
	got := eddy(markup, "run", "-", "--click", "bare", "--click", "bare")
	assert.Contains(t, got.stdout, "label=Press")
	assert.Equal(t, 1, strings.Count(got.stderr, `warning: <stdin>:1: "bare" has no Background`), got.stderr)
	assert.Empty(t, eddy(markup, "run", "-", "--click", "bare", "--quiet").stderr)
}
