package xamlreader

import (
	"fmt"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// An item is an element in the making.
type item struct {
	*vocab.Element
	Type   string // its tag
	node   *node
	parent *item
	depth  int
	box    box
	inert  string // the nearest element at or above it that is disabled or collapsed
	// itemStyle is the ItemContainerStyle, for the children that are containers.
	itemStyle *style

	written        []attribute // its handlers, as the markup has them
	below          kinds
	popupBelow     bool
	keyBindingLine int // of its first KeyBinding
}

// window returns the tree of the file.
func (r *reader) window(n *node) vocab.Element {
	r.dialect = dialectOf(n)
	if isElement(n) && !n.isProperty() {
		if usual, _ := n.scope.find(""); n.space == custom && usual.space == custom && strings.HasPrefix(usual.uri, "http") {
			r.warn(n.line, "%.80q is not the namespace of WPF, WinUI, Uno or Avalonia; its types are read as plain elements", usual.uri)
		}
		return *r.element(n, nil).Element
	}
	r.warn(n.line, "<%.80s> holds no elements, so the window is empty; read the file of a window, page or control", n.written)
	return vocab.Element{ID: n.local + "#1"}
}

func (r *reader) element(n *node, parent *item) *item {
	it := &item{Element: &vocab.Element{ID: r.id(n)}, Type: n.local, node: n, parent: parent, depth: 1}
	r.tags[it.ID] = it.Type
	if parent != nil {
		it.depth = parent.depth + 1
	}
	if it.depth > scenariofile.MaxDepth {
		r.failTooDeep(n.line)
	}
	classify(it.Element, n)

	leave := r.enterResources(n)
	defer leave()
	style := r.styleOf(it)
	it.itemStyle = r.styleIn(n, "ItemContainerStyle")
	for _, setter := range style.setters {
		r.property(it, setter)
	}
	for _, a := range n.attributes {
		r.attribute(it, a)
	}
	for _, setter := range style.eventSetters {
		r.handler(it, setter)
	}
	for _, child := range n.children {
		if child.isProperty() && properties[propertyName(it.node, child.name)] != nil {
			r.property(it, child.asAttribute())
		}
	}
	it.settle()
	r.content(it, n)
	r.bindings(it)
	r.checkRoutes(it)
	it.exposePopups()
	if it.Class == "ScrollViewer" && len(it.Children) == 1 && it.Children[0].Bounds != nil {
		it.Scroll = new([2]float64(it.Children[0].Bounds[2:]))
	}
	return it
}

// onLine is the reaction of a handler, which is known by its line.
func onLine(line int) vocab.Reaction { return vocab.Reaction{ID: int64(line)} }

// id returns the element's name, or else its type and how many unnamed ones there have been.
func (r *reader) id(n *node) string {
	a, named := n.directive("Name")
	if plain, ok := n.get("Name"); ok && !named {
		a, named = plain, true
	} else if ok && plain.value != a.value {
		r.warn(plain.line, "%s is left out, since the element has %s", plain, a)
	}
	if !named || a.value == "" || a.isExtension() {
		r.unnamed[n.local]++
		a = attribute{value: fmt.Sprintf("%s#%d", n.local, r.unnamed[n.local]), line: n.line}
	}
	if first, taken := r.names[a.value]; taken {
		r.fail(a.line, "duplicate name %.80q (first on line %d)", a.value, first)
	}
	r.names[a.value] = a.line
	return a.value
}

func (r *reader) attribute(it *item, a attribute) {
	switch {
	case a.space == language && (a.local == "Load" && !strings.EqualFold(a.value, "True") || a.local == "DeferLoadStrategy"):
		r.warn(a.line, "%s is left out; the element is in the tree from the start", a)
	case a.space == language || a.space == tooling:
	case properties[propertyName(it.node, a.name)] != nil:
		r.property(it, a)
	case a.space == elsewhere:
		if isEvent(a) {
			r.warn(a.line, "%s is for another platform; it is left out", a)
		}
	case holdStyles[a.local] && it.node.has(a.name): // read by styleIn
	case it.hasMnemonic(a):
		r.mnemonics = append(r.mnemonics, a)
	case it.clicksByKey(a):
		r.warn(a.line, "%s gives the element no key; use AccessKey or a KeyBinding", a)
	case a.local == "CommandTarget":
		r.warn(a.line, "%s is left out; a command starts at the focused element", a)
	case isEvent(a) || mayBeEvent(a):
		r.handler(it, a)
	case a.isBinding(), lendsPopup(a):
		r.warnUnevaluated(a)
	}
}

// lendsPopup reports whether a takes a menu or a flyout from the resources.
func lendsPopup(a attribute) bool {
	kind, _ := extension(a.value)
	return strings.HasSuffix(kind, "Resource") && (lastWord(a.local) == "Flyout" || lastWord(a.local) == "Menu")
}

func (r *reader) warnUnevaluated(a attribute) {
	if a.isBinding() {
		r.warn(a.line, "%s is a binding, which is not evaluated; it is left out", a)
	} else {
		r.warn(a.line, "%s is a markup extension, which is not evaluated; it is left out", a)
	}
}

// content gives it the elements in n, which is its own node or a property of that.
func (r *reader) content(it *item, n *node) {
	for _, child := range n.children {
		switch {
		case r.fault != nil:
			return
		case child.space == tooling && child.local != "AlternateContent":
		case child.space == tooling || child.space == elsewhere:
			r.warn(child.line, "<%.80s> is conditional, or for another platform; it is left out", child.written)
		case child.isProperty():
			r.propertyElement(it, child)
		case inDoubt(n, child):
			r.warn(child.line, "<%.80s> in <%.80s> is read as data, and left out; if it is an element, give it an x:Name", child.written, n.written)
			r.leaveOut(child, child)
		case isElement(child):
			made := r.element(child, it)
			if (n.local == "ToolTip" || n.local == "Tip") && n.isProperty() && made.Class != "Popup" {
				made.Visible = new(false)
			}
			it.Children = append(it.Children, *made.Element)
		default:
			r.drop(child)
		}
	}
}

// columns gives it the headers in n. A column is in no route, but its header is in the list's.
func (r *reader) columns(it *item, n *node) {
	r.leaveOutHandlers(n, n)
	for _, child := range n.children {
		switch column := lastWord(n.local) == "Column" && !n.isProperty(); {
		case r.fault != nil:
			return
		case child.space > custom:
			r.drop(child)
		case column && child.isProperty() && child.local == "Header":
			r.content(it, child)
		case column && !child.isProperty() && isElement(child):
			it.Children = append(it.Children, *r.element(child, it).Element)
		case child.isProperty() && holdsColumns(child), !child.isProperty() && lastWord(child.local) == "Column", child.is("GridView"):
			r.columns(it, child)
		default:
			r.drop(child)
		}
	}
}

func (r *reader) propertyElement(it *item, n *node) {
	switch a := n.asAttribute(); {
	case n.local == "Resources", holdStyles[n.local], holdBindings[n.local], properties[propertyName(it.node, n.name)] != nil:
		// These have readers of their own.
	case a.isBinding():
		r.warnUnevaluated(a)
	case len(n.children) == 0 && isEvent(a):
		r.handler(it, a)
	case holdsColumns(n):
		r.columns(it, n)
	case holdsElements(n):
		r.content(it, n)
	default:
		r.drop(n)
	}
}

// drop leaves out a part of an element's own markup.
func (r *reader) drop(n *node) {
	r.warnOfElements(n, n)
	r.leaveOut(n, n)
}

// patterns are the last words of what holds elements only to make or lend them.
var patterns = setOf("Dictionary Resources Style Styles Template Templates Theme")

// warnOfElements warns of the outermost elements in n, which is part of top.
func (r *reader) warnOfElements(n, top *node) {
	switch {
	case patterns[lastWord(n.local)], n.space == tooling:
	case hasVisualType(n) && (n.space == framework || isNamed(n)):
		r.warn(n.line, "<%.80s> is left out, since <%.80s> is not part of the tree", n.written, top.written)
	default:
		for _, child := range n.children {
			r.warnOfElements(child, top)
		}
	}
}

// isBehaviour reports whether child, in n, is code that hooks events.
func isBehaviour(n, child *node) bool {
	word := lastWord(n.local)
	return n.isProperty() && child.space <= custom &&
		(word == "Behaviors" || word == "Triggers" && (n.owner == "Interaction" || child.space == custom))
}

func (r *reader) leaveOutHandlers(n, top *node) {
	for _, a := range n.attributes {
		if isEvent(a) && a.space != tooling || n.is("EventSetter") && a.local == "Handler" {
			r.warn(a.line, "%s is left out, since <%.80s> is not part of the tree", a, top.written)
		}
	}
}

// leaveOut warns of what n would have added to a route, if top, which holds it, were in the tree.
func (r *reader) leaveOut(n, top *node) {
	if lastWord(n.local) == "Template" {
		top = n
	}
	r.leaveOutHandlers(n, top)
	if n.is("Setter") && lastWord(top.local) != "Template" {
		if a, _ := setterOf(n); properties[propertyName(n, a.name)] != nil {
			r.warn(a.line, "%s is left out, since <%.80s> is not applied", a, top.written)
		}
	}
	for _, child := range n.children {
		if isBehaviour(n, child) || child.is("EventTrigger") && lastWord(top.local) != "Template" {
			r.warn(child.line, "<%.80s> is left out: behaviours and triggers are not run", child.written)
		}
		r.leaveOut(child, top)
	}
}
