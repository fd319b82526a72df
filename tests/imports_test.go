package tests

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv"
)

const (
	module     = "github.com/eddy/eddy"
	protoActor = "github.com/asynkron/protoactor-go"
)

var (
	core         = []string{"routing", "elements", "input", "native", "actors", "dispatcher"}
	upToScenario = append([]string{"scenario"}, core...)
)

// layers says which way imports point. A package belongs to the layer that names
// its nearest folder, and may import its own layer and those listed.
var layers = map[string]struct{ folders, mayImport []string }{
	"routing":    {[]string{"routing"}, nil},
	"elements":   {[]string{"elements"}, []string{"routing"}},
	"input":      {[]string{"input"}, []string{"routing", "elements"}},
	"native":     {[]string{"native"}, []string{"routing"}},
	"actors":     {[]string{"actors"}, []string{"routing", "native"}},
	"dispatcher": {[]string{"dispatcher"}, core},
	"scenario":   {[]string{"scenario", "internal/vocab", "internal/scenariofile", "internal/playback", "internal/xamlreader"}, core},
	"daemon":     {[]string{"daemon"}, append([]string{"version"}, upToScenario...)},
	"platforms":  {[]string{"native/x11", "native/tea", "native/tview", "native/gio", "native/internal/terminal", "native/nativetest", "eddytest"}, core},
	"version":    {[]string{"internal/version"}, nil},
	"programs": {
		[]string{"cmd", "loadtest", "examples"},
		append([]string{"daemon", "platforms", "version"}, upToScenario...),
	},
	"testing": {[]string{"tests", "internal/testenv"}, upToScenario},
}

// layerOf returns "" for a folder in no layer.
func layerOf(folder string) string {
	for ; folder != "."; folder = path.Dir(folder) {
		for name, layer := range layers {
			if slices.Contains(layer.folders, folder) {
				return name
			}
		}
	}
	return ""
}

// sourceFiles lists the Go files of every platform, but for tests, by their paths in the
// repository. Reading the folders also tells go test that its cached result depends on them.
func sourceFiles(t *testing.T) (files []string) {
	t.Helper()
	require.NoError(t, fs.WalkDir(os.DirFS(testenv.Root(t)), ".", func(file string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || file == ".":
			return err
		case entry.IsDir() && (entry.Name()[0] == '.' || entry.Name() == "testdata" || entry.Name() == "node_modules"):
			return fs.SkipDir
		case strings.HasSuffix(file, ".go") && !strings.HasSuffix(file, "_test.go"):
			files = append(files, file)
		}
		return nil
	}))
	require.NotEmpty(t, files)
	return files
}

func importsOf(t *testing.T, file string) (paths []string) {
	t.Helper()
	syntax, err := parser.ParseFile(token.NewFileSet(), filepath.Join(testenv.Root(t), file), nil, parser.ImportsOnly)
	require.NoError(t, err)
	for _, spec := range syntax.Imports {
		imported, err := strconv.Unquote(spec.Path.Value)
		require.NoError(t, err)
		paths = append(paths, imported)
	}
	return paths
}

// goCommand runs go at the top of the repository, and returns its output.
func goCommand(t *testing.T, env []string, args ...string) string {
	t.Helper()
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, "go"), args...)
	cmd.Dir, cmd.Env, cmd.Stderr = testenv.Root(t), append(os.Environ(), env...), &stderr
	out, err := cmd.Output()
	require.NoError(t, err, "go %s\n%s%s", strings.Join(args, " "), out, &stderr)
	return string(out)
}

func TestImportsPointOneWay(t *testing.T) {
	for _, file := range sourceFiles(t) {
		from := layerOf(path.Dir(file))
		if from == "" {
			t.Errorf("%s is in no layer: add its folder to layers", file)
			continue
		}
		for _, imported := range importsOf(t, file) {
			if folder, ours := strings.CutPrefix(imported, module+"/"); ours {
				if to := layerOf(folder); to != from && !slices.Contains(layers[from].mayImport, to) {
					t.Errorf("%s imports %s, but the layer %s may import only %v", file, folder, from, layers[from].mayImport)
				}
			}
		}
	}
}

func TestOnlyActorsAndTheBridgeImportProtoActor(t *testing.T) {
	importers := map[string]bool{}
	for _, file := range sourceFiles(t) {
		for _, imported := range importsOf(t, file) {
			if !strings.HasPrefix(imported, protoActor) {
				continue
			}
			assert.Equal(t, protoActor+"/actor", imported, "%s: remote and cluster open unauthenticated ports", file)
			if file != "loadtest/baselines.go" { // it measures bare Proto.Actor, to compare with
				importers[path.Dir(file)] = true
			}
		}
	}
	assert.Equal(t, map[string]bool{"actors": true, "dispatcher/protoactor": true}, importers)
}

// linkedModules returns the other modules that the packages link on one system.
func linkedModules(t *testing.T, goos string, packages ...string) []string {
	t.Helper()
	args := append([]string{"list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}{{end}}{{end}}"}, packages...)
	return slices.Compact(slices.Sorted(strings.FieldsSeq(goCommand(t, []string{"GOOS=" + goos}, args...))))
}

// The core links Proto.Actor, what Proto.Actor links, and goid. So it links no CLI, daemon
// or platform module of Eddy's choosing. It does link Prometheus and OpenTelemetry, which
// Proto.Actor's actor package imports whether or not its metrics are on.
func TestTheCoreLinksOnlyProtoActor(t *testing.T) {
	sourceFiles(t) // for the cache
	belowActors := []string{"./routing", "./elements", "./input/...", "./native"}
	for _, goos := range []string{"linux", "darwin", "windows"} {
		assert.Empty(t, linkedModules(t, goos, belowActors...), "on %s, %v must need only the standard library", goos, belowActors)
		assert.Equal(t,
			linkedModules(t, goos, protoActor+"/actor", "github.com/petermattis/goid"),
			linkedModules(t, goos, "./actors", "./dispatcher"), "on %s", goos)
	}
}
