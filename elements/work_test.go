package elements_test

import (
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

// jobs each do something to every row of a list whose rows were made at one
// place, and which a pointer has been over. So each should take linear work.
var jobs = map[string]func(tree *elements.Tree, i int, row *elements.Element){
	"layOut": func(_ *elements.Tree, i int, row *elements.Element) {
		row.SetBounds(elements.Rect{Y: float64(20 * i), Width: 300, Height: 20})
	},
	"layOutUnderAPointer": func(tree *elements.Tree, i int, row *elements.Element) {
		row.SetBounds(elements.Rect{Y: float64(20 * i), Width: 300, Height: 20})
		tree.HitTest(elements.Point{X: 1, Y: float64(max(20*i, 200))})
	},
	"moveInTheCrowd": func(_ *elements.Tree, _ int, row *elements.Element) {
		row.SetBounds(elements.Rect{X: 1, Width: 300, Height: 20})
	},
	"detach": func(_ *elements.Tree, _ int, row *elements.Element) { row.Detach() },
	"overlay": func(tree *elements.Tree, _ int, row *elements.Element) {
		row.SetLayer(elements.Overlay)
		tree.Barrier()
	},
}

// TestWorkGrowsInProportion counts statements, by running itself, one job at a time, in a build for coverage.
func TestWorkGrowsInProportion(t *testing.T) {
	if job, rows, ok := strings.Cut(os.Getenv("EDDY_TEST_JOB"), " "); ok {
		count, err := strconv.Atoi(rows)
		require.NoError(t, err)
		runJob(t, job, count)
		return
	}
	if testing.Short() {
		t.Skip("it compiles the package again")
	}
	program, profile := filepath.Join(t.TempDir(), "jobs.exe"), filepath.Join(t.TempDir(), "profile")
	build := exec.CommandContext(t.Context(), "go", "test", "-c", "-covermode=atomic", "-coverpkg=.,../routing", "-o", program)
	build.Env = append(os.Environ(), "GOARCH=") // this test may itself be emulated
	output, err := build.CombinedOutput()
	require.NoError(t, err, "%s", output)

	statements := func(job string, rows int) (sum int) {
		run := exec.CommandContext(t.Context(), program, "-test.run="+t.Name(), "-test.coverprofile="+profile)
		run.Env = append(os.Environ(), fmt.Sprint("EDDY_TEST_JOB=", job, " ", rows))
		output, err := run.CombinedOutput()
		require.NoError(t, err, "%s", output)
		text, err := os.ReadFile(profile)
		require.NoError(t, err)
		for line := range strings.Lines(string(text)) {
			if block := strings.Fields(line); len(block) == 3 { // its place, its statements, and how often it ran
				size, _ := strconv.Atoi(block[1])
				runs, _ := strconv.Atoi(block[2])
				sum += size * runs
			}
		}
		return sum
	}
	for _, job := range slices.Sorted(maps.Keys(jobs)) {
		few, many := statements(job, 1000), statements(job, 4000)
		assert.InDelta(t, 4, float64(many)/float64(few), 1, "%s: %d statements for 1,000 rows, and %d for 4,000", job, few, many)
	}
}

func runJob(t *testing.T, job string, count int) {
	list := elements.New("list", elements.At(0, 0, 300, 300))
	tree, err := elements.NewTree(list, routing.NewRouter[*elements.Element](routing.Config{}))
	require.NoError(t, err)
	for range count {
		require.NoError(t, list.Append(elements.New("row", elements.At(0, 0, 300, 20))))
	}
	rows := slices.Collect(list.Children())
	for range 20 {
		require.Same(t, rows[count-1], tree.HitTest(elements.Point{X: 1, Y: 1}))
	}
	for i, row := range rows {
		jobs[job](tree, i, row)
	}
}
