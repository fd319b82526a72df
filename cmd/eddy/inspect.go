package main

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/daemon/inspector"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/internal/xamlreader"
)

// pageFlags are those of a command that serves the inspector.
type pageFlags struct {
	port     uint16
	showText bool
}

func (f *pageFlags) register(cmd *cobra.Command) {
	cmd.Flags().Uint16Var(&f.port, "port", 0, "serve the inspector on this loopback `PORT` (default: a free one)")
	cmd.Flags().BoolVar(&f.showText, "show-text", false, "let the inspector show what is typed")
}

func (f *pageFlags) serve(cmd *cobra.Command, page *inspector.Inspector) (stop func(), err error) {
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(int(f.port))))
	if err != nil {
		return nil, err
	}
	web := &http.Server{Handler: page, ReadHeaderTimeout: 10 * time.Second}
	go web.Serve(listener) //nolint:errcheck // it ends when it is closed
	fmt.Fprintf(cmd.OutOrStdout(), "inspector at http://%s/?token=%s\n", listener.Addr(), page.Token())
	return func() { web.Close() }, nil
}

func newInspectCommand() *cobra.Command {
	var (
		flags     pageFlags
		recording string
	)
	cmd := &cobra.Command{
		Use:   "inspect FILE...",
		Short: "Open a scenario or XAML in the inspector",
		Long: `Inspect plays a scenario's steps, and then serves a page that shows its windows
and the route of each event. Clicks and keys on the drawing are real input.
It prints the address to open in a browser, and runs until Ctrl-C.

XAML may be several files, or a folder.`,
		Example: "  eddy inspect scenario.yaml\n  eddy inspect MainWindow.xaml --input clicks.jsonl",
		Args:    withUsage(cobra.MinimumNArgs(1)),
		RunE:    func(cmd *cobra.Command, args []string) error { return flags.inspect(cmd, args, recording) },
	}
	flags.register(cmd)
	addQuietFlag(cmd)
	cmd.Flags().StringVar(&recording, "input", "", "play this `RECORDING` (JSON Lines) after the steps")
	return cmd
}

func (f *pageFlags) inspect(cmd *cobra.Command, paths []string, recording string) error {
	ctx, stop := untilSignal(cmd)
	defer stop()
	s, err := load(cmd, paths...)
	if err == nil && recording != "" {
		err = appendRecording(cmd, s, recording)
	}
	if err != nil {
		return err
	}
	options := inspector.Options{ShowText: f.showText, TakeInput: true}
	if xamlreader.Sketch(s) {
		options.Note = "Schematic: Eddy does no layout."
	}
	if len(s.Sources) > 1 {
		options.Note = strings.TrimSpace(fmt.Sprintf("%s The window main is %s.", options.Note, filepath.Base(s.MainFile)))
	}
	stage := liveStage{Stage: vocab.NewStage(dispatcher.Options{}), page: inspector.New(nil, options), scenario: s}
	defer stage.Close()
	if err := playback.Run(ctx, stage, s, playback.Options{}, func(vocab.Record) error { return nil }); err != nil {
		return err
	}
	closePage, err := f.serve(cmd, stage.page)
	if err != nil {
		return err
	}
	defer closePage()
	<-ctx.Done()
	return nil
}

// appendRecording makes a recording part of the scenario, so that one which is saved from the page has it too.
func appendRecording(cmd *cobra.Command, s *scenariofile.Scenario, path string) error {
	from, name, err := open(cmd, path)
	if err != nil {
		return err
	}
	defer from.Close()
	var start scenariofile.Millis
	if len(s.Steps) > 0 {
		start = s.Steps[len(s.Steps)-1].T
	}
	for step, err := range scenariofile.Recording(from, name, s, func(warning *scenariofile.Error) { warn(cmd, warning) }) {
		if err != nil {
			return err
		}
		step.T += start
		s.Steps = append(s.Steps, step)
	}
	return nil
}

// A liveStage runs on real time, so that a press in the page can become a hold.
type liveStage struct {
	*vocab.Stage
	page     *inspector.Inspector
	scenario *scenariofile.Scenario
}

func (s liveStage) OpenWindow(ctx context.Context, spec vocab.WindowSpec) error {
	spec.VirtualTime = false
	if err := s.Stage.OpenWindow(ctx, spec); err != nil {
		return err
	}
	w, err := s.Window(spec.ID)
	if err != nil {
		return err
	}
	return w.Do(ctx, func() error {
		playback.Origin.Set(w.Root(), s.scenario)
		s.page.Add(w.Window, "")
		return nil
	})
}
