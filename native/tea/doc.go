// Package tea runs an Eddy window in a terminal, as a Bubble Tea model. Import
// it under another name, such as eddytea, beside Bubble Tea's own package.
//
// [Open] gives a [Model] for bubbletea.NewProgram, or for one page of a larger
// program. Key, mouse, paste and focus messages become routed input, so Tab order,
// capture, shortcuts and popups work as in any window. [SetView] says how an element
// looks, [Embed] puts an existing model, such as a list from Bubbles, behind one,
// and [Rows] and [Columns] place them.
//
// # Goroutines
//
// Handlers, views and embedded models all run on the window, and may share state
// without locks. Bubble Tea's loop only posts messages to the window and gets
// finished frames back, so its View races with nothing. The window has a goroutine
// of its own, since a model is never told that its program has ended or that its
// page is hidden, and the window must work then too.
//
// A frame is drawn after whatever the window does: input, posted functions and
// timers. A mouse move that nothing hears of is the exception.
//
// # Faults
//
// If the app has no OnError, a fault's message is shown at the foot of the window
// until the next key or press. Its stack goes to standard error when the window
// closes, with the terminal restored.
//
// # Limits
//
//   - The unit is the cell. The program takes the whole alternate screen, unless [Model.SetInline] is called.
//   - Most terminals send no key release, so none is asked for: each KeyDown is
//     followed at once by its KeyUp. A held key looks like many presses.
//   - A terminal does not report that the mouse has left it.
//   - Ctrl+C is a key like any other. Bind it, or the program cannot be quit with it.
//   - A transform moves an element's view, but cannot scale or turn it.
package tea
