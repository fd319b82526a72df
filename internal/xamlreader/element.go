package xamlreader

import (
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// An item is an element in the making. Its Class is one of package controls until it is finished.
type item struct {
	*vocab.Element
	Type      string // its tag
	name      string // its id, unless another had that first
	node      *node
	kind      *node // node, or for a user control the root of its file
	dialect   dialect
	parent    *item
	children  []*item
	role      role
	depth     int
	names     *nameScope
	resources *resources
	box       box
	inert     string // the nearest element at or above it that is disabled or collapsed
	// itemStyle is the ItemContainerStyle, for the children that are containers.
	itemStyle *style
	loans     []loan

	written        []attribute // its handlers, as the markup has them
	unevaluated    []attribute // its bindings that could stop input
	reacts         bool        // it or an element below it has a handler or a command
	below          kinds
	popupBelow     bool
	painted        bool // the markup or its style gives it a Background
	keyBindingLine int  // of its first KeyBinding
}

func (r *reader) newItem(n *node, parent *item, names *nameScope) *item {
	it := &item{Element: &vocab.Element{}, Type: n.local, node: n, kind: n, parent: parent, depth: 1, names: names}
	file := r.sourceAt(n.line)
	n.made = true
	if it.dialect = file.dialect; parent == nil {
		it.resources = r.sharedResources(file)
	} else {
		it.depth, it.resources = parent.depth+1, parent.resources
		parent.children = append(parent.children, it)
	}
	if it.depth > scenariofile.MaxDepth {
		r.failTooDeep(n.line)
	}
	if names.outer != nil {
		r.instances++
		r.spend(n.line, 1+len(n.attributes))
	}
	r.identify(it)
	return it
}

// element makes the item of n, and those that are written inside it.
func (r *reader) element(n *node, parent *item, names *nameScope) *item {
	it := r.newItem(n, parent, names)
	parts := append(r.definitions(it), n) // what a later one sets wins
	it.kind = parts[0]
	r.classify(it)
	for _, part := range parts {
		r.enterResources(it, part)
	}
	style := r.styleOf(it, parts)
	for _, setter := range style.setters {
		r.setter(it, setter)
	}
	for _, part := range parts {
		r.attributes(it, part)
	}
	for _, setter := range style.eventSetters {
		r.handler(it, n, setter)
	}
	it.settle()
	r.content(it, n, names, inContent)
	r.bindings(it, n)
	r.expandLater(it, parts[:len(parts)-1])
	return it
}

// onLine is the reaction of a handler, which is known by its line.
func onLine(line int) vocab.Reaction { return vocab.Reaction{ID: int64(line)} }

// attributes reads the properties and handlers in the tag n, and the properties that are written as elements.
func (r *reader) attributes(it *item, n *node) {
	for _, a := range n.attributes {
		r.attribute(it, n, a)
	}
	for _, child := range n.children {
		it.painted = it.painted || child.isProperty() && child.local == "Background"
		if child.isProperty() && properties[propertyName(n, child.name)] != nil {
			r.property(it, child.asAttribute())
		}
	}
	for _, property := range itemStyles {
		if s, _ := r.styleIn(n, property, it.resources); s != nil {
			it.itemStyle = s
		}
	}
}

func (r *reader) attribute(it *item, n *node, a attribute) {
	switch {
	case a.space == language && (a.local == "Load" && !strings.EqualFold(a.value, "True") || a.local == "DeferLoadStrategy"):
		r.fold(a.line, "%s is left out; the element is in the tree from the start", a)
	case a.space == language || a.space == tooling:
	case properties[propertyName(n, a.name)] != nil:
		r.property(it, a)
	case a.space == elsewhere:
		if r.isHandler(n, a) {
			r.dropHandler(a, ", since it is for another platform")
		}
	case isStyleProperty(a.local) && n.has(a.name): // read by styleIn
	case a.local == "Content" || a.local == "Header":
		r.mnemonic(it, a)
		r.borrow(it, a, nil)
	case a.local == "Background":
		it.paint(a)
	case a.local == "CommandTarget":
		r.fold(a.line, "%s is left out; a command starts at the focused element", a)
	case r.isHandler(n, a):
		r.handler(it, n, a)
	default:
		r.borrow(it, a, nil)
	}
}

// content gives it the elements in n, which is its own node or a property of that.
func (r *reader) content(it *item, n *node, names *nameScope, as role) {
	for _, child := range n.children {
		switch {
		case r.fault != nil:
			return
		case child.space == tooling && child.local != "AlternateContent":
		case child.space == tooling || child.space == elsewhere:
			r.fold(child.line, "<%.80s> is conditional, or for another platform; it is left out", child.written)
		case child.isProperty():
			r.propertyElement(it, child, names)
		case isElement(child) && !inDoubt(n, child):
			r.element(child, it, names).takeRole(as, n)
		case isTemplate(child): // the content of a repeater
			it.lend(loan{"ItemTemplate", []*node{child}})
		default:
			r.drop(it, child)
		}
	}
}

// takeRole gives it a role in its parent, whose property holds it.
func (it *item) takeRole(as role, property *node) {
	it.role = as
	if (property.local == "ToolTip" || property.local == "Tip") && property.isProperty() && it.Class != "Popup" {
		it.Visible = new(false)
	}
}

// columns gives it the headers and cells in n. A column is in no route, but those are in the list's.
func (r *reader) columns(it *item, n *node, names *nameScope) {
	for _, a := range n.attributes {
		if holdsTemplates(a.local) {
			it.loans = append(it.loans, loan{a.local, r.lookUp(it, a)})
		}
	}
	for _, child := range n.children {
		switch column := lastWord(n.local) == "Column" && !n.isProperty(); {
		case r.fault != nil:
			return
		case child.space > custom:
		case child.isProperty() && holdsTemplates(child.local):
			it.loans = append(it.loans, loan{child.local, child.children})
		case column && child.isProperty() && child.local == "Header":
			r.content(it, child, names, aside)
		case column && !child.isProperty() && isElement(child):
			r.element(child, it, names).role = aside
		case child.isProperty() && holdsColumns(child), !child.isProperty() && lastWord(child.local) == "Column", child.is("GridView"):
			r.columns(it, child, names)
		default:
			r.drop(it, child)
		}
	}
}

var contentProperties = []string{"Child", "Children", "Content", "Items"}

func (r *reader) propertyElement(it *item, n *node, names *nameScope) {
	switch a := n.asAttribute(); {
	case n.local == "Resources", n.local == "Styles", isStyleProperty(n.local):
		r.keepSpare(it, n)
	case holdBindings[n.local], properties[propertyName(it.node, n.name)] != nil, a.isBinding():
		// These have readers of their own, or hold no elements.
	case len(n.children) == 0 && isEvent(a):
		r.handler(it, it.node, a)
	case holdsTemplates(n.local):
		it.lend(loan{n.local, n.children})
		r.keepSpare(it, n)
	case holdsColumns(n):
		r.columns(it, n, names)
	case holdsElements(n) && slices.Contains(contentProperties, n.local):
		r.content(it, n, names, inContent)
	case holdsElements(n):
		it.lend(loan{property: n.local}) // in place of what its style gives
		r.content(it, n, names, aside)
	default:
		r.drop(it, n)
	}
}

// drop leaves out a part of an element's own markup.
func (r *reader) drop(it *item, n *node) {
	if r.expands && r.hasUnaccounted(n) {
		r.keepSpare(it, n)
	} else {
		r.warnOfElements(n, n)
	}
}

// patterns are the last words of what holds elements only to make or lend them.
var patterns = setOf("Dictionary Resources Style Styles Template Templates Theme")

// warnOfElements warns of the outermost elements in n, which is part of top.
func (r *reader) warnOfElements(n, top *node) {
	switch {
	case patterns[lastWord(n.local)], n.space == tooling:
	case n.space == framework && (controls[n.local] != "" || focusable[n.local]) && !n.isProperty(), hasVisualType(n) && isNamed(n):
		r.fold(n.line, "<%.80s> is left out, since <%.80s> is not part of the tree", n.written, top.written)
	default:
		for _, child := range n.children {
			r.warnOfElements(child, top)
		}
	}
}
