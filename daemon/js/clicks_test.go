package js_test

import "testing"

func testClicks(t *testing.T, b *browser) {
	const clicks = `events: ["Click"]`
	form := func(described string) string {
		return `<form onsubmit="return false"><input id=field><label id=label for=save>Label</label>` +
			`<button id=save accesskey=s data-describe='{"class": "Button"` + described + `}'><b id=word>Save</b></button></form>`
	}
	altKey, altS := key{"Alt", "AltLeft", "", 18, alt}, key{"s", "KeyS", "s", 83, alt}
	for name, described := range map[string]string{"the browser's alone": "", "Eddy's too": `, "isDefault": true, "accessKey": "s"`} {
		b.try(t, "Enter in a field and an access key, "+name, form(described), clicks, func(p *page) {
			p.clickOn("field").press(enter).logged("Click save")
			p.run(`save.focus()`).key("keyDown", altKey).press(altS).logged("Click save")
			p.run(`await probe.frame()`).press(altS).logged("Click save")
		})
	}
	b.try(t, "each input clicks once", form(""), clicks, func(p *page) {
		p.clickOn("word").logged("Click save")
		p.press(enter).logged("Click save").press(space).logged("Click save")
		p.clickOn("label").logged("Click save")
	})
	b.try(t, "a script's click is left out", form(""), clicks, func(p *page) { p.run(`save.click()`).logged() })
	b.try(t, "a shadow host", `<span id=host`+button+`><template shadowrootmode=open><button>Save</button></template></span>`, clicks, func(p *page) {
		p.clickOn("host").logged("Click host").press(enter).logged("Click host").press(space).logged("Click host")
	})

	const toggle, states = ` data-describe='{"class": "ToggleButton"}' `, `events: ["Checked", "Unchecked"]`
	b.try(t, "a label around a check box", `<label><input id=box type=checkbox`+toggle+`><b id=word>Agree</b></label>`, states, func(p *page) {
		p.clickOn("word").logged("Checked box").clickOn("box").logged("Unchecked box").press(space).logged("Checked box")
	})
	b.try(t, "a label that is the button", `<label id=label`+toggle+`><input type=checkbox><b id=word>Agree</b></label>`, states, func(p *page) {
		p.clickOn("word").logged("Checked label").press(space).logged("Unchecked label")
	})
	const radio = ` type=radio name=size data-describe='{"class": "RadioButton"}' `
	b.try(t, "an arrow among radio buttons", `<input id=small`+radio+`><input id=large`+radio+`>`, clicks, func(p *page) {
		p.clickOn("small").press(arrowDown).logged("Click small", "Click large")
	})
	b.try(t, "a class that is no button", `<div data-describe='{"class": "ScrollViewer"}'><a id=link href=#>More</a></div>`, clicks, func(p *page) {
		p.run(`link.focus()`).press(enter).logged()
	})
}
