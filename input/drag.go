package input

import (
	"slices"

	"github.com/eddy/eddy/elements"
)

var draggableKey = elements.NewKey(false)

// SetDraggable sets whether a left press on the element or below it, moved far enough, starts a drag.
func SetDraggable(element *elements.Element, draggable bool) { draggableKey.Set(element, draggable) }

// drag is the source's side of a drag. Only the source's window touches it.
type drag struct {
	engine  *Engine
	source  *elements.Element
	press   *Press
	data    Data
	allowed Effect
	visit   *visit // to the window under the pointer
}

func (e *Engine) recognizeDrag(press *Press) func(Phase) {
	source := nearestInLayer(press.Target, draggableKey.Get)
	if source == nil || press.Button != Left {
		return nil
	}
	var d *drag
	asked := false
	return func(phase Phase) {
		if !asked && phase == Updated && press.Strayed > e.settings.threshold(press.Pointer.Device, e.settings.MouseDragDistance) {
			asked = true
			d = e.startDrag(source, press)
		}
		if d != nil && slices.Contains(e.drags, d) {
			d.follow(phase)
		}
	}
}

func (e *Engine) startDrag(source *elements.Element, press *Press) *drag {
	if !source.Interactive() || !draggableKey.Get(source) || !Inside(source, press.Target) {
		return nil
	}
	args := &DragStartingArgs{Allowed: EffectCopy | EffectMove, Origin: press.Origin}
	if raise(DragStarting, source, args); args.Cancel {
		return nil
	}
	d := &drag{engine: e, source: source, press: press, data: args.Data, allowed: args.Allowed}
	e.drags = append(e.drags, d)
	if !press.Claim(source) {
		d.complete(EffectNone)
	}
	return d
}

func (d *drag) follow(phase Phase) {
	if phase == Canceled {
		d.complete(EffectNone)
		return
	}
	target, position := d.engine.window.Under(d.press.Position)
	if d.visit != nil && d.visit.engine != target {
		d.leave()
	}
	if !slices.Contains(d.engine.drags, d) { // a handler of DragLeave ended it
		return
	}
	if d.visit == nil && target != nil {
		d.visit = &visit{engine: target, source: d.engine, data: d.data, allowed: d.allowed}
	}
	switch v := d.visit; {
	case v != nil && phase == Completed:
		d.visit = nil
		v.drop(position, d.press.Modifiers, d.complete)
	case v != nil:
		v.move(position, d.press.Modifiers)
	case phase == Completed:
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
		d.leave()
		raise(DropCompleted, d.source, &DropCompletedArgs{Effect: effect})
	}
}

// cancelDrags cancels the drags that are still held, and reports whether there were any.
func (e *Engine) cancelDrags() (cancelled bool) {
	for _, d := range slices.Clone(e.drags) {
		if !d.press.ended {
			cancelled = true
			d.complete(EffectNone)
			e.ReleaseCapture(d.press.Pointer)
		}
	}
	return cancelled
}
