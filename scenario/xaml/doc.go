// Package xaml builds trees of elements from the XAML of WPF, WinUI, Uno and
// Avalonia, and binds the names of their handlers to Go functions.
//
// [Load] reads a file once. [Document.Build] then makes a free tree from it,
// ready for dispatcher.App.Open, as often as needed. Build is given what the
// code behind the markup would hold: a [Handler] for each name, an [Event] for
// each event that is not built in, and a [Class] for each type of one's own. It
// lists every name that is left unbound.
//
// There is no layout or data binding, and only [LoadExpanded] reads templates and
// other files. What the reader leaves out or is unsure of is in [Document.Warnings].
// The rules are in docs/xaml.md.
package xaml
