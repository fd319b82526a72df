package scenariofile

import (
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
)

// maxDelay is the longest that a host may take, in milliseconds.
const maxDelay = 3_600_000

func (r *reader) element(v value, window string, depth int) *Element {
	if depth > MaxDepth {
		r.fail(v.Line, "the tree is over the depth limit of %d", MaxDepth)
	}
	o := r.object(v, "an element", elementKeys)
	id := r.need(o, "id")
	e := &Element{ID: r.name(id)}
	if first, taken := r.elements[e.ID]; taken {
		r.fail(id.Line, "duplicate id %s (first on line %d)", quote(e.ID), first.line)
	}
	r.elements[e.ID] = place{window, id.Line}
	if class, ok := o.get("class"); ok && !isNull(class.Node) {
		e.Class = r.named(class, &r.classes)
	}
	for _, v := range o.values {
		switch v.key {
		case "id", "class":
		case "children":
			e.Children = each(r.list(v), func(child value) *Element { return r.element(child, window, depth+1) })
		case "handlers":
			e.Handlers = r.handlers(v, site{window: &window})
		case "commands":
			e.Commands = each(r.list(v), func(item value) Command { return r.command(item, site{window: &window}) })
		case "native":
			e.Native = r.native(v)
		default:
			if err := vocab.CheckProp(v.key, r.builtinClass(e.Class)); err != nil {
				r.fail(v.keyLine, "element %s: %v", quote(e.ID), err)
			}
			r.prop(&e.Props, v)
		}
	}
	return e
}

func (r *reader) prop(p *vocab.Props, v value) {
	switch v.key {
	case "bounds":
		p.Bounds = r.rectangle(v)
	case "transform":
		p.Transform = new([6]float64)
		r.numbers(v, p.Transform[:], "[a, b, c, d, e, f]")
	case "shape":
		p.Shape = new(r.keyword(v, "shape", vocab.Shapes()))
	case "z":
		p.Z = new(r.integer(v))
	case "clip":
		p.Clip = new(r.boolean(v))
	case "visible":
		p.Visible = new(r.boolean(v))
	case "enabled":
		p.Enabled = new(r.boolean(v))
	case "hitTest":
		p.HitTest = new(r.boolean(v))
	case "composite":
		p.Composite = new(r.boolean(v))
	case "managed":
		p.Managed = new(r.eventNames(v))
	case "focusable":
		p.Focusable = new(r.boolean(v))
	case "focusScope":
		p.FocusScope = new(r.boolean(v))
	case "tabStop":
		p.TabStop = new(r.boolean(v))
	case "tabIndex":
		p.TabIndex = new(r.integer(v))
	case "tabMode":
		p.TabMode = new(r.keyword(v, "tab mode", vocab.TabModes()))
	case "accessKey":
		if p.AccessKey = new(r.text(v)); utf8.RuneCountInString(v.Value) > 1 {
			r.want(v, "one character")
		}
	case "keys":
		p.Keys = new(each(r.list(v), r.keyBinding))
	case "manipulation":
		p.Manipulation = new(r.keywords(v, "manipulation", vocab.Manipulations()))
	case "draggable":
		p.Draggable = r.drag(v)
	case "allowDrop":
		p.AllowDrop = new(r.boolean(v))
	case "command":
		p.Command = new(r.text(v))
	case "checked":
		p.Checked = new(r.boolean(v))
	case "scroll":
		p.Scroll = r.pair(v, "[width, height]")
	case "dismiss":
		p.Dismiss = new(r.keyword(v, "way to dismiss", vocab.Dismissals()))
	case "open":
		p.Open = new(r.boolean(v))
	}
}

func (r *reader) keyBinding(v value) vocab.KeyBinding {
	o := r.object(v, "a key binding", bindingKeys)
	keys := r.need(o, "keys")
	binding := vocab.KeyBinding{Keys: strings.TrimSpace(r.name(keys)), Command: r.name(r.need(o, "command"))}
	if _, err := input.ParseShortcut(binding.Keys); err != nil {
		r.fail(keys.Line, "%v", err)
	}
	return binding
}

func (r *reader) drag(v value) *vocab.Drag {
	drag := &vocab.Drag{Effects: []string{"copy", "move", "link"}}
	if v.Kind != yaml.MappingNode {
		if !r.boolean(v) {
			drag.Effects = []string{}
		}
		return drag
	}
	o := r.object(v, "draggable", dragKeys)
	if text, ok := o.get("text"); ok {
		drag.Text = r.text(text)
	}
	if effects, ok := o.get("effects"); ok {
		drag.Effects = r.keywords(effects, "effect", vocab.Effects())
	}
	return drag
}

func (r *reader) native(v value) *Native {
	if isNull(v.Node) {
		r.want(v, "a map, such as {} for a host that returns every event")
	}
	host := &Native{}
	for _, v := range r.object(v, "native", nativeKeys).values {
		switch v.key {
		case "accept":
			host.Accept = r.eventNames(v)
		case "delay":
			host.Delay = Millis(r.between(v, 0, maxDelay))
		case "panic":
			host.Panic = r.boolean(v)
		}
	}
	return host
}

func (r *reader) command(v value, at site) Command {
	o := r.object(v, "a command binding", commandKeys)
	command := Command{Command: r.name(r.need(o, "command"))}
	for _, v := range o.values {
		switch v.key {
		case "label":
			command.Label = r.text(v)
		case "canExecute":
			command.CanExecute = new(r.boolean(v))
		case "do":
			command.Do = r.actions(v, at)
		case "handlers":
			command.Handlers = r.handlers(v, at)
			for _, h := range command.Handlers {
				if event := strings.TrimPrefix(h.Event, "Preview"); event != "CanExecute" && event != "Executed" {
					r.fail(v.keyLine, "a command binding's handlers are for CanExecute, Executed and their previews, not for %s", quote(h.Event))
				}
			}
		}
	}
	return command
}
