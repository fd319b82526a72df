package loadtest

import (
	"context"
	"errors"
	"log/slog"
	"math"
	"net"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"
	"golang.org/x/sync/errgroup"

	"github.com/eddy/eddy/daemon"
	"github.com/eddy/eddy/daemon/client"
	"github.com/eddy/eddy/dispatcher"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func small() Config {
	return Config{Windows: 3, Producers: 2, Depth: 4, Fanout: 5, Handlers: 2, Native: 0.3, Handled: 0.25, Stuck: 1, Hung: 1, Duration: 100 * time.Millisecond}
}

func TestEveryWorkloadRunsItsHandlers(t *testing.T) {
	for _, w := range workloads() {
		var r rig
		events := 1003 // more than one for each of 1,000 windows
		if strings.HasPrefix(w.name, "frame") {
			events = 3
		}
		assert.NoError(t, w.subject(&r)(events), w.name)
		assert.NoError(t, w.baseline(&r)(events), w.name)
		r.close()
	}
	assert.Error(t, (&counter{calls: 31}).take(32))
}

func TestEveryGrowthJobDoesItsWork(t *testing.T) {
	result, err := Growth(t.Context(), 10)
	require.NoError(t, err)
	assert.Len(t, result.Jobs, len(treeJobs())+len(handlerJobs())+len(focusJobs()))

	app := dispatcher.NewApp(dispatcher.Options{Logger: slog.New(slog.DiscardHandler)})
	defer app.Close()
	idle := job{"idle", func(*list) func() { return func() { expect(false, "nothing was done") } }}
	_, err = idle.time(app, 1)
	assert.ErrorContains(t, err, "nothing was done")
}

func BenchmarkSuite(b *testing.B) {
	for _, w := range workloads() {
		b.Run(w.name, func(b *testing.B) {
			c, err := w.compare(5, 100*time.Millisecond)
			require.NoError(b, err)
			b.ReportMetric(c.NsPerEvent, "ns/op")
			b.ReportMetric(c.Ratio, "×baseline")
		})
	}
}

func TestRunsLoseNothing(t *testing.T) {
	paced, looped := small(), small()
	paced.Rate, looped.Scenario = 1000, "../examples/scenarios/two-windows.yaml"
	for _, c := range []Config{small(), paced, looped} {
		c.Duration = 300 * time.Millisecond
		result, err := Run(t.Context(), c)
		require.NoError(t, err)
		assert.Positive(t, result.Posted)
		assert.Equal(t, result.Posted, result.latencies.TotalCount())
		assert.Zero(t, result.Lost+result.Reordered)
	}
}

func TestARemoteRunLosesNothing(t *testing.T) {
	server := daemon.NewServer(daemon.Options{})
	result, err := Remote(t.Context(), RemoteConfig{
		Dial: func(ctx context.Context) (*client.Client, error) {
			near, far := net.Pipe()
			go server.ServeStream(far)
			return client.New(ctx, near, client.Options{})
		},
		Echo: func(path string) (func() error, error) {
			var echo errgroup.Group
			echo.Go(func() error { return Echo(path) })
			return echo.Wait, nil
		},
		Clients: 2, Windows: 2, Depth: 3, Duration: 100 * time.Millisecond,
	})
	require.NoError(t, errors.Join(err, server.Shutdown(t.Context())))
	assert.Zero(t, result.Lost)
	assert.Positive(t, result.Posted)
	assert.Positive(t, result.CallbackRatio)
}

func TestNonsenseIsRefused(t *testing.T) {
	for want, spoil := range map[string]func(*Config){
		"windows is 0":  func(c *Config) { c.Windows = 0 },
		"native":        func(c *Config) { c.Native = 2 },
		"rate is NaN":   func(c *Config) { c.Rate = math.NaN() },
		"duration":      func(c *Config) { c.Duration = -1 },
		"needs a":       func(c *Config) { c.Recording = "x" },
		"nowhere.yaml":  func(c *Config) { c.Scenario = "nowhere.yaml" },
		"elements and ": func(c *Config) { c.Windows, c.Fanout = 1000, 1e6 },
	} {
		c := small()
		spoil(&c)
		_, err := Run(t.Context(), c)
		assert.ErrorIs(t, err, ErrConfig)
		assert.ErrorContains(t, err, want)
	}
}

func TestTheReportStandsAlone(t *testing.T) {
	c := small()
	c.Duration = 10 * time.Millisecond
	result, err := Run(t.Context(), c)
	require.NoError(t, err)
	var page strings.Builder
	require.NoError(t, WriteReport(t.Context(), &page, c, result))
	assert.Equal(t, 6, strings.Count(page.String(), "<svg"))
	assert.NotRegexp(t, `NaN|Inf|src=|href=`, page.String())
}

func TestChaosHarmsNothing(t *testing.T) {
	result, err := Chaos(t.Context(), ChaosConfig{Windows: 8, Producers: 4, Duration: 2 * time.Second, Seed: 1})
	require.NoError(t, err)
	assert.Equal(t, [3]int64{}, [3]int64{result.Lost, result.Reordered, result.Leaked})
	assert.Positive(t, result.Faults)
	assert.Positive(t, result.Refused)
}

func TestChaosNoticesALossAndASwap(t *testing.T) {
	run := func(post func(*dispatcher.Window, context.Context, func(), ...dispatcher.Option) error) *ChaosResult {
		result, err := Chaos(t.Context(), ChaosConfig{Windows: 1, Producers: 1, Duration: 500 * time.Millisecond, post: post})
		require.NoError(t, err)
		return result
	}
	swallowed := 0
	lossy := run(func(w *dispatcher.Window, ctx context.Context, fn func(), options ...dispatcher.Option) error {
		if swallowed++; swallowed == 1 {
			return nil
		}
		return w.Post(ctx, fn, options...)
	})
	assert.Equal(t, [2]int64{1, 0}, [2]int64{lossy.Lost, lossy.Reordered})

	// Posts that ignore their priority overtake and are overtaken.
	swapping := run(func(w *dispatcher.Window, ctx context.Context, fn func(), _ ...dispatcher.Option) error {
		return w.Post(ctx, fn, dispatcher.Idle)
	})
	assert.Zero(t, swapping.Lost)
	assert.Positive(t, swapping.Reordered)
}
