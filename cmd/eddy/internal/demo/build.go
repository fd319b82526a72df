package demo

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// The size of each window.
const width, height = 440, 500

// add puts a new element under parent.
func add(parent *elements.Element, name string, class *elements.Class, bounds elements.Option, l look) *elements.Element {
	e := elements.New(name, elements.Of(class), bounds)
	lookKey.Set(e, l)
	must(parent.Append(e))
	return e
}

func at(x, y, width, height int) elements.Option {
	return elements.At(float64(x), float64(y), float64(width), float64(height))
}

func text(s string) func() string { return func() string { return s } }

func heading(root *elements.Element, y int, s string) {
	add(root, "heading", nil, at(16, y, width-32, 20), look{label: text(s)}).SetHitTestVisible(false)
}

func onClick(button *elements.Element, fn func()) {
	controls.Click.Handle(button, func(_ *elements.Element, e *elements.Args) {
		e.Handled = true
		fn()
	})
}

// bind returns a command that calls fn from anywhere in the window.
func bind(root *elements.Element, name string, fn func()) *input.Command {
	command := input.NewCommand(name)
	command.Bind(root, func(*input.CommandArgs) { fn() }, nil)
	return command
}

func shortcut(keys string) input.Shortcut {
	s, err := input.ParseShortcut(keys)
	must(err)
	return s
}

// must is for errors that only a mistake in this package could cause.
func must(err error) {
	if err != nil {
		panic(err)
	}
}
