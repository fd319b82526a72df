package tea

import (
	"charm.land/bubbles/v2/textinput"
	bubbletea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"
)

// Fit keeps the model as large as its element, from the next frame on, through its
// SetSize, or its SetWidth and SetHeight. It is for stock components, which ignore the
// WindowSizeMsg that every embedded model gets. Call it on the window.
func (h *Host[M]) Fit() {
	if h.fits = true; h.size.X > 0 {
		h.fit()
	}
}

// followSize tells the model of its element's size, if that is new.
func (h *Host[M]) followSize() {
	if size := cells(h.element.WindowBounds()).Size(); size != h.size {
		h.size = size
		h.sendSize()
	}
}

// resendSize answers RequestWindowSize.
func (h *Host[M]) resendSize() {
	if !h.closed() {
		h.size = cells(h.element.WindowBounds()).Size()
		h.sendSize()
	}
}

func (h *Host[M]) sendSize() {
	msg := bubbletea.WindowSizeMsg{Width: h.size.X, Height: h.size.Y}
	h.updateWith(msg)
	if h.fits { // second, since a file picker takes a margin off the message's height
		h.fit()
	}
	h.announce(msg)
}

func (h *Host[M]) fit() {
	h.seen = nil
	width, height := h.size.X, h.size.Y
	if field, ok := as[*textinput.Model](&h.Model); ok {
		// Its width leaves out the prompt and the cursor, and 0 means no limit.
		field.SetWidth(max(width-ansi.StringWidth(field.Prompt)-1, 1))
		field.SetCursor(field.Position()) // scrolls the text to suit
		return
	}
	if model, ok := as[interface{ SetSize(width, height int) }](&h.Model); ok {
		model.SetSize(width, height)
		return
	}
	if model, ok := as[interface{ SetWidth(int) }](&h.Model); ok {
		model.SetWidth(width)
	}
	if model, ok := as[interface{ SetHeight(int) }](&h.Model); ok {
		model.SetHeight(height)
	}
	if pager, ok := as[scroller](&h.Model); ok { // one that has grown may now be past its end
		pager.SetYOffset(pager.YOffset())
	}
}

type scroller interface {
	YOffset() int
	SetYOffset(int)
}
