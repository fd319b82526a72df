package vocab

import (
	"context"
	"fmt"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/native"
)

// A sapling is a free tree, and what must wait until it has a window.
type sapling struct {
	root   *elements.Element
	hosts  []hosted
	popups []*elements.Element
}

type hosted struct {
	element *elements.Element
	host    *Host
}

func (p *plan) build(spec *Element) (tree *sapling, err error) {
	tree = new(sapling)
	tree.root, err = p.grow(tree, spec, 1)
	return tree, err
}

func (p *plan) grow(tree *sapling, spec *Element, depth int) (*elements.Element, error) {
	e, err := p.make(tree, spec)
	if err == nil {
		err = p.stage.quota.checkDepth(depth)
	}
	if err != nil {
		return nil, fmt.Errorf("element %.80q: %w", spec.ID, err)
	}
	for i := range spec.Children {
		child, err := p.grow(tree, &spec.Children[i], depth+1)
		if err == nil {
			err = e.Append(child)
		}
		if err != nil {
			return nil, err
		}
	}
	return e, nil
}

// make adds bindings before handlers, so that they run first as they do in WPF.
func (p *plan) make(tree *sapling, spec *Element) (*elements.Element, error) {
	s := p.stage
	class, err := s.class(spec.Class)
	if err != nil {
		return nil, err
	}
	if p.find(spec.ID) != nil {
		return nil, fmt.Errorf("%w id", ErrDuplicate)
	}
	e := elements.New(spec.ID, elements.Of(class))
	put(&p.made, spec.ID, e)
	p.cost.elements++
	if err := s.setProps(e, &spec.Props); err != nil {
		return nil, err
	}
	for i := range len(spec.Commands) + len(spec.Handlers) {
		var r registration
		if i < len(spec.Commands) {
			r, err = s.registerCommand(&spec.Commands[i])
		} else {
			r, err = s.registerHandler(&spec.Handlers[i-len(spec.Commands)])
		}
		if err != nil {
			return nil, err
		}
		p.cost.handlers += r.size
		r.addTo(e)
	}
	if spec.Host != nil {
		p.cost.hosts++
		tree.hosts = append(tree.hosts, hosted{e, spec.Host})
	}
	if valueOf(spec.Open) {
		tree.popups = append(tree.popups, e)
	}
	return e, s.quota.checkName("id", spec.ID)
}

// enrol gives a window the tree's ids.
func (t *sapling) enrol(w *Window) {
	for e := range t.root.Subtree() {
		w.elements[e.Name()] = e
		w.use(fittingsKey.Get(e).ids, 1)
	}
}

// start runs on the window.
func (t *sapling) start(w *Window) error {
	for _, h := range t.hosts {
		if err := w.setHost(h.element, h.host); err != nil {
			return err
		}
	}
	for _, popup := range t.popups {
		setOpen(popup, true)
	}
	return nil
}

func (w *Window) setHost(e *elements.Element, host *Host) (err error) {
	if w.dropHost(e); host == nil {
		return nil
	}
	f, accepts := fittingsKey.Get(e), w.stage.client.Host(host)
	f.detachHost, err = w.AttachHost(context.Background(), e, native.HostFunc(func(ctx context.Context, offer native.Offer) native.Verdict {
		return native.Verdict(accepts(ctx, Record{
			Kind: KindNative, Window: w.Name(), Event: offer.Event.Name(), Element: offer.Element,
			OriginalSource: offer.OriginalSource, Args: ArgsOf(offer.Args),
		}))
	}), dispatcher.HostOptions{Timeout: Duration(host.Timeout)})
	if err == nil {
		f.hostID.host(host)
		w.use(f.hostID, 1)
	}
	fittingsKey.Set(e, f)
	return err
}

func (w *Window) dropHost(e *elements.Element) {
	if f := fittingsKey.Get(e); f.detachHost != nil {
		f.detachHost()
		w.refund(usage{hosts: 1})
		w.use(f.hostID, -1)
		f.detachHost, f.hostID = nil, nil
		fittingsKey.Set(e, f)
	}
}
