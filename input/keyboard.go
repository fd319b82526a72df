package input

import (
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

type keyboard struct {
	keyArgs  lender[KeyArgs, *KeyArgs]
	textArgs lender[TextArgs, *TextArgs]
	held     Key // the last key down, until its key up
	heldFrom int // what restacked was when that key went down
	composition

	// A chord's first stroke is awaiting its second, and is then leading while that is routed.
	awaiting, leading keystroke
	awaitingSince     time.Duration
}

// KeyTarget returns where keys and commands go: the focused element, or else
// the top popup that takes focus, or else the root.
func (e *Engine) KeyTarget() *elements.Element {
	e.check()
	return e.keyTarget()
}

func (e *Engine) keyTarget() *elements.Element {
	switch {
	case e.focused != nil:
		return e.focused
	case e.top != nil:
		return e.top.Element
	}
	return e.tree.Root()
}

func (e *Engine) raiseKey(event *elements.Event[*KeyArgs], raw *Raw, repeat bool) routing.Outcome {
	args := e.keyArgs.lend()
	args.Code, args.Composing = raw.Code, e.composing
	args.Key, args.Modifiers, args.Repeat, args.Time, args.Text = raw.Key, raw.Modifiers, repeat, raw.Time, raw.Text
	outcome, _ := event.RaiseFromPlatform(e.keyTarget(), args)
	e.keyArgs.takeBack(args, e.reuse)
	return e.count(outcome)
}

func (e *Engine) keyDown(raw *Raw) {
	if e.inactive { // tested here, as Text is below, to spare each key a call
		e.setActive(true)
	}
	if e.appDrags.any() && e.keyInDrag(raw) {
		e.use()
		return
	}
	if !raw.Repeat || raw.Key != e.held {
		e.heldFrom = e.restacked
	} else if raw.Key == KeyEnter && e.heldFrom != e.restacked { // or it would answer the dialog that it opened
		e.note(KeyDown, e.keyTarget(), "Enter has been held since before a popup opened or closed")
		e.use()
		return
	}
	repeat := raw.Repeat || raw.Key == e.held
	e.held = raw.Key
	if e.awaiting.key != "" && !raw.Key.isModifier() && (!raw.Repeat || raw.Key != e.awaiting.key) {
		if raw.Time-e.awaitingSince <= e.settings.ChordTime {
			e.leading = e.awaiting
		}
		e.awaiting = keystroke{}
		defer func() { e.leading = keystroke{} }()
	}

	restacked := e.restacked
	switch outcome := e.raiseKey(KeyDown, raw, repeat); {
	case outcome != routing.Unhandled:
		if raw.Text != "" {
			e.note(TextInput, e.keyTarget(), "its KeyDown was handled or accepted")
		}
	case e.mayActOn(raw) && e.act(raw, e.restacked == restacked):
		e.use()
	case raw.Text != "":
		e.text(raw, e.keyTarget())
	}
}

func (e *Engine) keyUp(raw *Raw) {
	if e.appDrags.any() {
		e.keyInDrag(raw)
	}
	if raw.Key == e.held {
		e.held = ""
	}
	if e.raiseKey(KeyUp, raw, false) == routing.Unhandled && raw.Key == KeyMenu && !e.composing && !e.inactive {
		e.requestContextByKey(raw)
	}
}

// mayActOn is the quick test that spares an ordinary character the search for a default action.
func (e *Engine) mayActOn(raw *Raw) bool {
	return len(raw.Key) > 1 || raw.Modifiers&Alt != 0 || e.top != nil || len(e.globalBindings) > 0
}

// act does an unhandled key's default action, and reports whether it had one.
// If the key's handlers opened or closed a popup, the key was not meant for what is on top now.
func (e *Engine) act(raw *Raw, sameLayer bool) bool {
	if e.composing {
		e.note(KeyDown, e.keyTarget(), "a composition is under way, so the key has no default action")
		return false
	}
	key, modifiers := raw.Key, raw.Modifiers
	pressed := keystroke{stroke{key, modifiers}, raw.Code}
	if key == KeyEscape && sameLayer && e.DismissTop() || e.runGlobalBindings(pressed, raw.Time) {
		return true
	}
	switch key {
	case KeyTab:
		switch {
		case e.settings.PlatformFocus:
		case modifiers&^Shift != 0 && (modifiers&^Shift != Ctrl || !e.settings.CtrlTab):
		case modifiers&Shift != 0:
			return e.MoveFocus(FocusPrevious)
		default:
			return e.MoveFocus(FocusNext)
		}
	case KeyEnter, KeyEscape:
		if sameLayer && !raw.Repeat && e.invokeByKey(key) {
			return true
		}
	case KeyPageUp, KeyPageDown, KeyHome, KeyEnd:
		if modifiers == 0 || modifiers == Ctrl && (key == KeyHome || key == KeyEnd) {
			return e.scrollByPageKey(key)
		}
	case "F10":
		if modifiers == Shift {
			return e.requestContextByKey(raw)
		}
	}
	if direction, ok := arrowDirection(key); ok && modifiers == 0 {
		return e.scrollByArrow(direction) || !e.settings.NoArrowFocus && !e.settings.PlatformFocus && e.MoveFocus(direction)
	}
	return sameLayer && e.accessKey(pressed)
}
