package gio

import (
	"time"

	"gioui.org/f32"
	"gioui.org/io/event"
	gioinput "gioui.org/io/input"
	"gioui.org/io/key"
	"gioui.org/io/pointer"
	"gioui.org/op"
	"gioui.org/op/clip"
)

// A probe learns where the marks of a picture ended up. A widget cannot know
// that: its parents may move, clip or drop its operations after it has returned.
// Only Gio's router reads operations, so the probe gives the picture to a router
// of its own, and puts its questions as input.
type probe struct {
	router gioinput.Router
	at     f32.Point      // the point that was last asked about
	query  time.Duration  // numbers the points, and travels as an event's time
	hit    map[*mark]bool // the answers so far for that point
}

// add puts the mark in the operations, as an input area that lets everything through.
func (m *mark) add(ops *op.Ops) {
	defer pointer.PassOp{}.Push(ops).Pop()
	defer clip.Rect{Max: m.size}.Push(ops).Pop()
	event.Op(ops, m)
	key.InputHintOp{Tag: m, Hint: key.HintText}.Add(ops)
}

func (m *mark) filter() event.Filter { return pointer.Filter{Target: m, Kinds: pointer.Scroll} }

func newProbe(picture op.CallOp, marks []*mark) *probe {
	p := &probe{hit: map[*mark]bool{}}
	for _, m := range marks {
		p.router.Event(key.FocusFilter{Target: m}, m.filter())
	}
	var ops op.Ops
	picture.Add(&ops)
	p.router.Frame(&ops)
	return p
}

// transformOf returns the map from a mark's coordinates to the window's, and
// whether the mark is in the picture. A router tells both of the tag that has
// focus: the one for its input method, and the other by the hint that add gave.
func (p *probe) transformOf(m *mark) (f32.Affine2D, bool) {
	p.router.Source().Execute(key.FocusCmd{Tag: m})
	hint, _ := p.router.TextInputHint()
	return p.router.EditorState().Selection.Transform, hint == key.HintText
}

// hits reports whether a mark shows at a point of the window. It asks with a
// scroll, since that reaches every area under the point and leaves no state.
func (p *probe) hits(m *mark, at f32.Point) bool {
	if p.query == 0 || at != p.at {
		p.at, p.query = at, p.query+1
		clear(p.hit)
		p.router.Queue(pointer.Event{Kind: pointer.Scroll, Position: at, Scroll: f32.Pt(0, 1), Time: p.query})
	}
	for !p.hit[m] {
		e, ok := p.router.Event(m.filter())
		if !ok {
			return false
		}
		p.hit[m] = e.(pointer.Event).Time == p.query
	}
	return true
}
