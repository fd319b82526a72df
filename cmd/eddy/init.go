package main

import (
	_ "embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
)

//go:embed first.yaml
var firstScenario string

func newInitCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init [FILE]",
		Short: "Write a first scenario to start from",
		Long: `Init writes a small scenario to FILE, by default scenario.yaml, or with "-" to
standard output. It never replaces a file.`,
		Args: withUsage(cobra.MaximumNArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			path := append(args, "scenario.yaml")[0]
			if path == "-" {
				_, err := io.WriteString(cmd.OutOrStdout(), firstScenario)
				return err
			}
			file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
			if errors.Is(err, fs.ErrExist) {
				return fmt.Errorf("%s is already there; give another name, as in \"eddy init other.yaml\"", path)
			} else if err != nil {
				return err
			}
			_, err = file.WriteString(firstScenario)
			if err = errors.Join(err, file.Close()); err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s. Play it with: eddy run %s\n", playback.Printable(path), scenariofile.Word(path))
			return err
		},
	}
}
