package tea_test

import (
	"context"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	eddytea "github.com/eddy/eddy/native/tea"
	"github.com/eddy/eddy/routing"
)

// follower shows the column that the mouse was last in.
type follower int

func (f follower) View() string { return fmt.Sprint(int(f)) }

func (f follower) Update(msg tea.Msg) (follower, tea.Cmd) {
	if motion, ok := msg.(tea.MouseMotionMsg); ok {
		f = follower(motion.X)
	}
	return f, nil
}

func TestAMoveIsDrawnOnlyIfSomethingComesOfIt(t *testing.T) {
	withRig(t, func(r *rig) {
		frames, heard := 0, 0.0
		viewer := r.add(r.root, "", elements.Of(controls.ScrollViewer), elements.At(0, 0, 12, 1))
		label := r.add(viewer, "", elements.At(0, 0, 12, 1))
		embed(r, r.add(r.root, "", elements.At(0, 1, 12, 1)), newList("a"))
		embed(r, r.add(r.root, "", elements.At(0, 2, 12, 1)), follower(0))
		r.on(func() {
			eddytea.SetView(label, func() string { frames++; return fmt.Sprint(input.Hovered(label), heard) })
		})
		for y, want := range []string{"true 0", "false 0"} {
			r.send(tea.MouseMotionMsg{Y: y})
			assert.Equal(r, want, r.screen()[0])
			frames = 0
			r.send(tea.MouseMotionMsg{X: 1, Y: y}, tea.MouseMotionMsg{X: 2, Y: y})
			assert.Zero(r, frames)
		}
		r.send(tea.MouseMotionMsg{Y: 2})
		r.send(tea.MouseMotionMsg{X: 7, Y: 2})
		assert.Equal(r, "7", r.screen()[2])

		r.on(func() {
			input.PointerMoved.Handle(r.root, func(_ *elements.Element, args *input.PointerArgs) { heard = args.Position.X })
		})
		r.send(tea.MouseMotionMsg{})
		r.send(tea.MouseMotionMsg{X: 3})
		assert.Equal(r, "true 3", r.screen()[0])
	})
}

func TestAMoveThatCancelsAPressIsDrawn(t *testing.T) {
	withRig(t, func(r *rig) {
		frames := 0
		r.on(func() { eddytea.SetView(r.root, func() string { frames++; return "" }) })
		r.send(tea.MouseClickMsg{Button: tea.MouseLeft})
		frames = 0
		r.send(tea.MouseMotionMsg{})
		assert.Equal(r, 1, frames)
	})
}

func TestAHeldRepeatButtonIsSeenToCount(t *testing.T) {
	withRig(t, func(r *rig) {
		button, clicks := r.add(r.root, "", elements.Of(controls.RepeatButton), elements.At(0, 0, 5, 1)), 0
		r.on(func() {
			eddytea.SetView(button, func() string { return fmt.Sprint(clicks) })
			controls.Click.Handle(button, func(*elements.Element, *elements.Args) { clicks++ })
		})
		r.send(tea.MouseClickMsg{Button: tea.MouseLeft})
		r.wait(2 * time.Second)
		assert.Greater(r, clicks, 2)
		assert.Equal(r, fmt.Sprint(clicks), r.screen()[0])
	})
}

func TestAViewThatExitsCostsNoCommand(t *testing.T) {
	withRig(t, func(r *rig) {
		r.on(func() {
			eddytea.SetView(r.root, func() string { eddytea.SetView(r.root, nil); runtime.Goexit(); return "" })
			r.model.Run(tea.Quit)
		})
		assert.True(r, r.ended)
		require.Len(r, r.faults, 1)
		assert.ErrorIs(r, r.faults[0], routing.ErrGoexit)
		r.faults = nil
	})
}

func TestTheWindowWorksBeforeAndAfterItsProgramFromAnyGoroutine(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		app := dispatcher.NewApp(dispatcher.Options{Strict: true})
		model, err := eddytea.Open(app, elements.New("root"), dispatcher.WindowOptions{})
		require.NoError(t, err)
		elsewhere := func(fn func() error) {
			done := make(chan error)
			go func() { done <- fn() }()
			assert.NoError(t, <-done)
		}
		quit := func() error {
			return model.Window().Do(context.Background(), func() error { model.Run(tea.Quit); return nil })
		}
		elsewhere(quit)
		elsewhere(func() error {
			_, err := tea.NewProgram(model, tea.WithInput(nil), tea.WithOutput(io.Discard), tea.WithoutSignalHandler()).Run()
			return err
		})
		elsewhere(quit)
		elsewhere(func() error { return app.Shutdown(context.Background()) })
	})
}

func TestKeysHaveTheirLayoutsNameAndTheirPlace(t *testing.T) {
	withRig(t, func(r *rig) {
		var got []string
		r.on(func() {
			r.model.Window().ObserveInput(func(raw input.Raw) { got = append(got, fmt.Sprint(raw.Modifiers, "/", raw.Key, "/", raw.Code)) })
		})
		check := func(cases map[tea.KeyPressMsg]string) {
			for msg, want := range cases {
				got = nil
				r.send(msg)
				assert.Equal(r, []string{want, want}, got, "down and up")
			}
		}
		const ctrl, ctrlShift = tea.ModCtrl, tea.ModCtrl | tea.ModShift
		check(map[tea.KeyPressMsg]string{
			{Code: 'z', Mod: ctrl}:        "Ctrl/Z/",
			{Code: tea.KeyLeft}:           "/ArrowLeft/ArrowLeft",
			typed(' '):                    "/Space/Space",
			{Code: tea.KeyMenu}:           "/Menu/ContextMenu",
			{Code: tea.KeyKp7, Text: "7"}: "/7/Numpad7",
			{Code: tea.KeyKpHome}:         "/Home/Numpad7",
		})
		assert.True(r, r.view.Load().KeyboardEnhancements.ReportAlternateKeys)
		r.send(tea.KeyboardEnhancementsMsg{Flags: 5})
		check(map[tea.KeyPressMsg]string{ // ShiftedCode is as Bubble Tea's decoder leaves it
			{Code: 's', Mod: ctrl}:                                       "Ctrl/S/KeyS",
			{Code: 'z', BaseCode: 'y', ShiftedCode: 'y', Mod: ctrl}:      "Ctrl/Z/KeyY",
			{Code: 'z', BaseCode: 'y', ShiftedCode: 'y', Mod: ctrlShift}: "Ctrl+Shift/Z/KeyY",
			{Code: 'ы', BaseCode: 's', ShiftedCode: 's', Mod: ctrl}:      "Ctrl/Ы/KeyS",
			{Code: '=', ShiftedCode: '+', Mod: ctrlShift}:                "Ctrl+Shift/+/Equal",
			typed('z'): "/Z/",
		})
	})
}

func TestHeldButtonsAreGivenWhereAReportSaysThem(t *testing.T) {
	withRig(t, func(r *rig) {
		var got []string
		r.on(func() {
			r.model.Window().ObserveInput(func(raw input.Raw) {
				if got = append(got, "?"); raw.HeldKnown {
					got[len(got)-1] = fmt.Sprintf("%b", raw.Held)
				}
			})
		})
		left, right := tea.Mouse{Button: tea.MouseLeft}, tea.Mouse{Button: tea.MouseRight}
		r.send(
			tea.MouseClickMsg(right), tea.MouseMotionMsg(right), tea.MouseClickMsg(left), tea.MouseMotionMsg(left),
			tea.MouseMotionMsg{}, tea.MouseClickMsg(left), tea.MouseReleaseMsg{},
		)
		assert.Equal(r, "? 10 ? ? 0 ? 0", strings.Join(got, " "))
	})
}
