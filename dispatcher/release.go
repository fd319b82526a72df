package dispatcher

import (
	"fmt"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// For returns the window that an element belongs to, or nil if it is free. Any goroutine may call it.
func For(element *elements.Element) *Window {
	if tree := element.Tree(); tree != nil {
		w, _ := tree.Owner().(*Window)
		return w
	}
	return nil
}

type release struct {
	top  *elements.Element
	then func()
}

// Release detaches a subtree and gives it up, so that another window can have
// it, with its handlers and values. Call it on the window, in a handler too.
//
// The window may still be routing an event through the subtree, so that is
// free only when then is called, on this window, even if that is closing. From
// there, make it the root of a new window, or post it to one that appends it.
// Native hosts and views stay behind and are closed: attach new ones when the
// elements get [elements.Attached].
func (w *Window) Release(top *elements.Element, then func()) error {
	switch err := w.CheckAccess(); {
	case err != nil:
		return err
	case top == nil || then == nil:
		return w.wrap(nilArgument("the element or the function given to Release"))
	case top.Tree() != w.tree:
		return w.wrap(fmt.Errorf("release %q: %w", top.Name(), elements.ErrForeign))
	case top == w.Root():
		return w.wrap(fmt.Errorf("release %q, which is the root: %w", top.Name(), elements.ErrPlace))
	}
	top.Detach()
	w.releases = append(w.releases, release{top, then})
	w.settleSoon()
	return nil
}

// finishReleases frees the subtrees that nothing is using any more.
func (w *Window) finishReleases() {
	for i := 0; i < len(w.releases) && !w.inEvent(); {
		r := w.releases[i]
		if r.top.Tree() == w.tree && w.stillUses(r.top) {
			i++
			continue
		}
		copy(w.releases[1:], w.releases[:i]) // few wait, while many may follow
		w.releases[0] = release{}
		w.releases = w.releases[1:]
		if err := w.free(r.top); err != nil {
			w.report(&routing.Fault{Err: err, Element: r.top.Name()})
		} else {
			w.try(r.then)
		}
	}
}

func (w *Window) stillUses(top *elements.Element) bool {
	w.delivering = true
	defer func() { w.delivering = false }()
	return w.driver.Uses(top)
}

func (w *Window) free(top *elements.Element) error {
	if top.Tree() == w.tree && top.Parent() == nil {
		for element := range top.Subtree() {
			if h := hostKey.Get(element); h != nil {
				h.detach()
			}
		}
	}
	return w.tree.Release(top)
}
