package scenario_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
	"github.com/eddy/eddy/scenario"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

const sameTree = `
windows:
  - id: main
    root:
      id: panel
      bounds: [0, 0, 200, 100]
      children:
        - {id: more, class: RepeatButton, bounds: [0, 0, 100, 100]}
        - {id: photo, bounds: [100, 0, 100, 100], focusable: true, manipulation: all}
`

func openWindow(t *testing.T, options dispatcher.WindowOptions) *dispatcher.Window {
	t.Helper()
	panel, photo := elements.New("panel", elements.At(0, 0, 200, 100)), elements.New("photo", elements.At(100, 0, 100, 100))
	input.SetFocusable(photo, true)
	input.SetManipulation(photo, input.ManipulateAll)
	require.NoError(t, panel.Append(elements.New("more", elements.Of(controls.RepeatButton), elements.At(0, 0, 100, 100)), photo))
	app := dispatcher.NewApp(dispatcher.Options{Strict: true})
	t.Cleanup(func() { assert.NoError(t, app.Close()) })
	window, err := app.Open(panel, options)
	require.NoError(t, err)
	return window
}

func randomInput(random *rand.Rand) input.Raw {
	keys := []input.Key{"A", "É", input.KeySpace, input.KeyEnter, input.KeyTab, input.KeyEscape}
	raw := input.Raw{
		Kind:     input.RawDown + input.Kind(random.IntN(int(input.RawTick))),
		Device:   input.Device(random.IntN(3)),
		Button:   input.Button(random.IntN(5) / 4),
		ID:       random.IntN(2) << 30,
		Position: elements.Point{X: random.Float64() * 220, Y: random.Float64() * 110},
		Wheel:    elements.Point{Y: 40},
		Pressure: random.Float32(),
		Key:      keys[random.IntN(len(keys))],
		Text:     []string{"", "a", "é\n\"😀"}[random.IntN(3)],
	}
	if random.IntN(2) == 0 {
		raw.Kind = input.RawMove
	}
	return raw
}

// The live window is on the system's clock, and merges, so that ticks and merged samples are recorded too.
func TestARecordingReplaysToTheSameEvents(t *testing.T) {
	for seed := range uint64(5) {
		synctest.Test(t, func(t *testing.T) {
			ctx, random := t.Context(), rand.New(rand.NewPCG(seed, 0))
			window := openWindow(t, dispatcher.WindowOptions{Merge: true})
			var live, replayed []string
			var unobserve func()
			require.NoError(t, window.Do(ctx, func() error {
				unobserve = window.Observe(func(r elements.Record) {
					if r.Kind == routing.RaiseEnded {
						live = append(live, fmt.Sprintln(r.Event.Name(), r.OriginalSource, r.Outcome, r.Depth))
					}
				})
				return nil
			}))
			var recording bytes.Buffer
			recorder, err := scenario.Record(ctx, window, &recording, scenario.RecordOptions{Unmasked: true})
			require.NoError(t, err)
			for range 150 {
				require.NoError(t, window.Do(ctx, func() (err error) { // a burst, as a busy window finds it
					for range 8 {
						err = errors.Join(err, window.PostInput(ctx, randomInput(random)))
					}
					return err
				}))
				time.Sleep(time.Duration(random.Int64N(int64(time.Second))))
			}
			require.NoError(t, window.Do(ctx, func() error { unobserve(); return recorder.Stop(ctx) }))
			for _, want := range []string{`"more":true`, `"wait":0`, `"deactivate":""`} {
				require.Contains(t, recording.String(), want)
			}

			s, err := scenario.Read(strings.NewReader(sameTree), "tree")
			require.NoError(t, err)
			options := scenario.Options{Recording: &recording, OnWarning: func(err error) { t.Error(err) }}
			require.NoError(t, s.Run(ctx, options, func(e scenario.Entry) error {
				replayed = append(replayed, fmt.Sprintln(e.Event, e.OriginalSource, e.Outcome, e.Depth))
				return nil
			}))
			assert.Contains(t, strings.Join(live, ""), "Holding")
			assert.Equal(t, live, replayed)
		})
	}
}

func TestWhatIsTypedIsMasked(t *testing.T) {
	ctx, window := t.Context(), openWindow(t, dispatcher.WindowOptions{VirtualTime: true})
	var recording bytes.Buffer
	recorder, err := scenario.Record(ctx, window, &recording, scenario.RecordOptions{Window: "two"})
	require.NoError(t, err)
	for _, raw := range []input.Raw{
		{Kind: input.RawKeyUp, Key: "Numpad7"},
		{Kind: input.RawKeyDown, Key: input.KeySpace, Code: "Space", Text: " "},
		{Kind: input.RawText, Text: "a pasted password"},
		{Kind: input.RawComposeUpdate, Text: "にほ"},
		{Kind: input.RawKeyDown, Key: input.KeyTab, Code: "Tab", Modifiers: input.Shift},
		{Kind: input.RawReplace, Text: "fixed", Range: input.TextRange{End: 2}},
		{Kind: input.RawDown, Target: window.Root(), AtCenter: true},
	} {
		require.NoError(t, window.PostInput(ctx, raw))
	}
	require.NoError(t, window.Shutdown(ctx))
	<-recorder.Done()
	assert.Equal(t, `{"t":0,"key":"up","name":"*","window":"two"}
{"t":0,"key":"down","name":"*","text":"*","window":"two"}
{"t":0,"text":"*","window":"two"}
{"t":0,"compose":"update","text":"*","window":"two"}
{"t":0,"key":"down","name":"Tab","mods":["shift"],"code":"Tab","window":"two"}
{"t":0,"text":"*","replace":[0,2],"window":"two"}
{"t":0,"pointer":"down","at":"panel","window":"two"}
`, recording.String())
}

func TestASlowWriterEndsTheRecordingWithAnErrorAndNoGap(t *testing.T) {
	ctx, window := t.Context(), openWindow(t, dispatcher.WindowOptions{VirtualTime: true})
	from, to := io.Pipe()
	recorder, err := scenario.Record(ctx, window, to, scenario.RecordOptions{})
	require.NoError(t, err)
	const posted = 140_000 // more than the batch in the writer's hands and a full queue
	for i := range posted {
		require.NoError(t, window.PostInput(ctx, input.Raw{Kind: input.RawTick, Time: time.Duration(i) * time.Millisecond}))
	}
	require.NoError(t, window.WaitIdle(ctx))

	impatient, cancel := context.WithCancel(ctx)
	cancel()
	require.ErrorIs(t, recorder.Stop(impatient), context.Canceled)
	go func() { to.CloseWithError(recorder.Stop(ctx)) }()
	text, err := io.ReadAll(from)
	require.ErrorIs(t, err, scenario.ErrBehind)
	lines := strings.Fields(string(text))
	assert.GreaterOrEqual(t, len(lines), 1<<16)
	assert.JSONEq(t, fmt.Sprintf(`{"t":%d,"wait":0}`, len(lines)-1), lines[len(lines)-1])
}

func TestAFailingWriterEndsTheRecording(t *testing.T) {
	ctx, window := t.Context(), openWindow(t, dispatcher.WindowOptions{})
	from, to := io.Pipe()
	require.NoError(t, from.Close())
	recorder, err := scenario.Record(ctx, window, to, scenario.RecordOptions{})
	require.NoError(t, err)
	require.NoError(t, window.PostInput(ctx, input.Raw{Kind: input.RawMove}))
	<-recorder.Done()
	require.ErrorIs(t, recorder.Stop(ctx), io.ErrClosedPipe)

	window.Close()
	_, err = scenario.Record(ctx, window, to, scenario.RecordOptions{})
	assert.ErrorIs(t, err, dispatcher.ErrClosed)
}
