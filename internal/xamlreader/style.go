package xamlreader

import (
	"slices"
	"strings"
)

// These properties hold the style of an element, and that of its items' containers.
var (
	ownStyles  = []string{"Style", "Theme"}
	itemStyles = []string{"ItemContainerStyle", "ItemContainerTheme", "RowStyle", "CellStyle"}
)

func isStyleProperty(property string) bool {
	return slices.Contains(ownStyles, property) || slices.Contains(itemStyles, property)
}

func isStyle(n *node) bool { return n.is("Style") || n.is("ControlTheme") }

// A style has the setters of its base too.
type style struct {
	target       string
	setters      []setter    // of the properties that Eddy reads; the last one wins
	eventSetters []attribute // in the order in which they run
}

// A setter is an attribute, with the objects that are written as its value.
type setter struct {
	attribute
	objects []*node
	node    *node
}

// style returns nil while n is being read, so that no style is based on itself.
func (r *reader) style(n *node, in *resources) *style {
	if s, seen := r.styles[n]; seen {
		return s
	}
	r.styles[n] = nil
	target, _ := n.get("TargetType")
	_, written := extension(target.value)
	s := &style{target: unprefixed(written)}
	r.setters(s, n)
	if base, _ := r.styleIn(n, "BasedOn", in); base != nil {
		r.spend(n.line, len(base.setters)+len(base.eventSetters))
		if r.fault == nil {
			s.setters, s.eventSetters = slices.Concat(base.setters, s.setters), append(s.eventSetters, base.eventSetters...)
		}
	}
	r.styles[n] = s
	return s
}

func (r *reader) setters(s *style, n *node) {
	for _, child := range n.children {
		switch {
		case child.isProperty() && child.local == "Setters":
			r.setters(s, child)
		case child.is("EventSetter"):
			r.eventSetter(s, child)
		case child.is("Setter"):
			a, objects := setterOf(child)
			if properties[a.local] != nil || a.owner == "Canvas" || a.local == "Background" ||
				holdsTemplates(a.local) || contentWords[lastWord(a.local)] || slices.Contains(itemStyles, a.local) {
				s.setters = append(s.setters, setter{a, objects, child})
			}
		}
	}
}

// setterOf returns a Setter as the attribute that it stands for, and the objects that are its value.
func setterOf(n *node) (a attribute, objects []*node) {
	property, _ := n.get("Property")
	a, _ = n.get("Value")
	a.name, a.line = member(n, property.value), n.line
	if objects = n.children; len(objects) > 0 && objects[0].isProperty() {
		objects = objects[0].children
	}
	return a, objects
}

func (r *reader) setter(it *item, s setter) {
	switch {
	case slices.Contains(itemStyles, s.local) && len(s.objects) > 0 && isStyle(s.objects[0]):
		it.itemStyle = r.style(s.objects[0], it.resources)
	case slices.Contains(itemStyles, s.local):
		it.itemStyle, _ = r.styleIn(s.node, "Value", it.resources)
	case s.local == "Background":
		it.paint(s.attribute)
	case properties[propertyName(it.node, s.name)] == nil:
		r.borrow(it, s.attribute, s.objects)
	case s.value != "":
		r.property(it, s.attribute)
	}
}

// member reads the name of a property or an event in a value.
func member(in *node, value string) name {
	n, _ := in.scope.resolve(strings.Trim(value, "()"))
	if n.written == n.local {
		n.space = framework
	}
	return n
}

// eventSetterOf returns an EventSetter as the attribute that it stands for.
func eventSetterOf(n *node) attribute {
	event, _ := n.get("Event")
	handler, _ := n.get("Handler")
	handler.name, handler.line = member(n, event.value), n.line
	return handler
}

func (r *reader) eventSetter(s *style, n *node) {
	a := eventSetterOf(n)
	if a.value == "" || !identifier.MatchString(a.local) {
		r.accounted[a.serial] = true
		r.warn(n.line, "an EventSetter needs the names of an Event and a Handler; it is left out")
		return
	}
	if too, ok := n.get("HandledEventsToo"); ok && !strings.EqualFold(too.value, "false") {
		r.warn(too.line, "%s is left out; a handler from markup is never handled-too", too)
	}
	s.eventSetters = append(s.eventSetters, a)
}

// styleIn returns the style that a property of n holds or refers to, or nil, and whether n has the property.
func (r *reader) styleIn(n *node, property string, in *resources) (s *style, given bool) {
	for _, child := range n.children {
		if child.isProperty() && child.local == property && len(child.children) > 0 && isStyle(child.children[0]) {
			return r.style(child.children[0], in), true
		}
	}
	a, given := n.get(property)
	switch kind, subject := extension(a.value); {
	case kind == "":
		return nil, false
	case strings.HasSuffix(kind, "Resource"):
		key := resourceKey(n, subject)
		if found, seen := in.find(key, n); found != nil && isStyle(found) {
			return r.style(found, seen), true
		}
		// Every type has a style in its theme, and only WPF's styles have handlers.
		if key == subject && !strings.HasPrefix(key, "{") && r.sourceAt(n.line).dialect == wpf {
			r.fold(a.line, "%s is left out: no such style is in scope in the files that were read", a)
		}
	case kind != "Null" && r.sourceAt(n.line).dialect == wpf:
		r.warnUnevaluated(a)
	}
	return nil, given
}

// styleOf returns the style that it names, or else that of its list's items, or else the
// implicit one of exactly its type; and then what Avalonia's selectors add.
func (r *reader) styleOf(it *item, parts []*node) (s style) {
	if base := r.baseStyle(it, parts); base != nil {
		s = *base
	}
	var selected []setter
	for in := it.resources; in != nil && it.dialect == avalonia; in = in.outer {
		for _, rule := range slices.Backward(in.rules) {
			if rule.selects(it) {
				selected = slices.Concat(r.style(rule.style, in).setters, selected)
			}
		}
	}
	if selected != nil {
		s.setters = slices.Concat(s.setters, selected)
	}
	r.spend(it.node.line, len(s.setters)+len(s.eventSetters))
	return s
}

func (r *reader) baseStyle(it *item, parts []*node) *style {
	for _, n := range slices.Backward(parts) {
		for _, property := range ownStyles {
			if s, given := r.styleIn(n, property, it.resources); given {
				return s
			}
		}
	}
	if it.parent != nil && (it.node.generated || lastWord(it.Type) == "Item") {
		// A grid's rows and cells have a style each, which its target tells apart.
		if s := it.parent.owner().itemStyle; s != nil && (!strings.HasPrefix(it.Type, "DataGrid") || s.target == it.Type) {
			return s
		}
	}
	if found, in := it.resources.find(it.node.key(), nil); found != nil && isStyle(found) {
		return r.style(found, in)
	}
	return nil
}
