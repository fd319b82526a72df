package controls_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

func TestAButtonFollowsItsCommandAndLeavesSetEnabledAlone(t *testing.T) {
	save, command, dirty := box("save", 0, 0, 50, 50, controls.Button), input.NewCommand("Save"), false
	controls.SetCommand(save, command)
	controls.SetFollowsCommand(save, true)
	w := eddytest.New(t, root(save))
	enabledAfter := func(change func()) bool {
		w.On(change)
		return save.Enabled()
	}
	edit := func() { dirty = true; input.InvalidateCommands(save) }
	assert.False(t, enabledAfter(func() {}), "it has no binding")
	assert.False(t, enabledAfter(func() {
		command.Bind(w.Root(), func(*input.CommandArgs) { dirty = false }, func() bool { return dirty })
	}))
	assert.True(t, enabledAfter(edit))
	assert.False(t, enabledAfter(func() { assert.True(t, controls.Invoke(save)) }), "the command has run")
	assert.False(t, controls.Invoke(save))
	assert.False(t, enabledAfter(func() { save.SetEnabled(false); edit() }))
	assert.True(t, enabledAfter(func() { save.SetEnabled(true) }))
	assert.False(t, enabledAfter(func() { save.Detach(); dirty = false; under(w.Root(), save) }))
	assert.True(t, enabledAfter(func() { controls.SetFollowsCommand(save, false) }))
}

func TestAParameterReachesOnlyBindingsOfItsType(t *testing.T) {
	recent, open := box("recent", 0, 0, 50, 50, controls.Button), input.NewCommand("Open")
	w := eddytest.New(t, root(recent))
	input.BindParameter(open, recent, func(n int) { w.Log("number", n) }, nil)
	input.BindParameter(open, w.Root(), func(path string) { w.Log("path", path) }, func(path string) bool { return path != "" })
	controls.SetCommand(recent, input.WithParameter(open, "notes.txt"))
	w.Click(recent)
	assert.True(t, input.WithParameter(open, 7).Execute(recent))
	assert.False(t, input.WithParameter(open, "").Execute(recent))
	assert.False(t, open.Execute(recent))
	w.Expect("path notes.txt", "number 7")
}

func TestAMenusCommandReachesWhatHadFocusBeforeIt(t *testing.T) {
	editor, item, command := box("editor", 0, 0, 50, 50), box("copy", 0, 0, 50, 20, controls.Button), input.NewCommand("Copy")
	sub := under(box("sub", 50, 0, 50, 20, controls.Popup), item)
	menu := under(box("menu", 0, 60, 50, 20, controls.Popup), under(box("more", 0, 0, 50, 20, controls.Button), sub))
	input.SetFocusable(editor, true)
	controls.SetCommand(item, command)
	controls.SetFollowsCommand(item, true)
	w := eddytest.New(t, root(editor, menu))
	command.Bind(editor, func(*input.CommandArgs) { w.Log("copied") }, nil)
	w.Click(editor).On(func() {
		controls.OpenPopup(menu, controls.Menu)
		controls.OpenPopup(sub, controls.Menu)
	})
	w.Press("Enter").Expect("copied")
}
