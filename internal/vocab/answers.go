package vocab

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// A Result is what came of one action.
type Result struct {
	// OK is false if the action was refused.
	OK       bool          `json:"ok"`
	Outcome  string        `json:"outcome,omitzero"`
	Hit      string        `json:"hit,omitzero"`
	Element  *ElementState `json:"element,omitzero"`
	State    *State        `json:"state,omitzero"`
	Settings *Settings     `json:"settings,omitzero"`
}

// ResultRows describe a [Result].
var ResultRows = tableOf[Result]([]Field{
	{Name: "ok", Doc: "False if the action was refused, or if the event in hand does not heed it."},
	{Name: "outcome", Words: Outcomes, Doc: "How the event of a `raise` ended. `accepted` means that a native host took it."},
	{Name: "hit", Names: AnElement, Doc: "For `hitTest`, the topmost element at the point. For `nextFocus`, where focus would go."},
	{Name: "element", Doc: "What `get` read."},
	{Name: "state", Doc: "What the action `state` read."},
	{Name: "settings", Doc: "Every setting of the window, after the action `settings`."},
})

// ElementState is all that can be read of an element.
type ElementState struct {
	ID           string     `json:"id"`
	Class        string     `json:"class"`
	Parent       string     `json:"parent,omitzero"`
	Children     []string   `json:"children"`
	Props        Props      `json:"props"`
	Attached     bool       `json:"attached"`
	WindowBounds [4]float64 `json:"windowBounds"`
	Offset       [2]float64 `json:"offset"`
	Hovered      bool       `json:"hovered"`
	Pressed      bool       `json:"pressed"`
	FocusWithin  bool       `json:"focusWithin"`
}

// ElementRows describe an [ElementState].
var ElementRows = tableOf[ElementState]([]Field{
	{Name: "id", Doc: "Its id."},
	{Name: "class", Doc: "Its class."},
	{Name: "parent", Names: AnElement, Doc: "Its parent, if it has one."},
	{Name: "children", Names: AnElement, Doc: "Its children, in order."},
	{Name: "props", Doc: "Every property that its class has."},
	{Name: "attached", Doc: "It is in the window's tree."},
	{Name: "windowBounds", Form: "[x, y, width, height]", Doc: "The box around it in the window, after transforms and scrolling."},
	{Name: "offset", Form: "[x, y]", Doc: "How far its content is scrolled."},
	{Name: "hovered", Doc: "A pointer is over it or its subtree."},
	{Name: "pressed", Doc: "It is a button that is held down."},
	{Name: "focusWithin", Doc: "It or one of its descendants has focus."},
})

// StateOf reads an element, which need not be a stage's. Call it on the window.
func StateOf(e *elements.Element) ElementState {
	state := ElementState{
		ID: e.Name(), Class: ClassRow{Class: e.Class()}.Name(), Parent: NameOf(e.Parent()), Children: []string{}, Props: PropsOf(e),
		Attached: e.Attached(), WindowBounds: corners(e.WindowBounds()), Offset: *pair(e.ScrollOffset()),
		Hovered: input.Hovered(e), Pressed: controls.IsPressed(e), FocusWithin: input.FocusWithin(e),
	}
	for child := range e.Children() {
		state.Children = append(state.Children, child.Name())
	}
	return state
}

// State is all that can be read of a window, but for its settings.
type State struct {
	// Focus is the focused element, if there is one.
	Focus     string         `json:"focus,omitzero"`
	KeyTarget string         `json:"keyTarget,omitzero"`
	Popups    []string       `json:"popups,omitzero"`
	Active    bool           `json:"active"`
	T         float64        `json:"t"`
	Pointers  []PointerState `json:"pointers"`
	Cursor    string         `json:"cursor,omitzero"`
	TextField *TextField     `json:"textField,omitzero"`
}

// StateRows describe a [State].
var StateRows = tableOf[State]([]Field{
	{Name: "focus", Names: AnElement, Doc: "The focused element, if there is one."},
	{Name: "keyTarget", Names: AnElement, Doc: "The element that keys go to."},
	{Name: "popups", Names: AnElement, Doc: "The popups that are open, bottom first."},
	{Name: "active", Doc: "The window has the keyboard."},
	{Name: "t", Doc: "The time on its clock, in milliseconds. With `virtualTime` that is the clock of the input's `t`. Without, it counts from the start of the connection, and cannot be compared with an event's `time`."},
	{Name: "pointers", Doc: "Its pointers. Each has `device`, `id` unless that is 0, and `pos`. Where they apply it has the `buttons` that are held, the element that it is `over`, and its `captor`."},
	{Name: "cursor", Doc: "The cursor that the platform should show."},
	{Name: "textField", Doc: "The focused element's text field, if it has one. A platform turns its input method on or off by this."},
})

// PointerState is what a window knows of one pointer.
type PointerState struct {
	Pointer
	Pos    [2]float64 `json:"pos"`
	Over   string     `json:"over,omitzero"`
	Captor string     `json:"captor,omitzero"`
	// Buttons is nil if none is held.
	Buttons *[]string `json:"buttons,omitzero"`
}

// State reads the window. Call it on the window.
func (w *Window) State() State {
	engine := w.Input()
	state := State{
		Focus: NameOf(engine.Focused()), KeyTarget: NameOf(engine.KeyTarget()), Active: engine.Active(), T: millis(w.Now()),
		Pointers: each(engine.Pointers(), pointerState), Cursor: string(engine.Cursor()),
	}
	for _, layer := range engine.Layers() {
		state.Popups = append(state.Popups, layer.Element.Name())
	}
	if text, ok := engine.TextState(); ok {
		state.TextField = new(describeText(text))
	}
	return state
}

func pointerState(p input.PointerState) PointerState {
	state := PointerState{
		Pointer: Pointer{Device: p.Pointer.Device.String(), ID: p.Pointer.ID},
		Pos:     *pair(p.Position), Over: NameOf(p.Over), Captor: NameOf(p.Captor),
	}
	if p.Buttons != 0 {
		state.Buttons = new(Buttons.set(uint8(p.Buttons)))
	}
	return state
}
