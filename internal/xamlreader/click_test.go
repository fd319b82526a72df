package xamlreader

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestClicksThatDifferGetAWarning(t *testing.T) {
	for content, want := range map[string]string{
		`<Button Click="A"><Button.ContextMenu><ContextMenu><MenuItem Click="B"/></ContextMenu></Button.ContextMenu></Button>`: "menu items below it",
		`<Grid MenuItem.Click="A"><Border><CheckBox/></Border></Grid>`:                                                         "buttons below it",
		`<Grid Button.Click="A"><Button/></Grid>`:                                                                              "",
		`<MenuItem Click="A"><MenuItem Click="B"/></MenuItem>`:                                                                 "",
		`<Grid MenuItem.Checked="A"><CheckBox/></Grid>`:                                                                        "toggle buttons below it",
		`<Grid CheckBox.Checked="A"><CheckBox/><MenuItem/></Grid>`:                                                             "",
		`<Grid ToggleButton.Unchecked="A"><MenuItem IsCheckable="True"/></Grid>`:                                               "menu items below it",
		`<Button MenuItem.Click="A"/>`:                                                                                         "own Click",
		`<Button Click="A"><Button.Flyout><Flyout><Button/></Flyout></Button.Flyout></Button>`:                                 "not in WinUI",
		`<Button Click="A"><Button.Flyout><Flyout><Image/></Flyout></Button.Flyout></Button>`:                                  "",
		`<MenuItem Header="_File"><MenuItem Header="_Open"/></MenuItem>`:                                                       "in a submenu",
		`<Button HotKey="Ctrl+Banana"/>`:                                                                                       "banana",
		`<Button IsCancel="False" Content="a__b"/><Grid Content="_not"/>`:                                                      "",
	} {
		warnings := read(t, window(content)).Warnings
		if want == "" {
			assert.Empty(t, warnings, content)
		} else if assert.Len(t, warnings, 1, content) {
			assert.ErrorContains(t, warnings[0], want)
		}
	}
}

func TestAClickThatNoPointerCouldMakeIsRefused(t *testing.T) {
	s := read(t, window(`<Grid Name="glass" IsHitTestVisible="False"><Button Name="inside" Click="Go"/>
		<Popup><Button Name="above" Click="Go"/></Popup></Grid>`))
	assert.ErrorContains(t, AppendClick(s, "glass"), `IsHitTestVisible is False on "glass"`)
	assert.ErrorContains(t, AppendClick(s, "inside"), `IsHitTestVisible is False on "glass"`)
	assert.NoError(t, AppendClick(s, "above"))
	assert.ErrorContains(t, AppendClick(s, "Go"), `a handler, not an element; it is on "inside", "above"`)
	assert.ErrorContains(t, AppendClick(s, "Gone"), "unknown element")
}

func TestAClickOnAPanelWithNoBackgroundGetsAWarning(t *testing.T) {
	const styles = `<Window.Resources><Style x:Key="s" TargetType="Grid"><Setter Property="Background" Value="Red"/></Style></Window.Resources>`
	for content, missed := range map[string]bool{
		`<Grid Name="it"/>`:                                                            true,
		`<Border Name="it" Background="{x:Null}"/>`:                                    true,
		`<Grid Name="it" Style="{StaticResource s}" Background="{x:Null}"/>`:           true,
		`<Grid Name="it" Background="Transparent"/>`:                                   false,
		`<Grid Name="it" Background="{Binding Fill}"/>`:                                false,
		`<Grid Name="it" Style="{StaticResource s}"/>`:                                 false,
		`<Grid Name="it"><Grid.Background><SolidColorBrush/></Grid.Background></Grid>`: false,
		`<Grid><TextBlock Name="it"/></Grid>`:                                          false,
	} {
		s := read(t, window(styles+content))
		require.Empty(t, s.Warnings, content)
		require.NoError(t, AppendClick(s, "it"))
		if missed {
			assertWarnings(t, s, `1: "it" has no Background`)
		} else {
			assert.Empty(t, s.Warnings, content)
		}
	}
}

func TestTheSettingsOfATriggerAreNotHandlers(t *testing.T) {
	s := read(t, window(`<Window.Resources><my:RangeTrigger x:Key="a" Comparison="Equal" To="Preview"/>
		<my:CaseConverter x:Key="b" Into="Upper" Failed="Report"/></Window.Resources>`))
	assertWarnings(t, s, `2: Failed="Report" is left out`)
}
