package input

import (
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

type keyboard struct {
	keyArgs   lender[KeyArgs, *KeyArgs]
	textArgs  lender[TextArgs, *TextArgs]
	held      Key               // the last key down, until its key up
	composing *elements.Element // where the composition began

	// A chord's first stroke is awaiting its second, and is then leading while that is routed.
	awaiting, leading stroke
	awaitingSince     time.Duration
}

// KeyTarget returns where keys and commands go: the focused element, or else the root.
func (e *Engine) KeyTarget() *elements.Element {
	e.check()
	return e.keyTarget()
}

func (e *Engine) keyTarget() *elements.Element {
	if e.focused != nil {
		return e.focused
	}
	return e.tree.Root()
}

func (e *Engine) raiseKey(event *elements.Event[*KeyArgs], raw *Raw, repeat bool) routing.Outcome {
	args := e.keyArgs.lend()
	args.Code = raw.Code
	args.Key, args.Modifiers, args.Repeat, args.Time, args.Text = raw.Key, raw.Modifiers, repeat, raw.Time, raw.Text
	outcome, _ := event.RaiseFromPlatform(e.keyTarget(), args)
	e.keyArgs.takeBack(args, e.reuse)
	return e.count(outcome)
}

func (e *Engine) keyDown(raw *Raw) {
	if e.inactive { // tested here, as Text is below, to spare each key a call
		e.setActive(true)
	}
	if len(e.drags) > 0 && raw.Key == KeyEscape && e.cancelDrags() {
		e.use()
		return
	}
	repeat := raw.Repeat || raw.Key == e.held
	e.held = raw.Key
	if e.awaiting.key != "" && !raw.Key.isModifier() && (!raw.Repeat || raw.Key != e.awaiting.key) {
		if raw.Time-e.awaitingSince <= e.settings.ChordTime {
			e.leading = e.awaiting
		}
		e.awaiting = stroke{}
		defer func() { e.leading = stroke{} }()
	}

	switch outcome := e.raiseKey(KeyDown, raw, repeat); {
	case outcome != routing.Unhandled:
		if raw.Text != "" {
			e.note(TextInput, e.keyTarget(), "its KeyDown was handled or accepted")
		}
	case e.navigate(raw.Key, raw.Modifiers):
		e.use()
	case raw.Text != "":
		e.text(raw)
	}
}

func (e *Engine) keyUp(raw *Raw) {
	if raw.Key == e.held {
		e.held = ""
	}
	e.raiseKey(KeyUp, raw, false)
}

// navigate acts on an unhandled key, and reports whether it did.
func (e *Engine) navigate(key Key, modifiers Modifiers) bool {
	switch modifiers {
	case Alt:
		return e.accessKey(key)
	case Shift:
		return key == KeyTab && e.MoveFocus(FocusPrevious)
	case 0:
		if key == KeyTab {
			return e.MoveFocus(FocusNext)
		}
		if direction, ok := arrowDirection(key); ok && !e.settings.NoArrowFocus {
			return e.MoveFocus(direction)
		}
	}
	return false
}

func (e *Engine) compose(raw *Raw) {
	switch {
	case raw.Kind == RawComposeCommit && raw.Text == "":
		e.endComposition(Canceled, "")
	case raw.Kind == RawComposeCommit:
		e.endComposition(Completed, raw.Text)
		e.text(raw)
	case raw.Kind == RawComposeUpdate && e.composing != nil:
		e.count(raise(TextComposition, e.composing, &CompositionArgs{Phase: Updated, Text: raw.Text}))
	default:
		e.endComposition(Canceled, "")
		e.composing = e.keyTarget()
		e.count(raise(TextComposition, e.composing, &CompositionArgs{Phase: Started, Text: raw.Text}))
	}
}

func (e *Engine) endComposition(phase Phase, text string) {
	if at := e.composing; at != nil {
		e.composing = nil
		raise(TextComposition, at, &CompositionArgs{Phase: phase, Text: text})
	}
}
