package loadtest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/eddy/eddy/elements"
)

const (
	standardDepth  = 16
	standardCalls  = 2 * standardDepth
	standardChains = 64
	leafSize       = 10
)

// counter fills a cache line, so that two windows never write to the same one.
type counter struct {
	calls int
	_     [56]byte
}

// take returns an error unless exactly want calls were made since the last take.
func (c *counter) take(want int) error {
	got := c.calls
	if c.calls = 0; got != want {
		return fmt.Errorf("%d handlers ran, where %d should have", got, want)
	}
	return nil
}

// tree is a chain whose last level is a square grid of sibling leaves.
type tree struct {
	chain  []*elements.Element // root first
	leaves []*elements.Element
	side   int
}

func newTree(depth, leaves int) *tree {
	t := &tree{side: int(math.Ceil(math.Sqrt(float64(leaves))))}
	size := float64(t.side * leafSize)
	for level := range depth - 1 {
		t.chain = append(t.chain, elements.New(fmt.Sprint("level", level), elements.At(0, 0, size, size)))
		if level > 0 {
			check(t.chain[level-1].Append(t.chain[level]))
		}
	}
	for i := range leaves {
		leaf := elements.New("leaf")
		leaf.SetBounds(t.cell(i))
		if t.leaves = append(t.leaves, leaf); depth > 1 {
			check(t.chain[depth-2].Append(leaf))
		}
	}
	return t
}

// newStandardTree returns 64 standard routes that share only their root. Its chain is the first.
func newStandardTree() *tree {
	t := newTree(standardDepth, 1)
	for range standardChains - 1 {
		branch := newTree(standardDepth-1, 1)
		check(t.root().Append(branch.root()))
		t.leaves = append(t.leaves, branch.leaves...)
	}
	return t
}

func (t *tree) all() []*elements.Element { return slices.Collect(t.root().Subtree()) }

func (t *tree) root() *elements.Element {
	if len(t.chain) == 0 {
		return t.leaves[0]
	}
	return t.chain[0]
}

func (t *tree) cell(i int) elements.Rect {
	return elements.Rect{X: float64(i % t.side * leafSize), Y: float64(i / t.side * leafSize), Width: leafSize, Height: leafSize}
}

func (t *tree) cells() []elements.Rect {
	cells := make([]elements.Rect, len(t.leaves))
	for i := range cells {
		cells[i] = t.cell(i)
	}
	return cells
}

func (t *tree) centre(i int) elements.Point {
	return t.cell(i).Origin().Add(elements.Point{X: leafSize / 2, Y: leafSize / 2})
}

// count puts a handler of each event on every element, which adds to c.
func count[A elements.Arguments](t *tree, c *counter, events ...*elements.Event[A]) {
	for _, e := range t.all() {
		for _, event := range events {
			event.Handle(e, func(*elements.Element, A) { c.calls++ })
		}
	}
}

// shuffled returns a long series of random choices, the same on every call, so
// that a timed loop need not draw them.
func shuffled[T any](choices []T) *[4096]T {
	series, random := new([4096]T), rand.New(rand.NewPCG(1, 1))
	for i := range series {
		series[i] = choices[random.IntN(len(choices))]
	}
	return series
}
