package input

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/eddy/eddy/elements"
)

// This file is what keys and the wheel do during a drag.

// Drags are the drags that are being held in an app, which a key in any of its windows
// must reach. The zero value is ready to use, and only engines use it. See [AppWindow].
type Drags struct {
	count atomic.Int32 // every key reads it
	mu    sync.Mutex
	held  []*drag
}

func (s *Drags) any() bool { return s.count.Load() > 0 }

func (s *Drags) add(d *drag) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.held = append(s.held, d)
	s.count.Add(1)
}

func (s *Drags) remove(d *drag) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if remove(&s.held, d) {
		s.count.Add(-1)
	}
}

func (s *Drags) all() []*drag {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.held)
}

// keyInDrag tells every drag of a key, and reports whether it was an Escape that cancelled one.
func (e *Engine) keyInDrag(raw *Raw) (cancelled bool) {
	escape, modifiers := raw.Kind == RawKeyDown && raw.Key == KeyEscape, raw.Modifiers
	for _, d := range e.appDrags.all() {
		act := func() { d.setModifiers(modifiers) }
		if escape {
			// The flag stops a release that is queued ahead of the message from dropping.
			act, cancelled = d.cancel, !d.escaped.Swap(true) || cancelled
		}
		if d.engine == e {
			act()
		} else {
			d.engine.window.Post(act, func() {})
		}
	}
	return cancelled
}

func (d *drag) cancel() {
	if !d.press.ended {
		d.complete(EffectNone)
		d.engine.ReleaseCapture(d.press.Pointer)
	}
}

func (d *drag) setModifiers(modifiers Modifiers) {
	if !d.press.ended && d.modifiers != modifiers {
		d.modifiers = modifiers
		d.offer(false)
	}
}

// turnWheel raises a wheel turn and takes its args back. In a drag it goes to what
// is under the pointer, in whichever window, and not to the source that has captured it.
func (e *Engine) turnWheel(p *pointer, target *elements.Element, args *PointerArgs) {
	for _, d := range e.drags {
		if d.press.ended || d.press.Pointer != p.id {
			continue
		}
		engine, position, _ := d.under()
		if engine == e {
			target = e.under(p)
			break
		}
		if engine != nil {
			turn := &PointerArgs{Pointer: p.id, Buttons: p.buttons, Modifiers: args.Modifiers, Position: position, Wheel: args.Wheel}
			engine.window.Post(func() { engine.turnVisitingWheel(turn) }, func() {})
		}
		e.pointerArgs.takeBack(args, e.reuse)
		e.use()
		return
	}
	e.raisePlatform(PreviewPointerWheelChanged, PointerWheelChanged, p, target, args)
}

func (e *Engine) turnVisitingWheel(args *PointerArgs) {
	if target := e.receiverAt(nil, args.Position); target != nil {
		args.Time = e.window.Now()
		raise(PointerWheelChanged, target, args)
	}
}
