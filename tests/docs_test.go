package tests

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func textOf(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

func manual(t *testing.T) []string { return scenarioFiles(t, "../README.md", "../docs/*.md") }

func unindented(code string) string {
	return regexp.MustCompile(`(?m)^[ \t]+`).ReplaceAllString(code, "")
}

func TestGoInTheManualIsCodeThatTestsRun(t *testing.T) {
	var tested strings.Builder
	require.NoError(t, filepath.WalkDir("..", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == "node_modules" {
			return fs.SkipDir
		}
		if strings.HasSuffix(path, "_test.go") || strings.HasSuffix(path, ".go") && strings.Contains(path, "examples") {
			tested.WriteString(unindented(textOf(t, path)))
		}
		return err
	}))
	blocks := 0
	for _, page := range manual(t) {
		for _, block := range regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(textOf(t, page), -1) {
			if strings.HasPrefix(block[1], wholeFile) {
				continue // TestProgramsInTheManualPrintWhatItSays runs it
			}
			blocks++
			assert.True(t, strings.Contains(tested.String(), unindented(block[1])), "%s has Go that is in no test or example:\n%s", page, block[1])
		}
	}
	assert.Positive(t, blocks)
}

func TestLinksInTheManualLeadSomewhere(t *testing.T) {
	for _, page := range manual(t) {
		prose := regexp.MustCompile("(?s)```.*?```|`[^`]*`").ReplaceAllString(textOf(t, page), "")
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`).FindAllStringSubmatch(prose, -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			if _, err := os.Stat(target); assert.NoError(t, err, page) && link[2] != "" {
				heading := `(?mi)^#+ ` + strings.ReplaceAll(link[2], "-", `[ ,-]+`) + `$`
				assert.True(t, regexp.MustCompile(heading).MatchString(textOf(t, target)), "%s links to %s", page, link[0])
			}
		}
	}
}

func TestTheManualShowsThePackagedUnit(t *testing.T) {
	assert.Contains(t, textOf(t, "../docs/daemon.md"), textOf(t, "../packaging/eddy.service"))
}
