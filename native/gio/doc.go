// Package gio gives a Gio window routed input. Gio still lays out and draws,
// and its stock widgets stay as they are.
//
// The program keeps Gio's own loop, one goroutine for each window, and calls
// [Host.Frame] from it. While it draws, it says which part of the picture is
// which element, with [Host.Layout], [Host.Scroll] and [Host.View]. Positions
// are in Gio's pixels.
//
// That goroutine is the window's thread. Unless its doc says otherwise, call
// every method from there, or from code that runs on the window.
//
// The package does not import gioui.org/app. So it needs neither cgo nor a
// display, and a test can draw a window with Gio's input.Router alone.
package gio
