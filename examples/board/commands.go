package main

import (
	"context"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
)

// A command is routed from the element that has focus, to the first that can
// carry it out. So one key, menu item or button serves every card and column,
// and greys out when there is nothing for it to act on.
var (
	// Cards carry these out.
	editCard   = input.NewCommand("Edit")
	deleteCard = input.NewCommand("Delete")
	labelCard  = input.NewCommand("Label")   // with a Label
	sendCard   = input.NewCommand("Move to") // with the index of a column
	shiftCard  = input.NewCommand("Move")    // with a step

	// Columns carry these out.
	newCard   = input.NewCommand("New card")
	sendAway  = input.NewCommand("Open in a window")
	bringBack = input.NewCommand("Back to the board")

	// The root carries these out.
	undo = input.NewCommand("Undo")
	redo = input.NewCommand("Redo")
	save = input.NewCommand("Save")
	quit = input.NewCommand("Quit")
)

// A step is a move by columns and rows.
type step struct{ across, down int }

// shortcuts has the keys of each command. A menu shows the first.
var shortcuts = map[*input.Command][]string{
	editCard: {"Enter", "F2"}, deleteCard: {"Delete"}, newCard: {"N", "Ctrl+N"},
	sendAway: {"W"}, bringBack: {"B"},
	undo: {"Ctrl+Z"}, redo: {"Ctrl+Y", "Ctrl+Shift+Z"}, save: {"Ctrl+S"}, quit: {"Ctrl+Q"},

	input.WithParameter(shiftCard, step{across: -1}): {"Shift+ArrowLeft"},
	input.WithParameter(shiftCard, step{across: +1}): {"Shift+ArrowRight"},
	input.WithParameter(shiftCard, step{down: -1}):   {"Shift+ArrowUp"},
	input.WithParameter(shiftCard, step{down: +1}):   {"Shift+ArrowDown"},
}

func (w *window) bindCommands() {
	for command, keys := range shortcuts {
		for _, text := range keys {
			shortcut, err := input.ParseShortcut(text)
			must(err)
			command.BindKey(w.root, shortcut)
		}
	}
	// These also run from the editor, so they first take in what has been typed.
	bind := func(command *input.Command, execute func(), can func() bool) {
		command.Bind(w.root, func(*input.CommandArgs) {
			w.finishEditing()
			execute()
			w.refresh()
		}, can)
	}
	bind(undo, w.store.undo, func() bool { return len(w.state.undos) > 0 })
	bind(redo, w.store.redo, func() bool { return len(w.state.redos) > 0 })
	bind(save, func() { w.saveThen(func() {}) }, func() bool { return w.state.changed() || w.edit.card != nil })
	bind(quit, w.quit, nil)
}

// saveThen saves without holding the window up, and calls then if that worked.
func (w *window) saveThen(then func()) {
	work := func(context.Context) (struct{}, error) { return struct{}{}, w.store.save() }
	_ = dispatcher.Go(context.Background(), w.eddy(), work, func(_ struct{}, err error) { // it fails only if the window is closing
		if err == nil {
			then()
		}
	})
}

// quit asks the main window to close. The others close with it, since it owns them.
func (w *window) quit() {
	main := w.owner
	if w.isMain() {
		main = w.eddy()
	}
	ctx := context.Background()
	_ = main.Post(ctx, func() { _, _ = main.RequestClose(ctx) }) // they fail only if it is closing already
}
