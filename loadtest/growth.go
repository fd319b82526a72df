package loadtest

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
)

// growthLimit lies between the 10 of a linear cost, which caches can double or
// treble, and the 100 of a quadratic one.
const growthLimit = 40

// JobGrowth is the time of one job at two sizes.
type JobGrowth struct {
	Job     string  `json:"job"`
	SmallNs float64 `json:"smallNs"`
	LargeNs float64 `json:"largeNs"`
	// Ratio is about 10 if the job's cost is linear, and 100 if it is quadratic.
	Ratio float64 `json:"ratio"`
	// Holds reports whether the ratio is at most 40.
	Holds bool `json:"holds"`
}

// GrowthResult is what [Growth] measured.
type GrowthResult struct {
	Machine Machine     `json:"machine"`
	Size    int         `json:"size"`
	Jobs    []JobGrowth `json:"jobs"`
}

// Growth times the named jobs, or else all of them, on size elements and on ten
// times as many. If ctx ends first, it returns those that it has finished.
func Growth(ctx context.Context, size int, only ...string) (*GrowthResult, error) {
	all := slices.Concat(treeJobs(), handlerJobs(), focusJobs())
	chosen, err := choose(all, func(j job) string { return j.name }, only)
	if err = errors.Join(err, within(limit{"size", float64(size), 10, 100_000})); err != nil {
		return nil, err
	}
	result := &GrowthResult{Machine: thisMachine(), Size: size}
	app := dispatcher.NewApp(dispatcher.Options{StuckAfter: -1})
	defer app.Close()
	for _, j := range chosen {
		var ns [2][]float64
		for turn := range 2 * 3 {
			if ctx.Err() != nil {
				return result, nil //nolint:nilerr // an interrupted run gives what it has
			}
			took, err := j.time(app, size*[...]int{1, 10}[turn%2])
			if err != nil {
				return result, fmt.Errorf("%s: %w", j.name, err)
			}
			ns[turn%2] = append(ns[turn%2], float64(max(took, 1)))
			if turn%2 == 1 && took > time.Second {
				break // noise cannot explain that
			}
		}
		small, large := slices.Min(ns[0]), slices.Min(ns[1])
		result.Jobs = append(result.Jobs, JobGrowth{j.name, small, large, large / small, large/small <= growthLimit})
	}
	return result, nil
}

// time runs the job once, on a new window with n rows.
func (j job) time(app *dispatcher.App, n int) (took time.Duration, err error) {
	ctx, l := context.Background(), newList(n)
	w := must(app.Open(l.Element, dispatcher.WindowOptions{}))
	defer w.Close()
	err = w.Do(ctx, func() error {
		work := j.prepare(l)
		runtime.GC()
		defer debug.SetGCPercent(debug.SetGCPercent(-1)) // or only the larger size would pay for a collection
		began := time.Now()
		work()
		took = time.Since(began)
		return nil
	})
	return took, err
}

// WriteText writes the result as a table.
func (r *GrowthResult) WriteText(to io.Writer) error {
	table := tabwriter.NewWriter(to, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "job\tms for %d\tms for %d\tratio\n", r.Size, 10*r.Size)
	for _, j := range r.Jobs {
		verdict := ""
		if !j.Holds {
			verdict = " MISSED"
		}
		fmt.Fprintf(table, "%s\t%.2f\t%.2f\t%.0f%s\n", j.Job, j.SmallNs/1e6, j.LargeNs/1e6, j.Ratio, verdict)
	}
	return table.Flush()
}

// A job is work on a list that should take time in proportion to its rows.
type job struct {
	name    string
	prepare func(l *list) (timed func()) // both run on the window
}

// list is a window's root, with rows that were all made at one place.
type list struct {
	*elements.Element
	rows []*elements.Element
}

func newList(n int) *list {
	l := &list{Element: elements.New("list", elements.At(0, 0, 300, 300))}
	for range n {
		l.rows = append(l.rows, elements.New("row", elements.At(0, 0, 300, 20)))
	}
	check(l.Append(l.rows...))
	return l
}

// each returns the work of calling fn on every row.
func (l *list) each(fn func(row *elements.Element)) func() {
	return func() {
		for _, row := range l.rows {
			fn(row)
		}
	}
}

func (l *list) layOut() {
	for i, row := range l.rows {
		row.SetBounds(elements.Rect{Y: float64(20 * i), Width: 300, Height: 20})
	}
}

// hover does as many hit tests as a passing pointer would, which builds the index.
func hover(root *elements.Element) {
	for range 20 {
		expect(root.Tree().HitTest(elements.Point{X: 1, Y: 1}) != nil, "nothing was hit")
	}
}

// expect stops a job that did not do what it is meant to time. The window returns the panic as an error.
func expect(ok bool, otherwise string) {
	if !ok {
		panic(otherwise)
	}
}
