//go:build unix

package tea_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"strings"
	"testing"

	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"
	"charm.land/huh/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	eddytea "github.com/eddy/eddy/native/tea"
)

func TestListAndDetail(t *testing.T) {
	p := start(t, buildExample(t, "tealist"))
	p.see("The smallest planet")
	p.keys("Down", "Down", "j")
	p.see("Iron oxide")
	p.keys("/", "q")
	p.await("Iron oxide", false)
	// A list filters in commands, whose results may come in any order, so each is awaited.
	p.keys("BSpace")
	p.see("8 items")
	p.keys("s")
	p.see("4 items")
	p.keys("at")
	p.see("1 item")
	p.see("its rings")
	p.keys("Enter", "Tab", "Tab", "BSpace", "quite big", "Enter")
	p.see("Note: quite big")
	require.NoError(t, p.Resize(120, 30))
	p.see(strings.Repeat("━", 78))
	x, y := p.find("Add a note")
	assert.Equal(t, []int{44, 27}, []int{x, y})
	p.click("its rings")
	p.keys("q")
	p.see("exit 0")
}

// define adds a program with one model on the whole screen, or in the page that wrap makes of it.
func define[M eddytea.Embeddable[M, V], V string | tea.View](name string, embedded func() M, wrap func(*eddytea.Model) tea.Model) {
	programs[name] = func() {
		app := dispatcher.NewApp(dispatcher.Options{})
		model, err := eddytea.Open(app, elements.New(name), dispatcher.WindowOptions{})
		if err != nil {
			log.Fatal(err)
		}
		window := model.Window()
		err = window.Do(context.Background(), func() error {
			input.KeyDown.Handle(window.Root(), func(_ *elements.Element, args *input.KeyArgs) {
				switch args.Key {
				case "F1":
					model.Run(tea.Quit)
				case "F2":
					window.Close()
				}
			})
			_, err := eddytea.Embed(model, window.Root(), embedded())
			input.Focus(window.Root())
			return err
		})
		_, ran := tea.NewProgram(wrap(model)).Run()
		if err := errors.Join(err, ran, app.Close()); err != nil {
			log.Fatal(err)
		}
	}
}

func init() {
	alone := func(model *eddytea.Model) tea.Model { return model }
	define("moody", func() moody { return moody{} }, alone)
	define("page", func() moody { return moody{} }, func(model *eddytea.Model) tea.Model { return pages{page: model} })
	define("inline", func() huh.Model { return huh.NewForm(huh.NewGroup(huh.NewInput().Title("Your name"))) }, func(model *eddytea.Model) tea.Model {
		model.SetInline(5)
		return model
	})
	define("field", textinput.New, alone)
}

func startProgram(t *testing.T, name string) person {
	self, err := os.Executable()
	require.NoError(t, err)
	return start(t, "env", programVariable+"="+name, "GORACE=atexit_sleep_ms=0", self)
}

// moody shows its size and its last word. Its Update panics at "!" and its View at "?", and it runs a process at "e".
type moody struct {
	size tea.WindowSizeMsg
	word string
}

func (m moody) Update(msg tea.Msg) (moody, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.size = msg
	case string:
		m.word = msg
	case tea.KeyPressMsg:
		switch m.word = msg.Text; msg.Text {
		case "!":
			panic("out of \x1b[2Jcheese")
		case "e":
			return m, tea.ExecProcess(exec.Command("true"), func(err error) tea.Msg { return fmt.Sprint("ran ", err) })
		}
	}
	return m, nil
}

func (m moody) View() tea.View {
	if m.word == "?" {
		panic("nothing to show")
	}
	view := tea.NewView(fmt.Sprintf("%dx%d [%s]", m.size.Width, m.size.Height, m.word))
	view.WindowTitle = "mood: " + m.word
	return view
}

// pages forwards to its second page only while that shows. F5 turns the page.
type pages struct {
	page  tea.Model
	shown bool
}

func (p pages) Init() tea.Cmd { return p.page.Init() }

func (p pages) Update(msg tea.Msg) (_ tea.Model, command tea.Cmd) {
	if key, ok := msg.(tea.KeyPressMsg); ok && key.Code == tea.KeyF5 {
		p.shown = !p.shown
	} else if p.shown {
		p.page, command = p.page.Update(msg)
	}
	return p, command
}

func (p pages) View() tea.View {
	if p.shown {
		return p.page.View()
	}
	return tea.NewView("the first page")
}

func TestAPanicShowsAndItsStackIsPrintedAfterwards(t *testing.T) {
	for name, quit := range map[string]string{"the program ends first": "F1", "the window closes first": "F2"} {
		t.Run(name, func(t *testing.T) {
			p := startProgram(t, "moody")
			p.see("80x24")
			p.keys("!")
			p.see("out of cheese")
			p.await("moody.Update", false)
			p.keys("a")
			p.see("[a]")
			p.await("out of cheese", false)
			p.keys("?")
			p.see("nothing to show")
			p.keys("a", "!", quit)
			p.see("exit 0")
			all, err := p.Output("capture-pane", "-p", "-J", "-S", "-")
			require.NoError(t, err)
			assert.Equal(t, 1, strings.Count(all, "out of cheese"), all)
			assert.Contains(t, all, "moody.View")
			assert.Contains(t, all, "\ngithub.com/eddy/eddy/native/tea_test.moody.Update")
			assert.NoError(t, p.AwaitModes(false))
		})
	}
}

func TestAPageThatWasHiddenFromTheStartLearnsItsSize(t *testing.T) {
	p := startProgram(t, "page")
	p.see("the first page")
	p.keys("F5")
	p.see("80x24 []")
	p.keys("a")
	p.see("[a]")
	p.keys("F5")
	p.see("the first page")
	p.keys("F5", "b")
	p.see("[b]")
}

func TestInlineModeLeavesTheScreenAbove(t *testing.T) {
	p := startProgram(t, "inline")
	p.see("Your name")
	p.keys("Ann")
	_, y := p.find("Ann")
	assert.Equal(t, 2, y)
	p.see("the prompt")
	assert.NoError(t, p.AwaitModes(false))
	p.keys("F1")
	_, y = p.find("exit 0")
	assert.LessOrEqual(t, y, 6)
}

func TestTitleAndExecReachTheTerminal(t *testing.T) {
	p := startProgram(t, "moody")
	p.see("80x24")
	p.keys("e")
	p.see("[ran <nil>]")
	title, err := p.Output("display-message", "-p", "#{pane_title}")
	require.NoError(t, err)
	assert.Equal(t, "mood: ran <nil>", title)
}

func TestAFieldsShortcutsFollowTheLayout(t *testing.T) {
	p := startProgram(t, "field")
	p.see(">")
	p.keys("one two three")
	p.see("one two three")
	require.NoError(t, p.Write("\x1b[119::122;5u.")) // French Ctrl+W, where a US keyboard has Z
	p.see("one two .")
	require.NoError(t, p.Write("\x1b[1094::119;5u,")) // Russian Ctrl+Ц, where it has W
	p.see("one two ,")
}
