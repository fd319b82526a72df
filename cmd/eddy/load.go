package main

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/cmd/internal/remote"
	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/xamlreader"
)

// open opens a file, or standard input for "-", and returns its name for messages.
func open(cmd *cobra.Command, path string) (from io.ReadCloser, name string, err error) {
	if path == "-" {
		return io.NopCloser(cmd.InOrStdin()), "<stdin>", nil
	}
	from, err = scenariofile.Open(path)
	return from, path, err
}

// load reads a scenario or XAML, and prints its warnings.
func load(cmd *cobra.Command, path string) (*scenariofile.Scenario, error) {
	from, name, err := open(cmd, path)
	if err != nil {
		return nil, err
	}
	defer from.Close()
	s, err := xamlreader.ReadAny(from, name)
	if err != nil {
		return nil, err
	}
	for _, warning := range s.Warnings {
		warn(cmd, warning)
	}
	return s, nil
}

func warn(cmd *cobra.Command, warning *scenariofile.Error) {
	complain(cmd, fmt.Errorf("warning: %w", warning))
}

// stageFlags are the flags that say where and how scenarios play.
type stageFlags struct {
	concurrent bool
	remote     remote.Flags
}

func (f *stageFlags) register(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.concurrent, "concurrent", false, "post each window's steps from a goroutine of its own, without waiting")
	f.remote.Register(cmd.Flags(), "play on the daemon at this `ADDRESS`")
}

// onStage calls use with an empty stage, and then closes it.
func (f *stageFlags) onStage(ctx context.Context, use func(playback.Stage) error) error {
	if f.remote.Address == "" {
		stage := playback.Local()
		defer stage.Close()
		return use(stage)
	}
	connection, err := f.remote.Dial(ctx, "eddy")
	if err != nil {
		return err
	}
	defer connection.Close()
	return use(remote.NewStage(connection))
}
