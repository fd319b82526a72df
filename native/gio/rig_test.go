package gio_test

import (
	"image"
	"strings"
	"sync/atomic"
	"testing"
	"time"
	"unicode/utf8"

	"gioui.org/f32"
	"gioui.org/font/gofont"
	"gioui.org/io/event"
	gioinput "gioui.org/io/input"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/io/system"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/text"
	"gioui.org/unit"
	"gioui.org/widget/material"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/native/gio"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// rig stands in for Gio's window. Like that, it gives input to a router, and the router to each frame.
type rig struct {
	*testing.T
	app    *eddytest.App
	host   *gio.Host
	root   *elements.Element
	theme  *material.Theme
	draw   layout.Widget
	router gioinput.Router
	scale  float32
	now    time.Time
	lines  []string
	caret  *key.Range // where text that has been typed since the last frame has left it

	invalid atomic.Bool
	closed  bool
}

func newRig(t *testing.T) *rig {
	r := &rig{T: t, app: eddytest.NewApp(t), root: elements.New("root"), theme: material.NewTheme(), scale: 1, now: time.Unix(1, 0)}
	r.theme.Shaper = text.NewShaper(text.NoSystemFonts(), text.WithCollection(gofont.Regular()))
	var err error
	r.host, err = gio.Open(r.app.App, r.root, r, dispatcher.WindowOptions{})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, r.host.Close()) })
	return r
}

func (r *rig) Invalidate()                   { r.invalid.Store(true) }
func (r *rig) Perform(actions system.Action) { r.closed = actions == system.ActionClose }

func (r *rig) add(parent *elements.Element, name string, options ...elements.Option) *elements.Element {
	element := elements.New(name, options...)
	require.NoError(r, parent.Append(element))
	return element
}

func (r *rig) show(draw layout.Widget) {
	r.draw = draw
	r.settle()
}

// frame draws one frame, and reports whether another is wanted at once.
func (r *rig) frame() bool {
	r.invalid.Store(false)
	r.caret = nil
	r.now = r.now.Add(100 * time.Millisecond)
	gtx := layout.Context{
		Ops: new(op.Ops), Source: r.router.Source(), Now: r.now,
		Constraints: layout.Exact(image.Pt(400, 300)), Metric: unit.Metric{PxPerDp: r.scale, PxPerSp: r.scale},
	}
	r.host.Frame(gtx, r.draw)
	r.router.Frame(gtx.Ops)
	at, wanted := r.router.WakeupTime()
	return wanted && !at.After(r.now) || r.invalid.Load()
}

// settle fails the test if the window never stops drawing.
func (r *rig) settle() {
	r.Helper()
	for frames := 0; r.frame(); frames++ {
		require.Less(r, frames, 40, "an idle window must draw nothing")
	}
}

// send gives the window all the events at once, as after a stall.
func (r *rig) send(events ...[]event.Event) {
	r.Helper()
	for _, e := range events {
		r.router.Queue(e...)
	}
	r.settle()
}

func (r *rig) log(line string) { r.lines = append(r.lines, line) }

func (r *rig) logged() (lines []string) {
	lines, r.lines = r.lines, nil
	return lines
}

func mouse(kind pointer.Kind, x, y float32, held pointer.Buttons) []event.Event {
	return []event.Event{pointer.Event{Kind: kind, Position: f32.Pt(x, y), Buttons: held}}
}

func click(x, y float32) []event.Event { return clickWith(pointer.ButtonPrimary, x, y) }

func clickWith(button pointer.Buttons, x, y float32) []event.Event {
	return append(append(mouse(pointer.Move, x, y, 0), mouse(pointer.Press, x, y, button)...), mouse(pointer.Release, x, y, 0)...)
}

func finger(kind pointer.Kind, id pointer.ID, x, y float32) []event.Event {
	return []event.Event{pointer.Event{Kind: kind, Source: pointer.Touch, PointerID: id, Position: f32.Pt(x, y)}}
}

func scroll(x, y, by float32) []event.Event {
	return []event.Event{pointer.Event{Kind: pointer.Scroll, Position: f32.Pt(x, y), Scroll: f32.Pt(0, by)}}
}

func press(name key.Name, modifiers key.Modifiers) []event.Event {
	down := event.Event(key.Event{Name: name, Modifiers: modifiers})
	if name == key.NameTab {
		down = gioinput.SystemEvent{Event: down}
	}
	return []event.Event{down, key.Event{Name: name, Modifiers: modifiers, State: key.Release}}
}

// typed returns what Gio's X11 driver sends for text, from the selection of the last frame. Only ASCII has key events.
func (r *rig) typed(text string) (events []event.Event) {
	selection := r.router.EditorState().Selection.Range
	if r.caret != nil {
		selection = *r.caret
	}
	defer func() { r.caret = &selection }()
	for _, c := range text {
		name := key.Name(strings.Replace(strings.ToUpper(string(c)), " ", "Space", 1))
		caret := min(selection.Start, selection.End) + 1
		edit := []event.Event{key.EditEvent{Range: selection, Text: string(c)}, key.SnippetEvent{}, key.SelectionEvent{Start: caret, End: caret}}
		if c < utf8.RuneSelf {
			edit = append(append([]event.Event{key.Event{Name: name}}, edit...), key.Event{Name: name, State: key.Release})
		}
		events, selection = append(events, edit...), key.Range{Start: caret, End: caret}
	}
	return events
}

func box(width, height int) layout.Widget {
	return func(layout.Context) layout.Dimensions { return layout.Dimensions{Size: image.Pt(width, height)} }
}

// rows lays widgets out downwards, each 200 by 40.
func rows(widgets ...layout.Widget) layout.Widget {
	return func(gtx layout.Context) layout.Dimensions {
		gtx.Constraints = layout.Exact(image.Pt(200, 40))
		for i, widget := range widgets {
			offset := op.Offset(image.Pt(0, 40*i)).Push(gtx.Ops)
			widget(gtx)
			offset.Pop()
		}
		return layout.Dimensions{Size: image.Pt(200, 40*len(widgets))}
	}
}

func (r *rig) plain(element *elements.Element, widget layout.Widget) layout.Widget {
	return func(gtx layout.Context) layout.Dimensions { return r.host.Layout(gtx, element, widget) }
}

func (r *rig) view(element *elements.Element, widget layout.Widget) layout.Widget {
	return func(gtx layout.Context) layout.Dimensions { return r.host.View(gtx, element, widget) }
}
