package controls

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// RepeatButton is a [Button] that clicks when it is pressed, and then again and
// again for as long as it is held with the pointer inside. The window's
// [input.Settings] set the pace.
var RepeatButton = elements.NewClass("RepeatButton", Button,
	routing.Initializer(func(e *elements.Element) { buttonKey.Get(e).repeater = &repeater{stop: func() {}} }),
)

type repeater struct{ stop func() }

func (r *repeater) start(b *button) {
	engine := input.For(b.element)
	var tick func()
	tick = func() {
		r.stop = engine.After(engine.Settings().RepeatInterval, tick)
		if b.held == heldBySpace || input.Over(b.element, b.pointer) {
			b.click()
		}
	}
	r.stop()
	r.stop = engine.After(engine.Settings().RepeatDelay, tick)
	b.click()
}
