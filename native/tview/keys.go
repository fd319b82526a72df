package tview

import (
	"slices"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// KeyUser is a primitive that says which keys are its own. It gets those, and
// the rest bubble. An InputHandler cannot say that, so without this method a
// stock primitive gets the keys that it documents, and any other the plain ones.
type KeyUser interface {
	UsesKey(key *tcell.EventKey) bool
}

func (h *Host) offerKey(p tview.Primitive, key *tcell.EventKey) (used bool) {
	used = usesKey(p, key)
	// Escape is for a done function, and a list may have any letter as an item's shortcut. Both bubble too.
	_, list := p.(interface{ Clear() *tview.List })
	if handle := p.InputHandler(); handle != nil && (used || key.Key() == tcell.KeyEscape || list && key.Key() == tcell.KeyRune && key.Modifiers() == 0) {
		handle(key, h.setFocus)
		return used
	}
	return captures(p, key)
}

// previewKey gives a container's input capture the keys on their way down, as tview does.
func (h *Host) previewKey(element *elements.Element, args *input.KeyArgs) {
	if b := bindingKey.Get(element); b.detach == nil && h.key != nil {
		args.Handled = captures(b.primitive, h.key)
	}
}

func captures(p tview.Primitive, key *tcell.EventKey) bool {
	box, ok := p.(interface {
		GetInputCapture() func(*tcell.EventKey) *tcell.EventKey
	})
	return ok && box.GetInputCapture() != nil && box.GetInputCapture()(key) == nil
}

func isOpen(p tview.Primitive) bool {
	dropDown, ok := p.(interface{ IsOpen() bool })
	return ok && dropDown.IsOpen()
}

var (
	movingKeys  = []tcell.Key{tcell.KeyUp, tcell.KeyDown, tcell.KeyLeft, tcell.KeyRight, tcell.KeyHome, tcell.KeyEnd, tcell.KeyPgUp, tcell.KeyPgDn}
	pagingKeys  = []tcell.Key{tcell.KeyCtrlB, tcell.KeyCtrlF}
	editingKeys = []tcell.Key{
		tcell.KeyBackspace, tcell.KeyDelete, tcell.KeyCtrlA, tcell.KeyCtrlD, tcell.KeyCtrlE, tcell.KeyCtrlH, tcell.KeyCtrlK, tcell.KeyCtrlL,
		tcell.KeyCtrlQ, tcell.KeyCtrlU, tcell.KeyCtrlV, tcell.KeyCtrlW, tcell.KeyCtrlX, tcell.KeyCtrlY, tcell.KeyCtrlZ,
	}
)

// usesKey knows a stock primitive by a method that only it has, so that a type which embeds one counts too.
func usesKey(p tview.Primitive, event *tcell.EventKey) bool {
	key, plain := event.Key(), event.Modifiers()&^tcell.ModShift == 0
	among := func(runes string) bool { return key == tcell.KeyRune && strings.ContainsRune(runes, event.Rune()) }
	text, enter, tab := plain && key == tcell.KeyRune, key == tcell.KeyEnter, key == tcell.KeyTab || key == tcell.KeyBacktab
	moves, pages := slices.Contains(movingKeys, key), slices.Contains(pagingKeys, key)
	switch p := p.(type) {
	case KeyUser:
		return p.UsesKey(event)
	case interface{ Autocomplete() *tview.InputField }, interface{ SetWordWrap(bool) *tview.TextArea }:
		return text || enter || moves || pages || slices.Contains(editingKeys, key) || event.Modifiers() == tcell.ModAlt && among("bf")
	case interface{ Clear() *tview.Table }, interface{ Clear() *tview.TextView }:
		return enter || moves || pages || text && among("gGhjkl")
	case interface{ GetRoot() *tview.TreeNode }:
		return enter || moves || pages || text && among("gGjJkK ")
	case interface{ Clear() *tview.List }:
		return enter || moves || text && among(" ")
	case interface{ IsChecked() bool }:
		return enter || text && among(" ")
	case interface{ SetLabel(string) *tview.Button }:
		return enter
	case interface{ SetText(string) *tview.Modal }: // it moves among its own buttons
		return enter || moves || tab || key == tcell.KeyEscape
	}
	return text || enter || moves || key == tcell.KeyBackspace || key == tcell.KeyDelete || isOpen(p) && (tab || key == tcell.KeyEscape)
}
