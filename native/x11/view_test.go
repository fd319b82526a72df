package x11_test

import (
	"context"
	"fmt"
	"image/color"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/native/x11"
)

func acceptPressesInView(_ context.Context, event x11.ViewEvent) native.Verdict {
	return event.Event == input.PointerPressed
}

func TestAViewFollowsItsElementUntilItIsClosed(t *testing.T) {
	d := newDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "PointerPressed", "PointerReleased", "PointerExited")
	view, err := p.x.Embed(t.Context(), p.box, native.HostFunc(acceptPresses), dispatcher.HostOptions{Timeout: patience})
	require.NoError(t, err)
	require.NoError(t, view.Show(filled(1, 1, color.Black)))
	covers := func(x, y int16) bool {
		require.NoError(t, p.x.Show(filled(1, 1, color.White))) // which waits for the server
		return d.Pixel(x, y) == 0
	}
	assert.Equal(t, []bool{false, true, true, false}, []bool{covers(19, 20), covers(20, 20), covers(59, 59), covers(60, 59)})
	d.Do("mousemove 5 5 mousemove 30 30 click 1")
	p.expect("PointerPressed box left {30 30} accepted", "PointerReleased box left {30 30}")

	p.do(func() { p.box.SetBounds(elements.Rect{X: -10, Y: 25, Width: 100, Height: 10}); view.Place() })
	assert.Equal(t, []bool{false, true, true}, []bool{covers(20, 20), covers(0, 25), covers(89, 34)})
	p.do(func() { p.box.SetVisible(false); view.Place() })
	assert.False(t, covers(0, 25))
	p.do(func() { p.box.SetVisible(true); view.Place() })
	assert.True(t, covers(0, 25))
	p.expect("PointerExited box")

	view.Close()
	assert.False(t, covers(0, 25))
	d.Do("click 1")
	p.expect("PointerPressed box left {30 30}")
}

func TestAViewThatAcceptsAPressGetsFocusAndThePointer(t *testing.T) {
	d := newManagedDesk(t)
	p := d.open(100, dispatcher.WindowOptions{})
	_, err := p.x.EmbedView(t.Context(), p.box, func(ctx context.Context, e x11.ViewEvent) native.Verdict {
		if e.Event != input.PointerMoved && e.Event != input.PointerEntered && e.Event != input.PointerExited {
			p.events <- fmt.Sprintf("%s %v %T", e.Event.Name(), e.Position, e.Native)
		}
		return acceptPressesInView(ctx, e)
	}, dispatcher.ViewOptions{})
	require.NoError(t, err)
	d.Do("%s mousedown 1 %s mouseup 1", p.at(30, 25), p.at(300, 200))
	p.expect("PointerPressed {10 5} xproto.ButtonPressEvent", "GotFocus {0 0} xproto.ButtonPressEvent",
		"PointerReleased {280 180} xproto.ButtonReleaseEvent")
	d.Do("keydown a") // only now: a key can overtake a press that openbox is holding
	p.expect("KeyDown {0 0} xproto.KeyPressEvent")
}

func TestAViewFollowsLayoutByItselfAndEndsWhenItsElementIsGivenAway(t *testing.T) {
	d := newDesk(t)
	p := d.open(0, dispatcher.WindowOptions{})
	view, err := p.x.EmbedView(t.Context(), p.box, acceptPressesInView, dispatcher.ViewOptions{})
	require.NoError(t, err)
	require.NoError(t, view.Show(filled(1, 1, color.Black)))
	assert.Zero(t, d.Pixel(20, 20))

	p.do(func() { p.box.SetBounds(elements.Rect{X: 100, Y: 50, Width: 10, Height: 10}) })
	d.Until("the view has moved", func() bool { return d.Pixel(100, 50) == 0 && d.Pixel(20, 20) != 0 })
	p.do(func() { assert.NoError(t, p.Release(p.box, func() {})) })
	d.Until("the view is gone", func() bool { return view.Show(filled(1, 1, color.Black)) != nil })
}
