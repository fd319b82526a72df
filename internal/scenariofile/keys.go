package scenariofile

import (
	"slices"

	"github.com/eddy/eddy/internal/vocab"
)

// The keys of each kind of map. A test holds the JSON Schema to them.
var (
	scenarioKeys = []string{"version", "title", "events", "classes", "windows", "steps", "expect", "anchors", "$schema"}
	eventKeys    = []string{"name", "routing"}
	classKeys    = []string{"name", "base", "handlers"}
	windowKeys   = []string{"id", "root", "platform", "frame", "owner", "modal", "settings"}
	nativeKeys   = []string{"accept", "delay", "panic"}
	handlerKeys  = []string{"event", "label", "button", "handledToo", "override", "do"}
	commandKeys  = []string{"command", "label", "canExecute", "do", "handlers"}
	bindingKeys  = []string{"keys", "command"}
	dragKeys     = []string{"text", "effects"}
	propKeys     = []string{
		"bounds", "transform", "shape", "z", "clip", "visible", "enabled", "hitTest", "composite", "managed",
		"focusable", "focusScope", "tabStop", "tabIndex", "tabMode", "accessKey", "keys",
		"manipulation", "draggable", "allowDrop", "command", "checked", "scroll", "dismiss", "open",
	}
	elementKeys = slices.Concat([]string{"id", "class", "children", "handlers", "commands", "native"}, propKeys)
	expectKeys  = []string{"window", "label", "source", "originalSource", "handled", "native"}
)

// A form is a map that one key, its verb, gives a meaning, and the other keys
// that go with that verb.
type form struct {
	verb string
	with []string
}

var (
	wordActions = []string{
		string(vocab.Handle), string(vocab.Unhandle), string(vocab.Panic), string(vocab.Base),
		string(vocab.Capture), string(vocab.Release), string(vocab.Cancel),
	}
	treeForms = []form{
		{string(vocab.Raise), []string{"at", "from", "button"}},
		{string(vocab.Add), []string{"at"}},
		{string(vocab.Remove), []string{"at"}},
		{string(vocab.Set), []string{"at"}},
		{string(vocab.Execute), []string{"at"}},
		{string(vocab.Attach), []string{"to"}},
		{verb: string(vocab.Detach)},
		{verb: string(vocab.Focus)},
		{verb: string(vocab.Open)},
		{verb: string(vocab.Close)},
	}
	actionForms = slices.Concat(treeForms, []form{{verb: string(vocab.Effect)}, {verb: string(vocab.Redirect)}})
	// Text stands after the forms that may carry it.
	inputForms = []form{
		{"pointer", []string{"pos", "button", "device", "id", "pressure", "tilt", "mods", "more"}},
		{"wheel", []string{"pos", "device", "id", "mods", "more"}},
		{"key", []string{"name", "text", "mods", "repeat"}},
		{"compose", []string{"text"}},
		{verb: "text"},
	}
	stepForms = slices.Concat(inputForms, treeForms, []form{
		{verb: "wait"}, {verb: string(vocab.Activate)}, {verb: string(vocab.Deactivate)}, {verb: string(vocab.CloseWindow)},
	})
	anyStepKeys = []string{"t", "window"}

	actionKeys = keysOf(actionForms)
	stepKeys   = slices.Concat(anyStepKeys, keysOf(stepForms))
)

func keysOf(forms []form) []string {
	var keys []string
	for _, f := range forms {
		for _, key := range append([]string{f.verb}, f.with...) {
			if !slices.Contains(keys, key) {
				keys = append(keys, key)
			}
		}
	}
	return keys
}

// verb returns the value under the verb of o, and checks that its other keys
// go with that verb or are among always.
func (c *cursor) verb(o object, forms []form, always []string) (value, bool) {
	for _, f := range forms {
		verb, ok := o.get(f.verb)
		if !ok {
			continue
		}
		for _, v := range o.values {
			if v.key != f.verb && !slices.Contains(f.with, v.key) && !slices.Contains(always, v.key) {
				c.fail(v.keyLine, "the key %q does not go with %q in %s", v.key, f.verb, o.what)
			}
		}
		return verb, c.fault == nil
	}
	verbs := make([]string, len(forms))
	for i, f := range forms {
		verbs[i] = f.verb
	}
	c.fail(o.line, "%s needs one of the keys %v", o.what, verbs)
	return value{}, false
}
