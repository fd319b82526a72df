package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/jezek/xgb"
	"github.com/spf13/cobra"

	"github.com/eddy/eddy/cmd/eddy/internal/demo"
	"github.com/eddy/eddy/daemon/inspector"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/native/x11"
	"github.com/eddy/eddy/routing"
)

type demoFlags struct {
	demo.Options
	page    pageFlags
	inspect bool
	trace   bool
	replay  string
}

func newDemoCommand() *cobra.Command {
	var flags demoFlags
	cmd := &cobra.Command{
		Use:   "demo",
		Short: "Open two X windows to play with",
		Long: `Demo opens two windows on the X display, with buttons, nested scroll areas, a
popup, a native view, an item to drag across, and a button that blocks its own
window while the other stays live. Close either window, or press Ctrl+Q, to quit.`,
		Example: `  eddy demo --trace
  eddy demo --record tour --unmasked
  eddy demo --replay tour`,
		Args: withUsage(cobra.NoArgs),
		RunE: func(cmd *cobra.Command, _ []string) error { return flags.run(cmd) },
	}
	cmd.Flags().BoolVar(&flags.trace, "trace", false, "print each routed event")
	cmd.Flags().StringVar(&flags.Record, "record", "", "record each window's input to a new file in `DIR`")
	cmd.Flags().BoolVar(&flags.Unmasked, "unmasked", false, "keep what is typed in the recording, so that shortcuts and Space replay")
	cmd.Flags().StringVar(&flags.replay, "replay", "", "play the recording in `DIR` with no display, and print its trace")
	cmd.Flags().BoolVar(&flags.inspect, "inspect", false, "serve the inspector beside it, and print its address")
	flags.page.register(cmd)
	cmd.MarkFlagsMutuallyExclusive("record", "replay")
	cmd.MarkFlagsMutuallyExclusive("inspect", "replay")
	return cmd
}

func (f *demoFlags) run(cmd *cobra.Command) (err error) {
	if f.Unmasked && f.Record == "" {
		return usageError(cmd, errors.New("--unmasked needs --record"))
	}
	ctx, stop := untilSignal(cmd)
	defer stop()

	// One of the demo's buttons gets its window stuck on purpose, so the watchdog is off.
	app := dispatcher.NewApp(dispatcher.Options{StuckAfter: -1, OnError: func(fault *routing.Fault) { complain(cmd, fault) }})
	defer func() { err = errors.Join(err, app.Close()) }()
	if cmd.Flags().Changed("replay") {
		return demo.Replay(ctx, app, f.replay, cmd.OutOrStdout(), func(warning *scenariofile.Error) { warn(cmd, warning) })
	}
	if f.trace {
		f.Trace = cmd.OutOrStdout()
	}
	xgb.Logger.SetOutput(io.Discard) // what matters comes back as an error
	d, err := demo.Open(ctx, app, f.Options)
	if errors.Is(err, x11.ErrNoDisplay) {
		return fmt.Errorf("%w\nThe demo needs an X server; \"eddy inspect\" shows routed events in a browser instead", err)
	} else if err != nil {
		return err
	}
	if f.inspect {
		closePage, err := f.page.serve(cmd, inspector.New(app, inspector.Options{ShowText: f.page.showText}))
		if err != nil {
			stop()
			return errors.Join(err, d.Wait())
		}
		defer closePage()
	}
	return d.Wait()
}
