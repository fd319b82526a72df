package js_test

import (
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/stretchr/testify/require"
)

const boxes = `<style>.box { position: absolute; left: 0; top: 0; width: 100px; height: 100px; margin: 0; padding: 0; border: 0 }</style>`

const button = ` data-describe='{"class": "Button"}' `

// On each of these pages, a click at (10, 10) hits the node #hit.
func testHits(t *testing.T, b *browser) {
	for _, c := range []struct{ name, html, options string }{
		{name: "z-index across parents", html: `<div><div id=hit class=box style="z-index: 2"></div></div><div><div class=box style="z-index: 1"></div></div>`},
		{name: "a fixed header", html: `<div id=hit class=box style="position: fixed"></div><div style="height: 3000px"></div><script>scrollTo(0, 500)</script>`},
		{name: "a sticky header", html: `<div id=hit style="position: sticky; top: 0; height: 40px"></div><div style="height: 3000px"></div><script>scrollTo(0, 500)</script>`},
		{name: "a modal dialog", html: `<dialog id=d class=box><p id=hit class=box></dialog><div class=box style="z-index: 9"></div><script>d.showModal()</script>`},
		{name: "a backdrop", html: `<dialog id=hit>text</dialog><button class=box></button><script>hit.showModal()</script>`},
		{name: "a dialog in an inert node", html: `<div inert><dialog id=d class=box><p id=hit class=box></dialog></div><script>d.showModal()</script>`},
		{name: "a popover", html: `<div style="overflow: hidden; height: 0"><div id=hit popover=manual class=box></div></div><div class=box style="z-index: 9"></div><script>hit.showPopover()</script>`},
		{name: "pointer-events undone", html: `<div class=box style="pointer-events: none"><div id=hit class=box style="pointer-events: auto"></div></div>`},
		{name: "visibility undone", html: `<div class=box style="visibility: hidden"><div id=hit class=box style="visibility: visible"></div></div>`},
		{name: "beside a wrapped link", html: `<div id=hit style="width: 90px; text-indent: 50px"><a href="#">one two three four</a></div>`},
		{name: "a round corner", html: `<div id=hit class=box></div><div class=box style="border-radius: 50%"></div>`},
		{name: "a clip path", html: `<div id=hit class=box></div><div class=box style="clip-path: inset(30px)"></div>`},
		{name: "a rotation", html: `<div id=hit class=box></div><div class=box style="rotate: 45deg"></div>`},
		{name: "SVG", html: `<svg class=box><rect id=hit width=100 height=100 /><path d="M100 0V100H0z" /></svg>`},
		{name: "display contents", html: `<div style="display: contents"><div id=hit class=box></div></div>`},
		{name: "an image map", html: `<img class=box usemap=#m src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>"><map name=m><area id=hit shape=default href=#></map>`},
		{name: "a disabled fieldset", html: `<fieldset disabled><a id=hit class=box href=#></a></fieldset>`},
		{name: "a disabled button", html: `<div id=hit><button disabled class=box></button></div>`},
		{name: "a shadow host", html: `<div id=hit><template shadowrootmode=open><p style="margin: 0; height: 50px"></template></div>`},
		{"a shadow tree", `<div><template shadowrootmode=open><p id=hit style="margin: 0; height: 50px"></template></div>`, "shadow: true"},
		{"a slot", `<div><template shadowrootmode=open><b><slot></slot></b></template><p id=hit class=box></div>`, "shadow: true"},
		{"a closed shadow tree", `<div id=hit><template shadowrootmode=closed><p style="margin: 0; height: 50px"></template></div>`, "shadow: true"},
	} {
		b.try(t, c.name, boxes+c.html, `events: ["PointerPressed"],`+c.options, func(p *page) { p.click(10, 10).logged("PointerPressed hit") })
	}
	b.try(t, "shown with no change to the DOM", boxes+`<style id=sheet>#menu { display: none }</style><div id=menu><p id=hit class=box></div>`,
		`events: ["PointerPressed"]`, func(p *page) {
			p.run(`sheet.sheet.deleteRule(0)`).click(10, 10).logged("PointerPressed hit")
		})
	b.try(t, "a shadow root that comes late", `<div id=host></div>`, `events: ["PointerPressed"], shadow: true`, func(p *page) {
		p.run(`host.attachShadow({mode: "open"}).innerHTML = '<p id=hit style="margin: 0; height: 50px">'`).click(10, 10).logged("PointerPressed hit")
	})
}

func (p *page) touch(step input.DispatchTouchEventType, at ...*input.TouchPoint) *page {
	p.t.Helper()
	return call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: step, TouchPoints: append([]*input.TouchPoint{}, at...)})
}

func testPointers(t *testing.T, b *browser) {
	const two = boxes + `<button id=one class=box style="touch-action: none"` + button + `></button><button id=two class=box style="left: 200px"` + button + `></button>`
	b.try(t, "hover follows the page under a mouse at rest", two, "", func(p *page) {
		over := `const {pointers} = await probe.client.state("page"); return pointers[0].over`
		require.Equal(p.t, "one", eval[string](p.mouse("mouseMoved", "none", none, 20, 20), over))
		p.run(`two.style.left = 0; for (let i = 0; i < 60 && !two.matches(":hover"); i++) await probe.frame()`)
		require.Equal(p.t, "two", eval[string](p, over))
	})
	b.try(t, "a release outside is no click", two, `events: ["Click"]`, func(p *page) {
		p.mouse("mousePressed", "left", left, 10, 10).mouse("mouseReleased", "left", none, 800, 10).logged()
		p.click(10, 10).logged("Click one")
	})
	b.try(t, "a finger that slides off is no click", two, `events: ["Click"]`, func(p *page) {
		p.touch("touchStart", &input.TouchPoint{X: 10, Y: 10}).touch("touchMove", &input.TouchPoint{X: 150, Y: 10}).touch("touchEnd").logged()
		p.touch("touchStart", &input.TouchPoint{X: 10, Y: 10}).touch("touchEnd").logged("Click one")
	})
	b.try(t, "a release that a menu swallows", two, `events: ["Click", "PointerCanceled"]`, func(p *page) {
		p.run(`root.oncontextmenu = () => false`).mouse("mousePressed", "right", right, 10, 10)
		p.click(10, 10).click(210, 10).logged("PointerCanceled one", "Click one", "Click two")
	})
	b.try(t, "two buttons at once", two, `events: ["PointerPressed", "PointerReleased", "PointerCanceled"]`, func(p *page) {
		p.run(`root.oncontextmenu = () => false`)
		p.mouse("mousePressed", "left", left, 150, 10).mouse("mousePressed", "right", left|right, 150, 10)
		p.mouse("mouseReleased", "left", right, 150, 10).mouse("mouseReleased", "right", none, 150, 10)
		require.Equal(p.t, []string{"PointerPressed root", "PointerPressed root", "PointerReleased root", "PointerReleased root"},
			eval[notes](p, "return probe.take()").Log)
	})
	b.try(t, "a drag finds its target", boxes+`<div id=card class=box data-describe='{"draggable": {"effects": ["move"]}}'></div>
		<div id=bin data-describe='{"allowDrop": true}'><p class=box style="position: fixed; left: 600px"></div>`, `events: ["Drop"]`, func(p *page) {
		p.mouse("mousePressed", "left", left, 10, 10).mouse("mouseMoved", "left", left, 610, 10).mouse("mouseReleased", "left", none, 610, 10).logged("Drop bin")
	})
}
