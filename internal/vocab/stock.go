package vocab

import (
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

// stockClasses stand for the common controls of the XAML frameworks. Each marks
// handled what its namesake does, so that a route ends where it would there.
// They select nothing and edit nothing.
var stockClasses = []ClassRow{
	stock("WPF.TextBox", nil, "Handles every press, the left release that ends one, text, Space, and the keys that delete or move the caret.",
		presses(), dragsToSelect, types, edits(input.KeyBackspace, input.KeyDelete, input.KeySpace, input.KeyHome, input.KeyEnd,
			input.KeyPageUp, input.KeyPageDown, input.KeyArrowLeft, input.KeyArrowRight, input.KeyArrowUp, input.KeyArrowDown)),
	stock("WPF.ListBoxItem", nil, "Handles the left and the right press.", presses(input.Left, input.Right)),
	stock("WPF.ComboBox", nil, "Handles every press.", presses()),
	stock("WPF.ComboBoxItem", nil, "Handles the left and the right press, and the left release.", presses(input.Left, input.Right), releases(input.Left)),
	stock("WPF.TreeViewItem", nil, "Handles the left press.", presses(input.Left)),
	stock("WPF.TabItem", nil, "Handles the left press on the tab, but not on its page.", pressesOnItself),
	stock("WPF.DataGridCell", nil, "Handles the left press.", presses(input.Left)),
	stock("WPF.Slider", nil, "Handles the left press.", presses(input.Left)),
	stock("WPF.ScrollViewer", controls.ScrollViewer, "A `ScrollViewer` that is focusable but no tab stop, and handles the mouse's left press.",
		focusesOnPress, pressesByMouse),

	stock("WinUI.TextBox", nil, "Handles every press and release.", presses(), releases()),
	stock("WinUI.SelectorItem", nil, "Handles every press and release.", presses(), releases()),
	stock("WinUI.ComboBox", nil, "Handles the left press and release.", presses(input.Left), releases(input.Left)),
	stock("WinUI.Slider", nil, "Handles the left press and release.", presses(input.Left), releases(input.Left)),
	stock("WinUI.Button", controls.Button, "A `Button` whose `AccessKeyInvoked` handlers run before the click, and veto it by handling the event.", asksFirst...),
	stock("WinUI.ToggleButton", controls.ToggleButton, "A `ToggleButton` that treats its access key as `WinUI.Button` does.", asksFirst...),
	stock("WinUI.RadioButton", controls.RadioButton, "A `RadioButton` that treats its access key as `WinUI.Button` does.", asksFirst...),
	stock("WinUI.RepeatButton", controls.RepeatButton, "A `RepeatButton` that treats its access key as `WinUI.Button` does.", asksFirst...),

	stock("Avalonia.TextBox", nil, "Handles every press, text, Backspace and Delete.", presses(), types, edits(input.KeyBackspace, input.KeyDelete)),
	stock("Avalonia.SelectableTextBlock", nil, "Handles every press.", presses()),
	stock("Avalonia.ListBoxItem", nil, "Handles the left and the right press of a mouse, and the release of a finger or a pen.", selects...),
	stock("Avalonia.TabItem", nil, "Handles the left press on the tab, but not on its page.", pressesOnItself),
	stock("Avalonia.ComboBox", nil, "Handles the left release.", releases(input.Left)),
}

// A trait is a member of a class, which labels it with its name so that a trace can say who handled an event.
type trait func(label routing.Option) elements.Member

func stock(name string, base *elements.Class, doc string, traits ...trait) ClassRow {
	members := each(traits, func(t trait) elements.Member { return t(routing.Label(name)) })
	return ClassRow{elements.NewClass(name, base, members...), doc}
}

func unlabelled(member elements.Member) trait {
	return func(routing.Option) elements.Member { return member }
}

// takes returns an override that handles what wants picks, unless it comes from a popup of the control.
func takes[A elements.Arguments](event *elements.Event[A], wants func(*elements.Element, A) bool) trait {
	return func(label routing.Option) elements.Member {
		return event.Override(func(control *elements.Element, args A, base func(*elements.Element, A)) {
			if routed := args.Routed(); input.Inside(control, routed.OriginalSource()) && wants(control, args) {
				routed.Handled = true
			}
			base(control, args)
		}, label)
	}
}

// takesPress also moves focus, which the engine does only for a press that ends unhandled.
func takesPress(wants func(*elements.Element, *input.PointerArgs) bool) trait {
	return takes(input.PointerPressed, func(control *elements.Element, args *input.PointerArgs) bool {
		if !wants(control, args) {
			return false
		}
		target := args.OriginalSource()
		for target != nil && target != control && !input.Focusable(target) {
			target = target.Parent()
		}
		if target != nil {
			input.FocusBy(target, input.CausePointer)
		}
		pressedKey.Set(control, args.Button == input.Left)
		return true
	})
}

// pressedKey is true from a left press that a control took until it has seen the release.
var pressedKey = elements.NewKey(false)

// oneOf takes no buttons to mean all.
func oneOf(buttons []input.Button) func(*elements.Element, *input.PointerArgs) bool {
	return func(_ *elements.Element, args *input.PointerArgs) bool {
		return len(buttons) == 0 || slices.Contains(buttons, args.Button)
	}
}

func presses(buttons ...input.Button) trait { return takesPress(oneOf(buttons)) }

func releases(buttons ...input.Button) trait {
	return takes(input.PointerReleased, oneOf(buttons))
}

func edits(keys ...input.Key) trait {
	return takes(input.KeyDown, func(box *elements.Element, args *input.KeyArgs) bool {
		return slices.Contains(keys, args.Key) && args.Modifiers&(input.Alt|input.Meta) == 0 && !hasTextClient(box)
	})
}

// hasTextClient reports whether a program edits the box itself, and so needs its keys and text unhandled.
func hasTextClient(box *elements.Element) bool {
	engine := input.For(box)
	if engine == nil {
		return false
	}
	_, ok := engine.TextState()
	return ok
}

var (
	focusesOnPress = unlabelled(routing.Initializer(func(e *elements.Element) {
		input.SetFocusable(e, true)
		input.SetTabStop(e, false)
	}))

	types = takes(input.TextInput, func(box *elements.Element, args *input.TextArgs) bool { return args.Text != "" && !hasTextClient(box) })

	dragsToSelect = takes(input.PointerReleased, func(box *elements.Element, args *input.PointerArgs) bool {
		ends := args.Button == input.Left && pressedKey.Get(box)
		if ends {
			pressedKey.Set(box, false)
		}
		return ends
	})

	pressesOnItself = takesPress(func(tab *elements.Element, args *input.PointerArgs) bool {
		return args.Button == input.Left && args.OriginalSource() == tab
	})

	pressesByMouse = takesPress(func(viewer *elements.Element, args *input.PointerArgs) bool {
		return args.Button == input.Left && args.Pointer.Device == input.Mouse && input.Focusable(viewer)
	})

	selects = []trait{
		takesPress(func(_ *elements.Element, args *input.PointerArgs) bool {
			return args.Button == input.Right || args.Button == input.Left && args.Pointer.Device == input.Mouse
		}),
		takes(input.PointerReleased, func(_ *elements.Element, args *input.PointerArgs) bool {
			return args.Button == input.Left && args.Pointer.Device != input.Mouse
		}),
	}

	// asksFirst moves the click from Button's override to a last handler. That is added
	// once the element is in a window, and so after the handlers that it was built with.
	asksFirst = []trait{
		unlabelled(input.AccessKeyInvoked.Override(func(*elements.Element, *elements.Args, func(*elements.Element, *elements.Args)) {})),
		unlabelled(elements.Attached.ClassHandler(func(button *elements.Element, _ *elements.Args) {
			if !clicksLastKey.Get(button) {
				clicksLastKey.Set(button, true)
				input.AccessKeyInvoked.Handle(button, clickIfOwn, routing.Label("click"))
			}
		})),
	}
	clicksLastKey = elements.NewKey(false)
)

func clickIfOwn(button *elements.Element, args *elements.Args) {
	if args.OriginalSource() == button {
		args.Handled = true
		controls.Invoke(button)
	}
}
