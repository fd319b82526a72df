package xamlreader

import (
	"slices"
	"strings"
)

// This file makes the elements that are not written in place: those of templates,
// user controls and resources. They are made after the others, level by level, so
// that they take no id from an element that is nearer the root of the markup.

// maxInstances bounds those elements, since templates that use each other multiply.
const maxInstances = 200_000

type expansion struct {
	queue     []func()
	spares    []spare
	instances int
}

// A loan is what a property holds that may give an element more children.
type loan struct {
	property string
	objects  []*node
}

// A spare is markup that belongs to an element, and that may end up in no tree.
type spare struct {
	owner *item
	node  *node
}

// A role is what an element is to its parent.
type role uint8

const (
	inContent  role = iota // its content, or one of its items
	aside                  // a header, a menu or the like
	asTemplate             // the root of its control template
	asPanel                // its ItemsPanel
)

func isTemplate(n *node) bool { return !n.isProperty() && lastWord(n.local) == "Template" }

func holdsTemplates(property string) bool {
	word := lastWord(strings.TrimSuffix(property, "Selector"))
	return word == "Template" || word == "Templates" || property == "ItemsPanel"
}

// lend replaces what a property held, such as by a style.
func (it *item) lend(l loan) {
	it.loans = slices.DeleteFunc(it.loans, func(old loan) bool { return old.property == l.property })
	if len(l.objects) > 0 {
		it.loans = append(it.loans, l)
	}
}

// borrow notes the templates or elements that a property holds, or takes from the resources.
func (r *reader) borrow(it *item, a attribute, objects []*node) {
	if !holdsTemplates(a.local) && !contentWords[lastWord(a.local)] {
		return
	}
	if objects == nil {
		objects = r.lookUp(it, a)
	}
	it.lend(loan{a.local, objects})
}

// lookUp returns the resource that a refers to, if it does.
func (r *reader) lookUp(it *item, a attribute) []*node {
	kind, key := extension(a.value)
	if !strings.HasSuffix(kind, "Resource") {
		return nil
	}
	found, _ := it.resources.find(resourceKey(it.node, key), nil)
	switch popup := lastWord(a.local) == "Flyout" || lastWord(a.local) == "Menu"; {
	case found != nil && r.expands:
		return []*node{found}
	case popup && !r.expands:
		r.warnUnevaluated(a)
	case r.expands && (popup || holdsTemplates(a.local)):
		r.fold(a.line, "%s is left out: the files that were read have no such resource", a)
	}
	return nil
}

// definitions returns the roots of the files that define the type of it and its bases, the last base first.
func (r *reader) definitions(it *item) (roots []*node) {
	for file := r.definitionOf(it.node); file != nil; file = r.definitionOf(file.root) {
		if it.names.within(file.root) || slices.Contains(roots, file.root) || r.full(it) {
			break
		}
		file.used, roots = true, slices.Insert(roots, 0, file.root)
	}
	if n := it.node; r.expands && len(r.Sources) == 1 && n.space == custom && it.parent != nil && len(n.children) == 0 {
		r.fold(n.line, "<%.80s> is a plain element; if it has XAML of its own, give that file or its folder too", n.written)
	}
	return roots
}

func (r *reader) full(it *item) bool {
	if r.instances >= maxInstances {
		r.fold(it.node.line, "templates and user controls have made %d elements, which is the limit; <%.80s> is not expanded", maxInstances, it.node.written)
	}
	return r.instances >= maxInstances
}

func (r *reader) expandLater(it *item, definitions []*node) {
	if !r.expands || len(definitions) == 0 && len(it.loans) == 0 && it.containerType() == "" {
		return
	}
	r.queue = append(r.queue, func() {
		for _, root := range definitions {
			names := newNameScope(r.sourceAt(root.line).stem, root, it.names)
			r.content(it, root, names, inContent)
			r.bindings(it, root)
			it.hideParts()
		}
		r.expand(it)
	})
}

func (r *reader) expandAll() {
	for r.fault == nil && len(r.queue)+len(r.spares) > 0 {
		if len(r.queue) > 0 {
			next := r.queue[0]
			r.queue = r.queue[1:]
			next()
		} else {
			next := r.spares[0]
			r.spares = r.spares[1:]
			r.placeSpare(next.owner, next.node)
		}
	}
}

// expand gives it an instance of each of its templates, and of the elements that it borrows.
func (r *reader) expand(it *item) {
	hasContent := slices.ContainsFunc(it.children, (*item).isContent)
	r.wrapItems(it)
	var container *item
	if _, bound := it.node.get("ItemsSource"); it.containerType() != "" && (bound || !hasContent && r.itemsHaveHandlers(it)) && !r.full(it) {
		container = r.container(it)
	}
	for _, l := range it.loans {
		holder, as := it, aside
		switch {
		case l.property == "Template":
			as = asTemplate
		case l.property == "ItemsPanel":
			as = asPanel
		case showsItems(l.property) && it.containerType() != "":
			if container == nil {
				container = r.container(it)
			}
			holder, as = container, inContent
		case showsItems(l.property), l.property == "Content", l.property == "ContentTemplate":
			as = inContent
		}
		for _, object := range r.lent(it, l) {
			// A template does not hide what is written in the control.
			if r.instantiate(holder, object, as, l.property) && isTemplate(object) && as != asPanel && (holder != it || !hasContent) {
				holder.hideParts()
			}
		}
	}
	if container != nil && !hasContent {
		it.hideParts()
	}
}

func (it *item) hideParts() {
	if it.Composite == nil && !it.clicks() && it.parent != nil {
		it.Composite = new(true)
	}
}

func showsItems(property string) bool {
	property = strings.TrimSuffix(property, "Selector")
	return property == "ItemTemplate" || property == "DataTemplates" || property == "TabItemTemplate" ||
		property == "MenuItemTemplate" || strings.HasPrefix(property, "Cell")
}

// lent returns the templates or the elements of a loan. Which template a selector
// picks depends on the data, so it gives them all.
func (r *reader) lent(it *item, l loan) (objects []*node) {
	if !holdsTemplates(l.property) {
		return slices.DeleteFunc(slices.Clone(l.objects), func(n *node) bool { return !isTemplate(n) && !isShown(n) })
	}
	seen := map[*node]bool{}
	for pending := slices.Clone(l.objects); len(pending) > 0; pending = pending[1:] {
		n := pending[0]
		if seen[n] || n.space > custom {
			continue
		}
		if seen[n] = true; isTemplate(n) {
			objects = append(objects, n)
		}
		for _, a := range n.attributes {
			if a.local == "ResourceKey" {
				a.value = "{StaticResource " + a.value + "}"
			}
			pending = append(pending, r.lookUp(it, a)...)
		}
		for _, child := range n.children {
			if !isTemplate(n) || child.isProperty() && holdsTemplates(child.local) {
				pending = append(pending, child)
			}
		}
	}
	return objects
}

// isShown reports whether an object that stands where data may is an element.
func isShown(n *node) bool { return !n.isProperty() && isElement(n) && looksVisual(n) }

// instantiate puts an element, or the content of a template, under holder, and reports whether it did.
func (r *reader) instantiate(holder *item, object *node, as role, property string) bool {
	if holder.names.within(object) || r.full(holder) {
		return false
	}
	r.sourceAt(object.line).used, object.made = true, true
	names, roots, around := newNameScope(holder.owner().name, object, holder.names), []*node{object}, holder.resources
	if isTemplate(object) {
		roots = object.children
		r.enterResources(holder, object)
		r.keepSpare(holder, object)
	}
	for _, n := range roots {
		if !n.isProperty() && isElement(n) && r.fault == nil {
			r.element(n, holder, names).takeRole(as, &node{name: name{owner: holder.Type, local: property}})
		}
	}
	holder.resources = around
	return true
}

// owner returns it, or for a container that no markup has, its list.
func (it *item) owner() *item {
	for it.node.generated {
		it = it.parent
	}
	return it
}

// containerType returns the types in which a list puts each item, the outermost first, or "".
func (it *item) containerType() string {
	if it.kind.space != framework || it.node.generated {
		return ""
	}
	return containers[it.kind.local]
}

// itemsHaveHandlers reports whether a style has handlers for the items that code gives a list.
func (r *reader) itemsHaveHandlers(list *item) bool {
	kind, _, _ := strings.Cut(list.containerType(), " ")
	s := r.baseStyle(&item{Type: kind, node: &node{name: name{local: kind}, generated: true}, parent: list, resources: list.resources}, nil)
	return s != nil && len(s.eventSetters) > 0 && kind != list.Type
}

// container makes the element that a list would make for an item, and returns the one that holds the item.
func (r *reader) container(list *item) *item {
	holder := list
	for kind := range strings.FieldsSeq(list.containerType()) {
		n := &node{name: name{local: kind, written: kind}, line: list.node.line, scope: list.node.scope, generated: true}
		holder = r.element(n, holder, newNameScope(list.name, n, list.names))
	}
	return holder
}

// wrapItems puts each element that is written as an item of a list in a container, unless it is one.
func (r *reader) wrapItems(list *item) {
	if kind := list.containerType(); !selectorItems[kind] {
		return
	}
	written := list.children
	list.children = nil
	for _, child := range written {
		if !child.isContent() || strings.Contains(child.kind.local, "Item") || child.Type == "Separator" || r.full(list) {
			list.children = append(list.children, child)
		} else {
			container := r.container(list)
			container.children = append(container.children, child)
		}
	}
}

func (it *item) isContent() bool { return it.role == inContent && it.Class != "Popup" }

// present moves its content into its ItemsPanel, and that into its template's presenter.
func (it *item) present() {
	for _, as := range []role{asPanel, asTemplate} {
		i := slices.IndexFunc(it.children, func(child *item) bool { return child.role == as })
		if i < 0 {
			continue
		}
		root, slot := it.children[i], it.children[i]
		if root.role = inContent; as == asTemplate {
			if slot = root.presenter(); slot == nil {
				continue
			}
		}
		var kept []*item
		for _, child := range it.children {
			if child != root && child.isContent() {
				slot.children = append(slot.children, child)
			} else {
				kept = append(kept, child)
			}
		}
		it.children = kept
	}
}

// presenter returns the element of a template that shows the control's content or items, or nil.
func (it *item) presenter() *item {
	if _, host := it.node.get("IsItemsHost"); host {
		return it
	}
	if presenters[it.Type] && !slices.ContainsFunc(it.node.attributes, func(a attribute) bool {
		return strings.HasPrefix(a.local, "Content") && (strings.Contains(a.value, "Header") || strings.Contains(a.value, "Icon"))
	}) {
		return it
	}
	for _, child := range it.children {
		if child.names == it.names {
			if found := child.presenter(); found != nil {
				return found
			}
		}
	}
	return nil
}

func (r *reader) keepSpare(owner *item, n *node) {
	if r.expands && !n.spare {
		n.spare = true
		r.spares = append(r.spares, spare{owner, n})
	}
}

// placeSpare finds the templates and elements in n that have handlers and are in no tree.
// Code puts those somewhere, and their owner is the best guess.
func (r *reader) placeSpare(owner *item, n *node) {
	for _, child := range n.children {
		switch {
		case child.space > custom || child.made || r.fault != nil:
		case !isTemplate(child) && !isShown(child):
			r.placeSpare(owner, child)
		case r.hasUnaccounted(child) && r.instantiate(owner, child, aside, ""):
			r.fold(child.line, "the markup does not say where this <%.80s> is used; it is put under %.80q", child.written, owner.ID)
		}
	}
}
