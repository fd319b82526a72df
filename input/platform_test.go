package input_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// These test what a platform tells the engine beyond plain input, and what it asks back.

func TestTheCursorFollowsThePointerTheTreeAndCapture(t *testing.T) {
	label, grip := box("label", 0, 0, 20, 20), box("grip", 60, 0, 20, 20, controls.Thumb)
	panel := under(box("panel", 0, 0, 50, 50), label)
	input.SetCursor(panel, input.CursorText)
	input.SetCursor(grip, input.CursorResizeX)
	w := eddytest.New(t, under(box("root", 0, 0, 100, 100), panel, grip))
	input.CursorChanged.Handle(w.Root(), func(_ *element, e *input.CursorArgs) { w.Log(e.Cursor) })

	w.Hover(panel).Hover(label).Expect("text")
	input.SetCursor(label, input.CursorWait)
	w.Expect("wait")
	panel.SetVisible(false)
	w.Expect("default")
	w.Tap(grip).Expect()
	w.Send(mouse(down, 65, 5), mouse(move, 95, 95)).Expect("ew-resize")
	w.Send(mouse(up, 95, 95)).Expect("default")
	w.Hover(grip).Send(input.Raw{Kind: input.RawLeave}).Expect("ew-resize", "default")
}

// textField is a client with all its text at hand, in which each character is 10 px wide.
type textField struct {
	text  []rune
	caret int
}

func (f *textField) TextState() input.TextState {
	return input.TextState{
		Text: string(f.text), Selection: input.TextRange{Start: f.caret, End: f.caret},
		Caret: elements.Rect{X: 10 * float64(f.caret), Width: 1, Height: 12},
	}
}

func (f *textField) Replace(r input.TextRange, text string) {
	f.text, f.caret = slices.Replace(f.text, r.Start, r.End, []rune(text)...), r.Start+len([]rune(text))
}

func TestATextClientGetsWhatNobodyHandled(t *testing.T) {
	name, client := box("name", 100, 50, 200, 20), new(textField)
	input.SetFocusable(name, true)
	input.SetTextClient(name, client)
	w := eddytest.New(t, under(box("root", 0, 0, 400, 400), name))
	input.PreviewTextInput.Handle(w.Root(), func(_ *element, e *input.TextArgs) { e.Handled = e.Text == "!" })
	_, editing := w.Input().TextState()
	assert.False(t, editing)

	w.Click(name).Type("teh!x") //nolint:misspell // the input method corrects it
	w.Send(
		input.Raw{Kind: input.RawReplace, Range: input.TextRange{Start: 3, End: 4}},
		input.Raw{Kind: input.RawReplace, Range: input.TextRange{Start: 1, End: 3}, Text: "hé"},
		input.Raw{Kind: input.RawComposeStart}, input.Raw{Kind: input.RawComposeCommit, Text: "한"},
	)
	state, editing := w.Input().TextState()
	assert.True(t, editing)
	assert.Equal(t, input.TextState{
		Text: "thé한", Selection: input.TextRange{Start: 4, End: 4}, Caret: elements.Rect{X: 140, Y: 50, Width: 1, Height: 12},
	}, state)
}

func TestInputCanNameItsTarget(t *testing.T) {
	caption, gone, dialog := elements.New("caption"), elements.New("gone"), box("dialog", 90, 90, 5, 5, controls.Popup)
	ok := under(elements.New("ok", elements.Of(controls.Button)), caption)
	w := eddytest.New(t, under(box("root", 0, 0, 100, 100), ok, box("cover", 0, 0, 100, 100), dialog), input.PointerPressed, controls.Click)
	at := func(kind input.Kind, target *element) input.Raw { return input.Raw{Kind: kind, Target: target} }

	w.Send(at(down, ok), at(up, caption)).Expect("PointerPressed ok", "Click ok")
	w.Send(at(down, ok), at(up, w.Root())).Expect("PointerPressed ok")
	w.Send(at(down, gone), at(up, gone)).Expect("PointerPressed cover")
	controls.OpenPopup(dialog, controls.Modal)
	w.Send(at(down, ok), at(up, ok)).Expect("PointerPressed dialog")
}

func TestAPlatformCanKeepFocusMovesForItself(t *testing.T) {
	field, ok := box("field", 0, 0, 20, 20), box("ok", 30, 0, 20, 20, controls.Button)
	input.SetFocusable(field, true)
	w := eddytest.New(t, under(box("root", 0, 0, 100, 100), field, ok), input.GotFocus, controls.Click)
	w.Input().SetSettings(input.Settings{PlatformFocus: true})

	w.Click(field).Click(ok).Press("Tab").Expect("Click ok")
	input.Focus(field)
	w.Press("ArrowRight", "Tab", "Shift+Tab", "Space").Expect("GotFocus field")
}
