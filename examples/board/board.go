package main

import "slices"

// Board is what a file holds. One that the store has given out never changes, so windows can share it.
type Board struct {
	Columns []Column `json:"columns"`
}

// Column is a list of cards. Columns are known by their place in the board.
type Column struct {
	Title string `json:"title"`
	Cards []Card `json:"cards"`
}

// Card is one task.
type Card struct {
	Text  string `json:"text"`
	Label Label  `json:"label,omitempty"`
	id    cardID
}

type cardID int

// Label says what kind of task a card is. It may be empty.
type Label string

var labels = []Label{"Bug", "Feature", "Docs", "Idea"}

// A place is where a card is, or should go.
type place struct{ column, row int }

func (b *Board) clone() *Board {
	columns := slices.Clone(b.Columns)
	for i := range columns {
		columns[i].Cards = slices.Clone(columns[i].Cards)
	}
	return &Board{columns}
}

func (b *Board) equal(other *Board) bool {
	return slices.EqualFunc(b.Columns, other.Columns, func(x, y Column) bool { return slices.Equal(x.Cards, y.Cards) })
}

func (b *Board) find(id cardID) (place, bool) {
	for i, column := range b.Columns {
		if row := slices.IndexFunc(column.Cards, func(c Card) bool { return c.id == id }); row >= 0 {
			return place{i, row}, true
		}
	}
	return place{}, false
}

// insert puts a card at a place, or last if the column is too short for that.
func (b *Board) insert(card Card, at place) {
	cards := &b.Columns[at.column].Cards
	*cards = slices.Insert(*cards, min(at.row, len(*cards)), card)
}

// The changes that follow do nothing to a card that has gone, as another window may have made it.

func (b *Board) update(id cardID, change func(*Card)) {
	if at, ok := b.find(id); ok {
		change(&b.Columns[at.column].Cards[at.row])
	}
}

func (b *Board) remove(id cardID) (card Card, ok bool) {
	at, ok := b.find(id)
	if ok {
		cards := &b.Columns[at.column].Cards
		card = (*cards)[at.row]
		*cards = slices.Delete(*cards, at.row, at.row+1)
	}
	return card, ok
}

func (b *Board) move(id cardID, to place) {
	if card, ok := b.remove(id); ok {
		b.insert(card, to)
	}
}
