package dispatcher_test

import (
	"log/slog"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/routing"
)

func TestAPlatformCatchesOnlyFaultsThatNoOnErrorTakes(t *testing.T) {
	var log strings.Builder
	var told string
	for want, options := range map[string]dispatcher.Options{
		"platform": {Logger: slog.New(slog.NewTextHandler(&log, nil))},
		"app":      {OnError: func(*routing.Fault) { told += "app" }},
	} {
		told = ""
		app := dispatcher.NewApp(options)
		w, err := app.Open(elements.New("w"), dispatcher.WindowOptions{})
		require.NoError(t, err)
		w.CatchFaults(func(*routing.Fault) { told += "platform" })
		require.NoError(t, w.Post(ctx, func() { panic("oops") }))
		require.NoError(t, app.Shutdown(ctx))
		assert.Equal(t, want, told)
	}
	assert.Contains(t, log.String(), "window=w", "a Logger still logs")
}
