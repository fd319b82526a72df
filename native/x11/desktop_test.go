package x11_test

import (
	"image"
	"slices"
	"testing"

	"github.com/jezek/xgb/xfixes"
	"github.com/jezek/xgb/xproto"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/x11"
)

func modalTo(owner *pane) dispatcher.WindowOptions {
	return dispatcher.WindowOptions{Owner: owner.Window, Modal: true}
}

func TestAModalWindowKeepsTheKeyboardAndItsOwnerOpen(t *testing.T) {
	d := newManagedDesk(t)
	owner := d.open(0, dispatcher.WindowOptions{}, "TextInput", "Activated", "Closing", "PointerPressed")
	dialog := d.open(300, modalTo(owner), "TextInput", "PointerMoved")
	assert.True(t, d.HasState(dialog.x.ID(), "_NET_WM_STATE_MODAL"))

	d.AskManager(owner.x.ID(), "_NET_CLOSE_WINDOW")
	d.Do("%s click 1 %s", owner.at(5, 5), dialog.at(5, 5))
	dialog.expect("PointerMoved root {5 5}") // so openbox has seen the click
	d.AwaitFocus(dialog.x.ID())
	d.Do("key a")
	dialog.expect("a")
	require.NoError(t, owner.Err())

	d.AskManager(dialog.x.ID(), "_NET_CLOSE_WINDOW")
	owner.expect("Activated root")
	d.AwaitFocus(owner.x.ID())
	d.Do("key b")
	d.AskManager(owner.x.ID(), "_NET_CLOSE_WINDOW")
	owner.expect("b", "Closing root")
}

func TestKeysReachTheInnermostModalWindowWhereverFocusIsLeft(t *testing.T) {
	d := newDesk(t) // nothing moves focus to a dialog here
	owner := d.open(0, dispatcher.WindowOptions{}, "TextInput", "Activated")
	dialog := d.open(300, modalTo(owner), "TextInput", "Activated")
	inner := d.open(600, modalTo(dialog), "TextInput", "Activated", "Deactivated")
	d.Do("windowfocus %[1]d key a windowfocus %d windowfocus %[1]d", owner.x.ID(), d.Root())
	inner.expect("a", "Deactivated root", "Activated root")
	inner.Close()
	dialog.expect("Activated root")
	d.Do("key b")
	dialog.expect("b")
	dialog.Close()
	owner.expect("Activated root")
	d.Do("key c")
	owner.expect("c")
}

func TestADialogThatEndsInTheBackgroundDoesNotActivateItsOwner(t *testing.T) {
	d := newManagedDesk(t)
	owner := d.open(0, dispatcher.WindowOptions{}, "Activated")
	dialog := d.open(300, modalTo(owner), "Deactivated")
	d.Activate(d.Foreign(600, 0, 50, 50))
	dialog.expect("Deactivated root")
	require.NoError(t, dialog.Shutdown(t.Context()))
	d.Until("openbox has let go of the dialog", func() bool { return len(d.Property(uint32(d.Root()), "_NET_CLIENT_LIST")) == 2*4 })
	require.NoError(t, owner.WaitIdle(t.Context()))
	assert.Empty(t, owner.events)
	d.Activate(owner.x.ID())
	owner.expect("Activated root")
}

func TestADropGoesToWhatTheUserSees(t *testing.T) {
	d := newManagedDesk(t)
	target := func(options dispatcher.WindowOptions) *pane {
		p := d.open(300, options, "Drop")
		p.do(func() {
			input.SetAllowDrop(p.Root(), true)
			input.Drop.Handle(p.Root(), func(_ *elements.Element, e *input.DragArgs) { e.Handled = true })
		})
		return p
	}
	from := d.open(0, dispatcher.WindowOptions{}, "DropCompleted")
	from.do(func() { input.SetDraggable(from.box, true) })
	document := target(dispatcher.WindowOptions{})
	dropOn := func(want *pane, why string) {
		t.Helper()
		t.Log(why)
		d.Do("%s mousedown 1 %s mousemove 400 80 mouseup 1", from.at(30, 30), from.at(50, 50))
		if want == nil {
			from.expect("DropCompleted box none")
			return
		}
		from.expect("DropCompleted box move")
		require.Len(t, want.events, 1)
		<-want.events
	}

	onTop := target(dispatcher.WindowOptions{})
	d.AddState(onTop.x.ID(), "_NET_WM_STATE_ABOVE")
	d.Activate(document.x.ID())
	dropOn(onTop, "a window that is always on top")

	d.Activate(onTop.x.ID())
	d.AddState(onTop.x.ID(), "_NET_WM_STATE_SHADED")
	dropOn(document, "what a rolled-up window no longer covers")

	palette := target(dispatcher.WindowOptions{Owner: document.Window})
	d.Activate(document.x.ID())
	dropOn(palette, "a palette over its active owner")

	d.Activate(d.Foreign(350, 30, 100, 100))
	dropOn(nil, "another program's window")
}

func TestClassTitleAndMinimumSize(t *testing.T) {
	d := newManagedDesk(t)
	window, err := d.app.Open(elements.New("root"), dispatcher.WindowOptions{})
	require.NoError(t, err)
	x, err := d.display.Attach(window, x11.Options{Frame: image.Rect(0, 0, 100, 300), MinSize: image.Pt(160, 120), Class: "Café\x00☕"})
	require.NoError(t, err)
	d.AwaitFocus(x.ID())
	assert.Equal(t, "x11.test\x00Caf\xe9??\x00", string(d.Property(x.ID(), "WM_CLASS")))

	x.SetTitle("Отчёт\xff *")
	d.Until("openbox shows the title", func() bool { return string(d.Property(x.ID(), "_NET_WM_VISIBLE_NAME")) == "Отчёт\ufffd *" })

	size := func() elements.Rect {
		bounds, err := dispatcher.Invoke(t.Context(), window, func() (elements.Rect, error) { return window.Root().Bounds(), nil })
		require.NoError(t, err)
		return bounds
	}
	d.Until("the frame is enlarged", func() bool { return size() == elements.Rect{Width: 160, Height: 300} })
	d.Do("windowsize %d 10 10", x.ID())
	d.Until("the window is as small as it may be", func() bool { return size() == elements.Rect{Width: 160, Height: 120} })
}

func TestTheCursorIsThatOfTheElementUnderIt(t *testing.T) {
	d := newManagedDesk(t)
	require.NoError(t, xfixes.Init(d.Conn))
	_, err := xfixes.QueryVersion(d.Conn, 4, 0).Reply()
	require.NoError(t, err)
	shown := func() []uint32 {
		reply, err := xfixes.GetCursorImage(d.Conn).Reply()
		require.NoError(t, err)
		return reply.CursorImage
	}
	p := d.open(0, dispatcher.WindowOptions{}, "PointerEntered")
	d.Do("%s", p.at(30, 30))
	p.expect("PointerEntered box", "PointerEntered root")
	seen := [][]uint32{shown()}
	for _, cursor := range []input.Cursor{input.CursorText, input.CursorPointer, input.CursorResizeX, input.CursorNone} {
		p.do(func() { input.SetCursor(p.box, cursor) })
		d.Until("a new cursor shows for "+string(cursor), func() bool {
			return !slices.ContainsFunc(seen, func(old []uint32) bool { return slices.Equal(old, shown()) })
		})
		seen = append(seen, shown())
	}
	assert.Zero(t, slices.Max(shown()), "no pixel of the last one shows")

	require.NoError(t, xproto.WarpPointerChecked(d.Conn, 0, xproto.Window(p.x.ID()), 0, 0, 0, 0, 5, 5).Check())
	d.Until("the desktop's cursor is back", func() bool { return slices.Equal(seen[0], shown()) })
}
