package x11_test

import (
	"errors"
	"image"
	"image/color"
	"image/draw"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/native/x11"
)

func TestSizeAndFocus(t *testing.T) {
	d := newDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "Resized", "Activated", "Deactivated")
	other := d.open(300, dispatcher.WindowOptions{})
	d.Do("windowfocus %[1]d windowmove %[1]d 9 9 windowfocus %d windowsize %[1]d 250 80 windowfocus %[1]d", p.x.ID(), other.x.ID())
	p.expect("Resized root {0 0 200 100}", "Deactivated root", "Resized root {0 0 250 80}", "Activated root")
}

func TestWhatTheWindowManagerIsTold(t *testing.T) {
	d := newDesk(t)
	owner := d.open(0, dispatcher.WindowOptions{})
	window, err := d.app.Open(elements.New("dialog"), dispatcher.WindowOptions{})
	require.NoError(t, err)
	dialog, err := d.display.Attach(window, x11.Options{Frame: image.Rect(5, 5, 50, 50), Title: "Окно", TransientFor: owner.x})
	require.NoError(t, err)
	property := func(name string) []byte { return d.Property(dialog.ID(), name) }
	assert.Equal(t, "Окно", string(property("_NET_WM_NAME")))
	assert.Equal(t, owner.x.ID(), xgb.Get32(property("WM_TRANSIENT_FOR")))
	assert.EqualValues(t, d.Atom("WM_DELETE_WINDOW"), xgb.Get32(property("WM_PROTOCOLS")))
	assert.Equal(t, "x11.test\x00X11.test\x00", string(property("WM_CLASS")))
	assert.Empty(t, property("_NET_WM_STATE"), "it is not modal")
}

func TestTheCloseButtonAsksFirst(t *testing.T) {
	d := newDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "Closing", "Closed")
	p.do(func() {
		asked := 0
		dispatcher.Closing.Handle(p.Root(), func(_ *elements.Element, e *dispatcher.ClosingArgs) {
			asked++
			e.Cancel = asked == 1
		})
	})
	d.AskToClose(p.x.ID())
	d.AskToClose(p.x.ID())
	p.expect("Closing root", "Closing root", "Closed root")
	require.Eventually(t, func() bool {
		tree, err := xproto.QueryTree(d.Conn, d.Root()).Reply()
		return err == nil && !slices.Contains(tree.Children, xproto.Window(p.x.ID()))
	}, patience, time.Millisecond, "the X window outlived its window")
}

func TestDestroyingTheXWindowClosesItsWindowAlone(t *testing.T) {
	d := newDesk(t)
	p, other := d.open(0, dispatcher.WindowOptions{}), d.open(300, dispatcher.WindowOptions{}, "Tapped")
	d.Do("windowclose %d", p.x.ID())
	await(t, p.Done())
	d.Do("mousemove 330 30 click 1")
	other.expect("Tapped box")
}

func TestTheEndOfTheConnectionClosesEveryWindow(t *testing.T) {
	for want, end := range map[error]func(*desk){
		x11.ErrLost:   func(d *desk) { d.Stop() },
		x11.ErrClosed: func(d *desk) { d.display.Close() },
	} {
		t.Run(want.Error(), func(t *testing.T) {
			d := newDesk(t)
			stuck, idle := d.open(0, dispatcher.WindowOptions{QueueLimit: 1}), d.open(300, dispatcher.WindowOptions{})
			unblock := stuck.block()
			d.Do("mousemove 5 5 click 1")
			require.NoError(t, d.display.Err())

			end(d)
			await(t, d.display.Done())
			unblock()
			await(t, idle.Done())
			await(t, stuck.Done())
			assert.ErrorIs(t, d.display.Err(), want)
			assert.ErrorIs(t, idle.x.Show(filled(1, 1, color.Black)), want)
			_, err := d.display.Attach(idle.Window, x11.Options{Frame: image.Rect(0, 0, 1, 1)})
			assert.ErrorIs(t, err, want)
		})
	}
}

func TestWhatCannotBeUsedIsNamed(t *testing.T) {
	d := newDesk(t, "-screen", "0", "640x480x16")
	t.Setenv("DISPLAY", "")
	for name, want := range map[string]string{
		"":                                   "DISPLAY is not set",
		"nonsense":                           "bad display string: nonsense",
		filepath.Join(t.TempDir(), "none:0"): "cannot connect to ",
		d.Name + ".3":                        "it has no screen 3",
	} {
		_, err := x11.Dial(name)
		assert.ErrorIs(t, err, x11.ErrNoDisplay)
		assert.ErrorContains(t, err, want)
	}

	p := d.open(0, dispatcher.WindowOptions{})
	assert.ErrorIs(t, p.x.Show(filled(1, 1, color.Black)), errors.ErrUnsupported)
	for _, frame := range []image.Rectangle{{}, image.Rect(0, 0, 1<<16+1, 1)} {
		_, err := d.display.Attach(p.Window, x11.Options{Frame: frame})
		assert.ErrorIs(t, err, dispatcher.ErrOption)
	}
	_, err := d.display.Attach(p.Window, x11.Options{Frame: image.Rect(0, 0, 9, 9), MinSize: image.Pt(-1, 5)})
	assert.ErrorContains(t, err, "MinSize (-1,5) is negative")
	_, err = p.x.EmbedView(t.Context(), nil, acceptPressesInView, dispatcher.ViewOptions{})
	assert.ErrorContains(t, err, "the element is nil")
	_, err = p.x.EmbedView(t.Context(), p.box, nil, dispatcher.ViewOptions{})
	assert.ErrorContains(t, err, "the view is nil")
	_, err = p.x.Embed(t.Context(), elements.New("stray"), native.HostFunc(acceptPresses), dispatcher.HostOptions{})
	assert.ErrorIs(t, err, elements.ErrForeign)
}

func filled(width, height int, c color.Color) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	draw.Draw(picture, picture.Rect, image.NewUniform(c), image.Point{}, draw.Src)
	return picture
}

func TestAPictureLargerThanARequestIsShownAndKept(t *testing.T) {
	d := newDesk(t)
	p := d.open(0, dispatcher.WindowOptions{})
	d.Do("windowsize %d 500 500", p.x.ID())
	picture := filled(600, 600, color.White)
	picture.Set(510, 499, color.RGBA{0x12, 0x34, 0x56, 0xff})
	require.NoError(t, p.x.Show(picture.SubImage(image.Rect(20, 10, 520, 510)).(*image.RGBA)))
	assert.EqualValues(t, 0x123456, d.Pixel(490, 489))
	d.Do("windowunmap %[1]d windowmap %[1]d", p.x.ID())
	assert.EqualValues(t, 0x123456, d.Pixel(490, 489))
	assert.ErrorContains(t, p.x.Show(new(image.RGBA)), "empty")
}
