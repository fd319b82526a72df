package input

import (
	"maps"
	"strings"

	"github.com/eddy/eddy/elements"
)

// Effect is what a drop does with the data, or a set of such things.
type Effect uint8

// The effects.
const (
	EffectCopy Effect = 1 << iota
	EffectMove
	EffectLink
	EffectNone Effect = 0
)

// String returns text such as "none" or "copy+move".
func (e Effect) String() string {
	var names []string
	for bit, name := range [...]string{"copy", "move", "link"} {
		if e&(1<<bit) != 0 {
			names = append(names, name)
		}
	}
	if names == nil {
		return "none"
	}
	return strings.Join(names, "+")
}

// preferred picks one of the allowed effects: copy with Ctrl, link with Ctrl and Shift, else move.
func (e Effect) preferred(modifiers Modifiers) Effect {
	wanted := EffectMove
	switch modifiers & (Ctrl | Shift) {
	case Ctrl:
		wanted = EffectCopy
	case Ctrl | Shift:
		wanted = EffectLink
	}
	if e&wanted != 0 {
		return wanted
	}
	return e & -e
}

// Data is what a drag carries: one value for each [Format]. Windows on other
// goroutines read the values, so they must not change once they are set.
type Data struct{ values map[*string]any }

// Format is a typed slot in [Data]. Any goroutine may use it.
type Format[T any] struct{ name *string }

// TextFormat is the format of plain text.
var TextFormat = NewFormat[string]("text")

// NewFormat returns a format that is distinct from every other, whatever its name.
func NewFormat[T any](name string) Format[T] { return Format[T]{&name} }

func (f Format[T]) String() string { return *f.name }

// Set puts a value in data, leaving copies of data as they were.
func (f Format[T]) Set(data *Data, value T) {
	values := map[*string]any{}
	maps.Copy(values, data.values)
	values[f.name] = value
	data.values = values
}

// Get returns the value that data holds in this format, if it holds one.
func (f Format[T]) Get(data Data) (value T, ok bool) {
	value, ok = data.values[f.name].(T)
	return value, ok
}

// DragStartingArgs let the source fill in a drag, or cancel it.
type DragStartingArgs struct {
	elements.Args
	Data Data
	// Allowed is copy and move, unless a handler changes it.
	Allowed Effect
	Cancel  bool
	// Origin is where the press was, in the window.
	Origin elements.Point
	Device Device
}

// DragArgs describe a drag over a target.
type DragArgs struct {
	elements.Args
	Data    Data
	Allowed Effect
	// Effect starts as the allowed effect that the modifiers ask for. A handler
	// of DragOver sets EffectNone to refuse the drop. A Drop has its effect
	// only if it ends handled.
	Effect    Effect
	Modifiers Modifiers
	// Position is in the target's window.
	Position elements.Point
}

// DropCompletedArgs tell the source how its drag ended.
type DropCompletedArgs struct {
	elements.Args
	// Effect is EffectNone if the drag was cancelled or nothing took the drop.
	Effect Effect
}
