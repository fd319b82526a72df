package dispatcher_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

func TestAnOwnerIsActivatedAfterItsDialogOnlyIfItHasTheKeyboard(t *testing.T) {
	for hasKeyboard, want := range map[bool][]string{false: {"owner Deactivated"}, true: {"owner Deactivated", "owner Activated"}} {
		inBubble(t, func(f *fixture) {
			owner := f.open("owner")
			owner.SetDesktop(dispatcher.Desktop{HasKeyboard: func() bool { return hasKeyboard }})
			f.logEvents(owner, input.Activated, input.Deactivated)
			require.NoError(f, f.open("dialog", dispatcher.WindowOptions{Owner: owner, Modal: true}).Shutdown(ctx))
			assert.Equal(f, want, f.logged())
		})
	}
}

func TestADropGoesToTheWindowThatThePlatformShows(t *testing.T) {
	inBubble(t, func(f *fixture) {
		open := func(name string, left float64, exposed func(elements.Point) bool) *dispatcher.Window {
			w := f.open(name)
			w.SetFrame(elements.Rect{X: left, Width: 100, Height: 100})
			w.SetDesktop(dispatcher.Desktop{Exposed: exposed})
			f.do(w, func() {
				w.Root().SetBounds(elements.Rect{Width: 100, Height: 100})
				input.SetDraggable(w.Root(), true)
				input.SetAllowDrop(w.Root(), true)
				input.Drop.Handle(w.Root(), func(_ *elements.Element, e *input.DragArgs) { f.log(name, e.Position) })
			})
			return w
		}
		source := open("source", 0, nil)
		open("older", 200, func(p elements.Point) bool { return p.X < 230 })
		open("newer", 200, func(p elements.Point) bool { return p.X > 260 })
		for x, want := range map[float64][]string{210: {"older{10 0}"}, 250: nil, 290: {"newer{90 0}"}} {
			to := elements.Point{X: x}
			f.send(source, input.Raw{Kind: input.RawDown}, input.Raw{Kind: input.RawMove, Position: to}, input.Raw{Kind: input.RawUp, Position: to})
			assert.Equal(f, want, f.logged(), "at %v", x)
		}
	})
}
