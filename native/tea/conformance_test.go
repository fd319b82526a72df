//go:build unix

package tea_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"syscall"
	"testing"

	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/testenv/tmux"
	"github.com/eddy/eddy/native/nativetest"
	eddytea "github.com/eddy/eddy/native/tea"
)

func TestConformance(t *testing.T) {
	pane := tmux.Start(t, nativetest.Width, nativetest.Height, "sleep", "600")
	nativetest.Run(t, func(app *dispatcher.App, root *elements.Element) (nativetest.Driver, error) {
		return openDriver(pane, app, root)
	})
}

// driver runs a program in this process, on the terminal device of a pane whose own process never reads it.
type driver struct {
	*tmux.Pane
	tty     *os.File
	model   *eddytea.Model
	program *tea.Program
	ended   chan error
}

func openDriver(pane *tmux.Pane, app *dispatcher.App, root *elements.Element) (*driver, error) {
	d := &driver{Pane: pane, ended: make(chan error, 1)}
	device, err := pane.Device()
	if err != nil {
		return nil, err
	}
	if d.model, err = eddytea.Open(app, root, dispatcher.WindowOptions{}); err != nil {
		return nil, err
	}
	if d.tty, err = os.OpenFile(device, os.O_RDWR|syscall.O_NOCTTY, 0); err != nil {
		return nil, err
	}
	if err := d.Resize(nativetest.Width, nativetest.Height); err != nil {
		return nil, errors.Join(err, d.tty.Close())
	}
	d.program = tea.NewProgram(d.model, tea.WithInput(d.tty), tea.WithOutput(d.tty), tea.WithEnvironment([]string{"TERM=tmux-256color"}))
	go func() {
		_, err := d.program.Run()
		d.ended <- err
	}()
	return d, pane.AwaitModes(true)
}

func (d *driver) Window() *dispatcher.Window { return d.model.Window() }

func (d *driver) Close() error {
	d.program.Quit()
	return errors.Join(<-d.ended, d.tty.Close(), d.AwaitModes(false))
}

func (d *driver) EmbedView(element *elements.Element) error { return d.Embed(element) }

func (d *driver) Embed(element *elements.Element) error {
	return d.Window().Do(context.Background(), func() error {
		_, err := eddytea.Embed(d.model, element, clickCounter(0))
		return err
	})
}

func (d *driver) EmbedField(element *elements.Element) error {
	return d.Window().Do(context.Background(), func() error {
		_, err := eddytea.Embed(d.model, element, textinput.New())
		return err
	})
}

func (d *driver) Label(element *elements.Element, text func() string) error {
	return d.Window().Post(context.Background(), func() { eddytea.SetView(element, text) })
}

func (d *driver) Await(text string) error {
	_, _, err := d.Find(text)
	return err
}

func (d *driver) Type(key input.Key, modifiers input.Modifiers) error {
	if key == input.KeyBackspace {
		return d.Keys("BSpace")
	}
	return d.Pane.Type(key, modifiers)
}

// TypeIn writes what a terminal with the kitty keyboard protocol sends, which tmux is not: key:shifted:base;modifiers.
func (d *driver) TypeIn(language string, place input.Code, modifiers input.Modifiers) error {
	keys, ok := map[string]string{
		"el KeyQ": "59::113", "he KeyQ": "47::113", "ru KeyS": "1099::115", "de KeyY": "122::121", "en Equal": "61:43",
	}[language+" "+string(place)]
	bits, known := map[input.Modifiers]int{input.Ctrl: 5, input.Ctrl | input.Shift: 6}[modifiers]
	if !ok || !known {
		return fmt.Errorf("no sequence for %v+%s in %s", modifiers, place, language)
	}
	return d.Write(fmt.Sprintf("\x1b[%s;%du", keys, bits))
}

// clickCounter reacts to presses alone.
type clickCounter int

func (c clickCounter) View() string { return fmt.Sprint(int(c)) }

func (c clickCounter) Update(msg tea.Msg) (clickCounter, tea.Cmd) {
	if _, ok := msg.(tea.MouseClickMsg); ok {
		c++
	}
	return c, nil
}
