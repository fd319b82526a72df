package main

import (
	"image"
	"image/color"
	"unicode/utf8"

	"gioui.org/font"
	"gioui.org/layout"
	"gioui.org/op"
	"gioui.org/op/clip"
	"gioui.org/op/paint"
	"gioui.org/unit"
	"gioui.org/widget"
	"gioui.org/widget/material"
)

// Gio's own programs use these two names for what every widget takes and returns.
type (
	C = layout.Context
	D = layout.Dimensions
)

var (
	navy   = rgb(0x1d2b45)
	desk   = rgb(0xf5f7fa)
	tray   = rgb(0xe6ebf2)
	white  = rgb(0xffffff)
	ink    = rgb(0x1c2433)
	grey   = rgb(0x5d6a80)
	accent = rgb(0x2569e6)
	red    = rgb(0xc62f3e)

	labelColors = map[Label]color.NRGBA{"Bug": red, "Feature": rgb(0x0b7d5c), "Docs": rgb(0x9a6100), "Idea": rgb(0x7048d6)}
)

func rgb(c uint32) color.NRGBA {
	return color.NRGBA{R: uint8(c >> 16), G: uint8(c >> 8), B: uint8(c), A: 0xff}
}

func fade(c color.NRGBA, opacity float32) color.NRGBA {
	c.A = uint8(float32(c.A) * opacity)
	return c
}

// tint returns back with some of c in it. Gio blends in linear light, where a faded colour looks weaker than this.
func tint(back, c color.NRGBA, part float32) color.NRGBA {
	mix := func(a, b uint8) uint8 { return uint8(float32(a) + (float32(b)-float32(a))*part) }
	return color.NRGBA{R: mix(back.R, c.R), G: mix(back.G, c.G), B: mix(back.B, c.B), A: 0xff}
}

// A panel is a rounded background. Its zero values draw nothing.
type panel struct {
	fill    color.NRGBA
	radius  unit.Dp
	shadow  unit.Dp
	outline color.NRGBA
	stroke  unit.Dp // of the outline, which needs a fill inside it
	padding layout.Inset
}

func padding(vertical, horizontal unit.Dp) layout.Inset {
	return layout.Inset{Top: vertical, Bottom: vertical, Left: horizontal, Right: horizontal}
}

func (p panel) around(content layout.Widget) layout.Widget {
	return func(gtx C) D {
		picture, size := record(gtx, func(gtx C) D { return p.padding.Layout(gtx, content) })
		bounds, radius := image.Rectangle{Max: size}, min(gtx.Dp(p.radius), size.X/2, size.Y/2)
		for spread := p.shadow; spread > 0; spread-- { // faint layers, of which the outer are fainter still
			shape := clip.UniformRRect(bounds.Inset(-gtx.Dp(spread)).Add(image.Pt(0, gtx.Dp(p.shadow/3))), radius+gtx.Dp(spread))
			paint.FillShape(gtx.Ops, fade(navy, 0.06*float32((p.shadow+1-spread)/p.shadow)), shape.Op(gtx.Ops))
		}
		if stroke := gtx.Dp(p.stroke); stroke > 0 {
			paint.FillShape(gtx.Ops, p.outline, clip.UniformRRect(bounds, radius).Op(gtx.Ops))
			bounds, radius = bounds.Inset(stroke), radius-stroke
		}
		if p.fill.A > 0 {
			paint.FillShape(gtx.Ops, p.fill, clip.UniformRRect(bounds, radius).Op(gtx.Ops))
		}
		picture.Add(gtx.Ops)
		return D{Size: size}
	}
}

// record measures a widget, so that it can be drawn later.
func record(gtx C, widget layout.Widget) (op.CallOp, image.Point) {
	macro := op.Record(gtx.Ops)
	size := widget(gtx).Size
	return macro.Stop(), size
}

func drawAt(gtx C, at image.Point, picture op.CallOp) {
	defer op.Offset(at).Push(gtx.Ops).Pop()
	picture.Add(gtx.Ops)
}

func row(children ...layout.FlexChild) layout.Widget {
	return func(gtx C) D { return layout.Flex{Alignment: layout.Middle}.Layout(gtx, children...) }
}

func stack(children ...layout.FlexChild) layout.Widget {
	return func(gtx C) D { return layout.Flex{Axis: layout.Vertical}.Layout(gtx, children...) }
}

func gap(size unit.Dp) layout.FlexChild {
	return layout.Rigid(layout.Spacer{Width: size, Height: size}.Layout)
}

// stretch takes up the room that the others leave in a row.
var stretch = layout.Flexed(1, layout.Spacer{}.Layout)

// sized gives a widget exactly a width.
func sized(width int, widget layout.Widget) layout.Widget {
	return func(gtx C) D {
		gtx.Constraints.Min.X, gtx.Constraints.Max.X = width, width
		return widget(gtx)
	}
}

// loose lets a widget be as small as it likes.
func loose(widget layout.Widget) layout.Widget {
	return func(gtx C) D {
		gtx.Constraints.Min = image.Point{}
		return widget(gtx)
	}
}

func blank(width, height unit.Dp) layout.Widget {
	return loose(layout.Spacer{Width: width, Height: height}.Layout)
}

// A pen is a style of text.
type pen struct {
	theme  *material.Theme
	size   unit.Sp
	color  color.NRGBA
	weight font.Weight
	lines  int // at most, or 0 for any number
}

func (p pen) write(text string) layout.Widget {
	label := material.Label(p.theme, p.size, text)
	label.Color, label.Font.Weight, label.MaxLines = p.color, p.weight, p.lines
	return label.Layout
}

// underlineInitial writes text with a line under its first letter.
func (p pen) underlineInitial(text string) layout.Widget {
	return func(gtx C) D {
		_, n := utf8.DecodeRuneInString(text)
		_, initial := record(gtx, loose(p.write(text[:n])))
		d := p.write(text)(gtx)
		top := d.Size.Y - d.Baseline + gtx.Dp(1)
		paint.FillShape(gtx.Ops, p.color, clip.Rect(image.Rect(0, top, initial.X, top+gtx.Dp(1))).Op())
		return d
	}
}

// iconSet holds a window's icons, since Gio's keep state as they are drawn.
type iconSet map[*byte]*widget.Icon

func (s iconSet) draw(data []byte, color color.NRGBA) layout.Widget {
	icon := s[&data[0]]
	if icon == nil {
		var err error
		icon, err = widget.NewIcon(data)
		must(err)
		s[&data[0]] = icon
	}
	return func(gtx C) D {
		gtx.Constraints = layout.Exact(image.Pt(gtx.Dp(18), gtx.Dp(18)))
		return icon.Layout(gtx, color)
	}
}
