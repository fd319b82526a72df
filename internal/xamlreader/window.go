package xamlreader

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// openWindows makes a window of each file that no other has a place for.
func (r *reader) openWindows() {
	files := slices.Clone(r.files)
	if r.oneWindow {
		files = files[:1]
	}
	slices.SortStableFunc(files, func(a, b *source) int { return cmp.Compare(a.rank(), b.rank()) })
	var roots []*item
	open := func(file *source) {
		roots = append(roots, r.root(file))
		r.expandAll()
	}
	// The main window is expanded before the next is read, so its names are the same with or without the others.
	for _, file := range files {
		if file.holdsElements() && !file.wanted {
			open(file)
		}
	}
	for _, file := range files { // those that only use each other, and resources that nothing took
		if file.holdsElements() && !file.used || !file.holdsElements() && (len(roots) == 0 || r.hasUnaccounted(file.root)) {
			open(file)
		}
	}
	taken := map[string]int{}
	for i, root := range roots {
		if r.fault != nil {
			return
		}
		id := r.sourceAt(root.node.line).stem
		if i == 0 {
			id = "main"
			r.MainFile, _ = r.Place(root.node.line)
		}
		if taken[id]++; taken[id] > 1 {
			id = fmt.Sprintf("%s#%d", id, taken[id])
		}
		r.Windows = append(r.Windows, vocab.WindowSpec{ID: id, Root: r.finish(root, 1)})
	}
	if title, ok := roots[0].node.get("Title"); ok && !title.isExtension() {
		r.Title = title.value
	}
}

// rank puts the likeliest main window first.
func (s *source) rank() int {
	startup := ""
	if s.app != nil {
		uri, _ := s.app.root.get("StartupUri")
		startup = strings.ToLower(uri.value)
	}
	switch {
	case startup != "" && strings.HasSuffix(s.path, "/"+strings.TrimPrefix(startup, "/")):
		return 0
	case s.stem == "MainWindow":
		return 1
	case strings.HasSuffix(s.root.local, "Window"):
		return 2
	case s.holdsElements():
		return 3
	}
	return 4
}

func (r *reader) root(file *source) *item {
	n, names := file.root, newNameScope(file.stem, file.root, nil)
	file.used = true
	if usual, _ := n.scope.find(""); n.space == custom && usual.space == custom && strings.HasPrefix(usual.uri, "http") {
		r.warn(n.line, "%.80q is not the namespace of WPF, WinUI, Uno or Avalonia; its types are read as plain elements", usual.uri)
	}
	if file.holdsElements() {
		return r.element(n, nil, names)
	}
	if !r.expands || !r.hasUnaccounted(n) {
		r.warn(n.line, "<%.80s> holds no elements, so the window is empty; read the file of a window, page or control", n.written)
	}
	it := r.newItem(n, nil, names)
	if r.expands {
		for a := range r.unaccounted(n) { // those of an Application
			r.handler(it, n, a)
		}
		it.resources = &resources{r.dictionary(n), it.resources}
		r.keepSpare(it, n)
	}
	return it
}

// finish turns an item, whose tree is now whole, into the model.
func (r *reader) finish(it *item, depth int) vocab.Element {
	if depth > scenariofile.MaxDepth {
		r.failTooDeep(it.node.line)
		return *it.Element
	}
	it.present()
	if len(it.children) > 0 {
		it.Children = make([]vocab.Element, len(it.children))
	}
	it.reacts = len(it.Handlers) > 0 || len(it.Commands) > 0 || it.Command != nil || it.Keys != nil
	for i, child := range it.children {
		child.parent = it
		it.Children[i] = r.finish(child, depth+1)
		it.reacts = it.reacts || child.reacts
	}
	if it.reacts {
		for _, a := range it.unevaluated {
			r.warnUnevaluated(a)
		}
	}
	if it.needsPaint() && !it.painted {
		r.Unpainted[it.ID] = it.node.line
	}
	r.checkRoutes(it)
	it.exposePopups()
	if it.Class == "ScrollViewer" && len(it.Children) == 1 && it.Children[0].Bounds != nil {
		it.Scroll = new([2]float64(it.Children[0].Bounds[2:]))
	}
	it.Class = it.stockClass()
	return *it.Element
}
