package inspector

import (
	"slices"
	"sync"
	"time"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// A look at a tree holds its window up, so a large tree is looked at less often. The
// wait is longer if the tree's revision is the same, which leaves little that can differ.
const restPerElement, restPerUnchangedElement = 10 * time.Microsecond, 100 * time.Microsecond

// A node is an element as the page has it. It names only its first child and next
// sibling, and its geometry is relative, so a change to a tree changes few nodes.
type node struct {
	ref
	Class     string     `json:"class,omitzero"`
	Labels    string     `json:"labels,omitzero"`
	First     int        `json:"first,omitzero"`
	Next      int        `json:"next,omitzero"`
	Bounds    [4]float64 `json:"bounds"`
	Transform [6]float64 `json:"transform,omitzero"` // zero unless Flags has transformed
	Scroll    [2]float64 `json:"scroll,omitzero"`
	Flags     flags      `json:"flags,omitzero"`
}

// flags are in the order of flag in model.js.
type flags uint

func flagsOf(e *elements.Element) (all flags) {
	for bit, has := range [...]bool{
		!e.Visible(), !e.Enabled(), input.Focusable(e), e.Hosted(), e.Clip(), e.Layer() != elements.Inline,
		e.Transform() != elements.Identity(),
	} {
		if has {
			all |= 1 << bit
		}
	}
	return all
}

// A mirror is a copy of a window's tree, which knows when each node last changed.
type mirror struct {
	// Only the window touches these.
	lookedAt time.Time
	revision uint64
	size     int

	handover sync.Mutex
	fresh    []mirrored // the latest look, until it is compared off the window

	mu      sync.Mutex
	nodes   []mirrored // the root first
	index   map[int]int
	version int
}

type mirrored struct {
	node
	element *elements.Element
	version int
}

// A treeUpdate brings a page up to date. What can no longer be reached from the root is gone.
type treeUpdate struct {
	Version int    `json:"version"`
	Root    int    `json:"root"`
	Nodes   []node `json:"nodes"`
}

// look runs on the window.
func (t *tap) look() {
	m, root := &t.mirror, t.window.Root()
	rest := restPerElement
	if root.Tree().Revision() == m.revision {
		rest = restPerUnchangedElement
	}
	if time.Since(m.lookedAt) < rest*time.Duration(m.size) {
		return
	}
	nodes := make([]mirrored, 0, m.size)
	for e := range root.Subtree() {
		b, scroll := e.Bounds(), e.ScrollOffset()
		n := node{
			ref: t.ref(e), Class: t.className(e), Labels: t.labels[e.Name()], First: t.ref(e.FirstChild()).ID, Next: t.ref(e.NextSibling()).ID,
			Bounds: [4]float64{b.X, b.Y, b.Width, b.Height}, Scroll: [2]float64{scroll.X, scroll.Y}, Flags: flagsOf(e),
		}
		if to := e.Transform(); to != elements.Identity() {
			n.Transform = [6]float64{to.A, to.B, to.C, to.D, to.E, to.F}
		}
		nodes = append(nodes, mirrored{node: n, element: e})
	}
	m.lookedAt, m.revision, m.size = time.Now(), root.Tree().Revision(), len(nodes)
	m.handover.Lock()
	defer m.handover.Unlock()
	m.fresh = nodes
}

// className is an element's type in XAML or its class, and empty for a plain element.
func (t *tap) className(e *elements.Element) string {
	if t.origin != nil && t.origin.Tags[e.Name()] != "" {
		return t.origin.Tags[e.Name()]
	}
	if e.Class() == nil {
		return ""
	}
	return e.Class().Name()
}

// labelsOf returns the labels of the handlers of each element of a window, for the page to search.
func labelsOf(s *scenariofile.Scenario, window string) map[string]string {
	labels := map[string]string{}
	for i := range s.Windows {
		if s.Windows[i].ID != window {
			continue
		}
		for e := range vocab.Subtree(&s.Windows[i].Root) {
			for _, h := range e.Handlers {
				if h.Label != "" {
					labels[e.ID] += h.Label + "\n"
				}
			}
		}
	}
	return labels
}

// since returns what has changed after a version, or nil if nothing has.
func (m *mirror) since(version int) *treeUpdate {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.takeFresh(); version == m.version || m.nodes == nil {
		return nil
	}
	update := &treeUpdate{Version: m.version, Root: m.nodes[0].ID}
	for i := range m.nodes {
		if m.nodes[i].version > version || version > m.version {
			update.Nodes = append(update.Nodes, m.nodes[i].node)
		}
	}
	return update
}

func (m *mirror) takeFresh() {
	m.handover.Lock()
	fresh := m.fresh
	m.fresh = nil
	m.handover.Unlock()
	if fresh == nil || slices.EqualFunc(fresh, m.nodes, func(a, b mirrored) bool { return a.node == b.node }) {
		return
	}
	m.version++
	index := make(map[int]int, len(fresh))
	for i := range fresh {
		n := &fresh[i]
		index[n.ID], n.version = i, m.version
		if old, known := m.index[n.ID]; known && m.nodes[old].node == n.node {
			n.version = m.nodes[old].version
		}
	}
	m.nodes, m.index = fresh, index
}

// element returns nil if the last look did not find the id.
func (m *mirror) element(id int) *elements.Element {
	m.mu.Lock()
	defer m.mu.Unlock()
	if i, known := m.index[id]; known {
		return m.nodes[i].element
	}
	return nil
}
