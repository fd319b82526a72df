package main

import (
	"bufio"
	"errors"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

type runFlags struct {
	stageFlags
	steps   []extraStep
	input   string
	format  string
	explain bool
}

func newRunCommand() *cobra.Command {
	var flags runFlags
	cmd := &cobra.Command{
		Use:   "run FILE...",
		Short: "Play a scenario and print its trace",
		Long: `Run plays the steps of a scenario, and then a recording if one is given, and
prints which handlers and native hosts each event reached. "-" is standard input.

FILE may be XAML, which has no steps: say what to do with --click, --raise or --input.
Several XAML files, or a folder of them, are read as one program.`,
		Example: `  eddy run scenario.yaml --explain
  eddy run scenario.yaml --input clicks.jsonl --format jsonl
  eddy run MainWindow.xaml --click okButton
  eddy run src/MyApp --click okButton --explain
  eddy run MainWindow.xaml --raise Click@okButton`,
		Args: withUsage(cobra.MinimumNArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error { return flags.run(cmd, args) },
	}
	flags.register(cmd)
	addQuietFlag(cmd)
	cmd.Flags().Var(stepFlag{&flags.steps, appendRaise}, "raise", "after the steps, raise an event at an element, written `Event@name`; repeatable")
	cmd.Flags().Var(stepFlag{&flags.steps, appendClick}, "click", "after the steps, click the element with this `id`, in order with --raise; repeatable")
	cmd.Flags().StringVar(&flags.input, "input", "", "play this `RECORDING` (JSON Lines) after the steps")
	cmd.Flags().StringVar(&flags.format, "format", "text", "write the trace as `text|jsonl`")
	cmd.Flags().BoolVar(&flags.explain, "explain", false, "show the handlers that were passed over, and each native or managed decision, with reasons")
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(formats(), cobra.ShellCompDirectiveNoFileComp))
	return cmd
}

func formats() []string { return []string{"text", "jsonl"} }

func (f *runFlags) run(cmd *cobra.Command, paths []string) error {
	switch f.format = strings.ToLower(f.format); {
	case f.format != "text" && f.format != "jsonl":
		return errors.New(scenariofile.Unknown("format", f.format, formats()))
	case paths[0] == "-" && f.input == "-":
		return errors.New("the scenario and the recording cannot both be standard input")
	}
	s, err := load(cmd, paths...)
	if err != nil {
		return err
	}
	printed := len(s.Warnings)
	for _, step := range f.steps {
		if err := step.add(s, step.value); err != nil {
			return err
		}
	}
	for _, warning := range s.Warnings[printed:] {
		warn(cmd, warning)
	}
	out := newPromptWriter(cmd.OutOrStdout())
	options := playback.Options{Explain: f.explain, Concurrent: f.concurrent}
	if cmd.Flags().Changed("input") {
		from, name, err := open(cmd, f.input)
		if err != nil {
			return err
		}
		defer from.Close()
		options.Recording = scenariofile.Recording(from, name, s, func(warning *scenariofile.Error) {
			_ = out.Flush() // a failure shows again on the last one
			warn(cmd, warning)
		})
	}
	trace := playback.JSONLines(out, f.explain)
	if f.format == "text" {
		trace = (&playback.Text{To: out, Colour: wantsColour(cmd.OutOrStdout()), Every: f.explain, Windows: len(s.Windows) > 1}).Write
	}
	traced := false
	err = f.onStage(cmd.Context(), func(stage playback.Stage) error {
		return playback.Run(cmd.Context(), stage, s, options, func(r vocab.Record) error {
			traced = traced || r.Kind != vocab.KindRaise && r.Kind != vocab.KindDone
			return trace(r)
		})
	})
	if flushErr := out.Flush(); err == nil {
		err = flushErr
	}
	switch {
	case err != nil || traced || f.format != "text":
	case len(s.Steps) == 0 && options.Recording == nil:
		cmd.PrintErrln("eddy: the file has no steps; add --click name, --raise Event@name or --input RECORDING")
	case !f.explain:
		cmd.PrintErrln("eddy: no handler or host was reached; --explain shows where each event went")
	}
	return err
}

func wantsColour(out io.Writer) bool {
	file, ok := out.(*os.File)
	return ok && term.IsTerminal(int(file.Fd())) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}

// A promptWriter buffers, but not for long, so that a recording that arrives
// live through a pipe is traced as it comes.
type promptWriter struct {
	mu     sync.Mutex
	buffer *bufio.Writer
	timer  *time.Timer // nil unless a flush is due
}

const flushAfter = 20 * time.Millisecond

func newPromptWriter(w io.Writer) *promptWriter {
	return &promptWriter{buffer: bufio.NewWriterSize(w, 64<<10)}
}

func (w *promptWriter) Write(p []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.timer == nil {
		w.timer = time.AfterFunc(flushAfter, func() { _ = w.Flush() }) // the buffer keeps a failure
	}
	return w.buffer.Write(p)
}

func (w *promptWriter) Flush() error {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.timer != nil {
		w.timer.Stop()
		w.timer = nil
	}
	return w.buffer.Flush()
}
