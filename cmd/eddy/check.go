package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eddy/eddy/internal/playback"
)

func newCheckCommand() *cobra.Command {
	var flags stageFlags
	cmd := &cobra.Command{
		Use:   "check FILE|DIR...",
		Short: "Compare the traces of scenarios with what they expect",
		Long: `Check plays each scenario and compares its trace with its "expect", and shows a
diff where they differ. A folder stands for every .yaml, .yml and .json file in
it and below it. A file with no "expect", or a folder with no scenario, is an error.`,
		Example: "  eddy check tests/cases",
		Args:    withUsage(cobra.MinimumNArgs(1)),
		RunE:    flags.check,
	}
	flags.register(cmd)
	return cmd
}

func (f *stageFlags) check(cmd *cobra.Command, args []string) error {
	var passed, failed, unchecked int
	out := cmd.OutOrStdout()
	for _, arg := range args {
		paths, err := scenariosIn(arg)
		if err != nil {
			unchecked++
			complain(cmd, err)
		}
		for _, path := range paths {
			switch err := f.checkFile(cmd, path); {
			case err == nil:
				passed++
				fmt.Fprintln(out, "ok  ", playback.Printable(path))
			case errors.Is(err, playback.ErrMismatch):
				failed++
				fmt.Fprintln(out, "FAIL", playback.Printable(err.Error()))
			default:
				unchecked++
				complain(cmd, err)
			}
		}
	}
	summary := fmt.Sprintf("%d passed, %d failed", passed, failed)
	switch {
	case unchecked > 0:
		fmt.Fprintf(out, "%s, %d could not be checked\n", summary, unchecked)
		return exitStatus(exitBadInput)
	case failed > 0:
		fmt.Fprintln(out, summary)
		return exitStatus(exitCheckFailed)
	}
	_, err := fmt.Fprintln(out, summary)
	return err
}

func (f *stageFlags) checkFile(cmd *cobra.Command, path string) error {
	s, err := load(cmd, path)
	if err != nil {
		return err
	}
	return f.onStage(cmd.Context(), func(stage playback.Stage) error {
		return playback.Check(cmd.Context(), stage, s, playback.Options{Concurrent: f.concurrent})
	})
}

// scenariosIn returns the scenarios under a folder, or any other path as it is.
// Names that start with a dot are those of tools and editors, and are left out.
func scenariosIn(root string) (paths []string, err error) {
	if info, err := os.Stat(root); err != nil || !info.IsDir() {
		return []string{root}, nil
	}
	err = fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		switch hidden := name != "." && err == nil && strings.HasPrefix(entry.Name(), "."); {
		case err != nil:
			return fmt.Errorf("%s: %w", root, err)
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir() && slices.Contains([]string{".yaml", ".yml", ".json"}, strings.ToLower(filepath.Ext(name))):
			paths = append(paths, filepath.Join(root, name))
		}
		return nil
	})
	if err == nil && len(paths) == 0 {
		err = fmt.Errorf("%s: no .yaml, .yml or .json file is in this folder", root)
	}
	return paths, err
}
