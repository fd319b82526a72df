package loadtest

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// FootprintResult is what [Footprint] measured.
type FootprintResult struct {
	Machine Machine `json:"machine"`
	// IdleWindowBytes is the heap and stack of a window that has had input, and work at every priority.
	IdleWindowBytes int64 `json:"idleWindowBytes"`
	// ElementBytes is that of an element with no handlers, with its share of the hit-test index.
	ElementBytes int64 `json:"elementBytes"`
	// IdleCores is the CPU that 10,000 idle windows with a million elements use: 1 is one core.
	IdleCores float64 `json:"idleCores"`
	// TwoWindowSpeedup is the throughput of two busy windows over that of one.
	TwoWindowSpeedup float64 `json:"twoWindowSpeedup"`
}

// WriteText writes the result for a person.
func (r *FootprintResult) WriteText(to io.Writer) error {
	_, err := fmt.Fprintf(to, "an idle window takes %d bytes, and an element %d\n10,000 idle windows with 1,000,000 elements use %.4f cores\ntwo busy windows do %.2f times the work of one\n",
		r.IdleWindowBytes, r.ElementBytes, r.IdleCores, r.TwoWindowSpeedup)
	return err
}

// Footprint measures memory and idleness with 10,000 windows and a million elements.
func Footprint(ctx context.Context) (*FootprintResult, error) {
	result := &FootprintResult{Machine: thisMachine()}
	if err := result.measureSize(ctx, 10_000, 100); err != nil && ctx.Err() != nil {
		return nil, errors.New("interrupted before anything was measured")
	} else if err != nil {
		return nil, err
	}
	return result, result.measureSpeedup()
}

func (r *FootprintResult) measureSize(ctx context.Context, count, leaves int) error {
	app := dispatcher.NewApp(dispatcher.Options{})
	defer app.Close()
	// each gives every window a function, and then a pointer move.
	each := func(fn func(root *elements.Element), priorities ...dispatcher.Priority) (err error) {
		for _, w := range app.Windows() {
			for _, priority := range priorities {
				err = errors.Join(err, w.Post(ctx, func() { fn(w.Root()) }, priority))
			}
			if err = errors.Join(err, w.PostInput(ctx, input.Raw{Kind: input.RawMove})); err != nil {
				return err
			}
		}
		return app.WaitIdle(ctx)
	}

	empty := liveBytes()
	for range count {
		must(app.Open(elements.New("root"), dispatcher.WindowOptions{}))
	}
	if err := each(func(*elements.Element) {}, dispatcher.BeforeInput, dispatcher.Normal, dispatcher.Background, dispatcher.Idle); err != nil {
		return err
	}
	opened := liveBytes()
	err := each(func(root *elements.Element) {
		check(root.Append(newTree(1, leaves).leaves...))
		hover(root)
	}, dispatcher.Normal)
	r.IdleWindowBytes, r.ElementBytes = (opened-empty)/int64(count), (liveBytes()-opened)/int64(count*leaves)
	r.IdleCores = idleCores()
	return err
}

// idleCores goes by the runtime's own accounts, which it brings up to date at each collection.
func idleCores() float64 {
	used := func() float64 {
		runtime.GC()
		sample := []metrics.Sample{{Name: "/cpu/classes/user:cpu-seconds"}}
		metrics.Read(sample)
		return sample[0].Value.Float64()
	}
	debug.FreeOSMemory()
	time.Sleep(time.Second) // the watchdog takes its last look
	before := used()
	overhead := used() - before // of sweeping after a collection
	before += overhead
	time.Sleep(2 * time.Second)
	return max(0, used()-before-overhead) / 2
}

func (r *FootprintResult) measureSpeedup() error {
	var rig rig
	defer rig.close()
	app := rig.app()
	busy := func() bench {
		s := open(app, newTree(standardDepth, 1), previewPing, ping)
		return s.onWindow(func(n int) {
			for range n {
				s.ping()
			}
		})
	}
	one, other := busy(), busy()
	c, err := alternate(one, func(n int) error {
		var both sync.WaitGroup
		var otherErr error
		both.Go(func() { otherErr = other(n / 2) })
		err := one(n - n/2)
		both.Wait()
		return errors.Join(err, otherErr)
	}, 5, 100*time.Millisecond)
	r.TwoWindowSpeedup = c.Ratio
	return err
}
