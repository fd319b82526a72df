package xamlreader

import (
	"cmp"
	"fmt"
	"iter"
	"strings"
	"unicode"
)

// A name is that of a tag or an attribute, such as Button or local:Card.Flipped.
type name struct {
	space   space
	owner   string // before the dot, if there is one
	local   string
	written string
}

// key tells types apart, whatever their prefixes.
func (n name) key() string {
	if n.space == framework {
		return "{type} " + n.local
	}
	return "{custom type} " + n.local
}

// A node is an XML element: an object, or with an owner a property of its parent.
type node struct {
	name
	line       int
	scope      *scope
	attributes []attribute
	children   []*node
	text       []byte
	generated  bool // it stands for a list's container, and is in no file
	made       bool // it has an item or an instance
	spare      bool // it has been kept for placeSpare
}

func (n *node) isProperty() bool { return n.owner != "" }

// subtree yields n and its descendants, but for what is there for designers.
func (n *node) subtree() iter.Seq[*node] {
	return func(yield func(*node) bool) { n.walk(yield) }
}

func (n *node) walk(yield func(*node) bool) bool {
	more := n.space == tooling || yield(n)
	for i := 0; more && n.space != tooling && i < len(n.children); i++ {
		more = n.children[i].walk(yield)
	}
	return more
}

// is reports whether n is an object of one of the frameworks' own types.
func (n *node) is(kind string) bool {
	return n.space == framework && !n.isProperty() && n.local == kind
}

// directive returns an attribute of the XAML language, such as x:Key.
func (n *node) directive(local string) (attribute, bool) {
	for _, a := range n.attributes {
		if a.space == language && a.local == local {
			return a, true
		}
	}
	return attribute{}, false
}

// services attach properties that share a name with an element's own, such as SpellCheck.IsEnabled.
var services = setOf("AutomationProperties ContextMenuService InputMethod SpellCheck ToolTip ToolTipService")

// has reports whether a member is the object's own, and not another type's of the same name.
func (n *node) has(member name) bool {
	own := member.owner == "" || member.owner == n.local
	return member.space == framework && (own || !services[member.owner]) || member.space == custom && own
}

// get returns one of the object's own properties, written in either form.
func (n *node) get(local string) (attribute, bool) {
	for _, a := range n.attributes {
		if a.local == local && n.has(a.name) {
			return a, true
		}
	}
	for _, child := range n.children {
		if child.isProperty() && child.local == local && n.has(child.name) {
			return child.asAttribute(), true
		}
	}
	return attribute{}, false
}

// asAttribute returns a property element as it would be written in the tag. An
// object in it that is not just text becomes a markup extension.
func (n *node) asAttribute() attribute {
	a := attribute{name: n.name, line: n.line, value: strings.TrimSpace(string(n.text))}
	if len(n.children) == 0 {
		return a
	}
	object := n.children[0]
	if a.value = strings.TrimSpace(string(object.text)); a.value == "" {
		a.value = "{" + object.written
		for _, arg := range object.attributes {
			if subjects[arg.local] {
				a.value += " " + arg.value
			}
		}
		a.value += "}"
	}
	return a
}

// An attribute is a name with its value, which is trimmed.
type attribute struct {
	name
	value  string
	line   int
	serial int32 // tells it from any other in the files; 0 for a property element
}

// String shows the attribute in a message.
func (a attribute) String() string { return fmt.Sprintf("%.80s=%.80q", a.written, a.value) }

func (a attribute) isExtension() bool {
	return strings.HasPrefix(a.value, "{") && !strings.HasPrefix(a.value, "{}")
}

func (a attribute) isBinding() bool {
	kind, _ := extension(a.value)
	return kind == "Bind" || strings.HasSuffix(kind, "Binding")
}

// onWindows returns a with the value that Avalonia's OnPlatform gives on Windows.
func (a attribute) onWindows() attribute {
	kind, usual := extension(a.value)
	if kind != "OnPlatform" {
		return a
	}
	_, args, _ := strings.Cut(strings.TrimSuffix(a.value, "}"), " ")
	for _, arg := range arguments(args) {
		if key, value, _ := strings.Cut(strings.TrimSpace(arg), "="); key == "Windows" || key == "Default" && usual == "" {
			usual = strings.Trim(value, "' ")
		}
	}
	a.value = cmp.Or(usual, a.value)
	return a
}

// subjects are the arguments of markup extensions whose names may be left out.
var subjects = setOf("Path ResourceKey Member TypeName")

// extension takes apart a value such as {x:Static local:Commands.Save}. The kind
// has no prefix, and is empty for plain text, which is then its own subject.
func extension(value string) (kind, subject string) {
	if !(attribute{value: value}).isExtension() {
		return "", value
	}
	kind = strings.TrimSpace(strings.TrimSuffix(value[1:], "}"))
	var args string
	if end := strings.IndexFunc(kind, unicode.IsSpace); end >= 0 {
		kind, args = kind[:end], kind[end:]
	}
	kind = strings.TrimSuffix(unprefixed(kind), "Extension")
	for i, arg := range arguments(args) {
		key, rest, named := strings.Cut(arg, "=")
		if named = named && !strings.Contains(key, "{"); named && subjects[strings.TrimSpace(key)] {
			subject = rest
		} else if !named && i == 0 {
			subject = arg
		}
	}
	return kind, strings.Trim(strings.TrimSpace(subject), "'")
}

// arguments splits at the commas that are in no nested extension.
func arguments(text string) (args []string) {
	depth, start := 0, 0
	for i, c := range text {
		switch {
		case c == '{':
			depth++
		case c == '}':
			depth--
		case c == ',' && depth == 0:
			args, start = append(args, text[start:i]), i+1
		}
	}
	return append(args, text[start:])
}

func unprefixed(qualified string) string { return qualified[strings.IndexByte(qualified, ':')+1:] }

// lastWord returns "Brush" for "SolidColorBrush".
func lastWord(camel string) string {
	return camel[max(strings.LastIndexFunc(camel, unicode.IsUpper), 0):]
}
