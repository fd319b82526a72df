package input

import (
	"slices"
	"sync"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

var allowDropKey = elements.NewKey(false)

// SetAllowDrop sets whether the element is the target of drags over it or its descendants.
func SetAllowDrop(element *elements.Element, allow bool) { allowDropKey.Set(element, allow) }

// visit is a drag's stay over one window. The source calls move, drop and send,
// and neither window ever waits for the other.
type visit struct {
	engine, source *Engine
	data           Data
	allowed        Effect

	// The source overwrites the place, so a stuck target has one move queued at most.
	mu        sync.Mutex
	position  elements.Point
	modifiers Modifiers
	queued    bool

	// Only the target's window touches these.
	over          *elements.Element
	named         *elements.Element // what the input says is under it, in the source's own window
	stopScrolling func()            // set while it is near the edge of a viewer
	scrolled      elements.Point    // see scrolledAt; as of the last DragOver
	ended         bool
}

func (v *visit) send(run, dropped func()) {
	if v.engine == v.source {
		run()
	} else {
		v.engine.window.Post(run, dropped)
	}
}

func (v *visit) moveTo(position elements.Point, modifiers Modifiers) (wasQueued bool) {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.position, v.modifiers = position, modifiers
	wasQueued, v.queued = v.queued, true
	return wasQueued
}

func (v *visit) move(position elements.Point, modifiers Modifiers) {
	if !v.moveTo(position, modifiers) {
		v.send(func() { v.dragOver() }, func() {})
	}
}

// drop has done called on the source's window, once, whatever becomes of the target.
func (v *visit) drop(position elements.Point, modifiers Modifiers, done func(Effect)) {
	v.moveTo(position, modifiers)
	effect := EffectNone
	answer := func() {
		if v.engine == v.source {
			done(effect)
		} else {
			v.source.window.Post(func() { done(effect) }, func() {})
		}
	}
	v.send(func() {
		defer answer()
		defer v.end()
		if offered := v.dragOver(); offered != EffectNone && v.over != nil && v.engine.live(v.over) {
			target, args := v.over, v.args()
			v.over, args.Effect = nil, offered
			if raise(Drop, target, args) == routing.Handled {
				effect = args.Effect & v.allowed
			}
		}
	}, answer)
}

func (v *visit) args() *DragArgs {
	v.mu.Lock()
	defer v.mu.Unlock()
	return &DragArgs{Data: v.data, Allowed: v.allowed, Effect: v.allowed.preferred(v.modifiers), Modifiers: v.modifiers, Position: v.position}
}

// dragOver returns the effect that a drop would have.
func (v *visit) dragOver() Effect {
	v.mu.Lock()
	v.queued = false
	v.mu.Unlock()
	if !v.ended && !slices.Contains(v.engine.visits, v) {
		v.engine.visits = append(v.engine.visits, v)
	}
	if v.aim(); v.over == nil || !v.engine.live(v.over) {
		return EffectNone
	}
	args := v.args()
	v.scrolled = scrolledAt(v.hit())
	raise(DragOver, v.over, args)
	return args.Effect & v.allowed
}

// aim moves the visit to the target that is now under it.
func (v *visit) aim() {
	hit := v.hit()
	v.watchEdges(hit)
	var target *elements.Element
	if hit != nil {
		target = nearestInLayer(hit, allowDropKey.Get)
	}
	if target == v.over {
		return
	}
	if v.leave(); target != nil && v.engine.live(target) && !v.ended {
		v.over = target
		raise(DragEnter, target, v.args())
	}
}

// hit returns the element that takes input where the drag is, or nil on a backdrop.
func (v *visit) hit() *elements.Element { return v.engine.receiverAt(v.named, v.args().Position) }

func (e *Engine) receiverAt(named *elements.Element, at elements.Point) *elements.Element {
	if !e.shows(named) {
		named = nil
	}
	hit := e.hitOf(named, at)
	if hit != nil && IsLayer(hit) && hit != named && (named != nil || !hit.Covers(at)) {
		return nil
	}
	return e.receiver(hit)
}

func (v *visit) leave() {
	if old := v.over; old != nil {
		v.over = nil
		raise(DragLeave, old, v.args())
	}
}

func (v *visit) end() {
	v.ended, v.named = true, nil
	v.watchEdges(nil)
	remove(&v.engine.visits, v)
	v.leave()
}
