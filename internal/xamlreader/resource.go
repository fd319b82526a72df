package xamlreader

import (
	"maps"
	"regexp"
)

// A dictionary is the resources and the Avalonia styles of one object, with those that it merges.
type dictionary struct {
	objects map[string]*node
	rules   []rule
}

// resources are the dictionaries in scope, the nearest first. Nil has none.
type resources struct {
	*dictionary
	outer *resources
}

// find returns the nearest resource with a key, other than except, and the resources that it can see.
func (in *resources) find(key string, except *node) (*node, *resources) {
	for ; in != nil; in = in.outer {
		if found := in.objects[key]; found != nil && found != except {
			return found, in
		}
	}
	return nil, nil
}

func holdsResources(n *node) bool {
	return n.isProperty() && n.space <= custom && (n.local == "Resources" || n.local == "Styles")
}

// enterResources brings the resources of n into scope for it and what is below it.
func (r *reader) enterResources(it *item, n *node) {
	for _, child := range n.children {
		if holdsResources(child) {
			it.resources = &resources{r.dictionary(child), it.resources}
		}
	}
}

// sharedResources are those of a file's Application, and below them those of the
// dictionaries that no file merges, such as Generic.xaml.
func (r *reader) sharedResources(file *source) (shared *resources) {
	for _, other := range r.files {
		if other != file && other.app == file.app && !other.holdsElements() && !other.isApp() && !other.wanted {
			shared = &resources{r.dictionary(other.root), shared}
		}
	}
	if file.app != nil && file.app != file {
		shared = &resources{r.dictionary(file.app.root), shared}
	}
	return shared
}

// ownTheme matches the address of a dictionary that comes with a framework.
var ownTheme = regexp.MustCompile(`(?i)avares://Avalonia|/PresentationFramework\.|///Microsoft\.UI\.`)

func (r *reader) dictionary(n *node) *dictionary {
	if d := r.dictionaries[n]; d != nil { // it may be unfinished, if files merge each other
		return d
	}
	d := &dictionary{objects: map[string]*node{}}
	r.dictionaries[n] = d
	if file, uri := r.included(n); file != nil {
		r.merge(d, file.root)
	} else if uri.value != "" && !ownTheme.MatchString(uri.value) {
		r.fold(uri.line, "%s is another file, which was not given; its styles and templates are left out", uri)
	}
	for _, child := range n.children { // first, since the dictionary's own resources hide them
		if holdsResources(child) || child.isProperty() && child.local == "MergedDictionaries" {
			r.merge(d, child)
		}
	}
	for _, child := range n.children {
		switch key := keyOf(child); {
		case r.fault != nil, child.isProperty(), child.space > custom:
		case key != "":
			d.objects[key] = child
		case includers[child.local], child.is("Styles"):
			r.merge(d, child)
		case child.is("Style"):
			r.merge(d, child)
			d.rules = append(d.rules, rulesOf(child)...)
		}
	}
	return d
}

func (r *reader) merge(into *dictionary, n *node) {
	from := r.dictionary(n)
	if r.spend(n.line, len(from.objects)+len(from.rules)); r.fault == nil {
		maps.Copy(into.objects, from.objects)
		into.rules = append(into.rules, from.rules...)
	}
}

// keyOf returns the key of a resource. That of an implicit style is its target type.
func keyOf(n *node) string {
	if a, ok := n.directive("Key"); ok {
		return resourceKey(n, a.value)
	}
	if a, ok := n.directive("Name"); ok {
		return a.value
	}
	if a, ok := n.get("TargetType"); ok && isStyle(n) {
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
