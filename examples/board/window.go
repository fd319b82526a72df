package main

import (
	"context"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

// A window shows the whole board, or one column of it. Only its own goroutine touches it.
type window struct {
	store *store
	state state              // as it is shown
	owner *dispatcher.Window // nil for the main window
	open  func(*window)      // shows another window

	firstRow int // of the card that has focus when the window opens

	root             *elements.Element
	bar              *menuBar
	undo, redo, save *elements.Element
	viewer           *elements.Element // of the columns
	columns          []*column
	cards            map[cardID]*card
	cardMenu         *menu
	columnMenu       *menu
	dialog           *dialog

	edit   edit
	drag   drag
	byKey  bool              // the keyboard was used last, so focus has a ring
	reveal *elements.Element // to scroll to, once it has been laid out
}

func newMainWindow(store *store, open func(*window)) *window {
	w := newWindow("board", store)
	w.open = open
	for i := range w.state.board.Columns {
		w.addColumn(i)
	}
	w.dialog = newDialog(w)
	return w
}

// newColumnWindow returns a window for one of the main window's columns.
func newColumnWindow(main *window, index int) *window {
	w := newWindow(main.state.board.Columns[index].Title, main.store)
	w.owner = main.eddy()
	w.addColumn(index)
	return w
}

func newWindow(name string, store *store) *window {
	w := &window{store: store, state: store.read(), root: elements.New(name), cards: map[cardID]*card{}}
	w.bindCommands()
	w.addMenus()
	w.undo, w.redo, w.save = addTool(w.root, undo), addTool(w.root, redo), addTool(w.root, save)
	w.viewer = addViewer(w.root, "columns")
	w.edit.element = w.newEditor()
	w.followDrags()

	// A preview comes to the root first, whoever handles the event afterwards.
	input.PreviewKeyDown.Handle(w.root, func(*elements.Element, *input.KeyArgs) { w.byKey = true })
	input.PreviewPointerPressed.Handle(w.root, func(*elements.Element, *input.PointerArgs) { w.byKey = false })

	elements.Attached.Handle(w.root, func(*elements.Element, *elements.Args) { w.start() })
	dispatcher.Closing.Handle(w.root, func(*elements.Element, *dispatcher.ClosingArgs) { w.finishEditing() })
	return w
}

// start is the window's first work.
func (w *window) start() {
	eddy := w.eddy()
	stop := w.store.watch(w, func() {
		_ = eddy.Post(context.Background(), w.refresh, dispatcher.NoWait) // it fails only if the window is closing, or has many waiting
	})
	dispatcher.Closed.Handle(w.root, func(*elements.Element, *elements.Args) {
		stop()
		w.store.bringBack(w)
	})
	w.refresh()
	w.columns[0].focusRow(w.firstRow)
}

func (w *window) eddy() *dispatcher.Window { return dispatcher.For(w.root) }

func (w *window) isMain() bool { return w.owner == nil }

func (w *window) options() dispatcher.WindowOptions {
	return dispatcher.WindowOptions{Owner: w.owner, Settings: input.Settings{ArrowsStartFocus: true, FocusOnLift: true}}
}

// change edits the board, and shows the result at once, so that the caller can go on with the new elements.
func (w *window) change(edit func(*Board)) {
	w.store.edit(edit)
	w.refresh()
}

// refresh makes the tree match the store. A card keeps its element as it moves, and so keeps focus.
func (w *window) refresh() {
	w.state = w.store.read()
	if !w.isMain() && w.state.columnWindows[w.columns[0].index] != w {
		w.finishEditing()
		w.eddy().Close()
		return
	}
	old, focused := w.cards, w.focusedCard()
	w.cards = map[cardID]*card{}
	for _, column := range w.columns {
		column.refresh(old)
	}
	for id, card := range old {
		if w.cards[id] == nil {
			card.Detach()
		}
	}
	if focused != nil && !focused.Attached() {
		focused.column.focusRow(focused.row)
	}
	input.InvalidateCommands(w.root)
}

func (w *window) focusedCard() *card {
	for _, card := range w.cards {
		if input.FocusWithin(card.Element) {
			return card
		}
	}
	return nil
}

// focus gives an element focus, and has it scrolled into view.
func (w *window) focus(element *elements.Element) {
	input.Focus(element)
	w.reveal = element
}

// add returns a new last child of parent. class may be nil.
func add(parent *elements.Element, name string, class *elements.Class) *elements.Element {
	element := elements.New(name, elements.Of(class))
	must(parent.Append(element))
	return element
}

// addViewer returns a viewer that coasts after a flick, and scrolls when a card is dragged to its edge.
func addViewer(parent *elements.Element, name string) *elements.Element {
	viewer := add(parent, name, controls.ScrollViewer)
	controls.SetCoasts(viewer, true)
	input.SetEdgeScroll(viewer, 60)
	return viewer
}

// addButton returns a button that runs a command, and is disabled while that cannot run.
func addButton(parent *elements.Element, name string, command *input.Command) *elements.Element {
	button := add(parent, name, controls.Button)
	controls.SetCommand(button, command)
	controls.SetFollowsCommand(button, true)
	return button
}

// addTool returns a button that leaves focus where it is.
func addTool(parent *elements.Element, command *input.Command) *elements.Element {
	tool := addButton(parent, command.Name(), command)
	input.SetFocusable(tool, false)
	return tool
}

// onOwn handles an event that is raised at the element itself, and not one that bubbles up to it.
func onOwn[A elements.Arguments](event *elements.Event[A], element *elements.Element, handler func(A), options ...routing.Option) {
	event.Handle(element, func(_ *elements.Element, e A) {
		if e.Routed().OriginalSource() == element {
			handler(e)
		}
	}, options...)
}

// must is for the errors that only a mistake in this program can cause.
func must(err error) {
	if err != nil {
		panic(err)
	}
}
