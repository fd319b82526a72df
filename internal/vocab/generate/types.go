package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/eddy/eddy/internal/vocab"
)

type schema map[string]any

func ref(name string) schema { return schema{"$ref": "#/$defs/" + name} }

// A spelling is one type as the manual, TypeScript and a scenario's schema each write it.
type spelling struct {
	prose, typescript string
	schema            schema
}

// compound are the types that are described by hand, or by rows of their own.
var compound = map[reflect.Type]spelling{
	reflect.TypeFor[time.Duration]():      {"milliseconds", "number", schema{"type": "number"}},
	reflect.TypeFor[json.RawMessage]():    {"any JSON", "unknown", schema{}},
	reflect.TypeFor[[]vocab.KeyBinding](): {"a list of `{keys, command, parameter, global}`; the last two may be left out", "KeyBinding[]", schema{"type": "array", "items": ref("keyBinding")}},
	reflect.TypeFor[vocab.Drag](): {
		"`{effects, text, data}`: a list of `copy`, `move` and `link`, some text, and any JSON", "Drag",
		schema{"anyOf": []schema{{"type": "boolean"}, ref("drag")}},
	},
	reflect.TypeFor[vocab.TextField]():      {"a [text field](#text-fields)", "TextField", ref("textField")},
	reflect.TypeFor[vocab.Props]():          {"[properties](#properties)", "Props", ref("props")},
	reflect.TypeFor[vocab.Settings]():       {"[settings](#settings)", "Settings", ref("settings")},
	reflect.TypeFor[vocab.Handler]():        {"a [handler](protocol.md#handlers)", "Handler", ref("handler")},
	reflect.TypeFor[vocab.Binding]():        {"a [command binding](protocol.md#handlers)", "Binding", nil},
	reflect.TypeFor[vocab.Element]():        {"an [element](protocol.md#elements)", "Tree", nil},
	reflect.TypeFor[vocab.Host]():           {"`{id, timeout}`", "Host", nil},
	reflect.TypeFor[vocab.Pointer]():        {"`{device, id}`", "Pointer", nil},
	reflect.TypeFor[vocab.ElementState]():   {"[an element's state](#the-state-of-an-element)", "ElementState", nil},
	reflect.TypeFor[vocab.State]():          {"[a window's state](#the-state-of-a-window)", "State", nil},
	reflect.TypeFor[[]vocab.PointerState](): {"a list", "PointerState[]", nil},
}

var namesOf = map[vocab.Named]string{
	vocab.AnElement: "an element's id", vocab.AnEvent: "an event's name", vocab.AName: "a name",
	vocab.AKey: "a [key's name](#key-names)", vocab.ACharacter: "a character",
}

func spell(f *vocab.Field, t reflect.Type) spelling {
	if known, ok := compound[t]; ok {
		return known
	}
	switch t.Kind() {
	case reflect.Pointer:
		return spell(f, t.Elem())
	case reflect.Bool:
		return spelling{"boolean", "boolean", schema{"type": "boolean"}}
	case reflect.Int:
		return spelling{"integer", "number", schema{"type": "integer"}}
	case reflect.Float32, reflect.Float64:
		if f.Min != f.Max {
			return spelling{fmt.Sprintf("%g to %g", f.Min, f.Max), "number", schema{"type": "number", "minimum": f.Min, "maximum": f.Max}}
		}
		return spelling{"number", "number", schema{"type": "number"}}
	case reflect.String:
		if f.Words != nil {
			return spelling{code(f.Words.Words), union(f.Words.Words), schema{"enum": f.Words.Words}}
		} else if f.Names == vocab.AnEvent {
			return spelling{namesOf[f.Names], "EventName", ref("eventName")}
		}
		return spelling{cmp.Or(namesOf[f.Names], "text"), "string", ref("name")}
	case reflect.Array:
		tuple := "[" + strings.Join(slices.Repeat([]string{"number"}, t.Len()), ", ") + "]"
		return spelling{"`" + f.Form + "`", tuple, schema{"type": "array", "items": spell(f, t.Elem()).schema, "minItems": t.Len(), "maxItems": t.Len()}}
	case reflect.Slice:
		item, list := spell(f, t.Elem()), "a list of "
		if f.Words == nil {
			list = "a list, each "
		}
		return spelling{list + item.prose, "(" + item.typescript + ")[]", schema{"anyOf": []schema{item.schema, {"type": "array", "items": item.schema}}}}
	}
	panic(fmt.Sprintf("the row %q has the type %v: add it to compound", f.Name, t))
}

func prose(f *vocab.Field) string { return spell(f, f.Type).prose }

func typescript(f *vocab.Field) string { return spell(f, f.Type).typescript }

func code(words []string) string { return joined(words, "`%s`", ", ") }

func union(words []string) string { return joined(words, "%q", " | ") }
