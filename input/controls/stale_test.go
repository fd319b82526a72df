package controls_test

import (
	"testing"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

func TestAReleaseOnTheClippedPartOfAButtonIsNoClick(t *testing.T) {
	r := eddytest.New(t, root(scroller("list", 100, 400, box("ok", 0, 80, 50, 50, controls.Button))), controls.Click)
	r.Send(mouse(down, 10, 90), mouse(up, 10, 120)).Expect()
	r.Send(mouse(down, 10, 90), mouse(up, 10, 99)).Expect("Click ok")
}

func TestALostReleaseDoesNotCostTheNextButtonItsClick(t *testing.T) {
	a, b := box("a", 0, 0, 50, 50, controls.Button), box("b", 100, 0, 50, 50, controls.Button)
	r := eddytest.New(t, root(a, b), controls.Click, input.Tapped)
	r.Send(mouse(down, 10, 10), mouse(down, 110, 10), mouse(up, 110, 10)).Expect("Click b", "Tapped b")
	r.Send(finger(0, 0, down, 110, 10), finger(0, 0, down, 10, 10), finger(0, 0, up, 10, 10)).Expect("Click a", "Tapped a")
}

func TestAButtonThatIsDraggedOrManipulatedDoesNotClick(t *testing.T) {
	dragged, moved := box("dragged", 0, 0, 50, 50, controls.Button), box("moved", 100, 0, 50, 50, controls.Button)
	input.SetDraggable(dragged, true)
	input.SetManipulation(moved, input.ManipulateX)
	r := eddytest.New(t, root(dragged, moved), controls.Click, input.DropCompleted, input.ManipulationCompleted)
	r.Send(mouse(down, 10, 10), mouse(move, 30, 10), mouse(up, 30, 10)).Expect("DropCompleted dragged")
	r.Send(mouse(down, 110, 10), mouse(move, 130, 10), mouse(up, 130, 10)).Expect("ManipulationCompleted moved")
	r.Send(mouse(down, 10, 10), mouse(up, 10, 10)).Expect("Click dragged")
}

func TestAModalPopupEndsThePressesUnderIt(t *testing.T) {
	dialog := box("dialog", 100, 100, 50, 50, controls.Popup)
	more, thumb := box("more", 0, 0, 50, 50, controls.RepeatButton), box("thumb", 60, 0, 20, 20, controls.Thumb)
	r := eddytest.New(t, root(more, thumb, dialog), controls.Click, controls.DragDelta, controls.DragCompleted, input.Tapped)
	r.Send(mouse(down, 10, 10), finger(0, 0, down, 70, 10)).Expect("Click more")
	r.On(func() { controls.OpenPopup(dialog, controls.Modal) }).Expect("DragCompleted thumb")
	r.Send(tick(700), finger(0, 700, move, 90, 10), finger(0, 700, up, 90, 10), mouse(up, 10, 10)).Expect()
}

func TestAModalPopupThatAPressOpensKeepsFocus(t *testing.T) {
	for name, c := range map[string]struct {
		class   *elements.Class
		onFocus bool
	}{
		"a button's preview": {controls.Button, false}, "a button's focus": {controls.RepeatButton, true},
		"a field's preview": {nil, false}, "a field's focus": {nil, true},
	} {
		t.Run(name, func(t *testing.T) {
			pressed, dialog := box("pressed", 0, 0, 50, 50, c.class), box("dialog", 100, 100, 50, 50, controls.Popup)
			input.SetFocusable(pressed, true)
			if c.onFocus {
				input.GotFocus.Handle(pressed, func(*elements.Element, *input.FocusArgs) { controls.OpenPopup(dialog, controls.Modal) })
			} else {
				input.PreviewPointerPressed.Handle(pressed, func(*elements.Element, *input.PointerArgs) { controls.OpenPopup(dialog, controls.Modal) })
			}
			r := eddytest.New(t, root(pressed, dialog), controls.Click, input.Tapped, input.KeyDown)
			r.Send(mouse(down, 10, 10), tick(600), mouse(up, 10, 10), key(input.KeyEnter)).Expect("KeyDown dialog")
		})
	}
}

func TestAnInterruptedPanDoesNotResume(t *testing.T) {
	list := scroller("list", 100, 400)
	r := eddytest.New(t, root(list), controls.ScrollChanged)
	r.Send(finger(0, 0, down, 10, 90), finger(0, 10, move, 10, 60)).Expect("ScrollChanged list")
	r.On(func() { list.SetEnabled(false); list.SetEnabled(true) })
	r.Send(finger(0, 20, move, 10, 20), finger(0, 30, up, 10, 20)).Expect()
	r.Send(finger(0, 40, down, 10, 90), finger(0, 50, move, 10, 60)).Expect("ScrollChanged list")
}

func TestAGestureThatIsTurnedOffAfterThePressDoesNotStart(t *testing.T) {
	dragged, moved := box("dragged", 0, 0, 50, 50), box("moved", 100, 0, 50, 50)
	input.SetDraggable(dragged, true)
	input.SetManipulation(moved, input.ManipulateX)
	r := eddytest.New(t, root(dragged, moved), input.DragStarting, input.ManipulationStarted)
	r.Send(finger(0, 0, down, 10, 10), finger(1, 0, down, 110, 10))
	r.On(func() { input.SetDraggable(dragged, false); input.SetManipulation(moved, 0) })
	r.Send(finger(0, 10, move, 40, 10), finger(1, 10, move, 140, 10)).Expect()
}

func TestADoubleTapSpansPartsButNotADeactivation(t *testing.T) {
	ok := under(box("ok", 0, 0, 50, 50, controls.Button), box("icon", 0, 0, 10, 50), box("caption", 10, 0, 40, 50))
	r := eddytest.New(t, root(ok), input.Tapped, input.DoubleTapped)
	tap := func(ms int, x float64) *eddytest.Window {
		return r.Send(finger(0, ms, down, x, 5), finger(0, ms, up, x, 5))
	}
	tap(0, 7).Expect("Tapped icon")
	tap(10, 13).Expect("DoubleTapped caption")
	tap(20, 7).Send(input.Raw{Kind: input.RawDeactivate}).Expect("Tapped icon")
	tap(30, 7).Expect("Tapped icon")
}

func TestARepeatOfSpaceDoesNotPressTheNextButton(t *testing.T) {
	a := box("a", 0, 0, 50, 50, controls.Button)
	r := eddytest.New(t, root(a, box("b", 100, 0, 50, 50, controls.Button)), controls.Click)
	repeat := input.Raw{Kind: input.RawKeyDown, Key: input.KeySpace, Repeat: true}
	r.On(func() { input.Focus(a) })
	r.Send(key(input.KeySpace), key(input.KeyTab), repeat, input.Raw{Kind: input.RawKeyUp, Key: input.KeySpace}).Expect()
}

func TestAButtonThatDetachesItselfStillRunsItsCommand(t *testing.T) {
	remove, command := box("remove", 0, 0, 50, 50, controls.Button), input.NewCommand("Remove")
	controls.SetCommand(remove, command)
	r := eddytest.New(t, root(remove))
	r.On(func() {
		controls.Click.Handle(remove, func(*elements.Element, *elements.Args) { remove.Detach() })
		command.Bind(remove.Parent(), func(*input.CommandArgs) { r.Log("removed") }, nil)
	})
	r.Send(mouse(down, 1, 1), mouse(up, 1, 1)).Expect("removed")
}
