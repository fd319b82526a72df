package inspector

import (
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/vocab"
)

// What stands for typed text on the page, and in a scenario, as in a recording.
const pageMask, fileMask = "•", "*"

func maskText(text *string, mask string) {
	if *text != "" {
		*text = mask
	}
}

func maskArgs(args *vocab.Args) {
	if input.Key(args.Key).Secret() {
		args.Key, args.Mods, args.Repeat = pageMask, "", false
	}
	maskText(&args.Text, pageMask)
	args.Data, args.Code = nil, ""
}

func maskProps(props *vocab.Props) {
	if field := props.TextField; field != nil && !field.Off {
		props.TextField = &vocab.TextField{Text: pageMask}
	}
	if drag := props.Draggable; drag != nil && (drag.Text != "" || drag.Data != nil) {
		props.Draggable = &vocab.Drag{Text: fileMask, Effects: drag.Effects}
	}
}

// masked returns a copy of some input, which may be nil, without what was typed.
func masked(given *vocab.Input) *vocab.Input {
	if given == nil {
		return nil
	}
	in := *given
	if key, _ := input.ParseKey(in.Name); key.Secret() {
		in.Name, in.Mods, in.Repeat = fileMask, nil, false
	}
	maskText(&in.Text, fileMask)
	in.Code = ""
	return &in
}
