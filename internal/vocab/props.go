package vocab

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

	// These need an element of the class that has them.
	Command *string     `json:"command,omitzero" yaml:"command,omitempty"`
	Checked *bool       `json:"checked,omitzero" yaml:"checked,omitempty"`
	Scroll  *[2]float64 `json:"scroll,omitzero" yaml:"scroll,omitempty,flow"`
	Dismiss *string     `json:"dismiss,omitzero" yaml:"dismiss,omitempty"`
	Open    *bool       `json:"open,omitzero" yaml:"open,omitempty"`
}

// A KeyBinding runs a command on a key or a chord, such as "Ctrl+K Ctrl+S".
type KeyBinding struct {
	Keys    string `json:"keys" yaml:"keys"`
	Command string `json:"command" yaml:"command"`
}

// A Drag is what dragging an element offers. With no effects, the element
// cannot be dragged.
type Drag struct {
	Text    string   `json:"text,omitzero" yaml:"text,omitempty"`
	Effects []string `json:"effects" yaml:"effects"`
}
