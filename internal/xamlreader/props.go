package xamlreader

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/eddy/eddy/internal/vocab"
)

const managedProperty = "EventsBubblingInManagedCode"

// properties are those that Eddy reads. Each leaves the item as it is if it fails.
var properties = map[string]func(it *item, value string) error{
	"IsEnabled":        func(it *item, v string) error { return boolean(&it.Enabled, v) },
	"IsVisible":        func(it *item, v string) error { return boolean(&it.Visible, v) },
	"IsHitTestVisible": func(it *item, v string) error { return boolean(&it.HitTest, v) },
	"ClipToBounds":     func(it *item, v string) error { return boolean(&it.Clip, v) },
	"Focusable":        func(it *item, v string) error { return boolean(&it.Focusable, v) },
	"IsFocusScope":     func(it *item, v string) error { return boolean(&it.FocusScope, v) },
	"IsTabStop":        func(it *item, v string) error { return boolean(&it.TabStop, v) },
	"AllowDrop":        func(it *item, v string) error { return boolean(&it.AllowDrop, v) },
	"IsChecked":        func(it *item, v string) error { return boolean(&it.Checked, v) },
	"IsOpen":           func(it *item, v string) error { return boolean(&it.Open, v) },
	"IsDefault":        func(it *item, v string) error { return boolean(&it.IsDefault, v) },
	"IsCancel":         func(it *item, v string) error { return boolean(&it.IsCancel, v) },
	"GroupName":        func(it *item, v string) error { return text(&it.Group, v) },
	"CommandParameter": func(it *item, v string) error { return text(&it.Parameter, v) },
	"TabIndex":         func(it *item, v string) error { return integer(&it.TabIndex, v) },
	"ZIndex":           func(it *item, v string) error { return integer(&it.Z, v) },

	"Width":         func(it *item, v string) error { return length(&it.box.x.size, v) },
	"Height":        func(it *item, v string) error { return length(&it.box.y.size, v) },
	"Canvas.Left":   func(it *item, v string) error { return length(&it.box.x.near, v) },
	"Canvas.Top":    func(it *item, v string) error { return length(&it.box.y.near, v) },
	"Canvas.Right":  func(it *item, v string) error { return length(&it.box.x.far, v) },
	"Canvas.Bottom": func(it *item, v string) error { return length(&it.box.y.far, v) },

	"Visibility": func(it *item, v string) error {
		return choose(&it.Visible, v, []string{"Visible", "Hidden", "Collapsed"}, true, false, false)
	},
	"StaysOpen":             func(it *item, v string) error { return choose(&it.Dismiss, v, booleans, "manual", "light") },
	"IsLightDismissEnabled": func(it *item, v string) error { return choose(&it.Dismiss, v, booleans, "light", "manual") },
	"IsManipulationEnabled": func(it *item, v string) error { return choose(&it.Manipulation, v, booleans, []string{"all"}, nil) },
	"CanDrag": func(it *item, v string) error {
		return choose(&it.Draggable, v, booleans, vocab.Drag{Effects: []string{"copy", "move", "link"}}, vocab.Drag{})
	},
	"IsCheckable": func(it *item, v string) error { return checkable(it, v, booleans, "ToggleButton", "Button") },
	"ToggleType": func(it *item, v string) error {
		return checkable(it, v, []string{"None", "CheckBox", "Radio"}, "Button", "ToggleButton", "RadioButton")
	},
	"TabNavigation":      tabMode,
	"TabFocusNavigation": tabMode,
	"ManipulationMode":   manipulation,
	"AccessKey":          accessKey,
	"Command":            func(it *item, v string) error { return text(&it.Command, v) },
	managedProperty:      managed,
}

// steersInput are the properties that decide whether input reaches an element at all.
var steersInput = setOf("IsEnabled IsHitTestVisible IsVisible Visibility")

// propertyName returns the key in properties for a member of n, or a word that is none.
func propertyName(n *node, member name) string {
	switch {
	case member.local == managedProperty: // Uno's own, so it stands behind any platform's prefix
		return member.local
	case member.space > custom:
		return ""
	case member.owner == "Canvas" && properties["Canvas."+member.local] != nil:
		return "Canvas." + member.local
	case n.has(member):
		return member.local
	}
	return ""
}

func (r *reader) property(it *item, a attribute) {
	key := propertyName(it.node, a.name)
	set := properties[key]
	switch kind, _ := extension(a.value); {
	case set == nil, kind == "Null":
	case key == "Command" && vocab.CheckProp("command", it.Class) == nil:
		if command := r.command(it.node, a); command != "" {
			it.Command = &command
		}
	case kind == "True" || kind == "False": // Avalonia's {x:True}
		a.value = kind
		r.property(it, a)
	case a.isExtension():
		if steersInput[key] {
			it.unevaluated = append(it.unevaluated, a)
		}
	case key == "Command": // of a type of one's own, which runs it in code
	default:
		if err := set(it, a.value); err != nil {
			r.fold(a.line, "%s is left out: "+strings.ReplaceAll(err.Error(), "%", "%%"), a)
		}
	}
}

// settle works out what depends on several properties, and drops those that the class lacks.
func (it *item) settle() {
	it.Bounds = it.bounds()
	if it.Focusable == nil && it.Class == "" && it.TabStop != nil && *it.TabStop { // WinUI has no Focusable
		it.Focusable = new(true)
	}
	if it.Focusable == nil && it.Command != nil && it.inToolScope() {
		it.Focusable = new(false)
	}
	if !it.toggles() {
		it.Checked = nil
	}
	if it.Class != "RadioButton" {
		it.Group = nil
	}
	if it.Command == nil {
		it.Parameter = nil
	}
	if !it.clicks() {
		it.IsDefault, it.IsCancel = nil, nil
	}
	if it.Class == "Popup" {
		it.Visible = nil // it is visible while it is open
	} else {
		it.Open, it.Dismiss = nil, nil
	}
	if it.Enabled != nil && !*it.Enabled || it.Visible != nil && !*it.Visible {
		it.inert = it.ID
	} else if it.parent != nil {
		it.inert = it.parent.inert
	}
}

// inToolScope reports whether its nearest focus scope is neither a popup nor the root.
// WPF passes a command from there to what had focus outside; here focus stays outside.
func (it *item) inToolScope() bool {
	for p := it.parent; p != nil && p.parent != nil && p.Class != "Popup"; p = p.parent {
		if p.FocusScope != nil && *p.FocusScope {
			return true
		}
	}
	return false
}

var booleans = []string{"True", "False"}

// choose stores the meaning of the word that value is, in any letter case.
func choose[T any](into **T, value string, words []string, meanings ...T) error {
	i := slices.IndexFunc(words, func(word string) bool { return strings.EqualFold(word, value) })
	if i < 0 {
		return fmt.Errorf("it must be one of %s", strings.Join(words, ", "))
	}
	*into = new(meanings[i])
	return nil
}

func boolean(into **bool, value string) error { return choose(into, value, booleans, true, false) }

func text(into **string, value string) error {
	*into = new(strings.TrimPrefix(value, "{}"))
	return nil
}

func integer(into **int, value string) error {
	number, err := strconv.ParseInt(value, 10, 32)
	if err != nil {
		return errors.New("it must be a whole number that fits in 32 bits")
	}
	*into = new(int(number))
	return nil
}

// checkable chooses the class of a menu item.
func checkable(it *item, value string, words []string, classes ...string) error {
	if !it.kind.is("MenuItem") && !it.kind.is("NativeMenuItem") {
		return errors.New("only a MenuItem becomes a toggle")
	}
	class := &it.Class
	err := choose(&class, value, words, classes...)
	it.Class = *class
	return err
}

func tabMode(it *item, value string) error {
	return choose(&it.TabMode, value, vocab.TabModes.Words, vocab.TabModes.Words...)
}

func accessKey(it *item, value string) error {
	if utf8.RuneCountInString(value) != 1 {
		return errors.New("it must be one character")
	}
	it.AccessKey = new(strings.ToUpper(value))
	return nil
}

// flags splits a value such as "Control, Shift".
func flags(value string) []string {
	return strings.FieldsFunc(value, func(c rune) bool { return strings.ContainsRune(",|+ \t\n", c) })
}

// movements gives Eddy's movement for each of WinUI's manipulation modes, in lower case.
var movements = invert(map[string]string{
	"translateX": "translatex", "translateY": "translatey", "scale": "scale", "rotate": "rotate", "all": "all",
	"inertia": "translateinertia rotateinertia scaleinertia", "": "none system translaterailsx translaterailsy",
})

func manipulation(it *item, value string) error {
	modes := []string{}
	for _, flag := range flags(value) {
		mode, ok := movements[strings.ToLower(flag)]
		if !ok {
			return fmt.Errorf("%.80q is not a manipulation mode", flag)
		}
		if mode != "" {
			modes = append(modes, mode)
		}
	}
	it.Manipulation = &modes
	return nil
}

func managed(it *item, value string) error {
	known, events := vocab.EventNames(), []string{}
	for _, flag := range flags(value) {
		var event *string
		if choose(&event, flag, known, known...) == nil {
			events = append(events, *event)
		} else if !strings.EqualFold(flag, "None") {
			return fmt.Errorf("%.80q is not a built-in event", flag)
		}
	}
	it.Managed = &events
	return nil
}
