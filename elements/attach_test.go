package elements_test

import (
	"iter"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// listening returns an element that logs its Attached and Detached.
func listening(name string, log *[]string) *elements.Element {
	e := elements.New(name)
	for _, event := range []*elements.Event[*elements.Args]{elements.Attached, elements.Detached} {
		event.Handle(e, func(*elements.Element, *elements.Args) { *log = append(*log, event.Name()+" "+name) })
	}
	return e
}

func treeOf(t *testing.T, root *elements.Element, config routing.Config) *elements.Tree {
	tree, err := elements.NewTree(root, routing.NewRouter[*elements.Element](config))
	require.NoError(t, err)
	return tree
}

func TestAttachedAndDetachedAlternate(t *testing.T) {
	var log []string
	root, plain, other := listening("root", &log), elements.New("plain"), elements.New("other")
	panel, leaf := listening("panel", &log), listening("leaf", &log)
	require.NoError(t, panel.Append(plain))
	require.NoError(t, plain.Append(leaf))
	assert.Empty(t, log, "a free subtree is not attached")

	treeOf(t, root, routing.Config{}).AnnounceAttached()
	require.NoError(t, root.Append(other, panel))
	require.NoError(t, other.Append(panel))
	panel.SetVisible(false)
	other.Detach()
	assert.Equal(t, []string{"Attached root", "Attached panel", "Attached leaf", "Detached panel", "Detached leaf"}, log)
}

func TestAHandlerOfAttachedDetachesAgain(t *testing.T) {
	var log []string
	root, panel, leaf := elements.New("root"), listening("panel", &log), listening("leaf", &log)
	require.NoError(t, panel.Append(leaf))
	elements.Attached.Handle(panel, func(*elements.Element, *elements.Args) { panel.Detach() })
	treeOf(t, root, routing.Config{})
	require.NoError(t, root.Append(panel))
	assert.Equal(t, []string{"Attached panel", "Detached panel"}, log)
}

func TestALoopMayMoveChildrenToTheEnd(t *testing.T) {
	root := elements.New("root")
	require.NoError(t, root.Append(elements.New("a"), elements.New("b"), elements.New("c")))
	var seen []string
	for child := range root.Children() {
		require.Less(t, len(seen), 3)
		seen = append(seen, child.Name())
		require.NoError(t, root.Append(child))
	}
	assert.Equal(t, []string{"a", "b", "c"}, seen)
}

func TestIteratorsCheckAccessWhereTheyAreMade(t *testing.T) {
	root, checks := elements.New("root"), 0
	require.NoError(t, root.Append(elements.New("child")))
	treeOf(t, root, routing.Config{CheckAccess: func() { checks++ }})
	for _, of := range []func() iter.Seq[*elements.Element]{root.Children, root.Subtree} {
		checks = 0
		next, stop := iter.Pull(of())
		assert.Equal(t, 1, checks)
		_, ok := next()
		stop()
		assert.True(t, ok)
		assert.Equal(t, 1, checks, "iter.Pull runs the loop on another goroutine")
	}
}

func TestANilElementIsNamed(t *testing.T) {
	var none *elements.Element
	require.ErrorIs(t, elements.New("root").Append(nil), elements.ErrNil)
	require.ErrorIs(t, none.Append(elements.New("child")), elements.ErrNil)
	assert.PanicsWithValue(t, elements.ErrNil, func() { none.SetVisible(false) })
	assert.PanicsWithValue(t, elements.ErrNil, func() { elements.NewKey(0).Set(none, 1) })
}
