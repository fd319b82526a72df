package gio_test

import (
	"fmt"
	"runtime"
	"testing"
	"time"

	"gioui.org/io/event"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/layout"
	"gioui.org/widget"
	"gioui.org/widget/material"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// form has one of each of Gio's stock widgets, in rows of 40 pixels, and then a button of Eddy's.
type form struct {
	*rig
	editor widget.Editor
	button widget.Clickable
	slider widget.Float
	check  widget.Bool
	named  map[string]*elements.Element
}

func newForm(t *testing.T) *form {
	f := &form{rig: newRig(t), named: map[string]*elements.Element{}}
	for _, name := range []string{"editor", "button", "slider", "check"} {
		f.named[name] = f.add(f.root, name)
	}
	own := f.add(f.root, "own", elements.Of(controls.Button))
	f.show(rows(
		f.view(f.named["editor"], material.Editor(f.theme, &f.editor, "").Layout),
		f.view(f.named["button"], f.clickable(&f.button, "clicked")),
		f.view(f.named["slider"], material.Slider(f.theme, &f.slider).Layout),
		f.view(f.named["check"], material.CheckBox(f.theme, &f.check, "check").Layout),
		f.plain(own, box(200, 40)),
	))
	return f
}

func (r *rig) clickable(button *widget.Clickable, line string) layout.Widget {
	return func(gtx layout.Context) layout.Dimensions {
		for button.Clicked(gtx) {
			r.log(line)
		}
		return material.Button(r.theme, button, line).Layout(gtx)
	}
}

func (r *rig) focused() string { return r.host.Window().Input().KeyTarget().Name() }

func (r *rig) bind(shortcut string, run func()) {
	parsed, err := input.ParseShortcut(shortcut)
	require.NoError(r, err)
	command := input.NewCommand(shortcut)
	command.BindKey(r.root, parsed)
	command.Bind(r.root, func(*input.CommandArgs) { run() }, nil)
}

func TestStockWidgetsTakeTheMouse(t *testing.T) {
	f := newForm(t)
	input.ContextRequested.Handle(f.root, func(_ *elements.Element, e *input.ContextArgs) { f.log("menu " + e.Source().Name()) })
	f.send(click(20, 60), click(10, 132), clickWith(pointer.ButtonSecondary, 20, 60), click(20, 60))
	assert.Equal(t, []string{"clicked", "menu button", "clicked"}, f.logged())
	assert.True(t, f.check.Value)
	assert.True(t, f.button.Hovered())

	f.send(mouse(pointer.Press, 20, 100, pointer.ButtonPrimary), mouse(pointer.Move, 390, 250, pointer.ButtonPrimary), mouse(pointer.Release, 390, 250, 0))
	assert.EqualValues(t, 1, f.slider.Value)
	assert.False(t, f.slider.Dragging() || f.button.Hovered())

	f.send(mouse(pointer.Press, 20, 60, pointer.ButtonPrimary), mouse(pointer.Move, 20, 250, pointer.ButtonPrimary), mouse(pointer.Release, 20, 250, 0))
	assert.Empty(t, f.logged(), "a release outside is no click")

	f.send(mouse(pointer.Move, 20, 10, 0))
	assert.Equal(t, pointer.CursorText, f.router.Cursor())
}

func TestStockWidgetsTakeTouchAndPostedInput(t *testing.T) {
	f := newForm(t)
	f.send(finger(pointer.Press, 3, 20, 60), finger(pointer.Release, 3, 20, 60))
	for _, raw := range []input.Raw{
		{Kind: input.RawDown, Position: elements.Point{X: 20, Y: 60}}, {Kind: input.RawUp, Position: elements.Point{X: 20, Y: 60}},
		{Kind: input.RawDown, Position: elements.Point{X: 20, Y: 10}}, {Kind: input.RawUp, Position: elements.Point{X: 20, Y: 10}},
		{Kind: input.RawKeyDown, Key: "A", Text: "a"}, {Kind: input.RawText, Text: "bc"}, {Kind: input.RawKeyDown, Key: input.KeyBackspace},
	} {
		require.NoError(t, f.host.Window().PostInput(t.Context(), raw))
	}
	f.settle()
	assert.Equal(t, []string{"clicked", "clicked"}, f.logged())
	assert.Equal(t, "ab", f.editor.Text())
}

func TestAnEditorKeepsItsOwnKeys(t *testing.T) {
	f := newForm(t)
	for _, shortcut := range []string{"Ctrl+S", "Ctrl+A", "N"} {
		f.bind(shortcut, func() { f.log(shortcut + " " + f.editor.Text()) })
	}
	input.PreviewKeyDown.Handle(f.root, func(_ *elements.Element, e *input.KeyArgs) { e.Handled = e.Key == "X" })
	input.PreviewTextInput.Handle(f.root, func(_ *elements.Element, e *input.TextArgs) { e.Handled = e.Text == "7" })

	f.send(click(20, 10), f.typed("nx7o й!"), press(key.NameDeleteBackward, 0), press("S", key.ModCtrl), press("A", key.ModShortcut))
	assert.Equal(t, []string{"Ctrl+S no й"}, f.logged())
	assert.Equal(t, "no й", f.editor.SelectedText())
	f.send(f.typed("ab"))
	assert.Equal(t, "ab", f.editor.Text())
}

func TestAnEditorHasTheClipboardAndTheInputMethod(t *testing.T) {
	f := newForm(t)
	f.send(click(20, 10), f.typed("a"))
	f.send(compose(key.Range{Start: 1, End: 1}, "ni"), compose(key.Range{Start: 1, End: 3}, "你"))
	assert.False(t, f.router.EditorState().Selection.CompositionBounds.Empty())
	f.send([]event.Event{key.CompositionEvent{Start: -1, End: -1}, key.SnippetEvent{End: 100}})
	state := f.router.EditorState()
	assert.Equal(t, "a你", state.Snippet.Text)
	assert.Equal(t, key.Range{Start: 2, End: 2}, state.Selection.Range)
	assert.Positive(t, state.Selection.Pos.X)

	f.send(press("A", key.ModShortcut), press("X", key.ModShortcut))
	_, cut, _ := f.router.WriteClipboard()
	assert.Equal(t, "a你", string(cut))
	for range 2 {
		f.send(press("V", key.ModShortcut))
		require.True(t, f.router.ClipboardRequested())
		f.send(clipboardText("pasted "))
	}
	assert.Equal(t, "pasted pasted ", f.editor.Text())
}

func TestTabCrossesWidgetsAndElements(t *testing.T) {
	f := newForm(t)
	tab := press(key.NameTab, 0)
	f.send(tab, f.typed("a"), tab, press(key.NameSpace, 0), tab, press(key.NameSpace, 0), tab)
	assert.Equal(t, "own", f.focused(), "Gio's slider takes no keys, and is no stop")
	assert.Equal(t, []any{"a", []string{"clicked"}, true}, []any{f.editor.Text(), f.logged(), f.check.Value})

	f.named["check"].SetEnabled(false)
	f.send(press(key.NameTab, key.ModShift), click(10, 132))
	assert.Equal(t, "button", f.focused())
	assert.True(t, f.check.Value)
}

func TestTabGoesThroughTheWidgetsOfOneView(t *testing.T) {
	r := newRig(t)
	pair, own := r.add(r.root, "pair"), r.add(r.root, "own", elements.Of(controls.Button))
	var first, second widget.Clickable
	r.show(rows(r.view(pair, rows(r.clickable(&first, "first"), r.clickable(&second, "second"))), box(1, 1), r.plain(own, box(10, 10))))
	tab, back, enter := press(key.NameTab, 0), press(key.NameTab, key.ModShift), press(key.NameReturn, 0)
	r.send(tab, enter, tab, enter, tab)
	assert.Equal(t, "own", r.focused())
	r.send(back, enter, back, enter, back)
	assert.Equal(t, "own", r.focused())
	assert.Equal(t, []string{"first", "second", "second", "first"}, r.logged())
}

func TestADialogTakesKeysThatFollowAtOnce(t *testing.T) {
	f := newForm(t)
	dialog := f.add(f.root, "dialog", elements.Of(controls.Popup))
	name := f.add(dialog, "name")
	var editor widget.Editor
	behind := f.draw
	f.show(func(gtx layout.Context) layout.Dimensions {
		if behind(gtx); controls.IsOpen(dialog) {
			gtx.Constraints.Min.X, gtx.Constraints.Min.Y = 100, 30
			f.host.Layout(gtx, dialog, f.view(name, material.Editor(f.theme, &editor, "").Layout))
		}
		return layout.Dimensions{}
	})
	f.bind("F2", func() { controls.OpenPopup(dialog, controls.Dialog) })
	f.send(click(20, 10), mouse(pointer.Press, 20, 60, pointer.ButtonPrimary), press(key.NameF2, 0), mouse(pointer.Release, 20, 60, 0),
		f.typed("in"), press(key.NameTab, 0), click(20, 60), f.typed("side"))
	assert.Equal(t, []string{"inside", ""}, []string{editor.Text(), f.editor.Text()})
	assert.False(t, f.button.Pressed())
	assert.Empty(t, f.logged())

	controls.ClosePopup(dialog)
	f.send(press(key.NameSpace, 0))
	assert.Equal(t, []string{"clicked"}, f.logged())
}

func TestANewDialogStartsAtItsFirstStop(t *testing.T) {
	for _, want := range []string{"name", "no"} {
		r := newRig(t)
		opener, dialog := r.add(r.root, "opener"), r.add(r.root, "dialog", elements.Of(controls.Popup))
		slider, name := r.add(dialog, "slider"), r.add(dialog, "name")
		r.add(dialog, "yes", elements.Of(controls.Button))
		no := r.add(dialog, "no", elements.Of(controls.Button))
		var (
			open   widget.Clickable
			value  widget.Float
			editor widget.Editor
		)
		content := rows(r.view(slider, material.Slider(r.theme, &value).Layout), r.view(name, material.Editor(r.theme, &editor, "").Layout))
		r.show(rows(r.view(opener, func(gtx layout.Context) layout.Dimensions {
			if open.Clicked(gtx) {
				if controls.OpenPopup(dialog, controls.Dialog); want == "no" {
					input.Focus(no)
				}
			}
			return open.Layout(gtx, box(200, 40))
		}), func(gtx layout.Context) layout.Dimensions {
			if !controls.IsOpen(dialog) {
				return layout.Dimensions{}
			}
			return r.host.Layout(gtx, dialog, content)
		}))
		r.send(click(20, 20), r.typed("hi"))
		assert.Equal(t, want, r.focused())
		assert.Equal(t, want == "name", editor.Text() == "hi")
	}
}

func TestDefaultCancelAndAccessKeysWorkStockButtons(t *testing.T) {
	f := newForm(t)
	input.SetCancel(f.named["button"], true)
	input.SetDefault(f.named["button"], true)
	for name, k := range map[string]input.Key{"editor": "E", "button": "B", "slider": "S", "check": "C"} {
		input.SetAccessKey(f.named[name], k)
	}
	f.send(press(key.NameReturn, 0), click(20, 10), f.typed("ac"), press(key.NameLeftArrow, 0), mouse(pointer.Move, 20, 60, 0), press(key.NameEscape, 0))
	assert.Equal(t, []string{"clicked", "clicked"}, f.logged())
	assert.Equal(t, "editor", f.focused())

	f.send(press("B", key.ModAlt), press("C", key.ModAlt), press("S", key.ModAlt), press("E", key.ModAlt), f.typed("b"))
	assert.Equal(t, []any{[]string{"clicked"}, true, float32(0), "abc"}, []any{f.logged(), f.check.Value, f.slider.Value, f.editor.Text()})
}

func TestEscapeLeavesNoClickForAFlyoutsNextOpening(t *testing.T) {
	r := newRig(t)
	flyout := r.add(r.root, "flyout", elements.Of(controls.Popup))
	cancel := r.add(flyout, "cancel")
	input.SetCancel(cancel, true)
	var button widget.Clickable
	r.show(func(gtx layout.Context) layout.Dimensions {
		if !controls.IsOpen(flyout) {
			return layout.Dimensions{}
		}
		return r.host.Layout(gtx, flyout, r.view(cancel, r.clickable(&button, "clicked")))
	})
	r.bind("F2", func() { controls.OpenPopup(flyout, controls.LightDismiss) })
	r.send(press(key.NameF2, 0), press(key.NameEscape, 0))
	require.False(t, controls.IsOpen(flyout))
	r.send(press(key.NameF2, 0))
	assert.Empty(t, r.logged())
}

func TestAWidgetCanAskForFocus(t *testing.T) {
	r := newRig(t)
	var editor widget.Editor
	ask := false
	r.show(r.view(r.add(r.root, "editor"), func(gtx layout.Context) layout.Dimensions {
		if ask {
			gtx.Execute(key.FocusCmd{Tag: &editor})
			ask = false
		}
		return material.Editor(r.theme, &editor, "").Layout(gtx)
	}))
	assert.Equal(t, "root", r.focused())
	ask = true
	r.settle()
	r.send(r.typed("hi"))
	assert.Equal(t, "hi", editor.Text())
}

func TestADetachedViewIsClosed(t *testing.T) {
	f := newForm(t)
	before := f.app.Actors()
	f.named["button"].Detach()
	f.settle()
	for deadline := time.Now().Add(10 * time.Second); f.app.Actors() == before && time.Now().Before(deadline); runtime.Gosched() {
		f.host.Pump()
	}
	assert.Equal(t, before-1, f.app.Actors())

	require.NoError(t, f.root.Append(f.named["button"]))
	f.settle()
	f.send(click(20, 60))
	assert.Equal(t, []string{"clicked"}, f.logged())
}

func TestAFingerPansAListOfButtons(t *testing.T) {
	r := newRig(t)
	list, buttons := &widget.List{List: layout.List{Axis: layout.Vertical}}, make([]widget.Clickable, 50)
	r.show(r.view(r.add(r.root, "list"), func(gtx layout.Context) layout.Dimensions {
		return material.List(r.theme, list).Layout(gtx, len(buttons), func(gtx layout.Context, i int) layout.Dimensions {
			if buttons[i].Clicked(gtx) {
				r.log(fmt.Sprint("row ", i))
			}
			return buttons[i].Layout(gtx, box(200, 50))
		})
	}))
	r.send(finger(pointer.Press, 0, 20, 260))
	for y := float32(240); y >= 60; y -= 20 {
		r.send(finger(pointer.Move, 0, 20, y))
	}
	r.send(finger(pointer.Release, 0, 20, 60), click(20, 10))
	assert.Equal(t, []string{"row 4"}, r.logged())
}
