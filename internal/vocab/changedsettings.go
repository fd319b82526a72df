package vocab

import (
	"maps"

	"github.com/eddy/eddy/input"
)

// ChangedSettings returns the settings in which to differs from from, or nil.
func ChangedSettings(from, to input.Settings) Settings {
	old, changes := settingsOf(from), settingsOf(to)
	if maps.DeleteFunc(changes, func(name string, value float64) bool { return value == old[name] }); len(changes) == 0 {
		return nil
	}
	return changes
}
