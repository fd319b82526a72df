package xamlreader

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/internal/vocab"
)

var styled = window(`<Window.Resources>
		<Style TargetType="Button"><EventSetter Event="Click" Handler="Outer"/><Setter Property="Width" Value="9"/></Style>
		<Style x:Key="loud" BasedOn="{StaticResource {x:Type Button}}">
			<Style.Setters><EventSetter Event="Button.Click" Handler="Loud" HandledEventsToo="True"/></Style.Setters>
			<Setter Property="UIElement.IsEnabled"><Setter.Value>False</Setter.Value></Setter>
		</Style>
		<Style x:Key="idle"><EventSetter Event="Click" Handler="Idle"/></Style>
	</Window.Resources>
	<Grid>
		<Grid.Resources><ResourceDictionary>
			<Style TargetType="{x:Type TypeName=Button}"><EventSetter Event="Click" Handler="Inner"/></Style>
			<ResourceDictionary.MergedDictionaries>
				<ResourceDictionary Source="Theme.xaml"/>
				<ResourceDictionary><Style x:Key="merged"><EventSetter Event="KeyUp" Handler="Merged"/></Style></ResourceDictionary>
			</ResourceDictionary.MergedDictionaries>
		</ResourceDictionary></Grid.Resources>
		<Button Name="inner"/>
		<Button Name="keyed" Style="{StaticResource loud}" Click="Own" Width="5"/>
		<Button Name="merged" Style="{DynamicResource ResourceKey=merged}"/>
	</Grid>
	<Button Name="outer"/><CheckBox/><my:Button/><Button Style="{x:Null}"/>
	<Button Style="{StaticResource merged}"/>
	<Button Name="inline"><Button.Style><Style><EventSetter Event="MouseEnter" Handler="Inline"/></Style></Button.Style></Button>
	<ListBox><ListBox.ItemContainerStyle><Style><EventSetter Event="Drop" Handler="Item"/></Style></ListBox.ItemContainerStyle>
		<ListBoxItem Name="item"/></ListBox>`)

func TestStylesAreScopedAndRunAfterOwnHandlers(t *testing.T) {
	s := read(t, styled)
	assert.Equal(t, []string{
		"inner Click Inner", "keyed Click Own", "keyed Click Loud", "keyed Click Outer", "merged KeyUp Merged",
		"outer Click Outer", "inline PointerEntered Inline", "item Drop Item",
	}, handlers(s))
	keyed := find(t, s, "keyed")
	assert.False(t, keyed.Handlers[1].HandledToo)
	assert.Equal(t, vocab.Props{Enabled: new(false), Bounds: &[4]float64{2: 5}}, keyed.Props)
	assert.Equal(t, &[4]float64{2: 9}, find(t, s, "outer").Bounds)
	assertWarnings(t, s, "4: .* never handled-too", `7: Click="Idle" .* no element`, "13: .* another file", "22: .* no such style")
}

func TestAStyleCannotBeBasedOnItself(t *testing.T) {
	s := read(t, window(`<Window.Resources><Style x:Key="a" BasedOn="{StaticResource a}"><EventSetter Event="Click" Handler="A"/>
		<EventSetter Event="Click"/></Style></Window.Resources><Button Name="b" Style="{StaticResource a}"/>`))
	assert.Equal(t, []string{"b Click A"}, handlers(s))
	assertWarnings(t, s, "1: BasedOn=.* no such style", "2: an EventSetter needs")
}
