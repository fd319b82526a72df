package xamlreader

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/internal/vocab"
)

var mixed = window(`
	<Window.DataContext><my:Shop/></Window.DataContext>
	<Window.Resources><Button x:Key="spare"/></Window.Resources>
	<Grid>
		<Grid.RowDefinitions><RowDefinition Name="row"/></Grid.RowDefinitions>
		<Grid.Background><my:Paint/></Grid.Background>
		<Button Name="ok" AutomationProperties.Name="OK">
			<Button.Template><ControlTemplate><Border Name="ok" MouseUp="Part"/></ControlTemplate></Button.Template>
			<Button.Content><Image/></Button.Content>
			<Button.ContextMenu><ContextMenu><MenuItem/></ContextMenu></Button.ContextMenu>
			<Button.ToolTip><Image x:Name="tip"/></Button.ToolTip>
		</Button>
		<my:Button><my:Button.Badge><Image/><x:String>3</x:String><SolidColorBrush/></my:Button.Badge></my:Button>
	</Grid>`)

func TestOnlyElementsAreInTheTree(t *testing.T) {
	s := read(t, mixed)
	assert.Equal(t, "root(Grid#1(ok(Image#1 ContextMenu#1(MenuItem#1) tip) Button#1(Image#2)))", outline(s.Windows[0].Root))
	assert.Equal(t, "Button", find(t, s, "ok").Class)
	assert.Equal(t, "Popup", find(t, s, "ContextMenu#1").Class)
	assert.Empty(t, find(t, s, "Button#1").Class, "a custom type is plain, whatever its name")
	assert.Equal(t, new(false), find(t, s, "tip").Visible)
	assertWarnings(t, s, `8: MouseUp="Part" is left out, since <ControlTemplate>`)

	s = read(t, `<ResourceDictionary `+namespaces+`><Button x:Key="a"/></ResourceDictionary>`)
	assert.Empty(t, s.Windows[0].Root.Children)
	assertWarnings(t, s, "1: <ResourceDictionary> holds no elements")
}

func TestProperties(t *testing.T) {
	for tag, want := range map[string]vocab.Props{
		`<Grid IsEnabled="false" Visibility="Hidden" IsHitTestVisible="False"/>`:       {Enabled: new(false), Visible: new(false), HitTest: new(false)},
		`<Grid><Grid.IsEnabled><x:Boolean>False</x:Boolean></Grid.IsEnabled></Grid>`:   {Enabled: new(false)},
		`<Grid SpellCheck.IsEnabled="False" my:Help.IsEnabled="False"/>`:               {},
		`<Grid Focusable="True" KeyboardNavigation.TabIndex="2" Grid.ZIndex="-1"/>`:    {Focusable: new(true), TabIndex: new(2), Z: new(-1)},
		`<Grid IsTabStop="True" TabFocusNavigation="Cycle"/>`:                          {Focusable: new(true), TabStop: new(true), TabMode: new("cycle")},
		`<TextBox IsTabStop="False" IsVisible="{x:False}"/>`:                           {Focusable: new(true), TabStop: new(false), Visible: new(false)},
		`<Grid EventsBubblingInManagedCode="PointerPressed, keyup"/>`:                  {Managed: &[]string{"PointerPressed", "KeyUp"}},
		`<Grid ManipulationMode="TranslateX,TranslateRailsX,ScaleInertia"/>`:           {Manipulation: &[]string{"translateX", "inertia"}},
		`<CheckBox IsChecked="True" Command="my:Commands.Bold" AccessKey="b"/>`:        {Checked: new(true), Command: new("Commands.Bold"), AccessKey: new("B")},
		`<RadioButton GroupName="size" IsChecked="True" Content="a__b _c"/>`:           {Checked: new(true), Group: new("size"), AccessKey: new("C")},
		`<Button IsDefault="True" IsCancel="True" Command="Go" CommandParameter="3"/>`: {IsDefault: new(true), IsCancel: new(true), Command: new("Go"), Parameter: new("3")},
		`<MenuFlyout/>`:    {Dismiss: new("menu")},
		`<ContentDialog/>`: {Dismiss: new("dialog")},
		`<Expander IsChecked="True" IsOpen="True"/>`:                             {},
		`<Popup IsOpen="True" StaysOpen="False" Visibility="Visible"/>`:          {Open: new(true), Dismiss: new("light")},
		`<Ellipse Width="1in" Height="12pt" Canvas.Left="5" Canvas.Bottom="4"/>`: {Bounds: &[4]float64{5, 80, 96, 16}, Shape: new("ellipse")},
		`<Grid Width="Auto"/>`: {},
		`<ScrollViewer><Grid Width="10" Height="900"/></ScrollViewer>`: {Scroll: &[2]float64{10, 900}},
	} {
		s := read(t, window(`<Canvas Height="100">`+tag+`</Canvas>`))
		assert.Equal(t, want, find(t, s, "Canvas#1").Children[0].Props, tag)
		assertWarnings(t, s)
	}
	s := read(t, window(`<Grid Canvas.Left="5" Width="3" Height="4"/>`))
	assert.Equal(t, &[4]float64{0, 0, 3, 4}, find(t, s, "Grid#1").Bounds, "outside a canvas")
}

func TestValuesThatCannotBeUsedAreLeftOutWithTheirLines(t *testing.T) {
	s := read(t, window(`<Button Tag="two
		lines > 'one'" IsEnabled="{Binding Ready}"
		Click="{x:Bind Save}" Content="{}{Binding}" Foreground="{StaticResource Ink}"
		Text
		  = "{Binding Path=A, Converter={StaticResource B}}"
		Width="{StaticResource Wide}" Visibility="Maybe"
		Height="Infinity" KeyUp="A">
		<Button.Focusable><MultiBinding/></Button.Focusable></Button>`))
	assert.Zero(t, find(t, s, "Button#1").Props)
	assertWarnings(t, s, "2: IsEnabled=.* is a binding", "3: Click=.* is left out", "6: Visibility=.* one of Visible", "7: Height=.* a length")
}

func TestEventsTakeOurNames(t *testing.T) {
	s := read(t, window(`<Grid Name="g" MouseLeftButtonDown="A" PreviewMouseRightButtonUp="B" Mouse.MouseEnter="C"
		ButtonBase.Click="D" Tapped="E" PreviewLostKeyboardFocus="F"
		TouchDown="G"><Popup Name="p" Opened="H" Closed="I"/></Grid>`))
	assert.Equal(t, []string{
		"g PointerPressed A left", "g PreviewPointerReleased B right", "g PointerEntered C", "g Click D", "g Tapped E",
		"g LosingFocus F", "g PointerPressed G", "p PopupOpened H", "p PopupClosed I",
	}, handlers(s))
	assert.Empty(t, s.Events)
	assertWarnings(t, s, "3: TouchDown=.* every device")
	for name, to := range translations {
		assert.True(t, builtin(to.event), name)
	}
}

var guessed = window(`<my:Card Name="c" Background="Red" Content="On_Off" Kind="Primary" IsWide="True" Checked="False"
	my:Card.Flip="Turn"
	PreviewFlip="Peek"
	Loaded="Start"
	PreviewClick="Early"
	Selection="Cell" Layout="OnLayout"
	keydown="Typo"/>`)

func TestWhatMayBeAnEventIsDeclaredWithAWarning(t *testing.T) {
	s := read(t, guessed)
	assert.Equal(t, []string{
		"c Flip Turn", "c PreviewFlip Peek", "c Loaded Start", "c PreviewClick Early", "c Layout OnLayout",
	}, handlers(s))
	assert.Equal(t, []vocab.EventSpec{
		{Name: "Flip", Routing: "pair"}, {Name: "Layout", Routing: "bubble"}, {Name: "Loaded", Routing: "direct"},
		{Name: "PreviewClick", Routing: "tunnel"},
	}, s.Events)
	assertWarnings(t, s, `2: my:Card.Flip=.* may be an unknown event.*\(and 3 more like it: line 3, line 5, line 6\)`,
		"2: .* never raises .*: Flip, Layout, Loaded, PreviewClick", "7: keydown=.* the event is KeyDown")
}

func TestUnoIsReadAsOnWindows(t *testing.T) {
	s := read(t, `<Page `+namespaces+` xmlns:win="http://schemas.microsoft.com/winfx/2006/xaml/presentation"
		xmlns:ios="http://uno.ui/ios" xmlns:d="http://schemas.microsoft.com/expression/blend/2008" m:Ignorable="d ios"
		xmlns:m="http://schemas.openxmlformats.org/markup-compatibility/2006" d:IsEnabled="False" ios:EventsBubblingInManagedCode="KeyUp">
		<win:Button x:Name="a" win:Click="A" ios:Click="B"/>
		<ios:Button x:Name="a"/><d:Grid/>
	</Page>`)
	assert.Equal(t, "Page#1(a)", outline(s.Windows[0].Root))
	assert.Equal(t, vocab.Props{Managed: &[]string{"KeyUp"}}, s.Windows[0].Root.Props)
	assert.Equal(t, []string{"a Click A"}, handlers(s))
	assertWarnings(t, s, "4: ios:Click=.* another platform", "5: <ios:Button> .* another platform")
}

func TestAvaloniasSelectorsApplyUnlessTheyNeedAState(t *testing.T) {
	s := read(t, `<Window xmlns="https://github.com/avaloniaui"><Window.Styles>
		<Style Selector="Grid Button.off, Border > #c"><Setter Property="IsEnabled" Value="False"/><Setter Property="Margin" Value="1"/></Style>
		<Style Selector="Button:pointerover"><Setter Property="IsVisible" Value="False"/></Style></Window.Styles>
		<Grid><Border><Button Name="b" Classes="flat off" Gestures.Tapped="A"/><Image Name="c"/><Button Name="d"/></Border></Grid>
		<Button Name="e" Classes="off"/></Window>`)
	for id, want := range map[string]*bool{"b": new(false), "c": new(false), "d": nil, "e": nil} {
		assert.Equal(t, vocab.Props{Enabled: want}, find(t, s, id).Props, id)
	}
	assert.Equal(t, []string{"b Tapped A"}, handlers(s))
	assertWarnings(t, s, "3: IsVisible=.* a selector's state")
}

func TestAPropertyOfAnUnknownTypeHoldsElementsButNotData(t *testing.T) {
	s := read(t, window(`<my:Card Name="c">
		<my:Card.Options><Button Name="opt"/><my:Dial x:Name="dial"/></my:Card.Options>
		<my:Card.Actions><my:FancyButton/><my:Knob Tapped="A"/><my:Frame><Image/></my:Frame></my:Card.Actions>
		<my:Card.Substitutions><my:Sub Key="ShowMode"/></my:Card.Substitutions>
		<my:Card.Header><my:Logo/></my:Card.Header><my:Card.DataContext><my:Shop/></my:Card.DataContext>
		<my:Card.Tag><Grid><Button/></Grid></my:Card.Tag></my:Card>`))
	assert.Equal(t, "c(opt dial FancyButton#1 Knob#1 Frame#1(Image#1) Logo#1)", outline(*find(t, s, "c")))
	assert.Empty(t, s.Events)
	assertWarnings(t, s, "6: <Button> is left out, since <my:Card.Tag>")
}

func TestColumnHeadersAreInTheList(t *testing.T) {
	s := read(t, window(`<ListView Name="list"><ListView.View><GridView><GridViewColumn><GridViewColumnHeader Name="a" Click="Sort"/>
		<GridViewColumn.CellTemplate><DataTemplate><Button Click="Cell"/></DataTemplate></GridViewColumn.CellTemplate></GridViewColumn>
		</GridView></ListView.View></ListView><DataGrid Name="grid"><DataGrid.Columns><DataGridTextColumn>
		<DataGridTextColumn.Header><CheckBox Name="b"/></DataGridTextColumn.Header></DataGridTextColumn></DataGrid.Columns></DataGrid>`))
	assert.Equal(t, "root(list(a) grid(b))", outline(s.Windows[0].Root))
	assert.Equal(t, []string{"a Click Sort"}, handlers(s))
	assertWarnings(t, s, `2: Click="Cell" is left out, since <DataTemplate>`)
}

func TestWhatIsNotModelledGetsAWarning(t *testing.T) {
	s := read(t, window(`<Button><my:Interaction.Triggers><my:EventTrigger EventName="Click"/></my:Interaction.Triggers>
		<Interaction.Behaviors><EventTriggerBehavior EventName="Tapped"/></Interaction.Behaviors>
		<Button.Triggers><EventTrigger RoutedEvent="Click"/></Button.Triggers></Button>
		<Grid x:Load="False"/><Grid x:Load="True"/>
		<Grid x:DeferLoadStrategy="Lazy"/>
		<NativeMenuItem Gesture="Ctrl+S"/>
		<Button Flyout="{StaticResource shared}"/>`))
	assertWarnings(t, s, "1: <my:EventTrigger> is left out.* line 2", "4: x:Load=.* from the start.* line 5", "7: Flyout=.* left out")
}

func TestNoHandlerIsDroppedInSilence(t *testing.T) {
	s := read(t, window(`<Window.Resources><Storyboard x:Key="s" Completed="A"/>
		<DataTemplate x:Key="t"><my:Card Flipped="B"
			Spun="On_Spin"><my:Card.KeyboardAccelerators>
			<KeyboardAccelerator Invoked="C"/></my:Card.KeyboardAccelerators></my:Card></DataTemplate></Window.Resources>
		<Window.CommandBindings><CommandBinding Executed="D"/></Window.CommandBindings>`))
	assertWarnings(t, s, `1: Completed="A"`, `2: Flipped="B" .* <DataTemplate>`, `3: Spun=`, `4: Invoked="C"`, "5: .* no Command", `5: Executed="D"`)
}
