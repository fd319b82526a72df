package actors

import (
	"context"
	"fmt"
	"math"
	"sync/atomic"
	"time"

	"github.com/eddy/eddy/native"
	"github.com/eddy/eddy/routing"
)

// Host is the actor of one native host.
type Host struct {
	mailbox *Mailbox[*offer]
	config  HostConfig
	ctx     context.Context
	cancel  context.CancelFunc
	crashed bool // touched on the host's thread

	// One offer is out at a time. The host's thread has it while busy is set, and otherwise the window.
	offer offer
	busy  atomic.Bool

	awaited  atomic.Uint64 // the id of the offer that the window waits for, or 0
	deadline atomic.Int64  // of that one, since epoch
	wait     wait
	answered chan struct{}
	answer   routing.Answer
	fault    *routing.Fault

	// The timer is left running between offers, since setting it costs more than an offer does.
	epoch time.Time
	timer *time.Timer
	armed atomic.Bool
}

// HostConfig describes a host actor.
type HostConfig struct {
	Name           string
	Host           native.Host
	Thread, Window *Thread
	Timeout        time.Duration
	// OnFault is called on the host's thread, for faults that no offer waits for.
	OnFault func(*routing.Fault)
	// OnStopped is called when the actor has stopped.
	OnStopped func()
}

// offer is the message to a host.
type offer struct {
	id       uint64
	instance routing.Payload // the route's own args; the host's code never sees them
	view     native.Offer
}

// SpawnHost starts a host actor. Its code is given ctx, and it stops when that ends.
func SpawnHost(ctx context.Context, config HostConfig) (*Host, error) {
	if config.Thread == config.Window {
		return inlineHost(ctx, config), nil
	}
	h := &Host{config: config, epoch: time.Now(), answered: make(chan struct{}, 1)}
	h.timer = time.AfterFunc(math.MaxInt64, h.checkDeadline)
	h.timer.Stop()
	h.ctx, h.cancel = context.WithCancel(ctx)
	h.mailbox = NewMailbox(config.Thread, "host", config.Name, 1, (*hostReceiver)(h))
	h.wait = wait{target: config.Thread, name: h.mailbox.name, pending: &h.awaited}
	if err := h.mailbox.Spawn(); err != nil {
		h.cancel()
		return nil, err
	}
	context.AfterFunc(h.ctx, func() {
		h.settle(h.awaited.Load(), routing.HostReturned, nil)
		h.timer.Stop()
		h.mailbox.Stop()
	})
	return h, nil
}

// inlineHost runs as part of its window's actor. With no mailbox to see out, it
// ends with its window even if nothing runs the thread afterwards.
func inlineHost(ctx context.Context, config HostConfig) *Host {
	live := &config.Thread.system.live
	live.Add(1)
	context.AfterFunc(ctx, func() {
		live.Add(-1)
		config.OnStopped()
	})
	return &Host{config: config, ctx: ctx}
}

// Offer sends the host an event and waits for its answer. Only the window may
// call it. The fault is set if the answer is HostFailed.
func (h *Host) Offer(view native.Offer, instance routing.Payload) (routing.Answer, *routing.Fault) {
	switch {
	case h.ctx.Err() != nil:
		return routing.HostReturned, nil
	case h.busy.Load():
		return routing.HostSkipped, nil
	}
	id, window := h.offer.id+1, h.config.Window
	if h.config.Thread == window {
		return h.inline(view)
	}
	now := time.Since(h.epoch)
	h.deadline.Store(int64(now + min(h.config.Timeout, math.MaxInt64-now)))
	h.offer.id = id
	h.awaited.Store(id)
	if err := window.expect(&h.wait); err != nil {
		h.settle(id, routing.HostFailed, &routing.Fault{Err: err})
	} else {
		h.arm(h.config.Timeout)
		h.offer.instance, h.offer.view = instance, view
		h.busy.Store(true)
		if !h.mailbox.Force(1, &h.offer) || h.ctx.Err() != nil { // it ended too soon to find the offer
			h.settle(id, routing.HostReturned, nil)
		}
	}
	<-h.answered
	window.Resume()
	return h.answer, h.fault
}

// settle reports whether it was the first to answer an offer. A late answer so lands nowhere.
func (h *Host) settle(id uint64, answer routing.Answer, fault *routing.Fault) bool {
	if id == 0 || !h.awaited.CompareAndSwap(id, 0) {
		return false
	}
	h.answer, h.fault = answer, fault
	h.answered <- struct{}{}
	return true
}

// Busy reports whether an offer is out at the host. Any goroutine may call it.
func (h *Host) Busy() bool { return h.busy.Load() }

func (h *Host) arm(wait time.Duration) {
	if !h.armed.Load() && !h.armed.Swap(true) {
		h.timer.Reset(wait)
	}
}

// checkDeadline may find a later offer than the one that set the timer.
func (h *Host) checkDeadline() {
	h.armed.Store(false)
	if id := h.awaited.Load(); id != 0 {
		if left := time.Duration(h.deadline.Load()) - time.Since(h.epoch); left > 0 {
			h.arm(left)
		} else {
			h.settle(id, routing.HostTimedOut, nil)
		}
	}
}

// inline runs a host that shares its window's thread, where a message would never be reached.
func (h *Host) inline(view native.Offer) (answer routing.Answer, fault *routing.Fault) {
	defer func() {
		if value := recover(); value != nil {
			answer, fault = routing.HostFailed, routing.Recovered(value)
		}
	}()
	return h.ask(view), nil
}

func (h *Host) ask(view native.Offer) routing.Answer {
	if h.ctx.Err() != nil { // the loss of its thread may be why
		return routing.HostReturned
	}
	restart := h.crashed
	h.crashed = true // unless its code returns
	if host, ok := h.config.Host.(native.Restarter); ok && restart {
		host.Restart()
	}
	verdict := h.config.Host.Offer(h.ctx, view)
	if h.crashed = false; verdict == native.Accept {
		return routing.HostAccepted
	}
	return routing.HostReturned
}

// handBack gives the offer back to the window with an answer, and reports whether that was in time.
func (h *Host) handBack(answer routing.Answer, fault *routing.Fault) bool {
	id := h.offer.id
	h.offer = offer{id: id}
	h.busy.Store(false)
	return h.settle(id, answer, fault)
}

type hostReceiver Host

func (r *hostReceiver) Receive(message **offer) {
	h := (*Host)(r)
	h.handBack(h.ask((*message).view), nil)
}

func (r *hostReceiver) Failed(message **offer, fault *routing.Fault) {
	h, o := (*Host)(r), **message
	if !h.handBack(routing.HostFailed, fault) {
		fault.Event, fault.Element = o.view.Event.Name(), o.view.Element
		fault.Err = fmt.Errorf("offer %d, which the window had stopped waiting for: %w", o.id, fault.Err)
		h.config.OnFault(fault)
	}
}

func (r *hostReceiver) ThreadLost() {
	r.cancel()
	r.config.OnFault(&routing.Fault{Err: ErrThreadLost, Element: r.config.Name})
}

func (r *hostReceiver) Stopped() { r.config.OnStopped() }

// An offer is settled when the host's context ends, so these have nothing to settle.
func (r *hostReceiver) Dropped(**offer) {}
func (r *hostReceiver) Stopping()       {}
func (r *hostReceiver) Woke()           {}
