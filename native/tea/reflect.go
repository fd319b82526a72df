package tea

import (
	"reflect"

	bubbletea "charm.land/bubbletea/v2"
)

// holdsModels reports whether t, or each of its items, has an Update that takes a message.
func holdsModels(t reflect.Type) bool {
	if t.Name() == "" && (t.Kind() == reflect.Slice || t.Kind() == reflect.Array) {
		t = t.Elem()
	}
	if t.Kind() == reflect.Struct {
		t = reflect.PointerTo(t)
	}
	update, ok := t.MethodByName("Update")
	return ok && update.Type.NumIn() > 0 && update.Type.In(update.Type.NumIn()-1) == reflect.TypeFor[bubbletea.Msg]()
}

// concrete follows pointers and interfaces to a value that can be addressed, and read even if its field is not exported.
// It returns the zero Value for nil.
func concrete(v reflect.Value) reflect.Value {
	for v.IsValid() {
		if v.CanAddr() {
			v = reflect.ValueOf(pointerTo(v)).Elem()
		}
		if v.Kind() != reflect.Pointer && v.Kind() != reflect.Interface {
			return addressable(v)
		}
		v = v.Elem()
	}
	return v
}

func addressable(v reflect.Value) reflect.Value {
	if v.CanAddr() {
		return v
	}
	duplicate := reflect.New(v.Type()).Elem()
	duplicate.Set(v)
	return duplicate
}

// pointerTo returns a pointer to a value that can be addressed, or nil for the zero Value.
func pointerTo(v reflect.Value) any {
	if !v.IsValid() {
		return nil
	}
	return reflect.NewAt(v.Type(), v.Addr().UnsafePointer()).Interface()
}
