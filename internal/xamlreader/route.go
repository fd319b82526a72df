package xamlreader

import (
	"cmp"
	"strings"
)

// This file warns where a handler runs for more than it would in its framework.

// kinds is a set of the kinds of control that have separate events of one name.
type kinds uint16

const (
	menuItems kinds = 1 << iota
	checkableItems
	buttons
	toggles
	expanders
	treeItems
	listItems
	lists
	textBoxes
	scrollers
	keyHandlers // elements with a handler of KeyDown
)

// sharedNames gives the kinds that each have their own event of a name, where Eddy has one.
var sharedNames = map[string]kinds{
	"Click": menuItems | buttons, "Checked": checkableItems | toggles, "Unchecked": checkableItems | toggles,
	"Expanded": expanders | treeItems, "Collapsed": expanders | treeItems,
	"Selected": treeItems | listItems, "Unselected": treeItems | listItems, "SelectionChanged": lists | textBoxes,
}

var kindNames = map[kinds]string{
	menuItems: "menu items", checkableItems: "menu items", buttons: "buttons", toggles: "toggle buttons", expanders: "expanders",
	treeItems: "tree items", listItems: "list items", lists: "lists", textBoxes: "text boxes",
}

// kindsOf returns the kinds whose events a type's name stands for.
func kindsOf(typeName string) kinds {
	switch {
	case strings.HasSuffix(typeName, "MenuItem") || strings.HasSuffix(typeName, "MenuFlyoutItem"):
		return menuItems | checkableItems
	case controls[typeName] == "ToggleButton" || controls[typeName] == "RadioButton":
		return buttons | toggles
	case strings.HasSuffix(controls[typeName], "Button"):
		return buttons
	case controls[typeName] == "ScrollViewer":
		return scrollers
	}
	switch typeName {
	case "Expander":
		return expanders
	case "TreeViewItem":
		return treeItems
	case "ListBoxItem", "ListViewItem", "ComboBoxItem", "TabItem", "DataGridRow":
		return listItems
	case "Selector":
		return lists | listItems
	case "ListBox", "ListView", "ComboBox", "TabControl", "DataGrid", "SelectingItemsControl":
		return lists
	case "TextBox", "RichTextBox", "TextBoxBase":
		return textBoxes
	}
	return 0
}

// raises returns the kinds of the element itself.
func (it *item) raises() kinds {
	if it.kind.space != framework {
		return 0
	} else if !it.toggles() {
		return kindsOf(it.kind.local) &^ checkableItems
	}
	return kindsOf(it.kind.local)
}

// checkRoutes needs the item's children to have been read.
func (r *reader) checkRoutes(it *item) {
	own := it.raises()
	if it.names.from.is("ControlTemplate") { // a control keeps its parts' events to itself
		own = 0
	}
	for _, a := range it.written {
		r.checkRoute(it, a)
		if a.local == "KeyDown" {
			own |= keyHandlers
		}
	}
	if it.dialect == avalonia && it.keyBindingLine > 0 && (own|it.below)&keyHandlers != 0 {
		r.fold(it.keyBindingLine, "this KeyBinding is tried after the KeyDown handlers below it, where Avalonia tries it before any")
	}
	if it.parent != nil {
		it.parent.below |= it.below | own
	}
}

func (r *reader) checkRoute(it *item, a attribute) {
	shared := sharedNames[a.local]
	switch {
	case it.dialect == avalonia && a.local == "PointerCaptureLost" && len(it.Children) > 0:
		r.fold(a.line, "%s runs for the elements below it too, since it bubbles in Eddy and is direct in Avalonia; check the source", a)
	case it.dialect != winUI:
		meant := kindsOf(cmp.Or(a.owner, it.kind.local))
		if meant&shared == 0 && a.local == "Click" { // ButtonBase, or a button of somebody's own
			meant = buttons
		}
		if others := it.below & shared &^ meant; others != 0 {
			r.fold(a.line, "%s runs for the %s below it too, since Eddy has one %s; check the source", a, kindNames[others&-others], a.local)
		} else if it.raises()&shared&^meant != 0 {
			r.fold(a.line, "%s runs for this element's own %s too, since Eddy has only one; check the source", a, a.local)
		}
	case builtin(a.local) && it.below&shared != 0, a.local == "ViewChanged" && it.below&scrollers != 0:
		r.fold(a.line, "%s runs for the controls below it too, since it bubbles in Eddy and not in WinUI; check the source", a)
	}
}

// exposePopups stops a button from being the source of what happens in its menu or flyout.
func (it *item) exposePopups() {
	if it.popupBelow && (it.clicks() || it.Class == "Thumb") {
		it.Composite = new(false)
	}
	if p := it.parent; p != nil {
		p.popupBelow = p.popupBelow || it.popupBelow || it.Class == "Popup" && it.Type != "ToolTip"
	}
}
