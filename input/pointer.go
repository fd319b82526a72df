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
	target  *elements.Element // of the first press, while it is shown
	void    voidPress
	spent   bool // nothing can claim it: a host took a press, or a claim has ended
	presses []*Press
	click   click

	captor   *elements.Element
	explicit bool
	claimed  bool // the captor has the pointer for a gesture of its own

	hovered    []*elements.Element // outermost first
	wanted     []*elements.Element // scratch for hover
	hit        *elements.Element
	onBackdrop bool   // hit is a popup that the pointer is outside of
	revision   uint64 // of the tree, when hit was found
	stale      bool   // hovered must be worked out again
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
			if oldest.down() {
				e.cancel(oldest)
			}
			e.leave(oldest)
		}
		p = &pointer{id: id}
		e.pointers = append(e.pointers, p)
	}
	if raw.AtCenter && e.shows(raw.Target) {
		raw.Position = windowCentre(raw.Target)
	}
	if raw.Kind == RawDown {
		p.void.buttons &^= 1 << raw.Button // its release was lost
	}
	p.last, p.inside = *raw, !p.voidTouch()
	p.stray(raw.Position)
	return p
}

// down reports whether a release is still to come.
func (p *pointer) down() bool { return p.pressed || p.void.buttons != 0 }

// voidTouch reports whether the pointer is a finger whose press a popup has ended. It is over nothing.
func (p *pointer) voidTouch() bool { return p.void.buttons != 0 && p.id.Device == Touch }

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

func (e *Engine) raiseButton(preview, event *elements.Event[*PointerArgs], p *pointer, at *elements.Element) routing.Outcome {
	args := e.lendPointerArgs(p)
	if args.Button = p.last.Button; args.Button == p.click.button {
		args.Clicks = p.click.count
	}
	if e.tree.Router().Observed() {
		e.explainAim(event, p, at)
	}
	return e.raisePlatform(preview, event, p, at, args)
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
	if len(e.stack) > 0 && p.captor == nil {
		if !e.dismissForPress(p) {
			p.inside, p.stale, e.unsettled = !p.voidTouch(), true, true
			p.pressed = p.buttons != 0
			return
		}
		target = e.aim(p)
	}
	if p.buttons == 0 {
		p.origin, p.target, p.spent = raw.Position, target, false
	}
	p.buttons |= 1 << raw.Button
	p.pressed = true
	e.countClick(p, raw)
	if raw.Device == Touch && p.captor == nil && e.live(target) && e.backdrop(p) == nil {
		p.captor = target
	}

	switch e.raiseButton(PreviewPointerPressed, PointerPressed, p, target) {
	case routing.Accepted:
		p.spent = true
		e.lastTaps[raw.Device] = tap{}
		e.note(Tapped, target, "a native host accepted the press, so it makes no gesture")
		return
	case routing.Unhandled:
		lost := !p.pressed || p.claimed && !p.captor.Contains(target)
		if focusable := nearestInLayer(target, canFocus); focusable != nil && focusable != e.focused && !lost && e.requestFocus(focusable, CausePointer) {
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
	if p.voidTouch() {
		e.merged = e.merged[:0]
		e.use()
		return
	}
	args := e.lendPointerArgs(p)
	if raw.Kind == RawWheel {
		args.Wheel = raw.Wheel
	}
	if len(e.merged) > 0 {
		args.Merged = e.merged
		for i := range e.merged {
			p.stray(e.merged[i].Position)
			args.Wheel = args.Wheel.Add(e.merged[i].Wheel)
		}
		e.merged = e.merged[:0]
	}
	if raw.Kind == RawWheel {
		e.raisePlatform(PreviewPointerWheelChanged, PointerWheelChanged, p, target, args)
	} else {
		outcome, _ := PointerMoved.RaiseFromPlatform(target, args)
		e.count(outcome)
		e.pointerArgs.takeBack(args, e.reuse)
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
	if p.void.buttons.Has(raw.Button) {
		e.releaseVoid(p, target)
	} else if e.raiseButton(PreviewPointerReleased, PointerReleased, p, target); p.claimed {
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
	if p.pressed || p.void.buttons == 0 { // a void press has had its ending
		e.cancelPresses(p, target)
	}
	p.void = voidPress{}
	e.lift(p, true)
}

func (e *Engine) cancelPresses(p *pointer, at *elements.Element) {
	p.buttons, p.pressed, p.last.Time = 0, false, e.window.Now()
	e.raiseDerived(PointerCanceled, p, at)
	p.endPresses(Canceled, everyPress)
}

func (e *Engine) cancelPressed() {
	for _, p := range slices.Clone(e.pointers) {
		if p.down() {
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
	if !p.down() {
		remove(&e.pointers, p)
	}
}
