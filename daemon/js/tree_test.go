package js_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func testTree(t *testing.T, b *browser) {
	var fields string
	for name := range strings.FieldsSeq(`id children localName parentElement parentNode nodeType ownerDocument shadowRoot assignedSlot
		getAttribute hasAttribute contains getBoundingClientRect addEventListener dispatchEvent tabIndex focus host`) {
		fields += `<input type=hidden name=` + name + `>`
	}
	for _, options := range []string{"", "shadow: true, measure: true"} {
		b.try(t, "fields that hide a form's properties "+options,
			`<img name=defaultView><img name=body><form id=order data-eddy-host=60000 tabindex=0><input id=field>`+fields+`</form>`, options, func(p *page) {
				require.Contains(p.t, p.tree(), "order(field() input#")
				p.clickOn("field").press(letter).focused("field")
				p.run(`field.after(document.createElement("p")); await probe.client.do("page", [{op: "focus", element: "order"}])`).focused("order").tree()
			})
	}
	b.try(t, "ids", `<p id=a></p><p id=a></p><p id=`+strings.Repeat("é", 600)+`></p>`, "", func(p *page) {
		require.Equal(p.t, "root(a() p#1() p#2())", p.tree())
		require.Equal(p.t, "root(b(a()))", p.run(`root.innerHTML = "<b id=b><i id=a>"`).tree())
	})
	b.try(t, "a parent and its child change places", `<div id=a><div id=b><p id=c></div></div>`, "", func(p *page) {
		require.Equal(p.t, "root(b(c(a())))", p.run(`const [x, y] = [a, c]; root.append(b); y.append(x)`).tree())
	})
	b.try(t, "a subtree changes while it is away", `<div id=a><p id=b></div>`, "", func(p *page) {
		require.Equal(p.t, "root(a(b(c())))", p.run(`const away = a; away.remove(); await null; away.firstChild.innerHTML = "<i id=c>"; root.append(away)`).tree())
	})
}

func testRefusals(t *testing.T, b *browser) {
	for _, c := range []struct{ name, script, err string }{
		{"an unknown class", `bad.dataset.describe = '{"class": "Nonsense"}'`, "Nonsense"},
		{"a bad deadline", `bad.dataset.eddyHost = "0.5"`, "timeout"},
		{"a description that throws", `bad.dataset.describe = "{"`, "SyntaxError"},
		{"an id that the program has used", `await probe.client.do("page", [{op: "insert", parent: "kept", tree: {id: "bad"}}])`, "bad"},
		{"an element that the program has destroyed", `await probe.client.do("page", [{op: "destroy", element: "moved"}])`, "moved"},
	} {
		b.try(t, c.name, `<p id=old></p><div id=gone><p id=moved></p></div><button id=kept`+button+`>Kept</button>`, `events: ["Click", "Tapped"]`, func(p *page) {
			p.run(`await probe.client.do("page", [{op: "add", element: "kept", handler: {event: "Click", do: [{op: "raise", event: "Tapped"}]}}]);
				const bad = Object.assign(document.createElement("div"), {id: "bad", innerHTML: "<input id=field>"});` + c.script + `
				bad.append(moved); gone.remove(); old.outerHTML = "<b id=old></b>"; root.append(bad);
				field.focus();
				root.append(document.createElement("hr")); // a second change is sent before the first is refused
				await probe.mirrored.sync().catch(() => {})`)
			require.Contains(p.t, strings.Join(p.take().Errors, "\n"), c.err)
			if c.name == "an id that the program has used" {
				p.run(`await probe.client.do("page", [{op: "destroy", element: "bad"}])`)
			}
			require.Regexp(p.t, `^root\(old\(\) kept\(\) \S+\(field\(\) moved\(\)\) hr#\d+\(\)\)$`, p.tree())
			p.focused("field").press(backTab, enter).logged("Tapped kept", "Click kept")
		})
	}
}

func testMeasuring(t *testing.T, b *browser) {
	b.try(t, "a change of text reads and sends nothing", `<p id=clock>0</p>`+strings.Repeat("<i>x</i>", 4998), "", func(p *page) {
		calls := eval[[]string](p, `
			await probe.frame();
			const calls = [];
			for (const [owner, name] of [[Element.prototype, "getBoundingClientRect"], [window, "getComputedStyle"], [probe.client, "do"]]) {
				const real = owner[name];
				owner[name] = function (...args) { calls.push(name); return real.apply(this, args) };
			}
			clock.textContent = "1"; await probe.frame(); await probe.frame();
			clock.firstChild.data = "2"; await probe.frame(); await probe.frame();
			calls.push("a new node");
			root.prepend(document.createElement("p")); await probe.frame(); await probe.frame();
			return calls`)
		require.Equal(p.t, []string{"a new node", "getComputedStyle", "do"}, calls)
	})
	b.try(t, "measure reads each node once", `<p id=clock>0</p>`+strings.Repeat("<i>x</i>", 4998), "measure: true", func(p *page) {
		require.Equal(p.t, 5000, eval[int](p, `
			await probe.frame(); await probe.frame();
			let calls = 0;
			const real = Element.prototype.getBoundingClientRect;
			Element.prototype.getBoundingClientRect = function () { calls++; return real.call(this) };
			clock.textContent = "1"; await probe.frame(); await probe.frame();
			return calls`))
	})
	const hitTest = `return (await probe.client.do("page", [{op: "hitTest", pos: [150, 10]}]))[0].hit`
	b.try(t, "a window with a frame has bounds", boxes+`<div id=card class=box></div>`, "frame: [0, 0, 400, 300]", func(p *page) {
		require.Equal(p.t, "root", eval[string](p, hitTest))
		require.Equal(p.t, "card", eval[string](p, `card.style.left = "100px"; await probe.mirrored.sync();`+hitTest))
	})
	b.try(t, "a scroll viewer has its size", boxes+`<div id=list class=box data-describe='{"class": "ScrollViewer", "scroll": [100, 300]}'></div>`, "", func(p *page) {
		require.Equal(p.t, []float64{0, 200}, eval[[]float64](p, `
			list.dispatchEvent(new WheelEvent("wheel", {deltaY: 999, clientX: 10, clientY: 10}));
			return (await probe.client.do("page", [{op: "get", element: "list"}]))[0].element.offset`))
	})
}
