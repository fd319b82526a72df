package xamlreader

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/internal/vocab"
)

func TestEventsOfOneNameGetAWarningWhereTheyMeet(t *testing.T) {
	s := read(t, window(`<Grid TreeViewItem.Expanded="A"
		ListBoxItem.Selected="B"
		Selector.SelectionChanged="C"><Expander/><TreeViewItem/><ListBox/></Grid>`))
	assertWarnings(t, s, "1: .* expanders below it.* line 2", "1: .* never raises")
}

func TestStandardEventsHaveTheirFrameworksRouting(t *testing.T) {
	for content, want := range map[string]vocab.EventSpec{
		`<ComboBox SelectionChanged="A"/>`:                              {Name: "SelectionChanged", Routing: "bubble"},
		`<Pivot SelectionChanged="A"/>`:                                 {Name: "SelectionChanged", Routing: "direct"},
		`<TextBox xmlns:l="using:App" TextChanged="A"/>`:                {Name: "TextChanged", Routing: "direct"},
		`<Pivot ContextCanceled="A"/>`:                                  {Name: "ContextCanceled", Routing: "bubble"},
		`<TabView TabItemsChanged="A"/>`:                                {Name: "TabItemsChanged", Routing: "direct"},
		`<ComboBox DropDownOpened="A"/>`:                                {Name: "DropDownOpened", Routing: "direct"},
		`<Grid ContextMenu.Closed="A"/>`:                                {Name: "ControlClosed", Routing: "bubble"},
		`<Grid PreviewStylusInRange="A"/>`:                              {Name: "StylusInRange", Routing: "pair"},
		`<Grid Validation.Error="A"/>`:                                  {Name: "Error", Routing: "bubble"},
		`<Expander Collapsed="A"/>`:                                     {Name: "Collapsed", Routing: "bubble"},
		`<NavigationView ItemInvoked="A"/>`:                             {Name: "ItemInvoked", Routing: "direct"},
		`<InfoBar Closed="A" Message="Hello"/>`:                         {Name: "ControlClosed", Routing: "direct"},
		`<Flyout Closing="A"/>`:                                         {Name: "ControlClosing", Routing: "direct"},
		`<my:Card Selected="3" Expanded="A"/>`:                          {Name: "Expanded", Routing: "bubble"},
		`<ContentDialog PrimaryButtonClick="A" DefaultButton="Close"/>`: {Name: "PrimaryButtonClick", Routing: "direct"},
	} {
		s := read(t, window(content))
		assert.Equal(t, []vocab.EventSpec{want}, s.Events, content)
		assertWarnings(t, s, "1: .* never raises")
	}
	assert.Equal(t, []string{"w Closing A"}, handlers(read(t, `<Window Name="w" Closing="A"/>`)))
	assert.Equal(t, []string{"d ControlClosing A"}, handlers(read(t, `<ContentDialog Name="d" Closing="A"/>`)))
}

func TestAvaloniasOwnRoutesGetAWarning(t *testing.T) {
	s := read(t, `<Window xmlns="https://github.com/avaloniaui" xmlns:l="using:App" PointerCaptureLost="A">
		<Window.KeyBindings><KeyBinding Gesture="F2" Command="Rename"/></Window.KeyBindings>
		<TextBox KeyDown="B" PointerCaptureLost="C" TextChanged="D"/></Window>`)
	assertWarnings(t, s, "1: .* direct in Avalonia", "2: this KeyBinding is tried after", "3: TextChanged.* never raises")
}
