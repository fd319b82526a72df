package xamlreader

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/internal/vocab"
)

var bound = window(`<Window.CommandBindings>
		<CommandBinding Command="{x:Static ApplicationCommands.Open}" Executed="Open" CanExecute="CanOpen"/>
		<CommandBinding Command="my:Commands.Run" PreviewExecuted="Peek"/>
	</Window.CommandBindings>
	<Window.InputBindings>
		<KeyBinding Key="D1" Modifiers="Control+Shift" Command="{x:Static my:Commands.Run}"/>
		<KeyBinding Gesture="CTRL+OemPlus" Command="{Binding Path=Zoom}"/>
		<KeyBinding Gesture="Ctrl+Banana" Command="Open"/>
		<MouseBinding Gesture="LeftDoubleClick" Command="Open"/>
	</Window.InputBindings>
	<ListView Name="list"><ListView.KeyboardAccelerators>
		<KeyboardAccelerator Key="N" Modifiers="Control,Menu" Invoked="Add"/>
		<KeyboardAccelerator Key="F2" Invoked="Rename" ScopeOwner="{x:Bind list}"/>
		<KeyboardAccelerator Key="F3" Invoked="Off" IsEnabled="False"/>
		<KeyboardAccelerator Key="F4"/>
	</ListView.KeyboardAccelerators></ListView>`)

func TestKeyAndCommandBindings(t *testing.T) {
	s := read(t, bound)
	root, list := find(t, s, "root"), find(t, s, "list")
	assert.Equal(t, &[]vocab.KeyBinding{
		{Keys: "Ctrl+Alt+N", Command: "list.Ctrl+Alt+N"}, {Keys: "Ctrl+Shift+1", Command: "Commands.Run"},
		{Keys: "Ctrl++", Command: "Zoom"}, {Keys: "Ctrl+O", Command: "Open"},
	}, root.Keys)
	assert.Equal(t, []vocab.Binding{
		{Command: "list.Ctrl+Alt+N", Label: "Add", Reaction: onLine(12)},
		{Command: "Open", Label: "Open", Reaction: onLine(2), Handlers: []vocab.Handler{{Event: "CanExecute", Label: "CanOpen", Reaction: onLine(2)}}},
		{Command: "Commands.Run", CanExecute: new(false), Handlers: []vocab.Handler{{Event: "PreviewExecuted", Label: "Peek", Reaction: onLine(3)}}},
	}, root.Commands)
	assert.Equal(t, &[]vocab.KeyBinding{{Keys: "F2", Command: "list.F2"}}, list.Keys)
	assertWarnings(t, s, "8: .*banana", "9: <MouseBinding>", "15: the accelerator F4")
}

func TestEveryUsualKeyIsSpeltAsAShortcutIs(t *testing.T) {
	for command, all := range usualKeys {
		for keys := range strings.FieldsSeq(all) {
			shortcut, err := parseGesture(strings.Replace(keys, "Menu", "Apps", 1))
			if assert.NoError(t, err, command) {
				assert.Equal(t, keys, shortcut.String())
			}
		}
	}
}

func TestGestures(t *testing.T) {
	for gesture, want := range map[string]string{
		"None+Return": "Enter", "Ctrl++": "Ctrl++", "Cmd+,": "Meta+,", "Windows + NumPad7": "Meta+7", "Shift+Next": "Shift+PageDown",
	} {
		shortcut, err := parseGesture(gesture)
		assert.NoError(t, err)
		assert.Equal(t, want, shortcut.String())
	}
}

func TestDifferentCommandsStayApartOrGetAWarning(t *testing.T) {
	s := read(t, window(`<Grid Name="g" xmlns:same="clr-namespace:App" xmlns:other="clr-namespace:Other"><Grid.CommandBindings>
		<CommandBinding Command="ApplicationCommands.Stop"/><CommandBinding Command="MediaCommands.Stop"/>
		<CommandBinding Command="EditingCommands.Delete"/><CommandBinding Command="my:Commands.Run"/></Grid.CommandBindings>
		<Button Command="same:Commands.Run"/><Button Command="Stop"/>
		<Button Command="other:Commands.Run"/>
		<Button Command="{StaticResource Stop}"/></Grid>`))
	var names []string
	for _, binding := range find(t, s, "g").Commands {
		names = append(names, binding.Command)
	}
	assert.Equal(t, []string{"Stop", "MediaCommands.Stop", "EditingCommands.Delete", "Commands.Run"}, names)
	assert.Equal(t, &[]vocab.KeyBinding{{Keys: "Escape", Command: "Stop"}}, find(t, s, "g").Keys, "the Delete key is that of ApplicationCommands.Delete")
	assertWarnings(t, s, `5: .* "Commands.Run" of line 4`, `6: .* "Stop" of line 4`)
}

func TestAKeyBindingHidesAUsualKey(t *testing.T) {
	s := read(t, window(`<Window.CommandBindings><CommandBinding Command="Save"/><CommandBinding Command="Open"/>
		<CommandBinding Command="New"/></Window.CommandBindings><Window.InputBindings>
		<KeyBinding Gesture="Ctrl+S" Command="ApplicationCommands.NotACommand"/><KeyBinding Gesture="Ctrl+O" Command="Find"/>
		</Window.InputBindings>`))
	assert.Equal(t, &[]vocab.KeyBinding{{Keys: "Ctrl+O", Command: "Find"}, {Keys: "Ctrl+N", Command: "New"}}, find(t, s, "root").Keys)
	assertWarnings(t, s)
}

func TestOnlyAnEnabledAndVisibleElementHasAccelerators(t *testing.T) {
	const f2 = `<Button.KeyboardAccelerators><KeyboardAccelerator Key="F2" Invoked="A"/></Button.KeyboardAccelerators></Button>`
	s := read(t, window(`<Button Name="off" IsEnabled="False">`+f2+`
		<Grid Name="gone" Visibility="Collapsed"><Border><Button>`+f2+`</Border></Grid>
		<Flyout><Button Name="on">`+f2+`</Flyout>`))
	assert.Equal(t, &[]vocab.KeyBinding{{Keys: "F2", Command: "on.F2"}}, find(t, s, "root").Keys)
	assertWarnings(t, s, `1: Invoked="A" .* "off" is disabled`, `2: Invoked="A" .* "gone"`)
}

func TestMenusAndToolBarsAreFocusScopes(t *testing.T) {
	s := read(t, window(`<Menu/><ToolBar/><ContextMenu/><ToolBar Name="not" FocusManager.IsFocusScope="False"/><my:Menu Name="own"/>`))
	for id, want := range map[string]*bool{"Menu#1": new(true), "ToolBar#1": new(true), "ContextMenu#1": new(true), "not": new(false), "own": nil} {
		assert.Equal(t, want, find(t, s, id).FocusScope, id)
	}
}

func TestACommandButtonInAToolBarLeavesFocusWhereItIs(t *testing.T) {
	s := read(t, window(`<Button Name="plain" Command="Paste"/><ContextMenu><MenuItem Name="popup" Command="Paste"/></ContextMenu>
		<ToolBar><Button Name="tool" Command="Paste"/><Button Name="asked" Command="Paste" Focusable="True"/><Button Name="idle"/></ToolBar>`))
	for id, want := range map[string]*bool{"tool": new(false), "asked": new(true), "plain": nil, "popup": nil, "idle": nil} {
		assert.Equal(t, want, find(t, s, id).Focusable, id)
	}
}
