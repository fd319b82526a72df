package js_test

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/daemon"
	"github.com/eddy/eddy/internal/testenv/chromium"
)

// TestMirror runs all the tests that need Chromium, in one tab.
func TestMirror(t *testing.T) {
	b := startBrowser(t)
	for _, group := range []struct {
		name string
		run  func(*testing.T, *browser)
	}{
		{"hits", testHits}, {"pointers", testPointers}, {"clicks", testClicks}, {"focus", testFocus}, {"keys", testKeys}, {"text", testText},
		{"tree", testTree}, {"refusals", testRefusals}, {"measuring", testMeasuring}, {"random", testRandomPages},
	} {
		t.Run(group.name, func(t *testing.T) { group.run(t, b) })
	}
}

type browser struct {
	ctx          context.Context
	site, daemon string
	html         atomic.Pointer[string]
}

func startBrowser(t *testing.T) *browser {
	b := &browser{ctx: chromium.Start(t)}
	mux := http.NewServeMux()
	mux.Handle("/js/", http.StripPrefix("/js/", http.FileServer(http.Dir("."))))
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, *b.html.Load()) })
	site := httptest.NewServer(mux)
	t.Cleanup(site.Close)

	server := daemon.NewServer(daemon.Options{Token: "secret", Origins: []string{site.URL}})
	t.Cleanup(func() { require.NoError(t, server.Shutdown(context.Background())) })
	address, err := server.Listen("ws://127.0.0.1:0", nil)
	require.NoError(t, err)
	b.site, b.daemon = site.URL, address+"?token=secret"
	return b
}

// A page has a node #root that is mirrored. Its scripts see testdata/probe.js as probe.
type page struct {
	*browser
	t *testing.T
}

// load opens a page with the HTML inside #root, and mirrors nothing yet.
func (b *browser) load(t *testing.T, html string) *page {
	b.html.Store(new(`<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body style="margin: 0">` +
		`<div id="root" style="width: 400px; min-height: 300px">` + html + `</div><button id="outside">outside</button>`))
	require.NoError(t, chromedp.Do(b.ctx, chromedp.Navigate(b.site)))
	return &page{b, t}
}

// start mirrors the page. The options are members of a JavaScript object.
func (p *page) start(options string) *page {
	p.t.Helper()
	return p.run(fmt.Sprintf(`window.probe = await (await import("/js/testdata/probe.js")).start(%q, {%s})`, p.daemon, options))
}

// try runs a subtest on a page of its own, and then checks that Eddy agrees with the browser.
func (b *browser) try(t *testing.T, name, html, options string, test func(*page)) {
	t.Run(name, func(t *testing.T) {
		p := b.load(t, html).start(options)
		test(p)
		p.agrees()
	})
}

// eval returns the result of the body of an async function.
func eval[T any](p *page, body string) T {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, time.Minute)
	defer cancel()
	value, err := chromedp.Run(ctx, chromedp.Evaluate[T]("(async () => {"+body+"})()", chromedp.EvalAwaitPromise))
	require.NoError(p.t, err, body)
	return value
}

func (p *page) run(script string) *page {
	p.t.Helper()
	eval[chromedp.Void](p, script)
	return p
}

type notes struct {
	Log     []string `json:"log"`
	Errors  []string `json:"errors"`
	Browser []string `json:"browser"`
	Eddy    []string `json:"eddy"`
}

// take returns the latest notes, in which each press and key must have had the browser's target.
func (p *page) take() notes {
	p.t.Helper()
	n := eval[notes](p, "return probe.take()")
	require.Equal(p.t, n.Browser, n.Eddy, "the targets")
	return n
}

// agrees checks that nothing has failed and that targets and focus are the browser's, and returns the focus.
func (p *page) agrees() string {
	p.t.Helper()
	focus := eval[[]string](p, "return probe.focus()")
	require.Equal(p.t, focus[0], focus[1], "the focus")
	require.Empty(p.t, p.take().Errors)
	return focus[0]
}

func (p *page) focused(id string) *page {
	p.t.Helper()
	require.Equal(p.t, id, p.agrees())
	return p
}

// tree checks that the window's tree is the page's, and returns it.
func (p *page) tree() string {
	p.t.Helper()
	trees := eval[[]string](p, "return probe.trees()")
	require.Equal(p.t, trees[0], trees[1], "the tree")
	return trees[0]
}

// logged checks the latest events of those that the option events names.
func (p *page) logged(want ...string) *page {
	p.t.Helper()
	n := p.take()
	require.Empty(p.t, n.Errors)
	require.Equal(p.t, strings.Join(want, "\n"), strings.Join(n.Log, "\n"))
	return p
}

func call[P, R any](p *page, command cdp.Command[P, R], params P) *page {
	p.t.Helper()
	_, err := chromedp.Call(p.ctx, command, params)
	require.NoError(p.t, err)
	return p
}

// The bits of MouseEvent.buttons.
const none, left, right = 0, 1, 2

func (p *page) mouse(step input.DispatchMouseEventType, button input.MouseButton, held int64, x, y float64) *page {
	p.t.Helper()
	return call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: step, Button: button, Buttons: held, X: x, Y: y, ClickCount: 1})
}

func (p *page) click(x, y float64) *page {
	p.t.Helper()
	return p.mouse("mousePressed", "left", left, x, y).mouse("mouseReleased", "left", none, x, y)
}

func (p *page) clickOn(id string) *page {
	p.t.Helper()
	at := eval[[]float64](p, fmt.Sprintf(`const box = document.querySelector("#%s").getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2]`, id))
	return p.click(at[0], at[1])
}

// The bits of a key's modifiers.
const alt, ctrl, shift = 1, 2, 8

type key struct {
	name, code, text string
	number, mods     int64
}

var (
	tab, backTab      = key{"Tab", "Tab", "", 9, 0}, key{"Tab", "Tab", "", 9, shift}
	enter, escape     = key{"Enter", "Enter", "\r", 13, 0}, key{"Escape", "Escape", "", 27, 0}
	space, arrowRight = key{" ", "Space", " ", 32, 0}, key{"ArrowRight", "ArrowRight", "", 39, 0}
	arrowDown, letter = key{"ArrowDown", "ArrowDown", "", 40, 0}, key{"a", "KeyA", "a", 65, 0}
)

func (p *page) key(step input.DispatchKeyEventType, k key) *page {
	p.t.Helper()
	return call(p, input.DispatchKeyEvent, input.DispatchKeyEventParams{
		Type: step, Key: k.name, Code: k.code, Text: k.text, UnmodifiedText: k.text, WindowsVirtualKeyCode: k.number, Modifiers: k.mods,
	})
}

func (p *page) press(keys ...key) *page {
	p.t.Helper()
	for _, k := range keys {
		p.key("keyDown", k).key("keyUp", k)
	}
	return p
}
