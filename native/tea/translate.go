package tea

import (
	"slices"

	bubbletea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// notch is how many cells one turn of the wheel scrolls, as in Bubbles' viewport.
const notch = 3

// buttons is indexed by input.Button.
var buttons = [...]bubbletea.MouseButton{
	input.Left: bubbletea.MouseLeft, input.Right: bubbletea.MouseRight, input.Middle: bubbletea.MouseMiddle,
	input.Back: bubbletea.MouseBackward, input.Forward: bubbletea.MouseForward,
}

var wheels = map[bubbletea.MouseButton]elements.Point{
	bubbletea.MouseWheelUp: {Y: -notch}, bubbletea.MouseWheelDown: {Y: notch},
	bubbletea.MouseWheelLeft: {X: -notch}, bubbletea.MouseWheelRight: {X: notch},
}

// translator turns messages into raw input.
type translator struct {
	held            input.Buttons
	reportsBaseKeys bool
}

// translate returns the raw input for a message, and whether the message is input at all.
func (t *translator) translate(msg bubbletea.Msg) (raws []input.Raw, isInput bool) {
	switch msg := msg.(type) {
	case bubbletea.KeyPressMsg:
		up := input.Raw{Kind: input.RawKeyUp, Key: keyOf(msg.Key()), Code: placeOf(msg.Key(), t.reportsBaseKeys), Modifiers: modifiersOf(msg.Mod)}
		down := up
		down.Kind, down.Text, down.Repeat, down.Native = input.RawKeyDown, msg.Text, msg.IsRepeat, msg
		return []input.Raw{down, up}, true
	case bubbletea.KeyboardEnhancementsMsg:
		t.reportsBaseKeys = msg.Flags&ansi.KittyReportAlternateKeys != 0
	case bubbletea.MouseMsg:
		return t.mouse(msg), true
	case bubbletea.PasteMsg:
		return []input.Raw{{Kind: input.RawText, Text: msg.Content}}, true
	case bubbletea.FocusMsg:
		return []input.Raw{{Kind: input.RawActivate}}, true
	case bubbletea.BlurMsg:
		return []input.Raw{{Kind: input.RawDeactivate}}, true
	case bubbletea.KeyReleaseMsg, bubbletea.PasteStartMsg, bubbletea.PasteEndMsg:
		return nil, true
	}
	return nil, false
}

// mouse says which buttons are held only where the report itself does. One of
// several is all that a report names, and a press or release says nothing of the others.
func (t *translator) mouse(msg bubbletea.MouseMsg) (raws []input.Raw) {
	mouse := msg.Mouse()
	add := func(kind input.Kind, button input.Button, heldKnown bool) {
		raws = append(raws, input.Raw{
			Kind: kind, Button: button, Held: t.held, HeldKnown: heldKnown, Wheel: wheels[mouse.Button], Modifiers: modifiersOf(mouse.Mod),
			Position: elements.Point{X: float64(mouse.X), Y: float64(mouse.Y)}, Native: msg,
		})
	}
	var named input.Buttons
	button := slices.Index(buttons[:], mouse.Button)
	if button >= 0 {
		named = 1 << button
	}
	switch msg.(type) {
	case bubbletea.MouseClickMsg:
		if t.held |= named; named != 0 {
			add(input.RawDown, input.Button(button), false)
		}
	case bubbletea.MouseReleaseMsg:
		// The old X10 encoding does not say which button was released.
		all := mouse.Button == bubbletea.MouseNone
		for b := range input.Button(len(buttons)) {
			if named.Has(b) || all && t.held.Has(b) {
				t.held &^= 1 << b
				add(input.RawUp, b, all)
			}
		}
	case bubbletea.MouseMotionMsg:
		none := mouse.Button == bubbletea.MouseNone
		if none { // the engine cancels a press whose release was lost outside the terminal
			t.held = 0
		}
		add(input.RawMove, 0, none || named != 0 && t.held == named)
	case bubbletea.MouseWheelMsg:
		add(input.RawWheel, 0, false)
	}
	return raws
}
