package tea

import (
	bubbletea "charm.land/bubbletea/v2"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

// draw follows each batch of the window's work.
func (m *Model) draw() {
	m.watchMoves(false)
	if !m.outlet.wantsFrame() {
		return
	}
	// A view that calls Goexit must not cost the commands.
	defer func() {
		m.outlet.publish(m.painter.shown, m.commands)
		m.commands = nil
	}()
	tree := m.window.Root().Tree()
	revision := tree.Revision()
	m.painter.paint(m.faults.banner())
	if tree.Revision() != revision { // the layout has moved something, perhaps from under the mouse
		m.Redraw()
	}
}

// beforeInput keeps a move of the mouse with no button held from costing a frame, unless something comes of it.
func (m *Model) beforeInput(raw input.Raw) {
	motion, moved := raw.Native.(bubbletea.MouseMotionMsg)
	hovering := moved && motion.Button == bubbletea.MouseNone && raw.Kind == input.RawMove
	if m.watchMoves(hovering); hovering {
		m.window.SkipAfterWork()
	}
	if raw.Kind == input.RawKeyDown || raw.Kind == input.RawDown {
		m.faults.dismiss()
	}
}

func (m *Model) watchMoves(watch bool) {
	switch {
	case watch && m.stopWatching == nil:
		m.stopWatching = m.window.Observe(m.watchMove)
	case !watch && m.stopWatching != nil:
		m.stopWatching()
		m.stopWatching = nil
	}
}

// watchMove asks for a frame if the hover changes, a press is cancelled, or the program's code runs.
// An embedded model asks for its own.
func (m *Model) watchMove(step elements.Record) {
	switch {
	case step.Kind == routing.HandlerEntered && !followsOnlyDrags(step),
		step.Kind == routing.RaiseBegan && (step.Event == input.PointerEntered || step.Event == input.PointerExited || step.Event == input.PointerCanceled),
		step.Kind == routing.HostAnswered && guestKey.Get(step.Element) == nil:
		m.Redraw()
	}
}

// followsOnlyDrags reports whether a handler is a stock control's own, for moves.
func followsOnlyDrags(step elements.Record) bool {
	class := step.Element.Class()
	return step.Event == input.PointerMoved && step.Handler != routing.InstanceHandler && (class == controls.ScrollViewer || class == controls.Thumb)
}
