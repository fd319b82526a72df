package tests

import (
	"fmt"
	"go/format"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/testenv"
)

// wholeFile starts a block of Go in the manual that a reader can save as it is.
const wholeFile = "package main\n"

// A program is a whole one from the manual.
type program struct {
	name   string // of its page and its place there, such as tutorial2
	source string
	output string // the block of text that follows it
	test   string // a whole test file that follows it, if there is one
}

func programsOn(t *testing.T, page string) (programs []program) {
	blocks := regexp.MustCompile("(?s)```(\\w*)\n(.*?)```").FindAllStringSubmatch(textOf(t, page), -1)
	for i, block := range blocks {
		language, code := block[1], block[2]
		if language != "go" || !strings.HasPrefix(code, wholeFile) {
			continue
		}
		formatted, err := format.Source([]byte(code))
		require.NoError(t, err, page)
		assert.Equal(t, string(formatted), code, "%s has Go that is not formatted", page)

		if strings.Contains(code, "\nfunc Test") {
			require.NotEmpty(t, programs, "%s has a test before any program", page)
			programs[len(programs)-1].test = code
			continue
		}
		require.True(t, i+1 < len(blocks) && blocks[i+1][1] == "text", "%s does not say what this prints:\n%s", page, code)
		letters := regexp.MustCompile(`\.md$|[^a-z]`).ReplaceAllString(strings.ToLower(filepath.Base(page)), "")
		programs = append(programs, program{name: fmt.Sprint(letters, len(programs)+1), source: code, output: blocks[i+1][2]})
	}
	return programs
}

// newModule makes a module that depends on this checkout, and returns its folder and a way to add files.
func newModule(t *testing.T, name string) (dir string, write func(file, text string)) {
	dir = t.TempDir()
	write = func(file, text string) {
		path := filepath.Join(dir, file)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o700))
		require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	}
	write("go.mod", strings.Replace(textOf(t, "../go.mod"), module, name, 1)+
		fmt.Sprintf("require %[1]s v0.0.0\nreplace %[1]s => %[2]q\n", module, testenv.Root(t)))
	write("go.sum", textOf(t, "../go.sum"))
	return dir, write
}

// Linking takes seconds, so each program becomes a package, and one test binary runs
// them all as examples. Its own package is the program that the manual has a test for.
func TestProgramsInTheManualPrintWhatItSays(t *testing.T) {
	sourceFiles(t) // for the cache
	var programs []program
	for _, page := range manual(t) {
		programs = append(programs, programsOn(t, page)...)
	}

	dir, write := newModule(t, "manual")
	var imports, examples strings.Builder
	var mustPass []string
	for _, p := range programs {
		write(p.name+"/main.go", strings.Replace(p.source, "main", p.name, 1)+"\nfunc Main() { main() }\n")
		fmt.Fprintf(&imports, "import %q\n", "manual/"+p.name)
		fmt.Fprintf(&examples, "func Example_%[1]s() {\n%[1]s.Main()\n// Output:\n// %[2]s\n}\n", p.name, strings.ReplaceAll(p.output, "\n", "\n// "))
		mustPass = append(mustPass, "Example_"+p.name)
		if p.test != "" {
			require.NoFileExists(t, filepath.Join(dir, "main_test.go"), "only one program in the manual can have a test")
			write("main.go", p.source)
			write("main_test.go", p.test)
			mustPass = append(mustPass, regexp.MustCompile(`\bTest\w+`).FindString(p.test))
		}
	}
	write("example_test.go", wholeFile+imports.String()+examples.String())
	require.Contains(t, mustPass, "Example_tutorial1")

	// Built as this test was, the programs need nothing compiled a second time.
	build, _ := debug.ReadBuildInfo()
	race := build != nil && slices.Contains(build.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
	report := goCommand(t, []string{"GOWORK=off"}, "test", "-C", dir, "-v", "-vet=off", fmt.Sprint("-race=", race), ".")
	for _, name := range mustPass {
		assert.Contains(t, report, "--- PASS: "+name+" ")
	}
}
