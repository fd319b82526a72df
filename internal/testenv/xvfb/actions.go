package xvfb

import (
	"strings"

	"github.com/jezek/xgb/xproto"

	"github.com/eddy/eddy/input"
)

// These are the actions of a nativetest.Driver that are the same for every window.

var (
	buttonNumbers = map[input.Button]int{input.Left: 1, input.Middle: 2, input.Right: 3}
	wheelNumbers  = map[[2]int]int{{0, -1}: 4, {0, 1}: 5, {-1, 0}: 6, {1, 0}: 7}
)

// Press presses a button of the mouse.
func (s *Server) Press(b input.Button) error { return s.Try("mousedown %d", buttonNumbers[b]) }

// Release releases a button of the mouse.
func (s *Server) Release(b input.Button) error { return s.Try("mouseup %d", buttonNumbers[b]) }

// Wheel turns the wheel one notch.
func (s *Server) Wheel(dx, dy int) error { return s.Try("click %d", wheelNumbers[[2]int{dx, dy}]) }

// Type types a key of a US keyboard.
func (s *Server) Type(key input.Key, modifiers input.Modifiers) error {
	name := strings.NewReplacer("Space", "space", "Enter", "Return", "Arrow", "").Replace(string(key))
	if len(name) == 1 {
		name = strings.ToLower(name)
	}
	return s.Strike(name, modifiers)
}

// Strike types a key by xdotool's name or number for it.
func (s *Server) Strike(name string, modifiers input.Modifiers) error {
	return s.Try("key %s", strings.TrimPrefix(modifiers.String()+"+"+name, "+"))
}

// HoldKey presses a key, or releases it.
func (s *Server) HoldKey(key input.Key, down bool) error {
	if down {
		return s.Try("keydown %s", strings.ToLower(string(key)))
	}
	return s.Try("keyup %s", strings.ToLower(string(key)))
}

// GrabKeyboard takes the keyboard from every window, as a window manager does, or gives it back.
func (s *Server) GrabKeyboard(grabbed bool) error {
	if !grabbed {
		return xproto.UngrabKeyboardChecked(s.Conn, 0).Check()
	}
	_, err := xproto.GrabKeyboard(s.Conn, false, s.Root(), 0, xproto.GrabModeAsync, xproto.GrabModeAsync).Reply()
	return err
}
