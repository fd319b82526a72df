package elements

import "math"

// Point is a position or a displacement, in pixels. Y grows downwards.
type Point struct{ X, Y float64 }

// Add returns p+q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p-q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Mul returns p scaled by k.
func (p Point) Mul(k float64) Point { return Point{p.X * k, p.Y * k} }

// Rect is a rectangle. One with no positive width or height is empty.
type Rect struct{ X, Y, Width, Height float64 }

// Origin returns the top left corner.
func (r Rect) Origin() Point { return Point{r.X, r.Y} }

// Contains reports whether p is inside r. Only the left and top edges are.
func (r Rect) Contains(p Point) bool {
	x, y := p.X-r.X, p.Y-r.Y
	return x >= 0 && x < r.Width && y >= 0 && y < r.Height
}

// Transform is the affine map (x, y) → (A·x + C·y + E, B·x + D·y + F), as in SVG.
type Transform struct{ A, B, C, D, E, F float64 }

// Identity returns the transform that changes nothing.
func Identity() Transform { return Transform{A: 1, D: 1} }

// Apply returns the image of p.
func (t Transform) Apply(p Point) Point {
	return Point{t.A*p.X + t.C*p.Y + t.E, t.B*p.X + t.D*p.Y + t.F}
}

// invert gives NaNs for a flat transform, and no rectangle contains those. A
// determinant within rounding of 0 counts as flat: processors that fuse a
// multiplication with a subtraction, such as arm64, seldom get exactly 0.
func (t Transform) invert() Transform {
	const rounding = 1e-15
	det := t.A*t.D - t.B*t.C
	if math.Abs(det) <= rounding*math.Abs(t.A*t.D) {
		det = math.NaN()
	}
	return Transform{t.D / det, -t.B / det, -t.C / det, t.A / det, (t.C*t.F - t.D*t.E) / det, (t.B*t.E - t.A*t.F) / det}
}

// box is a rough bound on where something can be hit. It may be too large, never too small.
type box struct{ left, top, right, bottom float32 }

func emptyBox() box { return box{math.MaxFloat32, math.MaxFloat32, -math.MaxFloat32, -math.MaxFloat32} }

// boxAround rounds outwards, by more than the hit test's own arithmetic can be off.
func boxAround(low, high Point) box {
	const slack, limit = 1e-3, 1e30
	outward := func(v, sign float64) float32 {
		if v += sign * (slack + math.Abs(v)*1e-6); !(math.Abs(v) < limit) {
			return float32(sign * math.Inf(1))
		}
		return float32(v)
	}
	return box{outward(low.X, -1), outward(low.Y, -1), outward(high.X, 1), outward(high.Y, 1)}
}

func (b box) empty() bool { return b.left > b.right }

func (b box) corners() (low, high Point) {
	return Point{float64(b.left), float64(b.top)}, Point{float64(b.right), float64(b.bottom)}
}

func (b box) contains(p Point) bool {
	x, y := float32(p.X), float32(p.Y)
	return bit(x >= b.left)&bit(x <= b.right)&bit(y >= b.top)&bit(y <= b.bottom) != 0
}

// bit lets four tests share one branch, which a scan of boxes can then predict.
func bit(test bool) (set uint8) {
	if test {
		set = 1
	}
	return set
}

func (b box) union(c box) box {
	return box{min(b.left, c.left), min(b.top, c.top), max(b.right, c.right), max(b.bottom, c.bottom)}
}

func lowest(p, q Point) Point  { return Point{min(p.X, q.X), min(p.Y, q.Y)} }
func highest(p, q Point) Point { return Point{max(p.X, q.X), max(p.Y, q.Y)} }
