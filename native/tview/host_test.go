package tview_test

import (
	"context"
	"log"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	eddytview "github.com/eddy/eddy/native/tview"
	"github.com/eddy/eddy/routing"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// program runs on a simulated screen, in a synctest bubble.
type program struct {
	*eddytview.Host
	app     *dispatcher.App
	ui      *tview.Application
	screen  tcell.SimulationScreen
	bubbled []string // the keys that reached the root
	ended   chan error
}

func run(t *testing.T, layout tview.Primitive, setUp func(*program)) *program {
	p := &program{ui: tview.NewApplication(), screen: tcell.NewSimulationScreen(""), ended: make(chan error, 1)}
	p.app = dispatcher.NewApp(dispatcher.Options{Strict: true, OnError: func(f *routing.Fault) { t.Error(f, f.Stack) }})
	root := elements.New("root")
	input.KeyDown.Handle(root, func(_ *elements.Element, e *input.KeyArgs) { p.bubbled = append(p.bubbled, string(e.Key)) })
	var err error
	p.Host, err = eddytview.Open(p.app, root, p.ui, layout, dispatcher.WindowOptions{})
	require.NoError(t, err)
	if setUp != nil {
		setUp(p)
	}
	go func() { p.ended <- p.Run(p.screen) }()
	synctest.Wait()
	t.Cleanup(func() { assert.NoError(t, p.app.Close()) })
	return p
}

// press takes runes and tcell's keys.
func (p *program) press(keys ...any) {
	for _, key := range keys {
		if r, ok := key.(rune); ok {
			p.screen.InjectKey(tcell.KeyRune, r, 0)
		} else {
			p.screen.InjectKey(key.(tcell.Key), 0, 0)
		}
		synctest.Wait()
	}
}

func (p *program) click(on tview.Primitive) {
	x, y, _, _ := on.GetRect()
	p.screen.InjectMouse(x, y, tcell.ButtonPrimary, 0)
	p.screen.InjectMouse(x, y, 0, 0)
	synctest.Wait()
}

func (p *program) update(fn func()) {
	p.ui.QueueUpdateDraw(fn)
	synctest.Wait()
}

func row(items ...tview.Primitive) *tview.Flex {
	flex := tview.NewFlex()
	for i, item := range items {
		flex.AddItem(item, 0, 1, i == 0)
	}
	return flex
}

type embeddedField struct{ *tview.InputField }

type greedy struct{ *tview.Box }

func (greedy) UsesKey(key *tcell.EventKey) bool { return key.Key() != tcell.KeyCtrlW }

func TestAPrimitiveKeepsOnlyItsOwnKeys(t *testing.T) {
	for want, primitive := range map[*[]string]tview.Primitive{
		{"S", "Escape"}:                             tview.NewInputField(),
		{"S", "Escape"}:                             embeddedField{tview.NewInputField()},
		{"S", "Escape"}:                             tview.NewTextArea(),
		{"Q", "W", "S", "Escape"}:                   tview.NewTable(),
		{"Q", "W", "S", "Escape"}:                   tview.NewTreeView(),
		{"Q", "J", "W", "S", "Escape"}:              tview.NewList(),
		{"Q", "J", "ArrowDown", "W", "S", "Escape"}: tview.NewButton("ok"),
		{"W"}: greedy{tview.NewBox()},
	} {
		synctest.Test(t, func(t *testing.T) {
			p := run(t, row(primitive), nil)
			p.press('q', 'j', tcell.KeyDown, tcell.KeyEnter, tcell.KeyCtrlW, tcell.KeyCtrlS, tcell.KeyEscape)
			assert.Equal(t, *want, p.bubbled, "%T", primitive)
		})
	}
}

func TestTabCrossesContainersAndFollowsTheProgram(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		first, second, list, cell := tview.NewInputField(), tview.NewInputField(), tview.NewList(), tview.NewButton("cell")
		grid := tview.NewGrid().AddItem(cell, 0, 0, 1, 1, 0, 0, false)
		form := tview.NewForm().AddFormItem(first).AddFormItem(second)
		layout := row(form, nil, tview.NewBox(), tview.NewButton("off").SetDisabled(true), tview.NewFrame(list), grid)
		p := run(t, layout.AddItem(tview.NewInputField(), 0, 0, false), func(p *program) {
			require.NoError(t, p.Element(grid).Append(p.Element(cell)))
		})
		for _, want := range []tview.Primitive{second, list, cell, first} {
			p.press(tcell.KeyTab)
			assert.Same(t, want, p.ui.GetFocus())
		}
		p.update(func() { p.ui.SetFocus(cell) })
		p.press(tcell.KeyBacktab)
		assert.Same(t, list, p.ui.GetFocus())
		p.click(second)
		p.press('x', tcell.KeyEnter, 'y')
		assert.Equal(t, "y x", first.GetText()+" "+second.GetText(), "Enter goes round the form, as in tview")
	})
}

func TestADialogKeepsInputAndLeavesNothingBehind(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		clicks, field, name := 0, tview.NewInputField(), tview.NewInputField()
		behind := tview.NewButton("behind").SetSelectedFunc(func() { clicks++ })
		dialog := tview.NewForm().AddFormItem(name).AddButton("OK", nil)
		dialog.SetRect(30, 10, 20, 8)
		pages := tview.NewPages().AddPage("main", row(behind, field), true, true)
		p := run(t, pages, nil)
		p.click(field)
		actors := p.app.Actors()

		p.update(func() { p.Dialog(dialog) })
		for range 2 {
			p.update(func() { pages.AddPage("dialog", dialog, false, true) })
			p.click(behind)
			p.press('a', tcell.KeyTab, tcell.KeyTab)
			p.click(dialog)
			p.press('b')
			p.update(func() { pages.RemovePage("dialog") })
			p.press('c')
		}
		assert.Equal(t, []any{0, "abab", "cc", actors}, []any{clicks, name.GetText(), field.GetText(), p.app.Actors()})
	})
}

func TestAnotherRootGetsPlainInput(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		first, other := tview.NewInputField(), tview.NewInputField()
		layout := row(first)
		p := run(t, layout, nil)
		p.update(func() { p.ui.SetRoot(other, true) })
		p.press('a', tcell.KeyF1)
		p.update(func() { p.ui.SetRoot(layout, true) })
		p.press('b', tcell.KeyF2)
		assert.Equal(t, []any{"b", "a", []string{"F2"}}, []any{first.GetText(), other.GetText(), p.bubbled})
	})
}

func TestInputCapturesStillWork(t *testing.T) {
	swallow := func(key tcell.Key) func(*tcell.EventKey) *tcell.EventKey {
		return func(event *tcell.EventKey) *tcell.EventKey {
			return map[bool]*tcell.EventKey{false: event}[event.Key() == key]
		}
	}
	synctest.Test(t, func(t *testing.T) {
		table := tview.NewTable()
		layout := row(table)
		table.SetInputCapture(swallow(tcell.KeyF1))
		layout.SetInputCapture(swallow(tcell.KeyF2))
		p := run(t, layout, func(p *program) { p.ui.SetInputCapture(swallow(tcell.KeyF3)) })
		p.press(tcell.KeyF1, tcell.KeyF2, tcell.KeyF3, tcell.KeyF4)
		assert.Equal(t, []string{"F4"}, p.bubbled)
	})
}

func TestShortcutsWorkOnOtherLayouts(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		saves, save := 0, input.NewCommand("Save")
		p := run(t, tview.NewInputField(), func(p *program) {
			shortcut, _ := input.ParseShortcut("Ctrl+S")
			save.BindKey(p.Window().Root(), shortcut)
			save.Bind(p.Window().Root(), func(*input.CommandArgs) { saves++ }, nil)
		})
		for _, r := range "sыσדя" {
			p.screen.InjectKey(tcell.KeyRune, r, tcell.ModCtrl)
		}
		synctest.Wait()
		assert.Equal(t, 4, saves)
	})
}

func TestATimerIsDrawnAndCtrlCDrains(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		label, saved := tview.NewTextView(), false
		p := run(t, label, nil)
		p.Window().AfterFunc(time.Second, func() { label.SetText("!") })
		time.Sleep(2 * time.Second)
		text, _, _ := p.screen.Get(0, 0)
		assert.Equal(t, "!", text)

		require.NoError(t, p.Window().Do(context.Background(), func() error {
			dispatcher.Closed.Handle(p.Window().Root(), func(*elements.Element, *elements.Args) { saved = true })
			return nil
		}))
		p.press(tcell.KeyCtrlC)
		require.NoError(t, <-p.ended)
		assert.True(t, saved)
	})
}

func TestAPanicIsShownAndThenLogged(t *testing.T) {
	var logged strings.Builder
	defer log.SetOutput(log.Writer())
	log.SetOutput(&logged)
	synctest.Test(t, func(t *testing.T) {
		app, screen := dispatcher.NewApp(dispatcher.Options{}), tcell.NewSimulationScreen("")
		defer app.Close()
		button := tview.NewButton("ok").SetSelectedFunc(func() { panic("oops") })
		host, err := eddytview.Open(app, elements.New("root"), tview.NewApplication(), button, dispatcher.WindowOptions{})
		require.NoError(t, err)
		go func() { assert.ErrorIs(t, host.Run(screen), routing.ErrPanic) }()
		synctest.Wait()
		screen.InjectKey(tcell.KeyEnter, 0, 0)
		synctest.Wait()
		var lastLine string
		for x := range 80 {
			text, _, _ := screen.Get(x, 24)
			lastLine += text
		}
		assert.Contains(t, lastLine, "panic: oops")
		assert.Empty(t, logged.String())
		screen.InjectKey(tcell.KeyCtrlC, 0, 0)
		synctest.Wait()
	})
	assert.Contains(t, logged.String(), "TestAPanicIsShownAndThenLogged")
}
