package input_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"testing"
	"time"
	"weak"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/internal/testenv"
	"github.com/eddy/eddy/routing"
)

// storm throws random input and random changes, from handlers too, at one
// window, and keeps the books from the events alone.
type storm struct {
	random *rand.Rand
	window *dispatcher.Window
	all    []*element
	calm   bool
	budget int // changes that handlers may still make in this step
	wrong  []string
	seen   map[routing.AnyEvent]int

	entered   map[held]bool
	captures  map[held]int // explicit ones that have not had PointerCaptureLost
	pressedOn map[held]bool
	armed     map[*element]bool // buttons that had a press which they have not used up
	open      map[pairing]int
}

type held struct {
	element *element
	pointer input.Pointer
}

// pairing is an event that begins something on an element.
type pairing struct {
	element *element
	begun   routing.AnyEvent
}

var (
	stormPointers = []input.Pointer{{}, {Device: input.Touch}, {Device: input.Touch, ID: 1}, {Device: input.Pen}}
	endings       = map[routing.AnyEvent]routing.AnyEvent{
		input.LostFocus: input.GotFocus, input.ManipulationCompleted: input.ManipulationStarted, input.DropCompleted: input.DragStarting,
		input.DragLeave: input.DragEnter, input.Drop: input.DragEnter, controls.DragCompleted: controls.DragStarted,
		controls.PopupClosed: controls.PopupOpened,
	}
)

func (s *storm) check(ok bool, parts ...any) {
	if !ok {
		s.wrong = append(s.wrong, fmt.Sprintln(parts...))
	}
}

func (s *storm) pick() *element { return s.all[1+s.random.IntN(len(s.all)-1)] }

func (s *storm) rect() elements.Rect {
	return elements.Rect{X: float64(s.random.IntN(20)), Y: float64(s.random.IntN(20)), Width: 45, Height: 45}
}

func (s *storm) build() {
	classes := []*elements.Class{nil, nil, nil, controls.Button, controls.Button, controls.RepeatButton, controls.Thumb, controls.ScrollViewer}
	s.all = []*element{box("root", 0, 0, 100, 100)}
	input.SetAllowDrop(s.all[0], true)
	for i := range 10 {
		e := elements.New(fmt.Sprint("e", i), elements.Of(classes[s.random.IntN(len(classes))]))
		e.SetBounds(s.rect())
		switch s.random.IntN(7) {
		case 0:
			input.SetFocusable(e, true)
		case 1:
			input.SetManipulation(e, input.ManipulateAll&^input.ManipulationMode(s.random.IntN(3)))
		case 2:
			input.SetDraggable(e, true)
		case 3:
			input.SetAllowDrop(e, true)
			input.SetFocusScope(e, true)
		}
		if e.Class() == controls.ScrollViewer {
			controls.SetContentSize(e, 45, 60)
			controls.SetCoasts(e, true)
			input.SetEdgeScroll(e, 15)
		}
		under(s.all[s.random.IntN(min(3, len(s.all)))], e)
		s.all = append(s.all, e)
	}
	s.addPopups()
}

func (s *storm) change() {
	e, engine, pointer := s.pick(), s.window.Input(), stormPointers[s.random.IntN(len(stormPointers))]
	switch on := s.random.IntN(4) > 0; s.random.IntN(14) {
	case 0:
		e.Detach()
	case 1, 2:
		_ = s.all[s.random.IntN(3)].Append(e)
	case 3:
		e.SetVisible(on)
	case 4:
		e.SetEnabled(on)
	case 5:
		e.SetBounds(s.rect())
	case 6:
		input.Focus(e)
	case 7, 8:
		// Capture may raise events, so the books are kept first.
		if key := (held{e, pointer}); engine.Captor(pointer) != e && e.Interactive() {
			s.captures[key]++
			if lost := s.seen[input.PointerCaptureLost]; !input.Capture(e, pointer) && lost == s.seen[input.PointerCaptureLost] {
				s.captures[key]--
			}
		}
	case 9:
		engine.ReleaseCapture(pointer)
	case 10, 11:
		s.changePopups()
	case 12:
		engine.MoveFocus(input.Direction(s.random.IntN(6)))
	case 13:
		controls.ClosePopup(s.all[len(s.all)-1-s.random.IntN(3*stormPopups)])
	}
}

func (s *storm) observe(r elements.Record) {
	if r.Kind == routing.RaiseBegan {
		s.book(r)
		s.bookLayers(r)
	}
	if r.Kind == routing.HandlerEntered && r.Event == input.PointerPressed && r.Handler == routing.OverrideHandler {
		s.armed[r.Element] = true
	}
	if focused := s.window.Input().Focused(); focused != nil {
		s.check(focused.Interactive(), "focus is on", focused, "during", r.Event)
	}
}

func (s *storm) book(r elements.Record) {
	at := r.OriginalSource
	s.seen[r.Event]++
	if begun, ok := endings[r.Event]; ok {
		s.open[pairing{at, begun}]--
		s.check(s.open[pairing{at, begun}] >= 0, r.Event, "on", at, "without", begun)
	}
	for _, begun := range endings {
		if r.Event == begun {
			s.open[pairing{at, begun}]++
			break
		}
	}
	switch args := r.Args.(type) {
	case *input.PointerArgs:
		switch key := (held{at, args.Pointer}); r.Event {
		case input.PointerEntered, input.PointerExited:
			s.check(s.entered[key] == (r.Event == input.PointerExited), r.Event, "twice on", key)
			s.entered[key] = r.Event == input.PointerEntered
		case input.PointerPressed:
			s.pressedOn[key] = s.pressedOn[key] || args.Button == input.Left
		case input.PreviewPointerReleased, input.PointerReleased:
			for e := at; args.Chooses && e != nil; e = e.Parent() {
				s.armed[e] = true
			}
		case input.PointerCaptureLost:
			s.captures[key] = max(0, s.captures[key]-1)
			s.check(s.window.Input().Captor(args.Pointer) != at, at, "lost a capture that it holds")
		}
	case *input.TapArgs:
		if key := (held{at, args.Pointer}); r.Event != input.RightTapped {
			s.check(s.pressedOn[key] && at.Interactive(), r.Event, "with no press of its own on", key)
			s.pressedOn[key] = false
		}
	case *input.KeyArgs:
		s.armed[at] = s.armed[at] || r.Event == input.KeyDown
	}
	if r.Event == input.InvokeRequested || r.Event == input.AccessKeyInvoked {
		s.armed[at] = true
	}
	if r.Event == controls.Click {
		s.check(s.armed[at] && at.Interactive(), "Click with no press of its own on", at)
		s.armed[at] = at.Class() == controls.RepeatButton || controls.IsPressed(at)
	}
}

func meddle[A elements.Arguments](s *storm, events ...*elements.Event[A]) {
	for _, event := range events {
		for _, e := range s.all {
			event.Handle(e, func(_ *element, args A) {
				if !s.calm && s.budget > 0 && s.random.IntN(12) == 0 {
					s.budget--
					args.Routed().Handled = s.random.IntN(3) == 0
					s.change()
				}
			}, routing.HandledToo())
		}
	}
}

func (s *storm) nextInput(last *input.Raw) {
	pointer := stormPointers[s.random.IntN(len(stormPointers))]
	kinds := []input.Kind{down, down, down, up, up, up, up, move, move, move, input.RawWheel, input.RawCancel, input.RawLeave, input.RawKeyDown, input.RawKeyUp, input.RawDeactivate,
		input.RawTrackpad, input.RawKeyDown, input.RawText, input.RawComposeStart + input.Kind(s.random.IntN(3))}
	last.Kind, last.Button, last.Wheel.Y = kinds[s.random.IntN(len(kinds))], input.Button(s.random.IntN(6)/5), 7
	last.Key = []input.Key{input.KeySpace, input.KeySpace, input.KeyTab, input.KeyEnter, input.KeyEscape, input.KeyArrowDown, "A"}[s.random.IntN(7)]
	last.Phase, last.Scale = input.Phase(s.random.IntN(4)), 1.1
	last.Held, last.HeldKnown = input.Buttons(s.random.IntN(4)), s.random.IntN(10) == 0
	last.Text = ""
	if last.Kind > input.RawKeyUp || last.Key == "A" {
		last.Text = "a"
	}
	last.Time += time.Duration(s.random.IntN(1<<s.random.IntN(11))) * time.Millisecond
	if s.random.IntN(3) == 0 {
		last.Device, last.ID = pointer.Device, pointer.ID
	}
	if last.Kind == move {
		last.Position = point{X: float64(s.random.IntN(80) - 5), Y: float64(s.random.IntN(80) - 5)}
	}
}

func TestStateNeverOutlivesItsCause(t *testing.T) {
	app := dispatcher.NewApp(dispatcher.Options{Strict: true, OnError: func(f *routing.Fault) { t.Error(f, f.Stack) }, StuckAfter: -1})
	defer app.Close()
	seen := map[routing.AnyEvent]int{}
	testenv.Property(t, 300, func(t *rapid.T) {
		s := &storm{
			random: rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), seen: seen, entered: map[held]bool{},
			captures: map[held]int{}, pressedOn: map[held]bool{}, armed: map[*element]bool{}, open: map[pairing]int{},
		}
		s.build()
		meddle(s, input.PreviewPointerPressed, input.PointerPressed, input.PreviewPointerReleased, input.PointerReleased, input.PointerMoved,
			input.PointerEntered, input.PointerExited, input.PointerCaptureLost, input.PointerCanceled)
		meddle(s, input.LosingFocus, input.GettingFocus, input.LostFocus, input.GotFocus)
		meddle(s, input.PreviewKeyDown, input.PreviewKeyUp)
		meddle(s, input.Tapped, input.DoubleTapped)
		meddle(s, input.Holding)
		meddle(s, input.TextComposition)
		meddle(s, input.ContextRequested)
		meddle(s, input.ManipulationStarting, input.ManipulationStarted, input.ManipulationDelta, input.ManipulationInertiaStarting)
		meddle(s, input.DragStarting)
		meddle(s, input.DragEnter, input.DragOver, input.DragLeave, input.Drop)
		meddle(s, controls.Click, controls.PopupOpened, controls.PopupClosed)
		w, err := app.Open(s.all[0], dispatcher.WindowOptions{VirtualTime: true})
		require.NoError(t, err)
		defer func() { require.NoError(t, w.Shutdown(ctx)) }()
		s.window = w
		on := func(fn func()) { require.NoError(t, w.Do(ctx, func() error { fn(); return nil })) }
		on(func() { w.Observe(s.observe) })

		var raw input.Raw
		for range 200 {
			on(func() {
				s.auditLayers()
				if s.budget = 6; s.random.IntN(5) == 0 {
					s.change()
				}
				s.auditLayers()
				s.nextInput(&raw)
			})
			require.NoError(t, w.PostInput(ctx, raw))
		}
		on(func() { s.calm = true })
		for _, p := range stormPointers {
			for _, button := range []input.Button{input.Left, input.Right} {
				require.NoError(t, w.PostInput(ctx, input.Raw{Kind: up, Device: p.Device, ID: p.ID, Button: button, Position: raw.Position}))
			}
		}
		require.NoError(t, w.PostInput(ctx, input.Raw{Kind: input.RawTrackpad, Phase: input.Canceled}))
		require.NoError(t, w.PostInput(ctx, input.Raw{Kind: input.RawKeyUp, Key: input.KeySpace, Time: raw.Time + time.Minute}))
		on(s.audit)
		require.Empty(t, s.wrong)
		if s.random.IntN(2) == 0 {
			s.closeAndAudit(t)
			return
		}

		// Handlers and books refer to the elements too, so they go first.
		var detached []weak.Pointer[element]
		on(func() {
			for _, e := range s.all {
				if !e.Attached() {
					detached = append(detached, weak.Make(e))
				}
			}
			*s = storm{window: w, seen: seen, calm: true, entered: map[held]bool{}, open: map[pairing]int{}}
		})
		require.NoError(t, w.WaitIdle(ctx))
		runtime.GC()
		for _, pointer := range detached {
			if e := pointer.Value(); e != nil {
				t.Fatalf("the detached %s %s is still referenced", e.Class().Name(), e)
			}
		}
	})
	for _, event := range []routing.AnyEvent{input.Tapped, input.Holding, controls.Click, input.PointerCaptureLost, input.ManipulationStarted, input.DragEnter, controls.PopupClosed,
		input.TextComposition, input.InvokeRequested, underModal} {
		assert.Greater(t, seen[event], 5, "too few %s to prove anything", event)
	}
}

// audit runs once every pointer and key is up.
func (s *storm) audit() {
	for _, p := range s.window.Input().Pointers() {
		s.check(p.Buttons == 0 && p.Captor == nil && p.Pointer.Device != input.Touch, "left over:", p)
	}
	for _, e := range s.all {
		s.check(!controls.IsPressed(e), e, "is still pressed")
		s.check(!controls.IsOpen(e) && !input.Hovered(e) || e.Interactive(), e, "is still open or hovered")
	}
	for key, count := range s.captures {
		s.check(count == 0, key, "never lost its capture")
	}
	for key, count := range s.open {
		goesOn := key == pairing{s.window.Input().Focused(), input.GotFocus} || key.begun == input.TextComposition ||
			key.begun == controls.PopupOpened && controls.IsOpen(key.element)
		s.check(count == 0 || goesOn && count == 1, key, "never ended")
	}
}
