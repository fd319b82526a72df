package input_test

import (
	"fmt"
	"slices"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

// This file is the storm's popups, and what must hold of them.

const stormPopups = 3

// underModal counts the events that were checked while a modal popup was open.
var underModal = elements.NewEvent[elements.Args]("input under a modal popup", routing.Direct)

// addPopups adds popups with two children each, often inside one another. Some are plain elements.
func (s *storm) addPopups() {
	for i := range stormPopups {
		popup := elements.New(fmt.Sprint("popup", i), elements.Of(controls.Popup))
		if s.random.IntN(4) == 0 {
			popup = elements.New(popup.Name())
		}
		item, field := elements.New(fmt.Sprint("item", i), elements.Of(controls.Button)), elements.New(fmt.Sprint("field", i))
		for _, e := range []*element{popup, item, field} {
			e.SetBounds(s.rect())
		}
		input.SetFocusable(field, true)
		input.SetAllowDrop(field, true)
		input.SetDefault(item, s.random.IntN(2) == 0)
		input.SetCancel(item, s.random.IntN(2) == 0)
		input.SetAccessKey(item, "A")
		under(s.all[len(s.all)-1-s.random.IntN(6)], under(popup, item, field))
		s.all = append(s.all, popup, item, field)
	}
}

func (s *storm) changePopups() {
	if popup := s.all[len(s.all)-3*(1+s.random.IntN(stormPopups))]; s.random.IntN(4) == 0 {
		controls.ClosePopup(popup)
	} else {
		controls.OpenPopup(popup, controls.Dismissal(s.random.IntN(6)))
	}
}

// behindModal reports whether a modal popup is open, and whether the element is drawn below it.
func (s *storm) behindModal(e *element) (behind, open bool) {
	for e != nil && e.Layer() == elements.Inline {
		e = e.Parent()
	}
	overlays := s.window.Root().Tree().Overlays()
	for _, l := range slices.Backward(s.window.Input().Layers()) {
		if l.Element.Interactive() && (l.Kind == input.LayerModal || l.Kind == input.LayerDialog) {
			return slices.Index(overlays, e) < slices.Index(overlays, l.Element), true
		}
	}
	return false, false
}

func (s *storm) bookLayers(r elements.Record) {
	at, begins := r.OriginalSource, false
	switch args := r.Args.(type) {
	case *input.CompositionArgs:
		begins = args.Phase == input.Started || args.Phase == input.Updated
		s.open[pairing{at, input.TextComposition}] += map[input.Phase]int{input.Started: 1, input.Completed: -1, input.Canceled: -1}[args.Phase]
	case *input.HoldArgs:
		begins = args.Phase == input.Started
	}
	switch r.Event {
	case input.PointerPressed:
		begins = !r.Args.(*input.PointerArgs).Handled // a press on a backdrop starts handled
	case input.PreviewPointerPressed, input.Tapped, input.DoubleTapped, input.RightTapped, input.ContextRequested,
		input.ManipulationStarting, input.ManipulationStarted, input.ManipulationDelta, input.DragStarting, input.DragEnter, input.DragOver, input.Drop,
		input.KeyDown, input.KeyUp, input.TextInput, input.InvokeRequested, input.AccessKeyInvoked:
		begins = true
	}
	if behind, open := s.behindModal(at); begins && open {
		s.seen[underModal]++
		s.check(!behind, r.Event, "at", at, "behind a modal popup")
	}
}

// auditLayers runs between pieces of input.
func (s *storm) auditLayers() {
	engine := s.window.Input()
	if focused := engine.Focused(); focused != nil {
		behind, _ := s.behindModal(focused)
		s.check(!behind, "focus is on", focused, "behind a modal popup")
	}
	for _, p := range engine.Pointers() {
		if p.Captor != nil {
			behind, _ := s.behindModal(p.Captor)
			s.check(!behind, p.Captor, "has capture behind a modal popup")
		}
	}
	for _, l := range slices.Backward(engine.Layers()) {
		s.check(l.Element.Interactive(), l.Element, "is open, but not interactive")
		if l.Kind != input.LayerManual && l.Kind != input.LayerPassive {
			s.check(engine.Focused() != nil || engine.KeyTarget() == l.Element, "keys go to", engine.KeyTarget(), "and not to", l.Element)
			break
		}
	}
}

// closeAndAudit closes the window in the middle of a composition, with handlers that still meddle.
func (s *storm) closeAndAudit(t *rapid.T) {
	closed := false
	require.NoError(t, s.window.Do(ctx, func() error {
		s.calm, s.budget = false, 6
		dispatcher.Closed.Handle(s.all[0], func(*element, *elements.Args) {
			closed = true
			for key, count := range s.open {
				s.check(count == 0 || key.begun == controls.PopupOpened, key, "had not ended by Closed")
			}
			for key, entered := range s.entered {
				s.check(!entered, key, "was still hovered at Closed")
			}
		})
		return nil
	}))
	require.NoError(t, s.window.PostInput(ctx, input.Raw{Kind: input.RawComposeStart}))
	require.NoError(t, s.window.Shutdown(ctx))
	require.True(t, closed)
	require.Empty(t, s.wrong)
}
