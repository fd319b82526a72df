package elements

import (
	"math"
	"slices"
)

// index finds the children that may be at a point. It is a set of sparse grids,
// one for each size of child, with cells at least as large as their children.
// So a child is in at most four cells, and a hit test reads one cell a grid.
type index struct{ grids []grid }

type grid struct {
	scale Point // cells a pixel; 0 on an axis along which the children are endless
	cells map[uint64][]entry
}

type entry struct {
	extent box
	child  *Element
}

// slots says where a child stands in each of its cells, so that it can leave a
// crowded one without a search. The four differ in whether x and y are odd.
type slots [4]int32

func (s *slots) in(x, y int64) *int32 { return &s[x&1+y&1*2] }

func newIndex(parent *Element) *index {
	ix := new(index)
	for child := parent.first; child != nil; child = child.next {
		ix.insert(child, child.extent())
	}
	for _, g := range ix.grids {
		for key, entries := range g.cells {
			g.cells[key] = slices.Clone(entries) // without the room that append left
		}
	}
	return ix
}

func (ix *index) hit(p Point) *Element {
	var best topmost
	for i := range ix.grids {
		g := &ix.grids[i]
		entries := g.cells[cellKey(g.cell(p))]
		for j := len(entries) - 1; j >= 0; j-- {
			if e := &entries[j]; e.extent.contains(p) {
				best.try(e.child, p)
			}
		}
	}
	return best.hit
}

func (ix *index) insert(child *Element, extent box) {
	ix.edit(extent, func(x, y int64, entries []entry) []entry {
		*child.slots.in(x, y) = int32(len(entries))
		return append(entries, entry{extent, child})
	})
}

// remove takes the extent that the child was inserted with.
func (ix *index) remove(child *Element, extent box) {
	ix.edit(extent, func(x, y int64, entries []entry) []entry {
		slot, last := *child.slots.in(x, y), len(entries)-1
		*entries[last].child.slots.in(x, y) = slot
		entries[slot] = entries[last]
		entries[last] = entry{}
		return entries[:last]
	})
}

// edit changes every cell that an extent overlaps.
func (ix *index) edit(extent box, change func(x, y int64, entries []entry) []entry) {
	if extent.empty() {
		return
	}
	low, high := extent.corners()
	scale := Point{cellScale(high.X - low.X), cellScale(high.Y - low.Y)}
	i := slices.IndexFunc(ix.grids, func(g grid) bool { return g.scale == scale })
	if i < 0 {
		i = len(ix.grids)
		ix.grids = append(ix.grids, grid{scale, map[uint64][]entry{}})
	}
	g := &ix.grids[i]
	left, top := g.cell(low)
	right, bottom := g.cell(high)
	for y := top; y <= bottom; y++ {
		for x := left; x <= right; x++ {
			key := cellKey(x, y)
			if entries := change(x, y, g.cells[key]); len(entries) > 0 {
				g.cells[key] = entries
			} else {
				delete(g.cells, key)
			}
		}
	}
	if len(g.cells) == 0 {
		ix.grids = slices.Delete(ix.grids, i, i+1)
	}
}

// cellScale picks cells 3 to 6 times a child's size: a power of two, so that
// similar children share a grid.
func cellScale(size float64) float64 {
	if math.IsInf(size, 0) {
		return 0
	}
	_, exponent := math.Frexp(max(size*3, 1))
	return math.Ldexp(1, -exponent)
}

func (g *grid) cell(p Point) (x, y int64) { return cellOf(p.X, g.scale.X), cellOf(p.Y, g.scale.Y) }

func cellOf(v, scale float64) int64 {
	if scale == 0 {
		return 0
	}
	return int64(math.Floor(v * scale))
}

// cellKey may give far cells one key, which only adds entries to test.
func cellKey(x, y int64) uint64 { return uint64(x)<<32 ^ uint64(uint32(y)) }
