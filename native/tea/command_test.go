package tea_test

import (
	"io"
	"testing"
	"time"

	"charm.land/bubbles/v2/list"
	"charm.land/bubbles/v2/spinner"
	tea "charm.land/bubbletea/v2"
	"charm.land/huh/v2"
	"github.com/stretchr/testify/assert"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	eddytea "github.com/eddy/eddy/native/tea"
)

type item string

func (i item) Title() string       { return string(i) }
func (i item) Description() string { return "about " + string(i) }
func (i item) FilterValue() string { return string(i) }

func newList(names ...string) list.Model {
	var items []list.Item
	for _, name := range names {
		items = append(items, item(name))
	}
	return list.New(items, list.NewDefaultDelegate(), 30, 20)
}

func say(word string) tea.Cmd { return func() tea.Msg { return word } }

// focused embeds a model in a new element, and gives that focus.
func focused[M eddytea.Embeddable[M, V], V string | tea.View](r *rig, model M) *eddytea.Host[M] {
	element := r.add(r.root, "", elements.At(0, 0, 30, 20))
	host := embed(r, element, model)
	r.on(func() { input.Focus(element) })
	return host
}

func TestFilteringOneListLeavesAnotherAlone(t *testing.T) {
	withRig(t, func(r *rig) {
		fruit := focused(r, newList("apple", "pear"))
		r.press("/", "p", "e", "a", "enter")
		trees := focused(r, newList("ash", "elm", "oak"))
		r.press("/", "a")
		assert.Equal(r, []list.Item{item("pear")}, fruit.Model.VisibleItems())
		r.on(func() { fruit.Run(fruit.Model.SetItems([]list.Item{item("peach"), item("fig")})) })
		assert.Equal(r, []list.Item{item("peach")}, fruit.Model.VisibleItems())
		assert.ElementsMatch(r, []list.Item{item("ash"), item("oak")}, trees.Model.VisibleItems())
	})
}

func TestEnterInOneFormLeavesAnotherAlone(t *testing.T) {
	withRig(t, func(r *rig) {
		newForm := func() *huh.Form { return huh.NewForm(huh.NewGroup(huh.NewInput().Key("name"))) }
		other, form := newForm(), newForm()
		focused(r, huh.Model(other))
		focused(r, huh.Model(form))
		r.press("A", "enter")
		assert.Equal(r, huh.StateCompleted, form.State)
		assert.Equal(r, "A", form.GetString("name"))
		assert.Equal(r, huh.StateNormal, other.State)
	})
}

func TestResultsGoToTheModelThatAskedThroughBatchAndSequence(t *testing.T) {
	withRig(t, func(r *rig) {
		other, _ := focusedSpy(r)
		asker, host := focusedSpy(r)
		other.take()
		var atRoot []tea.Msg
		r.on(func() {
			eddytea.Received.Handle(r.root, func(_ *elements.Element, args *eddytea.MessageArgs) { atRoot = append(atRoot, args.Msg) })
			host.Run(tea.Sequence(say("a"), tea.Batch(tea.Sequence(say("b"), say("c")), func() tea.Msg { return nil }), tea.RequestWindowSize, say("d")))
		})
		assert.Equal(r, []tea.Msg{"a", "b", "c", tea.WindowSizeMsg{Width: 5, Height: 1}, "d"}, asker.take())
		assert.Equal(r, []tea.Msg{"a", "b", "c", "d"}, atRoot)
		assert.Empty(r, other.take())

		r.on(func() { r.model.Run(say("all")) })
		assert.Equal(r, []tea.Msg{"all"}, other.take())
		r.on(func() { host.Run(tea.Sequence(say("saved"), tea.Quit)) })
		assert.Equal(r, []tea.Msg{"all", "saved"}, asker.take())
		assert.True(r, r.ended)
	})
}

// process is an ExecCommand that does nothing.
type process struct{}

func (process) Run() error          { return nil }
func (process) SetStdin(io.Reader)  {}
func (process) SetStdout(io.Writer) {}
func (process) SetStderr(io.Writer) {}

func TestExecsResultGoesToTheModelThatAsked(t *testing.T) {
	withRig(t, func(r *rig) {
		other, _ := focusedSpy(r)
		asker, host := focusedSpy(r)
		r.on(func() { host.Run(tea.Exec(process{}, func(error) tea.Msg { return "edited" })) })
		r.wait(time.Second)
		assert.Contains(r, asker.take(), "edited")
		assert.NotContains(r, other.take(), "edited")
	})
}

func TestAPassiveSpinnerTurnsAndTakesNoFocus(t *testing.T) {
	withRig(t, func(r *rig) {
		element := r.add(r.root, "", elements.At(0, 0, 1, 1))
		r.on(func() {
			_, err := eddytea.EmbedPassive(r.model, element, spinner.New())
			assert.NoError(r, err)
		})
		r.send(tea.KeyPressMsg{Code: tea.KeyTab}, tea.MouseClickMsg{Button: tea.MouseLeft})
		r.on(func() { assert.Nil(r, r.model.Window().Input().Focused()) })
		assertTurns(r)
	})
}

func assertTurns(r *rig) {
	r.Helper()
	for range 2 {
		before := r.screen()[0]
		r.wait(spinner.Line.FPS)
		assert.NotEqual(r, before, r.screen()[0])
	}
}

func TestAPageThatMissedAFrameAsksForItsSize(t *testing.T) {
	withRig(t, func(r *rig) {
		show := func(text string) { r.on(func() { eddytea.SetView(r.root, func() string { return text }) }) }
		show("one")
		r.sizeRequests.Store(0)
		show("and more")
		assert.Zero(r, r.sizeRequests.Load())
		r.send(showPage(false))
		show("two")
		r.send(showPage(true))
		show("three")
		assert.EqualValues(r, 1, r.sizeRequests.Load())
	})
}

func TestAHiddenPageGoesOnWhenItIsShownAgain(t *testing.T) {
	withRig(t, func(r *rig) {
		element, label := r.add(r.root, "", elements.At(0, 0, 1, 1)), r.add(r.root, "old", elements.At(0, 1, 3, 1))
		r.on(func() { _, _ = eddytea.EmbedPassive(r.model, element, spinner.New()) })
		for _, text := range []string{"one", "two"} {
			r.send(showPage(false))
			r.wait(time.Minute)
			r.on(func() { eddytea.SetView(label, func() string { return text }) })
			assert.Equal(r, []string{"another page"}, r.screen())
			r.send(showPage(true))
			assert.Equal(r, text, r.screen()[1])
			assertTurns(r)
		}
		r.send(showPage(false))
		r.wait(time.Second) // and the program must still end with its window
	})
}
