package scenariofile

import (
	"encoding/json"
	"reflect"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
)

// field reads v into a Go field, as its row describes it.
func (r *reader) field(f *vocab.Field, v value, into reflect.Value, at site) {
	if into.Kind() == reflect.Pointer {
		into.Set(reflect.New(into.Type().Elem()))
		into = into.Elem()
	}
	switch to := into.Addr().Interface().(type) {
	case *bool:
		*to = r.boolean(v)
	case *int:
		*to = r.integer(v)
	case *float32, *float64:
		into.SetFloat(r.number(f, v))
	case *string:
		*to = r.word(f, v, at)
	case *[]string:
		*to = each(r.oneOrMore(v), func(item value) string { return r.word(f, item, at) })
	case *json.RawMessage:
		*to = r.data(v)
	case *[]vocab.KeyBinding:
		*to = each(r.list(v), r.keyBinding)
	case *vocab.Drag:
		*to = r.drag(v)
	case *vocab.Settings:
		*to = r.settings(v)
	case *vocab.Handler:
		*to = r.handler(v, site{window: at.window, depth: at.depth + 1})
	case *vocab.Props:
		for _, v := range r.object(v, v.key, propKeys).values {
			r.prop(to, v)
		}
	case *vocab.TextField:
		for _, v := range r.object(v, v.key, vocab.TextFieldRows.Names()).values {
			row := vocab.TextFieldRows.Find(v.key)
			r.field(row, v, row.In(to), at)
		}
	default:
		r.numbers(f, v, into)
	}
}

func (r *reader) prop(props *vocab.Props, v value) {
	row := vocab.Properties.Find(v.key)
	r.field(&row.Field, v, row.In(props), site{})
}

func (r *reader) word(f *vocab.Field, v value, at site) string {
	if f.Words != nil {
		return r.keyword(v, f.Words)
	}
	switch f.Names {
	case vocab.AnElement:
		return r.elementName(v, at.window)
	case vocab.AnEvent:
		return r.named(v, &r.events)
	case vocab.AName:
		return r.name(v)
	case vocab.AKey:
		return r.keyName(v)
	case vocab.ACharacter:
		if utf8.RuneCountInString(r.text(v)) > 1 {
			r.want(v, "one character")
		}
	}
	return r.text(v)
}

func (r *reader) keyName(v value) string {
	if r.text(v) == "" {
		r.want(v, "a key")
	}
	key, known := input.ParseKey(v.Value)
	name := string(key)
	if !known {
		r.warnOnce(v.Line, "key "+name, func() string { return Unknown("key name", name, vocab.KeyNames()) + " It plays as written." })
	}
	return name
}

func (c *cursor) number(f *vocab.Field, v value) float64 {
	if f.Min != f.Max {
		return c.between(v, f.Min, f.Max)
	}
	number, ok := finite(v)
	if !ok {
		c.want(v, "a finite number")
	}
	return number
}

// numbers fills an array from a list of exactly as many finite numbers.
func (c *cursor) numbers(f *vocab.Field, v value, into reflect.Value) {
	refuse := func(found value) {
		c.fail(found.Line, "%s must be %d finite numbers, %s, not %s", v.key, into.Len(), f.Form, found)
	}
	if v.Kind != yaml.SequenceNode || len(v.Content) != into.Len() {
		refuse(v)
		return
	}
	for i, node := range v.Content {
		item := value{Node: resolve(node), key: v.key}
		if _, ok := finite(item); !ok {
			refuse(item)
		} else if into.Index(i).CanInt() {
			into.Index(i).SetInt(int64(c.integer(item)))
		} else {
			into.Index(i).SetFloat(c.number(f, item))
		}
	}
}

func (c *cursor) data(v value) (text json.RawMessage) {
	var data any
	err := v.Decode(&data)
	if err == nil {
		text, err = json.Marshal(data)
	}
	if err != nil {
		c.want(v, "a value that JSON can hold")
	}
	return text
}

func (c *cursor) settings(v value) vocab.Settings {
	settings := vocab.Settings{}
	for _, v := range c.object(v, "settings", vocab.SettingRows.Names()).values {
		if settings[v.key] = 0; !vocab.IsBoolean(v.key) {
			settings[v.key] = c.between(v, 1e-3, 1e9)
		} else if c.boolean(v) {
			settings[v.key] = 1
		}
	}
	return settings
}

func (c *cursor) keyBinding(v value) vocab.KeyBinding {
	o := c.object(v, "a key binding", bindingKeys)
	keys := c.need(o, "keys")
	binding := vocab.KeyBinding{Keys: strings.TrimSpace(c.name(keys)), Command: c.name(c.need(o, "command"))}
	if v, ok := o.get("parameter"); ok {
		binding.Parameter = c.text(v)
	}
	if v, ok := o.get("global"); ok {
		binding.Global = c.boolean(v)
	}
	if _, err := input.ParseShortcut(binding.Keys); err != nil {
		c.fail(keys.Line, "%v", err)
	}
	return binding
}

func (c *cursor) drag(v value) vocab.Drag {
	drag := vocab.Drag{Effects: []string{"copy", "move", "link"}}
	if v.Kind != yaml.MappingNode {
		if !c.boolean(v) {
			drag.Effects = []string{}
		}
		return drag
	}
	for _, v := range c.object(v, "draggable", dragKeys).values {
		switch v.key {
		case "text":
			drag.Text = c.text(v)
		case "effects":
			drag.Effects = each(c.oneOrMore(v), func(item value) string { return c.keyword(item, vocab.Effects) })
		case "data":
			drag.Data = c.data(v)
		}
	}
	return drag
}
