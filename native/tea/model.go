package tea

import (
	"context"
	"reflect"
	"sync/atomic"

	bubbletea "charm.land/bubbletea/v2"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/native/internal/terminal"
	"github.com/eddy/eddy/routing"
)

var (
	// Resized is raised at the root once it has been given the terminal's size.
	// Set the bounds of what [Rows], [Columns] and [Inset] do not place then.
	Resized = elements.NewEvent[elements.Args]("Resized", routing.Direct)
	// Received is raised at the root for each message that is neither input nor
	// a size, such as a command's result. Unless it is handled first, the result of
	// an embedded model's command then goes to that model, and any other message to all of them.
	Received = elements.NewEvent[MessageArgs]("Received", routing.Direct)
)

// MessageArgs carry a message of Bubble Tea's.
type MessageArgs struct {
	elements.Args
	Msg bubbletea.Msg

	to *recipient // nil for every embedded model
}

// Model is a window as Bubble Tea sees it. It serves one run of one program,
// which alone calls Init, Update and View. The program quits when the window
// closes; when the program ends first, close the window or its app.
type Model struct {
	window      *dispatcher.Window
	outlet      *outlet
	faults      faultLog
	inlineRows  atomic.Int64
	redrawAsked atomic.Bool

	// Only Bubble Tea's loop touches these.
	translator translator
	size       bubbletea.WindowSizeMsg
	sizeAsked  bool
	lastFrame  int

	// Only the window touches these.
	painter      painter
	commands     []bubbletea.Cmd
	terminal     bubbletea.WindowSizeMsg
	stopWatching func()   // not nil while mouse moves are being watched
	quitKey      *quitKey // not nil while one is being routed
}

// Open opens a window on root, as [dispatcher.App.Open] does. The mouse's
// distances in the options' Settings are in cells, and by default any move to
// another cell ends a tap. Any goroutine may call it.
func Open(app *dispatcher.App, root *elements.Element, options dispatcher.WindowOptions) (*Model, error) {
	options.Settings = terminal.InCells(options.Settings)
	window, err := app.Open(root, options)
	if err != nil {
		return nil, err
	}
	m := &Model{window: window, painter: painter{window: window}}
	m.outlet = newOutlet(window.Done(), m.Redraw)
	window.CatchFaults(m.catch)
	err = window.Post(context.Background(), func() {
		window.ObserveInput(m.beforeInput)
		window.AfterWork(m.draw)
		dispatcher.Closed.Handle(root, func(*elements.Element, *elements.Args) { m.printFaults() }, routing.HandledToo())
	})
	if err != nil {
		return nil, err
	}
	return m, nil
}

// Window returns the model's window. Any goroutine may call it.
func (m *Model) Window() *dispatcher.Window { return m.window }

// SetInline has the program take so many rows below the shell's prompt, in place
// of the alternate screen. The mouse then stays with the terminal. With 0 rows
// or fewer, it takes the alternate screen again. Any goroutine may call it.
func (m *Model) SetInline(rows int) {
	m.inlineRows.Store(int64(max(rows, 0)))
	m.post(func() {
		if m.terminal.Width > 0 {
			m.resize(m.terminal)
		}
	})
}

// Redraw asks for a new frame, and never waits. Only a view that shows something
// from outside the window needs it. Any goroutine may call it.
func (m *Model) Redraw() {
	if m.redrawAsked.Swap(true) {
		return
	}
	// Any work brings a frame, so a full queue does too.
	if m.window.Post(context.Background(), func() { m.redrawAsked.Store(false) }, dispatcher.Background, dispatcher.NoWait) != nil {
		m.redrawAsked.Store(false)
	}
}

// Run has Bubble Tea run a command, which may be nil, after the next frame. Its
// message comes back as [Received], and goes to every embedded model; for one model's
// command use [Host.Run]. A window that is closing has no next frame, so
// to save and quit, run tea.Sequence(save, tea.Quit). Call it on the window.
func (m *Model) Run(command bubbletea.Cmd) {
	m.window.Root().Tree().Router().CheckAccess()
	if command != nil {
		m.commands = append(m.commands, command)
		m.Redraw()
	}
}

// Handler makes a handler of a function that returns a command for m to run.
// Any goroutine may call it, and the handler belongs on m's window.
func Handler[A elements.Arguments](m *Model, fn func(sender *elements.Element, args A) bubbletea.Cmd) func(*elements.Element, A) {
	if m == nil || fn == nil {
		panic(nilArgument("the model or the function given to Handler"))
	}
	return func(sender *elements.Element, args A) { m.Run(fn(sender, args)) }
}

// Init starts the wait for frames.
func (m *Model) Init() bubbletea.Cmd {
	m.Redraw()
	return m.outlet.updated()
}

// Update posts a message to the window. It waits only while the window's queue is full.
func (m *Model) Update(msg bubbletea.Msg) (bubbletea.Model, bubbletea.Cmd) {
	switch msg := msg.(type) {
	case frameReady:
		if msg.from == m.outlet && m.mayHaveMissedSize(msg.serial) {
			m.sizeAsked = true
			return m, bubbletea.Batch(bubbletea.RequestWindowSize, m.outlet.updated())
		}
	case bubbletea.WindowSizeMsg:
		if !m.sizeAsked || msg != m.size {
			m.post(func() { m.resize(msg) })
		}
		m.size, m.sizeAsked = msg, false
		m.outlet.sized.Store(true)
	default:
		raws, isInput := m.translator.translate(msg)
		for _, raw := range raws {
			if isQuitKey(raw) {
				m.post(func() { m.sendQuitKey(raw) })
			} else {
				_ = m.window.PostInput(context.Background(), raw) // refused only behind a modal window, or as post is
			}
		}
		if !isInput && reflect.TypeOf(msg) != sizeRequestType {
			m.post(func() { m.receive(msg, nil) })
		}
	}
	return m, m.outlet.updated()
}

// mayHaveMissedSize reports whether there has been no size yet, or a parent has
// dropped a frame's message, and so perhaps a size too, while the page was hidden.
func (m *Model) mayHaveMissedSize(frame int) bool {
	dropped := frame > m.lastFrame+1
	m.lastFrame = max(m.lastFrame, frame)
	return !m.outlet.sized.Swap(true) || dropped
}

// View returns the latest frame.
func (m *Model) View() bubbletea.View {
	shown := m.outlet.viewed()
	view := bubbletea.View{
		Content: shown.content, Cursor: shown.cursor, WindowTitle: shown.title, ReportFocus: true,
		KeyboardEnhancements: bubbletea.KeyboardEnhancements{ReportAlternateKeys: true},
	}
	if m.inlineRows.Load() == 0 {
		view.AltScreen, view.MouseMode = true, bubbletea.MouseModeAllMotion
	}
	return view
}

// post fails only once the window has closed, which ends the program.
func (m *Model) post(fn func()) { _ = m.window.Post(context.Background(), fn) }

// resize and receive run on the window. Their raises are outermost and have fresh args, so they cannot fail.
func (m *Model) resize(terminal bubbletea.WindowSizeMsg) {
	m.terminal = terminal
	root, rows := m.window.Root(), terminal.Height
	if inline := int(m.inlineRows.Load()); inline > 0 {
		rows = min(rows, inline)
	}
	root.SetBounds(elements.Rect{Width: float64(terminal.Width), Height: float64(rows)})
	arrange(root)
	_, _ = Resized.Raise(root, new(elements.Args))
}

func (m *Model) receive(msg bubbletea.Msg, to *recipient) {
	if report, ok := msg.(bubbletea.ModeReportMsg); ok {
		m.painter.follow(report)
	}
	_, _ = Received.Raise(m.window.Root(), &MessageArgs{Msg: msg, to: to})
}
