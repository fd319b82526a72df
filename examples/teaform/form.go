package main

import (
	"errors"
	"fmt"
	"strings"

	"charm.land/bubbles/v2/textinput"
	"charm.land/bubbles/v2/viewport"
	tea "charm.land/bubbletea/v2"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	eddytea "github.com/eddy/eddy/native/tea"
)

const terms = `1. Tab and Shift+Tab move between the controls.
2. A click focuses whatever is under the mouse.
3. The wheel scrolls this text, focused or not.
4. So do the arrow keys, once it has focus.
5. Space or Enter presses the focused button.
6. Slide off a pressed button, and it won't click.
7. Ctrl+S bubbles up from any control.
8. The dialog keeps Tab and the mouse to itself.
9. That is all.`

// form belongs to the window while the program runs.
type form struct {
	name, email   *eddytea.Host[textinput.Model]
	agree, dialog *elements.Element
	status        string
	submitted     []string
}

// submittedMsg is the result of the command that submits the form.
type submittedMsg string

func (f *form) build(model *eddytea.Model) error {
	root := model.Window().Root()
	name, email, text := elements.New("name"), elements.New("email"), elements.New("terms")
	submit, quit := button("Submit", 2, 17), button("Quit", 14, 17)
	f.agree = checkbox("I accept the terms", 2, 15)
	f.status = "Ctrl+S submits, Ctrl+C quits."
	if err := root.Append(
		label(2, 0, func() string { return accent.Bold(true).Render("Sign up") }),
		box("Name", name, 2, 1, 1), box("Email", email, 2, 4, 1), box("Terms", text, 2, 7, 5),
		f.agree, submit, quit,
		label(2, 19, func() string { return f.status }),
	); err != nil {
		return err
	}
	if err := errors.Join(f.embed(model, name, email, text), f.buildDialog(model), f.bindSubmit(submit), bindQuit(model, quit)); err != nil {
		return err
	}
	eddytea.Received.Handle(root, func(_ *elements.Element, args *eddytea.MessageArgs) {
		if entry, ok := args.Msg.(submittedMsg); ok {
			f.submitted = append(f.submitted, string(entry))
			f.status = "Submitted " + string(entry)
		}
	})
	input.Focus(name)
	return nil
}

func (f *form) embed(model *eddytea.Model, name, email, text *elements.Element) (err error) {
	if f.name, err = eddytea.Embed(model, name, newInput("Your name")); err != nil {
		return err
	}
	if f.email, err = eddytea.Embed(model, email, newInput("you@example.com")); err != nil {
		return err
	}
	pager, err := eddytea.Embed(model, text, viewport.New())
	if err != nil {
		return err
	}
	pager.Model.SetContent(terms)
	pager.Fit()
	f.name.Fit()
	f.email.Fit()
	return nil
}

func newInput(placeholder string) textinput.Model {
	in := textinput.New()
	in.Prompt, in.Placeholder = "", placeholder
	return in
}

func (f *form) entry() string {
	return fmt.Sprintf("%s <%s>", f.name.Model.Value(), f.email.Model.Value())
}

func (f *form) bindSubmit(button *elements.Element) error {
	return bind(button, "Ctrl+S", func(*input.CommandArgs) {
		switch {
		case controls.IsOpen(f.dialog):
		case strings.TrimSpace(f.name.Model.Value()) == "":
			f.status = "Give a name first."
		case !controls.IsChecked(f.agree):
			f.status = "Accept the terms first."
		default:
			controls.OpenPopup(f.dialog, controls.Modal)
		}
	})
}

func bindQuit(model *eddytea.Model, button *elements.Element) error {
	return bind(button, "Ctrl+C", func(*input.CommandArgs) { model.Run(tea.Quit) })
}

// bind has a button, and a shortcut from anywhere in its window, run one command.
func bind(button *elements.Element, keys string, execute func(*input.CommandArgs)) error {
	shortcut, err := input.ParseShortcut(keys)
	if err != nil {
		return err
	}
	root, command := button.Tree().Root(), input.NewCommand(button.Name())
	command.Bind(root, execute, nil)
	command.BindKey(root, shortcut)
	controls.SetCommand(button, command)
	return nil
}

func (f *form) buildDialog(model *eddytea.Model) error {
	const width, height = 40, 8
	root := model.Window().Root()
	yes, no := button("Yes", 3, 5), button("No", 12, 5)
	f.dialog = elements.New("dialog", elements.Of(controls.Popup))
	eddytea.SetView(f.dialog, func() string { return dialogView(width, height, "Submit this entry?", f.entry()) })
	eddytea.Resized.Handle(root, func(*elements.Element, *elements.Args) {
		screen := root.Bounds()
		f.dialog.SetBounds(elements.Rect{X: (screen.Width - width) / 2, Y: (screen.Height - height) / 2, Width: width, Height: height})
	})

	controls.Click.Handle(f.dialog, eddytea.Handler(model, func(dialog *elements.Element, args *elements.Args) tea.Cmd {
		controls.ClosePopup(dialog)
		if args.Source() != yes {
			return nil
		}
		entry := f.entry() // the command runs off the window, so it gets a copy
		return func() tea.Msg { return submittedMsg(entry) }
	}))
	input.KeyDown.Handle(f.dialog, func(dialog *elements.Element, args *input.KeyArgs) {
		if args.Key == input.KeyEscape {
			args.Handled = true
			controls.ClosePopup(dialog)
		}
	})
	return errors.Join(f.dialog.Append(yes, no), root.Append(f.dialog))
}
