package vocab

import (
	"fmt"
	"reflect"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input/controls"
)

// A Property is a row of [Properties].
type Property struct {
	Field
	// prepare checks the value that a field of Props points to, and returns what sets it.
	prepare func(s *Stage, value reflect.Value) (func(*elements.Element), error)
	// read returns a value for that field.
	read func(*elements.Element) reflect.Value
}

// lookedUp is a property whose value, a T in Props, must be turned into a V, which may fail.
func lookedUp[T, V any](f Field, lookUp func(*Stage, T) (V, error), set func(*elements.Element, V), get func(*elements.Element) T) Property {
	return Property{
		Field: f,
		prepare: func(s *Stage, given reflect.Value) (func(*elements.Element), error) {
			value, err := lookUp(s, *given.Interface().(*T))
			return func(e *elements.Element) { set(e, value) }, err
		},
		read: func(e *elements.Element) reflect.Value { return reflect.ValueOf(new(get(e))) },
	}
}

// plain is a property that takes its value as Props has it.
func plain[T any](f Field, set func(*elements.Element, T), get func(*elements.Element) T) Property {
	return lookedUp(f, func(_ *Stage, value T) (T, error) { return value, nil }, set, get)
}

// keyword is a property whose Words stand for constants.
func keyword[C ~uint8](f Field, set func(*elements.Element, C), get func(*elements.Element) C) Property {
	return lookedUp(f, func(_ *Stage, word string) (C, error) {
		var l lexer
		constant := C(l.index(word, f.Words))
		return constant, l.err
	}, set, func(e *elements.Element) string { return f.Words.Words[get(e)] })
}

// CheckProp returns an error if the property with this name is not for elements
// of the named built-in class.
func CheckProp(name, class string) error {
	builtin, _ := BuiltinClass(class)
	return needClass(name, builtin, Properties.Find(name).Class)
}

func needClass(what string, class, needed *elements.Class) error {
	if !class.Is(needed) {
		return fmt.Errorf("%s needs the class %s, or one derived from it", what, needed.Name())
	}
	return nil
}

// prepareProps checks the properties that are given, and returns what sets them all.
func (s *Stage) prepareProps(e *elements.Element, props *Props) (apply func(), err error) {
	if err := s.quota.checkProps(props); err != nil {
		return nil, err
	}
	var setters []func(*elements.Element)
	for i := range Properties.Rows {
		row := &Properties.Rows[i]
		given := row.In(props)
		if given.IsNil() {
			continue
		}
		if err := needClass(row.Name, e.Class(), row.Class); err != nil {
			return nil, err
		}
		set, err := row.prepare(s, given)
		if err != nil {
			return nil, err
		}
		setters = append(setters, set)
	}
	return func() {
		for _, set := range setters {
			set(e)
		}
		if props.Bounds != nil && e.Class().Is(controls.ScrollViewer) { // a larger viewer has less to scroll
			controls.ScrollTo(e, e.ScrollOffset())
		}
	}, nil
}

// setProps changes nothing if it fails.
func (s *Stage) setProps(e *elements.Element, props *Props) error {
	apply, err := s.prepareProps(e, props)
	if err == nil {
		apply()
	}
	return err
}

// PropsOf reads every property that an element's class has. Call it on the window.
// Go cannot be asked for shape, managed, keys, dismiss, textField and what a drag carries, so
// those are as they were last set by name.
func PropsOf(e *elements.Element) (props Props) {
	for i := range Properties.Rows {
		if row := &Properties.Rows[i]; e.Class().Is(row.Class) {
			row.In(&props).Set(row.read(e))
		}
	}
	return props
}

func valueOf[T any](p *T) (value T) {
	if p != nil {
		value = *p
	}
	return value
}
