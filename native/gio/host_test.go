package gio_test

import (
	"fmt"
	"image"
	"io"
	"runtime"
	"strings"
	"testing"
	"time"

	"gioui.org/f32"
	"gioui.org/io/event"
	gioinput "gioui.org/io/input"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/io/transfer"
	"gioui.org/layout"
	"gioui.org/op"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/native/gio"
)

func TestOpenRefusesNil(t *testing.T) {
	_, err := gio.Open(newRig(t).app.App, elements.New("root"), nil, dispatcher.WindowOptions{})
	assert.ErrorIs(t, err, dispatcher.ErrOption)
}

func TestInputShowsInItsOwnFrame(t *testing.T) {
	r := newRig(t)
	button := r.add(r.root, "button", elements.Of(controls.Button))
	clicks, drawn := 0, 0
	controls.Click.Handle(button, func(*elements.Element, *elements.Args) { clicks++ })
	r.show(r.plain(button, func(gtx layout.Context) layout.Dimensions {
		drawn = clicks
		return box(50, 50)(gtx)
	}))
	r.router.Queue(click(5, 5)...)
	assert.False(t, r.frame(), "no second frame is needed")
	assert.Equal(t, 1, drawn)
}

func TestTimersAndAnimationsAskForFrames(t *testing.T) {
	r := newRig(t)
	r.show(box(0, 0))
	window, frames := r.host.Window(), 0
	var animate func(time.Duration)
	animate = func(time.Duration) {
		if frames++; frames < 3 {
			window.RequestFrame(animate)
		}
	}
	window.AfterFunc(time.Second, func() { window.RequestFrame(animate) })
	r.settle()
	r.app.Clock.Advance(time.Second)
	require.True(t, r.invalid.Load())
	r.settle()
	assert.Equal(t, 3, frames)
}

func TestClosing(t *testing.T) {
	r := newRig(t)
	r.show(box(0, 0))
	veto := true
	dispatcher.Closing.Handle(r.root, func(_ *elements.Element, e *dispatcher.ClosingArgs) { e.Cancel = veto })
	assert.False(t, r.host.RequestClose())
	veto = false
	r.host.Window().Close()
	r.send(click(5, 5))
	assert.True(t, r.closed)
	assert.True(t, r.host.RequestClose())
}

func (r *rig) logInput(describe func(input.Raw) string) {
	r.host.Window().ObserveInput(func(raw input.Raw) { r.log(describe(raw)) })
}

func TestButtonsAndTouches(t *testing.T) {
	r := newRig(t)
	r.show(box(0, 0))
	kinds := map[input.Kind]string{input.RawDown: "down", input.RawUp: "up", input.RawMove: "move", input.RawCancel: "cancel"}
	r.logInput(func(raw input.Raw) string {
		return fmt.Sprint(kinds[raw.Kind], " ", raw.Device, raw.ID, raw.Button, int(raw.Held), raw.HeldKnown)
	})
	r.send(mouse(pointer.Press, 5, 5, pointer.ButtonPrimary), mouse(pointer.Press, 5, 5, pointer.ButtonPrimary|pointer.ButtonQuaternary),
		mouse(pointer.Release, 5, 5, pointer.ButtonQuaternary), mouse(pointer.Move, 6, 6, 0))
	assert.Equal(t, []string{"down mouse 0 left 1 true", "down mouse 0 back 9 true", "up mouse 0 left 8 true", "move mouse 0 left 0 true"}, r.logged())

	r.send(finger(pointer.Press, 1, 5, 5), finger(pointer.Press, 2, 50, 5), finger(pointer.Move, 2, 60, 5),
		finger(pointer.Release, 1, 5, 5), finger(pointer.Cancel, 0, 0, 0))
	assert.Equal(t, []string{
		"down touch 1 left 0 false", "down touch 2 left 0 false", "move touch 2 left 0 false", "up touch 1 left 0 false", "cancel touch 2 left 0 false",
	}, r.logged())
}

func TestANotchOfTheWheelComesOnce(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only X11 doubles notches")
	}
	r := newRig(t)
	r.show(box(0, 0))
	r.logInput(func(raw input.Raw) string { return fmt.Sprint(raw.Wheel.Y) })
	r.send(scroll(5, 5, 10), scroll(5, 5, 10), scroll(5, 5, 10), scroll(5, 5, 10), scroll(5, 5, 3), scroll(5, 5, 3))
	assert.Equal(t, []string{"48", "48", "3", "3"}, r.logged())
}

func TestAStallKeepsTheTimesOfPresses(t *testing.T) {
	r := newRig(t)
	r.show(box(0, 0))
	var times []time.Duration
	r.host.Window().ObserveInput(func(raw input.Raw) { times = append(times, raw.Time) })
	r.app.Clock.Advance(time.Second)
	r.send([]event.Event{pointer.Event{Kind: pointer.Press, Source: pointer.Touch, Time: time.Hour}})
	r.app.Clock.Advance(3 * time.Second)
	r.send([]event.Event{pointer.Event{Kind: pointer.Release, Source: pointer.Touch, Time: time.Hour + 50*time.Millisecond}})
	assert.Equal(t, []time.Duration{time.Second, 1050 * time.Millisecond}, times)
}

func TestKeysAndTheirText(t *testing.T) {
	r := newRig(t)
	r.show(box(0, 0))
	input.KeyDown.Handle(r.root, func(_ *elements.Element, e *input.KeyArgs) {
		r.log(fmt.Sprintf("down %s %s", e.Key, e.Code))
		e.Handled = e.Key == "N"
	})
	input.TextInput.Handle(r.root, func(_ *elements.Element, e *input.TextArgs) { r.log("text " + e.Text) })
	r.send(r.typed("nыa"), press(key.NameEnter, 0), press(key.NameLeftArrow, 0))
	assert.Equal(t, []string{"down N ", "text ы", "down A ", "text a", "down Enter NumpadEnter", "down ArrowLeft ArrowLeft"}, r.logged())

	late := r.typed("n")
	r.send(late[:1])
	r.send(late[1:])
	assert.Equal(t, []string{"down N "}, r.logged(), "text that comes a frame late is dropped too")

	input.KeyUp.Handle(r.root, func(_ *elements.Element, e *input.KeyArgs) { r.log("up " + string(e.Key)) })
	r.send([]event.Event{key.Event{Name: "!", Modifiers: key.ModShift}, key.Event{Name: "1", State: key.Release}})
	assert.Equal(t, []string{"down ! ", "up !"}, r.logged())
}

// field is a text field that is no widget of Gio's.
type field struct {
	text  []rune
	caret int
}

func (f *field) TextState() input.TextState {
	return input.TextState{Text: string(f.text), Selection: input.TextRange{Start: f.caret, End: f.caret}, Caret: elements.Rect{X: 7, Height: 12}}
}

func (f *field) Replace(r input.TextRange, text string) {
	f.text, f.caret = []rune(string(f.text[:r.Start])+text+string(f.text[r.End:])), r.Start+len([]rune(text))
}

// compose returns what an input method sends as its text changes.
func compose(old key.Range, text string) []event.Event {
	end := old.Start + len([]rune(text))
	return []event.Event{key.EditEvent{Range: old, Text: text}, key.CompositionEvent{Start: old.Start, End: end}, key.SelectionEvent{Start: end, End: end}}
}

func clipboardText(text string) []event.Event {
	return []event.Event{transfer.DataEvent{Type: "application/text", Open: func() io.ReadCloser { return io.NopCloser(strings.NewReader(text)) }}}
}

func TestATextClientGetsTheInputMethodAndTheClipboard(t *testing.T) {
	r := newRig(t)
	element, f := r.add(r.root, "field"), &field{}
	input.SetFocusable(element, true)
	input.SetTextClient(element, f)
	input.SetCursor(element, input.CursorText)
	r.show(func(gtx layout.Context) layout.Dimensions {
		op.Offset(image.Pt(100, 50)).Add(gtx.Ops)
		return r.host.Layout(gtx, element, box(100, 20))
	})
	input.Focus(element)
	r.send(click(105, 55))
	assert.Equal(t, pointer.CursorText, r.router.Cursor())
	assert.Equal(t, gioinput.TextInputOpen, r.router.TextInputState())

	r.send(compose(key.Range{}, "ni"), compose(key.Range{End: 2}, "你"), []event.Event{key.CompositionEvent{Start: -1, End: -1}})
	state := r.router.EditorState()
	assert.Equal(t, key.Snippet{Range: key.Range{End: 1}, Text: "你"}, state.Snippet)
	assert.Equal(t, key.Caret{Pos: f32.Pt(107, 62), Ascent: 12}, state.Selection.Caret)

	for range 2 { // the first request gets no answer
		r.host.ReadClipboard()
		r.settle()
		require.True(t, r.router.ClipboardRequested())
	}
	r.send(clipboardText("好"))
	assert.Equal(t, "你好", string(f.text))

	r.host.WriteClipboard("copied")
	r.settle()
	_, copied, _ := r.router.WriteClipboard()
	assert.Equal(t, "copied", string(copied))
}
