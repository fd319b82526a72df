package tview

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/gdamore/tcell/v2"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// translator turns tcell's events into raw input.
type translator struct {
	start time.Time
	held  input.Buttons
	at    *elements.Point  // where the mouse last was
	paste *strings.Builder // nil unless one is under way
}

func (t *translator) translate(event tcell.Event) (raws []input.Raw) {
	switch event := event.(type) {
	case *tcell.EventFocus: // it has no time
		if event.Focused {
			return []input.Raw{{Kind: input.RawActivate}}
		}
		return []input.Raw{{Kind: input.RawDeactivate}}
	case *tcell.EventPaste:
		if t.paste != nil && event.End() {
			raws = []input.Raw{{Kind: input.RawText, Text: t.paste.String()}}
		}
		if t.paste = nil; event.Start() {
			t.paste = new(strings.Builder)
		}
	case *tcell.EventKey:
		raws = t.keyInput(event)
	case *tcell.EventMouse:
		raws = t.mouseInput(event)
	}
	for i := range raws {
		if t.start.IsZero() {
			t.start = event.When()
		}
		raws[i].Native, raws[i].Time = event, max(event.When().Sub(t.start), 0)
	}
	return raws
}

// keyInput follows each key down with its key up, since a terminal reports none.
func (t *translator) keyInput(event *tcell.EventKey) []input.Raw {
	key, down := event.Key(), input.Raw{Kind: input.RawKeyDown, Modifiers: modifiersOf(event.Modifiers())}
	name := tcell.KeyNames[key]
	switch {
	case t.paste != nil:
		t.paste.WriteString(map[tcell.Key]string{tcell.KeyRune: string(event.Rune()), tcell.KeyEnter: "\n", tcell.KeyCtrlJ: "\n", tcell.KeyTab: "\t"}[key])
		return nil
	case key == tcell.KeyRune:
		if name = string(event.Rune()); down.Modifiers&^input.Shift == 0 {
			down.Text = name
		}
		if unicode.IsUpper(event.Rune()) {
			down.Modifiers |= input.Shift
		}
	case key == tcell.KeyBacktab:
		name, down.Modifiers = "Tab", down.Modifiers|input.Shift
	case key == tcell.KeyPgDn:
		name = "PageDown"
	case key >= tcell.KeyCtrlSpace && key <= tcell.KeyCtrlUnderscore:
		name, down.Modifiers = strings.Replace(string(rune(key)), "@", " ", 1), down.Modifiers|input.Ctrl
	}
	down.Key, _ = input.ParseKey(name)
	down.Code = codeOf(down.Key)
	up := down
	up.Kind, up.Text = input.RawKeyUp, ""
	return []input.Raw{down, up}
}

// layouts are the letter keys of the standard US, Russian, Greek and Hebrew keyboards, in one order.
var layouts = [...][]rune{
	[]rune("QWERTYUIOPASDFGHJKLZXCVBNM"),
	[]rune("ЙЦУКЕНГШЩЗФЫВАПРОЛДЯЧСМИТЬ"),
	[]rune("  ΕΡΤΥΘΙΟΠΑΣΔΦΓΗΞΚΛΖΧΨΩΒΝΜ"),
	[]rune("  קראטוןםפשדגכעיחלךזסבהנמצ"),
}

// codeOf works out a key's place, which tcell does not report. That of a Latin letter or a symbol cannot be known.
func codeOf(key input.Key) input.Code {
	name := []rune(string(key))
	if len(name) != 1 {
		return input.CodeOf(key)
	}
	for _, layout := range layouts[1:] {
		if i := slices.Index(layout, name[0]); i >= 0 {
			return input.CodeOf(input.Key(layouts[0][i]))
		}
	}
	return ""
}

var (
	buttons = [...]tcell.ButtonMask{input.Left: tcell.ButtonPrimary, input.Right: tcell.ButtonSecondary, input.Middle: tcell.ButtonMiddle}
	wheels  = map[tcell.ButtonMask]elements.Point{tcell.WheelUp: {Y: -1}, tcell.WheelDown: {Y: 1}, tcell.WheelLeft: {X: -1}, tcell.WheelRight: {X: 1}}
)

// mouseInput compares the buttons that are held with those that were, since tcell reports only that state.
func (t *translator) mouseInput(event *tcell.EventMouse) (raws []input.Raw) {
	x, y := event.Position()
	raw := input.Raw{Position: elements.Point{X: float64(x), Y: float64(y)}, Modifiers: modifiersOf(event.Modifiers()), HeldKnown: true}
	add := func(kind input.Kind) {
		raw.Kind, raw.Held = kind, t.held
		raws = append(raws, raw)
	}
	if at := raw.Position; t.at == nil || *t.at != at {
		t.at = &at
		add(input.RawMove)
	}
	if wheel, turned := wheels[event.Buttons()]; turned {
		raw.Wheel = wheel
		add(input.RawWheel)
		return raws
	}
	for button, mask := range buttons {
		if raw.Button = input.Button(button); t.held.Has(raw.Button) != (event.Buttons()&mask != 0) {
			if t.held ^= 1 << button; t.held.Has(raw.Button) {
				add(input.RawDown)
			} else {
				add(input.RawUp)
			}
		}
	}
	return raws
}

func modifiersOf(mask tcell.ModMask) (modifiers input.Modifiers) {
	for bit, modifier := range [...]input.Modifiers{input.Shift, input.Ctrl, input.Alt, input.Meta} {
		if mask&(1<<bit) != 0 {
			modifiers |= modifier
		}
	}
	return modifiers
}
