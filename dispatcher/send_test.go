package dispatcher_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

func keyOf(name input.Key) input.Raw { return input.Raw{Kind: input.RawKeyDown, Key: name} }

func (f *fixture) logKeys(w *dispatcher.Window) {
	f.do(w, func() { input.KeyDown.Handle(w.Root(), func(_ *elements.Element, e *input.KeyArgs) { f.log(e.Key) }) })
}

func (f *fixture) outcome(w *dispatcher.Window, raw input.Raw) routing.Outcome {
	f.Helper()
	outcome, err := w.SendInput(ctx, raw)
	assert.NoError(f, err)
	return outcome
}

func TestSentInputFollowsWhatWasPosted(t *testing.T) {
	inLoop(t, func(l *loop) {
		for _, w := range []*dispatcher.Window{l.w, l.open("elsewhere")} {
			l.logKeys(w)
			sequence := func() {
				l.send(w, keyOf("A"))
				l.post(w, "post")
				w.AfterFunc(0, func() { l.log("timer") })
				l.outcome(w, keyOf("B"))
				l.log("returned")
			}
			sequence()
			assert.Equal(l, []string{"A", "post", "timer", "B", "returned"}, l.logged())
			l.do(w, sequence)
			assert.Equal(l, []string{"A", "post", "timer", "B", "returned"}, l.logged())
		}
	})
}

func TestInputSentByPostedWorkTakesItsPlace(t *testing.T) {
	inLoop(t, func(l *loop) {
		l.logKeys(l.w)
		require.NoError(l, l.w.Post(ctx, func() { l.outcome(l.w, keyOf("A")) }))
		l.post(l.w, "post")
		require.NoError(l, l.w.Post(ctx, func() { l.outcome(l.w, keyOf("B")) }))
		assert.Equal(l, []string{"A", "post", "B"}, l.logged())
	})
}

func TestTheOutcomeSaysWhetherInputWasUsed(t *testing.T) {
	inLoop(t, func(l *loop) {
		field, hosted := elements.New("field", elements.At(0, 0, 10, 10)), elements.New("hosted", elements.At(20, 0, 10, 10))
		require.NoError(l, l.w.Root().Append(field, hosted))
		assert.Equal(l, routing.Unhandled, l.outcome(l.w, keyOf(input.KeyTab)), "nothing can take focus")
		input.SetFocusable(field, true)
		input.SetAccessKey(field, "F")
		l.view(hosted, input.PointerPressed)
		input.TextInput.Handle(field, func(_ *elements.Element, e *input.TextArgs) { e.Handled = e.Text == "x" })

		for _, step := range []struct {
			raw  input.Raw
			want routing.Outcome
		}{
			{keyOf(input.KeyTab), routing.Handled},
			{input.Raw{Kind: input.RawKeyDown, Key: "X", Text: "x"}, routing.Handled},
			{input.Raw{Kind: input.RawKeyDown, Key: "Y", Text: "y"}, routing.Unhandled},
			{input.Raw{Kind: input.RawDown, Position: elements.Point{X: 25}}, routing.Accepted},
			{input.Raw{Kind: input.RawUp, Position: elements.Point{X: 25}}, routing.Unhandled},
			{input.Raw{Kind: input.RawKeyDown, Key: "F", Modifiers: input.Alt}, routing.Handled},
			{input.Raw{Kind: input.RawMove}, routing.Unhandled},
		} {
			assert.Equal(l, step.want, l.outcome(l.w, step.raw), "%+v", step.raw)
		}
	})
}

func TestSendInputRefuses(t *testing.T) {
	inLoop(t, func(l *loop) {
		refusal := func(raw input.Raw) error {
			_, err := l.w.SendInput(ctx, raw)
			return err
		}
		require.ErrorIs(l, refusal(input.Raw{}), input.ErrInvalid)
		var nested error
		l.onKey(l.w, func() { nested = refusal(key) })
		require.NoError(l, refusal(key))
		require.ErrorIs(l, nested, dispatcher.ErrDeadlock)

		var dialog *dispatcher.Window
		require.NoError(l, l.w.Post(ctx, func() { dialog = l.open("dialog", dispatcher.WindowOptions{Owner: l.w, Modal: true}) }))
		require.ErrorIs(l, refusal(key), dispatcher.ErrBlocked)
		require.NoError(l, dialog.Shutdown(ctx))
		require.NoError(l, l.w.Post(ctx, l.w.Close))
		require.ErrorIs(l, refusal(key), dispatcher.ErrClosed)
		require.ErrorIs(l, refusal(key), dispatcher.ErrClosed)
	})
}

func TestAPanicOutsideAHandlerDoesNotReachTheLoop(t *testing.T) {
	inLoop(t, func(l *loop) {
		remove := l.w.Input().AddRecognizer(func(*input.Press) func(input.Phase) { panic("oops") })
		_, err := l.w.SendInput(ctx, input.Raw{Kind: input.RawDown})
		require.ErrorIs(l, err, routing.ErrPanic)
		remove()
		l.logKeys(l.w)
		l.outcome(l.w, key)
		assert.Equal(l, []string{"A"}, l.logged())
		assert.Len(l, l.reported(routing.ErrPanic), 1)
	})
}

func TestAStuckSendIsReported(t *testing.T) {
	inLoop(t, func(l *loop) {
		l.onKey(l.w, func() { time.Sleep(5 * time.Second) })
		l.outcome(l.w, key)
		if faults := l.reported(dispatcher.ErrStuck); assert.Len(l, faults, 1) {
			assert.Equal(l, "KeyDown", faults[0].Event)
			assert.Contains(l, faults[0].Stack, "TestAStuckSendIsReported")
		}
	})
}

func TestSendInputAllocatesNothing(t *testing.T) {
	app := dispatcher.NewApp(dispatcher.Options{})
	defer app.Close()
	w, err := app.Open(elements.New("root"), dispatcher.WindowOptions{Thread: app.LoopThread(func() {})})
	require.NoError(t, err)
	keys, batches := 0, 0
	input.KeyDown.Handle(w.Root(), func(*elements.Element, *input.KeyArgs) { keys++ })
	w.AfterWork(func() { batches++ })
	assert.Zero(t, testing.AllocsPerRun(99, func() {
		_, _ = w.SendInput(ctx, key)
		_ = w.PostInput(ctx, key)
		_, _ = w.SendInput(ctx, input.Raw{Kind: input.RawMove})
	}))
	assert.Equal(t, []int{200, 200}, []int{keys, batches})
}
