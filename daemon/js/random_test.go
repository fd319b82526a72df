package js_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

var randomPages = flag.Int("pages", 10, "the number of random pages to try")

// testRandomPages holds that no target, focus or tree differs from the browser's.
func testRandomPages(t *testing.T, b *browser) {
	for seed := range uint64(*randomPages) {
		g := generator{Rand: rand.New(rand.NewPCG(seed, 0))}
		options := fmt.Sprintf("shadow: %t, measure: %t", seed%2 == 0, seed%4 == 3)
		b.try(t, fmt.Sprint(seed), g.nodes(3, 6), options, func(p *page) {
			p.run(`window.nodes = (scope = root) => [...scope.querySelectorAll("*")].flatMap((n) => [n, ...n.shadowRoot ? nodes(n.shadowRoot) : []]);
				window.nth = (n, selector = "*") => { const all = nodes().filter((node) => node.matches(selector)); return all[n % all.length] };
				// The two must not agree only because the mirror has moved the browser's focus.
				window.moved = [];
				for (const name of ["focus", "blur"]) {
					const real = HTMLElement.prototype[name];
					HTMLElement.prototype[name] = function () { if (new Error().stack.includes("mirror.js")) moved.push(name); real.call(this) };
				}`)
			for range 30 {
				g.step(p)
				p.agrees()
			}
			p.tree()
			require.Empty(p.t, eval[[]string](p, "return moved"))
		})
	}
}

type generator struct {
	*rand.Rand
	serial int
}

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) style() string {
	place := fmt.Sprintf("left: %dpx; top: %dpx; width: %dpx; height: %dpx;", g.IntN(200), g.IntN(150), 30+g.IntN(150), 20+g.IntN(100))
	style := pick(g, "", "", "position: absolute;"+place, "position: relative;"+place, "position: fixed;"+place, "position: sticky;"+place)
	for range g.IntN(3) {
		style += pick(g, "z-index: 2;", "z-index: -1;", "pointer-events: none;", "pointer-events: auto;", "visibility: hidden;", "visibility: visible;",
			"display: none;", "display: contents;", "border-radius: 50%;", "overflow: auto;", "overflow: hidden;", "rotate: 30deg;", "opacity: .5;", "padding: 15px;")
	}
	return style
}

func (g *generator) nodes(depth, count int) string {
	var html strings.Builder
	for range count {
		g.serial++
		attributes := fmt.Sprintf(`id=n%d style="%s" %s`, g.serial, g.style(),
			pick(g, "", "", "", "", "", "", "tabindex=0", "tabindex=-1", "tabindex=2", "contenteditable", "inert", "disabled", "slot=side"))
		form := pick(g, `<input @>`, `<input type=radio name=r @>`, `<textarea @></textarea>`, `<button @`+button+`><b>Go</b></button>`,
			`<a href="javascript:" @>a link that is long enough to wrap</a>`, `<label @>Label <input type=checkbox></label>`,
			`<svg @><circle cx=40 cy=40 r=40 /><a href="javascript:"><path d="M0 0H90L0 90z" /></a></svg>`)
		if depth > 0 && g.IntN(3) > 0 {
			form = pick(g, `<div @>text $</div>`, `<div @>$</div>`, `<fieldset @><legend>$</legend>$</fieldset>`, `<dialog @>$</dialog>`,
				`<div popover @>$</div>`, `<details open @><summary>More</summary>$</details>`,
				`<div @><template shadowrootmode=open>$<div><slot></slot></div><slot name=side></slot></template>$</div>`,
				`<div @><template shadowrootmode=open shadowrootdelegatesfocus>text $</template></div>`)
		}
		for i, part := range strings.Split(strings.Replace(form, "@", attributes, 1), "$") {
			if i > 0 {
				html.WriteString(g.nodes(depth-1, 1+g.IntN(2)))
			}
			html.WriteString(part)
		}
	}
	return html.String()
}

func (g *generator) step(p *page) {
	a, b := g.IntN(1000), g.IntN(1000)
	switch g.IntN(6) {
	case 0:
		p.click(float64(g.IntN(400)), float64(g.IntN(300)))
	case 1:
		at := eval[[]float64](p, fmt.Sprintf(`const box = nth(%d)?.getBoundingClientRect(); return box ? [box.x + box.width / 2, box.y + box.height / 2] : [0, 0]`, a))
		p.click(min(max(at[0], 0), 1100), min(max(at[1], 0), 600))
	case 2, 3:
		p.press(pick(g, tab, tab, tab, backTab, arrowRight, arrowDown, space, enter, escape, letter))
	default:
		script := pick(g, `x.focus()`, `x.focus()`, `document.activeElement.blur()`, `x.remove()`, `x.append(y)`, `x.before(y)`, `x.replaceWith(...x.children)`,
			`x.toggleAttribute("disabled")`, `x.toggleAttribute("inert")`, `x.slot = x.slot ? "" : "side"`, `nth(n, "dialog").showModal()`, `nth(n, "dialog[open]").close()`,
			`nth(n, "[popover]").togglePopover()`, fmt.Sprintf(`x.style = %q`, g.style()), fmt.Sprintf(`x.setHTMLUnsafe(%q)`, g.nodes(1, 2)))
		// The DOM refuses some of these, such as a node inside itself.
		p.run(fmt.Sprintf(`const n = %d, x = nth(n), y = nth(%d); try { %s } catch {}`, a, b, script))
	}
}
