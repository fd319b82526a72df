package x11_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"
	"github.com/jezek/xgb/xtest"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// Keys are given by code, which xdotool sends as they are, whatever the layout.
var codes = strings.NewReplacer(
	"Shift", "50", "Ctrl", "37", "AltGr", "108", "Alt", "64", "Caps", "66", "Num", "77", "Space", "65",
	"Pad7", "79", "Pad/", "106", "One", "10", "Equal", "21", "Semicolon", "47", "Grave", "49",
	"Esc", "09", "Quote", "48", "Six", "15", "Minus", "20", "Menu", "135", "T", "28",
	"Q", "24", "W", "25", "E", "26", "A", "38", "S", "39", "Y", "29",
)

func TestTextFollowsTheServersMappingAsItChanges(t *testing.T) {
	d := newManagedDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "TextInput")
	for _, c := range []struct{ layout, keys, want string }{
		{"us", "A Shift+A One Shift+One", "a A 1 !"},
		{"us", "Caps A One Shift+A Caps A", "A 1 a a"},
		{"us", "Pad7 Pad/ Num Pad7 Shift+Pad7 Num Pad7 A", "/ 7 a"},
		{"de", "Y Semicolon AltGr+Q AltGr+E Caps Semicolon Caps", "z ö @ € Ö"},
		{"de", "Equal E Equal Shift+E Grave Space Grave Grave Equal Q", "é É ^ ^ 'q"},
		{"us -variant intl", "Quote Space Shift+Quote Space Quote Quote Quote E Quote T", `' " ´ é 't`},
		{"us -variant intl", "Shift+Six Quote A Caps Quote E Caps Quote Grave A", "ấ É ' à"},
		{"us -variant intl", "Quote 22 E Quote Esc E Quote 113 E Quote Ctrl+S E", "e e e e"},
		{"us -option compose:menu", "Menu Equal E Menu Minus Minus Minus Menu Shift+S Shift+S Menu Q A", "€ — ẞ a"},
		{"fr", "Q One Shift+One", "a & 1"},
		{"pl", "AltGr+A Shift+AltGr+S", "ą Ś"},
		{"ru", "A Shift+A Grave Caps S Caps", "ф Ф ё Ы"},
		{"ua", "S", "і"},
		{"gr", "S W Shift+S Semicolon A", "σ ς Σ ά"},
		{"il", "A", "ש"},
		{"ara", "A", "ش"},
		{"th", "A", "ฟ"},
		{"ge", "A", "ა"},
		{"jp -variant kana", "A", "チ"},
	} {
		t.Log(c.layout, c.keys)
		d.Layout(strings.Fields(c.layout)...)
		d.Do("key %s", codes.Replace(c.keys))
		p.expect(strings.Fields(c.want)...)
	}
}

func TestAKeySwitchesBetweenLayouts(t *testing.T) {
	d := newDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "TextInput")
	d.Layout("de,ru", "-option", "grp:caps_toggle")
	d.Do("windowfocus %d", p.x.ID())
	require.NoError(t, xtest.Init(d.Conn)) // xdotool would switch back to the first layout for each key
	const q, space, caps = 24, 65, 66
	for _, code := range []byte{q, caps, q, space, caps, q} {
		for _, kind := range []byte{xproto.KeyPress, xproto.KeyRelease} {
			xtest.FakeInput(d.Conn, kind, code, 0, 0, 0, 0, 0)
		}
	}
	p.expect("q", "й", " ", "q")
}

func TestOneKeyIsRemapped(t *testing.T) {
	d := newDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "TextInput")
	d.Do("windowfocus %d key 38", p.x.ID())
	p.expect("a")
	require.NoError(t, xproto.ChangeKeyboardMappingChecked(d.Conn, 1, 38, 1, []xproto.Keysym{0x1000000 + '😀'}).Check())
	d.Do("key 38")
	p.expect("😀")
}

func TestKeyNames(t *testing.T) {
	d := newDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "KeyDown", "KeyUp")
	d.Do("windowfocus %d key Delete F12 79", p.x.ID())
	p.expect("KeyDown Delete", "KeyUp Delete", "KeyDown F12", "KeyUp F12", "KeyDown Home", "KeyUp Home")

	t.Log("a key comes up with the name that it went down with")
	d.Do("%s", codes.Replace("keydown Shift keydown One keyup Shift keyup One"))
	p.expect("KeyDown Shift Shift", "KeyDown Shift !", "KeyUp Shift", "KeyUp !")

	t.Log("a shortcut keeps its Latin letter")
	d.Layout("ru,us")
	d.Do("%s", codes.Replace("key S keydown Ctrl key S keyup Ctrl"))
	p.expect("KeyDown Ы", "KeyUp Ы", "KeyDown Ctrl Ctrl", "KeyDown Ctrl S", "KeyUp Ctrl S", "KeyUp Ctrl")
}

func TestAHeldKeyRepeatsWithNoRelease(t *testing.T) {
	d := newDesk(t, "-ardelay", "20")
	p := d.open(0, dispatcher.WindowOptions{}, "KeyDown", "KeyUp", "TextInput")
	d.Do("windowfocus %d keydown a", p.x.ID())
	p.expect("KeyDown A", "a", "KeyDown A repeat", "a", "KeyDown A repeat", "a")
	d.Do("keyup a")
	for event := await(t, p.events); event != "KeyUp A"; event = await(t, p.events) {
		require.Contains(t, []string{"KeyDown A repeat", "a"}, event)
	}
}

func TestAKeyReleasedElsewhereIsNotStillHeld(t *testing.T) {
	d := newDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "KeyDown")
	d.Do("windowfocus %[1]d keydown a windowfocus %d keyup a windowfocus %[1]d key a", p.x.ID(), d.Root())
	p.expect("KeyDown A", "KeyDown A")
}

func TestAKeyInAComposeSequenceDoesNotActAsItself(t *testing.T) {
	d := newManagedDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "KeyDown", "TextInput")
	d.Layout("us", "-option", "compose:menu")
	d.Do("key %s", codes.Replace("Menu Equal E Menu Esc Esc"))
	p.expect("KeyDown Dead", "KeyDown Dead", "KeyDown E", "€", "KeyDown Dead", "KeyDown Dead", "KeyDown Escape")
}

func TestEachKeyHasItsPlaceWhateverTheLayout(t *testing.T) {
	d := newManagedDesk(t)
	p := d.open(0, dispatcher.WindowOptions{})
	p.do(func() {
		for _, event := range []*elements.Event[*input.KeyArgs]{input.KeyDown, input.KeyUp} {
			event.Handle(p.Root(), func(_ *elements.Element, e *input.KeyArgs) { p.events <- string(e.Code) })
		}
	})
	const (
		keys = "24 35 38 48 52 61 10 19 21 49 51 94 65 36 104 87 90 106 67 96 62 105 113 135"
		want = "KeyQ BracketRight KeyA Quote KeyZ Slash Digit1 Digit0 Equal Backquote Backslash IntlBackslash Space Enter " +
			"NumpadEnter Numpad1 Numpad0 NumpadDivide F1 F12 ShiftRight ControlRight ArrowLeft ContextMenu"
	)
	for _, layout := range []string{"fr", "ru"} {
		d.Layout(layout)
		d.Do("key %s", keys)
		for code := range strings.FieldsSeq(want) {
			p.expect(code, code)
		}
	}
}

func TestShortcutsWorkInEveryLayout(t *testing.T) {
	d := newManagedDesk(t)
	p := d.open(0, dispatcher.WindowOptions{})
	p.do(func() {
		for _, shortcut := range []string{"Ctrl+Q", "Ctrl+S", "Ctrl+Y", "Ctrl+Z", "Ctrl+A", "Ctrl++", "Ctrl+Shift+1"} {
			parsed, err := input.ParseShortcut(shortcut)
			assert.NoError(t, err)
			command := input.NewCommand(shortcut)
			command.BindKey(p.Root(), parsed)
			command.Bind(p.Root(), func(*input.CommandArgs) { p.events <- shortcut }, nil)
		}
	})
	for _, c := range []struct{ layout, keys, want string }{
		{"gr", "Ctrl+Q", "Ctrl+Q"},
		{"il", "Ctrl+Q", "Ctrl+Q"},
		{"gr,us", "Ctrl+Q", "Ctrl+Q"},
		{"ru", "Ctrl+S", "Ctrl+S"},
		{"de", "Ctrl+Y Ctrl+52 Ctrl+35", "Ctrl+Z Ctrl+Y Ctrl++"},
		{"fr", "Ctrl+Q", "Ctrl+A"},
		{"us", "Ctrl+Shift+Equal Ctrl+86 Ctrl+Shift+One", "Ctrl++ Ctrl++ Ctrl+Shift+1"},
	} {
		t.Log(c.layout, c.keys)
		d.Layout(c.layout)
		d.Do("key %s", codes.Replace(c.keys))
		p.expect(strings.Fields(c.want)...)
	}
}

func TestAKeyThatTheWindowManagerTakesComesUpAndClicksNothing(t *testing.T) {
	d := newManagedDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "KeyUp", "Click", "Activated")
	button := elements.New("button", elements.Of(controls.Button))
	p.do(func() {
		_ = p.Root().Append(button)
		input.Focus(button)
	})
	d.Do("keydown space keydown Alt_L key Tab") // openbox holds the keyboard until Alt comes up
	p.expect("KeyUp Alt", "KeyUp Space")
	p.do(func() { p.events <- fmt.Sprint("pressed ", controls.IsPressed(button)) })
	p.expect("pressed false")
	d.Do("keyup space keyup Alt_L")
	p.expect("Activated root")
	d.Do("key space")
	p.expect("Click button", "KeyUp Space")
}

func TestAGrabWithOnlyModifiersDownLeavesTheWindowActive(t *testing.T) {
	d := newManagedDesk(t)
	p := d.open(0, dispatcher.WindowOptions{}, "KeyDown", "KeyUp", "Deactivated")
	d.Do("keydown 37")
	grab, err := xproto.GrabKeyboard(d.Conn, false, d.Root(), 0, xproto.GrabModeAsync, xproto.GrabModeAsync).Reply()
	require.NoError(t, err)
	require.Zero(t, grab.Status)
	d.Do("keyup 37")
	require.NoError(t, xproto.UngrabKeyboardChecked(d.Conn, 0).Check())
	d.Do("key 37")
	p.expect("KeyDown Ctrl Ctrl", "KeyUp Ctrl", "KeyDown Ctrl Ctrl", "KeyUp Ctrl")
}

func TestKeysComeUpWhenFocusLeavesAndOnlyOnce(t *testing.T) {
	d := newManagedDesk(t)
	other := d.Foreign(400, 0, 50, 50)
	d.AwaitFocus(other)
	p := d.open(0, dispatcher.WindowOptions{}, "KeyUp", "Deactivated", "ContextRequested")
	d.Do("keydown w keydown Menu")
	d.Activate(other)
	p.expect("Deactivated root", "KeyUp Menu", "KeyUp W")
	d.Activate(p.x.ID())
	d.Do("keyup w keyup Menu key a")
	p.expect("KeyUp A")
}
