package xamlreader

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

const namespaces = `xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" ` +
	`xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" xmlns:my="clr-namespace:App"`

// window puts content in a root whose tag is on line 1.
func window(content string) string {
	return `<Window Name="root" ` + namespaces + `>` + content + `</Window>`
}

// read also checks that the scenario reader takes back what was read, as convert needs.
func read(t *testing.T, text string) *scenariofile.Scenario {
	t.Helper()
	s, err := Read(strings.NewReader(text), "f.xaml")
	require.NoError(t, err)
	again, err := scenariofile.Read(strings.NewReader(written(t, s)), "f.yaml")
	require.NoError(t, err)
	require.Equal(t, written(t, s), written(t, again))
	return s
}

func written(t *testing.T, s *scenariofile.Scenario) string {
	t.Helper()
	var out bytes.Buffer
	require.NoError(t, scenariofile.Write(&out, s))
	return out.String()
}

func find(t *testing.T, s *scenariofile.Scenario, id string) *vocab.Element {
	t.Helper()
	for e := range vocab.Subtree(&s.Windows[0].Root) {
		if e.ID == id {
			return e
		}
	}
	require.FailNow(t, "no element "+id)
	return nil
}

// outline writes a tree as "root(a b(c))".
func outline(e vocab.Element) string {
	if len(e.Children) == 0 {
		return e.ID
	}
	var children []string
	for _, child := range e.Children {
		children = append(children, outline(child))
	}
	return e.ID + "(" + strings.Join(children, " ") + ")"
}

// handlers lists every handler of the tree as "element Event label button".
func handlers(s *scenariofile.Scenario) (all []string) {
	for e := range vocab.Subtree(&s.Windows[0].Root) {
		for _, h := range e.Handlers {
			all = append(all, strings.TrimSpace(fmt.Sprintln(e.ID, h.Event, h.Label, h.Button)))
		}
	}
	return all
}

// assertWarnings wants one pattern for each warning, to match from its line number on.
func assertWarnings(t *testing.T, s *scenariofile.Scenario, patterns ...string) {
	t.Helper()
	require.Len(t, s.Warnings, len(patterns), "%v", s.Warnings)
	for i, pattern := range patterns {
		assert.Regexp(t, "^f.xaml:"+pattern, s.Warnings[i].Error())
	}
}
