package input

import (
	"slices"
	"time"

	"github.com/eddy/eddy/elements"
)

// Recognizer finds a gesture. It is called on the window after each
// PointerPressed that no host accepted, and returns nil to ignore that press.
//
// Otherwise follow is called with Updated after each PointerMoved, and then
// once with Completed, after the release, or Canceled: the pointer was
// cancelled or claimed, or the target was detached, hidden or disabled.
type Recognizer func(press *Press) (follow func(Phase))

// Press is one button of one pointer, from press to release, as one
// [Recognizer] follows it. The engine keeps it up to date; only read its fields.
type Press struct {
	Pointer   Pointer
	Button    Button
	Modifiers Modifiers
	// Target is the element that was pressed, or the one that claimed the press.
	Target *elements.Element
	// Origin is where the press began, and Position where it is now, in the window.
	Origin, Position elements.Point
	// Strayed is the farthest that it has been from Origin, on either axis.
	Strayed float64
	Time    time.Duration

	pointer  *pointer
	follow   func(Phase)
	reserved *elements.Element // its ancestors may not claim the pointer
	ended    bool
}

// AddRecognizer adds a recognizer after the built-in ones. Removing it counts from the next press.
func (e *Engine) AddRecognizer(recognizer Recognizer) (remove func()) {
	e.check()
	if recognizer == nil {
		panic("input: the recognizer is nil")
	}
	e.recognizers = append(slices.Clip(e.recognizers), &recognizer)
	return func() {
		e.check()
		e.recognizers = slices.DeleteFunc(slices.Clone(e.recognizers), func(r *Recognizer) bool { return r == &recognizer })
	}
}

// Claim wins the pointer for this recognizer: the element captures it, and the
// other recognizers are cancelled. It reports whether that worked.
func (press *Press) Claim(element *elements.Element) bool {
	e, p := capturable(element, press.Pointer)
	if p == nil || press.ended || !e.claim(p, element, press) {
		return false
	}
	press.Target = element
	return !press.ended
}

func (e *Engine) beginPresses(p *pointer, target *elements.Element) {
	raw := &p.last
	for _, recognize := range e.recognizers {
		if p.claimed || !p.pressed || !e.live(target) {
			return
		}
		press := &Press{
			Pointer: p.id, Button: raw.Button, Modifiers: raw.Modifiers, Target: target,
			Origin: raw.Position, Position: raw.Position, Time: raw.Time, pointer: p,
		}
		p.presses = append(p.presses, press)
		switch follow := (*recognize)(press); {
		case follow == nil:
			remove(&p.presses, press)
		case press.ended: // by a handler of what the recognizer raised
			follow(Canceled)
		default:
			press.follow = follow
		}
	}
}

func (press *Press) tell(phase Phase) {
	raw := &press.pointer.last
	press.Position, press.Time, press.Modifiers = raw.Position, raw.Time, raw.Modifiers
	if press.follow != nil {
		press.follow(phase)
	}
}

func (p *pointer) updatePresses() {
	var buffer [8]*Press // a copy, since followers end presses; on the stack, since moves must not allocate
	for _, press := range append(buffer[:0], p.presses...) {
		if !press.ended {
			press.tell(Updated)
		}
	}
}

// endPresses searches afresh for each press, since followers may end others.
func (p *pointer) endPresses(phase Phase, match func(*Press) bool) {
	for {
		i := slices.IndexFunc(p.presses, match)
		if i < 0 {
			return
		}
		press := p.presses[i]
		p.presses = slices.Delete(p.presses, i, i+1)
		press.ended = true
		press.tell(phase)
	}
}

func everyPress(*Press) bool { return true }
