package tea

import (
	"context"
	"slices"
	"strings"

	bubbletea "charm.land/bubbletea/v2"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/routing"
)

// offer gives the model an event that has reached its element.
func (h *Host[M]) offer(_ context.Context, e event) native.Verdict {
	switch e.Event {
	case input.GotFocus:
		h.focus()
	case input.LostFocus:
		h.blur()
	}
	verdict := native.Return
	for _, msg := range h.messages.rebuild(e, cells(h.element.WindowBounds()).Min) {
		if h.followSize(); !h.closed() && h.takes(msg) {
			verdict = native.Accept
		}
	}
	return verdict
}

// takes gives the model a piece of input, and reports whether that stops there.
func (h *Host[M]) takes(msg bubbletea.Msg) bool {
	if h.Accepts != nil {
		reacted := h.reactsTo(msg)
		return h.Accepts == nil || h.Accepts(msg, reacted) // AfterUpdate may have cleared it
	}
	switch claimOn(msg, &h.Model) {
	case claimed:
		h.send(msg)
		return true
	case ignored:
		if h.updateWith(msg); !isHover(msg) {
			h.announce(msg)
		}
		return false
	case quits:
		if key := h.results.owner.quitKey; key != nil {
			key.ifUnused = func() { h.send(msg) }
			return false
		}
	}
	return h.reactsTo(msg)
}

// quitKey is one of the keys with which a stock list ends the program, or a form gives up.
// The rest of the window has it first, and the component only if nothing else uses it.
type quitKey struct{ ifUnused func() }

func isQuitKey(raw input.Raw) bool {
	msg, ok := raw.Native.(bubbletea.KeyPressMsg)
	return ok && slices.Contains([]string{"q", "esc", "ctrl+c"}, byLayout(msg).String())
}

// sendQuitKey runs on the window.
func (m *Model) sendQuitKey(raw input.Raw) {
	key := new(quitKey)
	m.quitKey = key
	defer func() { m.quitKey = nil }()
	if outcome, err := m.window.SendInput(context.Background(), raw); err == nil && outcome == routing.Unhandled && key.ifUnused != nil {
		key.ifUnused()
	}
}

func isHover(msg bubbletea.Msg) bool {
	motion, ok := msg.(bubbletea.MouseMotionMsg)
	return ok && motion.Button == bubbletea.MouseNone
}

// reactsTo updates the model, and reports whether it returned a command or changed its view.
func (h *Host[M]) reactsTo(msg bubbletea.Msg) bool {
	if h.seen == nil {
		h.picture()
	}
	earlier, before := *h.seen, *h.seen
	if !isHover(msg) { // there are too many of those, and a wrong guess costs only a frame
		before = h.picture()
	}
	reacted := h.updateWith(msg) || changed(earlier, before, h.picture())
	if reacted {
		h.results.owner.Redraw()
	}
	if reacted || !isHover(msg) {
		h.announce(msg)
	}
	return reacted
}

// changed reports whether Update changed a view. Words that were changing
// already, from earlier to before, do not count: they are a clock's.
func changed(earlier, before, after picture) bool {
	switch {
	case after.equal(before):
		return false
	case earlier.content == before.content:
		return true
	}
	was, is, will := strings.Fields(earlier.content), strings.Fields(before.content), strings.Fields(after.content)
	if len(is) != len(will) || len(was) != len(is) {
		return true
	}
	for i, word := range is {
		if was[i] == word && word != will[i] {
			return true
		}
	}
	after.content = before.content
	return !after.equal(before)
}
