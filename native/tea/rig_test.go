package tea_test

import (
	"io"
	"os"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	eddytea "github.com/eddy/eddy/native/tea"
	"github.com/eddy/eddy/routing"
)

// programs are what this test binary runs in place of its tests, when a test starts it in a terminal.
var programs = map[string]func(){}

const programVariable = "EDDY_TEA_PROGRAM"

func TestMain(m *testing.M) {
	if program := programs[os.Getenv(programVariable)]; program != nil {
		program()
		return
	}
	goleak.VerifyTestMain(m)
}

// rig is a real program with no terminal, 12 cells by 3. Its methods return once all is quiet.
type rig struct {
	*testing.T
	model        *eddytea.Model
	root         *elements.Element
	program      *tea.Program
	view         atomic.Pointer[tea.View]
	hidden       atomic.Bool
	sizeRequests atomic.Int32
	ended        bool
	faults       []error
}

// parent wraps a model as one page of a program, and keeps what that last showed.
type parent struct {
	tea.Model
	view   *atomic.Pointer[tea.View]
	hidden *atomic.Bool
}

// showPage is for the parent alone.
type showPage bool

func (p parent) Update(msg tea.Msg) (_ tea.Model, command tea.Cmd) {
	if show, ok := msg.(showPage); ok {
		p.hidden.Store(!bool(show))
	} else if !p.hidden.Load() {
		p.Model, command = p.Model.Update(msg)
	}
	return p, command
}

func (p parent) View() tea.View {
	view := tea.NewView("another page")
	if !p.hidden.Load() {
		view = p.Model.View()
	}
	p.view.Store(&view)
	return view
}

func withRig(t *testing.T, test func(*rig)) {
	synctest.Test(t, func(t *testing.T) {
		r := &rig{T: t, root: elements.New("root")}
		app := dispatcher.NewApp(dispatcher.Options{Strict: true, OnError: func(f *routing.Fault) { r.faults = append(r.faults, f) }})
		var err error
		r.model, err = eddytea.Open(app, r.root, dispatcher.WindowOptions{})
		require.NoError(t, err)
		r.program = tea.NewProgram(parent{r.model, &r.view, &r.hidden}, tea.WithInput(nil), tea.WithOutput(io.Discard), tea.WithoutSignalHandler(), tea.WithWindowSize(12, 3),
			tea.WithFilter(func(_ tea.Model, msg tea.Msg) tea.Msg {
				if msg == tea.RequestWindowSize() {
					r.sizeRequests.Add(1)
				}
				return msg
			}))
		go func() {
			_, err := r.program.Run()
			assert.NoError(t, err)
			r.ended = true
		}()
		defer func() {
			assert.NoError(t, app.Close())
			synctest.Wait()
			assert.True(t, r.ended, "the program outlived its window")
			time.Sleep(time.Hour) // for commands that wait, such as a cursor's blink
			assert.Empty(t, r.faults)
		}()
		synctest.Wait()
		test(r)
	})
}

// on runs fn on the window.
func (r *rig) on(fn func()) {
	r.Helper()
	require.NoError(r, r.model.Window().Post(r.Context(), fn))
	synctest.Wait()
}

func (r *rig) send(messages ...tea.Msg) {
	for _, msg := range messages {
		r.program.Send(msg)
	}
	synctest.Wait()
}

func (r *rig) screen() []string {
	lines := strings.Split(r.view.Load().Content, "\n")
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " ")
	}
	return lines
}

// add puts a new element under parent, showing text unless that is empty.
func (r *rig) add(parent *elements.Element, text string, options ...elements.Option) *elements.Element {
	e := elements.New(text, options...)
	if text != "" {
		eddytea.SetView(e, func() string { return text })
	}
	r.on(func() { assert.NoError(r, parent.Append(e)) })
	return e
}

func embed[M eddytea.Embeddable[M, V], V string | tea.View](r *rig, element *elements.Element, model M) (host *eddytea.Host[M]) {
	var err error
	r.on(func() { host, err = eddytea.Embed(r.model, element, model) })
	require.NoError(r, err)
	return host
}

func typed(r rune) tea.KeyPressMsg { return tea.KeyPressMsg{Code: r, Text: string(r)} }

// press sends keys by the names that Bubbles bind, one at a time.
func (r *rig) press(names ...string) {
	codes := map[string]rune{
		"enter": tea.KeyEnter, "tab": tea.KeyTab, "esc": tea.KeyEscape, "backspace": tea.KeyBackspace,
		"up": tea.KeyUp, "down": tea.KeyDown, "left": tea.KeyLeft,
	}
	for _, name := range names {
		var msg tea.KeyPressMsg
		if prefix, rest, ok := strings.Cut(name, "+"); ok {
			msg.Mod, name = map[string]tea.KeyMod{"ctrl": tea.ModCtrl, "shift": tea.ModShift}[prefix], rest
		}
		if msg.Code = codes[name]; msg.Code == 0 {
			if msg.Code = rune(name[0]); msg.Mod == 0 {
				msg.Text = name
			}
		}
		r.send(msg)
	}
}

func (r *rig) wait(d time.Duration) {
	time.Sleep(d)
	synctest.Wait()
}
