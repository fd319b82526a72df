package vocab

import (
	"fmt"
	"reflect"
	"strings"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// An Arg is a row of [ArgRows].
type Arg struct {
	Field
	// From lists fields of Go args, such as "Total.Scale". The first that they have is read.
	From     []string
	special  []argReader // these come before From
	skipZero bool
}

// An argReader copies one value out of one type of Go args.
type argReader struct {
	of   reflect.Type
	row  *Arg
	read func(payload, into reflect.Value)
}

func arg(f Field, from ...string) Arg { return Arg{Field: f, From: from} }

func (a Arg) with(special ...argReader) Arg {
	a.special = special
	return a
}

// unlessZero leaves out a zero that would be written as something else, such as [0, 0] or "mouse".
func (a Arg) unlessZero() Arg {
	a.skipZero = true
	return a
}

func by[A, T any](read func(A) T) argReader {
	return argReader{of: reflect.TypeFor[A](), read: func(payload, into reflect.Value) {
		*into.Addr().Interface().(*T) = read(payload.Interface().(A))
	}}
}

// argReaders has the readers of each built-in type of args, so that an event pays for no search.
var argReaders = func() map[reflect.Type][]argReader {
	all := map[reflect.Type][]argReader{reflect.TypeFor[*dataArgs](): nil}
	for _, event := range builtinEvents {
		all[reflect.TypeOf(event.NewArgs())] = nil
	}
	for payload := range all {
		for i := range ArgRows.Rows {
			if read := ArgRows.Rows[i].reader(payload); read != nil {
				all[payload] = append(all[payload], argReader{payload, &ArgRows.Rows[i], read})
			}
		}
	}
	return all
}()

func (a *Arg) reader(payload reflect.Type) func(payload, into reflect.Value) {
	for _, special := range a.special {
		if special.of == payload {
			return special.read
		}
	}
	for _, path := range a.From {
		if index := indexOf(payload.Elem(), path); index != nil {
			return func(payload, into reflect.Value) {
				if value := payload.Elem().FieldByIndex(index); !a.skipZero || !value.IsZero() {
					a.convert(value, into)
				}
			}
		}
	}
	return nil
}

// indexOf returns nil if the struct has no such field.
func indexOf(t reflect.Type, path string) (index []int) {
	for name := range strings.SplitSeq(path, ".") {
		field, ok := t.FieldByName(name)
		if !ok {
			return nil
		}
		t, index = field.Type, append(index, field.Index...)
	}
	return index
}

func (a *Arg) convert(from, into reflect.Value) {
	switch value := from.Addr().Interface().(type) {
	case *elements.Point:
		*into.Addr().Interface().(**[2]float64) = pair(*value)
	case **elements.Element:
		into.SetString(NameOf(*value))
	case **input.Command:
		into.SetString(commandName(*value))
	case *time.Duration:
		into.SetFloat(millis(*value))
	default:
		switch into.Kind() { // Convert would allocate, for each arg of each record
		case reflect.Slice:
			*into.Addr().Interface().(*[]string) = a.Words.set(uint8(from.Uint()))
		case reflect.String:
			if named, ok := value.(fmt.Stringer); ok {
				into.SetString(named.String())
			} else {
				into.SetString(from.String())
			}
		default:
			if from.Type() == into.Type() {
				into.Set(from)
			} else if !from.IsZero() {
				into.Set(from.Convert(into.Type()))
			}
		}
	}
}

// ArgsOf describes the payload of a built-in or declared event. Call it on the window.
func ArgsOf(payload routing.Payload) Args {
	readers := argReaders[reflect.TypeOf(payload)]
	if len(readers) == 0 {
		return Args{}
	}
	args := new(Args)
	for _, r := range readers {
		r.read(reflect.ValueOf(payload), r.row.In(args))
	}
	return *args
}

// ArgNames lists the args that an event can have.
func ArgNames(event Event) []string {
	return each(argReaders[reflect.TypeOf(event.NewArgs())], func(r argReader) string { return r.row.Name })
}
