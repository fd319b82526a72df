package tea

import (
	"reflect"
	"strings"

	"charm.land/bubbles/v2/key"
	"charm.land/bubbles/v2/list"
	"charm.land/bubbles/v2/textarea"
	"charm.land/bubbles/v2/textinput"
	bubbletea "charm.land/bubbletea/v2"
)

// claim is what a model's stock components say of a message, before it is given to them.
type claim uint8

const (
	unsaid  claim = iota // the model's reaction must decide
	claimed              // it is theirs, even if it changes nothing, as Backspace in an empty field
	ignored              // it means nothing to the model
	quits                // it ends the component, so the rest of the window should have it first
)

const (
	bubblesPath = "charm.land/bubbles/"
	huhPath     = "charm.land/huh/"
	// maxNesting is how deep in a model stock components are looked for. It also ends cycles.
	maxNesting = 8
)

// claimOn asks the model that a pointer points to.
func claimOn(msg bubbletea.Msg, model any) claim {
	top := concrete(reflect.ValueOf(model))
	// A list's delegate and a form's fields are the program's own code, and may use anything.
	_, isList := pointerTo(top).(*list.Model)
	predictable := isFrom(bubblesPath, top) && !isList

	var s survey
	switch msg := msg.(type) {
	case bubbletea.KeyPressMsg:
		s.key = msg
	case bubbletea.PasteMsg:
		s.key.Text = msg.Content
		s.pasted = true
	case bubbletea.MouseWheelMsg:
		return unsaid // a viewport at its end lets the page scroll
	default:
		if predictable {
			return ignored
		}
		return unsaid
	}
	s.visit(top, 0)
	switch isText := s.key.Text != "" || s.pasted; {
	case s.bound, isText && s.typing:
		return claimed
	case s.quits:
		return quits
	case predictable:
		return ignored
	case isText && !s.found: // text need not show, as in a password, and must still not set off a shortcut
		return claimed
	}
	return unsaid
}

// survey is what the stock components in a model make of a key.
type survey struct {
	key    bubbletea.KeyPressMsg
	pasted bool // key.Text was, so it matches no binding

	found  bool // a component that has keys
	typing bool // one of them takes text now
	bound  bool
	quits  bool
}

func (s *survey) matches(bindings ...key.Binding) bool {
	return !s.pasted && key.Matches(s.key, bindings...)
}

// bind notes the bindings in a component's KeyMap.
func (s *survey) bind(keyMap any) {
	for _, field := range reflect.ValueOf(keyMap).Fields() {
		if field.CanInterface() {
			binding, _ := reflect.TypeAssert[key.Binding](field)
			s.bound = s.bound || s.matches(binding)
		}
	}
}

// visit follows only the fields that are models themselves. Others may be shared with other goroutines.
func (s *survey) visit(model reflect.Value, depth int) {
	if model = concrete(model); !model.IsValid() || depth > maxNesting {
		return
	}
	if declarer, ok := pointerTo(model).(interface{ KeyBinds() []key.Binding }); ok && !isFrom(huhPath, model) {
		s.bound = s.bound || s.matches(declarer.KeyBinds()...)
	}
	switch {
	case isFrom(bubblesPath, model):
		s.visitBubble(model, depth == 0)
	case isFrom(huhPath, model):
		s.visitHuh(model, depth == 0)
	case model.Kind() == reflect.Struct:
		for _, field := range model.Fields() {
			if holdsModels(field.Type()) {
				s.visit(field, depth+1)
			}
		}
	case model.Kind() == reflect.Slice || model.Kind() == reflect.Array:
		for i := 0; i < model.Len() && holdsModels(model.Type().Elem()); i++ {
			s.visit(model.Index(i), depth+1)
		}
	}
}

func (s *survey) visitBubble(model reflect.Value, alone bool) {
	keyMap := model.FieldByName("KeyMap")
	if !keyMap.IsValid() {
		return
	}
	s.found = true
	component := pointerTo(model)
	if focusable, ok := component.(interface{ Focused() bool }); ok && !focusable.Focused() {
		return
	}
	switch c := component.(type) {
	case *textinput.Model:
		s.visitField(c)
	case *textarea.Model:
		s.typing = true
		s.bind(c.KeyMap)
	case *list.Model:
		keys := c.KeyMap
		s.quits = alone && s.matches(keys.Quit, keys.ForceQuit)
		keys.Quit, keys.ForceQuit = key.Binding{}, key.Binding{}
		if s.bind(keys); c.SettingFilter() {
			s.visitField(&c.FilterInput)
		}
	default:
		s.bind(keyMap.Interface())
	}
}

// visitField leaves Tab and the arrows to the window, unless there are suggestions for them to act on.
func (s *survey) visitField(field *textinput.Model) {
	keys, suggestions := field.KeyMap, len(field.MatchedSuggestions())
	if !field.ShowSuggestions || suggestions == 0 || len(field.CurrentSuggestion()) <= len(field.Value()) {
		keys.AcceptSuggestion.Unbind()
	}
	if !field.ShowSuggestions || suggestions < 2 {
		keys.NextSuggestion.Unbind()
		keys.PrevSuggestion.Unbind()
	}
	s.typing = true
	s.bind(keys)
}

// visitHuh knows a form and its fields by reflection, so that programs without one need not link huh.
func (s *survey) visitHuh(model reflect.Value, alone bool) {
	s.found = true
	if focused := model.Addr().MethodByName("GetFocusedField"); focused.IsValid() {
		if state := model.FieldByName("State"); state.IsValid() && !state.IsZero() { // completed or aborted
			return
		}
		if keys := concrete(model.FieldByName("keymap")); alone && keys.IsValid() {
			quit, _ := pointerTo(keys.FieldByName("Quit")).(*key.Binding)
			s.quits = quit != nil && s.matches(*quit)
		}
		model = concrete(focused.Call(nil)[0])
	}
	field, ok := pointerTo(model).(interface{ KeyBinds() []key.Binding })
	if !ok || model.Kind() != reflect.Struct {
		return
	}
	s.bound = s.bound || s.matches(field.KeyBinds()...)
	if chooser, ok := field.(interface{ GetFiltering() bool }); ok && !chooser.GetFiltering() {
		return // its filter stays focused
	}
	for _, part := range model.Fields() {
		switch pointerTo(part).(type) {
		case *textinput.Model, *textarea.Model:
			s.visitBubble(concrete(part), false)
		}
	}
}

func isFrom(path string, v reflect.Value) bool {
	return v.Kind() == reflect.Struct && strings.HasPrefix(v.Type().PkgPath(), path)
}
