package loadtest

import (
	"context"
	"fmt"
	"io"
	"runtime"
	"sync"
	"time"

	hdr "github.com/HdrHistogram/hdrhistogram-go"
)

const sampleEvery = 200 * time.Millisecond

// Result is what [Run] measured. Latencies run from when an event was due, or
// with no rate from when it was posted, to its first handler.
type Result struct {
	Machine         Machine `json:"machine"`
	Seconds         float64 `json:"seconds"`
	Posted          int64   `json:"posted"`
	Lost            int64   `json:"lost"`
	Reordered       int64   `json:"reordered"`
	EventsPerSecond float64 `json:"eventsPerSecond"`
	// LatencyNs has the keys p50, p90, p99, p99.9 and max.
	LatencyNs      map[string]int64 `json:"latencyNs"`
	AllocsPerEvent float64          `json:"allocsPerEvent"`
	// MemoryBytes is the most heap and stack that was seen in use.
	MemoryBytes uint64 `json:"memoryBytes"`

	samples   []sample
	latencies *hdr.Histogram
}

type sample struct {
	seconds, eventsPerSecond float64
	p50, p99                 int64
}

// WriteText writes the result for a person.
func (r *Result) WriteText(to io.Writer) error {
	text := fmt.Sprintf("%.0f events per second (%d in %.1f s, or %.0f ns each)\nlatency   ",
		r.EventsPerSecond, r.Posted, r.Seconds, r.Seconds*1e9/float64(max(r.Posted, 1)))
	for _, key := range []string{"p50", "p90", "p99", "p99.9", "max"} {
		text += fmt.Sprintf("  %s %v", key, time.Duration(r.LatencyNs[key]))
	}
	_, err := fmt.Fprintf(to, "%s\nmemory      %.1f MiB at most, %.2f allocations per event\nchecked     %d lost, %d out of order\n",
		text, float64(r.MemoryBytes)/(1<<20), r.AllocsPerEvent, r.Lost, r.Reordered)
	return err
}

// meter collects latencies. Windows share its shards, since a histogram each
// would outweigh the windows.
type meter struct {
	began   time.Time
	mallocs uint64
	shards  [32]struct {
		sync.Mutex
		*hdr.Histogram
		_ [48]byte
	}
	interval *hdr.Histogram
	result   Result
}

func newHistogram() *hdr.Histogram { return hdr.New(1, int64(24*time.Hour), 2) }

func newMeter() *meter {
	m := &meter{interval: newHistogram(), result: Result{Machine: thisMachine(), latencies: newHistogram()}}
	for i := range m.shards {
		m.shards[i].Histogram = newHistogram()
	}
	return m
}

func (m *meter) now() time.Duration { return time.Since(m.began) }

func (m *meter) record(window int, due time.Duration) {
	latency, shard := m.now()-due, &m.shards[window%len(m.shards)]
	shard.Lock()
	_ = shard.RecordValue(int64(min(max(latency, 1), 24*time.Hour))) // it is in range
	shard.Unlock()
}

// pace returns when an event is due, once that time has come.
func (m *meter) pace(ctx context.Context, event int64, rate float64) time.Duration {
	if rate == 0 {
		return m.now()
	}
	due := time.Duration(min(float64(event)/rate*float64(time.Second), float64(maxDuration)))
	for wait := due - m.now(); wait > 0 && ctx.Err() == nil; wait = due - m.now() {
		if wait > 3*time.Millisecond {
			time.Sleep(min(wait-2*time.Millisecond, 50*time.Millisecond))
		} else {
			runtime.Gosched() // a sleep may overshoot by a millisecond, which would count as latency
		}
	}
	return due
}

// measure runs load, and samples until it returns.
func (m *meter) measure(progress func(elapsed time.Duration, eventsPerSecond float64), load func()) *Result {
	m.mallocs, m.began = memory().Mallocs, time.Now()
	done, ticker := make(chan struct{}), time.NewTicker(sampleEvery)
	defer ticker.Stop()
	go func() {
		defer close(done)
		load()
	}()
	for r := &m.result; ; {
		select {
		case <-ticker.C:
			if s := m.sample(); progress != nil {
				progress(m.now(), s.eventsPerSecond)
			}
		case <-done:
			m.sample()
			events := float64(r.latencies.TotalCount())
			r.EventsPerSecond, r.AllocsPerEvent = events/r.Seconds, float64(memory().Mallocs-m.mallocs)/max(events, 1)
			r.LatencyNs = map[string]int64{"max": r.latencies.Max()}
			for _, p := range []float64{50, 90, 99, 99.9} {
				r.LatencyNs[fmt.Sprint("p", p)] = r.latencies.ValueAtQuantile(p)
			}
			return r
		}
	}
}

func (m *meter) sample() sample {
	m.interval.Reset()
	for i := range m.shards {
		shard := &m.shards[i]
		shard.Lock()
		if shard.TotalCount() > 0 {
			m.interval.Merge(shard.Histogram)
			shard.Reset()
		}
		shard.Unlock()
	}
	r, now, stats := &m.result, max(m.now().Seconds(), 1e-9), memory()
	s := sample{now, float64(m.interval.TotalCount()) / max(now-r.Seconds, 1e-9), m.interval.ValueAtQuantile(50), m.interval.ValueAtQuantile(99)}
	if now-r.Seconds > sampleEvery.Seconds()/2 || r.samples == nil {
		r.samples = append(r.samples, s)
	}
	r.latencies.Merge(m.interval)
	r.Seconds, r.MemoryBytes = now, max(r.MemoryBytes, stats.HeapInuse+stats.StackInuse)
	return s
}

// stream checks the order of one sender's events, which are numbered from 1.
type stream struct{ last, seen, reordered int64 }

func (s *stream) see(serial int64) {
	if s.seen++; serial <= s.last {
		s.reordered++
	}
	s.last = max(s.last, serial)
}

func distance(a, b int64) int64 { return max(a-b, b-a) }
