// Package elements is the tree that events travel through: parents, bounds,
// inherited state and hit testing. It does no layout: the embedder sets bounds.
//
// # Ownership
//
// A new element is free, and the goroutine that made it may build on it. Once
// it is put in a window's tree it belongs to that window, attached or not,
// until the window releases it. Meanwhile only code on that window may call its
// methods, but for [Element.Name], [Element.Class] and [Element.Tree].
//
// # Hit testing
//
// Bounds are relative to the parent, and include their left and top edges only.
// The hit is the topmost element: overlays before the rest, children before
// their parent, higher Z first, then later siblings first. A child outside its
// parent is hit unless an ancestor clips there. A hidden or hit-test-invisible
// element takes its subtree with it. A disabled element is hit like any other,
// and package input then sends the event to its nearest enabled ancestor.
package elements
