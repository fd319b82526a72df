package input

import (
	"math"
	"slices"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// maxPointers bounds a window's pointers. One more cancels the oldest.
const maxPointers = 256

type pointer struct {
	id     Pointer
	last   Raw // its latest sample
	inside bool

	buttons Buttons
	pressed bool // from the first press to the end of the last release's gestures
	origin  elements.Point
	spent   bool // nothing can claim it: a host took a press, or a claim has ended
	presses []*Press
	click   click

	captor   *elements.Element
	explicit bool
	claimed  bool // the captor has the pointer for a gesture of its own

	hovered  []*elements.Element // outermost first
	wanted   []*elements.Element // scratch for hover
	hit      *elements.Element
	revision uint64 // of the tree, when hit was found
	stale    bool   // hovered must be worked out again
}

// click is the latest of a run of quick presses.
type click struct {
	count    int
	button   Button
	position elements.Point
	time     time.Duration
}

// PointerState is what a window knows of one pointer.
type PointerState struct {
	Pointer  Pointer
	Position elements.Point
	Buttons  Buttons
	// Over is the innermost element that the pointer has entered, and Captor holds it. Both may be nil.
	Over, Captor *elements.Element
}

// Pointers returns the pointers that are in the window or pressed, oldest first.
func (e *Engine) Pointers() []PointerState {
	var states []PointerState
	e.check()
	for _, p := range e.pointers {
		state := PointerState{Pointer: p.id, Position: p.last.Position, Buttons: p.buttons, Captor: e.Captor(p.id)}
		if n := len(p.hovered); n > 0 {
			state.Over = p.hovered[n-1]
		}
		states = append(states, state)
	}
	return states
}

func (e *Engine) find(id Pointer) *pointer {
	for _, p := range e.pointers {
		if p.id == id {
			return p
		}
	}
	return nil
}

// track returns the pointer of a sample, updated with it.
func (e *Engine) track(raw *Raw) *pointer {
	id := Pointer{raw.Device, raw.ID}
	p := e.find(id)
	if p == nil {
		if len(e.pointers) == maxPointers {
			oldest := e.pointers[0]
			if oldest.pressed {
				e.cancel(oldest)
			}
			e.leave(oldest)
		}
		p = &pointer{id: id}
		e.pointers = append(e.pointers, p)
	}
	if raw.AtCenter && e.shows(raw.Target) {
		bounds := raw.Target.Bounds()
		raw.Position = raw.Target.ToWindow(elements.Point{X: bounds.Width / 2, Y: bounds.Height / 2})
	}
	p.last, p.inside = *raw, true
	p.stray(raw.Position)
	return p
}

func (p *pointer) stray(to elements.Point) {
	for _, press := range p.presses {
		press.Strayed = max(press.Strayed, distance(press.Origin, to))
	}
}

// distance is the larger of the distances along the two axes.
func distance(p, q elements.Point) float64 { return max(math.Abs(p.X-q.X), math.Abs(p.Y-q.Y)) }

// aim brings hover up to date, and returns where the pointer's next event goes.
func (e *Engine) aim(p *pointer) *elements.Element {
	e.hover(p)
	switch {
	case p.captor != nil:
		return p.captor
	case p.hit == nil || p.revision != e.tree.Revision():
		return e.under(p)
	}
	return p.hit
}

func (e *Engine) lendPointerArgs(p *pointer) *PointerArgs {
	a, raw := e.pointerArgs.lend(), &p.last
	a.Pointer, a.Buttons, a.Modifiers, a.Time = p.id, p.buttons, raw.Modifiers, raw.Time
	a.Pressure, a.TiltX, a.TiltY = raw.Pressure, raw.TiltX, raw.TiltY
	a.Position, a.Origin = raw.Position, p.origin
	return a
}

// raiseDerived raises an event that the engine, not the platform, is the cause of.
func (e *Engine) raiseDerived(event *elements.Event[*PointerArgs], p *pointer, at *elements.Element) {
	args := e.lendPointerArgs(p)
	_, _ = event.Raise(at, args)
	e.pointerArgs.takeBack(args, e.reuse)
}

func (e *Engine) raiseButton(event *elements.Event[*PointerArgs], p *pointer, at *elements.Element) routing.Outcome {
	args := e.lendPointerArgs(p)
	if args.Button = p.last.Button; args.Button == p.click.button {
		args.Clicks = p.click.count
	}
	if e.tree.Router().Observed() {
		e.explainAim(event, p, at)
	}
	outcome, _ := event.RaiseFromPlatform(at, args)
	e.pointerArgs.takeBack(args, e.reuse)
	return e.count(outcome)
}

func (e *Engine) explainAim(event routing.AnyEvent, p *pointer, target *elements.Element) {
	switch hit := e.hit(p); {
	case hit == nil || hit == target:
	case hit.Enabled():
		e.note(event, hit, "the pointer is captured, so the event goes to its captor")
	default:
		e.note(event, hit, "the element is disabled")
	}
}

func (e *Engine) press(raw *Raw) {
	p := e.track(raw)
	if p.buttons.Has(raw.Button) { // its release was lost
		p.endPresses(Canceled, func(press *Press) bool { return press.Button == raw.Button })
		p.buttons &^= 1 << raw.Button
		if p.claimed = false; !p.explicit || p.buttons == 0 && !p.captor.Contains(e.under(p)) {
			e.setCaptor(p, nil, false)
		}
	}
	target := e.aim(p)
	if p.buttons == 0 {
		p.origin, p.spent = raw.Position, false
	}
	p.buttons |= 1 << raw.Button
	p.pressed = true
	e.countClick(p, raw)
	if raw.Device == Touch && p.captor == nil && target.Interactive() {
		p.captor = target
	}

	switch e.raiseButton(PointerPressed, p, target) {
	case routing.Accepted:
		p.spent = true
		e.lastTaps[raw.Device] = tap{}
		e.note(Tapped, target, "a native host accepted the press, so it makes no gesture")
		return
	case routing.Unhandled:
		lost := p.claimed && !p.captor.Contains(target) // as to a modal popup that a handler opened
		if focusable := nearest(target, canFocus); focusable != nil && focusable != e.focused && !lost && e.changeFocus(focusable) {
			e.use()
		}
	}
	e.beginPresses(p, target)
}

func (e *Engine) countClick(p *pointer, raw *Raw) {
	last := &e.clicks[raw.Device] // each touch is a new pointer, so the run is the device's
	count := 1
	if last.button == raw.Button && raw.Time-last.time <= e.settings.DoubleTapTime &&
		distance(last.position, raw.Position) <= e.settings.doubleTapDistance(raw.Device) {
		count += last.count
	}
	*last = click{count, raw.Button, raw.Position, raw.Time}
	p.click = *last
}

// move handles a move or a wheel turn, with the samples that were merged into it.
func (e *Engine) move(raw *Raw) {
	p := e.track(raw)
	target := e.aim(p)
	event, args := PointerMoved, e.lendPointerArgs(p)
	if raw.Kind == RawWheel {
		event, args.Wheel = PointerWheelChanged, raw.Wheel
	}
	if len(e.merged) > 0 {
		args.Merged = e.merged
		for i := range e.merged {
			p.stray(e.merged[i].Position)
			args.Wheel = args.Wheel.Add(e.merged[i].Wheel)
		}
		e.merged = e.merged[:0]
	}
	outcome, _ := event.RaiseFromPlatform(target, args)
	e.count(outcome)
	e.pointerArgs.takeBack(args, e.reuse)

	if raw.Kind == RawMove {
		if p.updatePresses(); p.claimed {
			e.use()
		}
	}
	if raw.Device == Touch && !p.pressed {
		e.leave(p)
	}
}

func (e *Engine) release(raw *Raw) {
	p := e.track(raw)
	target := e.aim(p)
	p.buttons &^= 1 << raw.Button
	if e.raiseButton(PointerReleased, p, target); p.claimed {
		e.use()
	}
	p.endPresses(Completed, func(press *Press) bool { return press.Button == raw.Button })
	if p.buttons == 0 {
		e.lift(p, false)
	}
}

func (e *Engine) cancel(p *pointer) {
	target := p.captor
	if target == nil {
		target = e.under(p)
	}
	p.buttons, p.pressed, p.last.Time = 0, false, e.window.Now()
	e.raiseDerived(PointerCanceled, p, target)
	p.endPresses(Canceled, everyPress)
	e.lift(p, true)
}

func (e *Engine) cancelPressed() {
	for _, p := range slices.Clone(e.pointers) {
		if p.pressed {
			e.cancel(p)
		}
	}
}

// lift ends a pointer's contact, once no button is down.
func (e *Engine) lift(p *pointer, cancelled bool) {
	p.pressed = false
	e.setCaptor(p, nil, cancelled)
	if p.id.Device == Touch || !p.inside {
		e.leave(p)
	}
}

func (e *Engine) leave(p *pointer) {
	p.inside = false
	e.hover(p)
	if !p.pressed {
		remove(&e.pointers, p)
	}
}
