package input_test

import (
	"runtime"
	"testing"
	"weak"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

func hidden(e *element) *element {
	e.SetVisible(false)
	return e
}

func shortcut(t *testing.T, text string) input.Shortcut {
	s, err := input.ParseShortcut(text)
	require.NoError(t, err)
	return s
}

func deliver(t *testing.T, w *eddytest.Window, raw input.Raw) routing.Outcome {
	outcome, err := w.SendInput(ctx, raw)
	require.NoError(t, err)
	return outcome
}

func TestAPlainElementIsAPopupLikeAnyOther(t *testing.T) {
	field := stop("field", 0, 0)
	sheet := hidden(under(box("sheet", 50, 50, 40, 40), stop("item", 0, 0)))
	root := under(box("root", 0, 0, 100, 100), field, sheet)
	w := eddytest.New(t, root, input.GotFocus, input.PopupClosed, input.Tapped)
	quit := input.NewCommand("Quit")
	quit.BindKey(root, shortcut(t, "Escape"))
	quit.Bind(root, func(*input.CommandArgs) { w.Log("quit") }, nil)
	input.Focus(field)

	require.True(t, input.OpenLayer(sheet, input.LayerLight))
	assert.Equal(t, []input.Layer{{Element: sheet, Kind: input.LayerLight}}, w.Input().Layers())
	w.Press("Escape", "Escape").Expect("GotFocus field", "GotFocus item", "GotFocus field", "PopupClosed sheet", "quit")
	input.OpenLayer(sheet, input.LayerLight)
	w.Send(mouse(down, 1, 1), mouse(up, 1, 1)).Expect("GotFocus item", "GotFocus field", "PopupClosed sheet")
}

func TestWhatTheEngineActsOnIsHandled(t *testing.T) {
	field, ok := stop("field", 0, 0), box("ok", 0, 200, 10, 10, controls.Button)
	popup := box("popup", 50, 50, 40, 40, controls.Popup)
	viewer := under(box("viewer", 0, 0, 100, 100, controls.ScrollViewer), field, ok, popup)
	controls.SetContentSize(viewer, 100, 300)
	input.SetDefault(ok, true)
	w := eddytest.New(t, viewer)
	input.Focus(field)
	for _, raw := range []input.Raw{key(input.KeyEnter), key(input.KeyEnd), key(input.KeyHome)} {
		assert.Equal(t, routing.Handled, deliver(t, w, raw), raw.Key)
	}
	for _, raw := range []input.Raw{key(input.KeyEscape), key(input.KeyHome), key(input.KeyArrowUp), key("F10", input.Shift), mouse(down, 20, 20), mouse(up, 20, 20)} {
		assert.Equal(t, routing.Unhandled, deliver(t, w, raw), raw.Key)
	}
	for _, dismissal := range []controls.Dismissal{controls.LightDismiss, controls.Passive, controls.Modal} {
		controls.OpenPopup(popup, dismissal)
		assert.Equal(t, routing.Handled, deliver(t, w, mouse(down, 20, 20)), dismissal)
		assert.Equal(t, dismissal != controls.Passive, deliver(t, w, mouse(up, 20, 20)) == routing.Handled, dismissal)
	}
}

func TestAHandledPreviewKeepsALightPopupOpen(t *testing.T) {
	popup := box("popup", 50, 50, 40, 40, controls.Popup)
	w := eddytest.New(t, under(box("root", 0, 0, 100, 100), popup), input.PopupClosed)
	remove := input.PreviewPointerPressed.Handle(popup, func(_ *element, e *input.PointerArgs) { e.Handled = true })
	controls.OpenPopup(popup, controls.LightDismiss)
	w.Send(mouse(down, 1, 1), mouse(up, 1, 1)).Expect()
	remove()
	w.Send(mouse(down, 1, 1)).Expect("PopupClosed popup")
}

func TestTheEngineKeepsNothingOfADetachedSubtree(t *testing.T) {
	popup := under(box("popup", 50, 50, 40, 40, controls.Popup), stop("item", 0, 0))
	root := under(box("root", 0, 0, 100, 100), popup)
	input.SetFocusScope(root, true)
	input.SetTabMode(root, input.TabOnce)
	w := eddytest.New(t, root)
	gone := func() weak.Pointer[element] {
		field, button := stop("field", 0, 0), box("button", 20, 0, 10, 10, controls.Button)
		panel := under(elements.New("panel"), field, button)
		input.NewCommand("Find").BindGlobalKey(panel, shortcut(t, "F3"))
		controls.SetCommand(button, input.NewCommand("Copy"))
		controls.SetFollowsCommand(button, true)
		under(root, panel)
		w.Input().Watch(field, func() {})
		w.Send(input.Raw{Kind: down, Target: field}, input.Raw{Kind: input.RawComposeStart})
		controls.OpenPopup(popup, controls.Menu)
		w.On(panel.Detach).Press("Tab").Send(input.Raw{Kind: input.RawComposeCommit, Text: "a"})
		return weak.Make(panel)
	}()
	w.App.Settle()
	runtime.GC()
	assert.Nil(t, gone.Value())
	assert.True(t, controls.IsOpen(popup))
}

func TestFocusDoesNotGoBackToAnElementThatIsNowAnotherWindows(t *testing.T) {
	field, popup := stop("field", 0, 0), box("popup", 50, 50, 40, 40, controls.Popup)
	w := eddytest.New(t, under(elements.New("root"), field, popup))
	other := w.App.Show(elements.New("other"), input.GotFocus)
	input.Focus(field)
	controls.OpenPopup(popup, controls.Modal)
	w.On(func() { require.NoError(t, w.Release(field, func() { under(other.Root(), field) })) })
	require.True(t, other.Root().Contains(field))
	controls.ClosePopup(popup)
	assert.Nil(t, w.Input().Focused())
	other.Expect()
}

func TestWatchesFireOnceAndOldestFirst(t *testing.T) {
	a, b := elements.New("a"), elements.New("b")
	group := under(elements.New("group"), a, b)
	w := eddytest.New(t, under(elements.New("root"), group))
	var stopLast func()
	w.Input().Watch(b, func() { w.Log("b") })
	w.Input().Watch(a, func() { w.Log("a"); stopLast() })
	stopLast = w.Input().Watch(b, func() { w.Log("stopped") })
	group.SetEnabled(false)
	group.Detach()
	w.Expect("b", "a")
}

func TestKeysAndMovesAllocateNothingInAMenu(t *testing.T) {
	menu := under(box("menu", 50, 50, 40, 40, controls.Popup), stop("item", 0, 0))
	root := under(box("root", 0, 0, 100, 100), menu)
	input.NewCommand("Find").BindGlobalKey(root, shortcut(t, "F3"))
	input.SetDefault(root, true)
	tree, err := elements.NewTree(root, routing.NewRouter[*element](routing.Config{}))
	require.NoError(t, err)
	driver, _ := input.NewDriver(tree, nil, input.Settings{}, false)
	controls.OpenPopup(menu, controls.Menu)
	raws := []input.Raw{
		key("A"), key("Ы", input.Ctrl), key(input.KeyEnter), key(input.KeyTab), key(input.KeyArrowLeft), key(input.KeyPageDown),
		mouse(move, 1, 1), mouse(move, 55, 55),
	}
	assert.Zero(t, testing.AllocsPerRun(20, func() {
		for i := range raws {
			driver.Deliver(&raws[i])
			driver.Settle()
		}
	}))
}

type textBox struct{ text string }

func (b *textBox) TextState() input.TextState             { return input.TextState{Text: b.text} }
func (b *textBox) Replace(_ input.TextRange, text string) { b.text += text }

func TestACommitEditsTheClientWhereItsCompositionStarted(t *testing.T) {
	name, password := stop("name", 0, 0), stop("password", 0, 20)
	var first, second textBox
	input.SetTextClient(name, &first)
	input.SetTextClient(password, &second)
	w := eddytest.New(t, under(elements.New("root"), name, password))
	start, commit := input.Raw{Kind: input.RawComposeStart}, input.Raw{Kind: input.RawComposeCommit, Text: "한"}
	w.Click(name).Send(start).Click(password).Send(commit).Type("x")
	assert.Equal(t, []string{"한", "x"}, []string{first.text, second.text})
	w.Click(name).Send(start).Click(password).Send(input.Raw{Kind: input.RawDeactivate}, commit)
	assert.Equal(t, []string{"한한", "x"}, []string{first.text, second.text})
}

func TestCodeOf(t *testing.T) {
	for name, want := range map[input.Key]input.Code{
		"s": "KeyS", "7": "Digit7", "=": "Equal", "esc": "Escape", " ": "Space", "Menu": "ContextMenu", "+": "", "Ы": "", "Shift": "", "": "",
	} {
		assert.Equal(t, want, input.CodeOf(name), name)
	}
}

func TestTheWayBackFollowsChangesThatAClosingPopupCauses(t *testing.T) {
	a, b, c, d := stop("a", 0, 0), stop("b", 0, 10), stop("c", 0, 20), stop("d", 0, 30)
	popup := box("popup", 50, 50, 40, 40, controls.Popup)
	w := eddytest.New(t, under(elements.New("root"), a, b, c, d, popup))
	input.LostFocus.Handle(popup, func(*element, *input.FocusArgs) { b.Detach() })
	input.Focus(c)
	controls.OpenPopup(popup, controls.Dialog)
	c.Detach()
	controls.ClosePopup(popup)
	assert.Same(t, d, w.Input().NextFocus(input.FocusNext))
	assert.Same(t, a, w.Input().NextFocus(input.FocusPrevious))
}
