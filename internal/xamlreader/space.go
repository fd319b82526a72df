package xamlreader

import (
	"encoding/xml"
	"regexp"
	"strings"
)

// A space is a kind of XML namespace.
type space uint8

const (
	framework space = iota // the types of WPF, WinUI, Uno or Avalonia
	custom                 // anybody else's
	language               // XAML itself, usually x:
	system                 // .NET's strings and numbers
	tooling                // for designers and XML processors
	elsewhere              // ignorable, or for other platforms than Windows
)

const compatibilityURI = "http://schemas.openxmlformats.org/markup-compatibility/2006"

var (
	frameworkURI = regexp.MustCompile(`^(http://schemas\.microsoft\.com/(.*/xaml/presentation|client/2007)|https://github\.com/avaloniaui)?/?$` +
		`|^(clr-namespace|using):(System\.Windows|(Windows|Microsoft)\.UI\.Xaml|Avalonia)(\.(Controls|Primitives|Shapes|Input|Media|Documents))*(;|$)`)
	languageURI = regexp.MustCompile(`^http://schemas\.microsoft\.com/winfx/200[69]/xaml$`)
	systemURI   = regexp.MustCompile(`^(clr-namespace|using):System(\.Collections[.\w]*)?(;|$)`)
	toolingURI  = regexp.MustCompile(`/expression/blend/|/markup-compatibility/|/presentation/options$|^http://www\.w3\.org/`)
)

func spaceOf(uri string, ignorable bool) space {
	uri, condition, _ := strings.Cut(uri, "?") // WinUI's conditional XAML
	switch {
	case toolingURI.MatchString(uri):
		return tooling
	case strings.Contains(condition, "NotPresent"):
		return elsewhere
	case frameworkURI.MatchString(uri):
		return framework
	case languageURI.MatchString(uri):
		return language
	case systemURI.MatchString(uri):
		return system
	case ignorable:
		return elsewhere
	}
	return custom
}

// A scope holds the prefixes that one tag declares.
type scope struct {
	parent   *scope
	prefixes map[string]namespace
}

type namespace struct {
	uri   string
	space space
}

// find gives an undeclared prefix its usual meaning, so that a fragment can be read.
func (s *scope) find(prefix string) (found namespace, declared bool) {
	for ; s != nil; s = s.parent {
		if found, ok := s.prefixes[prefix]; ok {
			return found, true
		}
	}
	switch prefix {
	case "":
		return namespace{space: framework}, true
	case "xml":
		return namespace{space: tooling}, true
	case "x":
		return namespace{space: language}, false
	}
	return namespace{space: custom}, false
}

// declares returns the prefix that an attribute declares, if it is an xmlns.
func declares(a xml.Attr) (prefix string, ok bool) {
	if a.Name.Space == "xmlns" {
		return a.Name.Local, true
	}
	return "", a.Name == xml.Name{Local: "xmlns"}
}

// enter returns the scope inside a tag with these attributes.
func (s *scope) enter(attributes []xml.Attr) *scope {
	inner := s
	declare := func(prefix, uri string, ignorable bool) {
		if inner == s {
			inner = &scope{s, map[string]namespace{}}
		}
		inner.prefixes[prefix] = namespace{uri, spaceOf(uri, ignorable)}
	}
	for _, a := range attributes {
		if prefix, ok := declares(a); ok {
			declare(prefix, strings.TrimSpace(a.Value), false)
		}
	}
	for _, a := range attributes {
		if a.Name.Local != "Ignorable" {
			continue
		}
		if own, _ := inner.find(a.Name.Space); own.uri == compatibilityURI {
			for prefix := range strings.FieldsSeq(a.Value) {
				if old, declared := inner.find(prefix); declared {
					declare(prefix, old.uri, true)
				}
			}
		}
	}
	return inner
}

// resolve reads a name such as local:Card.Flipped, in a tag or in a value.
func (s *scope) resolve(written string) (n name, declared bool) {
	n = name{written: written, local: unprefixed(written)}
	found, declared := s.find(strings.TrimSuffix(written[:len(written)-len(n.local)], ":"))
	if dot := strings.LastIndexByte(n.local, '.'); dot > 0 && dot < len(n.local)-1 {
		n.owner, n.local = n.local[:dot], n.local[dot+1:]
	}
	n.space = found.space
	return n, declared
}
