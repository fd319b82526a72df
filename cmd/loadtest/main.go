// Command loadtest measures Eddy's speed, and checks that it loses nothing under load.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/pprof"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/cmd/internal/manpage"
	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/version"
	"github.com/eddy/eddy/loadtest"
)

// failure is a run that went wrong, as opposed to one that could not start.
type failure struct{ error }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	os.Exit(execute(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	var out output
	root := newRunCommand(&out)
	root.Version, root.SilenceErrors, root.SilenceUsage, root.DisableAutoGenTag = version.String(), true, true, true
	root.PersistentFlags().BoolVar(&out.json, "json", false, "print one JSON object")
	root.PersistentFlags().StringVar(&out.cpuProfile, "cpuprofile", "", "write a CPU profile to `FILE`")
	root.PersistentFlags().StringVar(&out.heapProfile, "memprofile", "", "write a heap profile to `FILE`")
	root.AddCommand(newSuiteCommand(&out), newGrowthCommand(&out), newChaosCommand(&out), newFootprintCommand(&out), newEchoCommand(), manpage.Command())
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := root.ExecuteContext(ctx)
	if err == nil {
		return 0
	}
	fmt.Fprintln(stderr, "loadtest:", playback.Printable(err.Error()))
	if _, failed := errors.AsType[failure](err); failed {
		return 1
	}
	return 2
}

// output is the flags that all commands share.
type output struct {
	json                    bool
	cpuProfile, heapProfile string
}

type result interface{ WriteText(io.Writer) error }

// measure runs a measurement under the profilers, and prints its result.
func measure[R result](cmd *cobra.Command, out *output, run func(context.Context) (R, error)) (r R, err error) {
	if out.cpuProfile != "" {
		file, err := os.Create(out.cpuProfile)
		if err != nil {
			return r, err
		}
		defer file.Close()
		if err := pprof.StartCPUProfile(file); err != nil {
			return r, err
		}
		defer pprof.StopCPUProfile()
	}
	var heap *os.File
	if out.heapProfile != "" {
		if heap, err = os.Create(out.heapProfile); err != nil {
			return r, err
		}
		defer heap.Close()
	}
	switch r, err = run(cmd.Context()); {
	case errors.Is(err, loadtest.ErrConfig):
		return r, err
	case err != nil:
		return r, failure{err}
	case out.json:
		err = json.NewEncoder(cmd.OutOrStdout()).Encode(r)
	default:
		err = r.WriteText(cmd.OutOrStdout())
	}
	if err == nil && heap != nil {
		err = pprof.WriteHeapProfile(heap)
	}
	return r, err
}

func requireNone(lost, reordered, leaked int64) error {
	if lost+reordered+leaked > 0 {
		return failure{fmt.Errorf("%d lost, %d out of order, %d leaked", lost, reordered, leaked)}
	}
	return nil
}
