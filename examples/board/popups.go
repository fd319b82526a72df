package main

import (
	"image"
	"path/filepath"

	"gioui.org/f32"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/op/paint"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// popups draws the open popups over the board, in Eddy's order.
func (l *look) popups(gtx C) {
	for _, layer := range l.eddy().Input().Layers() {
		if m := menuKey.Get(layer.Element); m != nil {
			l.menu(gtx, m)
		} else {
			l.saveDialog(gtx)
		}
	}
}

func (l *look) menu(gtx C, m *menu) {
	var items []layout.FlexChild
	for _, it := range m.items {
		items = append(items, layout.Rigid(l.item(it)))
	}
	width := gtx.Dp(210)
	if m.isSubmenu {
		width = gtx.Dp(140)
	}
	sheet := panel{fill: white, radius: 9, shadow: 10, outline: tint(white, navy, 0.2), stroke: 1, padding: padding(5, 5)}
	picture, size := record(gtx, loose(sized(width, l.as(m.Element, sheet.around(stack(items...))))))

	at, owner, room := pixel(m.at), m.Parent().WindowBounds(), gtx.Constraints.Max.Sub(size)
	switch {
	case m.Parent().Parent() == l.bar.Element:
		at = pixel(elements.Point{X: owner.X, Y: owner.Y + owner.Height}).Add(image.Pt(0, gtx.Dp(3)))
	case m.isSubmenu:
		if at = pixel(elements.Point{X: owner.X + owner.Width, Y: owner.Y}).Sub(image.Pt(0, gtx.Dp(5))); at.X > room.X && int(owner.X) >= size.X {
			at.X = int(owner.X) - size.X
		}
	}
	drawAt(gtx, image.Pt(max(0, min(at.X, room.X)), max(0, min(at.Y, room.Y))), picture)
}

func (l *look) item(it *item) layout.Widget {
	back, fore, aside := panel{radius: 5, padding: padding(6, 10)}, ink, grey
	switch {
	case !it.Enabled():
		fore, aside = tint(white, ink, 0.35), tint(white, grey, 0.4)
	case input.FocusWithin(it.Element) && (l.byKey || input.Hovered(it.Element)):
		back.fill, fore, aside = accent, white, white
	}
	end := l.pen(12, aside).write(it.shortcut)
	if it.submenu != nil {
		end = l.icons.draw(icons.NavigationChevronRight, aside)
	} else if it.label != "" {
		end = panel{fill: labelColors[it.label], radius: 5, outline: white, stroke: 1}.around(blank(10, 10))
	}
	return l.as(it.Element, back.around(row(layout.Flexed(1, l.name(it.Element, l.pen(14, fore))), layout.Rigid(blank(0, 18)), layout.Rigid(end))))
}

func (l *look) saveDialog(gtx C) {
	d, inset := l.dialog, padding(9, 16)
	paint.Fill(gtx.Ops, fade(navy, 0.7))
	warning := "If you don't, your changes to " + filepath.Base(l.store.path) + " will be lost."
	content := stack(
		layout.Rigid(l.bold(18, ink).write(d.Name())), gap(10),
		layout.Rigid(pen{theme: l.theme, size: 14, color: grey}.write(warning)), gap(24),
		layout.Rigid(row(
			l.textButton(d.discard, red, white, inset), stretch,
			l.textButton(d.cancel, ink, tray, inset), gap(8), l.textButton(d.save, white, accent, inset),
		)),
	)
	sheet := panel{fill: white, radius: 14, shadow: 16, padding: padding(22, 22)}
	layout.Center.Layout(gtx, sized(min(gtx.Dp(420), gtx.Constraints.Max.X), l.as(d.Element, sheet.around(content))))
}

// draggedCard draws the card that follows the pointer. It is no element, so drops fall through it.
func (l *look) draggedCard(gtx C) {
	c := l.drag.card
	if c == nil {
		return
	}
	tilt := f32.AffineId().Rotate(layout.FPt(pixel(l.drag.grip)), 0.04).Offset(layout.FPt(pixel(l.drag.at.Sub(l.drag.grip))))
	defer op.Affine(tilt).Push(gtx.Ops).Pop()
	words := pen{theme: l.theme, size: 14, color: ink}.write(c.Text)
	loose(sized(int(c.Bounds().Width), l.cardFace(c, panel{fill: white, shadow: 12}, words)))(gtx)
}

func pixel(p elements.Point) image.Point { return image.Pt(int(p.X), int(p.Y)) }
