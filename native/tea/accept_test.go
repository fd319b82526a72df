package tea_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"charm.land/bubbles/v2/filepicker"
	"charm.land/bubbles/v2/key"
	"charm.land/bubbles/v2/list"
	"charm.land/bubbles/v2/table"
	"charm.land/bubbles/v2/textarea"
	"charm.land/bubbles/v2/textinput"
	"charm.land/bubbles/v2/viewport"
	tea "charm.land/bubbletea/v2"
	"charm.land/huh/v2"
	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// clock shows a time that is later at every look, and counts the presses of Up.
type clock struct {
	looks *int
	ups   int
}

func (c clock) View() string {
	*c.looks++
	return fmt.Sprint(time.Unix(int64(*c.looks), 0).Format(time.TimeOnly), " ups: ", c.ups)
}

func (c clock) Update(msg tea.Msg) (clock, tea.Cmd) {
	if msg == (tea.KeyPressMsg{Code: tea.KeyUp}) {
		c.ups++
	}
	return c, nil
}

// search is a program's own model, made of stock ones. "/" starts typing.
type search struct {
	results viewport.Model
	fields  []textinput.Model
	self    *search
}

func (s *search) View() string { return s.results.View() }

func (s *search) Update(msg tea.Msg) (_ *search, command tea.Cmd) {
	if msg == typed('/') {
		return s, s.fields[0].Focus()
	}
	s.fields[0], command = s.fields[0].Update(msg)
	return s, command
}

// declarer is a model that says which keys are its own.
type declarer struct{}

func (declarer) View() string                         { return "" }
func (d declarer) Update(tea.Msg) (declarer, tea.Cmd) { return d, nil }
func (declarer) KeyBinds() []key.Binding              { return []key.Binding{key.NewBinding(key.WithKeys("down"))} }

func form(fields ...huh.Field) func(*rig) {
	return func(r *rig) { focused(r, huh.Model(huh.NewForm(huh.NewGroup(fields...)))) }
}

func TestWhichKeysGetPastAModel(t *testing.T) {
	suggesting := func() textinput.Model {
		field := textinput.New()
		field.ShowSuggestions = true
		field.SetSuggestions([]string{"apple"})
		return field
	}
	removing := func() list.Model {
		l, delegate := newList("a", "b"), list.NewDefaultDelegate()
		delegate.UpdateFunc = func(msg tea.Msg, m *list.Model) tea.Cmd {
			if msg == typed('x') {
				m.RemoveItem(0)
			}
			return nil
		}
		l.SetDelegate(delegate)
		return l
	}
	// The keys are pressed in order, and those marked with ^ must reach the root.
	for name, c := range map[string]struct {
		embed func(*rig)
		keys  string
	}{
		"list":            {func(r *rig) { focused(r, newList("a", "q")) }, "up j j ^q ^x ^tab ^enter ^esc ^ctrl+c ^ctrl+s"},
		"filtered list":   {func(r *rig) { focused(r, newList("a", "q")) }, "/ backspace ctrl+w q ^ctrl+c enter ^q esc ^esc"},
		"list's delegate": {func(r *rig) { focused(r, removing()) }, "x ^y"},
		"table":           {func(r *rig) { focused(r, table.New()) }, "up down j G ^q ^left ^enter ^tab ^ctrl+c"},
		"viewport":        {func(r *rig) { focused(r, viewport.New()) }, "up down f ctrl+d ^q ^tab ^ctrl+c"},
		"file picker":     {func(r *rig) { focused(r, filepicker.New()) }, "up k ^q ^tab"},
		"text input":      {func(r *rig) { focused(r, textinput.New()) }, "q ctrl+w ctrl+w backspace left ^up ^down ^tab ^enter ^esc ^ctrl+c"},
		"suggestions":     {func(r *rig) { focused(r, suggesting()) }, "^tab a tab ^tab"},
		"text area":       {func(r *rig) { focused(r, textarea.New()) }, "backspace ctrl+w up q enter ^tab ^esc ^ctrl+s"},
		"form of inputs":  {form(huh.NewInput(), huh.NewInput()), "backspace ctrl+w q ^shift+tab tab ^tab ^ctrl+c ^ctrl+s enter ^q ^enter"},
		"form's select":   {form(huh.NewSelect[string]().Options(huh.NewOptions("a", "q")...)), "up ^q / backspace q esc ^q ^tab"},
		"form's confirm":  {form(huh.NewConfirm()), "left ^q ^tab"},
		"form's text":     {form(huh.NewText()), "backspace q ^tab"},
		"clock":           {func(r *rig) { focused(r, clock{looks: new(int)}) }, "^tab ^ctrl+c up ^down a ^tab"},
		"declared keys":   {func(r *rig) { focused(r, declarer{}) }, "down ^up"},
		"own model of stock ones": {func(r *rig) {
			s := &search{results: viewport.New(), fields: []textinput.Model{textinput.New()}}
			s.self = s
			focused(r, s)
		}, "down ^q ^backspace / backspace q ^tab"},
	} {
		t.Run(name, func(t *testing.T) {
			withRig(t, func(r *rig) {
				c.embed(r)
				var got []string
				mark := ""
				r.on(func() {
					input.KeyDown.Handle(r.root, func(_ *elements.Element, args *input.KeyArgs) { mark, args.Handled = "^", true })
				})
				for name := range strings.FieldsSeq(strings.ReplaceAll(c.keys, "^", "")) {
					r.press(name)
					got, mark = append(got, mark+name), ""
				}
				assert.Equal(r, c.keys, strings.Join(got, " "))
				assert.False(r, r.ended)
			})
		})
	}
}

func TestAListStillQuitsIfNothingElseUsesItsKey(t *testing.T) {
	for _, name := range []string{"q", "esc", "ctrl+c"} {
		withRig(t, func(r *rig) {
			focused(r, newList("a"))
			r.press(name)
			assert.True(r, r.ended, name)
		})
	}
}

func TestAcceptsHasTheLastWord(t *testing.T) {
	withRig(t, func(r *rig) {
		host, bubbled := focused(r, newList("a", "b")), 0
		var reactions []bool
		r.on(func() {
			host.Accepts = func(_ tea.Msg, reacted bool) bool { reactions = append(reactions, reacted); return reacted }
			input.KeyDown.Handle(r.root, func(*elements.Element, *input.KeyArgs) { bubbled++ })
		})
		r.press("down", "down")
		assert.Equal(r, []bool{true, false}, reactions)
		assert.Equal(r, 1, bubbled)
	})
}

func TestAfterUpdateSeesTheNewModelAndMayMoveFocus(t *testing.T) {
	withRig(t, func(r *rig) {
		field := r.add(r.root, "", elements.At(0, 0, 5, 1))
		next := embed(r, field, textinput.New())
		host := focused(r, newList("a", "b"))
		var seen []list.Item
		r.on(func() {
			host.AfterUpdate = func(msg tea.Msg) {
				if seen = append(seen, host.Model.SelectedItem()); msg == (tea.KeyPressMsg{Code: tea.KeyDown}) {
					input.Focus(field)
				}
			}
		})
		r.send(tea.MouseMotionMsg{X: 1})
		r.press("down", "x")
		assert.Equal(r, []list.Item{item("b"), item("b")}, seen, "for the key, and for the blur")
		assert.Equal(r, "x", next.Model.Value())
	})
}

// titled is a model whose view has a title, and takes clicks.
type titled struct{ title string }

func (t titled) Update(msg tea.Msg) (titled, tea.Cmd) {
	if word, ok := msg.(string); ok {
		t.title = word
	}
	return t, nil
}

func (t titled) View() tea.View {
	return tea.View{WindowTitle: t.title, OnMouse: func(msg tea.MouseMsg) tea.Cmd {
		if click, ok := msg.(tea.MouseClickMsg); ok {
			return say(fmt.Sprintf("%s\a%d,%d", t.title, click.X, click.Y))
		}
		return nil
	}}
}

func TestOnMouseAndTheFocusedModelsTitle(t *testing.T) {
	withRig(t, func(r *rig) {
		embed(r, r.add(r.root, "", elements.At(2, 1, 3, 1)), titled{"first"})
		second := embed(r, r.add(r.root, "", elements.At(6, 1, 3, 1)), titled{"second"})
		assert.Equal(r, "second", r.view.Load().WindowTitle)
		r.send(tea.MouseClickMsg{X: 3, Y: 1, Button: tea.MouseLeft})
		assert.Equal(r, "first 1,0", r.view.Load().WindowTitle)
		assert.Equal(r, "second", second.Model.title)
	})
}

func TestACancelledDragEndsInARelease(t *testing.T) {
	withRig(t, func(r *rig) {
		s, host := focusedSpy(r)
		r.on(func() { host.Accepts = func(tea.Msg, bool) bool { return true } })
		r.send(tea.MouseClickMsg{X: 2, Y: 1, Button: tea.MouseLeft}, tea.MouseMotionMsg{})
		assert.Equal(r, []tea.Msg{tea.MouseClickMsg{Button: tea.MouseLeft}, tea.MouseReleaseMsg{Button: tea.MouseLeft}}, s.take())
	})
}
