package daemon_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/daemon"
	"github.com/eddy/eddy/daemon/client"
	"github.com/eddy/eddy/daemon/protocol"
)

func (u *user) results(actions string) []protocol.Result {
	u.t.Helper()
	results, err := u.Do(u.t.Context(), "w", decode[[]protocol.Action](u.t, actions)...)
	require.NoError(u.t, err)
	return results
}

func (u *user) send(inputs string) []string {
	u.t.Helper()
	outcomes, err := u.Send(u.t.Context(), "w", decode[[]protocol.Input](u.t, inputs)...)
	require.NoError(u.t, err)
	require.NoError(u.t, u.Wait(u.t.Context()))
	return outcomes
}

// hear adds a listener, and returns the args that it has been told of.
func (u *user) hear(window, element, event string) *[]protocol.Args {
	u.t.Helper()
	heard := new([]protocol.Args)
	listener := u.Listener(func(r protocol.Record) { *heard = append(*heard, r.Args) })
	_, err := u.Do(u.t.Context(), window, protocol.Action{Op: "add", Element: element, Handler: &protocol.Handler{Event: event, Reaction: listener, HandledToo: true}})
	require.NoError(u.t, err)
	return heard
}

func TestAClientReadsBack(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	u.open(decode[protocol.Element](t, `{"id":"list","class":"ScrollViewer","bounds":[0,0,100,100],"scroll":[100,900],"commands":[{"command":"Yes"}],
		"children":[{"id":"a","bounds":[0,0,100,300]},{"id":"b","class":"Button","bounds":[0,300,100,20]}]}`))
	r := u.results(`[{"op":"scrollTo","element":"list","offset":[0,290]},{"op":"hitTest","pos":[5,15]},{"op":"hitTest","pos":[500,0]},
		{"op":"get","element":"list"},{"op":"moveFocus","direction":"next"},{"op":"get","element":"b"},
		{"op":"canExecute","command":"yes"},{"op":"canExecute","command":"No"},{"op":"state"}]`)
	assert.Equal(t, []protocol.Result{{OK: true, Hit: "b"}, {}}, r[1:3])
	list, b := r[3].Element, r[5].Element
	assert.Equal(t, []string{"a", "b"}, list.Children)
	assert.Equal(t, [2]float64{0, 290}, list.Offset)
	assert.Equal(t, &[2]float64{100, 900}, list.Props.Scroll)
	assert.Equal(t, [4]float64{0, 10, 100, 20}, b.WindowBounds)
	assert.True(t, b.FocusWithin && *b.Props.Focusable && b.Props.Scroll == nil)
	assert.Equal(t, []protocol.Result{{OK: true}, {}}, r[6:8])
	assert.Equal(t, "b", r[8].State.Focus)
	requireCode(t, u.do(`[{"op":"scrollTo","element":"a","offset":[0,1]}]`), protocol.CodeInvalidParams, "needs the class ScrollViewer")
}

func TestSettingsAreNumbersOrBooleans(t *testing.T) {
	r := rawOn(t, start(t, daemon.Options{}).pipe()).hello()
	r.call("openWindow", `{"id":"w","root":{"id":"r"},"settings":{"noArrowFocus":true,"holdTime":50}}`)
	r.send(request("do", `{"window":"w","actions":[{"op":"settings","settings":{"tapDistance":3}}]}`))
	got := r.next()
	for _, setting := range []string{`"noArrowFocus":true`, `"holdTime":50,`, `"tapDistance":3`, `"chordTime":3000`} {
		assert.Contains(t, got, setting)
	}
	for settings, want := range map[string]string{
		`{"holdTime":true}`: `wrong type: \"holdTime\"`, `{"noArrowFocus":2}`: "true or false", `{"holdTime":-1}`: "out of range", `{"x":1}`: "unknown setting",
	} {
		r.send(request("openWindow", `{"id":"v","root":{"id":"r"},"settings":`+settings+`}`))
		assert.Contains(t, r.next(), want)
		r.send(request("do", `{"window":"w","actions":[{"op":"settings","settings":`+settings+`}]}`))
		assert.Contains(t, r.next(), want)
	}
}

func TestSendGivesOutcomes(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	u.open(decode[protocol.Element](t, `{"id":"r","children":[{"id":"ok","class":"Button"}]}`))
	assert.Equal(t, []string{"unhandled", "handled", "handled"}, u.send(`[{"key":"down","name":"F5"},{"key":"down","name":"Tab"},{"click":"ok"}]`))
	_, err := u.Send(t.Context(), "w", protocol.Input{Raw: protocol.Raw{Click: "gone"}})
	requireCode(t, err, protocol.CodeInvalidParams, `unknown element "gone"`)
	require.NoError(t, u.OpenWindow(t.Context(), protocol.Window{ID: "dialog", Owner: "w", Modal: true, Root: protocol.Element{ID: "d"}}))
	assert.Equal(t, []string{protocol.Blocked}, u.send(`[{"click":"ok"}]`))
}

func TestInputFindsItsTargetWhenItsTurnComes(t *testing.T) {
	r := rawOn(t, start(t, daemon.Options{}).pipe()).hello()
	r.call("openWindow", `{"id":"w","root":{"id":"r","handlers":[{"event":"Click"}]}}`)
	r.send(`[{"jsonrpc":"2.0","method":"do","params":{"window":"w","actions":[{"op":"insert","parent":"r","tree":{"id":"new","class":"Button"}}]}},` +
		`{"jsonrpc":"2.0","method":"input","params":{"window":"w","inputs":[{"click":"new"},{"click":"never"}]}}]`)
	assert.Contains(t, r.next(), `"event":"Click","element":"r","source":"new"`)
	assert.Contains(t, r.next(), `"kind":"input","message":"the input has no target: unknown element \"never\""`)
}

func TestADragCarriesWhatItsStartSetsToWhereTheWindowNowIs(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	for _, w := range decode[[]protocol.Window](t, `[
		{"id":"w","frame":[0,0,100,100],"root":{"id":"card","bounds":[0,0,100,100],"draggable":{"text":"old","effects":["copy"]}}},
		{"id":"v","frame":[200,0,100,100],"root":{"id":"bin","bounds":[0,0,100,100],"allowDrop":true,"handlers":[{"event":"Drop","do":[{"op":"handle"}]}]}}]`) {
		require.NoError(t, u.OpenWindow(t.Context(), w))
	}
	fill := u.Callback(func(e *client.Event) {
		_, err := e.Do(decode[[]protocol.Action](t, `[{"op":"set","props":{"draggable":{"text":"new","effects":["move","link"]}}},{"op":"data","data":{"row":7}}]`)...)
		assert.NoError(t, err)
	})
	fill.Timeout = 60_000
	_, err := u.Do(t.Context(), "w", protocol.Action{Op: "add", Element: "card", Handler: &protocol.Handler{Event: "DragStarting", Reaction: fill}})
	require.NoError(t, err)
	drops, ends := u.hear("v", "bin", "Drop"), u.hear("w", "card", "DropCompleted")
	_, err = u.Send(t.Context(), "v", protocol.Input{Frame: &[4]float64{500, 0, 100, 100}})
	require.NoError(t, err)
	for _, x := range []int{250, 550} {
		u.send(fmt.Sprintf(`[{"pointer":"down","pos":[5,5]},{"pointer":"move","pos":[50,5]},{"pointer":"move","pos":[%d,5]}]`, x))
		u.send(fmt.Sprintf(`[{"pointer":"up","pos":[%d,5]}]`, x))
	}
	assert.Equal(t, []protocol.Args{{Effect: "none"}, {Effect: "move"}}, *ends)
	require.Len(t, *drops, 1)
	drop := (*drops)[0]
	assert.Equal(t, []any{&[2]float64{50, 5}, "new", json.RawMessage(`{"row":7}`), []string{"move", "link"}}, []any{drop.Pos, drop.Text, drop.Data, drop.Allowed})
}

func TestAPointerEventHasItsButtonsOriginAndTime(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	require.NoError(t, u.OpenWindow(t.Context(), protocol.Window{ID: "w", VirtualTime: true, Root: protocol.Element{ID: "r"}}))
	moves := u.hear("w", "r", "PointerMoved")
	u.send(`[{"pointer":"down","pos":[1,2],"button":"right"},{"pointer":"move","pos":[3,4],"t":12.5}]`)
	assert.Equal(t, []protocol.Args{{Pos: &[2]float64{3, 4}, Origin: &[2]float64{1, 2}, Buttons: []string{"right"}, Time: 12.5}}, *moves)
}

func TestAClientHasACursorAndATextField(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	u.open(decode[protocol.Element](t, `{"id":"r","bounds":[0,0,99,99],"children":[{"id":"f","bounds":[10,10,50,20],"focusable":true,"cursor":"text",
		"textField":{"text":"😀bc","selection":[1,2],"caret":[5,0,1,20]}}]}`))
	cursors, edits := u.hear("w", "r", "CursorChanged"), u.hear("w", "f", "TextReplaced")
	u.results(`[{"op":"focus","element":"f"}]`)
	u.send(`[{"pointer":"move","at":"f"},{"text":"x"},{"text":"y"},{"replace":[0,1]}]`)
	assert.Equal(t, []protocol.Args{{Cursor: "text"}}, *cursors)
	assert.Equal(t, []protocol.Args{{Text: "x", Range: &[2]int{1, 2}}, {Text: "y", Range: &[2]int{2, 2}}, {Range: &[2]int{0, 1}}}, *edits)
	state, err := u.State(t.Context(), "w")
	require.NoError(t, err)
	assert.Equal(t, &protocol.TextField{Text: "xyc", Caret: [4]float64{15, 10, 1, 20}}, state.TextField)
}

func TestTracingStartsAndStopsAtAnyTime(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	u.open(protocol.Element{ID: "r"})
	var keys []string
	u.play(key("A"))
	require.NoError(t, u.StartTrace(t.Context(), false, func(r protocol.Record) {
		if r.Kind == "raise" {
			keys = append(keys, r.Args.Key)
		}
	}))
	_, err := u.Input(t.Context(), "w", key("B"))
	require.NoError(t, err)
	require.NoError(t, u.StopTrace(t.Context()))
	u.play(key("C"))
	assert.Equal(t, []string{"B"}, keys)
}

func TestCommandsOfDestroyedButtonsUseUpNothing(t *testing.T) {
	u := start(t, daemon.Options{Limits: protocol.Limits{Definitions: 2}}).user()
	u.open(protocol.Element{ID: "r"})
	for i := range 10 {
		require.NoError(t, u.do(fmt.Sprintf(`[{"op":"insert","parent":"r","tree":{"id":"b","class":"Button","command":"Open%d"}},{"op":"destroy","element":"b"}]`, i)))
	}
}

func TestIDsAreReleasedWhenNothingCanUseThem(t *testing.T) {
	r := rawOn(t, start(t, daemon.Options{}).pipe()).call("hello", `{"protocol":1,"released":true}`)
	r.call("defineClass", `{"name":"Row","handlers":[{"event":"KeyUp","do":[{"op":"add","handler":{"event":"Tapped","id":9}}]}]}`)
	r.call("openWindow", `{"id":"w","root":{"id":"r","handlers":[{"event":"KeyDown","id":1,"label":"one"},{"event":"Checked","id":2}],"children":[`+
		`{"id":"a","class":"Row","host":{"id":3},"commands":[{"command":"C","id":4}],"children":[{"id":"b","handlers":[{"event":"Checked","id":2},`+
		`{"event":"Click","do":[{"op":"add","element":"r","handler":{"event":"Tapped","id":5}},{"op":"destroy","element":"a"}]},{"event":"Click","id":6}]}]}]}}`)
	r.send(request("do", `{"window":"w","actions":[{"op":"remove","element":"r","label":"one"},`+
		`{"op":"raise","event":"KeyUp","element":"a"},{"op":"raise","event":"Click","element":"b"}]}`))
	assert.Contains(t, r.next(), `"handler":6`)
	assert.Contains(t, r.next(), `"method":"released","params":{"window":"w","handlers":[1,3]}`)
	assert.Contains(t, r.next(), `"result"`)
	assert.Contains(t, r.next(), `"method":"released","params":{"window":"w","handlers":[4,6]}`)
}

func TestADestroyedElementHasItsLastEventsBeforeItIsReleased(t *testing.T) {
	r := rawOn(t, start(t, daemon.Options{}).pipe()).call("hello", `{"protocol":1,"released":true}`)
	r.call("openWindow", `{"id":"w","root":{"id":"r","children":[{"id":"a","bounds":[0,0,99,99],"draggable":{"effects":["move"]},"handlers":[{"event":"DropCompleted","id":1}]}]}}`)
	r.call("openWindow", `{"id":"v","root":{"id":"r","bounds":[0,0,99,99],"allowDrop":true,"handlers":[{"event":"Drop","kind":"callback","timeout":60000}]},"frame":[200,0,99,99]}`)
	r.call("send", `{"window":"w","inputs":[{"frame":[0,0,99,99]},{"pointer":"down","pos":[5,5]},{"pointer":"move","pos":[250,5]}]}`).call("wait", "{}")
	r.send(`{"jsonrpc":"2.0","method":"input","params":{"window":"w","inputs":[{"pointer":"up","pos":[250,5]}]}}`)
	assert.Contains(t, r.next(), `"event":"Drop"`)
	r.call("do", `{"window":"w","actions":[{"op":"destroy","element":"a"}]}`)
	r.send(`{"jsonrpc":"2.0","id":1,"result":{"handled":true}}`)
	assert.Contains(t, r.next(), `"event":"DropCompleted"`)
	assert.Contains(t, r.next(), `"handlers":[1]`)
}

func TestTheJavaScriptClientFreesFunctionsThatAreOutOfUse(t *testing.T) {
	assert.Equal(t, "kept\n", node(t, `
		(await import("node:v8")).setFlagsFromString("--expose-gc");
		const gc = (await import("node:vm")).runInNewContext("gc"), all = {};
		const on = (name) => {
			const listener = () => name;
			all[name] = new WeakRef(listener);
			return {event: "Click", label: name, listener};
		};
		await (async () => {
			await c.openWindow({id: "w", root: {id: "r", handlers: [on("kept"), on("removed")], children: [{id: "a", children: [{id: "b", handlers: [on("destroyed")]}]}]}});
			await c.do("w", [{op: "destroy", element: "a"}, {op: "remove", element: "r", label: "removed"}]);
			await c.do("w", [{op: "add", element: "nobody", handler: on("refused")}]).catch(() => {});
			await c.openWindow({id: "v", root: {id: "r", handlers: [on("closed")]}});
			await c.do("v", [{op: "closeWindow"}]);
		})();
		await c.wait();
		gc();
		console.log(Object.keys(all).filter((name) => all[name].deref()).join())`))
}

func TestQueuedMovesThatNameTheirTargetAreMerged(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	const move = `{"pointer":"move","at":"root"}`
	queued := decode[[]protocol.Input](t, `[`+move+`,`+move+`,`+move+`,{"text":"x"},`+move+`]`)
	root := onKey(u.Callback(func(*client.Event) { // the window waits for it, so the moves queue up
		_, err := u.Input(t.Context(), "w", queued...)
		assert.NoError(t, err)
	}))
	root.Handlers[0].Timeout = 60_000
	require.NoError(t, u.OpenWindow(t.Context(), protocol.Window{ID: "w", Merge: true, Root: root}))
	moves := u.hear("w", "root", "PointerMoved")

	_, err := u.Input(t.Context(), "w", decode[[]protocol.Input](t, `[{"key":"up","name":"A"}]`)...)
	require.NoError(t, err)
	for range 2 { // the first may be asked before the callback has queued its input
		require.NoError(t, u.Wait(t.Context()))
	}
	require.Len(t, *moves, 2)
	assert.Equal(t, []int{2, 0}, []int{(*moves)[0].Merged, (*moves)[1].Merged})
}
