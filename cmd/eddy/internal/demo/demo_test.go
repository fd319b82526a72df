package demo

import (
	"context"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/testenv/xvfb"
	"github.com/eddy/eddy/native/x11"
	"github.com/eddy/eddy/routing"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// patience is used up only by a test that fails.
const patience = 30 * time.Second

// A player is a person at the demo, who reads its trace.
type player struct {
	*xvfb.Server
	*Demo
	t      *testing.T
	unread chan string
	all    strings.Builder
}

func newApp(t *testing.T) *dispatcher.App {
	app := dispatcher.NewApp(dispatcher.Options{Strict: true, StuckAfter: -1, OnError: func(f *routing.Fault) { t.Error(f) }})
	t.Cleanup(func() { assert.NoError(t, app.Close()) })
	return app
}

func play(t *testing.T, options Options) *player {
	p := &player{Server: xvfb.Start(t), t: t, unread: make(chan string, 10_000)}
	options.Display, options.Trace = p.Name, p
	var err error
	p.Demo, err = Open(t.Context(), newApp(t), options)
	require.NoError(t, err)
	t.Cleanup(p.display.Close)
	return p
}

func (p *player) Write(line []byte) (int, error) {
	p.unread <- strings.Join(strings.Fields(string(line)), " ")
	return p.all.Write(line)
}

// until reads the trace up to the last of these lines, which must come in this order.
func (p *player) until(lines ...string) {
	p.t.Helper()
	for len(lines) > 0 {
		select {
		case line := <-p.unread:
			if line == lines[0] {
				lines = lines[1:]
			}
		case <-time.After(patience):
			require.FailNow(p.t, "the trace lacks "+lines[0])
		}
	}
}

// labels returns the text that a window shows.
func (p *player) labels(of *pane) (labels []string) {
	require.NoError(p.t, of.window.Do(p.t.Context(), func() error {
		for e := range of.root.Subtree() {
			if label := lookKey.Get(e).label; label != nil && e.Visible() {
				labels = append(labels, label())
			}
		}
		return nil
	}))
	return labels
}

func (p *player) shows(x, y int16, colour rgb) {
	p.t.Helper()
	require.Eventually(p.t, func() bool { return p.Pixel(x, y) == uint32(colour) }, patience, 5*time.Millisecond)
}

func TestATourReplaysToTheSameTrace(t *testing.T) {
	dir := t.TempDir()
	p := play(t, Options{Record: dir, Unmasked: true, block: func(context.Context) {}})

	t.Log("Tab, the focus ring, Space and the shortcut")
	p.Do("windowfocus %d mousemove 30 30 key Tab space", p.left.x.ID())
	p.until("left GotFocus at count: unhandled", "left Click at count: handled")
	p.shows(34, 70, ring)
	assert.Contains(t, p.labels(p.left), "Clicks: 1")
	p.Do("key ctrl+r")
	p.until("left Executed at count: handled")
	assert.Contains(t, p.labels(p.left), "Clicks: 0")

	t.Log("the popup")
	p.Do("mousemove 350 70 click 1")
	p.shows(312, 104, button)
	p.Do("mousemove 350 150 click 1")
	p.until("left PopupClosed at menu: unhandled")
	assert.Contains(t, p.labels(p.left), "Popup: coffee")

	t.Log("the inner scroll area, and then the outer")
	p.Do("mousemove 350 200 click --repeat 4 --delay 1 5")
	const inner = "left ScrollChanged at inner: unhandled"
	p.until(inner, inner, inner, "left ScrollChanged at outer: unhandled")

	t.Log("the block button, and a drag to the other window")
	p.Do("mousemove 300 350 click 1 mousemove 80 350 mousedown 1 mousemove 100 350 mousemove 600 350")
	p.until("left Click at block: handled", "right DragEnter at tray: unhandled")
	p.shows(612, 380, amber)
	p.Do("mouseup 1")
	p.until("left DropCompleted at parcel: unhandled")
	assert.Contains(t, p.labels(p.left), "Parcel 2")
	assert.Contains(t, p.labels(p.right), "Parcel 1 has arrived")

	t.Log("the native view, with and without managed bubbling")
	p.shows(520, 150, green)
	p.Do("windowfocus %d mousemove 520 150 click 1 mousemove 520 270 click 1 mousemove 520 150 click 1", p.right.x.ID())
	p.until("right GotFocus at view: unhandled", "right PointerPressed at view: accepted", "right Checked at managed: unhandled", "right PointerPressed at view: unhandled")
	assert.Contains(t, p.labels(p.right), "Presses that bubbled up to this panel: 1")

	t.Log("typing, and a double tap, which depends on the times")
	p.Do("mousemove 800 70 click --repeat 2 --delay 1 1 key shift+h i x BackSpace F1")
	p.until("right KeyDown at field: handled", "right KeyDown at field: unhandled", "right KeyUp at field: unhandled")
	assert.Contains(t, p.labels(p.right), "Hi")

	p.AskToClose(p.right.x.ID())
	require.NoError(t, p.Wait())
	var replayed strings.Builder
	require.NoError(t, Replay(t.Context(), newApp(t), dir, &replayed, func(warning *scenariofile.Error) { t.Error(warning) }))
	assert.Equal(t, streams(p.all.String()), streams(replayed.String()))
}

// streams parts a trace into the sequences that have an order. Windows run at
// once, so what one sends the other may fall anywhere among that one's own events.
func streams(trace string) map[string][]string {
	sent := regexp.MustCompile(`^right +(Drag|Drop)|^left +DropCompleted`)
	parts := map[string][]string{}
	for line := range strings.Lines(trace) {
		stream, _, _ := strings.Cut(line, " ")
		if sent.MatchString(line) {
			stream = "sent to " + stream
		}
		parts[stream] = append(parts[stream], line)
	}
	return parts
}

func TestTheOtherWindowStaysLiveWhileOneIsBlocked(t *testing.T) {
	blocked := make(chan struct{})
	block, unblock := context.WithCancel(t.Context())
	p := play(t, Options{block: func(context.Context) { close(blocked); <-block.Done() }})
	p.Do("mousemove 300 350 click 1")
	<-blocked

	p.Do("mousemove 60 70 click 1 mousemove 200 70 click 1 mousemove 60 70 click 1 mousemove 520 70 click 1")
	p.until("right Click at count: handled")
	p.shows(494, 70, ring)
	unblock()
	p.until("left Click at block: handled", "left Click at count: handled", "left Click at reset: unhandled", "left Click at count: handled")
	assert.Contains(t, p.labels(p.left), "Clicks: 1")

	p.Do("key ctrl+q")
	require.NoError(t, p.Wait())
}

func TestALostServerEndsTheDemoWithAnError(t *testing.T) {
	p := play(t, Options{})
	p.Do("mousemove 300 350 click 1") // even in the middle of a block
	p.until("left PointerPressed at block: handled")
	p.Stop()
	assert.ErrorIs(t, p.Wait(), x11.ErrLost)
}

func TestTheMenusWorkByKeyboardAloneAndByMouseAlone(t *testing.T) {
	p := play(t, Options{})
	p.Do("windowfocus %d key Tab alt+c Right Down Return", p.left.x.ID())
	p.until("left PopupClosed at Add menu: unhandled", "left PopupClosed at Count menu: unhandled", "left Executed at count: handled")
	p.Do("key Menu c ctrl+r Escape")
	p.until("left PopupOpened at dialog: unhandled", "left Click at keep: handled")
	assert.Contains(t, p.labels(p.left), "Clicks: 10")

	p.Do("mousemove 400 200 click 3 mousemove 400 220 click 1")
	p.until("left Executed at count: handled")
	assert.Contains(t, p.labels(p.left), "Clicks: 15")
	p.Do("mousemove 200 32 mousedown 1 mousemove 60 32 mousemove 60 98 mouseup 1 mousemove 60 70 click 1 mousemove 150 260 click 1")
	p.until("left PopupClosed at Demo menu: unhandled", "left PopupOpened at dialog: unhandled", "left Click at clear: handled")
	assert.Contains(t, p.labels(p.left), "Clicks: 0")

	p.Do("key alt+d q")
	require.NoError(t, p.Wait())
}
