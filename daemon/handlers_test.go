package daemon_test

import (
	"context"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/daemon"
	"github.com/eddy/eddy/daemon/client"
	"github.com/eddy/eddy/daemon/protocol"
)

func TestALateCallbackIsSkippedUntilItAnswers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := rawOn(t, start(t, daemon.Options{}).pipe()).hello()
		r.call("openWindow", `{"id":"w","root":{"id":"r","handlers":[{"event":"KeyUp","kind":"callback"},{"event":"KeyUp","id":2}]}}`)
		press := func() {
			r.send(`{"jsonrpc":"2.0","method":"input","params":{"window":"w","inputs":[{"key":"up","name":"A"}]}}`)
		}

		press()
		assert.Contains(t, r.next(), `"id":1,"method":"callback"`)
		time.Sleep(400 * time.Millisecond)
		r.call("do", `{"within":1,"actions":[]}`)
		began := time.Now()
		assert.Contains(t, r.next(), "did not answer in time")
		assert.Equal(t, 500*time.Millisecond, time.Since(began), "the deadline starts again after a call within")
		assert.Contains(t, r.next(), `"handler":2`)

		press()
		assert.Contains(t, r.next(), `"handler":2`)
		r.send(request("do", `{"within":1,"actions":[]}`))
		assert.Contains(t, r.next(), "-32004")
		assert.Equal(t, 500*time.Millisecond, time.Since(began), "it stalls its window once")

		r.send(`{"jsonrpc":"2.0","id":1,"result":{"handled":true}}`)
		press()
		assert.Contains(t, r.next(), `"id":2,"method":"callback"`)
		r.send(request("stats", "{}"))
		assert.Contains(t, r.next(), `"callbacks":2,"callbackTimeouts":1,"callbacksSkipped":1`)
	})
}

func TestARequestWhoseWindowIsAbandonedIsAnsweredOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := rawOn(t, start(t, daemon.Options{}).pipe()).hello().call("openWindow", `{"id":"owner","root":{"id":"r"}}`)
		r.call("openWindow", `{"id":"w","owner":"owner","root":{"id":"r","handlers":[{"event":"Click","kind":"callback","timeout":5000}]}}`)
		r.send(`{"jsonrpc":"2.0","id":"held","method":"do","params":{"window":"w","actions":[{"op":"raise","event":"Click","element":"r"}]}}`)
		assert.Contains(t, r.next(), "callback")
		r.send(request("do", `{"window":"owner","actions":[{"op":"closeWindow"}]}`))
		time.Sleep(time.Minute)
		r.send(request("stats", "{}"))
		var heard string
		for !strings.Contains(heard, "callbackTimeouts") {
			heard += r.next()
		}
		assert.Equal(t, 1, strings.Count(heard, `"id":"held"`), heard)
	})
}

func TestAHungRemoteHostTimesOutOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		u := start(t, daemon.Options{}).user()
		var answers []string
		require.NoError(t, u.Observe(t.Context(), false, func(r protocol.Record) {
			if r.Native != "" {
				answers = append(answers, r.Native)
			}
		}))
		u.open(protocol.Element{ID: "root", Host: u.Host(func(ctx context.Context, _ protocol.Record) bool { <-ctx.Done(); return true })})
		began := time.Now()
		u.play(key("A"), key("B"))
		assert.Equal(t, []string{"timeout", "skipped"}, answers)
		assert.Equal(t, 500*time.Millisecond, time.Since(began))
	})
}

func TestCallsFromACallbackHappenInsideIt(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	var order []string
	root := onKey(u.Callback(func(e *client.Event) {
		results, err := u.Do(t.Context(), "w", protocol.Action{Op: "raise", Event: "Click"})
		assert.NoError(t, err)
		order = append(order, "raised: "+results[0].Outcome)
		e.Handled = true
		panic("after the mark")
	}), u.Listener(func(protocol.Record) { order = append(order, "passed over") }))
	root.Handlers = append(root.Handlers, protocol.Handler{Event: "Click", Reaction: u.Callback(func(e *client.Event) {
		order, e.Handled = append(order, "click"), true
	})})
	root.Handlers[0].Timeout, root.Handlers[2].Timeout = 60_000, 60_000
	u.open(root)
	u.play(key("A"))
	assert.Equal(t, []string{"click", "raised: handled"}, order)
	assert.Equal(t, protocol.Fault{Kind: "error", Message: "panic: after the mark", Window: "w", Event: "KeyUp", Element: "root"}, <-u.faults)
}

// shape returns, for each element, the ids on its route, or "gone".
func (u *user) shape(visited *[]string, ids ...string) (routes []string) {
	for _, id := range ids {
		*visited = nil
		if u.do(`[{"op":"raise","event":"Click","element":"`+id+`"}]`) != nil {
			*visited = []string{"gone"}
		}
		routes = append(routes, strings.Join(*visited, ""))
	}
	return routes
}

func TestAFailedBatchChangesNothing(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	var visited []string
	require.NoError(t, u.DefineClass(t.Context(), protocol.Class{Name: "N", Handlers: []protocol.Handler{
		{Event: "Click", Reaction: u.Listener(func(r protocol.Record) { visited = append(visited, r.Element) })},
	}}))
	u.open(decode[protocol.Element](t, `{"id":"r","class":"N","children":[{"id":"a","class":"N","children":[{"id":"b","class":"N"}]},{"id":"c","class":"N"}]}`))
	const first = `[{"op":"insert","parent":"c","tree":{"id":"n","class":"N"}},{"op":"attach","element":"a","parent":"n"},`
	for want, last := range map[string]string{
		"cannot contain itself": `{"op":"attach","element":"c","parent":"b"}`,
		`unknown element "b"`:   `{"op":"destroy","element":"c"},{"op":"focus","element":"b"}`,
		"duplicate id":          `{"op":"insert","parent":"r","tree":{"id":"x","children":[{"id":"n"}]}}`,
		"cannot stand there":    `{"op":"attach","element":"b","parent":"r","before":"a"}`,
		"needs the class Popup": `{"op":"open","element":"n"}`,
		`unknown event "Clack"`: `{"op":"add","element":"n","handler":{"event":"Clack"}}`,
		"only a handler":        `{"op":"handle"}`,
		"the root lives":        `{"op":"destroy","element":"r"}`,
	} {
		requireCode(t, u.do(first+last+"]"), protocol.CodeInvalidParams, want)
		assert.Equal(t, []string{"bar", "cr", "gone"}, u.shape(&visited, "b", "c", "n"), want)
	}
	require.NoError(t, u.do(first+`{"op":"destroy","element":"b"},{"op":"insert","parent":"r","tree":{"id":"b","class":"N"}}]`))
	assert.Equal(t, []string{"ancr", "br"}, u.shape(&visited, "a", "b"))
}

func TestHandlersCanInterruptABatch(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	u.open(decode[protocol.Element](t, `{"id":"r","handlers":[{"event":"Click","do":[{"op":"destroy","element":"a"}]}],"children":[{"id":"a"}]}`))
	requireCode(t, u.do(`[{"op":"raise","event":"Click","element":"r"},{"op":"attach","element":"a","parent":"r"}]`), protocol.CodeInterrupted, "destroyed")
}

func TestLimitsHoldAndFreeUp(t *testing.T) {
	ctx := t.Context()
	u := start(t, daemon.Options{Limits: protocol.Limits{Windows: 1, Elements: 3, Handlers: 1, Hosts: 1, Definitions: 1}}).user()
	u.open(protocol.Element{ID: "r"})
	requireCode(t, u.OpenWindow(ctx, protocol.Window{ID: "more", Root: protocol.Element{ID: "r"}}), protocol.CodeLimit, "1 windows")
	require.NoError(t, u.DefineEvent(ctx, protocol.Event{Name: "One"}))
	requireCode(t, u.DefineClass(ctx, protocol.Class{Name: "Two"}), protocol.CodeLimit, "1 definitions")
	require.NoError(t, u.do(`[{"op":"execute","command":"Three"}]`), "a command is no definition")
	requireCode(t, u.do(`[{"op":"insert","parent":"r","tree":{"id":"`+strings.Repeat("x", 1025)+`"}}]`), protocol.CodeLimit, "1024 bytes")

	for range 3 {
		require.NoError(t, u.do(`[{"op":"insert","parent":"r","tree":{"id":"a","host":{},"handlers":[{"event":"One"}],"children":[{"id":"b"}]}}]`))
		requireCode(t, u.do(`[{"op":"insert","parent":"r","tree":{"id":"c"}}]`), protocol.CodeLimit, "3 elements")
		requireCode(t, u.do(`[{"op":"add","element":"r","handler":{"event":"One"}}]`), protocol.CodeLimit, "1 handlers")
		requireCode(t, u.do(`[{"op":"host","element":"r","host":{}}]`), protocol.CodeLimit, "1 hosts")
		require.NoError(t, u.do(`[{"op":"destroy","element":"a"}]`))
	}
	require.NoError(t, u.do(`[{"op":"closeWindow"}]`))
	u.open(protocol.Element{ID: "r", Children: []protocol.Element{{ID: "a"}, {ID: "b"}}})
}

func TestATreeCannotBeMadeTooDeep(t *testing.T) {
	u := start(t, daemon.Options{}).user()
	chain := func(prefix string) (root protocol.Element) {
		for level := range 2100 {
			parent := protocol.Element{ID: prefix + strconv.Itoa(level)}
			if level > 0 {
				parent.Children = []protocol.Element{root}
			}
			root = parent
		}
		return root
	}
	a, b := chain("a"), chain("b")
	u.open(protocol.Element{ID: "r", Children: []protocol.Element{a, b}})
	requireCode(t, u.do(`[{"op":"attach","element":"`+b.ID+`","parent":"a0"}]`), protocol.CodeLimit, "depth")
}

func TestWaitAnswersAfterWindowClosed(t *testing.T) {
	r := rawOn(t, start(t, daemon.Options{}).pipe()).hello()
	for range 200 {
		r.call("openWindow", `{"id":"w","root":{"id":"r"}}`).call("openWindow", `{"id":"owned","owner":"w","root":{"id":"r"}}`)
		r.send(`{"jsonrpc":"2.0","method":"do","params":{"window":"w","actions":[{"op":"closeWindow"}]}}`)
		r.send(request("wait", "{}"))
		require.ElementsMatch(t, []string{
			`{"jsonrpc":"2.0","method":"windowClosed","params":{"window":"w"}}`,
			`{"jsonrpc":"2.0","method":"windowClosed","params":{"window":"owned"}}`,
		}, []string{r.next(), r.next()})
		require.JSONEq(t, `{"jsonrpc":"2.0","id":1,"result":{}}`, r.next())
	}
}

func TestACallbackCanOpenAWindowOnItsOwnThread(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		u := start(t, daemon.Options{}).user()
		var order []string
		dialog := protocol.Element{ID: "r", Host: u.Host(func(context.Context, protocol.Record) bool { return true })}
		u.open(onKey(u.Callback(func(*client.Event) {
			assert.NoError(t, u.OpenWindow(t.Context(), protocol.Window{ID: "dialog", Owner: "w", Modal: true, Thread: "w", Root: dialog}))
			order = append(order, "opened")
		}), u.Listener(func(protocol.Record) { order = append(order, "next handler") })))
		u.play(key("A"))
		assert.Equal(t, []string{"opened", "next handler"}, order)
		assert.Empty(t, u.faults)

		results, err := u.Do(t.Context(), "dialog", protocol.Action{Op: "raise", Event: "KeyUp", Element: "r", Platform: true})
		require.NoError(t, err)
		assert.Equal(t, "accepted", results[0].Outcome, "its host is attached")
	})
}

// held returns a client whose window waits for the answer to callback 1, and then tells listener 2.
func held(t *testing.T) *raw {
	r := rawOn(t, start(t, daemon.Options{}).pipe()).hello()
	r.call("openWindow", `{"id":"w","root":{"id":"r","handlers":[{"event":"KeyUp","kind":"callback","timeout":3600000},{"event":"KeyUp","id":2,"handledToo":true}]}}`)
	r.send(`{"jsonrpc":"2.0","method":"input","params":` + keys(2) + `}`)
	require.Contains(t, r.next(), `"id":1,"method":"callback"`)
	return r
}

func TestAnAnswerMayBeInABatch(t *testing.T) {
	r := held(t)
	r.send(`[{"jsonrpc":"2.0","id":1,"result":{"handled":true}}]`)
	assert.Regexp(t, `"handler":2.*"handled":true`, r.next())
	assert.Contains(t, r.next(), `"id":2,"method":"callback"`)

	r.send(`[` + request("do", `{"within":2,"actions":[{"op":"handle"}]}`) + `,{"jsonrpc":"2.0","id":2,"result":null}]`)
	heard := r.next() + r.next()
	assert.Contains(t, heard, `[{"jsonrpc":"2.0","id":1,"result":{"results":[{"ok":true}],"handled":true}}]`)
	assert.Contains(t, heard, `"handler":2`)
}

func TestAMalformedAnswerIsAFaultThatEndsItsCallback(t *testing.T) {
	for _, answer := range []string{
		`{"jsonrpc":"2.0","id":1,"error":"boom"}`,
		`[{"jsonrpc":"2.0","id":1,"error":{"code":"x"}}]`,
		`{"jsonrpc":"2.0","id":1,"error":"` + strings.Repeat("long", 2000) + `"}`,
		`{"jsonrpc":"2.0","id":1,"result":true}`,
		`{"jsonrpc":"2.0","id":1,"result":{"handled":true,"handled":false}}`,
		`{"jsonrpc":"2.0","id":1}`,
	} {
		r := held(t)
		r.send(answer)
		assert.Regexp(t, `"method":"fault".*answer is malformed`, r.next(), answer)
		assert.Regexp(t, `"handler":2.*"handled":false`, r.next(), answer)
		assert.Contains(t, r.next(), `"id":2,"method":"callback"`, answer)
	}
}

func TestActionsThatAnEventDoesNotHeedAreRefused(t *testing.T) {
	actions := decode[[]protocol.Action](t, `[{"op":"cancel"},{"op":"effect","effect":"copy"},{"op":"redirect"},{"op":"data","data":1}]`)
	for event, want := range map[string][]string{
		"KeyDown": nil, "CanExecute": nil, "GotFocus": nil, "DragLeave": nil, "ManipulationCompleted": nil,
		"LosingFocus": {"cancel", "redirect"}, "GettingFocus": {"cancel", "redirect"},
		"PreviewDragOver": {"cancel", "effect"}, "DragStarting": {"cancel", "data"}, "Closing": {"cancel"},
		"ManipulationStarting": {"cancel"}, "ManipulationDelta": {"cancel"}, "ManipulationInertiaStarting": {"cancel"},
		"Drop": {"data"}, // defined below
	} {
		synctest.Test(t, func(t *testing.T) {
			u := start(t, daemon.Options{}).user()
			require.NoError(t, u.DefineEvent(t.Context(), protocol.Event{Name: "Drop"}))
			var heeded []string
			var refused, faults []protocol.Fault
			u.open(protocol.Element{ID: "r", Handlers: []protocol.Handler{
				{Event: event, Reaction: protocol.Reaction{Do: actions}},
				{Event: event, Reaction: u.Callback(func(e *client.Event) {
					results, err := e.Do(actions...)
					assert.NoError(t, err)
					for i, result := range results {
						if op := actions[i].Op; result.OK {
							heeded = append(heeded, op)
						} else {
							refused = append(refused, protocol.Fault{
								Kind: "rule", Message: op + ": it does not apply to this event", Window: "w", Event: event, Element: "r",
							})
						}
					}
				})},
			}})
			require.NoError(t, u.do(`[{"op":"raise","element":"r","event":"`+event+`"}]`))
			for len(u.faults) > 0 {
				faults = append(faults, <-u.faults)
			}
			assert.Equal(t, want, heeded, event)
			assert.Len(t, refused, len(actions)-len(want), event)
			assert.Equal(t, refused, faults, event)
		})
	}
}

func TestFaultsSayTheirKind(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := rawOn(t, start(t, daemon.Options{}).pipe()).hello()
		r.call("openWindow", `{"id":"w","root":{"id":"r","handlers":[{"event":"KeyUp","kind":"callback","timeout":10000}]}}`)
		kind := func() string { return decode[struct{ Params protocol.Fault }](t, r.next()).Params.Kind }
		r.send(`{"jsonrpc":"2.0","method":"state","params":{"window":"none"}}`)
		assert.Equal(t, "notification", kind())
		r.send(`{"jsonrpc":"2.0","method":"input","params":` + keys(1) + `}`)
		assert.Contains(t, r.next(), `"method":"callback"`)
		assert.Equal(t, []string{"stuck", "timeout", "recovered"}, []string{kind(), kind(), kind()})
	})
}
