package dispatcher

import (
	"cmp"
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/eddy/eddy/actors"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/routing"
)

// HostOptions configure a native host. The zero value is ready to use.
type HostOptions struct {
	// Timeout is how long the window waits for each answer. The default is 500 ms.
	Timeout time.Duration
	// Thread pins the host. By default it gets a goroutine of its own. On its
	// window's thread it runs inline, with no deadline.
	Thread *Thread
}

// hostKey holds the host that stands behind an element.
var hostKey = elements.NewKey[*hosting](nil)

type hosting struct {
	window   *Window
	element  *elements.Element
	actor    atomic.Pointer[actors.Host]
	cancel   context.CancelFunc
	cleanups []func() // what a view has added to the element
}

// AttachHost puts a native host behind one of the window's elements, as a
// supervised actor of its own, and closes the one that was there. It gets onto
// the window as [Invoke] does. The host lives until its window closes or detach
// is called, from any goroutine; detaching the element does not end it.
func (w *Window) AttachHost(ctx context.Context, element *elements.Element, host native.Host, options HostOptions) (detach func(), err error) {
	return w.attachHost(ctx, element, host, options, func(*hosting) {})
}

func (w *Window) attachHost(ctx context.Context, element *elements.Element, host native.Host, options HostOptions, attached func(*hosting)) (detach func(), err error) {
	if element == nil {
		return nil, w.wrap(fmt.Errorf("attach a host: %w", nilArgument("the element")))
	}
	return Invoke(ctx, w, func() (func(), error) {
		h := &hosting{window: w, element: element}
		if err := h.attach(host, options); err != nil {
			return nil, fmt.Errorf("attach a host to %q: %w", element.Name(), err)
		}
		attached(h)
		return h.detach, nil
	})
}

func (h *hosting) attach(host native.Host, options HostOptions) error {
	w, name := h.window, h.element.Name()
	switch fn, isFunc := host.(native.HostFunc); {
	case h.element.Tree() != w.tree:
		return fmt.Errorf("it is not in window %q: %w", w.name, elements.ErrForeign)
	case host == nil || isFunc && fn == nil || options.Timeout < 0 || options.Thread != nil && options.Thread.app != w.app:
		return fmt.Errorf("%w: a nil host, a negative Timeout, or a Thread of another app", ErrOption)
	}
	ctx, cancel := context.WithCancel(w.ctx)
	end, err := w.leaseWhileOpen(ctx, h.busy, &routing.Fault{Err: fmt.Errorf("its native host was %w", ErrAbandoned), Element: name})
	if err != nil {
		cancel()
		return err
	}
	thread, release := w.app.threadFor(options.Thread)
	defer release()
	h.cancel = cancel
	actor, err := actors.SpawnHost(ctx, actors.HostConfig{
		Name: name, Host: host, Thread: thread, Window: w.thread, Timeout: cmp.Or(options.Timeout, 500*time.Millisecond),
		OnFault: w.report, OnStopped: end,
	})
	if err != nil {
		end()
		cancel()
		return err
	}
	h.actor.Store(actor)
	if old := hostKey.Get(h.element); old != nil {
		old.detach()
	}
	hostKey.Set(h.element, h)
	h.element.RoutingNode().SetHost(h.offer)
	return nil
}

func (h *hosting) busy() bool {
	actor := h.actor.Load()
	return actor != nil && actor.Busy()
}

func (h *hosting) detach() {
	h.cancel()
	remove := func() {
		if h.element.Tree() == h.window.tree && hostKey.Get(h.element) == h {
			for _, cleanup := range h.cleanups {
				cleanup()
			}
			hostKey.Set(h.element, nil)
			h.element.RoutingNode().SetHost(nil)
		}
	}
	if h.window.thread.IsCurrent() {
		remove()
	} else {
		h.window.send(BeforeInput, &internalTask{do: remove})
	}
}

func (h *hosting) offer(offer routing.Offer, instance routing.Payload) routing.Answer {
	w := h.window
	answer, fault := h.actor.Load().Offer(offer, instance)
	if answer != routing.HostSkipped {
		w.counts.hostHops.Add(1)
	}
	if answer == routing.HostTimedOut {
		w.counts.hostTimeouts.Add(1)
		fault = &routing.Fault{Err: ErrHostTimeout}
	}
	if fault != nil {
		fault.Event, fault.Element = offer.Event.Name(), offer.Element
		w.report(fault)
	}
	return answer
}
