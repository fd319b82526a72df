package main

import (
	"context"
	"crypto/rand"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/cmd/internal/remote"
	"github.com/eddy/eddy/daemon"
	"github.com/eddy/eddy/daemon/inspector"
	"github.com/eddy/eddy/internal/scenariofile"
)

// drainTime is how long clients' work may take after a signal.
const drainTime = 5 * time.Second

type serveFlags struct {
	daemon.Options
	listen                   []string
	stdio, inspect, showText bool
	tokenFile, cert, key     string
	logFormat, logLevel      string
}

func newServeCommand() *cobra.Command {
	var flags serveFlags
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Run the daemon, for programs in any language",
		Long: `Serve lets other programs own windows, trees, handlers and native hosts, over
JSON-RPC. It prints where it listens, and logs to standard error. A ws:// or
wss:// address also serves /metrics, /healthz and the JavaScript client, and needs
a token: with none given, one is made up and printed. SIGTERM drains it.`,
		Example: `  eddy serve
  eddy serve --listen unix: --listen ws://127.0.0.1:7070 --inspect
  eddy serve --stdio`,
		Args: withUsage(cobra.NoArgs),
		RunE: func(cmd *cobra.Command, _ []string) error { return flags.run(cmd) },
	}
	f := cmd.Flags()
	f.StringArrayVar(&flags.listen, "listen", nil, "listen on `ADDRESS`: unix:PATH, ws://127.0.0.1:PORT or wss://HOST:PORT; repeatable (default unix:, in the runtime folder)")
	f.BoolVar(&flags.stdio, "stdio", false, "serve one client on standard input and output, and end when it does")
	f.StringVar(&flags.tokenFile, "token-file", "", "read the token from `FILE` (default $EDDY_TOKEN)")
	f.StringArrayVar(&flags.Origins, "allow-origin", nil, "let pages of this `ORIGIN` connect, such as http://localhost:5173; repeatable")
	f.StringVar(&flags.cert, "tls-cert", "", "the certificate `FILE` for wss://")
	f.StringVar(&flags.key, "tls-key", "", "the key `FILE` for wss://")
	f.BoolVar(&flags.inspect, "inspect", false, "serve the inspector, which shows every client's windows to whoever has the token")
	f.BoolVar(&flags.showText, "show-text", false, "let the inspector show what is typed")
	f.IntVar(&flags.Connections, "max-connections", 256, "serve at most this many clients")
	f.StringVar(&flags.logFormat, "log-format", "text", "log as `text|json`")
	f.StringVar(&flags.logLevel, "log-level", "info", "log from this `LEVEL` up: debug, info, warn or error")
	cmd.MarkFlagsRequiredTogether("tls-cert", "tls-key")
	return cmd
}

func (f *serveFlags) run(cmd *cobra.Command) error {
	ctx, stop := untilSignal(cmd)
	defer stop()
	announce := cmd.OutOrStdout()
	if f.stdio {
		announce = cmd.ErrOrStderr()
	} else if len(f.listen) == 0 {
		f.listen = []string{"unix:"}
	}
	config, madeUp, err := f.configure(cmd)
	if err != nil {
		return err
	}
	server := daemon.NewServer(f.Options)
	defer func() {
		ctx, cancel := context.WithTimeout(context.Background(), drainTime)
		defer cancel()
		if err := server.Shutdown(ctx); err != nil {
			f.Logger.Warn("the drain was cut short", "error", err)
		}
	}()
	var lines strings.Builder
	for _, address := range f.listen {
		bound, err := server.Listen(address, config)
		if err != nil {
			return err
		}
		query := ""
		if madeUp && isWeb(bound) {
			query = "?token=" + url.QueryEscape(f.Token)
		}
		fmt.Fprintln(&lines, "listening on", bound+query)
		if f.inspect && isWeb(bound) {
			fmt.Fprintln(&lines, "inspector at", "http"+strings.TrimPrefix(bound, "ws")+"/inspector/"+query)
		}
	}
	fmt.Fprint(announce, lines.String())
	if f.stdio {
		go func() {
			defer stop()
			server.ServeStream(pipes{cmd.InOrStdin(), cmd.OutOrStdout()})
		}()
	}
	<-ctx.Done()
	return nil
}

func isWeb(address string) bool { return strings.HasPrefix(address, "ws") }

func (f *serveFlags) configure(cmd *cobra.Command) (config *tls.Config, tokenMadeUp bool, err error) {
	switch {
	case f.Connections < 1:
		return nil, false, errors.New("--max-connections must be at least 1")
	case f.inspect && !slices.ContainsFunc(f.listen, isWeb):
		return nil, false, errors.New("--inspect needs a web address too, such as --listen ws://127.0.0.1:7070")
	case f.cert != "" && !slices.ContainsFunc(f.listen, func(a string) bool { return strings.HasPrefix(a, "wss:") }):
		return nil, false, errors.New("--tls-cert is for a wss:// address, and none is given")
	}
	if f.Logger, err = f.logger(cmd.ErrOrStderr()); err != nil {
		return nil, false, err
	}
	if f.Token, err = remote.Token(f.tokenFile); err != nil {
		return nil, false, err
	}
	if tokenMadeUp = f.Token == ""; tokenMadeUp {
		f.Token = rand.Text()
	}
	if f.inspect {
		f.Inspector = inspector.New(nil, inspector.Options{Token: f.Token, ShowText: f.showText})
	}
	if f.cert == "" {
		return nil, tokenMadeUp, nil
	}
	certificate, err := tls.LoadX509KeyPair(f.cert, f.key)
	return &tls.Config{Certificates: []tls.Certificate{certificate}}, tokenMadeUp, err
}

func (f *serveFlags) logger(to io.Writer) (*slog.Logger, error) {
	var level slog.Level
	if level.UnmarshalText([]byte(f.logLevel)) != nil {
		return nil, errors.New(scenariofile.Unknown("log level", f.logLevel, []string{"debug", "info", "warn", "error"}))
	}
	switch options := (&slog.HandlerOptions{Level: level}); f.logFormat {
	case "text":
		return slog.New(slog.NewTextHandler(to, options)), nil
	case "json":
		return slog.New(slog.NewJSONHandler(to, options)), nil
	}
	return nil, errors.New(scenariofile.Unknown("log format", f.logFormat, []string{"text", "json"}))
}

// pipes end with the process.
type pipes struct {
	io.Reader
	io.Writer
}

func (pipes) Close() error { return nil }
