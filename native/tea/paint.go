package tea

import (
	"cmp"
	"context"
	"image"
	"image/color"
	"math"
	"slices"
	"strings"

	bubbletea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// picture is how an element looks, or the whole window. It never changes once made.
type picture struct {
	content string
	cursor  *bubbletea.Cursor
	title   string
}

func (p picture) equal(q picture) bool {
	if p.cursor == nil || q.cursor == nil {
		return p == q
	}
	a, b := p.cursor, q.cursor
	return p.content == q.content && p.title == q.title &&
		a.Position == b.Position && a.Shape == b.Shape && a.Blink == b.Blink && sameColor(a.Color, b.Color)
}

func sameColor(a, b color.Color) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return color.RGBA64Model.Convert(a) == color.RGBA64Model.Convert(b)
}

var viewKey = elements.NewKey[func() picture](nil)

// SetView sets the function that draws an element in each frame; nil removes it.
// Its text is cut to the element's bounds, and hides all that lies beneath them.
// Styles and links are kept, and other escape sequences are dropped. Elements
// are stacked as hit testing finds them. Call it on the element's window.
func SetView(element *elements.Element, view func() string) {
	if view == nil {
		viewKey.Set(element, nil)
		return
	}
	viewKey.Set(element, func() picture { return picture{content: view()} })
}

// painter draws a tree.
type painter struct {
	window *dispatcher.Window
	widths ansi.Method
	shown  picture
	size   image.Point // of shown
	drawn  []sheet     // that shown was made of
}

// placed is an element with a view, and the cells that it may draw.
type placed struct {
	element       *elements.Element
	area, visible image.Rectangle
}

// follow measures text as Bubble Tea's renderer does after the same report.
func (p *painter) follow(report bubbletea.ModeReportMsg) {
	if report.Mode == ansi.ModeUnicodeCore && (report.Value.IsSet() || report.Value == ansi.ModeReset) {
		p.widths, p.drawn = ansi.GraphemeWidth, nil
	}
}

// paint brings shown up to date. A banner that is not empty goes over the last rows.
func (p *painter) paint(banner string) {
	root := p.window.Root()
	screen := image.Rectangle{Max: cells(root.Bounds()).Size()}
	if screen.Empty() {
		p.shown, p.size, p.drawn = picture{}, image.Point{}, nil
		return
	}
	arrange(root)
	views := appendPlaced(nil, root, screen)
	for _, overlay := range root.Tree().Overlays() {
		views = appendPlaced(views, overlay, screen)
	}
	for _, v := range views { // first, since one model's AfterUpdate may change another's view
		if guest := guestKey.Get(v.element); guest != nil {
			p.protect(guest.followSize)
		}
	}

	frame, sheets := picture{content: p.shown.content}, make([]sheet, 0, len(views)+1)
	add := func(pic picture, area, visible image.Rectangle) {
		sheets = append(sheets, sheet{pic.content, area.Min, visible})
		frame.cursor = topCursor(frame.cursor, pic.cursor, area.Min, visible)
	}
	titled := false // by the model that has focus
	for _, v := range views {
		p.protect(func() {
			view := viewKey.Get(v.element)
			if view == nil {
				return
			}
			pic := view()
			if add(pic, v.area, v.visible); pic.title != "" && !titled {
				frame.title, titled = plain(pic.title), input.FocusWithin(v.element)
			}
		})
	}
	if banner != "" {
		text := ansi.Hardwrap(plain(banner), screen.Dx(), true)
		area := image.Rect(0, max(screen.Dy()-min(strings.Count(text, "\n")+1, maxBannerRows), 0), screen.Dx(), screen.Dy())
		add(picture{content: bannerStyle + text}, area, area)
	}
	if p.size != screen.Max || !slices.Equal(sheets, p.drawn) {
		frame.content = compose(sheets, screen.Max, p.widths)
	}
	p.shown, p.size, p.drawn = frame, screen.Max, sheets
}

const (
	maxBannerRows = 3
	bannerStyle   = "\x1b[97;41m" // white on red
)

// protect runs fn inline. If it panics, that is reported, and the other views are still drawn.
func (p *painter) protect(fn func()) {
	_ = p.window.Do(context.Background(), func() error { fn(); return nil })
}

// appendPlaced lists the views in a subtree, bottom first.
func appendPlaced(views []placed, e *elements.Element, clip image.Rectangle) []placed {
	area := cells(e.WindowBounds())
	if viewKey.Get(e) != nil && area.Overlaps(clip) {
		views = append(views, placed{e, area, area.Intersect(clip)})
	}
	if e.Clip() {
		clip = clip.Intersect(area)
	}
	byZ := func(a, b *elements.Element) int { return cmp.Compare(a.Z(), b.Z()) }
	for _, child := range slices.SortedStableFunc(e.Children(), byZ) {
		if child.Visible() && child.Layer() == elements.Inline {
			views = appendPlaced(views, child, clip)
		}
	}
	return views
}

// topCursor returns the window's cursor, once a view with a cursor of its own, or none, has been laid on top.
func topCursor(beneath, own *bubbletea.Cursor, origin image.Point, visible image.Rectangle) *bubbletea.Cursor {
	if own != nil {
		if at := origin.Add(image.Point(own.Position)); at.In(visible) {
			cursor := *own
			cursor.Position = bubbletea.Position(at)
			return &cursor
		}
	}
	if beneath != nil && image.Point(beneath.Position).In(visible) {
		return nil
	}
	return beneath
}

// cells returns the cells whose top left corners lie in r, which are those where the mouse hits it.
func cells(r elements.Rect) image.Rectangle {
	up := func(x, y float64) image.Point { return image.Pt(int(math.Ceil(x)), int(math.Ceil(y))) }
	return image.Rectangle{Min: up(r.X, r.Y), Max: up(r.X+max(r.Width, 0), r.Y+max(r.Height, 0))}
}
