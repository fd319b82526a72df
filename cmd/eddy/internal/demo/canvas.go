package demo

import (
	"image"
	"image/color"
	"image/draw"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// An rgb is a colour as 0xRRGGBB. Zero is none.
type rgb uint32

const (
	ink      rgb = 0x1f2430
	edge     rgb = 0x9aa3b2
	backdrop rgb = 0xeef0f4
	paper    rgb = 0xffffff
	button   rgb = 0xdde2ea
	hovered  rgb = 0xcdd6e4
	pressed  rgb = 0xaebdd6
	ring     rgb = 0x1f6feb
	blue     rgb = 0xdcebff
	green    rgb = 0xcfeedb
	amber    rgb = 0xffe2a8
)

func (c rgb) image() image.Image {
	return image.NewUniform(color.RGBA{R: uint8(c >> 16), G: uint8(c >> 8), B: uint8(c), A: 0xff})
}

// A look is how an element is drawn: a box with a label in its middle, or either alone.
type look struct {
	fill  rgb
	label func() string
}

var lookKey = elements.NewKey(look{})

// A canvas draws pictures, one at a time.
type canvas struct {
	face    font.Face
	picture *image.RGBA
}

func newCanvas() *canvas {
	typeface, err := opentype.Parse(goregular.TTF)
	must(err)
	face, err := opentype.NewFace(typeface, &opentype.FaceOptions{Size: 14, DPI: 72, Hinting: font.HintingFull})
	must(err)
	return &canvas{face: face, picture: new(image.RGBA)}
}

// begin returns a blank picture, which is valid until the next call.
func (c *canvas) begin(size image.Rectangle) *image.RGBA {
	if c.picture.Rect != size {
		c.picture = image.NewRGBA(size)
	}
	c.fill(size, backdrop)
	return c.picture
}

// render draws a window's tree, and then its overlays.
func (c *canvas) render(root *elements.Element) *image.RGBA {
	picture := c.begin(pixels(root))
	c.draw(root, picture.Rect)
	for _, overlay := range root.Tree().Overlays() {
		c.draw(overlay, picture.Rect)
	}
	return picture
}

func (c *canvas) draw(e *elements.Element, clip image.Rectangle) {
	if !e.Visible() {
		return
	}
	r, l := pixels(e), lookKey.Get(e)
	switch {
	case l.fill != button:
	case !e.Enabled():
		l.fill = backdrop
	case controls.IsPressed(e) || controls.IsChecked(e):
		l.fill = pressed
	case input.Hovered(e):
		l.fill = hovered
	}
	if engine := input.For(e); engine.Focused() == e && engine.Active() {
		c.fill(r.Inset(-3).Intersect(clip), ring)
	}
	if l.fill != 0 {
		c.box(r, clip, l.fill)
	}
	if l.label != nil {
		colour := ink
		if !e.Enabled() {
			colour = edge
		}
		c.write(r, clip, l.label(), colour, l.fill != 0)
	}
	if e.Clip() {
		clip = clip.Intersect(r.Inset(1))
	}
	for child := range e.Children() {
		if child.Layer() == elements.Inline {
			c.draw(child, clip)
		}
	}
}

func pixels(e *elements.Element) image.Rectangle {
	b := e.WindowBounds()
	return image.Rect(int(b.X), int(b.Y), int(b.X+b.Width), int(b.Y+b.Height))
}

func (c *canvas) fill(r image.Rectangle, colour rgb) {
	draw.Draw(c.picture, r, colour.image(), image.Point{}, draw.Src)
}

func (c *canvas) box(r, clip image.Rectangle, colour rgb) {
	c.fill(r.Intersect(clip), edge)
	c.fill(r.Inset(1).Intersect(clip), colour)
}

func (c *canvas) write(r, clip image.Rectangle, s string, colour rgb, centred bool) {
	const belowMiddle = 5 // where the baseline is
	pen := font.Drawer{
		Dst: c.picture.SubImage(r.Intersect(clip)).(*image.RGBA), Src: colour.image(), Face: c.face,
		Dot: fixed.P(r.Min.X, r.Min.Y+r.Dy()/2+belowMiddle),
	}
	if centred {
		pen.Dot.X += fixed.I((r.Dx() - pen.MeasureString(s).Round()) / 2)
	}
	pen.DrawString(s)
}
