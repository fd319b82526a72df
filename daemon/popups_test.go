package daemon_test

import (
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/daemon"
	"github.com/eddy/eddy/daemon/client"
	"github.com/eddy/eddy/daemon/protocol"
)

const treeWithPopups = `{"id":"r","bounds":[0,0,400,400],"children":[
	{"id":"editor","bounds":[0,0,50,20],"focusable":true},
	{"id":"save","class":"Button","bounds":[100,0,50,20]},
	{"id":"menu","class":"Popup","dismiss":"menu","bounds":[0,50,50,20],"children":[
		{"id":"item","class":"Button","bounds":[0,0,50,20]},
		{"id":"submenu","class":"Popup","dismiss":"menu","bounds":[50,0,50,20]}]},
	{"id":"dialog","class":"Popup","dismiss":"dialog","bounds":[200,200,100,100],"children":[
		{"id":"yes","class":"Button"},{"id":"no","class":"Button"}]}]}`

func withPopups(t *testing.T) *user {
	u := start(t, daemon.Options{}).user()
	u.open(decode[protocol.Element](t, treeWithPopups))
	u.results(`[{"op":"focus","element":"editor"}]`)
	return u
}

func (u *user) window() *protocol.State { return u.results(`[{"op":"state"}]`)[0].State }

func TestNextFocusLooksAheadAndMovesNothing(t *testing.T) {
	u := withPopups(t)
	moves := u.hear("w", "r", "GettingFocus")
	assert.Equal(t, []protocol.Result{{OK: true, Hit: "save"}, {OK: true, Hit: "save"}, {}},
		u.results(`[{"op":"nextFocus","direction":"next"},{"op":"nextFocus","direction":"right"},{"op":"nextFocus","direction":"left"}]`))
	require.NoError(t, u.Wait(t.Context()))
	assert.Empty(t, *moves)
	assert.Equal(t, "editor", u.window().Focus)

	inDialog := u.results(`[{"op":"open","element":"dialog"},{"op":"nextFocus","direction":"previous"}]`)
	assert.Equal(t, "no", inDialog[1].Hit)
	requireCode(t, u.do(`[{"op":"nextFocus"}]`), protocol.CodeInvalidParams, `needs "direction"`)
	requireCode(t, u.do(`[{"op":"nextFocus","direction":"back"}]`), protocol.CodeInvalidParams, `unknown direction "back"`)
}

func TestTheStateListsOpenPopupsBottomFirst(t *testing.T) {
	u := withPopups(t)
	assert.Empty(t, u.window().Popups)
	u.results(`[{"op":"open","element":"dialog"},{"op":"attach","element":"menu","parent":"dialog"},
		{"op":"open","element":"menu"},{"op":"open","element":"submenu"}]`)
	assert.Equal(t, []string{"dialog", "menu", "submenu"}, u.window().Popups)
	u.send(`[{"key":"down","name":"Escape"}]`)
	assert.Equal(t, []string{"dialog", "menu"}, u.window().Popups)
	u.results(`[{"op":"destroy","element":"dialog"}]`)
	assert.Empty(t, u.window().Popups)
	assert.Equal(t, "editor", u.window().Focus)
}

func TestOpenIsRefusedIfThePopupStaysClosed(t *testing.T) {
	for _, before := range []string{
		`{"op":"detach","element":"dialog"}`,
		`{"op":"set","element":"dialog","props":{"enabled":false}}`,
		`{"op":"set","element":"r","props":{"visible":false}}`,
	} {
		r := withPopups(t).results(`[` + before + `,{"op":"open","element":"dialog"},{"op":"state"}]`)
		assert.False(t, r[1].OK, before)
		assert.Empty(t, r[2].State.Popups, before)
	}
	u := withPopups(t)
	assert.Equal(t, []protocol.Result{{OK: true}, {OK: true}}, u.results(`[{"op":"open","element":"menu"},{"op":"open","element":"menu"}]`))
	requireCode(t, u.do(`[{"op":"open","element":"save"}]`), protocol.CodeInvalidParams, "open: it needs the class Popup")
}

func TestAHitTestFindsThePopupThatWouldSwallowAPress(t *testing.T) {
	u := withPopups(t)
	for dismiss, want := range map[string]string{"dialog": "dialog", "modal": "dialog", "light": "dialog", "menu": "dialog", "passive": "editor", "manual": "editor"} {
		r := u.results(`[{"op":"set","element":"dialog","props":{"dismiss":"` + dismiss + `","open":true}},
			{"op":"hitTest","pos":[5,5]},{"op":"close","element":"dialog"}]`)
		assert.Equal(t, want, r[1].Hit, dismiss)
	}
}

func TestInvalidateCommandsMakesButtonsAskAgain(t *testing.T) {
	u := withPopups(t)
	var refuses atomic.Bool
	ask := u.Callback(func(e *client.Event) { e.Handled = refuses.Load() })
	ask.Timeout = 60_000
	_, err := u.Do(t.Context(), "w",
		protocol.Action{Op: "add", Element: "r", Binding: &protocol.Binding{Command: "Save", Handlers: []protocol.Handler{{Event: "CanExecute", Reaction: ask}}}},
		protocol.Action{Op: "set", Element: "save", Props: &protocol.Props{Command: new("Save"), FollowsCommand: new(true)}})
	require.NoError(t, err)
	enabled := func() bool { return *u.results(`[{"op":"get","element":"save"}]`)[0].Element.Props.Enabled }
	for _, can := range []bool{true, false} {
		require.Equal(t, can, enabled())
		refuses.Store(can)
		assert.Equal(t, can, enabled(), "nothing has made it ask yet")
		u.results(`[{"op":"invalidateCommands"}]`)
		assert.Equal(t, !can, enabled())
	}
}
