package tview

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/rivo/tview"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// binding is the primitive behind an element.
type binding struct {
	primitive tview.Primitive
	placed    bool   // it has been in the layout
	detach    func() // of its view, if it has one
	pressed   bool
	kept      bool // the program has it, so it outlives its place in the layout
	skipped   bool // by Tab, for its size
}

var bindingKey = elements.NewKey[*binding](nil)

// Element returns a primitive's element, for its handlers and properties. The
// host keeps it from then on, even while the primitive is out of the layout.
//
// The children of a Flex, Pages, Frame or Form are found by themselves. A Grid
// or a container of your own cannot list its children: append their elements to its.
func (h *Host) Element(p tview.Primitive) *elements.Element {
	element := h.elementOf(p)
	bindingKey.Get(element).kept = true
	return element
}

func (h *Host) elementOf(p tview.Primitive) *elements.Element {
	if h.elements[p] == nil {
		h.bind(elements.New(strings.TrimPrefix(fmt.Sprintf("%T", p), "*tview.")), p)
	}
	return h.elements[p]
}

// Bind makes an element of your own the primitive's, as one with a better name.
// Call it before the primitive has one. It panics if either is nil.
func (h *Host) Bind(element *elements.Element, p tview.Primitive) {
	h.bind(element, p)
	bindingKey.Get(element).kept = true
}

func (h *Host) bind(element *elements.Element, p tview.Primitive) {
	if p == nil {
		panic("tview: the primitive is nil")
	}
	bindingKey.Set(element, &binding{primitive: p})
	h.elements[p] = element
	input.PreviewKeyDown.Handle(element, h.previewKey)
	if _, ok := p.(*tview.Modal); ok {
		h.wrapInDialog(p, element)
	}
}

// Dialog makes a page of a Pages a dialog, which keeps the mouse and the
// keyboard while it is shown, and gives focus back. A Modal is one already.
func (h *Host) Dialog(page tview.Primitive) { h.wrapInDialog(page, h.Element(page)) }

func (h *Host) wrapInDialog(page tview.Primitive, content *elements.Element) {
	if h.dialogs[page] == nil {
		h.dialogs[page] = elements.New("Dialog", elements.Of(controls.Popup))
		_ = h.dialogs[page].Append(content) // a new element can hold any other
		// A press on a blank part leaves focus where it is, as in tview.
		input.PointerPressed.Handle(h.dialogs[page], func(_ *elements.Element, e *input.PointerArgs) { e.Handled = true })
	}
}

// mirror makes the tree and its focus follow the layout. Handlers may call the
// application, so it must not run while that draws.
func (h *Host) mirror() {
	if h.window.Err() != nil || h.replaced() {
		return
	}
	root, wanted := h.window.Root(), h.ui.GetFocus()
	if s := h.screen.Load(); s != nil {
		width, height := s.Size()
		root.SetBounds(elements.Rect{Width: float64(width), Height: float64(height)})
	}
	moved, dialogs := wanted != h.focus, len(root.Tree().Overlays())
	h.mirrorBelow(root)
	maps.DeleteFunc(h.elements, h.dropIfRemoved)

	// Showing or hiding a page moves tview's focus as a side effect, but a dialog decides for itself.
	if moved && wanted != nil && len(root.Tree().Overlays()) == dialogs {
		h.takeFocusFrom(wanted)
	}
	if focused := h.window.Input().Focused(); focused != nil && bindingKey.Get(focused) != nil && !bindingKey.Get(focused).primitive.HasFocus() {
		h.giveFocusTo(focused)
	}
	h.focus = h.ui.GetFocus()
}

func (h *Host) mirrorBelow(parent *elements.Element) {
	for element := range parent.Children() {
		if b := bindingKey.Get(element); b != nil {
			x, y, width, height := b.primitive.GetRect()
			at := parent.FromWindow(elements.Point{X: float64(x), Y: float64(y)})
			element.SetBounds(elements.Rect{X: at.X, Y: at.Y, Width: float64(width), Height: float64(height)})
			b.placed = true
			h.mirrorRole(element, b)
		}
		h.mirrorBelow(element)
	}
}

// mirrorRole makes an element a parent, a view or a spacer.
func (h *Host) mirrorRole(element *elements.Element, b *binding) {
	var children []tview.Primitive
	switch p := b.primitive.(type) {
	case *tview.Box:
		element.SetHitTestVisible(false)
	case *tview.Pages:
		h.mirrorPages(element, p)
	case *tview.Flex:
		for i := range p.GetItemCount() {
			children = append(children, p.GetItem(i))
		}
		h.adopt(element, children)
	case *tview.Frame:
		h.adopt(element, []tview.Primitive{p.GetPrimitive()})
	case *tview.Form:
		element.SetClip(true) // it scrolls
		h.adopt(element, formItems(p))
	default:
		h.mirrorView(element, b)
	}
}

func formItems(form *tview.Form) (items []tview.Primitive) {
	for i := range form.GetFormItemCount() {
		items = append(items, form.GetFormItem(i))
	}
	for i := range form.GetButtonCount() {
		items = append(items, form.GetButton(i))
	}
	return items
}

func (h *Host) mirrorPages(element *elements.Element, pages *tview.Pages) {
	names, shown := pages.GetPageNames(false), pages.GetPageNames(true)
	slices.Reverse(names) // back to front
	var children []tview.Primitive
	for _, name := range names {
		children = append(children, pages.GetPage(name))
	}
	h.adopt(element, children)
	for i, page := range children {
		switch dialog, visible := h.dialogs[page], slices.Contains(shown, names[i]); {
		case dialog == nil:
			h.elementOf(page).SetVisible(visible)
		case !visible:
			controls.ClosePopup(dialog)
		case !controls.IsOpen(dialog):
			h.mirrorBelow(dialog) // so that it has something to give focus to
			controls.OpenPopup(dialog, controls.Dialog)
		}
	}
}

// adopt makes the elements of the primitives a container's only children.
func (h *Host) adopt(container *elements.Element, primitives []tview.Primitive) {
	var wanted []*elements.Element
	for _, p := range primitives {
		if p == nil { // a gap in a Flex
			continue
		}
		if element := h.elementOf(p); h.dialogs[p] == nil {
			wanted = append(wanted, element)
		} else {
			wanted = append(wanted, h.dialogs[p])
		}
	}
	if children := slices.Collect(container.Children()); !slices.Equal(children, wanted) {
		_ = container.Append(wanted...) // it fails only for a layout that contains itself
		for _, child := range children {
			if !slices.Contains(wanted, child) {
				child.Detach()
			}
		}
	}
}

func (h *Host) dropIfRemoved(p tview.Primitive, element *elements.Element) bool {
	b := bindingKey.Get(element)
	if !b.placed || element.Attached() {
		return false
	}
	if b.detach != nil {
		b.detach()
	}
	if b.placed, b.detach = false, nil; !b.kept {
		delete(h.dialogs, p)
	}
	return !b.kept
}

// takeFocusFrom follows a program that has moved tview's focus itself.
func (h *Host) takeFocusFrom(focused tview.Primitive) {
	for p, element := range h.elements {
		if input.Focusable(element) && (p == focused || h.elements[focused] == nil && p.HasFocus()) { // or a part of it has
			input.Focus(element)
			return
		}
	}
}

func (h *Host) giveFocusTo(element *elements.Element) {
	p := bindingKey.Get(element).primitive
	if parent := element.Parent(); parent != nil && bindingKey.Get(parent) != nil {
		if form, ok := bindingKey.Get(parent).primitive.(*tview.Form); ok { // it must know where Enter goes on from
			p = form.SetFocus(slices.Index(formItems(form), p))
		}
	}
	h.ui.SetFocus(p)
	h.focus, h.stale = h.ui.GetFocus(), true
}
