package routing

// table holds the handlers of an element or a class, by event. It is a hash
// trie in which every table is one entry, and leads to four more. So the first
// event is found at once and one of 64 in about three steps, where a map would
// cost more than the rest of the raise.
type table struct {
	key    *eventID // nil while the entry is free
	tunnel handlerList
	bubble handlerList // or direct
	more   *[4]table
}

// find returns the entry for a key, or nil.
func (t *table) find(key *eventID) *table {
	for hash := key.hash; t.key != key; hash /= 4 {
		if t.more == nil {
			return nil
		}
		t = &t.more[hash%4]
	}
	return t
}

// has reports whether the table holds a handler of an event.
func (t *table) has(event *eventID) bool {
	entry := t.find(event.key)
	return entry != nil && entry.listOf(event).first != nil
}

// add puts a handler after the others of its event, and returns their entry.
func (t *table) add(h *handler) *table {
	key := h.event.key
	entry := t.find(key)
	if entry == nil {
		entry = t
		for hash := key.hash; entry.key != nil; hash /= 4 {
			if entry.more == nil {
				entry.more = new([4]table)
			}
			entry = &entry.more[hash%4]
		}
		entry.key = key
	}
	entry.listOf(h.event).append(h)
	return entry
}

// remove takes a handler from its entry, if it is still there.
func (t *table) remove(h *handler) {
	if h.prev == nil {
		return
	}
	t.listOf(h.event).remove(h)
	if t.tunnel.first == nil && t.bubble.first == nil {
		t.key = nil // so that the event can be freed
	}
}

func (t *table) listOf(event *eventID) *handlerList {
	if event.strategy == Tunnel {
		return &t.tunnel
	}
	return &t.bubble
}

// describe appends all the handlers to list.
func (t *table) describe(list []HandlerInfo) []HandlerInfo {
	for _, h := range [...]*handler{t.tunnel.first, t.bubble.first} {
		for ; h != nil; h = h.next {
			list = append(list, HandlerInfo{h.event.typed, h.kind, h.label, h.handledToo})
		}
	}
	if t.more != nil {
		for i := range t.more {
			list = t.more[i].describe(list)
		}
	}
	return list
}

// handlerList is a linked list in running order. The first handler's prev is the last.
type handlerList struct{ first *handler }

func (l *handlerList) append(h *handler) {
	if l.first == nil {
		l.first, h.prev = h, h
		return
	}
	last := l.first.prev
	last.next, h.prev, l.first.prev = h, last, h
}

func (l *handlerList) remove(h *handler) {
	if h.next != nil {
		h.next.prev = h.prev
	} else {
		l.first.prev = h.prev
	}
	if h == l.first {
		l.first = h.next
	} else {
		h.prev.next = h.next
	}
	h.next, h.prev = nil, nil
}
