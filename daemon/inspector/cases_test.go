package inspector_test

import (
	"context"
	"net/http"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/daemon/inspector"
	"github.com/eddy/eddy/internal/playback"
	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// A watchedStage shows its windows to an inspector that knows nothing of their scenario, as with any program.
type watchedStage struct {
	*vocab.Stage
	page *inspector.Inspector
}

func (s watchedStage) OpenWindow(ctx context.Context, spec vocab.WindowSpec) error {
	err := s.Stage.OpenWindow(ctx, spec)
	for _, w := range s.App().Windows() {
		s.page.Add(w, "")
	}
	return err
}

// The cases stand for programs, whose handlers the inspector can only observe.
func TestAProgramIsSavedAsItRan(t *testing.T) {
	for _, name := range []string{
		"controls/popup-light",
		"guards/hover-after-wheel",
		"popups/menu-click-does-not-choose",
		"popups/swallowed-no-gesture",
		"keyboard/radio-group",
		"gestures/inertia", "gestures/trackpad",
		"commands/button", "commands/keys", "drag/drop", "input/capture", "input/captor-detached", "input/focused-detached",
		"input/hold", "input/pan-does-not-click", "input/tab", "routing/derived-replaces-base", "routing/own-click", "routing/unhandle",
	} {
		t.Run(name, func(t *testing.T) {
			s, err := scenariofile.Load(filepath.Join("../../tests/cases", name+".yaml"))
			require.NoError(t, err)
			stage := watchedStage{playback.Local(), inspector.New(nil, inspector.Options{Token: "t", ShowText: true})}
			defer stage.Close()
			require.NoError(t, playback.Run(t.Context(), stage, s, playback.Options{}, func(vocab.Record) error { return nil }))
			file := checked(t, ask(stage.page, http.MethodPost, "http://localhost/scenario?token=t&window=1&text", ""))
			assert.Empty(t, file.Caveats, file.Text)
			assert.GreaterOrEqual(t, file.Expected, len(s.Expect), file.Text)
		})
	}
}
