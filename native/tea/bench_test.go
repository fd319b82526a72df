//go:build unix

package tea_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"charm.land/bubbles/v2/list"
	"charm.land/bubbles/v2/textinput"
	"charm.land/bubbles/v2/viewport"
	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/colorprofile"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	eddytea "github.com/eddy/eddy/native/tea"
)

const benchWidth, benchHeight, listWidth = 200, 60, 50

// panes is an app in plain Bubble Tea: a list, a viewport, a field, and a line that says which has focus.
type panes struct {
	list   list.Model
	detail viewport.Model
	field  textinput.Model
	focus  int
}

func newPanes() panes {
	var names []string
	for i := range 100 {
		names = append(names, fmt.Sprint("item ", i))
	}
	p := panes{list: newList(names...), detail: viewport.New(viewport.WithWidth(benchWidth-listWidth), viewport.WithHeight(benchHeight-2)), field: textinput.New()}
	p.list.SetSize(listWidth, benchHeight-2)
	p.detail.SetContent(strings.Repeat(strings.Repeat("some words ", 12)+"\n", 200))
	p.field.SetVirtualCursor(false) // or it would blink while the other app is timed
	return p
}

func (p panes) Init() tea.Cmd { return nil }

func (p panes) Update(msg tea.Msg) (_ tea.Model, command tea.Cmd) {
	switch {
	case msg == tea.KeyPressMsg{Code: tea.KeyTab}:
		if p.focus = (p.focus + 1) % 3; p.focus == 2 {
			command = p.field.Focus()
		} else {
			p.field.Blur()
		}
	case p.focus == 0:
		p.list, command = p.list.Update(msg)
	case p.focus == 1:
		p.detail, command = p.detail.Update(msg)
	default:
		p.field, command = p.field.Update(msg)
	}
	return p, command
}

func (p panes) View() tea.View {
	body := lipgloss.JoinHorizontal(lipgloss.Top, p.list.View(), p.detail.View())
	return tea.View{Content: body + "\n" + p.field.View() + "\n" + fmt.Sprint(p.focus), Cursor: p.field.Cursor(), AltScreen: true}
}

// inEddy is the same app in a window.
func (p panes) inEddy(b *testing.B) *eddytea.Model {
	app := dispatcher.NewApp(dispatcher.Options{})
	b.Cleanup(func() { require.NoError(b, app.Close()) })
	root, body, status := elements.New("root"), elements.New("body"), elements.New("status")
	names, detail, field := elements.New("0"), elements.New("1"), elements.New("2")
	require.NoError(b, eddytea.Rows(root, eddytea.Flex(1, body), eddytea.Fixed(1, field), eddytea.Fixed(1, status)))
	require.NoError(b, eddytea.Columns(body, eddytea.Fixed(listWidth, names), eddytea.Flex(1, detail)))
	model, err := eddytea.Open(app, root, dispatcher.WindowOptions{})
	require.NoError(b, err)
	require.NoError(b, model.Window().Do(context.Background(), func() error {
		_, first := eddytea.Embed(model, names, p.list)
		_, second := eddytea.Embed(model, detail, p.detail)
		_, third := eddytea.Embed(model, field, p.field)
		eddytea.SetView(status, func() string { return model.Window().Input().Focused().Name() })
		input.Focus(names)
		return errors.Join(first, second, third)
	}))
	return model
}

// timed is a running program, and the CPU time that its keys have cost.
type timed struct {
	tea.Model
	program  *tea.Program
	rendered bool
	shown    string
	changed  chan struct{}
	spent    time.Duration
}

func startTimed(b *testing.B, model tea.Model, rendered bool) *timed {
	t := &timed{Model: model, rendered: rendered, changed: make(chan struct{}, 1)}
	options := []tea.ProgramOption{
		tea.WithInput(nil), tea.WithOutput(t), tea.WithoutSignalHandler(), tea.WithWindowSize(benchWidth, benchHeight),
		tea.WithEnvironment([]string{"TERM=xterm-256color"}), tea.WithColorProfile(colorprofile.TrueColor), tea.WithFPS(120),
	}
	if !rendered {
		options = append(options, tea.WithoutRenderer())
	}
	t.program = tea.NewProgram(t, options...)
	ended := make(chan error)
	go func() {
		_, err := t.program.Run()
		ended <- err
	}()
	b.Cleanup(func() { t.program.Quit(); require.NoError(b, <-ended) })
	t.settle()
	return t
}

// settle outwaits the frames of the start, of which there is no last one to wait for.
func (t *timed) settle() {
	for {
		select {
		case <-t.changed:
		case <-time.After(300 * time.Millisecond):
			return
		}
	}
}

func (t *timed) Update(msg tea.Msg) (_ tea.Model, command tea.Cmd) {
	t.Model, command = t.Model.Update(msg)
	return t, command
}

func (t *timed) View() tea.View {
	view := t.Model.View()
	if !t.rendered && view.Content != t.shown {
		t.shown = view.Content
		t.note()
	}
	return view
}

func (t *timed) Write(p []byte) (int, error) {
	t.note()
	return len(p), nil
}

func (t *timed) note() {
	select {
	case t.changed <- struct{}{}:
	default:
	}
}

// press sends keys one at a time, each when the last has been seen. It collects its own garbage.
func (t *timed) press(keys []tea.KeyPressMsg) {
	start := cpuTime()
	for _, key := range keys {
		t.program.Send(key)
		<-t.changed
	}
	runtime.GC()
	t.spent += cpuTime() - start
}

func cpuTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it fails only for bad arguments
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// BenchmarkKey gives the two apps the same keys in turns, and compares the CPU time of the whole process.
// Without Bubble Tea's renderer, which both pay for, Eddy's own share shows more.
func BenchmarkKey(b *testing.B) {
	tab := tea.KeyPressMsg{Code: tea.KeyTab}
	for _, c := range []struct {
		name        string
		first, keys []tea.KeyPressMsg
	}{
		{"list", nil, []tea.KeyPressMsg{{Code: tea.KeyDown}, {Code: tea.KeyUp}}},
		{"typing", []tea.KeyPressMsg{tab, tab}, []tea.KeyPressMsg{typed('a'), {Code: tea.KeyBackspace}}},
		{"tab", nil, []tea.KeyPressMsg{tab, tab, tab}},
	} {
		for _, rendered := range []bool{true, false} {
			b.Run(fmt.Sprintf("%s/rendered=%v", c.name, rendered), func(b *testing.B) {
				plain, eddy := startTimed(b, newPanes(), rendered), startTimed(b, newPanes().inEddy(b), rendered)
				for _, t := range []*timed{plain, eddy} {
					t.press(c.first)
					t.spent = 0
				}
				keys := slices.Repeat(c.keys, 30/len(c.keys))
				for b.Loop() {
					plain.press(keys)
					eddy.press(keys)
				}
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(float64(plain.spent.Microseconds())/float64(b.N*len(keys)), "plain-cpu-µs/key")
				b.ReportMetric(float64(eddy.spent.Microseconds())/float64(b.N*len(keys)), "eddy-cpu-µs/key")
				b.ReportMetric(float64(eddy.spent)/float64(plain.spent), "eddy/plain")
			})
		}
	}
}

// BenchmarkIdleMove shows what a mouse move that changes nothing allocates.
func BenchmarkIdleMove(b *testing.B) {
	for name, x := range map[string]int{"list": 0, "viewport": listWidth} {
		b.Run(name, func(b *testing.B) {
			model := newPanes().inEddy(b)
			t := startTimed(b, model, true)
			t.program.Send(tea.MouseMotionMsg{X: x})
			t.settle()
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				t.program.Send(tea.MouseMotionMsg{X: x + i%10, Y: 5})
				require.NoError(b, model.Window().WaitIdle(b.Context()))
			}
		})
	}
}
