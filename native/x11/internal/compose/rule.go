package compose

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/eddy/eddy/native/x11/internal/keysym"
)

// modifierBits are Xlib's, for which Meta is another name of Alt.
var modifierBits = map[string]uint16{"Shift": shift, "Lock": lock, "Caps": lock, "Ctrl": control, "Alt": alt, "Meta": alt}

// parseRule reads a line such as: <dead_acute> <e> : "é" eacute # comment.
func parseRule(line string) (sequence []stroke, text string, err error) {
	keys, result, found := strings.Cut(line, ":")
	for keys = strings.TrimSpace(keys); keys != ""; keys = strings.TrimSpace(keys) {
		var s stroke
		if s, keys, err = cutStroke(keys); err != nil {
			return nil, "", err
		}
		sequence = append(sequence, s)
	}
	if !found || len(sequence) == 0 {
		return nil, "", errors.New("a rule needs keys, a colon and a result")
	}
	text, err = parseResult(strings.TrimSpace(result))
	return sequence, text, err
}

func cutStroke(keys string) (s stroke, rest string, err error) {
	modifiers, rest, _ := strings.Cut(keys, "<")
	name, rest, closed := strings.Cut(rest, ">")
	if !closed {
		return s, "", errors.New("a key must stand between < and >")
	}
	var known bool
	if s.symbol, known = keysym.Parse(name); !known {
		return s, "", fmt.Errorf("no key is named %q", name)
	}
	if modifiers = strings.TrimSpace(modifiers); modifiers == "" {
		return s, rest, nil
	}
	negated := false
	for word := range strings.FieldsSeq(strings.NewReplacer("!", " ! ", "~", " ~ ").Replace(modifiers)) {
		switch bit := modifierBits[word]; {
		case word == "!" || word == "None":
			s.mask = shift | lock | control | alt
		case word == "~":
		case bit == 0:
			return s, "", fmt.Errorf("no modifier is named %q", word)
		case negated:
			s.mask |= bit
		default:
			s.mask, s.wanted = s.mask|bit, s.wanted|bit
		}
		negated = word == "~"
	}
	return s, rest, nil
}

// parseResult prefers the string. The symbol serves if there is none, or if it is in another encoding.
func parseResult(result string) (text string, err error) {
	if strings.HasPrefix(result, `"`) {
		if text, result, err = cutString(result); err != nil || utf8.ValidString(text) {
			return text, err
		}
	}
	name, _, _ := strings.Cut(result, "#")
	if symbol, known := keysym.Parse(strings.TrimSpace(name)); known && symbol.Char() != 0 {
		return string(symbol.Char()), nil
	}
	return "", errors.New("the result is neither UTF-8 text nor the name of a character")
}

var (
	quoted  = regexp.MustCompile(`^"(?:[^"\\]|\\.)*"`)
	escaped = regexp.MustCompile(`\\(?:[0-7]{1,3}|[xX][0-9a-fA-F]{1,2}|.)`)
)

// cutString reads the quoted string at the start of s.
func cutString(s string) (text, rest string, err error) {
	literal := quoted.FindString(s)
	if literal == "" {
		return "", "", errors.New("a string must stand between double quotes")
	}
	return escaped.ReplaceAllStringFunc(literal[1:len(literal)-1], unescape), s[len(literal):], nil
}

func unescape(escape string) string {
	digits, base := escape[1:], 8
	switch escape[1] {
	case 'n':
		return "\n"
	case 'r':
		return "\r"
	case 't':
		return "\t"
	case 'x', 'X':
		digits, base = escape[2:], 16
	}
	if code, err := strconv.ParseUint(digits, base, 8); err == nil {
		return string([]byte{byte(code)})
	}
	return escape[1:]
}
