// Package vocab drives Eddy by name, for callers that learn their events,
// classes and elements at run time: the scenario runner and the daemon.
//
// It holds the catalogue of what is built in, and the one interpreter of
// element properties and operations. A [Stage] is a namespace with an app of
// its own. Names and keywords must be spelled exactly here; it is for a reader
// of files to be lenient.
package vocab
