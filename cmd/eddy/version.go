package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/version"
)

func newVersionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the version of this build",
		Args:  withUsage(cobra.NoArgs),
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := fmt.Fprintln(cmd.OutOrStdout(), "eddy version", versionLine())
			return err
		},
	}
}

func versionLine() string {
	return fmt.Sprintf("%s, scenario format %d", version.String(), scenariofile.Version)
}
