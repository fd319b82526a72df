package playback

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

func TestOnlyTheTracesOwnColoursReachTheTerminal(t *testing.T) {
	var out strings.Builder
	text := Text{To: &out, Colour: true, Windows: true}
	require.NoError(t, text.Write(vocab.Record{Kind: vocab.KindError, Window: "a\u202eb", Element: "\a", Message: "\x1b[2J"}))
	assert.Equal(t, "\x1b[2m"+`["a\u202eb"]`+"\x1b[0m \x1b[31m"+`error at "\a": \x1b[2J`+"\x1b[0m\n", out.String())
}

func TestALongDiffIsCutShort(t *testing.T) {
	want, got := make([]scenariofile.Expectation, 5000), make([]vocab.Record, 4000)
	for i := range want {
		want[i] = scenariofile.Expectation{Event: "KeyUp", Element: "a"}
	}
	var out strings.Builder
	diff(&out, want, got)
	assert.Equal(t, 2*diffLength+1, strings.Count(out.String(), "\n"))
	assert.Contains(t, out.String(), "5000 records are expected, and 4000 were traced")
}
