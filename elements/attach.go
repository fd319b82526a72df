package elements

import "github.com/eddy/eddy/routing"

// Attached and Detached tell an element that it has come under its window's
// root, or has left it, alone or as part of a subtree. They alternate, parents
// hear first, and both come before the call that changed the tree returns.
// A move within the tree raises neither, and nor does a window that closes.
// They are raised only at elements that have a handler for them.
var (
	Attached = NewEvent[Args]("Attached", routing.Direct)
	Detached = NewEvent[Args]("Detached", routing.Direct)
)

// AnnounceAttached raises [Attached] at the elements that the tree was made
// with. A window calls it as its first work.
func (t *Tree) AnnounceAttached() { t.root.announce() }

// announce raises the Attached or Detached that each element of the subtree is owed.
func (e *Element) announce() {
	if owedEvent(e) == nil {
		return
	}
	var listeners []*Element
	for at := range e.Subtree() {
		if event := owedEvent(at); event != nil && event.Heard(at) {
			listeners = append(listeners, at)
		} else {
			at.set(announced, at.is(attached))
		}
	}
	for _, at := range listeners {
		if event := owedEvent(at); event != nil { // an earlier handler may have moved it again
			at.set(announced, at.is(attached))
			_, _ = event.Raise(at, new(Args)) // the router reports too deep a nesting
		}
	}
}

func owedEvent(e *Element) *Event[*Args] {
	switch {
	case e.is(attached) == e.is(announced):
		return nil
	case e.is(attached):
		return Attached
	}
	return Detached
}
