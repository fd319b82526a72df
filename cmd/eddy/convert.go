package main

import (
	"bufio"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/internal/scenariofile"
)

func newConvertCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "convert FILE",
		Short: "Write the tree of a XAML file as a scenario",
		Long: `Convert reads the XAML of WPF, WinUI, Uno or Avalonia, and writes the same tree
to standard output as a scenario, to which you can add actions, steps and "expect".
Warnings go to standard error. "-" is standard input.`,
		Example: "  eddy convert MainWindow.xaml > main.yaml",
		Args:    withUsage(cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := load(cmd, args[0])
			if err != nil {
				return err
			}
			out := bufio.NewWriter(cmd.OutOrStdout())
			if err := scenariofile.Write(out, s); err != nil {
				return err
			}
			return out.Flush()
		},
	}
}
