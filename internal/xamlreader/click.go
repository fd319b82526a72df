package xamlreader

import (
	"fmt"
	"regexp"
	"strings"
)

// This file warns of the ways to click that differ from the frameworks'.

func (it *item) clicks() bool { return strings.HasSuffix(it.Class, "Button") }

// mnemonic finds an underscore that is not doubled.
var mnemonic = regexp.MustCompile(`(^|[^_])_[^_\s]`)

// clicksByKey reports whether an attribute has a key press the element.
func (it *item) clicksByKey(a attribute) bool {
	switch a.local {
	case "HotKey":
		return true
	case "Gesture":
		return it.node.is("NativeMenuItem")
	case "IsDefault", "IsCancel":
		return it.clicks() && !strings.EqualFold(a.value, "False")
	}
	return false
}

func (it *item) hasMnemonic(a attribute) bool {
	return (a.local == "Content" || a.local == "Header") && (it.clicks() || it.Type == "Label") &&
		!a.isExtension() && mnemonic.MatchString(a.value)
}

// warnOfMnemonics says it once, since a menu has one in every header.
func (r *reader) warnOfMnemonics() {
	if len(r.mnemonics) == 0 {
		return
	}
	first, others := r.mnemonics[0], ""
	if len(r.mnemonics) > 1 {
		others = fmt.Sprintf(", nor does any other underscore (%d in all)", len(r.mnemonics))
	}
	r.warn(first.line, "%s gives the element no key%s; use AccessKey or a KeyBinding", first, others)
}
