package eddytest

import (
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// These write trees and raw input briefly, for a test that needs exact positions or times. Any goroutine may call them.

// Under appends children to parent, and returns parent. It panics if one cannot go there.
func Under(parent *elements.Element, children ...*elements.Element) *elements.Element {
	if err := parent.Append(children...); err != nil {
		panic(err)
	}
	return parent
}

// Box returns an element with bounds, and with a class if one is given.
func Box(name string, x, y, width, height float64, class ...*elements.Class) *elements.Element {
	return elements.New(name, elements.At(x, y, width, height), elements.Of(append(class, nil)[0]))
}

// Mouse returns input from the mouse's left button.
func Mouse(kind input.Kind, x, y float64) input.Raw {
	return input.Raw{Kind: kind, Position: elements.Point{X: x, Y: y}}
}

// Finger returns input from a touch, at a time in milliseconds.
func Finger(id, ms int, kind input.Kind, x, y float64) input.Raw {
	raw := Mouse(kind, x, y)
	raw.Device, raw.ID, raw.Time = input.Touch, id, time.Duration(ms)*time.Millisecond
	return raw
}

// Tick returns the passing of time, up to ms milliseconds.
func Tick(ms int) input.Raw {
	return input.Raw{Kind: input.RawTick, Time: time.Duration(ms) * time.Millisecond}
}

// Key returns a key going down.
func Key(key input.Key, modifiers ...input.Modifiers) input.Raw {
	return input.Raw{Kind: input.RawKeyDown, Key: key, Modifiers: append(modifiers, 0)[0]}
}
