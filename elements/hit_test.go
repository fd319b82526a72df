package elements_test

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/internal/testenv"
)

// plainHit is the rule itself, with no index and no pruning.
func plainHit(e *elements.Element, p elements.Point) *elements.Element {
	if !e.Visible() || !e.HitTestVisible() || e.Clip() && !e.Covers(p) {
		return nil
	}
	children := slices.SortedStableFunc(e.Children(), func(a, b *elements.Element) int { return cmp.Compare(a.Z(), b.Z()) })
	for _, child := range slices.Backward(children) {
		if hit := plainHit(child, p); hit != nil {
			return hit
		}
	}
	if e.Covers(p) {
		return e
	}
	return nil
}

func TestTheIndexAgreesWithAPlainWalk(t *testing.T) {
	found, tried := 0, 0
	testenv.Property(t, 60, func(t *rapid.T) {
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		size := func() float64 {
			if r.IntN(30) == 0 {
				return []float64{0, -5, 1e-9, 1e12, 1e300, math.Inf(1), math.NaN()}[r.IntN(7)]
			}
			return float64(1 + r.IntN(1<<r.IntN(8)))
		}
		rect := func() elements.Rect {
			return elements.Rect{X: float64(r.IntN(100) - 30), Y: float64(r.IntN(1000)-300) / 10, Width: size(), Height: size()}
		}
		all := []*elements.Element{elements.New("root")}
		tree := newTree(t, all[0])
		pick := func() *elements.Element { return all[r.IntN(len(all))] }
		for step := range 400 {
			switch e, parent := pick(), all[r.IntN(min(len(all), 3))]; r.IntN(16) {
			case 0:
				_ = pick().Append(e)
			case 1:
				if sibling := pick(); sibling.Parent() != nil {
					_ = sibling.Parent().Insert(e, sibling)
				}
			case 2:
				if !slices.Contains(all[:min(len(all), 3)], e) {
					e.Detach()
				}
			case 3, 4:
				e.SetBounds(rect())
			case 5:
				e.SetZ(r.IntN(3) - 1)
				e.SetClip(r.IntN(4) == 0)
			case 6:
				e.SetVisible(r.IntN(8) > 0)
				e.SetHitTestVisible(r.IntN(8) > 0)
			case 7:
				sin, cos := math.Sincos(r.Float64() * 7)
				scale := float64(r.IntN(5)) / 2
				e.SetTransform(elements.Transform{A: scale * cos, B: sin, C: -sin * scale, D: cos, E: 3})
			case 8:
				e.SetScrollOffset(elements.Point{X: float64(r.IntN(40)), Y: float64(r.IntN(40))})
				e.SetHitShape(func(p elements.Point) bool { return p.X <= 3*p.Y })
			default:
				child := elements.New(fmt.Sprint(step))
				child.SetBounds(rect())
				require.NoError(t, parent.Append(child))
				all = append(all, child)
			}
			// Corners are where rounding would show.
			for _, p := range []elements.Point{pick().ToWindow(elements.Point{}), {X: float64(r.IntN(150) - 30), Y: float64(r.IntN(150) - 30)}} {
				want := plainHit(all[0], p)
				if got := tree.HitTest(p); got != want {
					t.Fatalf("step %d at %v: hit %v, want %v", step, p, got, want)
				}
				if tried++; want != nil {
					found++
				}
			}
		}
	})
	require.Greater(t, found, tried/5, "too few hits to prove anything")
}

func TestAFlatTransformCannotBeHit(t *testing.T) {
	root, flat := elements.New("root", elements.At(0, 0, 99, 99)), elements.New("flat", elements.At(0, 0, 50, 50))
	require.NoError(t, root.Append(flat))
	tree := newTree(t, root)
	for _, transform := range []elements.Transform{{}, {A: 1}, {A: 0.1, B: 0.1, C: 0.1, D: 0.1}, {A: 0.1, B: 0.3, C: 0.7, D: 2.1}} {
		flat.SetTransform(transform)
		for _, p := range []elements.Point{{}, {X: 10, Y: 10}} {
			require.Same(t, root, tree.HitTest(flat.ToWindow(p)), "%v at %v", transform, p)
		}
	}
	flat.SetTransform(elements.Transform{A: 1e-9, D: 1e-9})
	require.Same(t, flat, tree.HitTest(elements.Point{}), "small is not flat")
}

func TestSettingWhatIsAlreadySetChangesNothing(t *testing.T) {
	root := elements.New("root", elements.At(1, 2, 3, 4))
	tree := newTree(t, root)
	before := tree.Revision()
	require.Zero(t, testing.AllocsPerRun(1, func() {
		root.SetBounds(root.Bounds())
		root.SetZ(0)
		root.SetClip(false)
		root.SetTransform(elements.Identity())
		root.SetScrollOffset(elements.Point{})
		root.SetHitShape(nil)
		root.SetLayer(elements.Inline)
	}))
	require.Equal(t, before, tree.Revision())
}

func TestOverlaysStackInTheOrderOfAppearing(t *testing.T) {
	root, r := elements.New("root"), rand.New(rand.NewPCG(1, 1))
	tree := newTree(t, root)
	var all, want []*elements.Element
	for i := range 8 {
		all = append(all, elements.New(fmt.Sprint(i)))
	}
	for range 5000 {
		e := all[r.IntN(len(all))]
		switch r.IntN(6) {
		case 0:
			e.Detach()
		case 1, 2:
			require.NoError(t, root.Append(e))
		case 3:
			e.SetVisible(r.IntN(4) > 0)
		default:
			e.SetLayer(elements.Layer(r.IntN(3)))
		}
		if i, shown := slices.Index(want, e), e.Attached() && e.Visible() && e.Layer() != elements.Inline; shown && i < 0 {
			want = append(want, e)
		} else if !shown && i >= 0 {
			want = slices.Delete(want, i, i+1)
		}
		var barrier *elements.Element
		for i, overlay := range want {
			if overlay.Layer() == elements.Barrier {
				barrier = overlay
			}
			require.Equal(t, slices.Index(want, e) < i, e.Behind(overlay))
		}
		require.True(t, slices.Equal(want, tree.Overlays()) && barrier == tree.Barrier())
	}
}
