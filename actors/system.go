package actors

import (
	"log/slog"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/asynkron/protoactor-go/actor"
)

// System holds the actors of one app. Any goroutine may call its methods.
type System struct {
	proto      *actor.ActorSystem
	supervisor actor.SupervisorStrategy
	foreign    func(to *actor.PID, message any)
	loops      sharedList[*Thread]
	live       atomic.Int64
	threads    sync.Map   // goroutine id → *Thread, but for loops
	pools      sync.Map   // nil *M → *sync.Pool of *chunk[M]
	cycles     sync.Mutex // lets only one of the waits that close a cycle fail
}

// NewSystem returns a system with no actors. It starts no goroutine.
func NewSystem() *System {
	// Proto.Actor's log prints whole messages, and those hold keystrokes.
	proto := actor.NewActorSystem(
		actor.WithLoggerFactory(func(*actor.ActorSystem) *slog.Logger { return slog.New(slog.DiscardHandler) }),
		actor.WithDeadLetterThrottleInterval(time.Millisecond),
	)
	// The registry comes with 32,768 maps, each of which keeps memory once it has
	// been used. One bucket of 32 is plenty, and nothing here is looked up by name.
	registry := proto.ProcessRegistry.LocalPIDs
	registry.LocalPIDs = slices.Clone(registry.LocalPIDs[:1])
	return NewSystemIn(proto, proto.DeadLetter.SendUserMessage)
}

// NewSystemIn returns a system whose actors run in a program's own. foreign is
// given what other actors send to them, a stop included, on the sender's goroutine.
func NewSystemIn(proto *actor.ActorSystem, foreign func(to *actor.PID, message any)) *System {
	return &System{proto: proto, supervisor: actor.NewRestartingStrategy(), foreign: foreign}
}

// Live returns how many actors have been spawned and have not yet stopped.
func (s *System) Live() int { return int(s.live.Load()) }

// Current returns the thread that the caller runs on, or nil.
func (s *System) Current() (current *Thread) {
	if t, ok := s.threads.Load(goroutineID()); ok {
		return t.(*Thread)
	}
	for _, t := range s.loops.all() {
		if t.IsCurrent() && (current == nil || t.occupied()) { // a goroutine may have made several
			current = t
		}
	}
	return current
}

// Go runs fn on a goroutine that counts as one of the system's threads.
func (s *System) Go(fn func()) {
	t := s.NewThread(false)
	t.Schedule(fn)
	t.Release()
}
