package input

import (
	"slices"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// MaxMerged is the most moves or wheel turns that are delivered as one event.
const MaxMerged = 256

// Window is what an engine needs from the window that it serves. Package
// dispatcher implements it.
type Window interface {
	// Now returns the time on the input's own clock.
	Now() time.Duration
	// After calls fn on the window when the input's clock has advanced by d.
	After(d time.Duration, fn func()) (stop func())
	// Post calls run on the window, or else dropped if the window closes first.
	// It never waits, and any goroutine may call it.
	Post(run, dropped func())
	// Under returns the engine of the window that lies under a point of this
	// one, and the point in that window. It returns nil if there is none.
	Under(p elements.Point) (*Engine, elements.Point)
}

// AppWindow is a [Window] that is one of several in an app.
type AppWindow interface {
	Window
	// Drags returns the same value for every window of the app.
	Drags() *Drags
}

// Engine holds one window's input state. Get it with [For].
type Engine struct {
	tree     *elements.Tree
	window   Window
	settings Settings
	reuse    bool // lent args are used again

	inactive    bool
	closed      bool
	dispatching bool // still set after a dispatch that a panic or Goexit cut short
	unsettled   bool
	settled     uint64          // the tree's revision at the last Settle
	outcome     routing.Outcome // of the input that is being delivered
	cursor      Cursor          // as last announced
	merged      []Raw

	commandsStale bool // CanExecuteChanged is owed

	pointers      []*pointer
	pointerArgs   lender[PointerArgs, *PointerArgs]
	contests      []*contest
	recognizers   []*Recognizer
	lastTaps      [Pen + 1]tap
	clicks        [Pen + 1]click
	manipulations []*manipulation
	coasts        []*coasting
	trackpad      trackpad
	appDrags      *Drags
	drags         []*drag
	visits        []*visit

	keyboard
	focus
	layers
	census
	watches
}

// Driver is the side of an [Engine] that its window works. Embedders post input
// to the window instead.
type Driver struct{ engine *Engine }

var engineKey = elements.NewKey[*Engine](nil)

// NewDriver gives a tree its engine. With strict set, lent args are never reused.
func NewDriver(tree *elements.Tree, window Window, settings Settings, strict bool) (Driver, *Engine) {
	e := &Engine{tree: tree, window: window, settings: settings.withDefaults(), reuse: !strict, cursor: CursorDefault}
	if shared, ok := window.(AppWindow); ok {
		e.appDrags = shared.Drags()
	} else {
		e.appDrags = new(Drags)
	}
	engineKey.Set(tree.Root(), e)
	e.watching = map[*elements.Element][]*watch{}
	for element := range tree.Root().Subtree() {
		e.list(element, 1)
	}
	tree.SetWitness((*witness)(e))
	tree.OnChange(e.revoke)
	return Driver{e}, e
}

// For returns the engine of the element's window, or nil if it has no window.
func For(element *elements.Element) *Engine {
	if tree := element.Tree(); tree != nil {
		return engineKey.Get(tree.Root())
	}
	return nil
}

// Settings returns the window's thresholds, with the defaults filled in.
func (e *Engine) Settings() Settings {
	e.check()
	return e.settings
}

// SetSettings replaces the window's thresholds.
func (e *Engine) SetSettings(settings Settings) {
	e.check()
	e.settings = settings.withDefaults()
}

// Active reports whether the window has the keyboard. It has at first, and a
// press or a key down gives it back.
func (e *Engine) Active() bool {
	e.check()
	return !e.inactive
}

// After calls fn on the window when the input's own clock has advanced by d.
// It counts from the input that is being delivered, or else from now. Controls
// and recognizers use it, so that a recording replays alike.
func (e *Engine) After(d time.Duration, fn func()) (stop func()) {
	e.check()
	return e.window.After(d, fn)
}

func (e *Engine) check() { e.tree.Router().CheckAccess() }

func (e *Engine) note(event routing.AnyEvent, at *elements.Element, reason string) {
	e.tree.Router().Note(event, at, reason)
}

// Dispatch is [Driver.Deliver] without the outcome.
func (d Driver) Dispatch(raw *Raw) { d.Deliver(raw) }

// Deliver raises the events of one valid piece of input, and says what came of
// it. It must not be called from a handler.
func (d Driver) Deliver(raw *Raw) routing.Outcome {
	e := d.engine
	if e.dispatching {
		e.repair()
	}
	e.dispatching = true
	if n := len(e.merged) - 1; n >= 0 && !e.merged[n].Merges(raw) {
		e.flushMerged()
	}
	e.outcome = routing.Unhandled
	if raw.More && raw.Merges(raw) && len(e.merged) < MaxMerged-1 {
		e.merged = append(e.merged, *raw)
	} else {
		e.dispatch(raw)
	}
	e.dispatching = false
	return e.outcome
}

// count adds an event's outcome to that of the input which caused it, and returns it.
func (e *Engine) count(outcome routing.Outcome) routing.Outcome {
	e.outcome = max(e.outcome, outcome)
	return outcome
}

// use marks the input as one that the engine itself has acted on.
func (e *Engine) use() { e.count(routing.Handled) }

// flushMerged delivers the samples that were waiting for one more.
func (e *Engine) flushMerged() {
	if n := len(e.merged) - 1; n >= 0 {
		last := e.merged[n]
		e.merged = e.merged[:n]
		e.dispatch(&last)
	}
}

func (e *Engine) dispatch(raw *Raw) {
	if raw.HeldKnown && raw.Kind <= RawWheel && raw.Kind != RawCancel {
		e.cancelUnheld(raw)
	}
	switch raw.Kind {
	case RawDown:
		e.setActive(true)
		e.press(raw)
	case RawMove, RawWheel:
		e.move(raw)
	case RawUp:
		e.release(raw)
	case RawCancel:
		if p := e.find(Pointer{raw.Device, raw.ID}); p != nil {
			e.cancel(p)
		}
	case RawLeave:
		if p := e.find(Pointer{raw.Device, raw.ID}); p != nil {
			e.leave(p)
		}
	case RawTrackpad:
		e.moveTrackpad(raw)
	case RawKeyDown:
		e.keyDown(raw)
	case RawKeyUp:
		e.keyUp(raw)
	case RawText:
		e.text(raw, e.keyTarget())
	case RawReplace:
		if e.composing {
			e.text(raw, e.composer)
		} else {
			e.text(raw, e.keyTarget())
		}
	case RawComposeStart, RawComposeUpdate, RawComposeCommit:
		e.compose(raw)
	case RawActivate, RawDeactivate:
		e.setActive(raw.Kind == RawActivate)
	}
}

func (e *Engine) setActive(active bool) {
	if e.inactive != active {
		return
	}
	e.inactive = !active
	if active {
		raise(Activated, e.tree.Root(), new(elements.Args))
		e.announceFocus(nil, CauseRestore)
		return
	}
	e.cancelPressed()
	e.held = ""
	clear(e.lastTaps[:])
	clear(e.clicks[:])
	e.endComposition(Canceled, "")
	e.retractFocus(e.focused, nil, CauseCode)
	raise(Deactivated, e.tree.Root(), new(elements.Args))
	e.dismiss(func(l *layer) bool { return l.Kind.dismissible() })
}

// Close ends whatever is under way, and then composition, focus and hover,
// with the events that say so.
func (d Driver) Close() {
	e := d.engine
	e.flushMerged()
	e.cancelPressed()
	for _, m := range slices.Clone(e.manipulations) {
		m.complete()
	}
	e.stopCoasts(func(*elements.Element) bool { return true })
	for _, drag := range slices.Clone(e.drags) {
		drag.complete(EffectNone)
	}
	for _, v := range slices.Clone(e.visits) {
		v.end()
	}
	e.endComposition(Canceled, "")
	e.closed = true
	e.revokeFocus()
	for _, p := range slices.Clone(e.pointers) {
		e.leave(p)
	}
}

// Uses reports whether the engine has yet to raise an event in a detached
// subtree, as it has while a drop on another window is unanswered. Once it
// says no, the engine keeps no element of the subtree.
func (d Driver) Uses(top *elements.Element) bool {
	d.engine.revoke()
	d.Settle()
	return slices.ContainsFunc(d.engine.drags, func(drag *drag) bool { return top.Contains(drag.source) })
}

// Abandon tells other windows that this one's drags are over. It runs no handler here.
func (d Driver) Abandon() {
	for _, drag := range d.engine.drags {
		d.engine.appDrags.remove(drag)
		if drag.visit != nil && drag.visit.engine != d.engine {
			drag.leave()
		}
	}
}
