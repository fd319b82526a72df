package vocab

import (
	"slices"

	"github.com/eddy/eddy/elements"
)

// This file works out which of a client's ids a window has no more use for, so
// that the client can free the functions behind them.

// ids are those of reactions and hosts, with any that their rules may add later.
type ids []int64

func (all *ids) reaction(r *Reaction) {
	if r.ID != 0 {
		*all = append(*all, r.ID)
	}
	for i := range r.Do {
		a := &r.Do[i]
		if a.Handler != nil {
			all.reaction(&a.Handler.Reaction)
		}
		if a.Binding != nil {
			all.binding(a.Binding)
		}
		if all.host(a.Host); a.Tree != nil {
			all.tree(a.Tree)
		}
	}
}

func (all *ids) handlers(handlers []Handler) {
	for i := range handlers {
		all.reaction(&handlers[i].Reaction)
	}
}

func (all *ids) binding(b *Binding) {
	all.reaction(&b.Reaction)
	all.handlers(b.Handlers)
}

func (all *ids) host(h *Host) {
	if h != nil && h.ID != 0 {
		*all = append(*all, h.ID)
	}
}

func (all *ids) tree(root *Element) {
	for e := range Subtree(root) {
		all.host(e.Host)
		all.handlers(e.Handlers)
		for i := range e.Commands {
			all.binding(&e.Commands[i])
		}
	}
}

// ReportReleased has fn told, on a window, of the ids that it has no more use for.
// Those of a class are never among them. Call it before any window opens.
func (s *Stage) ReportReleased(fn func(window string, ids []int64)) { s.released = fn }

// use counts more uses of each id, or with -1 fewer.
func (w *Window) use(all ids, change int) {
	if w.stage.released == nil {
		return
	}
	for _, id := range all {
		if put(&w.uses, id, w.uses[id]+change); w.uses[id] == 0 {
			delete(w.uses, id)
			w.unused = append(w.unused, id)
		}
	}
}

// retire gives up the ids of a destroyed subtree once it has had its last
// event, such as the DropCompleted of a drag from it.
func (w *Window) retire(top *elements.Element) {
	if w.stage.released == nil {
		return
	}
	w.retiring++
	_ = w.Release(top, func() { // it is this window's, and not the root
		for e := range top.Subtree() {
			w.use(fittingsKey.Get(e).ids, -1)
		}
		if w.retiring--; w.retiring == 0 {
			w.ReportUnused()
		}
	})
}

// ReportUnused reports the ids that have gone out of use. Call it on the window. While an
// event is on its way it waits, since that may yet reach a handler that has been removed.
func (w *Window) ReportUnused() {
	if len(w.unused) == 0 || w.Root().Tree().Router().Raising() {
		return
	}
	w.stage.mu.RLock()
	unused := slices.DeleteFunc(w.unused, func(id int64) bool { return w.uses[id] > 0 || w.stage.classIDs[id] })
	w.stage.mu.RUnlock()
	if w.unused = nil; len(unused) > 0 {
		w.stage.released(w.Name(), unused)
	}
}
