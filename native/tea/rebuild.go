package tea

import (
	"image"
	"math"
	"time"

	bubbletea "charm.land/bubbletea/v2"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
)

// event is what the element of an embedded model is offered.
type event = dispatcher.ViewEvent[bubbletea.Msg]

// rebuilder turns events back into messages, since input that is replayed or posted by code has none of its own.
type rebuilder struct {
	typed typing // by the latest key
}

type typing struct {
	text string
	time time.Duration
}

// rebuild returns the messages for a model whose top left corner is at origin.
func (r *rebuilder) rebuild(offer event, origin image.Point) []bubbletea.Msg {
	switch args := offer.Args.(type) {
	case *input.KeyArgs:
		if offer.Event == input.KeyDown {
			r.typed = typing{args.Text, args.Time}
			if msg, ok := offer.Native.(bubbletea.KeyPressMsg); ok {
				return []bubbletea.Msg{byLayout(msg)}
			}
			return []bubbletea.Msg{bubbletea.KeyPressMsg{Code: codeOf(args.Key), Text: args.Text, Mod: modOf(args.Modifiers), IsRepeat: args.Repeat}}
		}
		r.typed = typing{}
	case *input.TextArgs:
		if offer.Event == input.TextInput && r.typed != (typing{args.Text, args.Time}) { // or the model has had it, with its key
			return []bubbletea.Msg{bubbletea.PasteMsg{Content: args.Text}}
		}
	case *input.PointerArgs:
		return mouseMessages(offer.Offer, args, origin)
	}
	return nil
}

func mouseMessages(offer native.Offer, args *input.PointerArgs, origin image.Point) (messages []bubbletea.Msg) {
	mouse := bubbletea.Mouse{
		X: int(args.Position.X) - origin.X, Y: int(args.Position.Y) - origin.Y,
		Button: buttons[args.Button], Mod: modOf(args.Modifiers),
	}
	switch offer.Event {
	case input.PointerPressed:
		return []bubbletea.Msg{bubbletea.MouseClickMsg(mouse)}
	case input.PointerReleased, input.PointerCanceled: // Bubble Tea has no cancel, and a drag must end
		return []bubbletea.Msg{bubbletea.MouseReleaseMsg(mouse)}
	case input.PointerMoved:
		mouse.Button = bubbletea.MouseNone
		for b, button := range buttons {
			if args.Buttons.Has(input.Button(b)) {
				mouse.Button = button
				break
			}
		}
		return []bubbletea.Msg{bubbletea.MouseMotionMsg(mouse)}
	case input.PointerWheelChanged:
		for button := bubbletea.MouseWheelUp; button <= bubbletea.MouseWheelRight; button++ {
			// A merged event stands for several turns.
			along := (args.Wheel.X*wheels[button].X + args.Wheel.Y*wheels[button].Y) / notch
			for range int(math.Ceil(min(along/notch, input.MaxMerged))) {
				mouse.Button = button
				messages = append(messages, bubbletea.MouseWheelMsg(mouse))
			}
		}
	}
	return messages
}
