package tea

import (
	"image"
	"math/rand/v2"
	"strings"
	"testing"

	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
	"github.com/stretchr/testify/require"
)

// byCells is the slow way to compose: through the cells that Bubble Tea's renderer would make of each sheet.
func byCells(sheets []sheet, size image.Point, widths ansi.Method) *uv.Buffer {
	screen := uv.NewBuffer(size.X, size.Y)
	for _, s := range sheets {
		screen.ClearArea(s.visible)
		for y, line := range uv.NewStyledString(s.content).Lines(widths) {
			at := s.origin.Add(image.Pt(0, y))
			for _, cell := range line {
				if at.In(s.visible) && at.X+cell.Width <= s.visible.Max.X {
					cell.Content = ansi.Strip(cell.Content)
					screen.SetCell(at.X, at.Y, &cell)
				}
				at.X += cell.Width
			}
		}
	}
	return screen
}

func TestComposingTextGivesWhatComposingCellsDoes(t *testing.T) {
	pieces := []string{
		"a", "word", " ", "\n", "\n", "李", "é", "e\u0301", "❤️", "─", "\t", "\a", "\x1b[2J", "\x1b]0;title\a",
		"\x1b[1m", "\x1b[31m", "\x1b[38;2;1;2;3m", "\x1b[39m", "\x1b[0m", "\x1b[m", ansi.SetHyperlink("https://example.com/?a;b"), ansi.ResetHyperlink(),
	}
	random, screen := rand.New(rand.NewPCG(1, 2)), image.Rect(0, 0, 12, 4)
	point := func() image.Point { return image.Pt(random.IntN(16)-3, random.IntN(7)-2) }
	for range 2000 {
		var sheets []sheet
		for range 1 + random.IntN(3) {
			var content strings.Builder
			for range random.IntN(30) {
				content.WriteString(pieces[random.IntN(len(pieces))])
			}
			area := image.Rectangle{point(), point()}.Canon()
			sheets = append(sheets, sheet{content.String(), area.Min, area.Intersect(screen)})
		}
		widths := []ansi.Method{ansi.WcWidth, ansi.GraphemeWidth}[random.IntN(2)]
		text := compose(sheets, screen.Max, widths)
		require.NotContains(t, text, "\x1b[2J")
		require.NotContains(t, text, "title")
		want, got := byCells(sheets, screen.Max, widths), byCells([]sheet{{content: text, visible: screen}}, screen.Max, widths)
		for y, line := range want.Lines {
			for x, cell := range line {
				if strings.TrimSpace(cell.Content+got.CellAt(x, y).Content) != "" { // half a wide character may leave a space of either style
					require.True(t, cell.Equal(got.CellAt(x, y)), "at %d,%d of %#v", x, y, sheets)
				}
			}
		}
	}
}
