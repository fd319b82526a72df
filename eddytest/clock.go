package eddytest

import (
	"slices"
	"sync"
	"time"
)

// Clock is a dispatcher.Clock that moves only when it is told to. The zero value
// is ready to use, and any goroutine may call its methods. To let the windows of
// an [App] keep up as it moves, use [App.Advance].
type Clock struct {
	mu      sync.Mutex
	elapsed time.Duration
	alarms  []*alarm // earliest first
}

type alarm struct {
	due time.Duration
	fn  func()
}

// Now returns the start of 1970, plus all that the clock has advanced.
func (c *Clock) Now() time.Time { return time.Unix(0, 0).Add(c.Elapsed()) }

// Elapsed returns how far the clock has advanced.
func (c *Clock) Elapsed() time.Duration {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.elapsed
}

// AfterFunc has Advance call fn once d has passed.
func (c *Clock) AfterFunc(d time.Duration, fn func()) (stop func() bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	added := &alarm{c.elapsed + d, fn}
	place := slices.IndexFunc(c.alarms, func(a *alarm) bool { return a.due > added.due })
	if place < 0 {
		place = len(c.alarms)
	}
	c.alarms = slices.Insert(c.alarms, place, added)
	return func() bool {
		c.mu.Lock()
		defer c.mu.Unlock()
		before := len(c.alarms)
		c.alarms = slices.DeleteFunc(c.alarms, func(a *alarm) bool { return a == added })
		return len(c.alarms) < before
	}
}

// Advance moves the clock on, and calls the functions that fall due, each at its own time.
func (c *Clock) Advance(d time.Duration) { c.advance(d, func() {}) }

func (c *Clock) advance(d time.Duration, afterEach func()) {
	end := c.Elapsed() + max(d, 0)
	for fn := c.step(end); fn != nil; fn = c.step(end) {
		fn()
		afterEach()
	}
}

// step moves the clock to the next alarm and returns its function, or else to end.
func (c *Clock) step(end time.Duration) func() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.alarms) == 0 || c.alarms[0].due > end {
		c.elapsed = max(c.elapsed, end)
		return nil
	}
	next := c.alarms[0]
	c.alarms, c.elapsed = c.alarms[1:], max(c.elapsed, next.due)
	return next.fn
}
