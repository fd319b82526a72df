package input

import "github.com/eddy/eddy/elements"

// composition is an input method's unfinished text. It belongs to the element
// where it started, wherever focus goes.
type composition struct {
	composer *elements.Element // nil if that can no longer take text
	// composing is set from Started until Completed or Canceled, and uncommitted
	// until the platform has ended it too, which may be later.
	composing, uncommitted bool
}

func (e *Engine) compose(raw *Raw) {
	switch {
	case raw.Kind == RawComposeCommit:
		e.commit(raw)
	case raw.Kind == RawComposeUpdate && e.composing:
		e.count(raise(TextComposition, e.composer, &CompositionArgs{Phase: Updated, Text: raw.Text}))
	case raw.Kind == RawComposeUpdate && e.uncommitted && e.composer == nil:
		e.use()
	default:
		e.endComposition(Canceled, "")
		e.composition = composition{e.keyTarget(), true, true}
		e.count(raise(TextComposition, e.composer, &CompositionArgs{Phase: Started, Text: raw.Text}))
	}
}

func (e *Engine) commit(raw *Raw) {
	if raw.Text == "" {
		e.endComposition(Canceled, "")
	} else {
		e.endComposition(Completed, raw.Text)
	}
	target := e.textTarget()
	e.composition = composition{}
	if target != nil {
		e.text(raw, target)
	} else if raw.Text != "" {
		e.note(TextInput, e.keyTarget(), "the element where the composition started can no longer take text")
		e.use()
	}
}

// textTarget returns where an input method's text goes, or nil if it has nowhere to go.
func (e *Engine) textTarget() *elements.Element {
	if e.uncommitted {
		return e.composer
	}
	return e.keyTarget()
}

func (e *Engine) endComposition(phase Phase, text string) {
	if e.composing {
		e.composing = false
		raise(TextComposition, e.composer, &CompositionArgs{Phase: phase, Text: text})
	}
}

// revokeComposition cancels a composition whose element can no longer take
// text. What the platform still sends of it must not land in another field.
func (e *Engine) revokeComposition() {
	if at, composing := e.composer, e.composing; at != nil && !e.keeps(at) {
		e.composer, e.composing = nil, false
		if composing {
			raise(TextComposition, at, &CompositionArgs{Phase: Canceled})
		}
	}
}
