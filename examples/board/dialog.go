package main

import (
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// dialog asks whether to save, when the main window is about to close with changes.
type dialog struct {
	*elements.Element
	save, discard, cancel *elements.Element
}

func newDialog(w *window) *dialog {
	d := &dialog{Element: add(w.root, "Save changes?", controls.Popup)}
	choice := func(name string, key input.Key, then func()) *elements.Element {
		button := add(d.Element, name, controls.Button)
		input.SetAccessKey(button, key)
		controls.Click.Handle(button, func(*elements.Element, *elements.Args) {
			controls.ClosePopup(d.Element)
			then()
		})
		return button
	}
	d.discard = choice("Don't save", "D", func() { w.eddy().Close() })
	d.cancel = choice("Cancel", "C", func() {})
	d.save = choice("Save", "S", func() { w.saveThen(w.quit) })
	input.SetCancel(d.cancel, true)

	dispatcher.Closing.Handle(w.root, func(_ *elements.Element, e *dispatcher.ClosingArgs) {
		if e.Cancel = w.store.read().changed(); e.Cancel {
			controls.OpenPopup(d.Element, controls.Dialog)
			input.Focus(d.save)
		}
	})
	return d
}
