package input

import (
	"slices"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

type keyBinding struct {
	element  *elements.Element
	command  *Command
	shortcut Shortcut
	global   bool
}

var keyBindingsKey = elements.NewKey[[]*keyBinding](nil)

// BindKey executes the command when an unhandled KeyDown that matches the
// shortcut bubbles past the element, and handles the key only if the command
// ran. Where several shortcuts match, the closest match goes first: see
// [Shortcut]. A chord's first stroke is handled if the command could run, and
// the next key then matches only chords. A binding outside an open dialog does not run.
func (c *Command) BindKey(element *elements.Element, shortcut Shortcut) (remove func()) {
	return (&keyBinding{element, c, shortcut, false}).add()
}

// BindGlobalKey is [Command.BindKey] for a shortcut that works wherever focus
// is in the window, and under a dialog, for as long as the element is
// interactive. If the command cannot run from the focused element, it runs from this one.
func (c *Command) BindGlobalKey(element *elements.Element, shortcut Shortcut) (remove func()) {
	return (&keyBinding{element, c, shortcut, true}).add()
}

func (b *keyBinding) add() func() {
	relist(b.element, func() { keyBindingsKey.Set(b.element, append(slices.Clip(keyBindingsKey.Get(b.element)), b)) })
	removeHandler := KeyDown.Handle(b.element, func(sender *elements.Element, args *KeyArgs) {
		if e := For(sender); e != nil && !args.Composing {
			args.Handled = e.runBinding(b, keystroke{stroke{args.Key, args.Modifiers}, args.Code}, args.OriginalSource(), args.Time)
		}
	}, routing.Label(b.shortcut.String()))
	return func() {
		removeHandler()
		relist(b.element, func() {
			rest := slices.Clone(keyBindingsKey.Get(b.element))
			remove(&rest, b)
			keyBindingsKey.Set(b.element, rest)
		})
	}
}

// fit says how well a key matches the stroke that a binding is waiting for, and whether that is its last.
func (e *Engine) fit(b *keyBinding, pressed keystroke) (_ fit, last bool) {
	switch {
	case pressed.key == "":
		return noFit, false
	case e.leading.key != "":
		return min(e.leading.fits(b.shortcut.lead), pressed.fits(b.shortcut.last)), true
	case b.shortcut.lead.key != "":
		return pressed.fits(b.shortcut.lead), false
	}
	return pressed.fits(b.shortcut.last), true
}

// runBinding reports whether the binding took a key that was raised at source.
func (e *Engine) runBinding(b *keyBinding, pressed keystroke, source *elements.Element, now time.Duration) bool {
	fit, last := e.fit(b, pressed)
	if fit == noFit {
		return false
	}
	if obstacle := e.obstacle(b, pressed); obstacle != "" {
		if e.tree.Router().Observed() {
			e.note(Executed, b.element, obstacle+", so the shortcut "+b.shortcut.String()+" does not run "+b.command.name)
		}
		return false
	}
	if fit < fitsExactly && e.hasCloserMatch(b, fit, pressed, source) {
		return false
	}
	if last {
		return b.command.Execute(b.target(source))
	}
	if !b.command.CanExecute(b.target(source)) {
		return false
	}
	e.awaiting, e.awaitingSince = pressed, now
	return true
}

// obstacle says what keeps a binding from running, if anything does.
func (e *Engine) obstacle(b *keyBinding, pressed keystroke) string {
	switch {
	case !b.global && e.dialog.covers(b.element):
		return "a dialog is open"
	case pressed.key == KeyEscape && e.topDismissible().covers(b.element):
		return "Escape closes a popup first"
	}
	return ""
}

func (b *keyBinding) target(source *elements.Element) *elements.Element {
	if b.global && !b.element.Contains(source) && !b.command.CanExecute(source) {
		return b.element
	}
	return source
}

// hasCloserMatch reports whether the key is yet to reach a binding that can run, or an access key, which fits it better.
func (e *Engine) hasCloserMatch(b *keyBinding, than fit, pressed keystroke, source *elements.Element) bool {
	closer := func(other *keyBinding) bool {
		fit, _ := e.fit(other, pressed)
		return fit > than && other.element.Interactive() && e.obstacle(other, pressed) == "" && other.command.CanExecute(other.target(source))
	}
	for at := b.element; at != nil && b.element.Contains(source); at = at.Parent() {
		if slices.ContainsFunc(keyBindingsKey.Get(at), closer) {
			return true
		}
	}
	_, access := e.accessKeyOwners(pressed)
	return access > than && e.leading.key == "" || slices.ContainsFunc(e.globalBindings, closer)
}

// runGlobalBindings offers an unhandled key to the global bindings that its route did not pass.
func (e *Engine) runGlobalBindings(pressed keystroke, now time.Duration) bool {
	source := e.keyTarget()
	for _, b := range e.globalBindings {
		if e.shows(b.element) && b.element.Enabled() && !b.element.Contains(source) && e.runBinding(b, pressed, source, now) {
			return true
		}
	}
	return false
}
