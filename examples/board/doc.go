// Board is a task board on Gio, and the model of an Eddy program. In a clone:
//
//	go run -tags gio ./examples/board [--inspect] [FILE]
//
// It has three parts, and each knows only of those before it.
//
//   - The data: board.go, file.go and store.go, which all windows share.
//   - The behaviour: window.go builds a tree of elements, and commands.go,
//     column.go, card.go, edit.go, drag.go, menu.go and dialog.go handle its events.
//     This part has no sizes or colours, and its tests need no display.
//   - The look: look.go, paint.go and popups.go draw the tree with Gio, and handle no event.
//
// main.go joins them to Gio's windows.
package main
