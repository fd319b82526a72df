package demo

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"io"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// A scene is the two windows' trees and behaviour, which need no display.
type scene struct {
	left, right *pane
	view        *view
	trace       *trace
}

// newScene calls block from the button that blocks its window, and quit when the user has had enough.
func newScene(traceTo io.Writer, block, quit func()) *scene {
	s := &scene{
		left:  newPane("left", image.Rect(20, 20, 20+width, 20+height)),
		right: newPane("right", image.Rect(40+width, 20, 40+2*width, 20+height)),
		trace: &trace{to: traceTo},
	}
	for _, p := range s.panes() {
		clicks := addCounter(p.root)
		followDrags(p)
		leave := bind(p.root, "Quit", quit)
		leave.BindGlobalKey(p.root, shortcut("Ctrl+Q"))
		if p == s.left {
			addMenus(p.root, clicks, leave)
		} else {
			heading(p.root, 12, "Tab moves the focus ring; Space or Enter clicks; Ctrl+Q quits")
		}
		dispatcher.Closed.Handle(p.root, func(*elements.Element, *elements.Args) { quit() })
	}
	addChooser(s.left.root)
	addScrollAreas(s.left.root)
	addItem(s.left.root)
	addBlocker(s.left, block)

	addField(s.right.root)
	s.view = addView(s.right.root)
	addTray(s.right.root)
	return s
}

func (s *scene) panes() []*pane { return []*pane{s.left, s.right} }

func (s *scene) open(ctx context.Context, app *dispatcher.App, options dispatcher.WindowOptions) error {
	for _, p := range s.panes() {
		if err := p.open(ctx, app, options, s.trace); err != nil {
			return err
		}
	}
	_, err := dispatcher.AttachView(ctx, s.right.window, s.view.element, s.view.offer, dispatcher.ViewOptions{})
	return err
}

// close waits for the windows to close, and returns the error of the trace's writer.
func (s *scene) close() error {
	for _, p := range s.panes() {
		if p.window != nil {
			p.window.Close()
			<-p.window.Done()
		}
	}
	return s.trace.err()
}

func addCounter(root *elements.Element) *int {
	clicks := 0
	count := add(root, "count", controls.Button, at(16, 36, 120, 32), look{button, func() string { return fmt.Sprint("Clicks: ", clicks) }})
	onClick(count, func() {
		clicks++
		input.InvalidateCommands(root)
	})
	reset := add(root, "reset", controls.Button, at(148, 36, 120, 32), look{button, text("Reset (Ctrl+R)")})
	command := bind(root, "Reset", func() { clicks = 0 })
	command.BindKey(root, shortcut("Ctrl+R"))
	controls.SetCommand(reset, command)
	return &clicks
}

func addChooser(root *elements.Element) {
	choice := "nothing"
	opener := add(root, "choose", controls.Button, at(280, 36, 144, 32), look{button, func() string { return "Popup: " + choice }})
	menu := add(root, "menu", controls.Popup, at(280, 72, 144, 116), look{fill: paper})
	onClick(opener, func() { controls.OpenPopup(menu, controls.LightDismiss) })
	for i, name := range []string{"tea", "coffee", "water"} {
		onClick(add(menu, name, controls.Button, at(8, 8+36*i, 128, 28), look{button, text(name)}), func() {
			choice = name
			controls.ClosePopup(menu)
		})
	}
}

func addScrollAreas(root *elements.Element) {
	heading(root, 84, "Turn the wheel: the inner area scrolls first")
	outer := add(root, "outer", controls.ScrollViewer, at(16, 108, 408, 156), look{fill: paper})
	inner := add(outer, "inner", controls.ScrollViewer, at(120, 12, 260, 108), look{fill: blue})
	for _, area := range []*elements.Element{outer, inner} {
		const rows, rowHeight = 10, 24
		for i := range rows {
			name := fmt.Sprint(area, " ", i+1)
			add(area, name, nil, at(12, rowHeight*i, 96, rowHeight), look{label: text(name)})
		}
		controls.SetContentSize(area, area.Bounds().Width, rows*rowHeight)
	}
}

func addBlocker(p *pane, block func()) {
	const idle = "Block this window for 3 s"
	label := idle
	onClick(add(p.root, "block", controls.Button, at(184, 304, 240, 48), look{button, func() string { return label }}), func() {
		label = "Blocked: try the other window"
		p.paint()
		block()
		label = idle
	})
}

func addField(root *elements.Element) {
	const maxTyped = 12
	var typed []rune
	field := add(root, "field", nil, at(280, 36, 144, 32), look{paper, func() string { return cmp.Or(string(typed), "Type here") }})
	input.SetFocusable(field, true)
	input.TextInput.Handle(field, func(_ *elements.Element, e *input.TextArgs) {
		typed = append(typed, []rune(e.Text)...)
		typed, e.Handled = typed[max(0, len(typed)-maxTyped):], true
	})
	input.KeyDown.Handle(field, func(_ *elements.Element, e *input.KeyArgs) {
		if e.Handled = e.Key == input.KeyBackspace; e.Handled {
			typed = typed[:max(0, len(typed)-1)]
		}
	})
}
