package xamlreader

import "fmt"

// A nameScope is a file, or one instance of a template or a user control.
type nameScope struct {
	prefix string         // for those of its names that are taken
	from   *node          // what it is an instance of
	outer  *nameScope     // nil for a window's file
	lines  map[string]int // of its names
}

func newNameScope(prefix string, from *node, outer *nameScope) *nameScope {
	return &nameScope{prefix, from, outer, map[string]int{}}
}

// within reports whether the scope lies in an instance of n, so that another would never end.
func (s *nameScope) within(n *node) bool {
	for s != nil && s.from != n {
		s = s.outer
	}
	return s != nil
}

func nameOf(n *node) (attribute, bool) {
	a, named := n.directive("Name")
	if !named {
		a, named = n.get("Name")
	}
	return a, named && a.value != "" && !a.isExtension()
}

// identify gives it its name as its id, or else its type and how many unnamed ones there have been.
func (r *reader) identify(it *item) {
	n := it.node
	a, named := nameOf(n)
	if plain, ok := n.get("Name"); ok && named && plain.value != a.value {
		r.warn(plain.line, "%s is left out, since the element has %s", plain, a)
	}
	if it.name = a.value; !named {
		r.unnamed[n.local]++
		it.name = fmt.Sprintf("%s#%d", n.local, r.unnamed[n.local])
	} else if first, taken := it.names.lines[it.name]; !taken {
		it.names.lines[it.name] = a.line
	} else if it.names.outer == nil && len(r.Sources) == 1 {
		r.fail(a.line, "duplicate name %.80q (first on line %d)", it.name, first)
	}
	if it.ID = it.name; r.Tags[it.ID] != "" {
		qualified := it.names.prefix + "." + it.name
		for it.ID = qualified; r.Tags[it.ID] != ""; it.ID = fmt.Sprintf("%s#%d", qualified, r.namesakes[qualified]+1) {
			r.namesakes[qualified]++
		}
	}
	r.Tags[it.ID] = it.Type
}
