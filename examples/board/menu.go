package main

import (
	"slices"
	"unicode/utf8"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

func (w *window) addMenus() {
	w.bar = newMenuBar(w)
	w.bar.addMenu("File").addCommands(save, quit)
	w.bar.addMenu("Edit").addCommands(undo, redo)
	w.fillCardMenu(w.bar.addMenu("Card"))
	w.bar.addMenu("View").addCommands(sendAway, bringBack)

	w.cardMenu, w.columnMenu = newMenu(w.root, "card menu"), newMenu(w.root, "column menu")
	w.fillCardMenu(w.cardMenu)
	w.columnMenu.addCommands(newCard, sendAway, bringBack)
}

func (w *window) fillCardMenu(m *menu) {
	m.addCommands(newCard, editCard)
	labelMenu := m.addSubmenu(labelCard.Name())
	for _, label := range labels {
		labelMenu.addItem(string(label), input.WithParameter(labelCard, label)).label = label
	}
	labelMenu.addItem("None", input.WithParameter(labelCard, Label("")))
	columnMenu := m.addSubmenu(sendCard.Name())
	for i, column := range w.state.board.Columns {
		columnMenu.addItem(column.Title, input.WithParameter(sendCard, i))
	}
	m.addCommands(deleteCard)
}

// A menu is a popup with a column of items. Eddy gives it its arrows, access
// keys and Escape, closes it on a press outside, and gives focus back.
type menu struct {
	*elements.Element
	items     []*item
	isSubmenu bool
	at        elements.Point // of a context menu
}

type item struct {
	*elements.Element
	shortcut string
	label    Label
	submenu  *menu
}

var menuKey = elements.NewKey[*menu](nil)

func newMenu(owner *elements.Element, name string) *menu {
	m := &menu{Element: add(owner, name, controls.Popup)}
	menuKey.Set(m.Element, m)
	// An item's Click bubbles through each menu that leads to it.
	controls.Click.Handle(m.Element, func(*elements.Element, *elements.Args) { m.close() })
	return m
}

func (m *menu) open()  { controls.OpenPopup(m.Element, controls.Menu) }
func (m *menu) close() { controls.ClosePopup(m.Element) }

func (m *menu) openAt(position elements.Point) {
	m.at = position
	m.open()
}

func (m *menu) addCommands(commands ...*input.Command) {
	for _, command := range commands {
		m.addItem(command.Name(), command).shortcut = shortcuts[command][0]
	}
}

func (m *menu) addItem(name string, command *input.Command) *item {
	return m.adopt(addButton(m.Element, name, command))
}

// adopt makes a button an item, which takes focus as the mouse moves over it.
func (m *menu) adopt(button *elements.Element) *item {
	it := &item{Element: button}
	m.items = append(m.items, it)
	setInitialAsAccessKey(button)
	onOwn(input.PointerMoved, button, func(*input.PointerArgs) {
		for _, other := range m.items {
			if other != it && other.submenu != nil {
				other.submenu.close()
			}
		}
		if it.submenu != nil {
			it.submenu.open()
		}
		input.FocusBy(button, input.CausePointer)
	})
	return it
}

func (m *menu) addSubmenu(name string) *menu {
	it := m.adopt(add(m.Element, name, controls.Button))
	it.submenu = newMenu(it.Element, name)
	it.submenu.isSubmenu = true
	enter := func() {
		it.submenu.close() // if the mouse opened it, so that it takes focus now
		it.submenu.open()
	}
	onOwn(controls.Click, it.Element, func(e *elements.Args) {
		e.Handled = true
		enter()
	})
	input.NoFocusCandidateFound.Handle(it.Element, func(_ *elements.Element, e *input.NavigationArgs) {
		switch onItem := e.OriginalSource() == it.Element; {
		case onItem && e.Direction == input.FocusRight:
			e.Handled = true
			enter()
		case !onItem && e.Direction == input.FocusLeft:
			e.Handled = true
			it.submenu.close()
		}
	})
	return it.submenu
}

func setInitialAsAccessKey(element *elements.Element) {
	_, size := utf8.DecodeRuneInString(element.Name())
	key, _ := input.ParseKey(element.Name()[:size])
	input.SetAccessKey(element, key)
}

// A menuBar is a row of titles. They take no focus, so that commands run from where the user was.
type menuBar struct {
	*elements.Element
	window *window
	menus  []*menu
}

func newMenuBar(w *window) *menuBar {
	b := &menuBar{Element: add(w.root, "menu bar", nil), window: w}
	// While a menu is open, a move outside it is raised at the menu, and bubbles here.
	input.PointerMoved.Handle(b.Element, func(_ *elements.Element, e *input.PointerArgs) {
		if i := slices.IndexFunc(b.menus, func(m *menu) bool { return m.Parent().Covers(e.Position) }); i >= 0 && b.current() >= 0 {
			b.show(i)
		}
	})
	input.NoFocusCandidateFound.Handle(b.Element, func(_ *elements.Element, e *input.NavigationArgs) {
		by, sideways := map[input.Direction]int{input.FocusLeft: len(b.menus) - 1, input.FocusRight: 1}[e.Direction]
		if e.Handled = sideways; sideways {
			b.show((b.current() + by) % len(b.menus))
		}
	})
	return b
}

func (b *menuBar) addMenu(name string) *menu {
	i, title := len(b.menus), add(b.Element, name, controls.Button)
	b.menus = append(b.menus, newMenu(title, name+" menu"))
	input.SetFocusable(title, false)
	setInitialAsAccessKey(title)
	onOwn(controls.Click, title, func(*elements.Args) { b.show(i) })
	// It opens on the press too, so that the same press can move to an item and choose it.
	onOwn(input.PointerPressed, title, func(e *input.PointerArgs) {
		if e.Button == input.Left {
			b.show(i)
		}
	}, routing.HandledToo())
	return b.menus[i]
}

// current returns the index of the menu that is open, or -1.
func (b *menuBar) current() int {
	return slices.IndexFunc(b.menus, func(m *menu) bool { return controls.IsOpen(m.Element) })
}

func (b *menuBar) show(i int) {
	b.window.finishEditing()
	if open := b.current(); open >= 0 && open != i {
		b.menus[open].close()
	}
	b.menus[i].open()
}
