package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/cmd/internal/remote"
	"github.com/eddy/eddy/daemon/client"
	"github.com/eddy/eddy/loadtest"
)

func runRemote(cmd *cobra.Command, out *output, c loadtest.Config, daemon *remote.Flags) error {
	for _, local := range []string{"fanout", "handlers", "native", "handled", "managed", "stuck", "hung", "rate", "scenario", "input", "report"} {
		if cmd.Flags().Changed(local) {
			return fmt.Errorf("--%s is not for --remote, which takes --windows, --producers, --depth and --duration", local)
		}
	}
	r, err := measure(cmd, out, func(ctx context.Context) (*loadtest.RemoteResult, error) {
		return loadtest.Remote(ctx, loadtest.RemoteConfig{
			Dial: func(ctx context.Context) (*client.Client, error) { return daemon.Dial(ctx, "loadtest") },
			Echo: startEcho, Clients: c.Producers, Windows: c.Windows, Depth: c.Depth, Duration: c.Duration,
		})
	})
	if err != nil {
		return err
	}
	return requireNone(r.Lost, 0, 0)
}

func startEcho(path string) (wait func() error, err error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	child := exec.Command(self, "echo", path)
	return child.Wait, child.Start()
}

func newEchoCommand() *cobra.Command {
	return &cobra.Command{
		Use: "echo SOCKET", Short: "Be the far end of --remote's baseline", Hidden: true, Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error { return loadtest.Echo(args[0]) },
	}
}
