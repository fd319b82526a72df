package vocab

import (
	"encoding/json"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// Properties are what an element can be given. They are applied in this order.
var Properties = tableOf[Props]([]Property{
	plain(Field{Name: "bounds", Form: "[x, y, width, height]", Doc: "Its box, relative to its parent. Input that hits nothing goes to the root."},
		setBounds, boundsOf),
	plain(Field{Name: "transform", Form: "[a, b, c, d, e, f]", Doc: "An affine transform as in SVG, about its top left corner."},
		setTransform, transformOf),
	keyword(Field{Name: "shape", Words: Shapes, Doc: "The part of its box that can be hit."},
		setShape, shapeKey.Get),
	plain(Field{Name: "z", Doc: "Its place in the stack of its siblings. A higher one is in front."},
		(*elements.Element).SetZ, (*elements.Element).Z),
	plain(Field{Name: "clip", Doc: "Its children are not hit outside it."},
		(*elements.Element).SetClip, (*elements.Element).Clip),
	plain(Field{Name: "composite", Doc: "To handlers outside it, it is the `source` of the events that are raised at its descendants."},
		(*elements.Element).SetComposite, (*elements.Element).Composite),
	plain(Field{Name: "hitTest", Doc: "It and its subtree can be hit. It reads as false if an ancestor's is false."},
		(*elements.Element).SetHitTestVisible, (*elements.Element).HitTestVisible),
	lookedUp(Field{Name: "managed", Names: AnEvent, Doc: "Events that are never offered to a native host when they are raised at it or below it."},
		(*Stage).managedEvents, setManaged, managedOf),
	plain(Field{Name: "focusScope", Doc: "It remembers the descendant that last had focus."},
		input.SetFocusScope, input.FocusScope),
	plain(Field{Name: "tabStop", Doc: "Tab and the arrow keys stop at it, if it is focusable."},
		input.SetTabStop, input.TabStop),
	plain(Field{Name: "tabIndex", Default: "last", Doc: "Its place in the Tab order. 2147483647 is last."},
		setTabIndex, tabIndexOf),
	keyword(Field{Name: "tabMode", Words: TabModes, Doc: "How Tab moves through its descendants."},
		input.SetTabMode, input.TabModeOf),
	plain(Field{Name: "accessKey", Names: ACharacter, Doc: "The character that invokes it when pressed with Alt. In a menu, Alt is not needed."},
		setAccessKey, accessKeyOf),
	plain(Field{Name: "isDefault", Doc: "An unhandled Enter raises `InvokeRequested` at it, which clicks a button."},
		input.SetDefault, input.IsDefault),
	plain(Field{Name: "isCancel", Doc: "An unhandled Escape raises `InvokeRequested` at it, which clicks a button."},
		input.SetCancel, input.IsCancel),
	lookedUp(Field{Name: "keys", Doc: "Its key bindings. Each runs a command on a key or a chord, such as `Ctrl+K Ctrl+S`. One that is `global` works wherever focus is, and under a dialog."},
		(*Stage).keyBindings, setKeys, keysOf),
	lookedUp(Field{Name: "manipulation", Words: Manipulations, Doc: "The ways in which pointers can manipulate it."},
		(*Stage).manipulation, input.SetManipulation, manipulationOf),
	lookedUp(Field{Name: "draggable", Default: "none", Doc: "What a drag from it carries and allows. With no effects it cannot be dragged. If a handler of `DragStarting` sets it, that changes the drag which is starting too."},
		(*Stage).offer, setOffer, offerOf),
	plain(Field{Name: "allowDrop", Doc: "It is a target of drags."},
		input.SetAllowDrop, input.AllowDrop),
	lookedUp(Field{Name: "cursor", Default: "inherited", Doc: "The mouse pointer over it, by its name in CSS, such as `text` or `pointer`. With `\"\"` it has its parent's, and reads as that."},
		(*Stage).cursor, input.SetCursor, cursorOf),
	lookedUp(Field{Name: "textField", Default: "off", Doc: "Its editable text. A `TextInput` at it that ends unhandled edits this, and raises `TextReplaced`."},
		(*Stage).textField, setTextField, textFieldOf),
	lookedUp(Field{Name: "command", Class: controls.Button, Doc: "The command that it executes after its `Click`."},
		(*Stage).optionalCommand, setCommand, commandOf),
	plain(Field{Name: "parameter", Class: controls.Button, Doc: "The text that its command is given."},
		setParameter, parameterKey.Get),
	keyword(Field{Name: "dismiss", Class: controls.Popup, Words: Dismissals, Doc: "[What closes it](popups.md), from the next time that it opens."},
		dismissalKey.Set, dismissalKey.Get),
	keyword(Field{Name: "panMode", Class: controls.ScrollViewer, Words: PanModes, Doc: "How it follows a finger: along both axes, only along the one that leads at the start, or not at all."},
		controls.SetPanMode, controls.PanModeOf),
	plain(Field{Name: "coasts", Class: controls.ScrollViewer, Doc: "It scrolls on after a flick. A touch stops that, and clicks nothing."},
		controls.SetCoasts, controls.Coasts),
	plain(Field{Name: "edgeScroll", Class: controls.ScrollViewer, Max: 1e6, Doc: "A drag within so many pixels of its edge scrolls it."},
		input.SetEdgeScroll, input.EdgeScroll),

	// These may raise events, whose handlers should see the rest in place.
	plain(Field{Name: "visible", Doc: "It and its subtree are shown. It reads as false if an ancestor's is false."},
		(*elements.Element).SetVisible, (*elements.Element).Visible),
	plain(Field{Name: "enabled", Doc: "It and its subtree take input. It reads as false if an ancestor's is false."},
		(*elements.Element).SetEnabled, (*elements.Element).Enabled),
	plain(Field{Name: "focusable", Doc: "It can have focus."},
		input.SetFocusable, input.Focusable),
	plain(Field{Name: "scroll", Class: controls.ScrollViewer, Form: "[width, height]", Doc: "The size of its content."},
		setContentSize, contentSizeOf),
	plain(Field{Name: "followsCommand", Class: controls.Button, Doc: "It is disabled while its command cannot run."},
		controls.SetFollowsCommand, controls.FollowsCommand),
	plain(Field{Name: "group", Class: controls.RadioButton, Default: "its siblings", Doc: "The name of its group, which spans the window."},
		controls.SetGroup, controls.Group),
	plain(Field{Name: "checked", Class: controls.ToggleButton, Doc: "It is checked."},
		controls.SetChecked, controls.IsChecked),
	plain(Field{Name: "open", Class: controls.Popup, Doc: "It is open."},
		setOpen, controls.IsOpen),
})

// Props are the properties of an element. A nil field is left as it is.
type Props struct {
	Bounds       *[4]float64   `json:"bounds,omitzero" yaml:"bounds,omitempty,flow"`
	Transform    *[6]float64   `json:"transform,omitzero" yaml:"transform,omitempty,flow"`
	Shape        *string       `json:"shape,omitzero" yaml:"shape,omitempty"`
	Z            *int          `json:"z,omitzero" yaml:"z,omitempty"`
	Clip         *bool         `json:"clip,omitzero" yaml:"clip,omitempty"`
	Visible      *bool         `json:"visible,omitzero" yaml:"visible,omitempty"`
	Enabled      *bool         `json:"enabled,omitzero" yaml:"enabled,omitempty"`
	HitTest      *bool         `json:"hitTest,omitzero" yaml:"hitTest,omitempty"`
	Composite    *bool         `json:"composite,omitzero" yaml:"composite,omitempty"`
	Managed      *[]string     `json:"managed,omitzero" yaml:"managed,omitempty,flow"`
	Focusable    *bool         `json:"focusable,omitzero" yaml:"focusable,omitempty"`
	FocusScope   *bool         `json:"focusScope,omitzero" yaml:"focusScope,omitempty"`
	TabStop      *bool         `json:"tabStop,omitzero" yaml:"tabStop,omitempty"`
	TabIndex     *int          `json:"tabIndex,omitzero" yaml:"tabIndex,omitempty"`
	TabMode      *string       `json:"tabMode,omitzero" yaml:"tabMode,omitempty"`
	AccessKey    *string       `json:"accessKey,omitzero" yaml:"accessKey,omitempty"`
	Keys         *[]KeyBinding `json:"keys,omitzero" yaml:"keys,omitempty"`
	Manipulation *[]string     `json:"manipulation,omitzero" yaml:"manipulation,omitempty,flow"`
	Draggable    *Drag         `json:"draggable,omitzero" yaml:"draggable,omitempty,flow"`
	AllowDrop    *bool         `json:"allowDrop,omitzero" yaml:"allowDrop,omitempty"`
	Cursor       *string       `json:"cursor,omitzero" yaml:"cursor,omitempty"`
	TextField    *TextField    `json:"textField,omitzero" yaml:"textField,omitempty,flow"`
	IsDefault    *bool         `json:"isDefault,omitzero" yaml:"isDefault,omitempty"`
	IsCancel     *bool         `json:"isCancel,omitzero" yaml:"isCancel,omitempty"`

	// These need an element of the class that has them.
	Command *string     `json:"command,omitzero" yaml:"command,omitempty"`
	Checked *bool       `json:"checked,omitzero" yaml:"checked,omitempty"`
	Scroll  *[2]float64 `json:"scroll,omitzero" yaml:"scroll,omitempty,flow"`
	Dismiss *string     `json:"dismiss,omitzero" yaml:"dismiss,omitempty"`
	Open    *bool       `json:"open,omitzero" yaml:"open,omitempty"`

	Parameter      *string `json:"parameter,omitzero" yaml:"parameter,omitempty"`
	FollowsCommand *bool   `json:"followsCommand,omitzero" yaml:"followsCommand,omitempty"`
	Group          *string `json:"group,omitzero" yaml:"group,omitempty"`

	PanMode    *string  `json:"panMode,omitzero" yaml:"panMode,omitempty"`
	Coasts     *bool    `json:"coasts,omitzero" yaml:"coasts,omitempty"`
	EdgeScroll *float64 `json:"edgeScroll,omitzero" yaml:"edgeScroll,omitempty"`
}

// A KeyBinding runs a command on a key or a chord, such as "Ctrl+K Ctrl+S".
type KeyBinding struct {
	Keys    string `json:"keys" yaml:"keys"`
	Command string `json:"command" yaml:"command"`
	// Parameter is text that the command is given.
	Parameter string `json:"parameter,omitzero" yaml:"parameter,omitempty"`
	// Global makes it work wherever focus is in the window, and under a dialog.
	Global bool `json:"global,omitzero" yaml:"global,omitempty"`
}

// A Drag is what dragging an element offers. With no effects, the element
// cannot be dragged.
type Drag struct {
	Text    string   `json:"text,omitzero" yaml:"text,omitempty"`
	Effects []string `json:"effects" yaml:"effects"`
	// Data is any JSON, which targets get beside the text.
	Data json.RawMessage `json:"data,omitzero" yaml:"-"`
}
