package main

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"sync/atomic"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	cdpinput "github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/daemon/inspector"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/input/controls"
	"github.com/eddy/eddy/routing"
)

// inspectorPage is a tab that shows the inspector.
type inspectorPage struct {
	*browser
	folder string
}

func TestTheInspector(t *testing.T) {
	folder := install(t)
	tab := browse(t, "about:blank")
	for _, each := range []struct {
		name string
		test func(*testing.T, inspectorPage)
	}{
		{"shows the routes of clicks and keys", showsRoutes},
		{"keeps names as text, and sketches XAML", keepsNamesAsText},
		{"finds a handler, and clicks in a closed menu", findsAndClicksWhatIsOutOfSight},
		{"folds and searches the tree, and resizes panes", foldsSearchesAndResizes},
		{"draws, zooms and picks", drawsZoomsAndPicks},
		{"says who won a pointer", saysWhoWon},
		{"saves a scenario with the input made on the page", savesAScenario},
		{"saves what a program on a toolkit's loop did", savesAProgram},
		{"does little work for 100,000 elements", staysSmooth},
	} {
		t.Run(each.name, func(t *testing.T) {
			page := inspectorPage{&browser{t, tab.ctx}, folder}
			each.test(t, page)
			page.do(chromedp.Navigate("about:blank"))
		})
	}
}

func (p inspectorPage) inspect(args ...string) {
	p.do(chromedp.Navigate(spawn(p.t, append([]string{"inspect"}, args...)...).address()))
	p.sees("#found", `^[1-9].* element`) // it says 0 until the tree has come
}

// serve opens the inspector of a Go program, and returns the size of the largest answer since that was last asked.
func (p inspectorPage) serve(page *inspector.Inspector) (largestAnswer func() int64) {
	var largest atomic.Int64
	site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		answer := httptest.NewRecorder()
		page.ServeHTTP(answer, r)
		largest.Store(max(largest.Load(), int64(answer.Body.Len())))
		w.Header().Set("Content-Type", answer.Header().Get("Content-Type"))
		w.WriteHeader(answer.Code)
		_, _ = io.Copy(w, answer.Body)
	}))
	p.t.Cleanup(site.Close)
	p.do(chromedp.Navigate(site.URL + "/?token=" + page.Token()))
	return func() int64 { return largest.Swap(0) }
}

func (p inspectorPage) number(script string) float64 {
	p.t.Helper()
	n, err := chromedp.Run(p.ctx, chromedp.Evaluate[float64](script))
	require.NoError(p.t, err)
	return n
}

// holds waits until an expression is true.
func (p inspectorPage) holds(script string) {
	p.t.Helper()
	require.Eventually(p.t, func() bool {
		is, _ := chromedp.Run(p.ctx, chromedp.Evaluate[bool](script))
		return is
	}, time.Minute, 20*time.Millisecond, script)
}

// marks waits until the drawing's marks of one kind are on these elements.
func (p inspectorPage) marks(selector, names string) {
	p.t.Helper()
	p.holds(fmt.Sprintf(`[...marks.querySelectorAll(%q)].map((mark) => mark.dataset.name).join(" ") === %q`, selector, names))
}

func (p inspectorPage) press(selector, keys string) {
	p.t.Helper()
	p.do(chromedp.Focus(chromedp.CSS(selector)), chromedp.KeyEvent(keys))
}

// fill replaces the text of a box.
func (p inspectorPage) fill(id, text string) {
	p.t.Helper()
	p.run(fmt.Sprintf(`{ const box = document.getElementById(%q); box.value = %q; box.dispatchEvent(new Event("input")); }`, id, text))
}

// pixelOf returns where a point of the inspected window is on the page.
func (p inspectorPage) pixelOf(x, y int) (float64, float64) {
	p.t.Helper()
	p.run(`window.camera = undefined; import("./main.js").then(({drawing}) => requestAnimationFrame(() => window.camera = drawing.camera)), 0`)
	p.holds("window.camera !== undefined")
	return p.number(fmt.Sprintf("drawing.getBoundingClientRect().x + camera.toPixel([%d, %d])[0]", x, y)),
		p.number(fmt.Sprintf("drawing.getBoundingClientRect().y + camera.toPixel([%d, %d])[1]", x, y))
}

func (p inspectorPage) clickPoint(x, y int) {
	p.t.Helper()
	p.do(chromedp.MouseClickXY(p.pixelOf(x, y)))
}

func (p inspectorPage) drag(x, y, dx, dy float64) {
	p.t.Helper()
	for _, event := range []cdpinput.DispatchMouseEventParams{
		{Type: "mousePressed", X: x, Y: y, Buttons: 1}, {Type: "mouseMoved", X: x + dx, Y: y + dy, Buttons: 1},
		{Type: "mouseReleased", X: x + dx, Y: y + dy},
	} {
		event.Button = "left"
		_, err := chromedp.Call(p.ctx, cdpinput.DispatchMouseEvent, event)
		require.NoError(p.t, err)
	}
}

// saveAndCheck downloads the scenario, requires that eddy check passes it, and returns it.
func (p inspectorPage) saveAndCheck() string {
	p.t.Helper()
	folder := p.t.TempDir()
	_, err := chromedp.Call(p.ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder})
	require.NoError(p.t, err)
	p.press("#save", kb.Enter)
	p.sees("#saved", "eddy check seen.yaml")
	p.press("#download", kb.Enter)
	path := filepath.Join(folder, "seen.yaml")
	var text []byte
	require.Eventually(p.t, func() bool { text, _ = os.ReadFile(path); return len(text) > 0 }, time.Minute, 20*time.Millisecond)
	out, err := exec.Command("eddy", "check", path).CombinedOutput()
	require.NoError(p.t, err, "%s\n%s", out, text)
	return string(text)
}

func showsRoutes(_ *testing.T, p inspectorPage) {
	p.inspect("../../examples/scenarios/two-windows.yaml")
	p.sees("#tree", `(?s)page.*save.*Button.*caption`)
	p.sees("#events", `Click at save not handled`)
	p.sees("#events", `PointerReleased at caption +the pointer is captured`)

	p.clickPoint(25, 25)
	p.fill("filter", "pressed pos=[2")
	p.sees("#events", `^PointerPressed at save \(25, 25\) handled by save$`)
	p.sees("#route", `(?s)↓ PreviewPointerPressed\s+page\tunlabelled\tran\t\d.*↑ PointerPressed.*save\tclass override\tran, and handled it\t.*`+
		`page\tordinary\tdid not run: handled by save.*page\talways\twatched; it was already handled`)
	p.sees("#holders", `focus: save`)

	p.fill("filter", "moved")
	p.click("#quiet")
	p.sees("#counts", `^0 events. Hidden: \d+ moves`)
	p.do(chromedp.MouseEvent("mouseMoved", p.number("drawing.getBoundingClientRect().x")+30, 300))
	p.click("#moves")
	p.sees("#events", `PointerMoved at`)
	p.click("#moves")
	p.click("#quiet")

	// From here on, the keyboard alone.
	p.fill("filter", "")
	p.press("#events", kb.Home)
	p.sees("#summary", `^PointerPressed at caption`)
	p.do(chromedp.KeyEvent(kb.End))
	p.press("#drawing", "z"+kb.Enter)
	p.sees("#events", `(?s)KeyDown at save • .*KeyDown at save Enter handled by save\s+Click at save`)
	p.do(chromedp.KeyEvent(kb.Escape, chromedp.KeyModifiers(chromedp.ModifierShift)), chromedp.KeyEvent("pressed"))
	p.press("#windows", kb.ArrowDown)
	p.sees("#tree", `map\s*native`)
	p.press("#tree", kb.End+kb.Enter)
	p.sees("#events", `(?s)PointerPressed at pin.*PointerPressed at pin`)
	p.sees("#route", `(?s)bubbles natively.*map\t\tnative host: returned.*frame\tunlabelled\tran`)
}

func findsAndClicksWhatIsOutOfSight(t *testing.T, p inspectorPage) {
	path := filepath.Join(p.folder, "menu.xaml")
	require.NoError(t, os.WriteFile(path, []byte(`<Grid MouseDown="Miss">
  <Grid.ContextMenu><ContextMenu><MenuItem Name="item" Click="Remove_Click"/></ContextMenu></Grid.ContextMenu>
  <Border Name="folded" Visibility="Collapsed"><Button Name="unseen"/></Border>
  <Border Name="glass" IsHitTestVisible="False"><Button Name="untouched"/></Border>
</Grid>`), 0o600))
	p.inspect(path)
	p.sees("#tree", "glass")
	for name, why := range map[string]string{"unseen": "folded is hidden", "untouched": "hit testing is off for glass"} {
		p.fill("search", name)
		p.sees("#picked", "^"+name)
		p.press("#tree", kb.Enter)
		p.sees("#status", name+" cannot be clicked, since "+why)
	}
	p.fill("search", "remove_")
	p.sees(`#tree [aria-selected="true"]`, `(?s)^item.*Remove_`)
	p.press("#tree", kb.Enter)
	p.sees("#events", `Click at item`)
	saved := p.saveAndCheck()
	assert.Regexp(t, `(?s)open: .*expect:.*Remove_Click`, saved)
	assert.NotRegexp(t, `(?s)expect:.*Miss`, saved)
}

func keepsNamesAsText(t *testing.T, p inspectorPage) {
	path := filepath.Join(p.folder, "names.yaml")
	require.NoError(t, os.WriteFile(path, []byte(`
windows: [{id: "<i>w", root: {id: "<img src=x>", handlers: [{event: KeyUp, label: "<b>bold"}]}}]
steps: [{key: up, name: F1}]`), 0o600))
	p.inspect(path)
	p.sees("#route", `<img src=x>\t<b>bold`)
	p.sees("#windows", `<i>w`)
	p.fill("search", "<img")
	p.sees("#tree", `<img src=x>`)
	p.sees("#element-pane", `(?s)<img src=x>.*<b>bold`)
	assert.Contains(t, p.saveAndCheck(), "<b>bold")
	assert.Zero(t, p.number(`document.querySelectorAll("img, b, i").length`))

	p.inspect("../../examples/xaml/mail")
	p.sees("#note", `The window main is MainWindow.xaml`)

	p.inspect("../../examples/xaml/editor.xaml")
	p.sees("#note", `^Schematic`)
	p.fill("search", "ok")
	p.sees("#picked", `^ok Button`)
	p.press("#tree", kb.Enter)
	p.sees("#events", `Click at ok`)
	p.photograph("xaml")
	assert.Regexp(t, `(?s)at: ok.*expect:.*Click`, p.saveAndCheck())
}

const mail = "../../examples/scenarios/mail.yaml"

func foldsSearchesAndResizes(t *testing.T, p inspectorPage) {
	p.inspect(mail)
	p.press("#tree", kb.Home+kb.ArrowLeft)
	p.sees("#tree", `^mail$`)
	p.do(chromedp.KeyEvent(kb.ArrowRight + kb.ArrowRight))
	p.sees("#picked", `^toolbar`)
	p.click(`#tree [aria-selected="true"] .arrow`)
	p.holds(`!tree.innerText.includes("reply")`)

	p.press("#search", "STAR")
	p.sees("#found", `^1 of 4$`)
	p.do(chromedp.KeyEvent(kb.Enter))
	p.sees("#found", `^2 of 4$`)
	p.sees(`#tree [aria-selected="true"] mark`, `^star$`)
	p.fill("search", "button") // a class, in a part that is folded
	p.sees("#picked", `^compose Button`)

	p.press("#tree", kb.Home+kb.ArrowLeft)
	p.fill("filter", "pressed star")
	p.press("#events", kb.Home)
	p.holds(`[...tree.querySelectorAll(".on-route .name")].map((name) => name.textContent).join(" ") === "mail inbox message2 star2"`)

	for _, pane := range []struct {
		splitter, size, key string
		dx, dy              float64
	}{
		{"left-splitter", `left.offsetWidth`, kb.ArrowLeft, 50, 0},
		{"right-splitter", `right.offsetWidth`, kb.ArrowRight, -50, 0},
		{"element-splitter", `document.getElementById("element-pane").offsetHeight`, kb.ArrowDown, 0, -50},
		{"route-splitter", `document.getElementById("route-pane").offsetHeight`, kb.ArrowDown, 0, -50},
	} {
		before, box := p.number(pane.size), fmt.Sprintf("document.getElementById(%q).getBoundingClientRect()", pane.splitter)
		p.drag(p.number(box+".x + "+box+".width / 2"), p.number(box+".y + "+box+".height / 2"), pane.dx, pane.dy)
		p.holds(fmt.Sprintf("Math.abs(%s - %v) <= 2", pane.size, before+50))
		p.press("#"+pane.splitter, pane.key)
		assert.Less(t, p.number(pane.size), before+45, pane.splitter)
	}
}

func drawsZoomsAndPicks(t *testing.T, p inspectorPage) {
	p.inspect(mail)
	p.marks(".popup", "menu")
	p.click("#tab-order")
	p.marks("text.stop", "archive delete") // the menu keeps focus in
	p.fill("filter", "pressed star")
	p.marks(".route", "message2 inbox mail star2")
	p.holds(`outlines.getContext("2d").getImageData(0, 0, outlines.width, outlines.height).data.some((byte) => byte > 0)`)
	p.photograph("inspector")
	p.press("#drawing", kb.Escape)
	p.marks(".popup", "")
	p.marks("text.stop", "find compose reply more star1 star2 star3")

	p.click("#pick")
	p.clickPoint(100, 160)
	p.sees("#picked", `^subject2`)
	p.marks(".picked", "subject2")
	p.press("#tree", kb.ArrowLeft)
	p.sees("#handlers", `^↑ DoubleTapped\s+open\s+↓ PreviewPointerPressed\s+trackPress\s+↑ PointerPressed\s+class handler\s+select\s+log handled too$`)
	p.press(`#tabs input`, kb.ArrowRight)
	p.sees("#reached", `PointerPressed at star2 \(\d+, \d+\) watched`)
	p.do(chromedp.KeyEvent(kb.ArrowRight))
	p.sees("#properties", `(?s)^bounds\t\[0, 80, 320, 72\].*windowBounds\t\[0, 136, 320, 72\].*focusable\tfalse`)

	x, y := p.pixelOf(0, 0)
	right, _ := p.pixelOf(100, 0)
	p.drag(x+20, y+20, 30, 40)
	movedX, movedY := p.pixelOf(0, 0)
	assert.InDeltaSlice(t, []float64{x + 30, y + 40}, []float64{movedX, movedY}, 1)
	p.sees("#picked", `^message2`) // a drag picks nothing
	p.press("#drawing", "+")
	zoomedLeft, _ := p.pixelOf(0, 0)
	zoomedRight, _ := p.pixelOf(100, 0)
	assert.InDelta(t, 1.5*(right-x), zoomedRight-zoomedLeft, 1)
	p.click("#zoom-fit")
	fitX, _ := p.pixelOf(0, 0)
	assert.InDelta(t, x, fitX, 1)
}

func saysWhoWon(t *testing.T, p inspectorPage) {
	path := filepath.Join(p.folder, "swipe.yaml")
	require.NoError(t, os.WriteFile(path, []byte(`
windows:
  - id: main
    root:
      id: list
      class: ScrollViewer
      bounds: [0, 0, 200, 200]
      scroll: [200, 1000]
      children: [{id: row, bounds: [0, 0, 200, 200], manipulation: [translateX], handlers: [{event: PointerPressed}]}]
steps:
  - {pointer: down, device: touch, id: 1, pos: [50, 150]}
  - {pointer: move, device: touch, id: 1, pos: [50, 100], t: 50}
  - {pointer: up, device: touch, id: 1, pos: [50, 100], t: 400}`), 0o600))
	p.inspect(path)
	p.sees("#events", `Contest at list +touch 1: pan won`)
	for _, filter := range []string{"won -lost", "pointerpressed"} { // a note of the contest, and its press
		p.fill("filter", filter)
		p.sees("#route", `(?s)Contest for touch 1.*row\tmanipulation\tlost: \w+.*list\tpan\twon`)
	}
}

func savesAScenario(t *testing.T, p inspectorPage) {
	recording := filepath.Join(p.folder, "typed.jsonl")
	require.NoError(t, os.WriteFile(recording, []byte(`{"t":5,"key":"down","name":"Escape"}`+"\n"+`{"t":9,"key":"down","name":"Ж","text":"ж"}`), 0o600))
	p.inspect(mail, "--input", recording, "--show-text")
	p.clickPoint(290, 90)
	p.sees("#events", `Checked at star1`)
	p.do(chromedp.KeyEvent("@"))
	p.sees("#events", `KeyDown at star1 (Shift.)?@`)
	text := p.saveAndCheck()
	assert.Regexp(t, `(?s)name: '\*'.*expect:.*Checked inbox label=starred source=star1`, text)
	assert.NotRegexp(t, `[Жж@]`, text)
	p.click("#keep-text")
	p.sees("#preview", `(?s)ж.*@`)
}

// onLoop runs a window as a toolkit does, and returns what sends it input there.
func onLoop(t *testing.T, app *dispatcher.App, root *elements.Element, frames *atomic.Int64) (send func(...input.Raw)) {
	wake, sent, opened, done := make(chan struct{}, 1), make(chan input.Raw), make(chan error), make(chan struct{})
	go func() {
		defer close(done)
		thread := app.LoopThread(func() {
			select {
			case wake <- struct{}{}:
			default:
			}
		})
		w, err := app.Open(root, dispatcher.WindowOptions{Name: "form", Thread: thread})
		if opened <- err; err != nil {
			return
		}
		w.AfterWork(func() { frames.Add(1) })
		for {
			select {
			case <-wake:
			case raw := <-sent:
				_, err := w.SendInput(t.Context(), raw)
				assert.NoError(t, err)
			case <-w.Done():
				return
			}
			thread.Pump()
		}
	}()
	require.NoError(t, <-opened)
	t.Cleanup(func() { app.Close(); <-done })
	return func(all ...input.Raw) {
		for _, raw := range all {
			sent <- raw
		}
	}
}

func clickAt(x, y float64) []input.Raw {
	at := elements.Point{X: x, Y: y}
	return []input.Raw{{Kind: input.RawMove, Position: at}, {Kind: input.RawDown, Position: at}, {Kind: input.RawUp, Position: at}}
}

func savesAProgram(t *testing.T, p inspectorPage) {
	root, field := elements.New("form", elements.At(0, 0, 300, 200)), elements.New("field", elements.At(0, 0, 100, 30))
	more, menu := elements.New("button", elements.Of(controls.Button), elements.At(0, 40, 100, 30)), elements.New("menu", elements.Of(controls.Popup), elements.At(100, 40, 100, 60))
	item := elements.New("button", elements.Of(controls.Button), elements.At(0, 0, 100, 30)) // names need not be unique
	require.NoError(t, root.Append(field, more, menu, elements.New("unused", elements.At(0, 150, 10, 10))))
	require.NoError(t, menu.Append(item))
	submit, submitted := input.NewCommand("Submit"), elements.NewEvent[elements.Args]("Submitted", routing.Bubble)
	input.SetFocusable(field, true)
	controls.SetCommand(item, submit)
	input.PointerPressed.Handle(field, func(e *elements.Element, a *input.PointerArgs) { a.Handled = input.Focus(e) })
	input.KeyDown.Handle(field, func(_ *elements.Element, a *input.KeyArgs) { a.Handled = a.Key == input.KeyHome }, routing.Label("edit"))
	input.KeyDown.Handle(root, func(*elements.Element, *input.KeyArgs) {}, routing.Label("shortcuts"))
	controls.Click.Handle(more, func(*elements.Element, *elements.Args) { controls.OpenPopup(menu, controls.LightDismiss) })
	submit.Bind(root, func(*input.CommandArgs) {
		controls.ClosePopup(menu)
		_, _ = submitted.Raise(field, new(elements.Args))
	}, nil)
	submitted.Handle(root, func(*elements.Element, *elements.Args) {})

	var frames atomic.Int64
	app := dispatcher.NewApp(dispatcher.Options{Strict: true})
	send := onLoop(t, app, root, &frames)
	p.serve(inspector.New(app, inspector.Options{}))
	p.sees("#found", "6 elements")
	send(clickAt(10, 10)...)
	send(input.Raw{Kind: input.RawKeyDown, Key: "Ж", Text: "ж"}, input.Raw{Kind: input.RawKeyDown, Key: input.KeyHome})
	send(clickAt(10, 50)...)
	p.marks(".popup", "menu")
	send(clickAt(110, 50)...)
	p.sees("#events", `Submitted at field`)
	p.marks(".popup", "")

	drawn := frames.Load()
	p.clickPoint(10, 10) // with no input to take, a click picks
	p.sees("#handlers", `KeyDown\s+edit`)
	text := p.saveAndCheck()
	assert.Equal(t, drawn, frames.Load(), "being inspected makes the toolkit draw nothing")
	assert.NotRegexp(t, `[Жж]|unused|differs`, text)
	assert.Regexp(t, `expect:
  - PointerPressed field .*
  - KeyDown field label=edit .*
  - KeyDown form label=shortcuts .*
  - KeyDown field label=edit .*
  - Click button .*
  - Executed form label=Submit .*
  - Submitted form .*source=field .*
$`, text)
}

func staysSmooth(t *testing.T, p inspectorPage) {
	const rows, cells = 1000, 99
	root := elements.New("table", elements.At(0, 0, 20*cells, 20*rows))
	var last *elements.Element
	for y := range rows {
		row := elements.New("row"+strconv.Itoa(y), elements.At(0, float64(20*y), 20*cells, 20))
		require.NoError(t, root.Append(row))
		for x := range cells {
			last = elements.New("cell"+strconv.Itoa(y*cells+x), elements.At(float64(20*x), 0, 20, 20))
			require.NoError(t, row.Append(last))
		}
	}
	input.PointerPressed.Handle(root, func(*elements.Element, *input.PointerArgs) {})
	app := dispatcher.NewApp(dispatcher.Options{StuckAfter: -1})
	defer app.Close()
	w, err := app.Open(root, dispatcher.WindowOptions{})
	require.NoError(t, err)
	largestAnswer := p.serve(inspector.New(app, inspector.Options{}))
	p.holds(`found.textContent === "100,001 elements"`)
	assert.Greater(t, largestAnswer(), int64(1_000_000))
	inView := func(name string) {
		t.Helper()
		p.holds(fmt.Sprintf(`[...tree.querySelectorAll(".name")].some((name) => name.textContent === %q &&
			name.getBoundingClientRect().top >= tree.getBoundingClientRect().top && name.getBoundingClientRect().bottom <= tree.getBoundingClientRect().bottom)`, name))
		assert.Less(t, p.number(`document.querySelectorAll("*").length`), 600.0)
	}

	p.do(chromedp.MouseEvent("mouseMoved", 600, 5)) // the tree stays still under the mouse
	require.NoError(t, w.PostInput(t.Context(), input.Raw{Kind: input.RawDown, Position: elements.Point{X: 10, Y: 20*500 + 10}}))
	inView("cell49500")
	p.press("#tree", kb.Home+"*"+kb.End)
	inView("cell98999")
	assert.InDelta(t, 20*100_001, p.number("tree.scrollHeight"), 1, "every row is unfolded")
	p.run("tree.scrollTop = 20 * 25001")
	inView("row250")
	p.fill("search", "cell7777")
	p.sees("#found", "^1 of 11$")
	inView("cell7777")
	p.marks(".picked", "cell7777")
	p.sees("#zoom-fit", `^100%$`) // it was too small to see
	p.click("#zoom-fit")
	p.sees("#omitted", `^Zoom in to see`)

	require.NoError(t, w.Do(t.Context(), func() error {
		root.SetScrollOffset(elements.Point{Y: 100}) // which moves every element in the window
		root.FirstChild().Detach()
		return last.Append(elements.New("added"))
	}))
	p.fill("search", "")
	p.holds(`found.textContent === "99,902 elements"`)
	assert.Less(t, largestAnswer(), int64(10_000), "only what has changed is sent")
}
