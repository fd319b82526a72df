package wire

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strconv"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/eddy/eddy/internal/vocab"
)

var (
	strict = json.JoinOptions(lenient, json.RejectUnknownMembers(true))
	// careful calls a function for each value, so it is kept for the messages that need it.
	careful = json.JoinOptions(strict, json.WithUnmarshalers(json.JoinUnmarshalers(
		json.UnmarshalFromFunc(refuseNullItem), json.UnmarshalFromFunc(whole[int]), json.UnmarshalFromFunc(whole[int64]),
		json.UnmarshalFromFunc(settings),
	)))

	errNullItem = errors.New("a list cannot hold null")
)

// DecodeStrictly refuses the members that it does not know, and a null in a list.
// It takes 1.0 for an integer, and its errors speak of JSON alone. No data leaves into as it is.
func DecodeStrictly[T any](data []byte, into *T) error {
	if len(data) == 0 || !mayListNull(data) && json.Unmarshal(data, into, strict) == nil {
		return nil
	}
	*into = *new(T)
	return explain(json.Unmarshal(data, into, careful))
}

// mayListNull passes over the nulls that are members' values, which some clients send in every input.
func mayListNull(data []byte) bool {
	for {
		before, after, found := bytes.Cut(data, []byte("null"))
		if !found || !bytes.HasSuffix(bytes.TrimRight(before, " "), []byte(":")) {
			return found
		}
		data = after
	}
}

// refuseNullItem keeps a null, which is how JavaScript sends NaN, from becoming a zero.
func refuseNullItem(d *jsontext.Decoder, _ any) error {
	if container, _ := d.StackIndex(d.StackDepth()); container == '[' && d.PeekKind() == 'n' {
		return errNullItem
	}
	return errors.ErrUnsupported
}

// settings lets a window's map of numbers take booleans.
func settings(d *jsontext.Decoder, into *map[string]float64) error {
	return json.UnmarshalDecode(d, (*vocab.Settings)(into))
}

func whole[T int | int64](d *jsontext.Decoder, into *T) error {
	if d.PeekKind() != '0' {
		return errors.ErrUnsupported
	}
	text, err := d.ReadValue()
	if err != nil {
		return err
	}
	n, err := strconv.ParseInt(string(text), 10, 64)
	if err != nil {
		f, _ := strconv.ParseFloat(string(text), 64) // too large is an infinity
		if f != math.Trunc(f) {
			return strconv.ErrSyntax
		}
		if math.Abs(f) > 1<<53 { // where digits are lost
			return strconv.ErrRange
		}
		n = int64(f)
	}
	if *into = T(n); int64(*into) != n {
		return strconv.ErrRange
	}
	return nil
}

func explain(err error) error {
	if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		return at(syntax.JSONPointer, syntax.Err.Error())
	}
	semantic, ok := errors.AsType[*json.SemanticError](err)
	switch {
	case !ok:
		return err
	case errors.Is(err, json.ErrUnknownName):
		return at(semantic.JSONPointer.Parent(), fmt.Sprintf("unknown member %.80q", semantic.JSONPointer.LastToken()))
	case errors.Is(err, errNullItem):
		return at(semantic.JSONPointer, errNullItem.Error())
	case errors.Is(err, vocab.ErrSettingType):
		return at(semantic.JSONPointer, semantic.Err.Error())
	case errors.Is(err, strconv.ErrRange):
		return at(semantic.JSONPointer, "the number is out of range")
	}
	return at(semantic.JSONPointer, "expected "+describe(semantic.GoType))
}

// at keeps the end of a long path, which says most.
func at(path jsontext.Pointer, problem string) error {
	const maxPath = 200
	if path == "" {
		return errors.New(problem)
	}
	if len(path) > maxPath {
		path = "…" + path[len(path)-maxPath:]
	}
	return fmt.Errorf("at %s: %s", path, problem)
}

func describe(t reflect.Type) string {
	if t == nil {
		return "another value"
	}
	switch t.Kind() {
	case reflect.Pointer:
		return describe(t.Elem())
	case reflect.Bool:
		return "true or false"
	case reflect.String:
		return "a string"
	case reflect.Int, reflect.Int64:
		return "an integer"
	case reflect.Float32, reflect.Float64:
		return "a number"
	case reflect.Array:
		return fmt.Sprintf("a list of %d numbers", t.Len())
	case reflect.Slice:
		return "a list"
	default:
		return "an object"
	}
}
