package main

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv/chromium"
)

type browser struct {
	t   *testing.T
	ctx context.Context
}

func browse(t *testing.T, url string) *browser {
	b := &browser{t, chromium.Start(t)}
	b.do(chromedp.Navigate(url))
	return b
}

func (b *browser) do(actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	require.NoError(b.t, chromedp.Do(b.ctx, actions...))
}

func (b *browser) run(script string) { b.t.Helper(); b.do(chromedp.Evaluate[chromedp.Void](script)) }

// sees waits until the text under a selector matches.
func (b *browser) sees(selector, pattern string) {
	b.t.Helper()
	require.EventuallyWithT(b.t, func(c *assert.CollectT) {
		text, err := chromedp.Run(b.ctx, chromedp.Evaluate[string](fmt.Sprintf("document.querySelector(%q).innerText", selector)))
		assert.NoError(c, err)
		assert.Regexp(c, pattern, text)
	}, 30*time.Second, 20*time.Millisecond)
}

func (b *browser) click(selector string) {
	b.t.Helper()
	b.do(chromedp.Click(chromedp.CSS(selector)))
}

// photograph saves a screenshot in each colour scheme, if EDDY_SCREENSHOTS names a folder.
func (b *browser) photograph(name string) {
	for _, scheme := range []string{"light", "dark"} {
		if dir := os.Getenv("EDDY_SCREENSHOTS"); dir != "" {
			_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
				Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
			})
			require.NoError(b.t, err)
			image, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
			require.NoError(b.t, err)
			require.NoError(b.t, os.WriteFile(filepath.Join(dir, name+"-"+scheme+".png"), image, 0o600))
		}
	}
}

func TestAPageIsRoutedThroughTheJavaScriptClient(t *testing.T) {
	install(t)
	site := httptest.NewServer(http.FileServer(http.Dir("../..")))
	defer site.Close()
	address := spawn(t, "serve", "--listen", "ws://127.0.0.1:0", "--allow-origin", site.URL).address()
	b := browse(t, site.URL+"/examples/browser/#"+address)
	b.sees("#log", "connected")
	expect := func(lines string) {
		t.Helper()
		b.sees("#log", `^`+lines+`\s*$`)
		b.run(`log.replaceChildren()`)
	}
	expect("connected")

	b.click("#caption")
	expect("PreviewPointerPressed at form, from save\nClick at form, from save")
	b.click("#map")
	expect("PreviewPointerPressed at form, from map\nthe map accepts a press")
	b.do(chromedp.Focus(chromedp.CSS("#name")), chromedp.KeyEvent("hi"))
	expect("TextInput at form, from name h\nTextInput at form, from name i")
	b.do(chromedp.KeyEvent(kb.ArrowRight + " ")) // the arrow moves the caret, so this is no click on Save
	expect("TextInput at form, from name")
	b.do(chromedp.KeyEvent(kb.Tab + kb.Enter))
	expect("Click at form, from save")
	b.photograph("page")

	// The caption outlives its button, inside a new node.
	b.run(`{ const p = document.createElement("p"); p.append(caption); form.prepend(p); save.remove(); }`)
	b.click("#caption")
	expect("PreviewPointerPressed at form, from caption\nPointerPressed at form, from caption")
}
