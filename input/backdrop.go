package input

import (
	"cmp"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// This file is what open popups do to pointers. A popup's backdrop is
// everywhere that it is hit only because it is a barrier.

// voidPress is buttons that are still down, but whose press a popup has ended.
type voidPress struct {
	buttons Buttons
	reason  voidReason
}

type voidReason uint8

const (
	swallowed   voidReason = iota // it fell on a backdrop
	interrupted                   // a popup opened
	openedMenu                    // a menu opened under a mouse, which may still choose an item
)

// backdrop returns the popup whose backdrop a pointer's input goes to, or nil.
func (e *Engine) backdrop(p *pointer) *layer {
	if e.top == nil || p.captor != nil {
		return nil
	}
	hit := e.hit(p)
	if hit == nil || hit.Layer() != elements.Barrier {
		return nil
	}
	if named := e.named(p); named == hit || named == nil && hit.Covers(p.last.Position) {
		return nil
	}
	return layerAt(hit)
}

// dismissForPress closes the popups that a press is outside of, and reports whether the press goes on.
func (e *Engine) dismissForPress(p *pointer) bool {
	backdrop, hit := e.backdrop(p), cmp.Or(e.hit(p), e.tree.Root())
	if e.dismiss(func(l *layer) bool {
		return l.Kind == LayerPassive && !l.Element.Contains(hit) || backdrop == nil && l.Kind.light() && l.covers(hit)
	}) {
		e.use()
	}
	if backdrop = e.backdrop(p); backdrop == nil {
		return true
	}
	e.clicks[p.id.Device], e.lastTaps[p.id.Device] = click{}, tap{}
	p.void = voidPress{p.void.buttons | 1<<p.last.Button, swallowed}
	args := e.lendPointerArgs(p)
	args.Button, args.Buttons, args.Origin, args.Clicks = p.last.Button, p.buttons|p.void.buttons, p.last.Position, 1
	e.swallow(PreviewPointerPressed, PointerPressed, backdrop, args)
	return false
}

// swallow raises input that fell on a backdrop. Its bubble starts handled. A
// press whose preview is unhandled closes a light popup, and so its whole chain.
func (e *Engine) swallow(preview, bubble *elements.Event[*PointerArgs], l *layer, args *PointerArgs) {
	e.note(bubble, l.Element, "it is outside the popup, which keeps it from what is behind")
	_, _ = preview.RaiseFromPlatform(l.Element, args)
	if bubble == PointerPressed && !args.Handled && l.Kind.light() && !l.closed {
		e.close(l)
	}
	args.Handled = true
	_, _ = bubble.RaiseAlone(l.Element, args)
	e.pointerArgs.takeBack(args, e.reuse)
	e.use()
}

// raisePlatform raises a release or a wheel turn, and takes its args back.
func (e *Engine) raisePlatform(preview, bubble *elements.Event[*PointerArgs], p *pointer, at *elements.Element, args *PointerArgs) routing.Outcome {
	if l := e.backdrop(p); l != nil {
		e.swallow(preview, bubble, l, args)
		return routing.Handled
	}
	outcome, _ := bubble.RaiseFromPlatform(at, args)
	e.pointerArgs.takeBack(args, e.reuse)
	return e.count(outcome)
}

// interruptPresses cancels the presses that a popup has opened over. It may run
// inside a pointer's own events, so it leaves hover to the next settling.
func (e *Engine) interruptPresses(l *layer) {
	for _, p := range slices.Clone(e.pointers) {
		if p.buttons == 0 {
			continue
		}
		p.void = voidPress{p.void.buttons | p.buttons, interrupted}
		if l.Kind == LayerMenu && p.id.Device == Mouse {
			p.void.reason = openedMenu
		}
		p.inside = p.inside && p.id.Device != Touch
		p.stale, e.unsettled = true, true
		at := cmp.Or(p.captor, p.target, e.tree.Root())
		e.note(PointerReleased, at, "a popup opened, which cancels the press")
		e.cancelPresses(p, at)
		e.setCaptor(p, nil, true)
	}
}

// releaseVoid handles the release of a press that a popup has ended. It goes
// nowhere, unless it chooses an item of a menu or ends a press on a backdrop.
func (e *Engine) releaseVoid(p *pointer, under *elements.Element) {
	p.void.buttons &^= 1 << p.last.Button
	onBackdrop := e.backdrop(p) != nil
	chooses := p.void.reason == openedMenu && !onBackdrop && layerOf(under).is(LayerMenu) && e.leftItsPress(p)
	if chooses || p.void.reason == swallowed && onBackdrop {
		args := e.lendPointerArgs(p)
		args.Button, args.Chooses = p.last.Button, chooses
		e.raisePlatform(PreviewPointerReleased, PointerReleased, p, under, args)
	}
	e.use()
}

// leftItsPress tells a move onto an item from a click whose menu opened under the pointer.
func (e *Engine) leftItsPress(p *pointer) bool {
	moved := distance(p.origin, p.last.Position)
	return moved > e.settings.TapDistance || (moved > 0 || e.named(p) != nil) && (p.target == nil || !e.over(p, p.target))
}
