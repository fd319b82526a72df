package input

import (
	"cmp"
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
	click   click

	contests []*contest // of the buttons that are down, in the order of their presses
	merged   []Raw      // the earlier samples of the move that entrants are hearing

	captor   *elements.Element
	explicit bool
	claimed  bool // the captor has the pointer for a gesture of its own
	// A capture belongs to one press, and does not wait for the buttons that were down before that.
	captureButton Button
	unawaited     Buttons

	hovered    []*elements.Element // outermost first
	wanted     []*elements.Element // scratch for hover
	hit        *elements.Element
	onBackdrop bool   // hit is a popup that the pointer is outside of
	revision   uint64 // of the tree, when hit was found
	stale      bool   // hovered must be worked out again

	path path // since the latest press
}

// click is the latest of a run of quick presses.
type click struct {
	count    int
	pointer  Pointer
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
	for _, c := range p.contests {
		c.strayed = max(c.strayed, distance(c.origin, to))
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
		p.abandonContests(1<<raw.Button, releaseLost)
		p.forget(raw.Button)
		if p.claimed = false; !p.explicit || p.buttons&^p.unawaited == 0 && !p.captor.Contains(e.under(p)) {
			e.setCaptor(p, nil, false)
		}
	}
	if p.captor != nil && p.captureButton == raw.Button { // the capture goes on as that of this press
		p.unawaited = p.buttons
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
		p.origin, p.target = raw.Position, target
	}
	p.buttons |= 1 << raw.Button
	p.pressed = true
	p.path.count = 0
	p.path.add(raw.Time, raw.Position)
	c := e.openContest(p, target)
	e.countClick(c, raw)
	if raw.Device == Touch && p.captor == nil && e.live(target) && e.backdrop(p) == nil {
		p.captor, p.captureButton, p.unawaited = target, c.button, c.earlier
	}

	switch e.raiseButton(PreviewPointerPressed, PointerPressed, p, target) {
	case routing.Accepted:
		c.cancel("a native host accepted the press")
		e.lastTaps[raw.Device] = tap{}
		e.note(Tapped, target, "a native host accepted the press, so it makes no gesture")
		return
	case routing.Unhandled:
		if raw.Device == Touch && e.settings.FocusOnLift {
			c.focusOnTap = true
		} else if lost := !p.pressed || p.claimed && !p.captor.Contains(target); !lost {
			e.focusByPointer(target)
		}
	}
	c.begin()
}

func (e *Engine) focusByPointer(target *elements.Element) {
	if focusable := nearestInLayer(target, canFocus); focusable != nil && focusable != e.focused && e.requestFocus(focusable, CausePointer) {
		e.use()
	}
}

func (e *Engine) countClick(c *contest, raw *Raw) {
	p, last := c.pointer, &e.clicks[raw.Device] // each touch is a new pointer, so the run is the device's
	p.click = click{1, p.id, raw.Button, raw.Position, raw.Time}
	if len(c.fellowTouches()) > 0 {
		return
	}
	previous := e.find(last.pointer)
	secondFinger := previous != nil && previous != p && previous.pressed
	if !secondFinger && last.button == raw.Button && raw.Time-last.time <= e.settings.DoubleTapTime &&
		distance(last.position, raw.Position) <= e.settings.doubleTapDistance(raw.Device) {
		p.click.count += last.count
	}
	*last = p.click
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
	args, merged := e.lendPointerArgs(p), e.merged
	if raw.Kind == RawWheel {
		args.Wheel = raw.Wheel
	}
	if len(merged) > 0 {
		args.Merged, e.merged = merged, merged[:0]
		for i := range merged {
			if merged[i].AtCenter && e.shows(merged[i].Target) {
				merged[i].Position = windowCentre(merged[i].Target)
			}
			p.stray(merged[i].Position)
			args.Wheel = args.Wheel.Add(merged[i].Wheel)
		}
	}
	if raw.Kind == RawWheel {
		e.turnWheel(p, target, args)
	} else {
		outcome, _ := PointerMoved.RaiseFromPlatform(target, args)
		e.count(outcome)
		e.pointerArgs.takeBack(args, e.reuse)
		if len(p.contests) > 0 {
			e.contestMove(p, merged)
		}
	}
	if raw.Device == Touch && !p.pressed {
		e.leave(p)
	}
}

// contestMove tells the entrants of a move.
func (e *Engine) contestMove(p *pointer, merged []Raw) {
	for i := range merged {
		p.path.add(merged[i].Time, merged[i].Position)
	}
	p.path.add(p.last.Time, p.last.Position)
	p.merged = merged
	var buffer [Forward + 1]*contest
	for _, c := range append(buffer[:0], p.contests...) {
		c.round(Updated)
	}
	if p.merged = nil; p.claimed {
		e.use()
	}
}

func (e *Engine) release(raw *Raw) {
	p := e.track(raw)
	target := e.aim(p)
	p.forget(raw.Button)
	if p.void.buttons.Has(raw.Button) {
		e.releaseVoid(p, target)
	} else if e.raiseButton(PreviewPointerReleased, PointerReleased, p, target); p.claimed {
		e.use()
	}
	if c := p.contestOf(raw.Button); c != nil {
		c.release()
	}
	if p.buttons == 0 {
		e.lift(p, false)
	} else if p.buttons&^p.unawaited == 0 {
		e.setCaptor(p, nil, false)
	}
}

// forget notes that a button is no longer down.
func (p *pointer) forget(button Button) {
	p.buttons &^= 1 << button
	p.unawaited &= p.buttons
	for _, c := range p.contests {
		c.earlier &= p.buttons
	}
}

const releaseLost = "the release was lost"

// cancelUnheld cancels the presses whose buttons the input says are no longer down.
func (e *Engine) cancelUnheld(raw *Raw) {
	p, held := e.find(Pointer{raw.Device, raw.ID}), raw.Held
	if raw.Kind == RawUp {
		held |= 1 << raw.Button
	}
	if p == nil {
		return
	}
	if p.down() && (p.buttons|p.void.buttons)&held == 0 {
		e.cancel(p)
		return
	}
	p.void.buttons &= held
	for button := Left; button <= Forward; button++ {
		if !p.buttons.Has(button) || held.Has(button) {
			continue
		}
		at, captured := cmp.Or(p.captor, e.under(p)), p.captureButton == button
		p.forget(button)
		args := e.lendPointerArgs(p)
		args.Button = button
		raise(PointerCanceled, at, args)
		e.pointerArgs.takeBack(args, e.reuse)
		p.abandonContests(1<<button, releaseLost)
		if p.pressed = p.buttons != 0; captured || p.buttons&^p.unawaited == 0 {
			e.setCaptor(p, nil, true)
		}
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
	p.abandonContests(^Buttons(0), "the pointer was cancelled")
}

func (e *Engine) cancelPressed() {
	for _, p := range slices.Clone(e.pointers) {
		if p.down() {
			e.cancel(p)
		}
	}
	for _, c := range slices.Clone(e.contests) { // those that were kept open
		c.abandon("the window lost the pointer")
	}
	e.endTrackpad(Canceled)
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
