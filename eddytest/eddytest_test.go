package eddytest_test

import (
	"fmt"
	"runtime"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

var under, box = eddytest.Under, eddytest.Box

func TestTheSaveButton(t *testing.T) {
	save := elements.New("save", elements.Of(controls.Button))
	w := eddytest.New(t, eddytest.Under(elements.New("root"), save), input.GotFocus, controls.Click)

	w.Click(save).Expect("GotFocus save", "Click save")
	w.Press("Enter").Expect("Click save")

	save.SetEnabled(false)
	w.Click(save).Expect()
}

func TestAClickLandsOnWhatCoversItsElement(t *testing.T) {
	ok := box("ok", 0, 0, 50, 50, controls.Button)
	w := eddytest.New(t, under(box("root", 0, 0, 99, 99), ok, box("cover", 0, 0, 40, 40)), controls.Click, input.Tapped, input.RightTapped, input.PointerWheelChanged)
	w.Click(ok).RightClick(ok).Scroll(ok, 0, 10).Expect("Tapped cover", "RightTapped cover", "PointerWheelChanged cover")
}

func TestKeysCarryTheirText(t *testing.T) {
	root := elements.New("root")
	w := eddytest.New(t, root)
	input.KeyDown.Handle(root, func(_ *elements.Element, e *input.KeyArgs) {
		w.Log(fmt.Sprintf("%v/%v/%s", e.Modifiers, e.Key, e.Text))
	})
	w.Type("aÖ \n").Expect("/A/a", "Shift/Ö/Ö", "/Space/", "/Enter/")
	w.Press("x", "Ctrl++", "ctrl+k shift+tab").Expect("/X/x", "Ctrl/+/", "Ctrl/K/", "Shift/Tab/")
}

func TestTimePassesOnlyWhenTold(t *testing.T) {
	row := box("row", 0, 0, 100, 100)
	list := under(box("list", 0, 0, 100, 100, controls.ScrollViewer), row)
	controls.SetContentSize(list, 100, 1000)
	w := eddytest.New(t, list, input.Holding, input.Tapped)
	w.Every(300*time.Millisecond, func() { w.Log(w.Now()) })

	finger := w.Tap(row).Touch(row)
	w.App.Advance(850 * time.Millisecond)
	w.Expect("Tapped row", "300ms", "600ms", "Holding row")
	finger.Lift().Touch(row).Move(0, -80).Lift()
	assert.InDelta(t, 80, list.ScrollOffset().Y, 20)
}

func TestADragReachesAWindowOnAnotherThread(t *testing.T) {
	card, bin := box("card", 0, 0, 20, 20), box("bin", 0, 0, 50, 50)
	input.SetDraggable(card, true)
	input.SetAllowDrop(bin, true)
	app := eddytest.NewApp(t)
	source := app.Show(under(box("desk", 0, 0, 99, 99), card), input.DropCompleted)
	other, err := app.Open(bin, dispatcher.WindowOptions{})
	require.NoError(t, err)
	target := app.Drive(other, input.Drop)
	source.Drag(card, bin).Expect("DropCompleted card")
	target.Expect("Drop bin")
}

func TestADragNeedsNoLayout(t *testing.T) {
	card, bin := elements.New("card"), elements.New("bin")
	input.SetDraggable(card, true)
	input.SetAllowDrop(bin, true)
	w := eddytest.New(t, under(elements.New("desk"), card, bin), input.Drop, input.Tapped)
	w.Drag(card, bin).Expect("Drop bin")
}

// spy is a test whose failures are only noted.
type spy struct {
	testing.TB
	failures string
}

func (s *spy) Cleanup(func())                    {}
func (s *spy) Errorf(format string, args ...any) { s.failures += fmt.Sprintf(format, args...) }
func (s *spy) Fatalf(format string, args ...any) { s.Errorf(format, args...); runtime.Goexit() }

func TestMistakesFailTheTest(t *testing.T) {
	for want, mistake := range map[string]func(*eddytest.Window){
		"want:\n\tClick ok":            func(w *eddytest.Window) { w.Expect("Click ok") },
		"panic: oops":                  func(w *eddytest.Window) { w.AfterFunc(0, func() { panic("oops") }); w.App.Settle() },
		`"root" is hidden or detached`: func(w *eddytest.Window) { w.Root().SetVisible(false); w.Hover(w.Root()) },
		"is not in window":             func(w *eddytest.Window) { w.Click(elements.New("stray")) },
	} {
		s, done := &spy{TB: t}, make(chan struct{})
		go func() {
			defer close(done)
			w := eddytest.New(s, elements.New("root"))
			defer w.App.Close()
			mistake(w)
		}()
		<-done
		assert.Contains(t, s.failures, want)
	}
}

func TestTheClockCallsInOrderAndCanBeStopped(t *testing.T) {
	var clock eddytest.Clock
	var calls []time.Duration
	note := func() { calls = append(calls, clock.Elapsed()) }
	clock.AfterFunc(3, note)
	stop := clock.AfterFunc(2, note)
	clock.AfterFunc(1, note)
	assert.True(t, stop())
	clock.Advance(5)
	assert.False(t, stop())
	assert.Equal(t, []time.Duration{1, 3}, calls)
	assert.Equal(t, time.Unix(0, 5), clock.Now())
}
