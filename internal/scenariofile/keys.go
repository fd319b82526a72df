package scenariofile

import (
	"cmp"
	"slices"

	"github.com/eddy/eddy/internal/vocab"
)

// The keys of each kind of map that has no rows in the table. A test holds the JSON Schema to them.
var (
	scenarioKeys = []string{"version", "title", "events", "classes", "windows", "steps", "expect", "anchors", "$schema"}
	eventKeys    = []string{"name", "routing"}
	classKeys    = []string{"name", "base", "handlers"}
	windowKeys   = []string{"id", "root", "platform", "frame", "owner", "modal", "settings"}
	nativeKeys   = []string{"accept", "delay", "panic"}
	handlerKeys  = []string{"event", "label", "button", "handledToo", "override", "do"}
	commandKeys  = []string{"command", "label", "canExecute", "do", "handlers"}
	bindingKeys  = []string{"keys", "command", "parameter", "global"}
	dragKeys     = []string{"text", "effects", "data"}
	propKeys     = vocab.Properties.Names()
	elementKeys  = slices.Concat([]string{"id", "class", "children", "handlers", "commands", "native"}, propKeys)
	expectKeys   = []string{"window", "label", "source", "originalSource", "handled", "native"}
)

// A Form is a map that one key, its verb, gives a meaning, and the other keys
// that go with that verb.
type Form struct {
	Verb string
	With []string
}

// The ways to write a handler's action, and a step.
var (
	WordActions = wordActions()
	ActionForms = actionForms(vocab.InHandler)
	StepForms   = slices.Concat(inputForms(), actionForms(vocab.AsStep), []Form{{Verb: "wait"}})

	anyStepKeys = []string{"t", "window"}
	actionKeys  = keysOf(ActionForms)
	stepKeys    = slices.Concat(anyStepKeys, keysOf(StepForms))
)

func wordActions() (words []string) {
	for _, row := range vocab.Actions {
		if row.Where&vocab.InHandler != 0 && row.Takes == "" {
			words = append(words, row.Name)
		}
	}
	return words
}

func actionForms(where vocab.Where) (forms []Form) {
	for _, row := range vocab.Actions {
		if row.Where&where == 0 || row.Takes == "" {
			continue
		}
		form := Form{Verb: row.Name}
		for _, member := range row.With {
			if key := KeyOf(member); key != "-" {
				form.With = append(form.With, key)
			}
		}
		forms = append(forms, form)
	}
	return forms
}

// KeyOf returns how a scenario spells a member of an action, or "-" if it cannot.
func KeyOf(member string) string { return cmp.Or(vocab.Members.Find(member).Key, member) }

func inputForms() (forms []Form) {
	for _, kind := range vocab.InputKinds {
		forms = append(forms, Form{kind.Name, kind.With})
	}
	return forms
}

func keysOf(forms []Form) []string {
	var keys []string
	for _, f := range forms {
		for _, key := range append([]string{f.Verb}, f.With...) {
			if !slices.Contains(keys, key) {
				keys = append(keys, key)
			}
		}
	}
	return keys
}

// verb returns the value under the verb of o, and checks that its other keys
// go with that verb or are among always.
func (c *cursor) verb(o object, forms []Form, always []string) (value, bool) {
	for _, f := range forms {
		verb, ok := o.get(f.Verb)
		if !ok {
			continue
		}
		for _, v := range o.values {
			if v.key != f.Verb && !slices.Contains(f.With, v.key) && !slices.Contains(always, v.key) {
				c.fail(v.keyLine, "the key %q does not go with %q in %s", v.key, f.Verb, o.what)
			}
		}
		return verb, c.fault == nil
	}
	verbs := make([]string, len(forms))
	for i, f := range forms {
		verbs[i] = f.Verb
	}
	c.fail(o.line, "%s needs one of the keys %v", o.what, verbs)
	return value{}, false
}
