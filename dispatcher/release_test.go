package dispatcher_test

import (
	"testing"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
)

// handTo moves a subtree from its own window to another.
func (f *fixture) handTo(to *dispatcher.Window, top *elements.Element) {
	assert.NoError(f, dispatcher.For(top).Release(top, func() {
		assert.NoError(f, to.Post(ctx, func() { assert.NoError(f, to.Root().Append(top)) }))
	}))
}

func TestATabIsHandedOverByItsOwnClick(t *testing.T) {
	inBubble(t, func(f *fixture) {
		a, b, title := f.open("a"), f.open("b"), elements.NewKey("")
		other := map[*dispatcher.Window]*dispatcher.Window{a: b, b: a}
		tab, button := elements.New("tab"), elements.New("button", elements.Of(controls.Button), elements.At(0, 0, 20, 20))
		require.NoError(f, tab.Append(button))
		title.Set(tab, "notes")
		controls.Click.Handle(button, func(*elements.Element, *elements.Args) { f.handTo(other[dispatcher.For(tab)], tab) })
		controls.Click.Handle(tab, func(*elements.Element, *elements.Args) { f.log("the route ends on ", dispatcher.For(tab).Name()) })
		elements.Attached.Handle(tab, func(*elements.Element, *elements.Args) { f.log(title.Get(tab), " is in ", dispatcher.For(tab).Name()) })
		assert.Nil(f, dispatcher.For(tab))
		f.do(a, func() { assert.NoError(f, a.Root().Append(tab)) })
		f.logged()

		for w, round := a, 0; round < 20; w, round = other[w], round+1 {
			stale := mouseAt(input.RawMove, 50)
			stale.Target = button // the old window reads this while the new one has the button
			f.send(w, mouseAt(input.RawDown, 5), mouseAt(input.RawUp, 5), stale, stale)
			require.Equal(f, []string{"the route ends on " + w.Name(), "notes is in " + other[w].Name()}, f.logged())
		}
		assert.Empty(f, f.faults)
	})
}

func TestAClosingWindowStillReleases(t *testing.T) {
	inBubble(t, func(f *fixture) {
		a, b, tab := f.open("a"), f.open("b"), elements.New("tab")
		f.do(a, func() {
			assert.NoError(f, a.Root().Append(tab))
			dispatcher.Closed.Handle(a.Root(), func(*elements.Element, *elements.Args) { f.handTo(b, tab) })
		})
		a.Close()
		<-a.Done()
		f.do(b, func() { assert.True(f, tab.Attached()) })
	})
}

func TestAReleasedSubtreeLeavesItsViewsAndCanBeARoot(t *testing.T) {
	inLoop(t, func(l *loop) {
		canvas := l.canvas()
		l.view(canvas)
		var torn *dispatcher.Window
		require.NoError(l, l.w.Release(canvas, func() {
			assert.False(l, canvas.Hosted())
			torn, _ = l.app.Open(canvas, dispatcher.WindowOptions{})
		}))
		l.Pump()
		l.send(torn, mouseAt(input.RawDown, 12))
		assert.Empty(l, l.logged())
		synctest.Wait()
		l.Pump()
		assert.Equal(l, 2, l.app.Actors())
	})
}

func TestADraggedTabStaysUntilItsDropIsAnswered(t *testing.T) {
	inBubble(t, func(f *fixture) {
		a, b, tab := f.open("a"), f.open("b"), elements.New("tab", elements.At(0, 0, 20, 20))
		a.SetFrame(elements.Rect{Width: 100, Height: 100})
		b.SetFrame(elements.Rect{X: 100, Width: 100, Height: 100})
		input.SetDraggable(tab, true)
		input.DropCompleted.Handle(tab, func(_ *elements.Element, e *input.DropCompletedArgs) {
			f.log(e.Effect, " in ", dispatcher.For(tab).Name())
		})
		f.do(a, func() { assert.NoError(f, a.Root().Append(tab)) })
		f.do(b, func() {
			input.SetAllowDrop(b.Root(), true)
			input.Drop.Handle(b.Root(), func(_ *elements.Element, e *input.DragArgs) {
				e.Handled = a.Post(ctx, func() { f.handTo(b, tab) }) == nil
			})
		})
		f.send(a, mouseAt(input.RawDown, 5), mouseAt(input.RawMove, 150), mouseAt(input.RawUp, 150))
		assert.Equal(f, []string{"move in a"}, f.logged())
		assert.Same(f, b, dispatcher.For(tab))
	})
}

func TestReleaseRefuses(t *testing.T) {
	inLoop(t, func(l *loop) {
		none := func() {}
		require.ErrorIs(l, l.w.Release(l.w.Root(), none), elements.ErrPlace)
		require.ErrorIs(l, l.w.Release(elements.New("free"), none), elements.ErrForeign)
		require.ErrorIs(l, l.open("other").Release(l.canvas(), none), dispatcher.ErrWrongThread)

		canvas := l.canvas()
		require.NoError(l, l.w.Release(canvas, func() { l.log("freed") }))
		require.NoError(l, l.w.Root().Append(canvas))
		assert.Empty(l, l.logged())
		assert.Len(l, l.reported(elements.ErrPlace), 1, "it was put back before it was free")
	})
}

func TestTheFirstTreeHearsThatItIsAttached(t *testing.T) {
	inBubble(t, func(f *fixture) {
		root := elements.New("root")
		elements.Attached.Handle(root, func(e *elements.Element, _ *elements.Args) { f.log(dispatcher.For(e).CheckAccess()) })
		_, err := f.app.Open(root, dispatcher.WindowOptions{})
		require.NoError(f, err)
		assert.Equal(f, []string{"<nil>"}, f.logged())
	})
}
