// Package x11 puts Eddy's windows on an X server, with no cgo.
//
// [Dial] connects, and [Display.Attach] gives a window of package dispatcher a
// top-level X window. From then on its pointer, keyboard, focus and size arrive
// as input, and the window manager's close button is [dispatcher.Window.RequestClose].
// [Window.EmbedView] stands a child X window behind an element, as a native view.
//
// One goroutine reads the connection, and never waits for a window. Each window
// has a backlog of its own, so one that is stuck holds up no other, and gets its
// input in order when it goes on.
//
// Everything here may be called from any goroutine, unless its doc says otherwise.
package x11
