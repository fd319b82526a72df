package dispatcher_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/routing"
)

// view attaches a view that logs all it is given, and accepts some of it.
func (f *fixture) view(element *elements.Element, accepts ...routing.AnyEvent) (detach func()) {
	return f.viewWith(dispatcher.ViewOptions{}, element, accepts...)
}

func (f *fixture) viewWith(options dispatcher.ViewOptions, element *elements.Element, accepts ...routing.AnyEvent) (detach func()) {
	detach, err := dispatcher.AttachView(ctx, dispatcher.For(element), element, func(_ context.Context, e dispatcher.ViewEvent[string]) native.Verdict {
		if _, pointer := e.Args.(*input.PointerArgs); pointer {
			f.log(fmt.Sprint(e.Event, " ", e.Position, e.Native))
		} else {
			f.log(e.Event)
		}
		return native.Verdict(slices.Contains(accepts, e.Event))
	}, options)
	require.NoError(f, err)
	return detach
}

func mouseAt(kind input.Kind, x float64) input.Raw {
	return input.Raw{Kind: kind, Position: elements.Point{X: x, Y: 15}}
}

func (l *loop) canvas() *elements.Element {
	canvas := elements.New("canvas", elements.At(10, 10, 20, 20))
	require.NoError(l, l.w.Root().Append(canvas))
	return canvas
}

func TestAViewThatAcceptsAPressGetsFocusAndThePointer(t *testing.T) {
	for _, options := range []dispatcher.ViewOptions{{}, {Host: &dispatcher.HostOptions{}}} {
		inLoop(t, func(l *loop) {
			detach := l.viewWith(options, l.canvas(), input.PointerPressed)
			press := mouseAt(input.RawDown, 12)
			press.Native = "!"
			l.send(l.w, press, mouseAt(input.RawMove, 50), mouseAt(input.RawUp, 50), mouseAt(input.RawMove, 60),
				input.Raw{Kind: input.RawComposeStart}, input.Raw{Kind: input.RawComposeCommit, Text: "é"}, input.Raw{Kind: input.RawDeactivate})
			assert.Equal(l, []string{
				"PointerEntered {2 5}!", "PointerPressed {2 5}!", "GotFocus", "PointerExited {40 5}", "PointerMoved {40 5}",
				"PointerReleased {40 5}", "TextComposition", "TextComposition", "TextInput", "LostFocus",
			}, l.logged())
			detach()
			l.send(l.w, press)
			assert.Empty(l, l.logged())
		})
	}
}

func TestAViewThatReturnsAPressHoldsNothing(t *testing.T) {
	inLoop(t, func(l *loop) {
		canvas := l.canvas()
		l.view(canvas)
		input.SetFocusable(canvas, false)
		l.send(l.w, mouseAt(input.RawDown, 12), mouseAt(input.RawUp, 50))
		assert.Equal(l, []string{"PointerEntered {2 5}", "PointerPressed {2 5}", "PointerExited {40 5}"}, l.logged())
	})
}

func TestADetachedViewLetsGoOfThePointer(t *testing.T) {
	inLoop(t, func(l *loop) {
		detach := l.view(l.canvas(), input.PointerPressed)
		l.outcome(l.w, mouseAt(input.RawDown, 12))
		require.NotNil(l, l.w.Input().Captor(input.Pointer{}))
		detach()
		assert.Nil(l, l.w.Input().Captor(input.Pointer{}))
	})
}

func TestAViewIsToldOnceOfAReleaseThatWillNotCome(t *testing.T) {
	for name, interrupt := range map[string]func(l *loop, canvas *elements.Element){
		"cancelled":   func(l *loop, _ *elements.Element) { l.send(l.w, input.Raw{Kind: input.RawCancel}) },
		"deactivated": func(l *loop, _ *elements.Element) { l.send(l.w, input.Raw{Kind: input.RawDeactivate}) },
		"disabled":    func(_ *loop, canvas *elements.Element) { canvas.SetEnabled(false) },
		"taken over":  func(l *loop, _ *elements.Element) { input.Capture(l.w.Root(), input.Pointer{}) },
		"previewed": func(l *loop, _ *elements.Element) {
			input.PreviewPointerReleased.Handle(l.w.Root(), func(_ *elements.Element, e *input.PointerArgs) { e.Handled = true })
			l.send(l.w, mouseAt(input.RawUp, 12))
		},
		"under a dialog": func(l *loop, _ *elements.Element) {
			dialog := elements.New("dialog", elements.Of(controls.Popup))
			require.NoError(l, l.w.Root().Append(dialog))
			controls.OpenPopup(dialog, controls.Modal)
		},
	} {
		inLoop(t, func(l *loop) {
			canvas := l.canvas()
			l.view(canvas, input.PointerPressed)
			l.outcome(l.w, mouseAt(input.RawDown, 12))
			interrupt(l, canvas)
			others := func(line string) bool { return line != "PointerCanceled {2 5}" }
			assert.Len(l, slices.DeleteFunc(l.logged(), others), 1, name)
		})
	}
}
