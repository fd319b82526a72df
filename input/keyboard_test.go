package input_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

func stop(name string, x, y float64) *element {
	e := box(name, x, y, 10, 10)
	input.SetFocusable(e, true)
	return e
}

// focusAfter presses each key, and returns where focus is after each.
func focusAfter(r *eddytest.Window, keys ...input.Raw) (names []string) {
	for _, k := range keys {
		r.Send(k).On(func() { names = append(names, r.Input().KeyTarget().Name()) })
	}
	return names
}

func TestTabModes(t *testing.T) {
	next, back := key(input.KeyTab), key(input.KeyTab, input.Shift)
	for mode, want := range map[input.TabMode][]string{
		input.TabContinue:  {"y", "a", "x", "b", "y", "b", "x"},
		input.TabLocal:     {"a", "y", "x", "b", "a", "b", "x"},
		input.TabCycle:     {"a", "y", "x", "y", "x", "y", "x"},
		input.TabContained: {"a", "y", "x", "x", "x", "y", "y"},
		input.TabOnce:      {"a", "y", "b", "a", "y", "a", "b"},
		input.TabNone:      {"a", "b", "a", "b", "a", "b", "a"},
	} {
		y, skipped := stop("y", 0, 0), stop("skipped", 0, 0)
		group := under(elements.New("group"), stop("x", 0, 0), y, skipped)
		input.SetTabIndex(y, 0)
		input.SetTabStop(skipped, false)
		input.SetTabMode(group, mode)
		r := eddytest.New(t, under(elements.New("root"), stop("a", 0, 0), group, stop("b", 0, 0)))
		assert.Equal(t, want, focusAfter(r, next, next, next, next, next, back, back), "mode %d", mode)
	}
}

func TestArrowsMoveByGeometry(t *testing.T) {
	a := stop("a", 0, 0)
	r := eddytest.New(t, under(elements.New("root"), stop("far", 90, 2), stop("below", 12, 30), a))
	r.On(func() { input.Focus(a) })
	right, left := key(input.KeyArrowRight), key(input.KeyArrowLeft)
	assert.Equal(t, []string{"far", "far", "a", "below", "a"}, focusAfter(r, right, right, left, key(input.KeyArrowDown), key(input.KeyArrowUp)))
	r.On(func() { r.Input().SetSettings(input.Settings{NoArrowFocus: true}) })
	assert.Equal(t, []string{"a"}, focusAfter(r, right))
}

func TestAScopeRemembersItsElement(t *testing.T) {
	x, y, outside := stop("x", 0, 0), stop("y", 0, 0), stop("outside", 0, 0)
	scope := under(elements.New("scope"), x, y)
	input.SetFocusScope(scope, true)
	r := eddytest.New(t, under(elements.New("root"), scope, outside), input.GotFocus)
	r.On(func() {
		for _, e := range []*element{scope, y, outside, scope} {
			assert.True(t, input.Focus(e))
			assert.Equal(t, e != outside, input.FocusWithin(scope))
		}
		y.Detach()
		input.Focus(scope)
	}).Expect("GotFocus x", "GotFocus y", "GotFocus outside", "GotFocus y", "GotFocus x")
}

func TestFocusCanBeRedirectedAndComesBackWithTheWindow(t *testing.T) {
	a, b := stop("a", 0, 0), stop("b", 0, 0)
	input.GettingFocus.Handle(a, func(_ *element, e *input.FocusArgs) { e.New = b })
	r := eddytest.New(t, under(elements.New("root"), a, b), input.GettingFocus, input.GotFocus, input.LostFocus, input.Activated, input.Deactivated)
	r.On(func() { assert.False(t, input.Focus(a)) }).Expect("GettingFocus a", "GettingFocus b", "GotFocus b")
	r.Send(input.Raw{Kind: input.RawDeactivate}, input.Raw{Kind: input.RawActivate}).Expect("LostFocus b", "Deactivated root", "Activated root", "GotFocus b")
	r.On(func() { assert.True(t, r.Input().ClearFocus()) }).Expect("LostFocus b")
}

func TestAccessKeysInvokeOrCycle(t *testing.T) {
	save, one, two := stop("save", 0, 0), stop("one", 0, 0), stop("two", 0, 0)
	input.SetAccessKey(save, "s")
	input.SetAccessKey(one, "O")
	input.SetAccessKey(two, "O")
	r := eddytest.New(t, under(elements.New("root"), save, one, two), input.AccessKeyInvoked, input.GotFocus)
	r.Send(key("S"), key("S", input.Alt), key("O", input.Alt), key("O", input.Alt)).Expect("GotFocus save", "AccessKeyInvoked save", "GotFocus one", "GotFocus two")
}

func TestRepeatAndComposition(t *testing.T) {
	field := stop("field", 0, 0)
	r := eddytest.New(t, under(elements.New("root"), field))
	r.On(func() {
		input.KeyDown.Handle(field, func(_ *element, e *input.KeyArgs) { r.Log(e.Key, e.Repeat) })
		input.TextComposition.Handle(field, func(_ *element, e *input.CompositionArgs) { r.Log(e.Phase, e.Text) })
		input.TextInput.Handle(field, func(_ *element, e *input.TextArgs) { r.Log("text", e.Text) })
		input.Focus(field)
	})
	r.Send(key("A"), key("A"), input.Raw{Kind: input.RawKeyUp, Key: "A"}, key("A")).Expect("A false", "A true", "A false")
	start, update := input.Raw{Kind: input.RawComposeStart}, input.Raw{Kind: input.RawComposeUpdate, Text: "に"}
	r.Send(start, update, input.Raw{Kind: input.RawComposeCommit, Text: "日"}).Expect("started", "updated に", "completed 日", "text 日")
	r.Send(start).On(field.Detach).Expect("started", "canceled")
}

func TestShortcutsAndChordsRunCommands(t *testing.T) {
	field := stop("field", 0, 0)
	root := under(elements.New("root"), field)
	r := eddytest.New(t, root)
	able := true
	r.On(func() {
		for _, text := range []string{"ctrl+s", "Ctrl+K, Ctrl+S"} {
			shortcut, err := input.ParseShortcut(text)
			require.NoError(t, err)
			command := input.NewCommand(shortcut.String())
			command.BindKey(root, shortcut)
			command.Bind(field, func(*input.CommandArgs) { r.Log("the field said no") }, func() bool { return false })
			command.Bind(root, func(e *input.CommandArgs) { r.Log(e.Command.Name(), "from", e.OriginalSource()) }, func() bool { return able })
		}
		input.KeyDown.Handle(root, func(_ *element, e *input.KeyArgs) { r.Log("unhandled", e.Key) })
		input.Focus(field)
	})
	k, s := key("K", input.Ctrl), key("S", input.Ctrl)
	r.Send(s, k, key(input.KeyCtrl, input.Ctrl), s).Expect("Ctrl+S from field", "unhandled Ctrl", "Ctrl+K Ctrl+S from field")
	r.Send(k, input.Raw{Kind: input.RawKeyDown, Key: "K", Modifiers: input.Ctrl, Repeat: true}, s).Expect("Ctrl+K Ctrl+S from field")
	r.Send(k, key("X"), s, k, tick(4000), s).Expect("unhandled X", "Ctrl+S from field", "Ctrl+S from field")
	r.On(func() { able = false }).Send(k, s).Expect("unhandled K", "unhandled S")
}

func TestParseShortcut(t *testing.T) {
	for text, want := range map[string]string{
		"shift+CONTROL+s": "Ctrl+Shift+S", "Ctrl++": "Ctrl++", "Ctrl+,": "Ctrl+,", "Ctrl+, Ctrl+.": "Ctrl+, Ctrl+.",
		"cmd + left": "Meta+ArrowLeft", " f5 ": "F5", "Alt+ж": "Alt+Ж",
	} {
		shortcut, err := input.ParseShortcut(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, shortcut.String())
	}
	for _, text := range []string{"", "Ctrl", "Ctrl+", "Hyper+S", "Ctrl+Entr", "A B C", "+S"} {
		_, err := input.ParseShortcut(text)
		assert.ErrorIs(t, err, input.ErrShortcut, text)
	}
}

func TestOnlyKeysThatTypeNothingAreNoSecret(t *testing.T) {
	for k, want := range map[input.Key]bool{"A": true, "é": true, "+": true, "Space": true, "Numpad7": true, "Enter": false, "F5": false, "": false} {
		assert.Equal(t, want, k.Secret(), k)
	}
}

func TestFocusMovesOnFromAnElementThatDetachesAsItLosesIt(t *testing.T) {
	editor, next := stop("editor", 0, 0), stop("next", 0, 0)
	input.LosingFocus.Handle(editor, func(*element, *input.FocusArgs) { editor.Detach() })
	r := eddytest.New(t, under(elements.New("root"), editor, next), input.LostFocus, input.GotFocus)
	r.Send(key(input.KeyTab), key(input.KeyTab)).Expect("GotFocus editor", "LostFocus editor", "GotFocus next")
}

func TestAKeyThatTypesSeveralLettersMatchesByItsPlace(t *testing.T) {
	root, bold, runs := elements.New("root"), input.NewCommand("Bold"), 0
	bold.BindKey(root, shortcut(t, "Ctrl+B"))
	bold.Bind(root, func(*input.CommandArgs) { runs++ }, nil)
	w := eddytest.New(t, root)
	for name, want := range map[input.Key]int{"لا": 1, "क्ष": 1, input.KeyEnter: 0, "Dead": 0} {
		raw := key(name, input.Ctrl)
		raw.Code, runs = "KeyB", 0
		w.Send(raw)
		assert.Equal(t, want, runs, name)
	}
}
