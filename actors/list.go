package actors

import (
	"slices"
	"sync"
	"sync/atomic"
)

// sharedList is read often with no lock, and changed seldom, by replacing it.
type sharedList[T comparable] struct {
	mu    sync.Mutex
	items atomic.Pointer[[]T]
}

func (l *sharedList[T]) all() []T {
	if items := l.items.Load(); items != nil {
		return *items
	}
	return nil
}

func (l *sharedList[T]) add(item T) {
	l.mu.Lock()
	defer l.mu.Unlock()
	items := append(slices.Clip(l.all()), item)
	l.items.Store(&items)
}

func (l *sharedList[T]) remove(item T) {
	l.mu.Lock()
	defer l.mu.Unlock()
	items := slices.DeleteFunc(slices.Clone(l.all()), func(other T) bool { return other == item })
	l.items.Store(&items)
}
