package vocab

import (
	"errors"
	"slices"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/routing"
)

// TextField is what an input method needs to know of an element's editable text.
type TextField struct {
	Text      string     `json:"text,omitzero" yaml:"text,omitempty"`
	Offset    int        `json:"offset,omitzero" yaml:"offset,omitempty"`
	Selection [2]int     `json:"selection" yaml:"selection"`
	Caret     [4]float64 `json:"caret" yaml:"caret"`
	Off       bool       `json:"off,omitzero" yaml:"off,omitempty"`
}

// TextFieldRows describe a [TextField].
var TextFieldRows = tableOf[TextField]([]Field{
	{Name: "text", Doc: "All of the field's text, or the part around the selection."},
	{Name: "offset", Doc: "Where that part starts. Places in text are counted in Unicode code points."},
	{Name: "selection", Form: "[start, end]", Doc: "The selection in the whole text. The two are equal where there is only a caret."},
	{Name: "caret", Form: "[x, y, width, height]", Doc: "The caret's box. It is in the element's own coordinates, but in the window's in a `state`."},
	{Name: "off", Doc: "The element is not a text field."},
})

// textReplaced stands for [input.TextClient.Replace], which a client in another process cannot implement.
var textReplaced = elements.NewEvent[input.TextArgs]("TextReplaced", routing.Direct)

var textFieldKey = elements.NewKey[*textField](nil)

// A textField is a client's copy of its text. It follows each edit, so that the
// next one falls in the right place even if the client has yet to hear of the last.
type textField struct {
	element *elements.Element
	state   input.TextState
}

// maxFieldText, in code points, bounds the copy on each side of the caret.
const maxFieldText = 1 << 16

func (f *textField) TextState() input.TextState { return f.state }

func (f *textField) Replace(r input.TextRange, text string) {
	s, old, added := &f.state, []rune(f.state.Text), []rune(text)
	start, end := min(r.Start-s.Offset, len(old)), min(r.End-s.Offset, len(old))
	if start < 0 { // the edit begins before the copy, which now begins with it
		s.Offset, start, end = r.Start, 0, max(end, 0)
	}
	edited, caret := slices.Concat(old[:start], added, old[end:]), start+len(added)
	cut := max(caret-maxFieldText, 0)
	s.Selection = input.TextRange{Start: s.Offset + caret, End: s.Offset + caret}
	s.Text, s.Offset = string(edited[cut:min(caret+maxFieldText, len(edited))]), s.Offset+cut
	_, _ = textReplaced.Raise(f.element, &input.TextArgs{Text: text, Replaces: true, Range: r}) // the window reports too deep a nesting
}

func (*Stage) textField(given TextField) (TextField, error) {
	if given.Offset < 0 || given.Selection[0] < 0 || given.Selection[1] < given.Selection[0] {
		return given, errors.New("a text field's offset or selection is negative or backwards")
	}
	return given, nil
}

func setTextField(e *elements.Element, given TextField) {
	if given.Off {
		textFieldKey.Set(e, nil)
		input.SetTextClient(e, nil)
		return
	}
	selection := input.TextRange{Start: given.Selection[0], End: given.Selection[1]}
	field := &textField{e, input.TextState{Text: given.Text, Offset: given.Offset, Selection: selection, Caret: rectangle(given.Caret)}}
	textFieldKey.Set(e, field)
	input.SetTextClient(e, field)
}

func textFieldOf(e *elements.Element) TextField {
	if field := textFieldKey.Get(e); field != nil {
		return describeText(field.state)
	}
	return TextField{Off: true}
}

func describeText(s input.TextState) TextField {
	return TextField{Text: s.Text, Offset: s.Offset, Selection: ends(s.Selection), Caret: corners(s.Caret)}
}

func ends(r input.TextRange) [2]int { return [2]int{r.Start, r.End} }
