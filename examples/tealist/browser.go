package main

import (
	"errors"
	"strings"
	"time"

	"charm.land/bubbles/v2/list"
	"charm.land/bubbles/v2/spinner"
	"charm.land/bubbles/v2/textinput"
	"charm.land/bubbles/v2/viewport"
	tea "charm.land/bubbletea/v2"
	"charm.land/lipgloss/v2"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	eddytea "github.com/eddy/eddy/native/tea"
)

// browser belongs to the window while the program runs.
type browser struct {
	list   *eddytea.Host[list.Model]
	detail *eddytea.Host[viewport.Model]
	note   *eddytea.Host[textinput.Model]
	busy   *elements.Element
	shown  planet
	notes  map[planet][]string
}

func (b *browser) build(model *eddytea.Model) error {
	root := model.Window().Root()
	names, detail, note, help := elements.New("names"), elements.New("detail"), elements.New("note"), elements.New("help")
	body, right, status := elements.New("body"), elements.New("right"), elements.New("status")
	b.busy, b.notes = elements.New("busy"), map[planet][]string{}
	b.busy.SetVisible(false)
	if err := errors.Join(
		eddytea.Rows(root, eddytea.Flex(1, body), eddytea.Fixed(1, status)),
		eddytea.Columns(body, eddytea.Flex(1, framed(names)), eddytea.Flex(2, right)),
		eddytea.Rows(right, eddytea.Flex(1, framed(detail)), eddytea.Fixed(3, framed(note))),
		eddytea.Columns(status, eddytea.Flex(1, help), eddytea.Fixed(2, b.busy)),
	); err != nil {
		return err
	}
	eddytea.SetView(help, func() string { return " Tab changes pane · / filters · Enter adds the note · q or Ctrl+C quits" })
	if err := errors.Join(b.embed(model, names, detail, note), bindQuit(model, "Q"), bindQuit(model, "Ctrl+C")); err != nil {
		return err
	}
	input.KeyDown.Handle(right, func(_ *elements.Element, args *input.KeyArgs) {
		if args.Key == input.KeyEnter && args.Source() == note {
			args.Handled = true
			b.addNote(model)
		}
	})
	input.Focus(names)
	return nil
}

func (b *browser) embed(model *eddytea.Model, names, detail, note *elements.Element) (err error) {
	menu, field := list.New(planets, list.NewDefaultDelegate(), 0, 0), textinput.New()
	menu.Title, field.Placeholder = "Planets", "Add a note"
	menu.SetShowHelp(false)
	menu.DisableQuitKeybindings()
	if b.list, err = eddytea.Embed(model, names, menu); err != nil {
		return err
	}
	if b.detail, err = eddytea.Embed(model, detail, viewport.New()); err != nil {
		return err
	}
	if b.note, err = eddytea.Embed(model, note, field); err != nil {
		return err
	}
	b.list.Fit()
	b.detail.Fit()
	b.note.Fit()
	b.list.AfterUpdate = func(tea.Msg) {
		if selected, _ := b.list.Model.SelectedItem().(planet); selected != b.shown {
			b.shown = selected
			b.describe()
			b.detail.Model.GotoTop()
		}
	}
	b.detail.AfterUpdate = func(msg tea.Msg) {
		if _, resized := msg.(tea.WindowSizeMsg); resized {
			b.describe()
		}
	}
	_, err = eddytea.EmbedPassive(model, b.busy, spinner.New(spinner.WithSpinner(spinner.MiniDot)))
	return err
}

func (b *browser) describe() {
	paragraphs := append([]string{lipgloss.NewStyle().Bold(true).Render(b.shown.name), b.shown.about}, b.notes[b.shown]...)
	b.detail.Model.SetContent(lipgloss.Wrap(strings.Join(paragraphs, "\n\n"), b.detail.Model.Width(), ""))
}

// addNote takes its time, as a save would, so that the spinner is seen.
func (b *browser) addNote(model *eddytea.Model) {
	subject, text := b.shown, b.note.Model.Value()
	if subject == (planet{}) || strings.TrimSpace(text) == "" {
		return
	}
	b.note.Model.Reset()
	b.busy.SetVisible(true)
	model.Window().AfterFunc(500*time.Millisecond, func() {
		b.busy.SetVisible(false)
		b.notes[subject] = append(b.notes[subject], "Note: "+text)
		b.describe()
	})
}

func bindQuit(model *eddytea.Model, keys string) error {
	shortcut, err := input.ParseShortcut(keys)
	if err != nil {
		return err
	}
	root, quit := model.Window().Root(), input.NewCommand("Quit")
	quit.Bind(root, func(*input.CommandArgs) { model.Run(tea.Quit) }, nil)
	quit.BindKey(root, shortcut)
	return nil
}

// framed puts a border round an element, which lights up while that has focus.
func framed(inner *elements.Element) *elements.Element {
	frame := elements.New(inner.Name() + " frame")
	_ = eddytea.Inset(frame, 2, 1, inner) // both are new, so it cannot fail
	eddytea.SetView(frame, func() string {
		style := lipgloss.NewStyle().Border(lipgloss.RoundedBorder()).BorderForeground(lipgloss.BrightBlack)
		if input.FocusWithin(frame) {
			style = style.Border(lipgloss.ThickBorder()).BorderForeground(lipgloss.Cyan)
		}
		size := frame.Bounds()
		return style.Width(int(size.Width)).Height(int(size.Height)).Render()
	})
	return frame
}
