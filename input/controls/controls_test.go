package controls_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

var (
	under, box    = eddytest.Under, eddytest.Box
	mouse, finger = eddytest.Mouse, eddytest.Finger
	key, tick     = eddytest.Key, eddytest.Tick
)

const down, move, up = input.RawDown, input.RawMove, input.RawUp

func root(children ...*elements.Element) *elements.Element {
	return under(box("root", 0, 0, 200, 200), children...)
}

func TestAButtonClicksOnceForItsOwnPress(t *testing.T) {
	ok := under(box("ok", 0, 0, 50, 50, controls.Button), box("caption", 5, 5, 20, 20))
	r := eddytest.New(t, root(ok), controls.Click)
	spaceUp := input.Raw{Kind: input.RawKeyUp, Key: input.KeySpace}

	r.Send(finger(0, 0, down, 10, 10), finger(1, 0, down, 30, 30), finger(1, 0, up, 30, 30)).Expect()
	r.On(func() { assert.True(t, controls.IsPressed(ok)) }).Send(finger(0, 0, up, 10, 10)).Expect("Click ok")
	r.Send(mouse(down, 100, 100), mouse(up, 10, 10), spaceUp).Expect()
	r.Send(mouse(down, 10, 10)).On(func() { ok.SetEnabled(false); ok.SetEnabled(true) }).Send(mouse(up, 10, 10)).Expect()
	r.On(func() { input.Focus(ok) }).Send(key(input.KeySpace), input.Raw{Kind: input.RawDeactivate}, spaceUp).Expect()
	r.Send(key(input.KeySpace), key(input.KeyEscape), spaceUp, key(input.KeyEnter, input.Ctrl)).Expect()
	r.On(func() { input.SetAccessKey(ok, "O") }).Send(key("O", input.Alt)).Expect("Click ok")
}

func TestAToolbarButtonRunsItsCommandFromTheFocusedElement(t *testing.T) {
	cut, field := box("cut", 0, 0, 50, 50, controls.ToggleButton), elements.New("field")
	input.SetFocusable(cut, false)
	input.SetFocusable(field, true)
	command := input.NewCommand("Cut")
	controls.SetCommand(cut, command)
	r := eddytest.New(t, root(cut, field), controls.Click, controls.Checked, controls.Unchecked)
	r.On(func() {
		command.Bind(field, func(*input.CommandArgs) { r.Log("cut", controls.IsChecked(cut)) }, nil)
		input.Focus(field)
	})
	r.Send(mouse(down, 1, 1), mouse(up, 1, 1)).Expect("Checked cut", "Click cut", "cut true")
	r.Send(mouse(down, 1, 1), mouse(up, 1, 1)).Expect("Unchecked cut", "Click cut", "cut false")
}

func TestARepeatButtonClicksWhileItIsHeldInside(t *testing.T) {
	r := eddytest.New(t, root(box("more", 0, 0, 50, 50, controls.RepeatButton)), controls.Click)
	r.Send(mouse(down, 1, 1), tick(499)).Expect("Click more")
	r.Send(tick(540)).Expect("Click more", "Click more")
	r.Send(mouse(move, 99, 99), tick(2000), mouse(move, 1, 1), mouse(up, 1, 1), tick(9000)).Expect()
}

func scroller(name string, width, height float64, children ...*elements.Element) *elements.Element {
	viewer := under(box(name, 0, 0, 100, 100, controls.ScrollViewer), children...)
	controls.SetContentSize(viewer, width, height)
	return viewer
}

func TestAThumbKeepsItsTouchFromAScroller(t *testing.T) {
	thumb := box("thumb", 0, 50, 20, 20, controls.Thumb)
	r := eddytest.New(t, root(scroller("list", 100, 400, thumb)), controls.ScrollChanged, controls.DragStarted)
	r.On(func() {
		controls.DragDelta.Handle(thumb, func(_ *elements.Element, e *controls.ThumbArgs) { r.Log(e.Delta) })
		controls.DragCompleted.Handle(thumb, func(_ *elements.Element, e *controls.ThumbArgs) { r.Log(e.Total, e.Canceled) })
	})
	r.Send(finger(0, 0, down, 5, 55), finger(0, 9, move, 5, 25), finger(0, 9, up, 6, 25)).Expect("DragStarted thumb", "{0 -30}", "{1 0}", "{1 -30} false")
	r.Send(mouse(down, 5, 55)).On(thumb.Detach).Expect("DragStarted thumb", "{0 0} true")
}

func TestAPanBelongsToTheViewerOfItsAxis(t *testing.T) {
	strip := scroller("strip", 400, 100)
	page := scroller("page", 100, 400, strip)
	r := eddytest.New(t, root(page), controls.ScrollChanged)
	r.Send(finger(0, 0, down, 90, 90), finger(0, 1, move, 75, 90)).Expect()
	r.Send(finger(0, 2, move, 70, 90), finger(0, 3, move, 60, 20), finger(0, 4, up, 60, 20)).Expect("ScrollChanged strip", "ScrollChanged strip")
	r.Send(finger(0, 5, down, 90, 90), finger(0, 6, move, 90, 50), finger(0, 7, up, 90, 50)).Expect("ScrollChanged page")
	r.On(func() {
		assert.Equal(t, []elements.Point{{X: 30}, {Y: 40}}, []elements.Point{strip.ScrollOffset(), page.ScrollOffset()})
	})
}

func TestPopups(t *testing.T) {
	popup := under(box("popup", 100, 100, 50, 50, controls.Popup), box("item", 0, 0, 50, 20, controls.Button))
	owner := under(box("owner", 0, 0, 50, 50, controls.Button), popup)
	r := eddytest.New(t, root(owner), controls.Click, controls.PopupClosed, input.GotFocus)
	open := func(dismissal controls.Dismissal) {
		r.On(func() { assert.True(t, controls.OpenPopup(popup, dismissal)) }).Expect("GotFocus item")
	}
	click := func(x, y float64) *eddytest.Window { return r.Send(mouse(down, x, y), mouse(up, x, y)) }
	click(1, 1).Expect("GotFocus owner", "Click owner")

	open(controls.LightDismiss)
	click(110, 110).Send(key(input.KeyTab)).Expect("Click item")
	click(1, 1).Expect("GotFocus owner", "PopupClosed popup")
	open(controls.LightDismiss)
	r.Send(key(input.KeyEscape)).Expect("GotFocus owner", "PopupClosed popup")
	open(controls.LightDismiss)
	r.Send(input.Raw{Kind: input.RawDeactivate}, input.Raw{Kind: input.RawActivate}).Expect("PopupClosed popup", "GotFocus owner")

	open(controls.Modal)
	click(1, 1).Send(key(input.KeyEscape)).Expect()
	r.On(owner.Detach).Expect("PopupClosed popup")
	r.On(func() { assert.False(t, controls.OpenPopup(popup, controls.Manual)) })
}
