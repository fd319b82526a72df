package vocab

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/eddy/eddy/elements"
)

// A Field is what every row has that stands for a member of a JSON object. Its
// Go field gives its type, and the rest narrows that.
type Field struct {
	Name string
	// Doc is a sentence or two in Markdown, for the manual and for editors.
	Doc string
	// Words are the values that a string, or each item of a list, may have.
	Words *Keywords
	// Names says what a string, or each item of a list, is the name of.
	Names Named
	// Form spells out a fixed list of numbers, such as "[x, y]".
	Form string
	// Min and Max bound a number, or each of a list's, if they differ.
	Min, Max float64
	// Default is for the manual, where the value that a new element has does not say it well.
	Default string
	// Class, if not nil, is the class that an element needs to have a property.
	Class *elements.Class
	// Key is how a scenario spells the member of an action, if not as Name. "-" means that it cannot.
	Key string

	// Type is that of the Go field.
	Type reflect.Type
	// Optional says that JSON leaves it out when it is zero.
	Optional bool
	index    int
}

// Named is a kind of thing that has a name.
type Named uint8

// The kinds of name. The zero value is free text.
const (
	AnElement Named = iota + 1
	AnEvent
	AName      // a label or a command, which needs no declaration and cannot be empty
	AKey       // such as Enter
	ACharacter // or none
)

// In returns the Go field in the struct that holder points to.
func (f *Field) In(holder any) reflect.Value { return reflect.ValueOf(holder).Elem().Field(f.index) }

func (f *Field) field() *Field { return f }

// A Table is rows in their order, which can also be found by name.
type Table[R any] struct {
	Rows   []R
	Fields []*Field // of the same rows
	byName map[string]int
}

// Find returns nil if no row has exactly this name.
func (t *Table[R]) Find(name string) *R {
	if i, ok := t.byName[name]; ok {
		return &t.Rows[i]
	}
	return nil
}

// Names lists the rows' names.
func (t *Table[R]) Names() (names []string) {
	for _, f := range t.Fields {
		names = append(names, f.Name)
	}
	return names
}

// tableOf ties each row to the field of the struct S that has its name in JSON,
// or else in Go. A row with no field is a mistake that stops any test at once.
func tableOf[S, R any, P interface {
	*R
	field() *Field
}](rows []R) *Table[R] {
	t := &Table[R]{Rows: rows, byName: map[string]int{}}
	for i := range rows {
		f := P(&rows[i]).field()
		for member := range reflect.TypeFor[S]().Fields() {
			if name, options, _ := strings.Cut(member.Tag.Get("json"), ","); name == f.Name || name == "" && strings.EqualFold(member.Name, f.Name) {
				f.Type, f.Optional, f.index = member.Type, options != "", member.Index[0]
			}
		}
		if f.Type == nil {
			panic(fmt.Sprintf("vocab: the row %q has no field in %v", f.Name, reflect.TypeFor[S]()))
		}
		t.Fields, t.byName[f.Name] = append(t.Fields, f), i
	}
	return t
}
