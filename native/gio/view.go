package gio

import (
	"context"
	"image"
	"time"

	"gioui.org/f32"
	"gioui.org/io/event"
	gioinput "gioui.org/io/input"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/io/transfer"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/op/clip"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
)

// View is [Host.Layout] for widgets that take input of their own, such as
// Gio's Editor, Clickable, List, Float and Bool. They become the element's
// native view: they are offered the events that bubble to it, and what they have
// no use for bubbles on. A disabled element disables them.
//
// The widgets get their input through the context that widget is given. So ask
// them for their events in there, as with button.Clicked(gtx). widget may be
// called more than once in a frame. To focus the element before it has first
// been laid out, make it focusable yourself.
func (h *Host) View(gtx layout.Context, element *elements.Element, widget layout.Widget) layout.Dimensions {
	m := h.markOf(element)
	if m.view == nil {
		m.attachView()
	}
	if m.view == nil { // the element is in no window, or that is closing
		return h.Layout(gtx.Disabled(), element, widget)
	}
	return h.Layout(gtx, element, func(gtx layout.Context) layout.Dimensions { return m.view.layout(gtx, widget) })
}

// view keeps widgets behind a router of their own, which gets only what Eddy has routed to them.
type view struct {
	*mark
	router gioinput.Router
	ops    op.Ops
	detach func()

	focused   bool // the element had focus at the last layout
	byPress   bool // and got it from a press, after which widgets decide for themselves
	focusable bool // some widget can have focus
	unstopped bool // until then, the element has been taken out of the Tab order

	pressed   map[input.Pointer]bool // the presses that the widgets have had, and whether they accepted them
	readingAt time.Time              // when a widget asked for the clipboard, if it is still waiting

	tapAt   f32.Point // where a key has asked for a tap
	tapPass int       // and in which layout
}

func viewOf(element *elements.Element) *view {
	if m := markKey.Get(element); m != nil {
		return m.view
	}
	return nil
}

func (m *mark) attachView() {
	if !m.current() {
		return
	}
	v := &view{mark: m, pressed: map[input.Pointer]bool{}}
	if !input.Focusable(m.element) {
		m.host.newStops = append(m.host.newStops, m.element)
	}
	detach, err := dispatcher.AttachView(context.Background(), m.host.window, m.element, func(_ context.Context, e dispatcher.ViewEvent[event.Event]) native.Verdict {
		return native.Verdict(v.offer(e))
	}, dispatcher.ViewOptions{})
	if err != nil {
		return
	}
	stopInvoke, stopAccessKey := input.InvokeRequested.Handle(m.element, v.invoke), input.AccessKeyInvoked.Handle(m.element, v.invoke)
	m.view, v.detach = v, func() {
		stopInvoke()
		stopAccessKey()
		detach()
	}
}

// settleLimit bounds the layouts of one view in a row. Each may leave events for the next, as a change of focus does.
const settleLimit = 4

// layout lays the widgets out until they have read all their events, so that
// any which the router holds afterwards are due to the next input.
func (v *view) layout(gtx layout.Context, widget layout.Widget) (dimensions layout.Dimensions) {
	enabled := gtx.Enabled() && v.element.Enabled()
	if gtx.Source = v.router.Source(); !enabled {
		gtx = gtx.Disabled()
	}
	v.queueTap()
	var picture op.CallOp
	for range settleLimit {
		macro := op.Record(gtx.Ops)
		dimensions = widget(gtx)
		picture = macro.Stop()
		v.endFrame(picture)
		if enabled && v.current() {
			v.followFocus()
		}
		v.passOnCommands(gtx.Now)
		at, animates := v.router.WakeupTime()
		if !v.pending() {
			if animates {
				v.host.execute(op.InvalidateCmd{At: at})
			}
			break
		}
	}
	picture.Add(gtx.Ops)
	return dimensions
}

// pending reports whether the router holds an event that some widget's filter matched.
func (v *view) pending() bool {
	_, pending := v.router.WakeupTime()
	return pending
}

func (v *view) scrollFilter() event.Filter {
	return pointer.Filter{Target: &v.ops, Kinds: pointer.Scroll, ScrollX: anyScroll, ScrollY: anyScroll}
}

// endFrame gives the router the widgets' picture, between two tags. One lies behind
// them, to get the scroll that they leave. The other, the view, ends their Tab order.
func (v *view) endFrame(picture op.CallOp) {
	v.router.Event(v.scrollFilter(), key.FocusFilter{Target: v})
	v.ops.Reset()
	event.Op(&v.ops, &v.ops)
	picture.Add(&v.ops)
	nowhere := clip.Rect{}.Push(&v.ops)
	event.Op(&v.ops, v)
	nowhere.Pop()
	v.router.Frame(&v.ops)
}

// passOnCommands gives Gio's window what the widgets have asked of theirs.
func (v *view) passOnCommands(now time.Time) {
	if _, text, ok := v.router.WriteClipboard(); ok {
		v.host.WriteClipboard(string(text))
	}
	if v.router.TextInputState() == gioinput.TextInputOpen && v.focused {
		v.host.execute(key.SoftKeyboardCmd{Show: true})
	}
	if v.router.ClipboardRequested() {
		v.readingAt = now
		v.host.ReadClipboard()
	}
	// No paste has come. Until the router has some answer, it ignores the widget's next request.
	if !v.readingAt.IsZero() && now.Sub(v.readingAt) > time.Second {
		v.paste("", "")
	}
}

func (v *view) paste(mime, text string) {
	v.readingAt = time.Time{}
	v.router.Queue(transfer.DataEvent{Type: mime, Open: reader(text)})
}

// isTextField reports whether the widget that has focus has said where its caret is.
func (v *view) isTextField() bool {
	selection := v.router.EditorState().Selection
	return !v.router.Source().Focused(nil) && (selection.Caret != key.Caret{} || selection.Range != key.Range{})
}

// textState returns the state of the widget that has focus, in the window's coordinates.
func (v *view) textState() gioinput.EditorState {
	state := v.router.EditorState()
	s := &state.Selection
	toWindow := func(p image.Point) image.Point {
		return toGio(v.element.ToWindow(fromGio(s.Transform.Transform(layout.FPt(p))))).Round()
	}
	s.Pos = layout.FPt(toWindow(s.Pos.Round()))
	if !s.CompositionBounds.Empty() {
		s.CompositionBounds = image.Rectangle{Min: toWindow(s.CompositionBounds.Min), Max: toWindow(s.CompositionBounds.Max)}.Canon()
	}
	return state
}
