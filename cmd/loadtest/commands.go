package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/eddy/eddy/cmd/internal/remote"
	"github.com/eddy/eddy/loadtest"
)

func newRunCommand(out *output) *cobra.Command {
	var (
		c      loadtest.Config
		report string
		daemon remote.Flags
	)
	cmd := &cobra.Command{
		Use:   "loadtest",
		Short: "Measure Eddy under load",
		Long: `Loadtest posts input from several producers to several windows, prints events
per second and latency, and checks that nothing was lost or out of order.
The exit status is 1 if something was, and 2 for bad usage.`,
		Example: "  loadtest --windows 100 --rate 100000 --stuck 1 --hung 1\n  loadtest --scenario app.yaml --input clicks.jsonl --report report.html",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if cmd.Flags().Changed("remote") {
				return runRemote(cmd, out, c, &daemon)
			}
			return run(cmd, out, c, report)
		},
	}
	f := cmd.Flags()
	f.IntVar(&c.Windows, "windows", 4, "number of windows")
	f.IntVar(&c.Producers, "producers", 1, "number of goroutines that post, each to every window in turn")
	f.IntVar(&c.Depth, "depth", 16, "number of elements on a route")
	f.IntVar(&c.Fanout, "fanout", 1, "number of sibling leaves; each event goes to a random one")
	f.IntVar(&c.Handlers, "handlers", 1, "preview handlers, and as many bubble handlers, on each element")
	f.Float64Var(&c.Native, "native", 0, "`SHARE` of a route's elements, from 0 to 1, that have a native host")
	f.Float64Var(&c.Handled, "handled", 0, "`SHARE` of events, from 0 to 1, that the leaf handles")
	f.BoolVar(&c.Managed, "managed", false, "bubble in managed code, past the hosts")
	f.IntVar(&c.Stuck, "stuck", 0, "add this many windows that are stuck in a handler")
	f.IntVar(&c.Hung, "hung", 0, "add this many windows that wait on a hung host")
	f.Float64Var(&c.Rate, "rate", 0, "post this many events a second, and count latency from when each was due (default: flat out)")
	f.DurationVar(&c.Duration, "duration", 5*time.Second, "how long to post")
	f.StringVar(&c.Scenario, "scenario", "", "loop the steps of this scenario `FILE` on its own windows")
	f.StringVar(&c.Recording, "input", "", "loop this `RECORDING` after the scenario's steps")
	f.StringVar(&report, "report", "", "also write a page of plots to `FILE`")
	daemon.Register(f, "load the daemon at this `ADDRESS`, with a client for each producer")
	for _, shape := range []string{"windows", "producers", "depth", "fanout", "handlers", "native", "handled", "managed", "stuck", "hung"} {
		cmd.MarkFlagsMutuallyExclusive("scenario", shape)
	}
	return cmd
}

func run(cmd *cobra.Command, out *output, c loadtest.Config, report string) error {
	if report != "" { // find out now, not after the run, that it cannot be written
		probe, err := os.OpenFile(report, os.O_WRONLY|os.O_CREATE, 0o666)
		if err != nil {
			return err
		}
		probe.Close()
	}
	r, err := measure(cmd, out, func(ctx context.Context) (*loadtest.Result, error) {
		defer showProgress(cmd, &c)()
		return loadtest.Run(ctx, c)
	})
	if err != nil {
		return err
	}
	if report != "" {
		page, err := os.Create(report)
		if err != nil {
			return err
		}
		if err := errors.Join(loadtest.WriteReport(cmd.Context(), page, c, r), page.Close()); err != nil {
			return failure{err}
		}
	}
	return requireNone(r.Lost, r.Reordered, 0)
}

func showProgress(cmd *cobra.Command, c *loadtest.Config) (finish func()) {
	screen, ok := cmd.ErrOrStderr().(*os.File)
	if !ok || !term.IsTerminal(int(screen.Fd())) || c.Duration < time.Second {
		return func() {}
	}
	bar := progressbar.NewOptions64(int64(c.Duration), progressbar.OptionSetWriter(screen), progressbar.OptionClearOnFinish())
	c.Progress = func(elapsed time.Duration, eventsPerSecond float64) {
		bar.Describe(fmt.Sprintf("%9.0f events/s", eventsPerSecond))
		_ = bar.Set64(int64(min(elapsed, c.Duration-1))) // a terminal that fails costs only the bar
	}
	return func() { _ = bar.Finish() }
}

func newSuiteCommand(out *output) *cobra.Command {
	var only []string
	cmd := &cobra.Command{
		Use: "suite", Short: "Time the fixed workloads beside their baselines", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := measure(cmd, out, func(ctx context.Context) (loadtest.SuiteResult, error) { return loadtest.Suite(ctx, only...) })
			return err
		},
	}
	cmd.Flags().StringSliceVar(&only, "only", nil, "run just these `WORKLOADS`")
	return cmd
}

func newGrowthCommand(out *output) *cobra.Command {
	var (
		size int
		only []string
	)
	cmd := &cobra.Command{
		Use: "growth", Short: "Time tree, handler and focus jobs at one size and at ten times that", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := measure(cmd, out, func(ctx context.Context) (*loadtest.GrowthResult, error) { return loadtest.Growth(ctx, size, only...) })
			return err
		},
	}
	cmd.Flags().IntVar(&size, "size", 2000, "the smaller number of elements")
	cmd.Flags().StringSliceVar(&only, "only", nil, "run just these `JOBS`")
	return cmd
}

func newChaosCommand(out *output) *cobra.Command {
	var c loadtest.ChaosConfig
	cmd := &cobra.Command{
		Use: "chaos", Short: "Inject faults, and check that nothing is lost, reordered or leaked", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			r, err := measure(cmd, out, func(ctx context.Context) (*loadtest.ChaosResult, error) { return loadtest.Chaos(ctx, c) })
			if err != nil {
				return err
			}
			return requireNone(r.Lost, r.Reordered, r.Leaked)
		},
	}
	cmd.Flags().IntVar(&c.Windows, "windows", 32, "number of windows that are open at a time")
	cmd.Flags().IntVar(&c.Producers, "producers", 8, "number of goroutines that post")
	cmd.Flags().DurationVar(&c.Duration, "duration", 10*time.Second, "how long to run")
	cmd.Flags().Uint64Var(&c.Seed, "seed", 1, "seed of the producers' choices")
	return cmd
}

func newFootprintCommand(out *output) *cobra.Command {
	return &cobra.Command{
		Use: "footprint", Short: "Measure memory and idleness, with 10,000 windows and a million elements", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := measure(cmd, out, loadtest.Footprint)
			return err
		},
	}
}
