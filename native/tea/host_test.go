package tea_test

import (
	"testing"
	"testing/synctest"
	"time"

	"charm.land/bubbles/v2/textinput"
	"charm.land/bubbles/v2/viewport"
	tea "charm.land/bubbletea/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	eddytea "github.com/eddy/eddy/native/tea"
)

// spy is a whole Bubble Tea model, which keeps its messages and reacts to none.
type spy struct {
	init tea.Cmd
	got  []tea.Msg
}

func (s *spy) Init() tea.Cmd  { return s.init }
func (s *spy) View() tea.View { return tea.NewView("spy") }

func (s *spy) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	s.got = append(s.got, msg)
	return s, nil
}

func (s *spy) take() (got []tea.Msg) {
	got, s.got = s.got, nil
	return got
}

func focusedSpy(r *rig) (*spy, *eddytea.Host[tea.Model]) {
	s, element := new(spy), r.add(r.root, "", elements.At(2, 1, 5, 1))
	r.on(func() {
		input.SetFocusable(element, true)
		input.Focus(element)
	})
	host := embed(r, element, tea.Model(s))
	assert.Equal(r, []tea.Msg{tea.FocusMsg{}, tea.WindowSizeMsg{Width: 5, Height: 1}}, s.take())
	return s, host
}

func newField(r *rig, y float64) *eddytea.Host[textinput.Model] {
	field := textinput.New()
	field.SetVirtualCursor(false)
	return embed(r, r.add(r.root, "", elements.At(1, y, 10, 1)), field)
}

func TestModelGetsKeysAndPastesAsTheTerminalSentThem(t *testing.T) {
	withRig(t, func(r *rig) {
		s, host := focusedSpy(r)
		r.on(func() { host.Accepts = func(tea.Msg, bool) bool { return false } }) // so that TextInput follows each key
		messages := []tea.Msg{
			typed('a'), tea.PasteMsg{Content: "a"}, typed(' '), typed('é'), typed('*'),
			tea.KeyPressMsg{Code: 'a', Text: "A", Mod: tea.ModShift}, tea.KeyPressMsg{Code: tea.KeyExtended, Text: "e\u0301"},
			tea.KeyPressMsg{Code: 'w', Mod: tea.ModCtrl | tea.ModAlt}, tea.KeyPressMsg{Code: tea.KeyBackspace, IsRepeat: true},
		}
		for _, code := range []rune{tea.KeyEnter, tea.KeyEscape, tea.KeyUp, tea.KeyPgDown, tea.KeyDelete, tea.KeyF1, tea.KeyF63, tea.KeyMute} {
			messages = append(messages, tea.KeyPressMsg{Code: code})
		}
		r.send(messages...)
		assert.Equal(r, messages, s.take())
	})
}

func TestModelGetsTheMouseInItsOwnCells(t *testing.T) {
	withRig(t, func(r *rig) {
		s, _ := focusedSpy(r)
		r.send(
			tea.MouseWheelMsg{X: 2, Y: 1, Button: tea.MouseWheelLeft}, tea.MouseClickMsg{X: 3, Y: 1, Button: tea.MouseRight, Mod: tea.ModCtrl},
			tea.MouseMotionMsg{Button: tea.MouseRight}, tea.MouseReleaseMsg{Button: tea.MouseRight}, tea.MouseMotionMsg{X: 1},
		)
		assert.Equal(r, []tea.Msg{
			tea.MouseWheelMsg{Button: tea.MouseWheelLeft}, tea.MouseClickMsg{X: 1, Button: tea.MouseRight, Mod: tea.ModCtrl},
			tea.MouseMotionMsg{X: -2, Y: -1, Button: tea.MouseRight}, tea.MouseReleaseMsg{X: -2, Y: -1, Button: tea.MouseRight},
		}, s.take())
	})
}

func TestModelsCommandsRun(t *testing.T) {
	withRig(t, func(r *rig) {
		say := func(word string) tea.Cmd { return func() tea.Msg { return word } }
		s := &spy{init: tea.Sequence(say("one"), say("two"))}
		embed(r, r.add(r.root, "", elements.At(0, 0, 3, 1)), tea.Model(s))
		assert.Equal(r, []tea.Msg{tea.WindowSizeMsg{Width: 3, Height: 1}, "one", "two"}, s.take())
		assert.Equal(r, "spy", r.screen()[0])
	})
}

func TestTextInputBlinks(t *testing.T) {
	withRig(t, func(r *rig) {
		embed(r, r.add(r.root, "", elements.At(0, 0, 10, 1)), textinput.New())
		r.send(tea.KeyPressMsg{Code: tea.KeyTab})
		lit := r.screen()[0]
		for _, want := range []bool{false, true} {
			time.Sleep(600 * time.Millisecond) // a little over one blink
			synctest.Wait()
			assert.Equal(r, want, r.screen()[0] == lit)
		}
	})
}

func TestOnlyKeysThatAFieldIgnoresBubble(t *testing.T) {
	withRig(t, func(r *rig) {
		field := newField(r, 0)
		var bubbled []input.Key
		r.on(func() {
			field.Model.EchoMode = textinput.EchoNone
			input.KeyDown.Handle(r.root, func(_ *elements.Element, args *input.KeyArgs) { bubbled = append(bubbled, args.Key) })
		})
		r.send(tea.KeyPressMsg{Code: tea.KeyTab}, typed('q'))
		r.on(func() { field.Model.EchoMode = textinput.EchoNormal })
		r.send(tea.KeyPressMsg{Code: 'a', Mod: tea.ModCtrl}, typed('x'), tea.KeyPressMsg{Code: 's', Mod: tea.ModCtrl})
		assert.Equal(r, []input.Key{input.KeyTab, "S"}, bubbled)
		assert.Equal(r, "xq", field.Model.Value())
	})
}

func TestFocusAndCursorFollowTheWindow(t *testing.T) {
	withRig(t, func(r *rig) {
		first, second := newField(r, 0), newField(r, 2)
		focused := func() []bool { return []bool{first.Model.Focused(), second.Model.Focused()} }
		assert.Nil(r, r.view.Load().Cursor)
		r.send(tea.KeyPressMsg{Code: tea.KeyTab}, tea.KeyPressMsg{Code: tea.KeyTab}, typed('a'))
		assert.Equal(r, []bool{false, true}, focused())
		require.NotNil(r, r.view.Load().Cursor)
		assert.Equal(r, tea.Position{X: 4, Y: 2}, r.view.Load().Cursor.Position)
		r.send(tea.BlurMsg{})
		assert.Equal(r, []bool{false, false}, focused())
		r.send(tea.FocusMsg{})
		assert.Equal(r, []bool{false, true}, focused())
		r.add(r.root, "cover", elements.At(0, 2, 5, 1))
		assert.Nil(r, r.view.Load().Cursor)
	})
}

func TestWheelBubblesFromAViewportAtItsEnd(t *testing.T) {
	withRig(t, func(r *rig) {
		pager, bubbled := viewport.New(viewport.WithWidth(1), viewport.WithHeight(1)), 0
		pager.SetContent("1\n2\n3\n4\n5")
		embed(r, r.add(r.root, "", elements.At(0, 0, 1, 1)), pager)
		r.on(func() {
			input.PointerWheelChanged.Handle(r.root, func(*elements.Element, *input.PointerArgs) { bubbled++ })
		})
		down := tea.MouseWheelMsg{Button: tea.MouseWheelDown}
		r.send(down, down, down)
		assert.Equal(r, "5", r.screen()[0])
		assert.Equal(r, 1, bubbled)
	})
}

func TestReplacedAndClosedModelsHearNoMore(t *testing.T) {
	withRig(t, func(r *rig) {
		old, current, element := new(spy), new(spy), r.add(r.root, "", elements.At(0, 0, 3, 1))
		oldHost := embed(r, element, tea.Model(old))
		host := embed(r, element, tea.Model(current))
		old.got, current.got = nil, nil
		r.on(oldHost.Close)
		r.send("news")
		assert.Equal(r, "spy", r.screen()[0])
		r.on(host.Close)
		r.send("more news", tea.MouseClickMsg{Button: tea.MouseLeft})
		assert.Empty(r, old.got)
		assert.Equal(r, []tea.Msg{"news"}, current.got)
		assert.Empty(r, r.screen()[0])
	})
}

func TestEmbedRefusesMisuse(t *testing.T) {
	withRig(t, func(r *rig) {
		_, err := eddytea.Embed(r.model, r.root, textinput.New())
		assert.ErrorIs(r, err, dispatcher.ErrWrongThread)
		r.on(func() { _, err = eddytea.Embed(r.model, elements.New("stray"), textinput.New()) })
		assert.ErrorIs(r, err, elements.ErrForeign)
		r.on(func() { _, err = eddytea.EmbedPassive(r.model, nil, textinput.New()) })
		assert.ErrorIs(r, err, dispatcher.ErrOption)
		r.on(func() { _, err = eddytea.Embed(r.model, r.root, tea.Model(nil)) })
		assert.ErrorIs(r, err, dispatcher.ErrOption)
	})
}
