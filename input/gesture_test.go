package input_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

func TestADoubleTapNeedsTheSameElementSoonAndNear(t *testing.T) {
	r := eddytest.New(t, under(box("root", 0, 0, 200, 200), box("a", 0, 0, 50, 50), box("b", 50, 0, 50, 50)), input.Tapped, input.DoubleTapped)
	tap := func(ms int, x float64) { r.Send(finger(ms, ms, down, x, 10), finger(ms, ms+50, up, x, 10)) }
	tap(0, 45)
	tap(100, 55)
	tap(651, 55)
	tap(800, 81)
	tap(1350, 56)
	r.Expect("Tapped a", "Tapped b", "Tapped b", "Tapped b", "DoubleTapped b")
}

func TestAHoldIsCancelledByMovingOrByLosingItsElement(t *testing.T) {
	a := box("a", 0, 0, 50, 50)
	r := eddytest.New(t, under(box("root", 0, 0, 200, 200), a), input.Tapped, input.RightTapped)
	r.On(func() { input.Holding.Handle(a, func(_ *element, e *input.HoldArgs) { r.Log(e.Phase) }) })
	r.Send(finger(0, 0, down, 10, 10), finger(0, 900, move, 21, 10), finger(0, 950, up, 10, 10)).Expect("started", "canceled")
	r.Send(finger(0, 2000, down, 10, 10), tick(2800)).On(a.Detach).Send(finger(0, 2900, up, 10, 10)).Expect("started", "canceled")
}

func manipulable(t *testing.T, mode input.ManipulationMode) (r *eddytest.Window, photo *element, total *input.Motion) {
	photo, total = under(box("photo", 0, 0, 500, 500), box("corner", 0, 0, 150, 150)), new(input.Motion)
	input.SetManipulation(photo, mode)
	input.ManipulationCompleted.Handle(photo, func(_ *element, e *input.ManipulationArgs) { *total = e.Total })
	r = eddytest.New(t, under(box("root", 0, 0, 500, 500), photo), input.Tapped,
		input.ManipulationStarting, input.ManipulationStarted, input.ManipulationInertiaStarting, input.ManipulationCompleted)
	return r, photo, total
}

func TestTwoFingersPinchAndRotate(t *testing.T) {
	r, _, total := manipulable(t, input.ManipulateAll&^input.ManipulateInertia)
	r.Send(finger(0, 0, down, 100, 100), finger(1, 0, down, 200, 100)).Expect("ManipulationStarting photo", "ManipulationStarted photo")
	r.Send(finger(1, 10, move, 200, 200), finger(1, 20, move, 100, 300), finger(0, 30, up, 100, 100), finger(1, 30, up, 100, 300))
	r.Expect("ManipulationCompleted photo")
	assert.InDelta(t, 2, total.Scale, 1e-9)
	assert.InDelta(t, 90, total.Rotation, 1e-9)
	assert.Equal(t, point{X: -50, Y: 100}, total.Translation)
}

func TestAFlickCoastsToAStopOnTheInputsTime(t *testing.T) {
	r, photo, total := manipulable(t, input.ManipulateX|input.ManipulateInertia)
	flick := func(ms int) {
		r.Send(finger(0, ms, down, 0, 0), finger(0, ms+15, move, 15, 5)).Expect("ManipulationStarting photo")
		r.Send(finger(0, ms+50, move, 50, 9), finger(0, ms+50, up, 50, 9)).Expect("ManipulationStarted photo", "ManipulationInertiaStarting photo")
	}
	flick(0)
	r.Send(tick(500)).Expect()
	r.Send(tick(600)).Expect("ManipulationCompleted photo")
	assert.InDelta(t, 50+1000*1000/(2*2000), total.Translation.X, 1e-6, "v²/2a beyond the finger")
	assert.Zero(t, total.Translation.Y)

	flick(1000)
	r.On(photo.Detach).Send(tick(5000)).Expect("ManipulationCompleted photo")
}

func TestAnAddedRecognizerCanClaimThePress(t *testing.T) {
	root := box("root", 0, 0, 200, 200)
	r := eddytest.New(t, root, input.Tapped, input.PointerCaptureLost)
	var remove func()
	r.On(func() {
		remove = r.Input().AddRecognizer(func(press *input.Press) func(input.Phase) {
			return func(phase input.Phase) { r.Log(phase, press.Strayed, press.Claim(root)) }
		})
	})
	r.Send(mouse(down, 0, 0), mouse(move, 3, 0), mouse(up, 3, 0)).Expect("updated 3 true", "completed 3 false", "PointerCaptureLost root")
	r.On(remove).Send(mouse(down, 0, 0), mouse(up, 0, 0)).Expect("Tapped root")
}

// dragRig returns a window with an item to drag, and one to its right with a bin.
func dragRig(t *testing.T) (source, target *eddytest.Window) {
	count := input.NewFormat[int]("count")
	item, bin := box("item", 0, 0, 50, 50), box("bin", 0, 0, 50, 50)
	input.SetDraggable(item, true)
	input.SetAllowDrop(bin, true)
	input.DragStarting.Handle(item, func(_ *element, e *input.DragStartingArgs) { count.Set(&e.Data, 7) })
	input.DropCompleted.Handle(item, func(_ *element, e *input.DropCompletedArgs) { source.Log("completed", e.Effect) })
	input.Drop.Handle(bin, func(_ *element, e *input.DragArgs) {
		n, _ := count.Get(e.Data)
		_, hasText := input.TextFormat.Get(e.Data)
		target.Log("dropped", n, hasText, e.Position)
		e.Handled = true
	})
	source = eddytest.New(t, under(box("left", 0, 0, 100, 100), item), input.Tapped, input.KeyDown)
	right, err := source.App.Open(under(box("right", 0, 0, 100, 100), bin), dispatcher.WindowOptions{}) // on a goroutine of its own
	require.NoError(t, err)
	target = source.App.Drive(right, input.DragEnter, input.DragLeave)
	source.SetFrame(elements.Rect{Width: 100, Height: 100})
	target.SetFrame(elements.Rect{X: 200, Width: 100, Height: 100})
	source.Send(mouse(down, 10, 10), mouse(move, 210, 10)).Expect()
	target.Expect("DragEnter bin")
	return source, target
}

func TestADragCrossesWindowsWithoutWaiting(t *testing.T) {
	source, target := dragRig(t)
	gate := make(chan struct{})
	require.NoError(t, target.Post(ctx, func() { <-gate }))
	for x := range 40 {
		require.NoError(t, source.PostInput(ctx, mouse(move, float64(200+x), 10)))
	}
	_, err := source.SendInput(ctx, input.Raw{Kind: up, Position: point{X: 220, Y: 30}, Modifiers: input.Ctrl})
	require.NoError(t, err)
	source.Log("still live")
	assert.LessOrEqual(t, target.Stats().Queued, 3, "moves do not pile up")
	close(gate)
	source.Expect("still live", "completed copy")
	target.Expect("dropped 7 false {20 30}")
}

func TestADragEndsOnceHoweverItIsCutShort(t *testing.T) {
	for name, cut := range map[string]func(source, target *eddytest.Window){
		"escape":       func(source, _ *eddytest.Window) { source.Send(key(input.KeyEscape), mouse(up, 210, 10)) },
		"nowhere":      func(source, _ *eddytest.Window) { source.Send(mouse(up, 150, 10)) },
		"deactivation": func(source, _ *eddytest.Window) { source.Send(input.Raw{Kind: input.RawDeactivate}) },
		"source hidden": func(source, _ *eddytest.Window) {
			source.On(func() { source.Root().SetVisible(false) })
		},
		"source closes": func(source, _ *eddytest.Window) { source.Close() },
		"target closes": func(source, target *eddytest.Window) {
			target.Close()
			source.Send(mouse(up, 210, 10))
		},
	} {
		t.Run(name, func(t *testing.T) {
			source, target := dragRig(t)
			cut(source, target)
			source.Expect("completed none")
			target.Expect("DragLeave bin")
		})
	}
}
