package routing

// Host is routing's side of a native host: it runs on the window, and returns
// once the answer is settled. Embedders implement native.Host instead.
type Host func(offer Offer, instance Payload) Answer

// Offer is an event as a native host sees it. The host may keep it.
type Offer struct {
	Event AnyEvent
	// Element names the element that the host stands behind.
	Element string
	// OriginalSource names the element that the event was raised at.
	OriginalSource string
	// Args is a copy of the event's args. The elements that it refers to still
	// belong to the window: compare them or read their names, and nothing more.
	Args Payload
}

// Answer is how an offer was settled. All but HostAccepted let the bubble go on.
type Answer uint8

// The answers.
const (
	HostReturned Answer = iota // the host gave the event back, or is closed
	HostAccepted               // the host took the event
	HostFailed                 // the host panicked, or could not be waited for
	HostTimedOut               // the host did not answer in time
	HostSkipped                // the host has yet to answer an offer that timed out
)

func (a Answer) String() string {
	return [...]string{"returned", "accepted", "failed", "timeout", "skipped"}[a]
}

// bubblePastHosts runs a bubble from stop to stop, and reports whether a host accepted it.
func (e *Event[N, A]) bubblePastHosts(rt *route[N], args A, mode raiseMode) (accepted bool) {
	native, done, last := rt.startsNative(mode), rt.middle, rt.origin.Load()
	for i := range rt.stops {
		stop := &rt.stops[i]
		for ; accepted && done < stop.end; done++ {
			rt.passed(&rt.steps[done], "a native host accepted the event")
		}
		for done < stop.end {
			// An element that leaves the event handled turns it managed for good. Only a
			// handled-too handler could hide that from the next stop, so look before each.
			steps := untilHandledToo(rt.steps[done:stop.end])
			native = native && (!rt.args.Handled || steps[0].node == last)
			e.run(rt, steps, args)
			done, last = done+len(steps), steps[len(steps)-1].node
		}
		if native && rt.args.Handled {
			native = false
			rt.explain(stop.place, BubblesManaged, "it is handled")
		}
		switch {
		case stop.host == nil:
		case accepted:
			rt.tell(stop.place, Record[N]{Kind: HostPassed, Reason: "a native host accepted the event", By: rt.audit.by})
		case !native:
			rt.explain(stop.place, HostPassed, "the event bubbles in managed code")
		default:
			rt.present(stop.source)
			answer := stop.host(Offer{Event: e, Element: stop.node.name, OriginalSource: rt.origin.Load().name, Args: e.clone(args)}, args)
			accepted = answer == HostAccepted
			rt.answered(stop.place, answer)
		}
	}
	if !accepted {
		e.run(rt, rt.steps[done:rt.end], args)
	}
	return accepted
}

// untilHandledToo returns the first step, and those after it up to the next that is handled-too.
func untilHandledToo[N any](steps []step[N]) []step[N] {
	n := 1
	for n < len(steps) && !steps[n].handler.handledToo {
		n++
	}
	return steps[:n]
}

func (rt *route[N]) startsNative(mode raiseMode) bool {
	switch canBubble := rt.router.config.BubblesNatively; {
	case !mode.platform:
		rt.explain(rt.start(), BubblesManaged, "it was raised by code, not by the platform")
	case canBubble != nil && !canBubble(rt.event.Load().typed):
		rt.explain(rt.start(), BubblesManaged, "the window's platform cannot bubble it natively")
	case rt.managedBy.node != nil:
		rt.explain(rt.managedBy, BubblesManaged, "it is in this element's managed set")
	default:
		rt.explain(rt.start(), BubblesNatively, "it comes from the platform, which can bubble it")
		return true
	}
	return false
}
