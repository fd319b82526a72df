package xaml_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/scenario/xaml"
)

func TestAWinUIAccessKeyHandlerCanVetoTheClick(t *testing.T) {
	veto, clicks := true, 0
	options := []xaml.Option{
		xaml.Handler("Ask", func(_ *elements.Element, e *elements.Args) { e.Handled = veto }),
		xaml.Handler("Go", func(*elements.Element, *elements.Args) { clicks++ }),
	}
	onWindow(t, `<Page><CheckBox Name="b" AccessKey="B" AccessKeyInvoked="Ask" Click="Go"/></Page>`, options, func(tree *xaml.Tree) {
		_, _ = input.AccessKeyInvoked.Raise(tree.Element("b"), new(elements.Args))
		assert.Zero(t, clicks)
		veto = false
		_, _ = input.AccessKeyInvoked.Raise(tree.Element("b"), new(elements.Args))
		assert.Equal(t, 1, clicks)
		assert.True(t, controls.IsChecked(tree.Element("b")))
	})
}

func TestCommonControlsHandleWhatTheyDoInTheirFrameworks(t *testing.T) {
	const wpf, winUI, avalonia = ``, `xmlns:l="using:App"`, `xmlns="https://github.com/avaloniaui"`
	// Of the left press, the left release, the right press, text and Backspace, those that pass.
	for _, c := range []struct{ framework, control, passes string }{
		{wpf, "Border", "LURTB"}, {wpf, "TextBox", ""}, {wpf, "ListViewItem", "UTB"}, {wpf, "TreeViewItem", "URTB"},
		{wpf, "ComboBoxItem", "TB"}, {wpf, "TabItem", "URTB"}, {wpf, "ScrollViewer", "URTB"},
		{winUI, "TextBox", "TB"}, {winUI, "ListViewItem", "TB"}, {winUI, "Slider", "RTB"}, {winUI, "ScrollViewer", "LURTB"},
		{avalonia, "TextBox", "U"}, {avalonia, "ListBoxItem", "UTB"}, {avalonia, "ComboBox", "LRTB"},
	} {
		onWindow(t, `<Grid `+c.framework+`><`+c.control+` Name="c"/></Grid>`, nil, func(tree *xaml.Tree) {
			e, passes := tree.Element("c"), ""
			note := func(letter string, args elements.Arguments) {
				if !args.Routed().Handled {
					passes += letter
				}
			}
			left, up, right := &input.PointerArgs{Button: input.Left}, &input.PointerArgs{Button: input.Left}, &input.PointerArgs{Button: input.Right}
			text, key := &input.TextArgs{Text: "a"}, &input.KeyArgs{Key: input.KeyBackspace}
			_, _ = input.PointerPressed.Raise(e, left)
			assert.Equal(t, left.Handled, input.FocusWithin(e), "what takes the press takes focus")
			_, _ = input.PointerReleased.Raise(e, up)
			_, _ = input.PointerPressed.Raise(e, right)
			_, _ = input.TextInput.Raise(e, text)
			_, _ = input.KeyDown.Raise(e, key)
			for i, args := range []elements.Arguments{left, up, right, text, key} {
				note("LURTB"[i:i+1], args)
			}
			assert.Equal(t, c.passes, passes, c)
		})
	}
}

func TestAShortcutClicksItsButton(t *testing.T) {
	const text = `<Window xmlns="https://github.com/avaloniaui"><Button Name="save" HotKey="{OnPlatform Ctrl+S, macOS=Cmd+S}" Click="Log"/>
		<ContextMenu><MenuItem Name="cut" HotKey="F2" Click="Log"/></ContextMenu></Window>`
	var clicked []string
	log := xaml.Handler("Log", func(sender *elements.Element, _ *elements.Args) { clicked = append(clicked, sender.Name()) })
	onWindow(t, text, []xaml.Option{log}, func(tree *xaml.Tree) {
		_, _ = input.KeyDown.Raise(tree.Root(), &input.KeyArgs{Key: "S", Modifiers: input.Ctrl})
		_, _ = input.KeyDown.Raise(tree.Root(), &input.KeyArgs{Key: "F2"})
	})
	assert.Equal(t, []string{"save", "cut"}, clicked)
}

func TestOnlyLoadExpandedHasTemplatesAndOtherFiles(t *testing.T) {
	const folder = "../../examples/xaml/mail"
	plain, err := xaml.Load(folder + "/MainWindow.xaml")
	require.NoError(t, err)
	tree, _ := plain.Build()
	assert.Equal(t, []string{"AnyClick", "HideHint"}, tree.Unbound())

	whole, err := xaml.LoadExpanded(folder+"/MainWindow.xaml", folder)
	require.NoError(t, err)
	assert.Empty(t, whole.Warnings())
	tree, err = whole.Build()
	assert.Equal(t, []string{"AnyClick", "BeginDrag", "HideHint", "Remove", "Search"}, tree.Unbound())
	assert.ErrorContains(t, err, `SearchBar.xaml:5: unbound handler "Search"`)
}
