package xamlreader

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/eddy/eddy/input"
)

var (
	digitKey = regexp.MustCompile(`^(?:d|numpad|number|numberpad)(\d)$`)

	// keyNames gives Eddy's name for .NET's, in lower case, where input.ParseKey does not know them.
	keyNames = invert(map[string]string{
		"+": "add oemplus", "-": "subtract oemminus", "*": "multiply", "/": "divide oemquestion oem2", ",": "oemcomma",
		".": "decimal oemperiod", ";": "oemsemicolon oem1", "`": "oemtilde oem3", "[": "oemopenbrackets oem4",
		`\`: "oempipe oem5 oembackslash", "]": "oemclosebrackets oem6", "'": "oemquotes oem7",
		"PageUp": "prior", "PageDown": "next pgdn", "Menu": "apps application", "PrintScreen": "snapshot",
		"Alt": "menu", "Meta": "windows", "": "none",
	})
)

// keysOf returns the shortcut of a binding, or "" with a warning.
func (r *reader) keysOf(n *node) string {
	var parts []string
	for _, property := range []string{"Modifiers", "Key", "Gesture"} {
		a, _ := n.get(property)
		switch a = a.onWindows(); {
		case a.isExtension():
			r.warnUnevaluated(a)
			return ""
		case a.value != "":
			parts = append(parts, a.value)
		}
	}
	shortcut, err := parseGesture(strings.Join(parts, "+"))
	if err != nil {
		r.warn(n.line, "<%.80s> is left out: %.200v", n.written, err)
		return ""
	}
	return shortcut.String()
}

func parseGesture(gesture string) (input.Shortcut, error) {
	words := flags(gesture)
	if last := gesture[max(len(gesture)-1, 0):]; last == "+" || last == "," { // a key, and no separator
		words = append(words, last)
	}
	var keys []string
	for _, word := range words {
		lower := digitKey.ReplaceAllString(strings.ToLower(word), "$1")
		if key, ok := keyNames[lower]; !ok {
			keys = append(keys, lower)
		} else if key != "" {
			keys = append(keys, key)
		}
	}
	if len(keys) == 0 {
		return input.Shortcut{}, fmt.Errorf("%w: it has no Key or Gesture", input.ErrShortcut)
	}
	return input.ParseShortcut(strings.Join(keys, "+"))
}
