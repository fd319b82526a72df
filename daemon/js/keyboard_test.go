package js_test

import (
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/stretchr/testify/require"
)

func testFocus(t *testing.T, b *browser) {
	const form = `<input id=field><button id=save` + button + `>Save</button>`
	b.try(t, "an arrow stays in a field", form, `events: ["Click"]`, func(p *page) {
		p.clickOn("field").press(letter, arrowRight, space).logged().focused("field")
		p.press(tab, space).logged("Click save")
	})
	b.try(t, "Tab moves once, and leaves the root", form, `events: ["GotFocus", "LostFocus"]`, func(p *page) {
		p.clickOn("field").press(tab, tab).logged("GotFocus field", "LostFocus field", "GotFocus save", "LostFocus save").focused("")
	})
	t.Run("autofocus", func(t *testing.T) {
		p := b.load(t, `<input><input id=field autofocus>`)
		p.run(`while (document.activeElement !== field) await new Promise(requestAnimationFrame)`).start("").focused("field").press(letter).agrees()
	})
	b.try(t, "contenteditable", `<div id=editor contenteditable><b id=word>word</b></div>`, "", func(p *page) {
		p.clickOn("word").press(letter).focused("editor")
	})
	b.try(t, "a box that scrolls", `<input id=field><div id=list style="overflow: auto; height: 20px"><p style="height: 99px"></div>`, "", func(p *page) {
		p.clickOn("field").press(tab, arrowDown).focused("list")
	})
	b.try(t, "a label, and a press that is prevented", form+`<label id=label for=field>Name</label>`, `events: ["Click"]`, func(p *page) {
		p.run(`save.onmousedown = () => false`).clickOn("label").clickOn("save").logged("Click save").focused("field")
	})
	b.try(t, "each way to lose it", form, "", func(p *page) {
		for _, script := range []string{"field.blur()", "outside.focus()", "field.hidden = true", "field.disabled = true", "root.inert = true", "field.remove()"} {
			p.run(`field.hidden = field.disabled = root.inert = false; field.focus()`).focused("field").run(script + "; await probe.frame()").focused("")
		}
	})
	b.try(t, "a node that is focused as it is added", form, "", func(p *page) {
		p.run(`root.innerHTML = "<input id=field>"; field.focus()`).press(letter).focused("field")
	})
	b.try(t, "a dialog takes it and gives it back", form+`<dialog id=d><button id=ok>OK</button></dialog>`, "", func(p *page) {
		p.run(`field.focus(); d.showModal()`).focused("ok").press(escape).focused("field")
	})
	b.try(t, "a frame", form+`<iframe id=inner srcdoc="<input>"></iframe>`, "", func(p *page) {
		p.clickOn("field").run(`inner.contentDocument.querySelector("input").focus()`).focused("inner")
	})
	const widget = `<div id=host><template shadowrootmode=open><input id=first><input id=second></template></div>`
	b.try(t, "a shadow host", widget, "", func(p *page) { p.click(10, 10).press(tab, letter).focused("host") })
	b.try(t, "a shadow tree", widget, "shadow: true", func(p *page) { p.click(10, 10).key("keyDown", tab).focused("second") })
	b.try(t, "the browser follows the program", form, "", func(p *page) {
		p.run(`await probe.client.do("page", [{op: "focus", element: "save"}])`).focused("save")
		p.run(`await probe.client.do("page", [{op: "blur"}])`).focused("")
	})
	b.try(t, "a handler keeps it", `<input id=field data-describe='{"handlers": [{"event": "LosingFocus", "do": [{"op": "cancel"}]}]}'><input>`, "", func(p *page) {
		p.clickOn("field").press(tab).focused("field")
	})
	b.try(t, "a node that only the browser can focus is no trap", `<input id=field><input id=plain data-describe='{"focusable": false}'><input id=last>`, "", func(p *page) {
		p.clickOn("field").press(tab)
		require.Equal(p.t, []string{"plain", ""}, eval[[]string](p, `await probe.frame(); return probe.focus()`))
		p.run(`await probe.take(); last.focus()`).focused("last")
	})
}

func testKeys(t *testing.T, b *browser) {
	b.try(t, "shortcuts in any layout", `<input id=field data-describe='{"commands": [{"command": "Do", "do": []}],
		"keys": [{"keys": "Ctrl+S", "command": "Do"}, {"keys": "Ctrl++", "command": "Do"}, {"keys": "Ctrl+Y", "command": "Do"}]}'>`,
		`events: ["PreviewKeyDown", "PreviewExecuted"]`, func(p *page) {
			p.run(`field.onkeydown = () => false; field.focus()`)
			p.press(key{"ы", "KeyS", "", 83, ctrl}).logged("PreviewKeyDown field Ы KeyS", "PreviewExecuted field")
			p.press(key{"+", "Equal", "", 187, ctrl | shift}).logged("PreviewKeyDown field + Equal", "PreviewExecuted field")
			p.press(key{"z", "KeyY", "", 90, ctrl}).logged("PreviewKeyDown field Z KeyY") // German
		})
	b.try(t, "a key that comes up outside is not held", `<input id=field>`, `events: ["KeyDown"]`, func(p *page) {
		p.clickOn("field").press(tab).clickOn("field").press(tab).logged("KeyDown field Tab Tab", "KeyDown field Tab Tab")
	})
	b.try(t, "a hidden node has no access key", `<style>.shut button { visibility: hidden }</style><input id=field>
		<div id=panel><button id=ok data-describe='{"class": "Button", "accessKey": "k"}'>OK</button></div>`, `events: ["Click"]`, func(p *page) {
		altK := []key{{"Alt", "AltLeft", "", 18, alt}, {"k", "KeyK", "", 75, alt}}
		p.run(`panel.className = "shut"; field.focus()`).press(altK...).logged()
		p.run(`panel.className = ""`).press(altK...).logged("Click ok").focused("ok")
	})
}

func (p *page) insert(text string) *page {
	p.t.Helper()
	return call(p, input.InsertText, input.InsertTextParams{Text: text})
}

func (p *page) compose(text string) *page {
	p.t.Helper()
	return call(p, input.ImeSetComposition, input.ImeSetCompositionParams{Text: text})
}

func testText(t *testing.T, b *browser) {
	dropped := &input.DragData{Items: []*input.DragDataItem{{MimeType: "text/plain", Data: "drop"}}, DragOperationsMask: 1}
	for name, html := range map[string]string{"input": `<input id=field>`, "contenteditable": `<div id=field contenteditable></div>`} {
		b.try(t, "each text comes once in "+name, html, `events: ["TextInput"]`, func(p *page) {
			p.run(`field.focus()`).press(letter).logged("TextInput field a")
			p.insert("a").insert("😀").insert("😀").logged("TextInput field a", "TextInput field 😀", "TextInput field 😀")
			p.run(`document.execCommand("insertText", false, "xy")`).logged("TextInput field xy")
			p.press(key{"f", "KeyF", "", 70, alt}).logged()
			p.run(`document.execCommand("selectAll")`)
			call(p, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "F9", Commands: []string{"copy", "paste"}})
			p.logged("TextInput field aa😀😀xy")
			p.run(`document.execCommand("insertText", false, "xy")`).logged("TextInput field xy")
			call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: "dragEnter", X: 10, Y: 10, Data: dropped})
			call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: "drop", X: 10, Y: 10, Data: dropped})
			p.run(`for (let i = 0; i < 60 && !(field.value ?? field.textContent).includes("drop"); i++) await probe.frame()`).logged("TextInput field drop")
		})
	}
	b.try(t, "several lines", `<textarea id=field></textarea>`, `events: ["TextInput"]`, func(p *page) {
		p.run(`field.focus()`).insert("one\ntwo").logged("TextInput field one\ntwo")
	})
	b.try(t, "an editor that inserts text itself", `<div id=field contenteditable></div>`, `events: ["TextInput"]`, func(p *page) {
		p.run(`field.onbeforeinput = () => false; field.focus()`).insert("é").insert("é").logged("TextInput field é", "TextInput field é")
	})

	started := []string{"TextComposition field started", "TextComposition field updated 한"}
	for _, c := range []struct {
		name string
		end  func(*page)
		want []string
	}{
		{"a commit", func(p *page) { p.insert("한") }, []string{"TextComposition field updated 한", "TextComposition field completed 한", "TextInput field 한"}},
		{"a cancel", func(p *page) { p.compose("") }, []string{"TextComposition field updated", "TextComposition field canceled"}},
		{"a focus move", func(p *page) { p.run(`other.focus()`) }, []string{"TextComposition field completed 한", "TextInput field 한"}},
		{"a removal", func(p *page) { p.run(`field.remove()`).tree() }, nil},
		{"a new value", func(p *page) { p.run(`field.value = "x"`).press(arrowRight) }, []string{"TextComposition field canceled"}},
	} {
		b.try(t, "a composition ends with "+c.name, `<input id=field><input id=other>`, `events: ["TextComposition", "TextInput"]`, func(p *page) {
			p.run(`field.focus()`).press(key{"g", "KeyG", "", 229, 0}).compose("한").logged(started...)
			c.end(p)
			if log := p.take().Log; c.want != nil {
				require.Equal(p.t, c.want, log)
			}
			p.run(`other.focus()`).compose("글").insert("글").logged("TextComposition other started", "TextComposition other updated 글",
				"TextComposition other updated 글", "TextComposition other completed 글", "TextInput other 글")
		})
	}
}
