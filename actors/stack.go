package actors

import (
	"fmt"
	"runtime/pprof"
	"strings"
)

// Stacks is where every goroutine stood at one moment.
type Stacks string

// TakeStacks reads the goroutine profile, which unlike runtime.Stack does not
// stop the other windows while it works. Any goroutine may call it.
func TakeStacks() Stacks {
	var text strings.Builder
	_ = pprof.Lookup("goroutine").WriteTo(&text, 1) // a Builder cannot fail
	return Stacks(text.String())
}

// Whole reports whether a stack goes all the way down to where an actor's work began.
func Whole(stack string) bool {
	return strings.Contains(stack, "actors.(*Mailbox[...]).run") || strings.Contains(stack, "actors.(*Mailbox[...]).RunInline")
}

// Stack returns the actor's stack, or "" if it was not running.
func (m *Mailbox[M]) Stack(all Stacks) string {
	label := fmt.Sprintf(`"mailbox":"%p"`, m)
	for record := range strings.SplitSeq(string(all), "\n\n") {
		// Goroutines that a handler starts inherit the label. The profile cuts very deep stacks short.
		if _, rest, ok := strings.Cut(record, label); ok && (Whole(rest) || strings.Count(rest, "\n") > 100) {
			_, frames, _ := strings.Cut(rest, "\n")
			return strings.ReplaceAll(frames, "#\t", "") + "\n"
		}
	}
	return ""
}
