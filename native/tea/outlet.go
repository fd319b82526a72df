package tea

import (
	"sync"
	"sync/atomic"

	bubbletea "charm.land/bubbletea/v2"
)

// frameReady has Bubble Tea call View. It does not carry the frame, so nothing is lost with it.
type frameReady struct {
	from   *outlet // a parent may forward one model's messages to another
	serial int
}

// outlet takes frames and commands from the window to Bubble Tea's loop.
//
// A model can reach that loop only as the result of a command, so one command,
// listen, waits for each frame. Update starts the next. A parent model may drop
// the message instead, so a second command, standBy, starts it when the parent
// next calls View. In between the page is hidden, and is not drawn.
type outlet struct {
	closed    <-chan struct{}
	redraw    func()
	attention chan attention     // the first since the last news
	farewell  chan bubbletea.Cmd // what to run before quitting

	sized atomic.Bool // Update has been given a size, or has asked for one

	mu       sync.Mutex
	latest   picture
	listener chan<- bubbletea.BatchMsg // nil unless listen is waiting
	missed   bool                      // there was work while nothing listened
	serial   int                       // of the latest news
}

type attention uint8

const (
	wasUpdated attention = iota
	wasViewed
)

func newOutlet(closed <-chan struct{}, redraw func()) *outlet {
	return &outlet{
		closed: closed, redraw: redraw,
		attention: make(chan attention, 1), farewell: make(chan bubbletea.Cmd, 1),
	}
}

// wantsFrame reports whether the last frame has been taken, so that a burst of input costs few frames.
func (o *outlet) wantsFrame() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.missed = o.listener == nil
	return !o.missed
}

// publish may follow a true wantsFrame, once.
func (o *outlet) publish(frame picture, commands []bubbletea.Cmd) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.serial > 0 && len(commands) == 0 && frame.equal(o.latest) {
		return
	}
	select {
	case <-o.attention:
	default:
	}
	o.serial++
	ready := frameReady{o, o.serial}
	o.listener <- append(commands, func() bubbletea.Msg { return ready }, o.standBy)
	o.latest, o.listener = frame, nil
}

// updated returns the command for Init or Update to return.
func (o *outlet) updated() bubbletea.Cmd {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.listener != nil {
		return nil
	}
	o.notice(wasUpdated)
	return o.listen
}

func (o *outlet) viewed() picture {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.notice(wasViewed)
	return o.latest
}

func (o *outlet) notice(what attention) {
	select {
	case o.attention <- what:
	default:
	}
}

func (o *outlet) listen() bubbletea.Msg {
	o.mu.Lock()
	if o.listener != nil {
		o.mu.Unlock()
		return nil
	}
	listener, missed := make(chan bubbletea.BatchMsg, 1), o.missed
	o.listener = listener
	o.mu.Unlock()
	if missed {
		o.redraw()
	}
	select {
	case news := <-listener:
		return news
	case last := <-o.farewell:
		return last()
	case <-o.closed:
		return bubbletea.QuitMsg{}
	}
}

func (o *outlet) standBy() bubbletea.Msg {
	select {
	case what := <-o.attention:
		if what == wasUpdated {
			return nil
		}
		if !o.sized.Load() { // the page was hidden from the start, and has nothing to draw until it is told
			return bubbletea.BatchMsg{bubbletea.RequestWindowSize, o.listen}
		}
		return o.listen()
	case last := <-o.farewell:
		return last()
	case <-o.closed:
		return bubbletea.QuitMsg{}
	}
}
