package tea_test

import (
	"fmt"
	"testing"
	"testing/synctest"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	eddytea "github.com/eddy/eddy/native/tea"
	"github.com/eddy/eddy/routing"
)

func TestHandlersCommandRunsAndItsResultIsDrawn(t *testing.T) {
	withRig(t, func(r *rig) {
		button, status := r.add(r.root, "", elements.Of(controls.Button), elements.At(0, 0, 12, 1)), "idle"
		r.on(func() {
			eddytea.SetView(button, func() string { return status })
			controls.Click.Handle(button, eddytea.Handler(r.model, func(*elements.Element, *elements.Args) tea.Cmd {
				status = "busy"
				return tea.Tick(time.Minute, func(time.Time) tea.Msg { return "done" })
			}))
			eddytea.Received.Handle(r.root, func(_ *elements.Element, args *eddytea.MessageArgs) { status = fmt.Sprint(args.Msg) })
		})
		r.send(tea.KeyPressMsg{Code: tea.KeyTab}, typed(' '))
		assert.Equal(r, "busy", r.screen()[0])
		time.Sleep(time.Minute)
		synctest.Wait()
		assert.Equal(r, "done", r.screen()[0])
	})
}

func TestBusyWindowKeepsItsFrameThenDrawsOnce(t *testing.T) {
	withRig(t, func(r *rig) {
		text, frames, free := "", 0, make(chan struct{})
		r.on(func() {
			eddytea.SetView(r.root, func() string { frames++; return ">" + text })
			input.TextInput.Handle(r.root, func(_ *elements.Element, args *input.TextArgs) { text += args.Text })
		})
		r.on(func() { frames = 0; <-free })
		r.send(typed('a'), typed('b'), tea.PasteMsg{Content: "cd"})
		assert.Equal(r, ">", r.screen()[0])
		close(free)
		synctest.Wait()
		assert.Equal(r, ">abcd", r.screen()[0])
		assert.Equal(r, 1, frames)
	})
}

func TestPanickingViewCostsNeitherOtherViewsNorCommands(t *testing.T) {
	withRig(t, func(r *rig) {
		bad, label := r.add(r.root, "bad", elements.At(0, 1, 4, 1)), r.add(r.root, "old", elements.At(0, 0, 4, 1))
		r.on(func() {
			eddytea.SetView(bad, func() string { panic("bad view") })
			eddytea.SetView(label, func() string { return "good" })
			r.model.Run(tea.Quit)
		})
		assert.True(r, r.ended)
		assert.Equal(r, "good", r.screen()[0])
		require.NotEmpty(r, r.faults)
		assert.ErrorIs(r, r.faults[0], routing.ErrPanic)
		r.faults = nil
	})
}

func TestMouseQuirks(t *testing.T) {
	down, up := tea.MouseClickMsg{Button: tea.MouseLeft}, tea.MouseReleaseMsg{Button: tea.MouseLeft}
	for name, c := range map[string]struct {
		messages []tea.Msg
		want     []string
	}{
		"a tap":                          {[]tea.Msg{down, up}, []string{"PointerPressed", "PointerReleased", "Tapped"}},
		"a release that names no button": {[]tea.Msg{down, tea.MouseReleaseMsg{}}, []string{"PointerPressed", "PointerReleased", "Tapped"}},
		"one cell away is no tap":        {[]tea.Msg{down, tea.MouseReleaseMsg{X: 1, Button: tea.MouseLeft}}, []string{"PointerPressed", "PointerReleased"}},
		"a lost release":                 {[]tea.Msg{down, tea.MouseMotionMsg{X: 1}}, []string{"PointerPressed", "PointerCanceled"}},
		"an unknown button":              {[]tea.Msg{tea.MouseClickMsg{Button: tea.MouseButton11}, tea.MouseReleaseMsg{}}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			withRig(t, func(r *rig) {
				var got []string
				r.on(func() {
					for _, event := range []*elements.Event[*input.PointerArgs]{input.PointerPressed, input.PointerReleased, input.PointerCanceled} {
						event.Handle(r.root, func(*elements.Element, *input.PointerArgs) { got = append(got, event.Name()) })
					}
					input.Tapped.Handle(r.root, func(*elements.Element, *input.TapArgs) { got = append(got, "Tapped") })
				})
				r.send(c.messages...)
				assert.Equal(r, c.want, got)
			})
		})
	}
}

func TestKeyNames(t *testing.T) {
	withRig(t, func(r *rig) {
		var got string
		r.on(func() {
			input.KeyDown.Handle(r.root, func(_ *elements.Element, a *input.KeyArgs) { got = fmt.Sprint(a.Modifiers, "/", a.Key) })
		})
		for msg, want := range map[tea.KeyPressMsg]string{
			{Code: tea.KeyPgDown}:                        "/PageDown",
			{Code: tea.KeyKpEnter}:                       "/Enter",
			{Code: tea.KeyKpMultiply, Text: "*"}:         "/*",
			{Code: tea.KeyF24, Mod: tea.ModSuper}:        "Meta/F24",
			{Code: tea.KeyEscape, Mod: tea.ModMeta}:      "Meta/Escape",
			{Code: 'a', Text: "A", Mod: tea.ModCapsLock}: "/A",
			{Code: 'ы', BaseCode: 's', Mod: tea.ModCtrl}: "Ctrl/Ы",
			{Code: tea.KeyExtended, Text: "e\u0301"}:     "/e\u0301",
			{Code: tea.KeyRightShift, Mod: tea.ModShift}: "Shift/Shift",
		} {
			r.send(msg)
			assert.Equal(r, want, got)
		}
	})
}
