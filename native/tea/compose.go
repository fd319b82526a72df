package tea

import (
	"image"
	"strings"
	"unicode"
	"unicode/utf8"

	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
)

// sheet is a view's text with its top left corner at origin. It covers the visible cells, and only those.
type sheet struct {
	content string
	origin  image.Point
	visible image.Rectangle
}

// compose lays sheets one over another. It copies runs of their text, since Bubble Tea
// breaks each frame into cells anyway, and doing that twice would double a key's cost.
func compose(sheets []sheet, size image.Point, widths ansi.Method) string {
	c := compositor{widths: widths}
	c.out.Grow(size.X * size.Y * 5 / 4)
	readers := make([]lineReader, len(sheets))
	for i, s := range sheets {
		readers[i] = lineReader{rest: s.content, y: s.origin.Y - 1}
	}
	top := make([]int, size.X) // the sheet that shows in each cell of a row, counted from 1
	for y := range size.Y {
		clear(top)
		for i, s := range sheets {
			for x := s.visible.Min.X; x < s.visible.Max.X && s.visible.Min.Y <= y && y < s.visible.Max.Y; x++ {
				top[x] = i + 1
			}
		}
		for from, to := 0, 0; from < size.X; from = to {
			for to < size.X && top[to] == top[from] {
				to++
			}
			if i := top[from] - 1; i < 0 {
				c.pad(to - from)
			} else {
				readers[i].seek(y)
				c.copy(&readers[i], from-sheets[i].origin.X, to-sheets[i].origin.X)
			}
		}
		if y < size.Y-1 {
			c.out.WriteByte('\n')
		}
	}
	return c.out.String()
}

// lineReader goes down a view's lines, and carries the style and link that each leaves open to the next.
type lineReader struct {
	line, rest string
	y          int
	style      uv.Style // at the start of line
	link       string
}

const linkPrefix = "\x1b]8;"

func (r *lineReader) seek(y int) {
	for ; r.y < y; r.y++ {
		if r.line == "" && r.rest == "" {
			r.y = y
			return
		}
		r.carry()
		r.line, r.rest, _ = strings.Cut(r.rest, "\n")
	}
}

func (r *lineReader) carry() {
	if i := strings.LastIndex(r.line, linkPrefix); i >= 0 {
		sequence, _, _, _ := ansi.DecodeSequence(r.line[i:], ansi.NormalState, nil)
		if r.link = ""; opensLink(sequence) {
			r.link = sequence
		}
	}
	tail := r.line
	if i := strings.LastIndex(tail, ansi.ResetStyle); i >= 0 {
		tail, r.style = tail[i+len(ansi.ResetStyle):], uv.Style{}
	}
	for i := strings.IndexByte(tail, ansi.ESC); i >= 0; i = strings.IndexByte(tail, ansi.ESC) {
		n := styleLength(tail[i:])
		if n > 0 {
			parser := ansi.GetParser()
			ansi.DecodeSequence(tail[i:i+n], ansi.NormalState, parser)
			uv.ReadStyle(parser.Params(), &r.style)
			ansi.PutParser(parser)
		}
		tail = tail[i+max(n, 1):]
	}
}

// styleLength returns the length of the SGR sequence that s begins with, or 0.
func styleLength(s string) int {
	if !strings.HasPrefix(s, "\x1b[") {
		return 0
	}
	n := 2
	for n < len(s) && '0' <= s[n] && s[n] <= ';' {
		n++
	}
	if n == len(s) || s[n] != 'm' {
		return 0
	}
	return n + 1
}

// linkTarget returns the address in a whole OSC 8 sequence, which is empty where a link ends.
func linkTarget(sequence string) (target string, ok bool) {
	body, isLink := strings.CutPrefix(sequence, linkPrefix)
	body, ended := strings.CutSuffix(body, "\a")
	if !ended {
		body, ended = strings.CutSuffix(body, "\x1b\\")
	}
	_, target, ok = strings.Cut(body, ";")
	return target, ok && isLink && ended && !strings.ContainsFunc(body, unicode.IsControl)
}

func opensLink(sequence string) bool {
	target, ok := linkTarget(sequence)
	return ok && target != ""
}

type compositor struct {
	out    strings.Builder
	widths ansi.Method
}

func (c *compositor) pad(cells int) {
	for range cells {
		c.out.WriteByte(' ')
	}
}

// copy writes the cells of r's line from one column up to another, and leaves no style or link open.
// Half a wide character is a space.
func (c *compositor) copy(r *lineReader, from, to int) {
	styled, linked := !r.style.IsZero(), r.link != ""
	if styled {
		c.out.WriteString(r.style.String())
	}
	c.out.WriteString(r.link)
	x, filled, joinable := 0, from, false
	for line := r.line; line != "" && x < to; {
		if n := styleLength(line); n > 0 {
			c.out.WriteString(line[:n])
			styled, line = line[:n] != ansi.ResetStyle, line[n:]
			continue
		}
		if n := asciiLength(line); n > 0 {
			if start, end := max(from-x, 0), min(to-x, n); start < end {
				c.pad(x + start - filled)
				c.out.WriteString(line[start:end])
				filled = x + end
			}
			x, line, joinable = x+n, line[n:], x+n > from
			continue
		}
		text, width := c.next(line)
		switch line = line[len(text):]; {
		case width > 0:
			if joinable = x >= from && x+width <= to; joinable {
				c.pad(x - filled)
				c.out.WriteString(text)
				filled = x + width
			}
			x += width
		case text[0] == ansi.ESC:
			if target, ok := linkTarget(text); ok {
				c.out.WriteString(text)
				linked = target != ""
			}
		case joinable && utf8.ValidString(text) && !strings.ContainsFunc(text, unicode.IsControl): // a combining mark
			c.out.WriteString(text)
		}
	}
	if linked {
		c.out.WriteString(ansi.ResetHyperlink())
	}
	if styled {
		c.out.WriteString(ansi.ResetStyle)
	}
	c.pad(to - filled)
}

// asciiLength returns how many printable ASCII characters s begins with, short of one that a mark may follow.
func asciiLength(s string) int {
	n := 0
	for n < len(s) && ' ' <= s[n] && s[n] <= '~' {
		n++
	}
	if n > 0 && n < len(s) && s[n] >= utf8.RuneSelf {
		return n - 1
	}
	return n
}

// next returns the grapheme, control or escape sequence that s begins with. Only a grapheme has a width.
func (c *compositor) next(s string) (text string, width int) {
	switch r, size := utf8.DecodeRuneInString(s); {
	case r == ansi.ESC:
		_, _, n, _ := ansi.DecodeSequence(s, ansi.NormalState, nil)
		return s[:max(n, 1)], 0
	case unicode.IsControl(r), r == utf8.RuneError && size == 1:
		return s[:size], 0
	}
	return ansi.FirstGraphemeCluster(s, c.widths)
}

// plain makes one line of text that cannot give the terminal orders.
func plain(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, ansi.Strip(text))
}
