package xamlreader

import (
	"testing"

	"github.com/stretchr/testify/assert"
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
