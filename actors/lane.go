package actors

import (
	"sync"
	"sync/atomic"
)

// chunkSize makes a chunk of a window's messages fill one of the allocator's size classes.
const chunkSize = 31

// padding keeps what two cores write apart by a pair of cache lines, which are fetched together.
type padding [128]byte

// A lane is a list of chunks, so that it takes memory only as it fills.
type chunk[M any] struct {
	next  *chunk[M]
	_     [48]byte // with the allocator's header, it starts the slots on a cache line
	slots [chunkSize]M
}

// lane is the queue of one priority. Senders push under the mailbox's lock; the
// actor pops with none, and each side seldom reads the other's cache line.
type lane[M any] struct {
	last      *chunk[M]
	free      []M // the rest of last; going through that would read a line that the actor owns
	knownHead uint64
	oldest    *chunk[M] // from here up to first, the chunks are spent
	oldestEnd uint64    // tail, when oldest was full
	waiters   []*waiter[M]
	tail      atomic.Uint64
	_         padding

	first       *chunk[M]
	knownTail   uint64
	read, swept int // in first
	passed      int // turns that higher lanes have had since this one's last
	head        atomic.Uint64
	withdrawn   atomic.Int64 // queued messages that no longer count
	blocked     atomic.Bool  // there are waiters
	_           padding
}

// waiter is a sender that waits for room. The lane takes its message in turn.
type waiter[M any] struct {
	message M
	done    chan struct{}
	err     error
}

func (l *lane[M]) push(message *M, pool *sync.Pool) {
	if len(l.free) == 0 {
		l.grow(pool)
	}
	l.free[0] = *message
	l.tail.Add(1)
	if l.free = l.free[1:]; len(l.free) > 0 {
		warm(&l.free[0])
	}
}

// grow adds a chunk: a spent one if it can, since a pool is slow between two cores.
func (l *lane[M]) grow(pool *sync.Pool) {
	if l.knownHead <= l.oldestEnd {
		l.knownHead = l.head.Load()
	}
	var fresh *chunk[M]
	if l.oldest != nil && l.knownHead > l.oldestEnd {
		fresh = l.takeOldest()
	} else {
		fresh = pool.Get().(*chunk[M])
	}
	clear(fresh.slots[:]) // which also fetches its memory all at once, not slot by slot
	if l.last == nil {
		l.first, l.oldest, l.oldestEnd = fresh, fresh, l.tail.Load()+chunkSize
	} else {
		l.last.next = fresh
	}
	l.last, l.free = fresh, fresh.slots[:]
}

func (l *lane[M]) takeOldest() *chunk[M] {
	spent := l.oldest
	l.oldest, spent.next = spent.next, nil
	l.oldestEnd += chunkSize
	return spent
}

func (l *lane[M]) ready() bool {
	head := l.head.Load()
	if head == l.knownTail {
		if tail := l.tail.Load(); tail != head {
			l.knownTail = tail
			return true
		}
		return false
	}
	return true
}

// front returns the next message of a ready lane.
func (l *lane[M]) front() *M {
	if l.read == chunkSize {
		return &l.first.next.slots[0]
	}
	return &l.first.slots[l.read]
}

// pop returns the next message of a ready lane, which is valid until the next pop or sweep.
func (l *lane[M]) pop() *M {
	if l.read == chunkSize {
		l.first, l.read, l.swept = l.first.next, 0, 0
	}
	slot := &l.first.slots[l.read]
	if l.knownTail-l.head.Load() > 2*chunkSize { // a chunk ahead, so that the slot has come by the time it is read
		warm(&l.first.next.slots[l.read])
	}
	l.read++
	l.head.Add(1)
	return slot
}

// sweep lets go of what an empty lane's slots still refer to, and unless it is
// in use, of the slots too. It needs the mailbox's lock.
func (l *lane[M]) sweep(inUse bool, pool *sync.Pool) {
	if inUse {
		clear(l.first.slots[l.swept:l.read])
		l.swept = l.read
	} else {
		l.first, l.last, l.free, l.read, l.swept = nil, nil, nil, 0, 0
	}
	for l.oldest != l.first {
		pool.Put(l.takeOldest())
	}
}

func (l *lane[M]) length() int {
	head := l.head.Load()
	return max(0, int(l.tail.Load()-head)-int(l.withdrawn.Load()))
}

// hasRoom is for senders. Withdrawn messages hold their slots until the actor
// reaches them, so they get a bound of their own.
func (l *lane[M]) hasRoom(limit int) bool {
	if int(l.tail.Load()-l.knownHead) < limit {
		return true
	}
	l.knownHead = l.head.Load()
	return l.length() < limit && int(l.withdrawn.Load()) < max(limit, 4096)
}
