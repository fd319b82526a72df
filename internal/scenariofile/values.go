package scenariofile

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/internal/vocab"
)

// A value is a node of the file, and the key under which it stands.
type value struct {
	*yaml.Node
	key     string
	keyLine int
}

func resolve(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

func isNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.Tag == nullTag }

// String describes the value in a message.
func (v value) String() string {
	switch {
	case v.Kind == yaml.MappingNode:
		return "a map"
	case v.Kind == yaml.SequenceNode:
		return fmt.Sprintf("a list of %d", len(v.Content))
	case isNull(v.Node) && v.Value == "":
		return "nothing"
	}
	return quote(v.Value)
}

// A cursor reads typed values and keeps the first fault. After a fault it
// returns zero values and empty lists, so its callers need not check each call.
type cursor struct {
	file  string
	fault *Error
}

func (c *cursor) fail(line int, format string, args ...any) {
	if c.fault == nil {
		c.fault = &Error{File: c.file, Line: line, Message: fmt.Sprintf(format, args...)}
	}
}

func (c *cursor) want(v value, what string) {
	c.fail(v.Line, "%s must be %s, not %s", v.key, what, v)
}

// An object is the values of a map, under their keys as documented.
type object struct {
	line   int
	what   string
	values []value
}

func (o object) get(key string) (value, bool) {
	for _, v := range o.values {
		if v.key == key {
			return v, true
		}
	}
	return value{}, false
}

// object reads a map that may have only the given keys, in any letter case.
func (c *cursor) object(v value, what string, keys []string) object {
	o := object{line: v.Line, what: what}
	if !isNull(v.Node) {
		o.values = make([]value, 0, min(len(v.Content)/2, len(keys)))
		c.collect(&o, v.Node, keys)
	}
	if c.fault != nil {
		o.values = nil
	}
	return o
}

// collect adds the keys of node that o lacks, and then those of the maps that
// it merges with "<<".
func (c *cursor) collect(o *object, node *yaml.Node, keys []string) {
	if node.Kind != yaml.MappingNode {
		c.want(value{Node: node, key: o.what}, "a map")
		return
	}
	inherited := len(o.values)
	var merges []value
	for i := 0; i+1 < len(node.Content) && c.fault == nil; i += 2 {
		name, v := resolve(node.Content[i]), value{Node: resolve(node.Content[i+1]), keyLine: node.Content[i].Line}
		if name.Tag == "!!merge" {
			merges = append(merges, v)
			continue
		}
		var known bool
		if v.key, known = fold(name.Value, keys); !known {
			c.fail(v.keyLine, "in %s: %s", o.what, Unknown("key", name.Value, keys))
		}
		switch at := slices.IndexFunc(o.values, func(old value) bool { return old.key == v.key }); {
		case at < 0:
			o.values = append(o.values, v)
		case at >= inherited:
			c.fail(v.keyLine, "duplicate key %s (first on line %d)", quote(name.Value), o.values[at].keyLine)
		}
	}
	for _, merge := range merges {
		for base := range c.oneOrMore(merge) {
			c.collect(o, base.Node, keys)
		}
	}
}

// need returns the value of a key that must be there.
func (c *cursor) need(o object, key string) value {
	v, ok := o.get(key)
	if !ok {
		c.fail(o.line, "%s needs the key %q", o.what, key)
		v.Node = &yaml.Node{Kind: yaml.ScalarNode, Tag: nullTag}
	}
	return v
}

// fold finds word among words, in any letter case.
func fold(word string, words []string) (string, bool) {
	word = strings.TrimSpace(word)
	for _, candidate := range words {
		if len(candidate) == len(word) && strings.EqualFold(candidate, word) {
			return candidate, true
		}
	}
	return "", false
}

func (c *cursor) list(v value) iter.Seq[value] {
	if v.Kind != yaml.SequenceNode && !isNull(v.Node) {
		c.want(v, "a list")
	}
	return c.oneOrMore(v)
}

// oneOrMore is a list whose brackets may be left out around a single item.
func (c *cursor) oneOrMore(v value) iter.Seq[value] {
	return func(yield func(value) bool) {
		items := v.Content
		if v.Kind != yaml.SequenceNode && !isNull(v.Node) {
			items = []*yaml.Node{v.Node}
		}
		for _, item := range items {
			if c.fault != nil || !yield(value{resolve(item), v.key, item.Line}) {
				return
			}
		}
	}
}

// each reads every item of a list. The result is never nil.
func each[T any](items iter.Seq[value], read func(value) T) []T {
	all := []T{}
	for item := range items {
		all = append(all, read(item))
	}
	return all
}

// text returns a scalar as it is written, so that no, 123 and off stay text.
func (c *cursor) text(v value) string {
	if v.Kind != yaml.ScalarNode {
		c.want(v, "text")
	}
	return v.Value
}

// name is text that cannot be empty.
func (c *cursor) name(v value) string {
	if v.Kind != yaml.ScalarNode || strings.TrimSpace(v.Value) == "" {
		c.want(v, "a name")
	}
	return v.Value
}

func (c *cursor) keyword(v value, k *vocab.Keywords) string {
	word, ok := fold(c.name(v), k.Words)
	if !ok {
		c.fail(v.Line, "%s", Unknown(k.Kind, v.Value, k.Words))
	}
	return word
}

func (c *cursor) boolean(v value) bool {
	switch strings.ToLower(strings.TrimSpace(v.Value)) {
	case "true", "yes", "on":
		return true
	case "false", "no", "off":
	default:
		c.want(v, "true or false")
	}
	return false
}

func finite(v value) (float64, bool) {
	number, err := strconv.ParseFloat(strings.TrimSpace(v.Value), 64)
	return number, err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
}

func (c *cursor) between(v value, least, most float64) float64 {
	number, ok := finite(v)
	if !ok || number < least || number > most {
		c.want(v, fmt.Sprintf("a number from %g to %g", least, most))
	}
	return number
}

func (c *cursor) integer(v value) int {
	number, ok := finite(v)
	if !ok || number != math.Trunc(number) || number < math.MinInt32 || number > math.MaxInt32 {
		c.want(v, "a whole number that fits in 32 bits")
	}
	return int(number)
}
