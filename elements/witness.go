package elements

// Witness is told which elements a change touches, so that following the tree
// costs no more than the change did. Its methods are called in the middle of
// the change: they may read the element, but not change the tree or raise an event.
type Witness interface {
	// Leaving is called before an element is detached or moved.
	Leaving(e *Element)
	// Changed is called for each element that has been attached, detached,
	// shown, hidden, enabled or disabled, itself or through an ancestor.
	Changed(e *Element, wasAttached bool)
}

// SetWitness sets the tree's one witness. It is for the window's input engine;
// embedders use [Tree.OnChange], [Attached] and [Detached].
func (t *Tree) SetWitness(witness Witness) { t.witness = witness }
