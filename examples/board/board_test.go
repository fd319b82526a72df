package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/eddytest"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input/controls"
)

const smallBoard = `{"columns": [
	{"title": "To do", "cards": [{"text": "a"}, {"text": "b"}, {"text": "c"}]},
	{"title": "Doing", "cards": [{"text": "d"}]},
	{"title": "Finished"}
]}`

// A user is at one window. Nothing is drawn, so they name elements in place of pointing at them.
type user struct {
	*eddytest.Window
	t      *testing.T
	window *window
	opened *window // the last that this one opened
}

func smallStore(t *testing.T) *store {
	path := filepath.Join(t.TempDir(), "board.json")
	require.NoError(t, os.WriteFile(path, []byte(smallBoard), 0o640))
	store, err := openStore(path)
	require.NoError(t, err)
	return store
}

func newUser(t *testing.T) (u *user) {
	app := eddytest.NewApp(t)
	open := func(w *window) *window {
		options := w.options()
		options.Thread = app.Thread
		_, err := app.Open(w.root, options)
		assert.NoError(t, err)
		return w
	}
	w := open(newMainWindow(smallStore(t), func(w *window) { u.opened = open(w) }))
	return &user{Window: app.Drive(w.eddy()), t: t, window: w}
}

// atOpened returns a user at the window that this one opened.
func (u *user) atOpened() *user {
	return &user{Window: u.App.Drive(u.opened.eddy()), t: u.t, window: u.opened}
}

// summary returns text such as "a b | c".
func summary(b *Board) string {
	var columns []string
	for _, column := range b.Columns {
		var cards []string
		for _, card := range column.Cards {
			cards = append(cards, strings.TrimSuffix(card.Text+":"+string(card.Label), ":"))
		}
		columns = append(columns, strings.Join(cards, " "))
	}
	return strings.Join(columns, " | ")
}

func onDisk(t *testing.T, path string) string {
	board, err := readBoard(path)
	require.NoError(t, err)
	return summary(board)
}

func (u *user) sees(board, focused string) {
	u.t.Helper()
	assert.Equal(u.t, board, summary(u.window.state.board))
	name := u.Input().KeyTarget().Name()
	if card := u.window.focusedCard(); card != nil {
		name = card.Text
	}
	assert.Equal(u.t, focused, name, "what has focus")
}

func (u *user) card(text string) *elements.Element {
	for _, card := range u.window.cards {
		if card.Text == text {
			return card.Element
		}
	}
	require.FailNow(u.t, "no such card", text)
	return nil
}

// shown returns the last visible element that has a name.
func (u *user) shown(name string) (found *elements.Element) {
	for element := range u.Root().Subtree() {
		if element.Name() == name && element.Visible() && element.Class() != controls.Popup {
			found = element
		}
	}
	require.NotNil(u.t, found, name)
	return found
}

// write stands for typing, which needs Gio to draw its editor.
func (u *user) write(text string) {
	require.Same(u.t, u.window.edit.element, u.Input().Focused())
	u.window.edit.text.Insert(text)
}

func TestKeysMoveAndDeleteCards(t *testing.T) {
	u := newUser(t)
	u.Press("Shift+ArrowUp", "Shift+ArrowLeft", "Shift+ArrowDown", "Shift+ArrowRight")
	u.sees("b c | d a | ", "a")
	u.Press("Delete")
	u.sees("b c | d | ", "d")
	u.Press("Delete")
	u.sees("b c |  | ", "add")
	u.Press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z", "Ctrl+Y")
	u.sees("b c | d a | ", "add")
	assert.True(t, u.window.byKey)
	u.Click(u.card("b"))
	assert.False(t, u.window.byKey, "the mouse takes the ring away")
}

func TestEditing(t *testing.T) {
	u := newUser(t)
	u.Click(u.card("b")).Click(u.card("b"))
	u.write(" new\ntext ")
	u.Press("Enter")
	u.sees("a new text c | d | ", "new text")

	u.Press("F2")
	u.write("dropped")
	u.Press("Escape", "N", "Enter")
	u.sees("a new text c | d | ", "c")
	assert.Len(t, u.window.state.undos, 1)

	u.Click(u.window.columns[2].add)
	u.write("e")
	u.Click(u.card("d"))
	u.sees("a new text c | d | e", "d")

	u.Press("N")
	u.write("f")
	u.Press("Ctrl+S")
	assert.Equal(t, "a new text c | d f | e", onDisk(t, u.window.store.path))
}

func TestMenusActOnTheFocusedCard(t *testing.T) {
	u := newUser(t)
	u.RightClick(u.card("c")).Hover(u.shown("Label")).Click(u.shown("Bug"))
	u.sees("a b c:Bug | d | ", "c")
	u.Press("Alt+C", "M")
	assert.False(t, u.Input().KeyTarget().Parent().FirstChild().Enabled(), "it is there already")
	u.Press("F")
	u.sees("a b | d | c:Bug", "c")
	assert.Empty(t, u.Input().Layers())
	u.Press("Shift+F10", "D")
	u.sees("a b | d | ", "add")
}

func TestUndoAndSaveGreyOut(t *testing.T) {
	u := newUser(t)
	w := u.window
	enabled := func() []bool { return []bool{w.undo.Enabled(), w.redo.Enabled(), w.save.Enabled()} }
	assert.Equal(t, []bool{false, false, false}, enabled())
	u.Press("Delete")
	assert.Equal(t, []bool{true, false, true}, enabled())
	u.Click(w.undo)
	assert.Equal(t, []bool{false, true, false}, enabled())
	u.Click(w.redo).Click(w.save)
	assert.Equal(t, []bool{true, false, false}, enabled())
	assert.Equal(t, "b c | d | ", onDisk(t, w.store.path))
}

// layOut stands for the look: columns are 100 wide, and cards 40 high.
func (u *user) layOut(listHeight float64) {
	u.Root().SetBounds(elements.Rect{Width: 300, Height: 400})
	u.window.viewer.SetBounds(u.Root().Bounds())
	for i, column := range u.window.columns {
		column.SetBounds(elements.Rect{X: float64(100 * i), Width: 100, Height: 400})
		column.list.SetBounds(elements.Rect{Width: 100, Height: listHeight})
		controls.SetContentSize(column.list, 100, float64(40*len(column.cards)))
		for row, card := range column.cards {
			card.SetBounds(elements.Rect{Y: float64(40 * row), Width: 100, Height: 40})
		}
	}
}

func TestAFingerScrollsAColumnUnlessItRests(t *testing.T) {
	u := newUser(t)
	u.layOut(90)
	list := u.window.columns[0].list
	u.Touch(u.card("b")).Move(0, -50).Lift().App.Advance(time.Second)
	u.sees("a b c | d | ", "a")
	assert.Equal(t, 30.0, list.ScrollOffset().Y)

	finger := u.Touch(u.card("c"))
	u.App.Advance(600 * time.Millisecond)
	finger.Move(0, -65)
	u.App.Advance(time.Second)
	assert.Zero(t, list.ScrollOffset().Y, "a card at the edge scrolls the column")
	assert.Zero(t, u.window.drag.row, "and the line follows")
	finger.Lift()
	u.sees("c a b | d | ", "c")
}

func TestDragging(t *testing.T) {
	u := newUser(t)
	u.layOut(400)
	u.Drag(u.card("a"), u.card("c"))
	u.sees("b a c | d | ", "a")
	u.layOut(400)
	u.Drag(u.card("b"), u.window.columns[1].list)
	u.sees("a c | d b | ", "b")
	assert.Zero(t, u.window.drag)
}

func TestClosingAsksAboutChanges(t *testing.T) {
	for keys, want := range map[string]string{"Enter": "b c | d | ", "Alt+D": "a b c | d | "} {
		u := newUser(t)
		u.Press("Delete", "Ctrl+Q", "Ctrl+Z", "Escape")
		u.sees("b c | d | ", "b")
		require.NoError(t, u.Err())
		u.Press("Ctrl+Q", keys)
		assert.Error(t, u.Err())
		assert.Equal(t, want, onDisk(t, u.window.store.path))
	}
}

func TestASaveThatFailsKeepsTheWindow(t *testing.T) {
	u := newUser(t)
	require.NoError(t, os.RemoveAll(filepath.Dir(u.window.store.path)))
	u.Press("Delete", "Ctrl+Q", "Enter")
	require.NoError(t, u.Err())
	assert.ErrorIs(t, u.window.state.saveErr, os.ErrNotExist)
	assert.ErrorContains(t, u.window.state.saveErr, "board.json")
	assert.True(t, u.window.save.Enabled())
}

func TestAColumnGoesToAWindowAndBack(t *testing.T) {
	u := newUser(t)
	u.Press("W")
	u.sees("a b c | d | ", "window")
	assert.Len(t, u.window.cards, 1)

	own := u.atOpened()
	own.Press("Shift+ArrowRight")
	own.sees("b c | a d | ", "b")
	u.Press("Ctrl+Z")
	own.sees("a b c | d | ", "b")

	u.Press("Enter")
	assert.Error(t, own.Err())
	assert.Len(t, u.window.cards, 4)

	u.Press("Enter")
	_, err := u.atOpened().RequestClose(t.Context())
	require.NoError(t, err)
	u.App.Settle()
	assert.Len(t, u.window.cards, 4)
}

func TestAColumnTakesTheChosenCardToItsWindow(t *testing.T) {
	u := newUser(t)
	u.Click(u.card("c")).Press("W")
	u.atOpened().sees("a b c | d | ", "c")
}

func TestAReadOnlyFileIsKept(t *testing.T) {
	u := newUser(t)
	path := u.window.store.path
	require.NoError(t, os.Chmod(path, 0o444))
	u.Press("Delete", "Ctrl+Q", "Enter")
	require.NoError(t, u.Err())
	assert.EqualError(t, u.window.state.saveErr, path+" is read-only")
	assert.Equal(t, "a b c | d | ", onDisk(t, path))
}

func TestABrokenFileSaysWhere(t *testing.T) {
	path := filepath.Join(t.TempDir(), "board.json")
	for text, want := range map[string]string{
		" \n": "it is empty",
		strings.Replace(smallBoard, `"Doing",`, `"Doing"`, 1): "line 3: ",
		strings.Replace(smallBoard, `"Finished"`, "7", 1):     "line 4: ",
	} {
		require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
		_, err := openStore(path)
		assert.ErrorContains(t, err, want)
	}
}

func TestFiles(t *testing.T) {
	store := smallStore(t)
	link := filepath.Join(t.TempDir(), "link.json")
	require.NoError(t, os.Symlink(store.path, link))
	require.NoError(t, writeBoard(link, &Board{[]Column{{Cards: []Card{{Text: "x"}}}}}))
	assert.Equal(t, "x", onDisk(t, store.path))
	entries, _ := os.ReadDir(filepath.Dir(store.path))
	require.Len(t, entries, 1)
	info, _ := entries[0].Info()
	assert.EqualValues(t, 0o640, info.Mode().Perm())

	for _, bad := range []string{"", "{}", `{"columns": [{"name": "?"}]}`, smallBoard + "[]"} {
		require.NoError(t, os.WriteFile(link, []byte(bad), 0o600))
		_, err := openStore(link)
		assert.ErrorContains(t, err, "link.json is not a board")
	}
	_, err := openStore(link + ".missing")
	assert.NoError(t, err, "the sample is shown")
}
