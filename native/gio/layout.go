package gio

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"slices"

	"gioui.org/f32"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/op/clip"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

// geometry is what the layouts have said of the elements.
type geometry struct {
	pass  int     // counts the layouts
	marks []*mark // of the layout that is under way
	shown []*mark // of the last one that is complete
	probe *probe  // likewise

	newStops []*elements.Element // the views that this layout has made focusable
}

// mark is the host's record of one element. Its address is a tag in Gio's operations.
type mark struct {
	host     *Host
	element  *elements.Element
	pass     int // the last layout that it was in
	depth    int
	size     image.Point
	content  *image.Point // of a scroll viewer
	unwatch  func()
	view     *view
	toWindow f32.Affine2D
	shaped   bool // the element's hit shape has been set for toWindow
	shown    bool
}

var markKey = elements.NewKey[*mark](nil)

// Layout lays out a widget, and gives element the bounds that it ends up with:
// after every offset and transform around it, and to be hit only where the clips
// around it let it show. The host thus owns the element's bounds, transform and
// hit shape. Its place in the tree is yours, and need not follow the layout.
//
// Call it from the draw function of [Host.Frame], at most once for each element.
// An element that a later frame leaves out, as a list does with the rows that
// are far out of sight, has no size until it is laid out again.
func (h *Host) Layout(gtx layout.Context, element *elements.Element, widget layout.Widget) layout.Dimensions {
	m := h.markOf(element)
	dimensions := widget(gtx)
	m.size = dimensions.Size
	m.add(gtx.Ops)
	return dimensions
}

// Scroll is [Host.Layout] for a [controls.ScrollViewer], whose content may be
// of any length along axis. The viewer is as large as its content, within the
// constraints. All of the content is laid out in each frame, so for thousands of
// rows use Gio's List in a [Host.View].
func (h *Host) Scroll(gtx layout.Context, viewer *elements.Element, axis layout.Axis, content layout.Widget) layout.Dimensions {
	m := h.markOf(viewer)
	return h.Layout(gtx, viewer, func(gtx layout.Context) layout.Dimensions {
		inner := gtx
		limit := axis.Convert(gtx.Constraints.Max)
		inner.Constraints.Max = axis.Convert(image.Pt(unbounded, limit.Y))
		macro := op.Record(gtx.Ops)
		whole := content(inner).Size
		call := macro.Stop()
		m.content = &whole

		size := gtx.Constraints.Constrain(whole)
		defer clip.Rect{Max: size}.Push(gtx.Ops).Pop()
		defer op.Offset(toGio(viewer.ScrollOffset()).Round().Mul(-1)).Push(gtx.Ops).Pop()
		call.Add(gtx.Ops)
		return layout.Dimensions{Size: size}
	})
}

// markOf returns an element's mark, and counts it as part of this layout.
func (h *Host) markOf(element *elements.Element) *mark {
	if element == nil {
		panic(fmt.Errorf("lay out a Gio widget: %w", elements.ErrNil))
	}
	m := markKey.Get(element)
	if m == nil {
		m = &mark{host: h, element: element}
		if element.Attached() {
			markKey.Set(element, m)
			m.unwatch = elements.Detached.Handle(element, func(*elements.Element, *elements.Args) { m.forget() }, routing.HandledToo())
		}
	}
	if m.pass != h.pass {
		m.pass, h.marks = h.pass, append(h.marks, m)
	}
	return m
}

// current reports whether the element has been in the window ever since the mark was made.
func (m *mark) current() bool { return m.unwatch != nil }

// forget leaves nothing of the host on an element, which may be on its way to another window.
func (m *mark) forget() {
	m.unwatch()
	m.unwatch = nil
	markKey.Set(m.element, nil)
	m.element.SetHitShape(nil)
	if v := m.view; v != nil {
		m.view = nil
		v.detach()
	}
}

// layOut calls draw, and brings the elements' bounds and a new popup's focus up to date.
func (h *Host) layOut(gtx layout.Context) op.CallOp {
	shownBefore := h.shown
	picture := h.layOutOnce(gtx)
	if h.enterNewPopup(shownBefore) {
		return h.layOutOnce(gtx) // for the widget to take focus
	}
	return picture
}

func (h *Host) layOutOnce(gtx layout.Context) op.CallOp {
	h.setScale(float64(gtx.Metric.PxPerDp))
	size := gtx.Constraints.Max
	h.window.Root().SetBounds(elements.Rect{Width: float64(size.X), Height: float64(size.Y)})
	h.pass, h.marks, h.newStops, h.stale = h.pass+1, nil, nil, false
	macro := op.Record(gtx.Ops)
	restore := op.Offset(image.Point{}).Push(gtx.Ops) // draw may leave a transform behind
	h.draw(gtx)
	restore.Pop()
	picture := macro.Stop()

	h.probe = newProbe(picture, h.marks)
	for _, m := range h.shown {
		m.shown = false
	}
	for _, m := range h.marks {
		m.depth = 0
		for e := m.element; e != nil; e = e.Parent() {
			m.depth++
		}
	}
	slices.SortStableFunc(h.marks, func(a, b *mark) int { return cmp.Compare(a.depth, b.depth) })
	for _, m := range h.marks {
		if toWindow, ok := h.probe.transformOf(m); ok && m.current() {
			m.place(toWindow)
		}
	}
	for _, m := range h.shown {
		if !m.shown && m.current() {
			bounds := m.element.Bounds()
			m.element.SetBounds(elements.Rect{X: bounds.X, Y: bounds.Y})
		}
	}
	h.shown = slices.DeleteFunc(h.marks, func(m *mark) bool { return !m.shown })
	h.marks = nil
	return picture
}

// place gives the element the bounds and transform, relative to its parent, that put it where Gio drew it.
func (m *mark) place(toWindow f32.Affine2D) {
	parent := m.element.Parent()
	if m.shown = true; parent == nil {
		return
	}
	if !m.shaped || toWindow != m.toWindow { // other parts of it may show now
		m.toWindow, m.shaped = toWindow, true
		m.element.SetHitShape(func(p elements.Point) bool { return m.host.probe.hits(m, toWindow.Transform(toGio(p))) })
	}
	a, c, x, b, d, y := toWindow.Elems()
	origin := fromGio(f32.Pt(x, y))
	local := parent.FromWindow(origin)
	across := parent.FromWindow(origin.Add(fromGio(f32.Pt(a, b)))).Sub(local)
	down := parent.FromWindow(origin.Add(fromGio(f32.Pt(c, d)))).Sub(local)
	local = local.Add(parent.ScrollOffset())
	m.element.SetBounds(elements.Rect{X: snap(local.X), Y: snap(local.Y), Width: float64(m.size.X), Height: float64(m.size.Y)})
	m.element.SetTransform(elements.Transform{A: snap(across.X), B: snap(across.Y), C: snap(down.X), D: snap(down.Y)})

	if m.content != nil {
		offset := m.element.ScrollOffset()
		controls.SetContentSize(m.element, float64(m.content.X), float64(m.content.Y))
		m.host.stale = m.host.stale || m.element.ScrollOffset() != offset
	}
}

// snap takes off the rounding error of going to the window's coordinates and back.
func snap(v float64) float64 {
	if whole := math.Round(v); math.Abs(v-whole) < 1e-5 {
		return whole
	}
	return v
}
