package main

import (
	"image"
	"testing"

	"gioui.org/io/event"
	gioinput "gioui.org/io/input"
	"gioui.org/io/key"
	"gioui.org/io/system"
	"gioui.org/layout"
	"gioui.org/op"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native/gio"
)

type noSurface struct{}

func (noSurface) Invalidate()           {}
func (noSurface) Perform(system.Action) {}

// This draws a small window, with Gio's router in place of a display.
func TestWhatHasFocusIsInSight(t *testing.T) {
	w := newMainWindow(smallStore(t), nil)
	host, err := gio.Open(eddytest.NewApp(t).App, w.root, noSurface{}, w.options())
	require.NoError(t, err)
	defer func() { assert.NoError(t, host.Close()) }()
	look := newLook(host, w)
	var router gioinput.Router
	after := func(events ...event.Event) {
		t.Helper()
		router.Queue(events...)
		for frames, wanted := 0, true; wanted; frames++ {
			require.Less(t, frames, 10, "an idle window must draw nothing")
			gtx := layout.Context{Ops: new(op.Ops), Source: router.Source(), Constraints: layout.Exact(image.Pt(320, 260))}
			look.frame(gtx)
			router.Frame(gtx.Ops)
			_, wanted = router.WakeupTime()
		}
		focused := input.For(w.root).Focused()
		bounds := focused.WindowBounds()
		bounds.X, bounds.Y = bounds.X+bounds.Width-2, bounds.Y+bounds.Height-2
		assert.Equal(t, focused, w.root.Tree().HitTest(bounds.Origin()))
	}
	shifted := func(name key.Name) key.Event { return key.Event{Name: name, Modifiers: key.ModShift} }
	after()
	after(shifted(key.NameDownArrow), shifted(key.NameDownArrow))
	assert.Positive(t, w.columns[0].list.ScrollOffset().Y)
	after(shifted(key.NameRightArrow), shifted(key.NameRightArrow))
	assert.Positive(t, w.viewer.ScrollOffset().X)
	after(shifted(key.NameF10), key.Event{Name: "L"}, key.Event{Name: key.NameUpArrow})
	assert.Equal(t, "Idea", input.For(w.root).Focused().Name())
	after(key.Event{Name: key.NameReturn}, key.Event{Name: "Q", Modifiers: key.ModCtrl})
	assert.Equal(t, w.dialog.save, input.For(w.root).Focused())
}
