package xamlreader

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// A box is what the markup says of an element's place. Nil is not said.
type box struct{ x, y extent }

// An extent is a size on one axis, and the distances from a canvas's edges.
type extent struct{ size, near, far *float64 }

// bounds is nil if the markup says nothing. A size that it leaves out is 0.
func (it *item) bounds() *[4]float64 {
	x, y := it.box.x, it.box.y
	bounds := [4]float64{2: max(orZero(x.size), 0), 3: max(orZero(y.size), 0)}
	if it.parent != nil && (it.parent.node.is("Canvas") || it.parent.node.space == custom) { // which may derive from it
		bounds[0], bounds[1] = x.start(it.parent.box.x), y.start(it.parent.box.y)
	}
	if bounds == [4]float64{} {
		return nil
	}
	return &bounds
}

func (e extent) start(canvas extent) float64 {
	if e.near == nil && e.far != nil && canvas.size != nil {
		return *canvas.size - *e.far - orZero(e.size)
	}
	return orZero(e.near)
}

func orZero(length *float64) float64 {
	if length == nil {
		return 0
	}
	return *length
}

var pixelsIn = map[string]float64{"px": 1, "in": 96, "cm": 96 / 2.54, "pt": 96.0 / 72}

// longest keeps sums of lengths finite.
const longest = 1e15

func length(into **float64, value string) error {
	value = strings.ToLower(value)
	if value == "auto" || value == "nan" {
		*into = nil
		return nil
	}
	digits := strings.TrimRight(value, "pxincmt")
	unit, ok := pixelsIn[value[len(digits):]]
	if !ok {
		digits, unit = value, 1
	}
	number, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	if err != nil || math.IsNaN(number) || math.Abs(number) > longest {
		return errors.New("it must be Auto, or a length such as 12.5 or 2cm")
	}
	*into = new(number * unit)
	return nil
}
