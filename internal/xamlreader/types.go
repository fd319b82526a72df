package xamlreader

import (
	"slices"

	"github.com/eddy/eddy/internal/vocab"
)

// The tables of this package are never written to.

// controls gives the class of each type that has one.
var controls = invert(map[string]string{
	"Button": `Button AppBarButton CommandBarButton DropDownButton SplitMenuFlyoutItem GridViewColumnHeader Hyperlink HyperlinkButton
		MenuFlyoutItem MenuItem NativeMenuItem SplitButton`,
	"ToggleButton": "ToggleButton AppBarToggleButton CheckBox CommandBarToggleButton ToggleMenuFlyoutItem ToggleSplitButton ToggleSwitch",
	"RadioButton":  "RadioButton RadioMenuFlyoutItem",
	"RepeatButton": "RepeatButton",
	"Thumb":        "Thumb GridSplitter",
	"ScrollViewer": "ScrollViewer ScrollView",
	"Popup":        "Popup CommandBarFlyout ContentDialog ContextMenu Flyout MenuFlyout NativeMenu ToolTip",
})

// focusable types are plain elements that can have focus.
var focusable = setOf(`AutoCompleteBox AutoSuggestBox Calendar CalendarDatePicker ComboBox ComboBoxItem DataGrid
	DatePicker GridView GridViewItem ListBox ListBoxItem ListView ListViewItem MaskedTextBox NavigationViewItem NumberBox
	NumericUpDown PasswordBox RichEditBox RichTextBox Slider TabItem TabViewItem TextBox TimePicker TreeView TreeViewItem`)

// stock gives the class of each type that handles input in a way of its own in a framework.
var stock = [...]map[string]string{
	wpf: invert(map[string]string{
		"WPF.TextBox": "PasswordBox RichTextBox TextBox", "WPF.ListBoxItem": "ListBoxItem ListViewItem", "WPF.ComboBox": "ComboBox",
		"WPF.ComboBoxItem": "ComboBoxItem", "WPF.TreeViewItem": "TreeViewItem", "WPF.TabItem": "TabItem", "WPF.DataGridCell": "DataGridCell",
		"WPF.Slider": "Slider", "WPF.ScrollViewer": "ScrollViewer",
	}),
	winUI: invert(map[string]string{
		"WinUI.TextBox": "AutoSuggestBox NumberBox PasswordBox TextBox", "WinUI.ComboBox": "ComboBox", "WinUI.Slider": "Slider",
		"WinUI.SelectorItem": "ComboBoxItem GridViewItem ListBoxItem ListViewItem TabViewItem TreeViewItem",
	}),
	avalonia: invert(map[string]string{
		"Avalonia.TextBox": "AutoCompleteBox MaskedTextBox NumericUpDown TextBox", "Avalonia.SelectableTextBlock": "SelectableTextBlock",
		"Avalonia.ListBoxItem": "ComboBoxItem ListBoxItem TreeViewItem", "Avalonia.TabItem": "TabItem", "Avalonia.ComboBox": "ComboBox",
	}),
}

// containers gives the type in which a list puts each of its items.
var containers = invert(map[string]string{
	"ListBoxItem": "ListBox", "ListViewItem": "ListView", "GridViewItem": "GridView", "ComboBoxItem": "ComboBox",
	"TreeViewItem": "TreeView TreeViewItem", "TabItem": "TabControl", "TabViewItem": "TabView", "NavigationViewItem": "NavigationView",
	"MenuItem": "ContextMenu Menu MenuItem", "DataGridRow DataGridCell": "DataGrid",
})

// selectorItems are the containers that go around any element that is written in their list.
var selectorItems = setOf("ComboBoxItem GridViewItem ListBoxItem ListViewItem TreeViewItem")

// presenters show the content or the items of a control in its template.
var presenters = setOf("ContentPresenter ItemsPresenter ScrollContentPresenter")

// notElements are the last words of the frameworks' types that are in no route.
var notElements = setOf(`Accelerator Animation Application Binding Brush Camera Collection Color Column Converter
	Definition Description Dictionary Drawing Effect Filter Geometry Include Pen Range Recognizer Resource Setter Source Stop Storyboard
	Style Styles Template Theme Thickness Transform Transition Trigger`)

// holdNoElements are the last words of the properties that hold no elements, whatever is in them.
var holdNoElements = setOf(`Actions Animations Backdrop Background Behaviors Bindings Brush Camera Chrome Clip Columns
	Context Converter Cursor Data Decorations Definitions Descriptions Effect Effects Fill Foreground Format Groups
	Info Layout Manager Mask Model Options Parameter Points Projection Recognizers Resources Rules Scope Selector Settings
	Shadow Source Stroke Style Styles Tag Template Templates Theme Transform Transition Transitions Triggers`)

// vague are those of holdNoElements that say nothing about a property of somebody's own type.
var vague = setOf("Actions Data Groups Info Options Settings")

// contentWords are the last words of the properties that hold what is shown.
var contentWords = setOf("Child Children Content Flyout Footer Header Icon Items Menu Pane Tip")

// visualWords are the last words of types that are shown.
var visualWords = setOf(`Bar Block Border Box Button Canvas Card Control Dialog Ellipse Expander Flyout Grid Icon Image Item Label
	Menu Page Panel Path Picker Popup Presenter Rectangle Separator Slider Switch View Viewbox Viewer`)

// layoutProperties are set on elements only.
var layoutProperties = setOf("Column Dock Height HorizontalAlignment Margin Row VerticalAlignment Visibility Width")

func hasVisualType(n *node) bool {
	return !n.isProperty() && (visualWords[lastWord(n.local)] || controls[n.local] != "" || focusable[n.local])
}

func isNamed(n *node) bool {
	_, named := n.directive("Name")
	return named
}

// looksVisual reports whether anything shows an object of an unknown type to be an element.
func looksVisual(n *node) bool {
	return hasVisualType(n) || isNamed(n) ||
		slices.ContainsFunc(n.attributes, func(a attribute) bool { return isEvent(a) || layoutProperties[a.local] }) ||
		slices.ContainsFunc(n.children, func(child *node) bool {
			return hasVisualType(child) || child.isProperty() && slices.ContainsFunc(child.children, hasVisualType)
		})
}

// inDoubt reports whether child, in a property of somebody's own, may as well be data as an element.
func inDoubt(property, child *node) bool {
	return property.isProperty() && property.space == custom && !contentWords[lastWord(property.local)] &&
		child.space == custom && !looksVisual(child)
}

func holdsColumns(property *node) bool {
	return property.space <= custom && (property.local == "Columns" || property.local == "View" && property.owner == "ListView")
}

func isElement(n *node) bool {
	return n.space == custom || n.space == framework && !notElements[lastWord(n.local)]
}

func holdsElements(property *node) bool {
	word := lastWord(property.local)
	if property.space == custom && vague[word] {
		return true
	}
	return property.space <= custom && !holdNoElements[word] && property.local != "ItemsPanel"
}

// classify gives it the class and the defaults of its type.
func (r *reader) classify(it *item) {
	if it.kind.space != framework {
		return
	}
	kind := it.kind.local
	// A popup opens over its owner, and the root of a window has none.
	if it.Class = controls[kind]; it.Class == "Popup" && it.parent == nil && (r.expands || kind == "ContentDialog") {
		it.Class = ""
	}
	switch {
	case focusable[kind]:
		it.Focusable = new(true)
	case kind == "MenuItem" || kind == "NativeMenuItem": // a submenu's items are not its parts
		it.Composite = new(false)
	case kind == "Popup" || kind == "ToolTip":
		it.Dismiss = new("manual")
	case kind == "ContentDialog":
		it.Dismiss = new("dialog")
	case kind == "MenuFlyout" || kind == "NativeMenu":
		it.Dismiss = new("menu")
	case kind == "ContextMenu":
		it.Dismiss, it.FocusScope = new("menu"), new(true)
	case kind == "Menu" || kind == "ToolBar":
		it.FocusScope = new(true)
	case kind == "Ellipse":
		it.Shape = new("ellipse")
	}
}

// stockClass returns the class that does as it does in its framework.
func (it *item) stockClass() string {
	asks := func(h vocab.Handler) bool { return h.Event == "AccessKeyInvoked" }
	switch class := stock[it.dialect][it.kind.local]; {
	case it.kind.space != framework:
	case it.clicks() && slices.ContainsFunc(it.Handlers, asks): // only WinUI has that event
		return "WinUI." + it.Class
	case class != "":
		return class
	}
	return it.Class
}

// invert returns the key under which each word stands.
func invert(groups map[string]string) map[string]string {
	keys := map[string]string{}
	for key, words := range groups {
		for word := range setOf(words) {
			keys[word] = key
		}
	}
	return keys
}
