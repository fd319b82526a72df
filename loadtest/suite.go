package loadtest

import (
	"context"
	"fmt"
	"io"
	"runtime"
	"slices"
	"text/tabwriter"
	"time"
)

type workload struct {
	name, against     string
	subject, baseline func(*rig) bench
	atMost            float64 // 0 if the ratio is only reported
	allocationFree    bool
}

func workloads() []workload {
	const plain, channel, roundTrip, oneLeaf = "the plain router", "a buffered channel", "two unbuffered channels", "hit with one leaf"
	const storing = "storing the rectangles"
	return []workload{
		{"raiseAnywhere", plain, (*rig).raiseAnywhere, (*rig).plainAnywhere, 1.75, true},
		{"raise", plain, (*rig).raise, (*rig).plain, 1, true},
		{"send", plain, (*rig).send, (*rig).plain, 2, true},
		{"post", channel, (*rig).post, (*rig).channel, 0.75, true},
		{"invoke", roundTrip, (*rig).invoke, (*rig).roundTrip, 1.75, false},
		{"native", roundTrip, (*rig).native, (*rig).roundTrip, 2, false},
		{"hit", oneLeaf, (*rig).hitMany, (*rig).hitOne, 3, false},
		{"windows", "post to one window", (*rig).postMany, (*rig).post, 2, false},
		{"postFunc", channel, (*rig).postFunc, (*rig).channel, 0, true},
		{"postChannel", channel, (*rig).post, (*rig).channel, 0, true},
		{"raiseNewSource", plain, (*rig).raiseAtSiblings, (*rig).plain, 0, true},
		{"raiseNewBranch", plain, (*rig).raiseInBranches, (*rig).plain, 0, true},
		{"raiseManyEvents", plain, (*rig).raiseManyEvents, (*rig).plain, 0, true},
		{"raiseChurn", plain, (*rig).raiseWithChurn, (*rig).plain, 0, false},
		{"hitMoving", oneLeaf, (*rig).hitMoving, (*rig).hitOne, 0, false},
		{"frameStill", storing, (*rig).frameStill, (*rig).storeBounds, 0, false},
		{"frameMoving", storing, (*rig).frameMoving, (*rig).storeBounds, 0, false},
	}
}

// Comparison is a workload's median time beside its baseline's.
type Comparison struct {
	NsPerEvent     float64 `json:"nsPerEvent"`
	BaselineNs     float64 `json:"baselineNs"`
	AllocsPerEvent float64 `json:"allocsPerEvent"`
	Baseline       string  `json:"baseline"`
	Ratio          float64 `json:"ratio"`
	// AtMost is the target for the ratio, or 0 if there is none.
	AtMost float64 `json:"atMost,omitempty"`
	Holds  bool    `json:"holds"`
}

// SuiteResult is what [Suite] measured, by the workload's name.
type SuiteResult struct {
	Machine   Machine               `json:"machine"`
	Workloads map[string]Comparison `json:"workloads"`
}

// Suite times the named workloads, or else all of them, which takes about 20 s.
// If ctx ends first, it returns those that it has finished.
func Suite(ctx context.Context, only ...string) (SuiteResult, error) {
	result := SuiteResult{thisMachine(), map[string]Comparison{}}
	chosen, err := choose(workloads(), func(w workload) string { return w.name }, only)
	if err != nil {
		return result, err
	}
	for _, w := range chosen {
		if ctx.Err() != nil {
			continue
		}
		turn := 120 * time.Millisecond
		if w.atMost == 0 {
			turn /= 4
		}
		comparison, err := w.compare(9, turn)
		if err != nil {
			return result, fmt.Errorf("%s: %w", w.name, err)
		}
		result.Workloads[w.name] = comparison
	}
	return result, nil
}

// choose returns the items that only names, or all of them if it is empty.
func choose[T any](all []T, nameOf func(T) string, only []string) (chosen []T, err error) {
	var names []string
	for _, item := range all {
		if names = append(names, nameOf(item)); len(only) == 0 || slices.Contains(only, nameOf(item)) {
			chosen = append(chosen, item)
		}
	}
	for _, name := range only {
		if !slices.Contains(names, name) {
			return nil, fmt.Errorf("%w: %q is none of %q", ErrConfig, name, names)
		}
	}
	return chosen, nil
}

func (w workload) compare(rounds int, turn time.Duration) (Comparison, error) {
	var r rig
	defer r.close()
	c, err := alternate(w.subject(&r), w.baseline(&r), rounds, turn)
	c.Baseline, c.AtMost = w.against, w.atMost
	c.Holds = (w.atMost == 0 || c.Ratio <= w.atMost) && (!w.allocationFree || c.AllocsPerEvent == 0)
	return c, err
}

// alternate gives a subject and its baseline turns, so that a machine whose speed drifts slows both.
func alternate(subject, baseline bench, rounds int, turn time.Duration) (c Comparison, err error) {
	sides := [2]side{{bench: subject}, {bench: baseline}}
	for i := range 2 * rounds {
		if err := sides[i%2].take(turn); err != nil {
			return c, err
		}
	}
	c.NsPerEvent, c.BaselineNs = median(sides[0].ns), median(sides[1].ns)
	c.Ratio = c.NsPerEvent / c.BaselineNs
	c.AllocsPerEvent = float64(int(median(sides[0].allocs)*100+0.5)) / 100 // the harness makes a few each turn
	return c, nil
}

type side struct {
	bench      bench
	events     int // in one turn
	ns, allocs []float64
}

// take runs one turn. The first call also warms up, and finds how many events fill a turn.
func (s *side) take(turn time.Duration) error {
	for n := 4; s.events == 0; n *= 2 {
		began := time.Now()
		if err := s.bench(n); err != nil {
			return err
		}
		if took := time.Since(began); took > turn/3 && n > 4 {
			s.events = max(1, int(float64(n)*float64(turn)/float64(took)))
		}
	}
	runtime.GC() // so that neither side collects the other's garbage
	before, began := memory().Mallocs, time.Now()
	err := s.bench(s.events)
	s.ns = append(s.ns, float64(time.Since(began))/float64(s.events))
	s.allocs = append(s.allocs, float64(memory().Mallocs-before)/float64(s.events))
	return err
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// WriteText writes the result as a table.
func (r SuiteResult) WriteText(to io.Writer) error {
	m, table := r.Machine, tabwriter.NewWriter(to, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "%s, %d cores, %s, %s\n\nworkload\tns/event\tallocs\tbaseline\tns\tratio\tat most\n", m.CPU, m.Cores, m.OS, m.Go)
	for _, w := range workloads() {
		if c, ok := r.Workloads[w.name]; ok {
			fmt.Fprintf(table, "%s\t%.0f\t%g\t%s\t%.0f\t%.2f\t%s\n", w.name, c.NsPerEvent, c.AllocsPerEvent, c.Baseline, c.BaselineNs, c.Ratio, c.verdict())
		}
	}
	return table.Flush()
}

func (c Comparison) verdict() (text string) {
	if c.AtMost > 0 {
		text = fmt.Sprint(c.AtMost)
	}
	if !c.Holds {
		text += " MISSED"
	}
	return text
}
