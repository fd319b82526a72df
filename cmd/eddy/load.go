package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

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

// addQuietFlag lets a command be told to print no warnings.
func addQuietFlag(cmd *cobra.Command) { cmd.Flags().BoolP("quiet", "q", false, "print no warnings") }

// load reads a scenario, or the XAML in files and folders, and prints its warnings.
func load(cmd *cobra.Command, paths ...string) (*scenariofile.Scenario, error) {
	s, err := read(cmd, paths)
	if err != nil {
		return nil, err
	}
	for _, warning := range s.Warnings {
		warn(cmd, warning)
	}
	return s, nil
}

func read(cmd *cobra.Command, paths []string) (*scenariofile.Scenario, error) {
	if len(paths) > 1 && slices.Contains(paths, "-") {
		return nil, errors.New("standard input cannot be read together with other files")
	}
	if info, err := os.Stat(paths[0]); len(paths) > 1 || paths[0] != "-" && err == nil && info.IsDir() {
		return xamlreader.Load(paths[0], paths[1:]...)
	}
	from, name, err := open(cmd, paths[0])
	if err != nil {
		return nil, err
	}
	defer from.Close()
	return xamlreader.ReadAny(from, name)
}

func warn(cmd *cobra.Command, warning *scenariofile.Error) {
	if quiet, _ := cmd.Flags().GetBool("quiet"); !quiet { // false where there is no such flag
		complain(cmd, fmt.Errorf("warning: %w", warning))
	}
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
