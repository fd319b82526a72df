package input

import (
	"slices"
	"sync/atomic"

	"github.com/eddy/eddy/elements"
)

var draggableKey = elements.NewKey(false)

// SetDraggable sets whether a left press on the element or below it, moved far enough, starts a drag.
func SetDraggable(element *elements.Element, draggable bool) { draggableKey.Set(element, draggable) }

// drag is the entrant of a press on a draggable element, and then the source's side of its drag.
type drag struct {
	engine  *Engine
	escaped atomic.Bool // any window may set it

	// Only the source's window touches these.
	source    *elements.Element
	press     *Press
	rested    bool
	stopTimer func()
	data      Data
	allowed   Effect
	modifiers Modifiers
	visit     *visit // to the window under the pointer
}

func (e *Engine) enterDrag(c *contest) {
	if source := nearestInLayer(c.target, draggableKey.Get); source != nil && c.button == Left {
		d := &drag{engine: e, source: source, stopTimer: func() {}}
		d.press = c.enter(source, "drag", d)
	}
}

func (d *drag) Follow(press *Press, phase Phase) Bid {
	settings := &d.engine.settings
	// What can pan must rest first, or a list of draggable rows could not be scrolled.
	mustRest := press.Pointer.Device == Touch || press.Pointer.Device == Pen && settings.PenPans
	switch {
	case press.won:
		d.follow(phase)
	case phase == Started && mustRest:
		d.stopTimer = d.engine.window.After(settings.DragRestTime, func() { d.rested = press.Strayed <= settings.TapDistance })
	case phase == Started:
	case phase == Completed:
		press.Withdraw("the pointer was released before it had moved far enough")
	case !draggableKey.Get(d.source) || !Inside(d.source, press.Target):
		press.Withdraw("the element no longer takes this press")
	case slices.ContainsFunc(d.engine.drags, func(other *drag) bool { return other.source == d.source }):
		press.Withdraw("the element is in a drag already")
	case !d.farEnough():
		if !mustRest {
			return BidSoon
		}
	case !mustRest:
		return BidFollow
	case !d.rested:
		return BidYield
	case !d.confirm(press) || !press.Claim(d.source):
		press.Withdraw("the program refused it")
	}
	return BidNone
}

// farEnough also counts a move that has no position of its own, and names something outside the source.
func (d *drag) farEnough() bool {
	e, p := d.engine, d.press.contest.pointer
	return d.press.Strayed > e.settings.threshold(p.id.Device, e.settings.MouseDragDistance) ||
		p.last.AtCenter && e.named(p) != nil && !d.source.Contains(e.named(p))
}

func (d *drag) confirm(press *Press) bool {
	args := &DragStartingArgs{Allowed: EffectCopy | EffectMove, Origin: press.Origin, Device: press.Pointer.Device}
	if raise(DragStarting, d.source, args); args.Cancel {
		return false
	}
	d.data, d.allowed = args.Data, args.Allowed
	if d.engine.drags = append(d.engine.drags, d); press.ended {
		d.complete(EffectNone)
	}
	return !press.ended
}

func (d *drag) Won(*Press) {
	d.stopTimer()
	d.engine.appDrags.add(d)
	d.follow(Updated)
}

func (d *drag) Lost(*Press) {
	d.stopTimer()
	d.complete(EffectNone)
}

func (d *drag) underWay() bool { return slices.Contains(d.engine.drags, d) }

// under returns the window that the pointer is over, its place there, and what the input names.
func (d *drag) under() (*Engine, elements.Point, *elements.Element) {
	p := d.press.contest.pointer
	if named := d.engine.named(p); named != nil {
		return d.engine, p.last.Position, named
	}
	engine, position := d.engine.window.Under(p.last.Position)
	return engine, position, nil
}

func (d *drag) follow(phase Phase) {
	if phase != Updated {
		d.engine.appDrags.remove(d)
	}
	if phase == Canceled || d.escaped.Load() {
		d.complete(EffectNone)
		return
	}
	d.modifiers = d.press.Modifiers
	d.offer(phase == Completed)
}

// offer moves the drag over what is under the pointer, or drops it there.
func (d *drag) offer(drop bool) {
	target, position, named := d.under()
	if d.visit != nil && d.visit.engine != target {
		d.leave()
	}
	if !d.underWay() { // a handler of DragLeave may have ended it
		return
	}
	if d.visit == nil && target != nil {
		d.visit = &visit{engine: target, source: d.engine, data: d.data, allowed: d.allowed}
	}
	if target == d.engine {
		d.visit.named = named
	}
	switch v := d.visit; {
	case v != nil && drop:
		d.visit = nil
		v.drop(position, d.modifiers, d.complete)
	case v != nil:
		v.move(position, d.modifiers)
	case drop:
		d.complete(EffectNone)
	}
}

func (d *drag) leave() {
	if v := d.visit; v != nil {
		d.visit = nil
		v.send(v.end, func() {})
	}
}

func (d *drag) complete(effect Effect) {
	if remove(&d.engine.drags, d) {
		d.engine.appDrags.remove(d)
		d.leave()
		raise(DropCompleted, d.source, &DropCompletedArgs{Effect: effect})
	}
}
