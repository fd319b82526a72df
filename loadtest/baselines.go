package loadtest

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// plainRouter is what anyone would write in ten minutes, on the standard tree.
type plainRouter struct {
	*counter
	leaves []*plainNode
	path   []*plainNode
	args   plainArgs
}

type plainNode struct {
	parent          *plainNode
	preview, bubble []func(*plainNode, *plainArgs)
}

type plainArgs struct{ handled bool }

func newPlainRouter() *plainRouter {
	c := new(counter)
	newNode := func(parent *plainNode) *plainNode {
		n := &plainNode{parent: parent}
		n.preview = append(n.preview, func(*plainNode, *plainArgs) { c.calls++ })
		n.bubble = append(n.bubble, func(*plainNode, *plainArgs) { c.calls++ })
		return n
	}
	p, root := &plainRouter{counter: c}, newNode(nil)
	for range standardChains {
		n := root
		for range standardDepth - 1 {
			n = newNode(n)
		}
		p.leaves = append(p.leaves, n)
	}
	return p
}

func (p *plainRouter) raise(source *plainNode) {
	path, args := p.path[:0], &p.args
	for n := source; n != nil; n = n.parent {
		path = append(path, n)
	}
	p.path = path
	for i := len(path) - 1; i >= 0; i-- {
		n := path[i]
		for _, handler := range n.preview {
			if !args.handled {
				handler(n, args)
			}
		}
	}
	for _, n := range path {
		for _, handler := range n.bubble {
			if !args.handled {
				handler(n, args)
			}
		}
	}
}

func (r *rig) plain() bench         { return r.plainAmong(1) }
func (r *rig) plainAnywhere() bench { return r.plainAmong(standardChains) }

// plainAmong raises at a random one of the first few leaves.
func (r *rig) plainAmong(leaves int) bench {
	p := newPlainRouter()
	sources := shuffled(p.leaves[:leaves])
	return func(n int) error {
		for i := range n {
			p.raise(sources[i%len(sources)])
		}
		return p.take(n * standardCalls)
	}
}

// channel sends keys through a buffered channel to the plain router.
func (r *rig) channel() bench {
	p := newPlainRouter()
	return func(n int) error {
		keys, done := make(chan input.Raw, 4096), make(chan struct{})
		go func() {
			defer close(done)
			for range keys {
				p.raise(p.leaves[0])
			}
		}()
		for range n {
			keys <- keyDown()
		}
		close(keys)
		<-done
		return p.take(n * standardCalls)
	}
}

// roundTrip asks for each raise on one unbuffered channel, and is answered on another.
func (r *rig) roundTrip() bench {
	p := newPlainRouter()
	return func(n int) error {
		there, back := make(chan struct{}), make(chan struct{})
		go func() {
			defer close(back)
			for range there {
				p.raise(p.leaves[0])
				back <- struct{}{}
			}
		}()
		for range n {
			there <- struct{}{}
			<-back
		}
		close(there)
		<-back
		return p.take(n * standardCalls)
	}
}

// storeBounds gives each of as many widgets as a frame has its rectangle, and does no more.
func (r *rig) storeBounds() bench {
	cells, widgets := newTree(1, frameLeaves).cells(), make([]*elements.Rect, frameLeaves)
	for i := range widgets {
		widgets[i] = new(elements.Rect)
	}
	return func(n int) error {
		for range n {
			for i, widget := range widgets {
				*widget = cells[i]
			}
		}
		return nil
	}
}
