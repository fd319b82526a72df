package vocab

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// ErrDuplicate means that a name is taken.
var ErrDuplicate = errors.New("duplicate")

// A Stage is an app whose events, classes, windows and elements have names.
// Any goroutine may call its methods.
type Stage struct {
	app      *dispatcher.App
	client   Client
	onError  func(*routing.Fault)
	released func(window string, ids []int64) // nil if the client does not ask

	mu       sync.RWMutex
	events   map[string]Event
	classes  map[string]*elements.Class
	observer *observer // nil if there is none
	windows  map[string]*Window
	classIDs map[int64]bool

	commands commands
	quota    quota
}

// NewStage returns an empty stage. End it with Close.
func NewStage(options dispatcher.Options) *Stage {
	s := &Stage{
		events: map[string]Event{}, classes: map[string]*elements.Class{}, windows: map[string]*Window{},
		onError: options.OnError,
	}
	options.OnError = s.fault
	s.app = dispatcher.NewApp(options)
	return s
}

// App returns the app that holds the stage's windows.
func (s *Stage) App() *dispatcher.App { return s.app }

// Close closes the app.
func (s *Stage) Close() error { return s.app.Close() }

// Wait returns when no window has anything left to do.
func (s *Stage) Wait(ctx context.Context) error { return s.app.WaitIdle(ctx) }

// Serve names the client whose reactions and hosts the stage runs. Call it before any is defined.
func (s *Stage) Serve(client Client) { s.client = client }

// DefineEvent declares an event whose payload is any JSON. It hides a built-in one of
// that name, unless that is [Reserved].
func (s *Stage) DefineEvent(_ context.Context, spec EventSpec) error {
	name, route := spec.Name, spec.Routing
	var l lexer
	strategy := routing.Strategy(l.index(route, Routings))
	if l.err != nil {
		return l.err
	}
	var events []Event
	if route == "pair" {
		preview, bubble := elements.NewPair[dataArgs](name)
		events = []Event{Adapt(preview), Adapt(bubble)}
	} else {
		events = []Event{Adapt(elements.NewEvent[dataArgs](name, strategy))}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, event := range events {
		name := event.Typed().Name()
		if _, reserved := Reserved(name); reserved || s.events[name] != nil {
			return fmt.Errorf("%w event %.80q", ErrDuplicate, name)
		}
	}
	if err := s.quota.define(name, 0); err != nil {
		return err
	}
	for _, event := range events {
		s.events[event.Typed().Name()] = event
	}
	return nil
}

// DefineClass declares a class. It hides a built-in one of that name.
func (s *Stage) DefineClass(_ context.Context, class Class) error {
	base, err := s.class(class.Base)
	if err != nil {
		return err
	}
	members := make([]elements.Member, len(class.Handlers))
	for i, h := range class.Handlers {
		bound, err := s.bind(&h)
		if err != nil {
			return err
		}
		if h.Override {
			members[i] = bound.event.Override(bound.override, bound.options...)
		} else {
			members[i] = bound.event.ClassHandler(bound.handle, bound.options...)
		}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.classes[class.Name] != nil {
		return fmt.Errorf("%w class %.80q", ErrDuplicate, class.Name)
	}
	if err := s.quota.define(class.Name, len(members)); err != nil {
		return err
	}
	s.classes[class.Name] = elements.NewClass(class.Name, base, members...)
	var used ids
	used.handlers(class.Handlers)
	for _, id := range used {
		put(&s.classIDs, id, true)
	}
	return nil
}

func (s *Stage) event(name string) (Event, error) {
	return lookUp(s, "event", name, s.events, builtinEvents)
}

func (s *Stage) class(name string) (*elements.Class, error) {
	if name == "" {
		return nil, nil
	}
	return lookUp(s, "class", name, s.classes, builtinClasses)
}

// Window returns a window that the stage has not forgotten.
func (s *Stage) Window(id string) (*Window, error) { return lookUp(s, "window", id, s.windows) }

func lookUp[T any](s *Stage, kind, name string, tables ...map[string]T) (found T, err error) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	for _, table := range tables {
		if found, ok := table[name]; ok {
			return found, nil
		}
	}
	return found, unknown(kind, name)
}
