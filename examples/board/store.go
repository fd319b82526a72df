package main

import (
	"maps"
	"slices"
	"sync"
)

// state is all that the windows show, at one moment.
type state struct {
	board         *Board
	saved         *Board
	undos, redos  []*Board
	columnWindows map[int]*window // of the columns that have a window of their own
	saveErr       error
}

func (s state) changed() bool { return !s.board.equal(s.saved) }

// The store is the one thing that windows share. Each has a goroutine of its
// own, so the store takes a lock, and gives out copies.
type store struct {
	path   string
	saving sync.Mutex

	mu       sync.Mutex
	state    state
	lastID   cardID
	watchers map[*window]func()
}

func openStore(path string) (*store, error) {
	board, err := readBoard(path)
	if err != nil {
		return nil, err
	}
	s := &store{path: path, state: state{board: board, saved: board, columnWindows: map[int]*window{}}, watchers: map[*window]func(){}}
	for _, column := range board.Columns {
		for i := range column.Cards {
			column.Cards[i].id = s.newID()
		}
	}
	return s, nil
}

func (s *store) newID() cardID {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.lastID++
	return s.lastID
}

func (s *store) read() state {
	s.mu.Lock()
	defer s.mu.Unlock()
	state := s.state
	state.undos, state.redos, state.columnWindows = slices.Clone(state.undos), slices.Clone(state.redos), maps.Clone(state.columnWindows)
	return state
}

// watch has changed called after each change, from any goroutine. It must not wait.
func (s *store) watch(w *window, changed func()) (stop func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.watchers[w] = changed
	return func() { s.change(func(*state) { delete(s.watchers, w) }) }
}

func (s *store) change(change func(*state)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	change(&s.state)
	for _, changed := range s.watchers {
		changed()
	}
}

// edit makes one step that can be undone, unless it changes nothing.
func (s *store) edit(edit func(*Board)) {
	s.change(func(s *state) {
		board := s.board.clone()
		if edit(board); !board.equal(s.board) {
			s.board, s.undos, s.redos = board, append(s.undos, s.board), nil
		}
	})
}

func (s *store) undo() { s.change(func(s *state) { s.step(&s.undos, &s.redos) }) }
func (s *store) redo() { s.change(func(s *state) { s.step(&s.redos, &s.undos) }) }

func (s *state) step(from, to *[]*Board) {
	if last := len(*from) - 1; last >= 0 {
		s.board, *from, *to = (*from)[last], (*from)[:last], append(*to, s.board)
	}
}

// save waits for the disk, so it is not for a window's goroutine.
func (s *store) save() error {
	s.saving.Lock()
	defer s.saving.Unlock()
	board := s.read().board
	err := writeBoard(s.path, board)
	s.change(func(s *state) {
		if s.saveErr = err; err == nil {
			s.saved = board
		}
	})
	return err
}

func (s *store) sendAway(column int, w *window) {
	s.change(func(s *state) { s.columnWindows[column] = w })
}

func (s *store) bringBack(w *window) {
	s.change(func(s *state) {
		maps.DeleteFunc(s.columnWindows, func(_ int, other *window) bool { return other == w })
	})
}
