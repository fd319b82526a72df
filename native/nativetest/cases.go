package nativetest

import (
	"slices"

	"github.com/eddy/eddy/input"
)

// testCase is some actions, and the events that they must give. Only events of
// the kinds that it wants are compared.
type testCase struct {
	name  string
	needs func(Driver) bool // nil if every driver can run it
	steps []step
	want  []string
}

// The window holds "button" at (10,2), "field" at (30,2) and "view" at (10,10),
// each 10 by 4. The mouse starts over the root, and nothing has focus.
func cases() []testCase {
	return slices.Concat(pointerCases(), keyCases(), windowCases(), viewCases(), keyboardCases(), desktopCases(), widgetCases())
}

func is[T Driver](d Driver) bool {
	_, ok := d.(T)
	return ok
}

func pointerCases() []testCase {
	return []testCase{{
		name:  "click",
		steps: []step{move(12, 3), click(input.Left)},
		want:  []string{"PointerPressed button left 12,3", "PointerReleased button left 12,3", "Click button"},
	}, {
		name:  "buttons",
		steps: []step{move(50, 15), click(input.Right), click(input.Middle)},
		want: []string{
			"PointerPressed root right 50,15", "PointerReleased root right 50,15",
			"PointerPressed root middle 50,15", "PointerReleased root middle 50,15",
		},
	}, {
		name:  "held-buttons",
		steps: []step{logHeld, move(50, 15), press(input.Right), move(52, 15), release(input.Right), move(50, 15), click(input.Left)},
		want:  []string{"Held [right]", "Held []", "Held [left]", "Held []"},
	}, {
		name: "edges",
		steps: []step{
			move(0, 0), click(input.Left), move(10, 2), click(input.Left),
			move(20, 5), click(input.Left), move(Width-1, Height-1), click(input.Left),
		},
		want: []string{
			"PointerPressed root left 0,0", "PointerPressed button left 10,2",
			"PointerPressed root left 20,5", "PointerPressed root left 59,19",
		},
	}, {
		name:  "hover",
		steps: []step{move(12, 3), move(32, 3)},
		want:  []string{"PointerEntered button", "PointerExited button", "PointerEntered field"},
	}, {
		name:  "capture",
		steps: []step{move(12, 3), press(input.Left), move(32, 3), release(input.Left)},
		want:  []string{"PointerMoved button 32,3", "PointerReleased button left 32,3", "PointerCaptureLost button"},
	}, {
		name:  "wheel",
		steps: []step{move(32, 3), wheel(0, 1), wheel(0, -1), wheel(1, 0), wheel(-1, 0), click(input.Left)},
		want: []string{
			"PointerWheelChanged field down", "PointerWheelChanged field up",
			"PointerWheelChanged field right", "PointerWheelChanged field left",
			"PointerPressed field left 32,3", // and the wheel was not taken for a button
		},
	}}
}

func keyCases() []testCase {
	return []testCase{{
		name:  "text",
		steps: []step{key("A", 0), key("B", input.Shift), key("7", 0), key(input.KeySpace, 0)},
		want: []string{
			"KeyDown root A", `TextInput root "a"`, "KeyDown root Shift+B", `TextInput root "B"`,
			"KeyDown root 7", `TextInput root "7"`, "KeyDown root Space", `TextInput root " "`,
		},
	}, {
		name:  "keys-without-text",
		steps: []step{key("S", input.Ctrl), key("X", input.Alt), key(input.KeyEnter, 0), key(input.KeyArrowLeft, 0), key("Z", 0)},
		want: []string{
			"KeyDown root Ctrl+S", "KeyDown root Alt+X", "KeyDown root Enter", "KeyDown root ArrowLeft",
			"KeyDown root Z", `TextInput root "z"`,
		},
	}, {
		name:  "key-release",
		steps: []step{key("A", 0), key("A", 0)},
		want:  []string{"KeyDown root A", "KeyUp root A", "KeyDown root A", "KeyUp root A"},
	}, {
		name:  "tab-order",
		steps: []step{key(input.KeyTab, 0), key(input.KeyTab, 0), key(input.KeyTab, input.Shift)},
		want:  []string{"GotFocus button", "GotFocus field", "GotFocus button"},
	}, {
		name:  "space-and-enter-click",
		steps: []step{key(input.KeyTab, 0), key(input.KeySpace, 0), key(input.KeyEnter, 0)},
		want:  []string{"Click button", "Click button"},
	}}
}

func windowCases() []testCase {
	return []testCase{{
		name:  "activation",
		steps: []step{focus(false), focus(true)},
		want:  []string{"Deactivated root", "Activated root"},
	}, {
		name:  "resize",
		steps: []step{resize(Width+10, Height+5), move(Width+5, Height+2), click(input.Left)},
		want:  []string{"PointerPressed root left 65,22"},
	}, {
		name:  "busy-window",
		steps: []step{whileBusy(key("A", 0), move(12, 3), click(input.Left), key("B", 0))},
		want:  []string{"KeyDown root A", "Click button", "KeyDown button B"},
	}, {
		name:  "native-view",
		needs: is[Embedder],
		steps: []step{embed, move(12, 11), click(input.Left)},
		want:  []string{"PointerPressed view left 12,11", "PointerReleased view left 12,11", "Bubbled PointerReleased"},
	}, {
		name:  "managed-bubbling",
		needs: is[Embedder],
		steps: []step{embed, manage, move(12, 11), click(input.Left)},
		want:  []string{"Bubbled PointerPressed", "Bubbled PointerReleased"},
	}}
}
