// Command eddy plays, checks and inspects scenarios of routed events, and is the daemon.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/cmd/internal/manpage"
	"github.com/eddy/eddy/internal/playback"
)

// The exit statuses, beside 0.
const (
	exitCheckFailed = 1
	exitBadInput    = 2
)

// An exitStatus ends the program once a command has said all there is to say.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprint("exit status ", int(s)) }

func main() { os.Exit(execute(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "eddy",
		Short: "Play, inspect and serve routed UI events",
		Long: `Eddy dispatches routed UI events in programs with many windows.

Start with "eddy init", which writes a scenario for "eddy run" to play.
The exit status is 0 for success, 1 if a check failed, and 2 for bad usage or input.`,
		Version:           versionLine(),
		SilenceErrors:     true,
		SilenceUsage:      true,
		DisableAutoGenTag: true,
	}
	root.SetFlagErrorFunc(usageError)
	root.AddCommand(
		newRunCommand(),
		newCheckCommand(),
		newInspectCommand(),
		newServeCommand(),
		newConvertCommand(),
		newInitCommand(),
		newDemoCommand(),
		newVersionCommand(),
		manpage.Command(),
	)
	return root
}

func execute(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := root.Execute()
	if status, ok := errors.AsType[exitStatus](err); ok || err == nil {
		return int(status)
	}
	complain(root, err)
	return exitBadInput
}

// untilSignal returns a context that ends at Ctrl-C or SIGTERM. A second signal kills.
func untilSignal(cmd *cobra.Command) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

func complain(cmd *cobra.Command, err error) {
	fmt.Fprintln(cmd.ErrOrStderr(), "eddy:", playback.Printable(err.Error()))
}

func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w\nUsage: %s\nSee \"%s --help\".", err, cmd.UseLine(), cmd.CommandPath()) //nolint:revive,staticcheck // it is the program's last word
}

// withUsage adds the command's usage to what check says of its arguments.
func withUsage(check cobra.PositionalArgs) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if err := check(cmd, args); err != nil {
			return usageError(cmd, err)
		}
		return nil
	}
}
