package xamlreader

import (
	"cmp"
	"slices"
	"strings"
)

var holdStyles = setOf("Style ItemContainerStyle")

// A style has the setters of its base too.
type style struct {
	setters      []attribute // of the properties that Eddy reads; the last one wins
	eventSetters []attribute // in the order in which they run
	inherited    int         // how many of the event setters are the base's
	base         *style
	used         bool
}

// enterResources brings the styles in n's resources into scope, until leave is called.
func (r *reader) enterResources(n *node) (leave func()) {
	var keys []string
	for _, child := range n.children {
		if child.isProperty() && child.local == "Resources" && child.space <= custom {
			keys = r.dictionary(child, keys)
		}
	}
	return func() {
		for _, key := range keys {
			r.styles[key] = r.styles[key][:len(r.styles[key])-1]
		}
	}
}

// dictionary puts the styles in n in scope, and appends their keys. Each can be
// based only on those before it, so there are no cycles.
func (r *reader) dictionary(n *node, keys []string) []string {
	if source, ok := n.get("Source"); ok {
		r.warn(source.line, "%s is another file, which is not read; its styles are left out", source)
	}
	merged := func(child *node) bool { return child.isProperty() && child.local == "MergedDictionaries" }
	for _, child := range n.children {
		if merged(child) { // first, since the dictionary's own styles hide them
			keys = r.dictionary(child, keys)
		}
	}
	for _, child := range n.children {
		switch key := keyOf(child); {
		case r.fault != nil, merged(child), child.space > custom:
		case child.is("ResourceDictionary") && key == "":
			keys = r.dictionary(child, keys)
		case child.is("Style") && key != "":
			s := r.style(child)
			r.styles[key], keys = append(r.styles[key], s), append(keys, key)
		default:
			r.leaveOut(child, child)
		}
	}
	return keys
}

// keyOf returns the key of a resource. That of an implicit style is its target type.
func keyOf(n *node) string {
	if a, ok := n.directive("Key"); ok {
		return resourceKey(n, a.value)
	}
	if a, ok := n.directive("Name"); ok {
		return a.value
	}
	if a, ok := n.get("TargetType"); ok {
		_, target := extension(a.value)
		return resourceKey(n, "{Type "+target+"}")
	}
	return ""
}

func resourceKey(in *node, value string) string {
	kind, subject := extension(value)
	if kind != "Type" {
		return value
	}
	target, _ := in.scope.resolve(subject)
	return target.key()
}

func (r *reader) style(n *node) *style {
	s := &style{base: r.styleIn(n, "BasedOn")}
	r.setters(s, n)
	if base := s.base; base != nil {
		r.spend(n.line, len(base.setters)+len(base.eventSetters))
		s.setters = slices.Concat(base.setters, s.setters)
		s.eventSetters, s.inherited = append(s.eventSetters, base.eventSetters...), len(base.eventSetters)
	}
	r.allStyles = append(r.allStyles, s)
	return s
}

func (r *reader) setters(s *style, n *node) {
	for _, child := range n.children {
		switch {
		case child.isProperty() && child.local == "Setters":
			r.setters(s, child)
		case child.isProperty() && child.local == "BasedOn":
		case child.is("EventSetter"):
			r.eventSetter(s, child)
		case child.is("Setter"):
			if a, ok := setterOf(child); ok && properties[a.local] != nil || a.owner == "Canvas" {
				s.setters = append(s.setters, a)
			}
			for _, value := range child.children {
				r.leaveOut(value, value)
			}
		default:
			r.leaveOut(child, child)
		}
	}
}

// setterOf returns a Setter as the attribute that it stands for.
func setterOf(n *node) (a attribute, ok bool) {
	property, _ := n.get("Property")
	a, ok = n.get("Value")
	a.name, a.line = member(n, property.value), n.line
	return a, ok
}

// member reads the name of a property or an event in a value.
func member(in *node, value string) name {
	n, _ := in.scope.resolve(strings.Trim(value, "()"))
	if n.written == n.local {
		n.space = framework
	}
	return n
}

func (r *reader) eventSetter(s *style, n *node) {
	event, _ := n.get("Event")
	handler, _ := n.get("Handler")
	if handler.value == "" || !identifier.MatchString(member(n, event.value).local) {
		r.warn(n.line, "an EventSetter needs the names of an Event and a Handler; it is left out")
		return
	}
	if too, ok := n.get("HandledEventsToo"); ok && !strings.EqualFold(too.value, "false") {
		r.warn(too.line, "%s is left out; a handler from markup is never handled-too", too)
	}
	s.eventSetters = append(s.eventSetters, attribute{member(n, event.value), handler.value, n.line})
}

// styleIn returns the style that a property of n holds or refers to, or nil.
func (r *reader) styleIn(n *node, property string) *style {
	for _, child := range n.children {
		if child.isProperty() && child.local == property && len(child.children) > 0 && child.children[0].is("Style") {
			return r.style(child.children[0])
		}
	}
	a, ok := n.get(property)
	switch kind, subject := extension(a.value); {
	case !ok, kind == "Null":
	case kind == "StaticResource", kind == "DynamicResource", kind == "ThemeResource":
		key := resourceKey(n, subject)
		if s := r.nearest(key); s != nil || key != subject { // every type has a style in its theme
			return s
		}
		r.warn(a.line, "%s is left out: no such style is in scope in this file", a)
	default:
		r.warnUnevaluated(a)
	}
	return nil
}

func (r *reader) nearest(key string) *style {
	if found := r.styles[key]; len(found) > 0 {
		return found[len(found)-1]
	}
	return nil
}

// styleOf returns the style that it names, or else that of its list's items, or else
// the implicit one of exactly its type.
func (r *reader) styleOf(it *item) style {
	s := r.nearest(it.node.key())
	if _, explicit := it.node.get("Style"); explicit {
		s = r.styleIn(it.node, "Style")
	} else if it.parent != nil && lastWord(it.Type) == "Item" {
		s = cmp.Or(it.parent.itemStyle, s)
	}
	if s == nil {
		return style{}
	}
	for link := s; link != nil && !link.used; link = link.base {
		link.used = true
	}
	r.spend(it.node.line, len(s.setters)+len(s.eventSetters))
	return *s
}

func (r *reader) warnOfUnusedStyles() {
	for _, s := range r.allStyles {
		for _, a := range s.eventSetters[:len(s.eventSetters)-s.inherited] {
			if !s.used {
				r.warn(a.line, "%s is left out, since no element of the tree has this style", a)
			}
		}
	}
}
