package vocab

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input/controls"
)

// A ClassRow is a built-in class.
type ClassRow struct {
	Class *elements.Class
	Doc   string
}

// Classes are the built-in classes.
var Classes = append([]ClassRow{
	{nil, "A plain element, and the default."},
	{controls.Button, "Raises `Click` for a press and release on it, or for Enter or Space, and then executes its `command`."},
	{controls.ToggleButton, "A `Button` whose click flips `checked`."},
	{controls.RadioButton, "A `ToggleButton` that a click checks, after unchecking the rest of its `group`."},
	{controls.RepeatButton, "A `Button` that goes on clicking while it is held."},
	{controls.Thumb, "Reports a drag of itself, as the handle of a slider or a splitter does."},
	{controls.ScrollViewer, "Scrolls its content by the wheel, by touch or by keys."},
	{controls.Popup, "Lies above the rest of its window while it is `open`."},
}, stockClasses...)

// Name returns the name of the class.
func (r ClassRow) Name() string {
	if r.Class == nil {
		return "Element"
	}
	return r.Class.Name()
}

var builtinClasses = func() map[string]*elements.Class {
	named := map[string]*elements.Class{}
	for _, row := range Classes {
		named[row.Name()] = row.Class
	}
	return named
}()

// ClassNames lists the built-in classes.
func ClassNames() []string { return each(Classes, ClassRow.Name) }

// BuiltinClass returns the built-in class with exactly this name. That of "Element" is nil.
func BuiltinClass(name string) (*elements.Class, bool) {
	class, ok := builtinClasses[name]
	return class, ok
}
