package scenariofile

import (
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
)

// This file gives each value of an arg one spelling, so that a check can compare text.

var bare = strings.NewReplacer(`"`, "", " ", "", "\n", "")

// ArgText writes an arg as JSON with no spaces or quotes, or as "" if a trace leaves it out. Text stays as it is.
func ArgText(row *vocab.Arg, args *vocab.Args) string {
	switch value := row.In(args); {
	case value.IsZero():
		return ""
	case value.Kind() == reflect.String:
		return value.String()
	default:
		return bareJSON(value.Interface())
	}
}

// JSON writes a value on one line, with no escapes for HTML.
func JSON(value any) (string, error) {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return strings.TrimSpace(text.String()), err
}

func bareJSON(value any) string {
	text, err := JSON(value)
	if err != nil {
		return err.Error()
	}
	return bare.Replace(text)
}

// MeansNone reports whether an expected value matches an arg that a trace leaves out.
func MeansNone(row *vocab.Arg, expected string) bool {
	switch {
	case expected == "", expected == row.Default:
		return true
	case row.Type.Kind() == reflect.Pointer:
		return expected == bareJSON(reflect.New(row.Type.Elem()).Interface())
	case row.Words != nil:
		return expected == "[]"
	}
	return row.Type.Kind() != reflect.String && expected == bareJSON(reflect.Zero(row.Type).Interface())
}

// expectedArg reads a value as its row describes it, and returns it as [ArgText] would.
func (r *reader) expectedArg(row *vocab.Arg, v value) string {
	var args vocab.Args
	switch {
	case v.Value == "":
	case row.Name == "data":
		return bare.Replace(v.Value)
	case row.Name == "mods":
		var held input.Modifiers
		for _, word := range each(r.list(splitList(v, ",+")), func(item value) string { return r.keyword(item, vocab.Modifiers) }) {
			held |= 1 << max(slices.Index(vocab.Modifiers.Words, word), 0)
		}
		args.Mods = held.String()
	case row.Names == vocab.AKey:
		key, _ := input.ParseKey(v.Value)
		args.Key = string(key)
	case row.Type.Kind() == reflect.String && row.Words == nil:
		return v.Value
	case row.Type.Kind() == reflect.Slice:
		given := each(r.list(splitList(v, ",")), func(item value) string { return r.keyword(item, row.Words) })
		return bareJSON(slices.DeleteFunc(slices.Clone(row.Words.Words), func(word string) bool { return !slices.Contains(given, word) }))
	case row.Type.Kind() == reflect.Pointer:
		r.field(&row.Field, splitList(v, ","), row.In(&args), site{})
	case row.Type.Kind() == reflect.Int:
		row.In(&args).SetInt(int64(r.longInteger(v)))
	default:
		r.field(&row.Field, v, row.In(&args), site{})
	}
	return ArgText(row, &args)
}

// splitList reads text such as [a,b], whose brackets may be left out.
func splitList(v value, separators string) value {
	list := &yaml.Node{Kind: yaml.SequenceNode, Line: v.Line}
	inside := bare.Replace(strings.TrimSuffix(strings.TrimPrefix(v.Value, "["), "]"))
	for item := range strings.FieldsFuncSeq(inside, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		list.Content = append(list.Content, wordAt(v.Line, v.key, item).Node)
	}
	return value{Node: list, key: v.key}
}

// checkCarried warns of an arg that an event never has. Its check could only fail, or pass without meaning.
func (r *reader) checkCarried(line int, event, arg string) {
	carried := []string{"data"}
	if builtin, ok := vocab.BuiltinEvent(event); ok && r.events.declared[strings.ToLower(event)] == nil {
		carried = vocab.ArgNames(builtin)
	}
	if _, known := r.events.find(event); known && !slices.Contains(carried, arg) {
		r.warnOnce(line, "arg "+arg+" of "+event, func() string {
			return fmt.Sprintf("in expect: %s never has the arg %q; its args are %v", quote(event), arg, carried)
		})
	}
}
