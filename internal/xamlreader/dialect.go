package xamlreader

import "strings"

// A dialect is the framework that a file is for, where they route differently.
type dialect uint8

const (
	wpf dialect = iota
	winUI
	avalonia
)

// winUITypes are not in WPF, whose namespace WinUI and Uno share.
var winUITypes = setOf(`AppBarButton AutoSuggestBox CommandBar CommandBarFlyout ContentDialog Flyout FontIcon HyperlinkButton
	InfoBar ItemsRepeater KeyboardAccelerator MenuBar MenuFlyout NavigationView NumberBox Pivot RelativePanel SplitView
	SymbolIcon TabView TeachingTip ToggleSwitch`)

func dialectOf(root *node) dialect {
	if root.scope != nil {
		for _, declared := range root.scope.prefixes {
			if declared.uri == "https://github.com/avaloniaui" {
				return avalonia
			}
		}
	}
	if showsWinUI(root, nil) {
		return winUI
	}
	return wpf
}

func showsWinUI(n *node, outer *scope) bool {
	if n.space == framework && winUITypes[n.local] && !n.isProperty() {
		return true
	}
	if n.scope != outer {
		for _, declared := range n.scope.prefixes {
			if strings.HasPrefix(declared.uri, "using:") {
				return true
			}
		}
	}
	for _, a := range n.attributes {
		if kind, _ := extension(a.value); kind == "Bind" || kind == "ThemeResource" {
			return true
		}
	}
	for _, child := range n.children {
		if showsWinUI(child, n.scope) {
			return true
		}
	}
	return false
}
