package vocab

import (
	"maps"
	"slices"
	"time"

	"github.com/eddy/eddy/input"
)

// setters returns how to write each setting of s. Times are in milliseconds.
func setters(s *input.Settings) map[string]func(float64) {
	number := func(field *float64) func(float64) { return func(v float64) { *field = v } }
	millis := func(field *time.Duration) func(float64) {
		return func(v float64) { *field = time.Duration(v * float64(time.Millisecond)) }
	}
	return map[string]func(float64){
		"tapDistance":               number(&s.TapDistance),
		"doubleTapTime":             millis(&s.DoubleTapTime),
		"doubleTapDistance":         number(&s.DoubleTapDistance),
		"touchDoubleTapDistance":    number(&s.TouchDoubleTapDistance),
		"holdTime":                  millis(&s.HoldTime),
		"panDistance":               number(&s.PanDistance),
		"mouseManipulationDistance": number(&s.MouseManipulationDistance),
		"mouseDragDistance":         number(&s.MouseDragDistance),
		"inertiaSpeed":              number(&s.InertiaSpeed),
		"deceleration":              number(&s.Deceleration),
		"repeatDelay":               millis(&s.RepeatDelay),
		"repeatInterval":            millis(&s.RepeatInterval),
		"chordTime":                 millis(&s.ChordTime),
	}
}

// SettingNames lists the keys of [WindowSpec.Settings].
func SettingNames() []string { return slices.Sorted(maps.Keys(setters(new(input.Settings)))) }

func settingsOf(values map[string]float64) (settings input.Settings, err error) {
	set := setters(&settings)
	for name, value := range values {
		if set[name] == nil {
			return settings, unknown("setting", name)
		}
		set[name](value)
	}
	return settings, nil
}
