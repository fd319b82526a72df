package xamlreader

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// This file is the ways to click an element without a pointer on it.

func (it *item) clicks() bool { return strings.HasSuffix(it.Class, "Button") }

func (it *item) toggles() bool { return it.Class == "ToggleButton" || it.Class == "RadioButton" }

// underscored finds the character after an underscore that is not doubled.
var underscored = regexp.MustCompile(`(?:^|[^_])(?:__)*_([^_\s])`)

// mnemonic gives it the access key that its text has in WPF or Avalonia.
func (r *reader) mnemonic(it *item, a attribute) {
	found := underscored.FindStringSubmatch(a.value)
	switch {
	case found == nil || a.isExtension() || it.dialect == winUI || it.AccessKey != nil:
	case it.Type == "Label" || it.parent != nil && it.parent.kind.is("MenuItem"): // a submenu is not a popup here
		r.fold(a.line, "%s gives the element no key, since it is a label or in a submenu", a)
	case it.clicks():
		it.AccessKey = new(strings.ToUpper(found[1]))
	}
}

// hotKey reads Avalonia's HotKey, which clicks from anywhere in the window.
func (r *reader) hotKey(it *item, n *node) {
	a, ok := n.get("HotKey")
	if !ok && n.is("NativeMenuItem") {
		a, ok = n.get("Gesture")
	}
	if !ok || !it.clicks() {
		return
	}
	if a = a.onWindows(); a.isExtension() {
		r.warnUnevaluated(a)
	} else if shortcut, err := parseGesture(a.value); err != nil {
		r.warn(a.line, "%s is left out: %.200v", a, err)
	} else {
		clickOn(shortcut.String(), it, r.scopeOf(it, n), a.line)
	}
}

// clickOn has keys that reach scope click a button.
func clickOn(keys string, button *item, scope *vocab.Element, line int) {
	command, reaction := button.ID+"."+keys, onLine(line)
	reaction.Do = []vocab.Action{{Op: "invoke", Element: button.ID}}
	for above := button; above != nil; above = above.parent {
		switch {
		case above.Class != "Popup":
		case button.Command != nil: // a button in a closed menu cannot be invoked, and yet its keys work
			bindKeys(scope, vocab.KeyBinding{Keys: keys, Command: *button.Command, Parameter: parameterOf(button.node)})
			return
		default:
			reaction.Do = []vocab.Action{{Op: vocab.Raise, Event: "Click", Element: button.ID}}
		}
	}
	scope.Commands = append(scope.Commands, vocab.Binding{Command: command, Label: command, Reaction: reaction})
	bindKeys(scope, vocab.KeyBinding{Keys: keys, Command: command})
}

// paint reads a Background, of which only a null one lets a pointer through.
func (it *item) paint(a attribute) {
	kind, _ := extension(a.value)
	it.painted = kind != "Null"
}

// panels draw nothing but their background.
var panels = setOf("Border Canvas DockPanel Grid Panel RelativePanel StackPanel UniformGrid WrapPanel")

// needsPaint reports whether its framework finds it under a pointer only if it has a background.
func (it *item) needsPaint() bool { return it.kind.space == framework && panels[it.kind.local] }

// AppendClick adds the steps that click an element. In XAML, where nothing else opens a menu or
// a dialog, they open the closed popups that the element is in, and close them afterwards.
// It adds to the scenario's warnings if a real pointer would miss the element.
func AppendClick(s *scenariofile.Scenario, id string) error {
	if err := s.AppendClick(id); err != nil {
		return cmp.Or(mistakenHandler(s, id), err)
	} else if s.Tags == nil {
		return nil
	}
	last := len(s.Steps) - 1
	click := s.Steps[last]
	window := slices.IndexFunc(s.Windows, func(w vocab.WindowSpec) bool { return w.ID == click.Window })
	inPopup := false // a popup is hit by itself, whatever its owner says
	for _, e := range pathTo(&s.Windows[window].Root, id) {
		if e.HitTest != nil && !*e.HitTest && !inPopup {
			return fmt.Errorf("it cannot be clicked, since IsHitTestVisible is False on %.80q; --raise reaches it all the same", e.ID)
		}
		inPopup = inPopup || e.Class == "Popup"
		if e.Visible != nil && !*e.Visible {
			return fmt.Errorf("it cannot be clicked, since the markup hides %.80q; --raise reaches it all the same", e.ID)
		}
		if e.Class == "Popup" && (e.Open == nil || !*e.Open) {
			step := func(op string) scenariofile.Step {
				return scenariofile.Step{T: click.T, Window: click.Window, Action: &vocab.Action{Op: op, Element: e.ID}}
			}
			s.Steps = append(slices.Insert(s.Steps, last, step("open")), step("close"))
		}
	}
	if line, ok := s.Unpainted[id]; ok {
		delete(s.Unpainted, id) // a double click is warned of once
		file, number := s.Place(line)
		s.Warnings = append(s.Warnings, &scenariofile.Error{File: file, Line: number, Message: fmt.Sprintf(
			`%.80q has no Background, so a real click misses it except on its children; give it Background="Transparent"`, id)})
	}
	return nil
}

// mistakenHandler says where the handler of a name is, or returns nil if there is none.
func mistakenHandler(s *scenariofile.Scenario, name string) error {
	var owners []string
	for i := range s.Windows {
		for e := range vocab.Subtree(&s.Windows[i].Root) {
			if name != "" && slices.ContainsFunc(e.Handlers, func(h vocab.Handler) bool { return h.Label == name }) {
				owners = append(owners, fmt.Sprintf("%.80q", e.ID))
			}
		}
	}
	if len(owners) == 0 {
		return nil
	}
	if len(owners) > placesShown {
		owners = append(owners[:placesShown], "…")
	}
	return fmt.Errorf("that is a handler, not an element; it is on %s", strings.Join(owners, ", "))
}

// pathTo returns the elements from one with an id up to root, or nil.
func pathTo(root *vocab.Element, id string) []*vocab.Element {
	if root.ID == id {
		return []*vocab.Element{root}
	}
	for i := range root.Children {
		if path := pathTo(&root.Children[i], id); path != nil {
			return append(path, root)
		}
	}
	return nil
}
