package scenariofile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"
)

// An Error is a fault at a place in a file.
type Error struct {
	File    string
	Line    int // 0 if it concerns the whole file
	Message string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %s", e.File, e.Message)
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Message)
}

// longestWord bounds, in characters, what a message quotes and compares.
const longestWord = 80

// Unknown says that word is no valid kind of thing, and which one is nearest.
func Unknown(kind, word string, valid []string) string {
	message := fmt.Sprintf("unknown %s %s", kind, quote(word))
	if len(valid) == 0 {
		return message
	}
	message += fmt.Sprintf("; did you mean %s?", quote(nearest(word, valid)))
	if len(valid) > 1 && len(valid) <= 8 {
		message += " (one of " + strings.Trim(fmt.Sprintf("%.80q", slices.Sorted(slices.Values(valid))), "[]") + ")"
	}
	return message
}

func nearest(word string, valid []string) string {
	word = plainly(word)
	best, least := "", -1
	for _, candidate := range valid {
		lower := plainly(candidate)
		distance := levenshtein.ComputeDistance(word, lower)
		if sameLetters(word, lower) {
			distance = min(distance, 1) // a swap is one slip of the fingers
		}
		if least < 0 || distance < least || distance == least && candidate < best {
			best, least = candidate, distance
		}
	}
	return best
}

// plainly makes look-alikes equal, such as full-width letters and composed accents.
func plainly(word string) string { return strings.ToLower(norm.NFKC.String(clip(word))) }

func sameLetters(a, b string) bool {
	return len(a) == len(b) && slices.Equal(slices.Sorted(slices.Values([]rune(a))), slices.Sorted(slices.Values([]rune(b))))
}

func clip(word string) string {
	if len(word) <= longestWord {
		return word
	}
	return fmt.Sprintf("%.*s", longestWord, word)
}

func quote(word string) string {
	if short := clip(word); short != word {
		word = short + "…"
	}
	return fmt.Sprintf("%q", word)
}
