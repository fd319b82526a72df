package main

import (
	"github.com/spf13/cobra"

	"github.com/eddy/eddy/internal/scenariofile"
)

func newConvertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert FILE...",
		Short: "Write the tree of XAML files as a scenario",
		Long: `Convert reads the XAML of WPF, WinUI, Uno or Avalonia, and writes the same tree
to standard output as a scenario, to which you can add actions, steps and "expect".
Several files, or a folder of them, are read as one program.
Warnings go to standard error. "-" is standard input.`,
		Example: "  eddy convert MainWindow.xaml > main.yaml",
		Args:    withUsage(cobra.MinimumNArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := load(cmd, args...)
			if err != nil {
				return err
			}
			return scenariofile.Write(cmd.OutOrStdout(), s)
		},
	}
	addQuietFlag(cmd)
	return cmd
}
