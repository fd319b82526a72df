package main

import (
	"image"
	"image/color"
	"path/filepath"
	"strconv"

	"gioui.org/font"
	"gioui.org/font/gofont"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/op/paint"
	"gioui.org/text"
	"gioui.org/unit"
	"gioui.org/widget/material"
	"golang.org/x/exp/shiny/materialdesign/icons"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/native/gio"
)

// look draws a window. It asks Eddy what is hovered, pressed, focused or
// disabled, and tells the host which part of the picture is which element.
type look struct {
	*window
	host  *gio.Host
	theme *material.Theme
	icons iconSet
}

func newLook(host *gio.Host, w *window) *look {
	theme := material.NewTheme()
	theme.Shaper = text.NewShaper(text.WithCollection(gofont.Collection()))
	theme.Face, theme.TextSize, theme.Fg, theme.ContrastBg = "Go", 14, ink, accent
	return &look{window: w, host: host, theme: theme, icons: iconSet{}}
}

func (l *look) frame(gtx C) {
	l.host.Frame(gtx, l.draw)
	if l.reveal != nil && l.eddy().Err() == nil {
		if input.BringIntoView(l.reveal) {
			gtx.Execute(op.InvalidateCmd{})
		}
		l.reveal = nil
	}
}

func (l *look) draw(gtx C) D {
	paint.Fill(gtx.Ops, desk)
	d := stack(layout.Rigid(l.topBar), layout.Flexed(1, l.board), layout.Rigid(l.statusBar))(gtx)
	l.draggedCard(gtx)
	l.popups(gtx)
	return d
}

// as makes a widget stand for an element.
func (l *look) as(element *elements.Element, widget layout.Widget) layout.Widget {
	return func(gtx C) D { return l.host.Layout(gtx, element, widget) }
}

func (l *look) pen(size unit.Sp, color color.NRGBA) pen {
	return pen{theme: l.theme, size: size, color: color, lines: 1}
}

func (l *look) bold(size unit.Sp, color color.NRGBA) pen {
	return pen{theme: l.theme, size: size, color: color, lines: 1, weight: font.Bold}
}

// name writes an element's name. Its access key is underlined for someone who is using the keyboard.
func (l *look) name(element *elements.Element, p pen) layout.Widget {
	if l.byKey && input.AccessKey(element) != "" {
		return p.underlineInitial(element.Name())
	}
	return p.write(element.Name())
}

func (l *look) hasRing(element *elements.Element) bool {
	engine := l.eddy().Input()
	return l.byKey && engine.Active() && engine.Focused() == element
}

// button draws a button in two colours, which its state shades.
func (l *look) button(element *elements.Element, fore, back color.NRGBA, inset layout.Inset, content func(color.NRGBA) layout.Widget) layout.Widget {
	face := panel{fill: back, radius: 6, padding: inset, outline: accent}
	switch {
	case !element.Enabled():
		fore = tint(back, fore, 0.35)
	case controls.IsPressed(element) || element.FirstChild() != nil && controls.IsOpen(element.FirstChild()):
		face.fill = tint(back, fore, 0.22)
	case input.Hovered(element):
		face.fill = tint(back, fore, 0.12)
	}
	if l.hasRing(element) {
		if face.stroke = 2; back == accent {
			face.outline = navy
		}
	}
	return l.as(element, face.around(content(fore)))
}

func (l *look) iconButton(element *elements.Element, icon []byte, fore, back color.NRGBA) layout.FlexChild {
	return layout.Rigid(l.button(element, fore, back, padding(5, 5), func(c color.NRGBA) layout.Widget { return l.icons.draw(icon, c) }))
}

func (l *look) textButton(element *elements.Element, fore, back color.NRGBA, inset layout.Inset) layout.FlexChild {
	return layout.Rigid(l.button(element, fore, back, inset, func(c color.NRGBA) layout.Widget { return l.name(element, l.pen(14, c)) }))
}

func (l *look) topBar(gtx C) D {
	var titles []layout.FlexChild
	for _, m := range l.bar.menus {
		titles = append(titles, l.textButton(m.Parent(), white, navy, padding(6, 9)))
	}
	saveColor := navy
	if l.save.Enabled() {
		saveColor = accent
	}
	return panel{fill: navy, padding: padding(7, 10)}.around(row(
		layout.Rigid(l.as(l.bar.Element, row(titles...))), stretch,
		l.iconButton(l.undo, icons.ContentUndo, white, navy), l.iconButton(l.redo, icons.ContentRedo, white, navy), gap(6),
		l.textButton(l.save, white, saveColor, padding(6, 12)),
	))(gtx)
}

func (l *look) statusBar(gtx C) D {
	if !l.isMain() && l.state.saveErr == nil {
		return blank(0, 4)(gtx)
	}
	hint := "Drag a card to move it  ·  Double-click to edit  ·  Right-click for more"
	switch {
	case l.edit.card != nil:
		hint = "Enter keeps the text  ·  Escape leaves the card as it was"
	case l.drag.card != nil:
		hint = "Escape puts the card back"
	case l.byKey:
		hint = "Shift and an arrow moves a card  ·  Enter edits it  ·  N adds one  ·  Shift+F10 has more"
	}
	message, status := l.pen(12, grey).write(hint), filepath.Base(l.store.path)
	if l.state.saveErr != nil {
		message = pen{theme: l.theme, size: 12, color: red}.write("Not saved: " + l.state.saveErr.Error())
	}
	if l.state.changed() {
		status += " has changes"
	}
	return layout.Inset{Left: 18, Right: 18, Bottom: 10}.Layout(gtx, row(layout.Flexed(1, message), layout.Rigid(l.pen(12, grey).write(status))))
}

func (l *look) board(gtx C) D {
	width := max(gtx.Dp(240), (gtx.Constraints.Max.X-gtx.Dp(16))/len(l.columns))
	var columns []layout.FlexChild
	for _, c := range l.columns {
		columns = append(columns, layout.Rigid(sized(width, panel{padding: layout.Inset{Top: 14, Bottom: 10, Left: 6, Right: 6}}.around(l.column(c)))))
	}
	return l.host.Scroll(gtx, l.viewer, layout.Horizontal, panel{padding: padding(0, 8)}.around(row(columns...)))
}

func (l *look) column(c *column) layout.Widget {
	data, icon := l.state.board.Columns[c.index], icons.ActionOpenInNew
	if c.hasOwnWindow() {
		icon = icons.ActionExitToApp
	}
	count := panel{fill: tint(tray, grey, 0.14), radius: 10, padding: padding(2, 7)}.around(l.pen(12, grey).write(strconv.Itoa(len(data.Cards))))
	header := layout.Rigid(panel{padding: layout.Inset{Top: 8, Bottom: 2, Left: 14, Right: 8}}.around(row(
		layout.Flexed(1, row(layout.Rigid(l.bold(15, ink).write(data.Title)), gap(8), layout.Rigid(count))),
		l.iconButton(c.toggle, icon, grey, tray),
	)))
	background := panel{fill: tray, radius: 12}
	if l.drag.target == c {
		background.outline, background.stroke = tint(tray, accent, 0.5), 1
	}
	if c.elsewhere() {
		note := func(gtx C) D { return layout.Center.Layout(gtx, l.pen(13, grey).write("In a window of its own")) }
		return l.as(c.Element, background.around(stack(header, layout.Flexed(1, note))))
	}
	add := l.button(c.add, grey, tray, padding(7, 6), func(color color.NRGBA) layout.Widget {
		return row(layout.Rigid(l.icons.draw(icons.ContentAdd, color)), gap(6), layout.Flexed(1, l.pen(14, color).write("Add a card")))
	})
	return l.as(c.Element, background.around(stack(
		header, layout.Flexed(1, func(gtx C) D { return l.list(gtx, c) }), layout.Rigid(panel{padding: padding(6, 8)}.around(add)),
	)))
}

func (l *look) list(gtx C, c *column) D {
	// Between each two cards is a gap, in which a line shows where a drop would go.
	var children []layout.FlexChild
	rows := 0
	addGap := func() {
		line := panel{radius: 2}
		if l.drag.target == c && l.drag.row == rows {
			line.fill = accent
		}
		children = append(children, layout.Rigid(panel{padding: padding(3, 0)}.around(line.around(layout.Spacer{Height: 3}.Layout))))
	}
	for _, card := range c.cards {
		if card == l.drag.card {
			children = append(children, gap(9))
		} else {
			addGap()
			rows++
		}
		children = append(children, layout.Rigid(l.card(card)))
	}
	if addGap(); l.edit.card != nil && l.edit.isNew && l.edit.card.column == c {
		children = append(children, layout.Rigid(l.card(l.edit.card)), gap(9))
	}
	content := 0
	d := l.host.Scroll(gtx, c.list, layout.Vertical, func(gtx C) D {
		d := panel{padding: padding(0, 10)}.around(stack(children...))(gtx)
		content = d.Size.Y
		return d
	})
	if content > d.Size.Y {
		l.thumb(gtx, c, d.Size, content)
	}
	return d
}

func (l *look) thumb(gtx C, c *column, viewer image.Point, content int) {
	bar := panel{fill: tint(tray, grey, 0.35), radius: 2}
	if input.Hovered(c.thumb) || controls.IsPressed(c.thumb) {
		bar.fill = tint(tray, grey, 0.7)
	}
	gtx.Constraints = layout.Exact(image.Pt(gtx.Dp(10), viewer.Y*viewer.Y/content))
	picture, size := record(gtx, l.as(c.thumb, panel{padding: padding(6, 3)}.around(bar.around(layout.Spacer{}.Layout))))
	drawAt(gtx, image.Pt(viewer.X-size.X, int(c.list.ScrollOffset().Y)*viewer.Y/content), picture)
}

func (l *look) card(c *card) layout.Widget {
	face, words := panel{fill: white, shadow: 3}, pen{theme: l.theme, size: 14, color: ink}.write(c.Text)
	switch {
	case c == l.drag.card:
		return l.as(c.Element, func(gtx C) D {
			defer paint.PushOpacity(gtx.Ops, 0.5).Pop()
			return l.cardFace(c, panel{fill: white}, words)(gtx)
		})
	case c == l.edit.card:
		face.outline, face.stroke = accent, 1
		words = func(gtx C) D {
			return l.host.View(gtx, l.edit.element, material.Editor(l.theme, &l.edit.text, "What needs doing?").Layout)
		}
	case l.hasRing(c.Element):
		face.outline, face.stroke = accent, 2
	case c.Element == editCard.TargetFor(l.eddy().Input().KeyTarget()): // which the Card menu would act on
		face.fill = tint(white, accent, 0.06)
	case input.Hovered(c.Element) && l.drag.card == nil:
		face.shadow = 5
	}
	return l.as(c.Element, l.cardFace(c, face, words))
}

func (l *look) cardFace(c *card, face panel, words layout.Widget) layout.Widget {
	face.radius, face.padding = 8, padding(10, 12)
	if c.Label == "" {
		return face.around(words)
	}
	color, known := labelColors[c.Label]
	if !known {
		color = grey
	}
	pill := panel{fill: tint(white, color, 0.12), radius: 10, padding: padding(2, 8)}.around(l.bold(11, color).write(string(c.Label)))
	return face.around(stack(layout.Rigid(words), gap(7), layout.Rigid(loose(pill))))
}
