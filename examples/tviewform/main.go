// Command tviewform is a tview program with a form, a table and a dialog, all stock.
// Eddy adds Tab across them, shortcuts that bubble, and a dialog that keeps the mouse.
package main

import (
	"fmt"
	"log"

	"github.com/rivo/tview"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	eddytview "github.com/eddy/eddy/native/tview"
)

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	pantry := newPantry()

	app := dispatcher.NewApp(dispatcher.Options{})
	defer app.Close()
	root := elements.New("pantry")
	host, err := eddytview.Open(app, root, tview.NewApplication(), pantry.pages, dispatcher.WindowOptions{})
	if err != nil {
		return err
	}
	// Ctrl+S bubbles out of any field. Delete counts only in the table, and q wherever it is not typed.
	bind(root, "Ctrl+S", pantry.add)
	bind(host.Element(pantry.table), "Delete", pantry.askToRemove)
	bind(root, "Q", host.Window().Close)
	return host.Run(nil)
}

func bind(element *elements.Element, keys string, action func()) {
	shortcut, err := input.ParseShortcut(keys)
	if err != nil {
		panic(err)
	}
	command := input.NewCommand(keys)
	command.Bind(element, func(*input.CommandArgs) { action() }, nil)
	command.BindKey(element, shortcut)
}

// pantry is plain tview, and knows nothing of Eddy.
type pantry struct {
	item   *tview.InputField
	shelf  *tview.DropDown
	table  *tview.Table
	status *tview.TextView
	pages  *tview.Pages
}

func newPantry() *pantry {
	p := &pantry{
		item:   tview.NewInputField().SetLabel("Item"),
		shelf:  tview.NewDropDown().SetLabel("Shelf").SetOptions([]string{"top", "middle", "bottom"}, nil).SetCurrentOption(0),
		table:  tview.NewTable().SetSelectable(true, false),
		status: tview.NewTextView().SetText("Tab moves, Ctrl+S adds, Delete removes a row, q quits"),
	}
	form := tview.NewForm().AddFormItem(p.item).AddFormItem(p.shelf).AddButton("Add", p.add)
	form.SetBorder(true).SetTitle(" New item ")
	p.table.SetBorder(true).SetTitle(" Pantry ")
	p.addRow("rice", "top")
	p.addRow("lentils", "bottom")

	panes := tview.NewFlex().AddItem(form, 0, 1, true).AddItem(p.table, 0, 1, false)
	page := tview.NewFlex().SetDirection(tview.FlexRow).AddItem(panes, 0, 1, true).AddItem(p.status, 1, 0, false)
	p.pages = tview.NewPages().AddPage("main", page, true, true)
	return p
}

func (p *pantry) addRow(item, shelf string) {
	row := p.table.GetRowCount()
	p.table.SetCell(row, 0, tview.NewTableCell(tview.Escape(item)).SetExpansion(1)).SetCellSimple(row, 1, shelf)
}

func (p *pantry) add() {
	item := p.item.GetText()
	if item == "" {
		p.status.SetText("Name the item first")
		return
	}
	_, shelf := p.shelf.GetCurrentOption()
	p.addRow(item, shelf)
	p.item.SetText("")
	p.status.SetText(fmt.Sprintf("Added %s to the %s shelf", item, shelf))
}

func (p *pantry) askToRemove() {
	row, _ := p.table.GetSelection()
	if row < 0 || row >= p.table.GetRowCount() {
		return
	}
	item := p.table.GetCell(row, 0).Text
	dialog := tview.NewModal().SetText("Remove " + item + "?").AddButtons([]string{"Keep", "Discard"})
	dialog.SetDoneFunc(func(_ int, label string) {
		p.pages.RemovePage("dialog")
		if p.status.SetText("Kept " + tview.Unescape(item)); label == "Discard" {
			p.table.RemoveRow(row)
			p.status.SetText("Removed " + tview.Unescape(item))
		}
	})
	p.pages.AddPage("dialog", dialog, false, true)
}
