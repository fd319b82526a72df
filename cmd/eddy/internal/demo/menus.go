package demo

import (
	"fmt"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

const menuWidth, itemHeight, titleWidth = 168, 28, 120

// addMenus gives a window a menu bar, a context menu and a dialog, which all work on its count of clicks.
func addMenus(root *elements.Element, clicks *int, quit *input.Command) {
	plus, askToClear := input.NewCommand("Add"), input.NewCommand("Clear")
	input.BindParameter(plus, root, func(n int) { *clicks += n }, nil)
	dialog := addDialog(root, clicks)
	askToClear.Bind(root, func(*input.CommandArgs) { controls.OpenPopup(dialog, controls.Dialog) }, func() bool { return *clicks > 0 })

	bar := newMenuBar(root)
	count := bar.addMenu("Count", "C")
	amounts := count.addSubmenu("Add", "A")
	amounts.addItem("One", "O", input.WithParameter(plus, 1))
	amounts.addItem("Ten", "T", input.WithParameter(plus, 10))
	count.addItem("Clear...", "C", askToClear)
	bar.addMenu("Demo", "D").addItem("Quit", "Q", quit)

	context := newMenu(root, "context menu", 0, 0)
	context.addItem("Add five", "A", input.WithParameter(plus, 5))
	context.addItem("Clear...", "C", askToClear)
	input.ContextRequested.Handle(root, func(_ *elements.Element, e *input.ContextArgs) {
		if e.Handled = len(input.For(root).Layers()) == 0; e.Handled {
			size := context.Bounds()
			size.X, size.Y = min(e.Position.X, width-size.Width), min(e.Position.Y, height-size.Height)
			context.SetBounds(size)
			context.open()
		}
	})
}

func addDialog(root *elements.Element, clicks *int) *elements.Element {
	dialog := add(root, "dialog", controls.Popup, at(60, 150, 320, 124), look{fill: amber})
	add(dialog, "question", nil, at(16, 12, 288, 20), look{label: func() string { return fmt.Sprint("Clear the count of ", *clicks, "?") }})
	add(dialog, "hint", nil, at(16, 36, 288, 20), look{label: text("Ctrl+R waits for this dialog; Ctrl+Q does not")})
	yes := add(dialog, "clear", controls.Button, at(16, 76, 136, 32), look{button, text("Clear (Enter)")})
	no := add(dialog, "keep", controls.Button, at(168, 76, 136, 32), look{button, text("Keep (Escape)")})
	input.SetDefault(yes, true)
	input.SetCancel(no, true)
	// A popup would go back to the button that last had focus, and Enter would then click that one.
	controls.PopupOpened.Handle(dialog, func(*elements.Element, *elements.Args) { input.Focus(yes) })
	controls.Click.Handle(yes, func(*elements.Element, *elements.Args) { *clicks = 0 })
	onClick(dialog, func() { controls.ClosePopup(dialog) })
	return dialog
}

// A menu is a popup with a column of items.
type menu struct {
	*elements.Element
	items int
	sub   *menu
}

func newMenu(owner *elements.Element, name string, x, y int) *menu {
	m := &menu{Element: add(owner, name, controls.Popup, at(x, y, menuWidth, 0), look{fill: paper})}
	// An item's Click bubbles through each menu of the chain.
	controls.Click.Handle(m.Element, func(*elements.Element, *elements.Args) { m.close() })
	return m
}

func (m *menu) open()  { controls.OpenPopup(m.Element, controls.Menu) }
func (m *menu) close() { controls.ClosePopup(m.Element) }

// addRow adds a button that takes focus when the mouse moves over it.
func (m *menu) addRow(name, label string, key input.Key) *elements.Element {
	row := add(m.Element, name, controls.Button, at(4, 4+m.items*(itemHeight+4), menuWidth-8, itemHeight), look{button, text(label)})
	m.items++
	bounds := m.Bounds()
	bounds.Height = float64(4 + m.items*(itemHeight+4))
	m.SetBounds(bounds)
	input.SetAccessKey(row, key)
	input.PointerMoved.Handle(row, func(_ *elements.Element, e *input.PointerArgs) {
		if e.OriginalSource() != row {
			return
		}
		if m.sub != nil && m.sub.Parent() != row {
			m.sub.close()
		}
		input.FocusBy(row, input.CausePointer)
	})
	return row
}

func (m *menu) addItem(name string, key input.Key, command *input.Command) {
	item := m.addRow(name, fmt.Sprintf("%s (%s)", name, key), key)
	controls.SetCommand(item, command)
	controls.SetFollowsCommand(item, true)
}

func (m *menu) addSubmenu(name string, key input.Key) *menu {
	row := m.addRow(name, fmt.Sprintf("%s (%s)  >", name, key), key)
	m.sub = newMenu(row, name+" menu", menuWidth-8, -4)
	controls.Click.Handle(row, func(_ *elements.Element, e *elements.Args) {
		if e.Handled = e.OriginalSource() == row; e.Handled {
			m.sub.open()
		}
	})
	input.PointerMoved.Handle(row, func(*elements.Element, *input.PointerArgs) { m.sub.open() })
	input.NoFocusCandidateFound.Handle(row, func(_ *elements.Element, e *input.NavigationArgs) {
		switch onRow := e.OriginalSource() == row; {
		case onRow && e.Direction == input.FocusRight:
			e.Handled = true
			m.sub.open()
		case !onRow && e.Direction == input.FocusLeft:
			e.Handled = true
			m.sub.close()
		}
	})
	return m.sub
}

// A menuBar is a row of titles. They take no focus, so that it goes back to where the user was.
type menuBar struct {
	*elements.Element
	menus []*menu
}

func newMenuBar(root *elements.Element) *menuBar {
	b := &menuBar{Element: add(root, "menu bar", nil, at(0, 0, width, itemHeight), look{fill: paper})}
	// While a menu is open its backdrop is hit, so the titles are found by position.
	input.PointerMoved.Handle(b.Element, func(_ *elements.Element, e *input.PointerArgs) {
		if i := slices.IndexFunc(b.menus, func(m *menu) bool { return m.Parent().Covers(e.Position) }); i >= 0 && b.current() >= 0 {
			b.show(i)
		}
	})
	input.NoFocusCandidateFound.Handle(b.Element, func(_ *elements.Element, e *input.NavigationArgs) {
		step, ok := map[input.Direction]int{input.FocusLeft: len(b.menus) - 1, input.FocusRight: 1}[e.Direction]
		if e.Handled = ok; ok {
			b.show((b.current() + step) % len(b.menus))
		}
	})
	return b
}

func (b *menuBar) addMenu(name string, key input.Key) *menu {
	i := len(b.menus)
	title := add(b.Element, name, controls.Button, at(i*titleWidth, 0, titleWidth, itemHeight), look{button, text(fmt.Sprintf("%s (Alt+%s)", name, key))})
	input.SetFocusable(title, false)
	input.SetAccessKey(title, key)
	b.menus = append(b.menus, newMenu(title, name+" menu", 0, itemHeight))
	// It opens on the press, so that the same press can move to an item and choose it.
	input.PointerPressed.Handle(title, func(_ *elements.Element, e *input.PointerArgs) {
		if e.OriginalSource() == title && e.Button == input.Left {
			b.show(i)
		}
	}, routing.HandledToo())
	controls.Click.Handle(title, func(_ *elements.Element, e *elements.Args) {
		if e.OriginalSource() == title {
			b.show(i)
		}
	})
	return b.menus[i]
}

// current returns the index of the menu that is open, or -1.
func (b *menuBar) current() int {
	return slices.IndexFunc(b.menus, func(m *menu) bool { return controls.IsOpen(m.Element) })
}

func (b *menuBar) show(i int) {
	if open := b.current(); open >= 0 && open != i {
		b.menus[open].close()
	}
	b.menus[i].open()
}
