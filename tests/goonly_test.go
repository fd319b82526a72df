package tests

// goOnly gives the reasons why some public names of input and controls have no row in
// the table. The name of a type stands for all its members and constants.
var goOnly = map[string]string{
	"The dispatcher runs the engine with these. No embedder calls them.": `
		input.NewDriver input.Driver input.Window input.AppWindow`,
	"These are for writing a control or a gesture, which is code that runs on the window. A client has callbacks, capture and claim.": `
		input.Engine.AddRecognizer input.Engine.After input.Engine.Watch input.Engine.Named input.Press
		input.Entrant input.AddGesture input.Enter input.Bid input.BidAlong input.Coast
		input.Scroller input.SetScroller input.Over input.Command.TargetFor`,
	"A client uses the class Popup, which is made of these.": `
		input.OpenLayer input.CloseLayer input.IsLayer input.LayerKind input.Layer.Kind`,
	"A client closes the top one of its state's popups, or sends Escape.": `
		input.Engine.DismissTop`,
	"This checks the Go type of a parameter. A client's parameter is text, which its binding gets in the args.": `
		input.BindParameter`,
	"These are the same events as those of controls.": `
		input.PopupOpened input.PopupClosed`,
	"A client's messages are copies already, and its errors have codes.": `
		input.PointerArgs.Clone input.KeyArgs.Clone input.TextArgs.Clone input.ErrInvalid input.ErrShortcut input.Raw.Validate`,
	"These are conveniences on values, which ask nothing of a window.": `
		input.Buttons.Has input.Key.Secret input.CodeOf input.MaxMerged`,
	"It is for the inspector's drawing. A client asks for one stop at a time, with nextFocus.": `
		input.Engine.TabOrder`,
	"A window's state has the captor of each pointer.": `
		input.Engine.Captor`,
	"The property textField and the event TextReplaced stand for this interface.": `
		input.TextClient`,
	"It is a platform's own Go value, for a view in the same process.": `
		input.Raw.Native`,
}
