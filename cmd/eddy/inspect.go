package main

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/daemon/inspector"
	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/internal/playback"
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
	var flags pageFlags
	cmd := &cobra.Command{
		Use:   "inspect FILE",
		Short: "Open a scenario or XAML in the inspector",
		Long: `Inspect plays a scenario's steps, and then serves a page that shows its windows
and the route of each event. Clicks and keys on the drawing are real input.
It prints the address to open in a browser, and runs until Ctrl-C.`,
		Example: "  eddy inspect scenario.yaml",
		Args:    withUsage(cobra.ExactArgs(1)),
		RunE:    func(cmd *cobra.Command, args []string) error { return flags.inspect(cmd, args[0]) },
	}
	flags.register(cmd)
	return cmd
}

func (f *pageFlags) inspect(cmd *cobra.Command, path string) error {
	ctx, stop := untilSignal(cmd)
	defer stop()
	s, err := load(cmd, path)
	if err != nil {
		return err
	}
	options := inspector.Options{ShowText: f.showText, TakeInput: true}
	if xamlreader.Sketch(s) {
		options.Note = "Schematic: Eddy does no layout."
	}
	stage := liveStage{Stage: vocab.NewStage(dispatcher.Options{}), page: inspector.New(nil, options)}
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

// A liveStage runs on real time, so that a press in the page can become a hold.
type liveStage struct {
	*vocab.Stage
	page *inspector.Inspector
}

func (s liveStage) OpenWindow(ctx context.Context, spec vocab.WindowSpec) error {
	spec.VirtualTime = false
	err := s.Stage.OpenWindow(ctx, spec)
	for _, w := range s.App().Windows() {
		s.page.Add(w, "")
	}
	return err
}
