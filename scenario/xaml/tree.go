package xaml

import (
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/internal/xamlreader"
)

// Tree is the elements and commands of one [Document.Build]. Any goroutine may
// call its methods, but the elements belong to their window once it is open.
type Tree struct {
	root      *elements.Element
	elements  map[string]*elements.Element
	namespace *vocab.Namespace
	commands  map[string]bool // the names that the markup has
	unbound   []string
}

// Root returns the element of the outermost tag.
func (t *Tree) Root() *elements.Element { return t.root }

// Element returns the element that was built with a name, or nil. One that has
// none in the markup is named by its type and its place among those, as in "Button#2".
func (t *Tree) Element(name string) *elements.Element { return t.elements[name] }

// Command returns the tree's command of a name, such as "Save" for
// ApplicationCommands.Save or {Binding Save}, to bind or to execute. One of WPF's
// own may be given with its type, as in the markup. It is never nil: a name that
// the markup lacks gives a new command.
func (t *Tree) Command(name string) *input.Command {
	if !t.commands[name] {
		name = xamlreader.ShortCommand(name)
	}
	return t.namespace.Command(name)
}

// Unbound returns, sorted, the names of handlers that were left unbound in at least one place.
func (t *Tree) Unbound() []string { return slices.Clone(t.unbound) }
