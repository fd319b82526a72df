package playback

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/internal/scenariofile"
)

// Origin may be set on a window's root, to the scenario that the window comes from.
// The inspector then knows its XAML types and what its handlers do.
var Origin = elements.NewKey[*scenariofile.Scenario](nil)
