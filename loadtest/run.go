package loadtest

import (
	"context"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"sync"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/native"
)

const maxDuration = 24 * time.Hour

// Config describes one workload: producers that post input to each window in turn.
type Config struct {
	Windows, Producers int
	// Depth is the length of a route, and Fanout the number of leaves that it may end at.
	Depth, Fanout int
	// Handlers is how many preview and how many bubble handlers each element has.
	Handlers int
	// Native is the share of a route's elements that have a host, which returns every event.
	Native float64
	// Handled is the share of events that the leaf handles.
	Handled float64
	// Managed makes the events bubble in managed code, past the hosts.
	Managed bool
	// Stuck adds windows that are stuck in a handler, and Hung windows that wait on a hung host.
	Stuck, Hung int
	// Rate is in events a second, over all producers. 0 means as fast as the windows take them.
	Rate     float64
	Duration time.Duration
	// Scenario, if set, is a file whose windows and steps are looped instead, followed by Recording.
	Scenario, Recording string
	// Progress, if not nil, is called a few times a second.
	Progress func(elapsed time.Duration, eventsPerSecond float64)
}

type limit struct {
	name             string
	value, low, high float64
}

func within(limits ...limit) error {
	for _, l := range limits {
		if !(l.value >= l.low && l.value <= l.high) {
			return fmt.Errorf("%w: %s is %.10g, but must be from %.10g to %.10g", ErrConfig, l.name, l.value, l.low, l.high)
		}
	}
	return nil
}

func durationLimit(d time.Duration) limit {
	return limit{"duration, in seconds,", d.Seconds(), 0.001, maxDuration.Seconds()}
}

func (c *Config) validate() error {
	switch {
	case c.Recording != "" && c.Scenario == "":
		return fmt.Errorf("%w: a recording needs a scenario to play on", ErrConfig)
	case c.Depth == 1 && c.Fanout > 1:
		return fmt.Errorf("%w: a fanout needs a depth of 2 or more", ErrConfig)
	}
	windows := float64(c.Windows)
	return within(
		limit{"windows", windows, 1, 100_000}, limit{"producers", float64(c.Producers), 1, 1024},
		limit{"depth", float64(c.Depth), 1, 4096}, limit{"fanout", float64(c.Fanout), 1, 1e6},
		limit{"handlers", float64(c.Handlers), 0, 1000}, limit{"native, a share,", c.Native, 0, 1}, limit{"handled, a share,", c.Handled, 0, 1},
		limit{"stuck", float64(c.Stuck), 0, 1000}, limit{"hung", float64(c.Hung), 0, 1000}, limit{"rate", c.Rate, 0, 1e9}, durationLimit(c.Duration),
		limit{"the number of elements and handlers", windows * float64(c.Depth+c.Fanout) * float64(1+2*c.Handlers), 0, 2e7},
		limit{"the number of hosts", windows * float64(c.Depth+c.Fanout) * c.Native, 0, 2e5},
		limit{"windows times producers", windows * float64(c.Producers), 0, 1e7},
	)
}

// target is one window of a workload. The load is wheel turns, whose two
// numbers carry each event's sender, serial and due time.
type target struct {
	*subject
	streams []stream // by producer
	owed    int      // handler runs
}

// Run drives a workload for its duration, or until ctx ends, and then lets the windows drain.
func Run(ctx context.Context, c Config) (*Result, error) {
	if err := c.validate(); err != nil {
		return nil, err
	}
	if c.Scenario != "" {
		return c.loop(ctx)
	}
	var options dispatcher.Options
	if c.Stuck+c.Hung > 0 { // those faults are asked for
		options.Logger = slog.New(slog.DiscardHandler)
	}
	app, m := dispatcher.NewApp(options), newMeter()
	defer app.Close()
	targets := make([]*target, c.Windows)
	for i := range targets {
		targets[i] = c.open(app, m, i)
	}
	defer c.stall(app)()

	posted := make([]int64, c.Producers)
	result := m.measure(c.Progress, func() {
		ctx, cancel := context.WithTimeout(ctx, c.Duration)
		defer cancel()
		var producers sync.WaitGroup
		for p := range posted {
			producers.Go(func() { posted[p] = c.produce(ctx, m, targets, p) })
		}
		producers.Wait()
		for _, t := range targets {
			check(t.WaitIdle(context.Background()))
		}
	})
	for p, sent := range posted {
		result.Posted += sent
		for i, t := range targets {
			want := (sent + int64(c.Windows-1-(i+c.Windows-p%c.Windows)%c.Windows)) / int64(c.Windows)
			result.Lost += distance(want, t.streams[p].seen)
			result.Reordered += t.streams[p].reordered
		}
	}
	for _, t := range targets {
		if err := t.take(t.owed); err != nil {
			return result, err
		}
	}
	return result, nil
}

func (c *Config) open(app *dispatcher.App, m *meter, index int) *target {
	t := &target{subject: &subject{tree: newTree(c.Depth, c.Fanout), counter: new(counter)}, streams: make([]stream, c.Producers)}
	handle, credit := false, 0.0
	input.PreviewPointerWheelChanged.Handle(t.root(), func(_ *elements.Element, e *input.PointerArgs) {
		m.record(index, time.Duration(e.Wheel.Y))
		tag := int64(e.Wheel.X)
		t.streams[tag%int64(c.Producers)].see(tag / int64(c.Producers))
		credit += c.Handled
		if handle = credit >= 1; handle {
			credit--
			t.owed += c.Handlers * (c.Depth + 1)
		} else {
			t.owed += c.Handlers * c.Depth * 2
		}
	})
	for range c.Handlers {
		count(t.tree, t.counter, input.PreviewPointerWheelChanged, input.PointerWheelChanged)
	}
	if c.Handled > 0 {
		for _, leaf := range t.leaves {
			input.PointerWheelChanged.Handle(leaf, func(_ *elements.Element, e *input.PointerArgs) { e.Handled = handle })
		}
	}
	if c.Managed {
		t.root().SetManaged(input.PointerWheelChanged)
	}
	t.Window = must(app.Open(t.root(), dispatcher.WindowOptions{}))
	for i, e := range t.all() {
		// Rounding up gives any share above zero a host.
		if level := float64(min(i, c.Depth-1)); ceil(level*c.Native) < ceil((level+1)*c.Native) {
			must(t.AttachHost(context.Background(), e, native.HostFunc(returnAll), dispatcher.HostOptions{Timeout: time.Minute}))
		}
	}
	return t
}

func ceil(v float64) int { return int(v + 1 - 1e-9) }

// produce returns how many events it posted.
func (c *Config) produce(ctx context.Context, m *meter, targets []*target, producer int) (sent int64) {
	random, producers := rand.NewPCG(uint64(producer), 0), int64(c.Producers)
	for ; ; sent++ {
		t := targets[(sent+int64(producer))%int64(len(targets))]
		raw := input.Raw{Kind: input.RawWheel, Position: t.centre(int(random.Uint64() % uint64(c.Fanout)))}
		raw.Wheel.X = float64((sent+1)*producers + int64(producer))
		raw.Wheel.Y = float64(m.pace(ctx, sent*producers+int64(producer), c.Rate))
		if t.PostInput(ctx, raw) != nil {
			return sent
		}
	}
}

// stall opens the windows that do not answer until release is called.
func (c *Config) stall(app *dispatcher.App) (release func()) {
	ctx, gate := context.Background(), make(chan struct{})
	for i := range c.Stuck + c.Hung {
		root := elements.New("stalled")
		if i < c.Stuck {
			input.KeyDown.Handle(root, func(*elements.Element, *input.KeyArgs) { <-gate })
		}
		w := must(app.Open(root, dispatcher.WindowOptions{}))
		if i >= c.Stuck {
			hung := func(context.Context, native.Offer) native.Verdict { <-gate; return native.Return }
			must(w.AttachHost(ctx, root, native.HostFunc(hung), dispatcher.HostOptions{Timeout: maxDuration}))
		}
		check(w.PostInput(ctx, input.Raw{Kind: input.RawKeyDown, Key: "A"}))
	}
	return func() { close(gate) }
}
