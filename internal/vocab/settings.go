package vocab

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"time"

	"github.com/eddy/eddy/input"
)

// SettingRows are the fields of [input.Settings], whose types and defaults they have.
var SettingRows = tableOf[input.Settings]([]Field{
	{Name: "tapDistance", Doc: "How far a tap or a hold may stray, in pixels."},
	{Name: "doubleTapTime", Doc: "For a double tap, the longest wait from the first release to the second press."},
	{Name: "doubleTapDistance", Doc: "For a double tap, how far apart the two presses of a mouse or pen may be, in pixels."},
	{Name: "touchDoubleTapDistance", Doc: "For a double tap, how far apart the two presses of a finger may be, in pixels."},
	{Name: "holdTime", Doc: "How long a touch or pen must be still to raise `Holding`."},
	{Name: "panDistance", Doc: "How far a touch or pen must move to pan, manipulate or drag, in pixels."},
	{Name: "mouseManipulationDistance", Doc: "How far a mouse must move to manipulate, in pixels."},
	{Name: "mouseDragDistance", Doc: "How far a mouse must move to drag, in pixels."},
	{Name: "inertiaSpeed", Doc: "The least speed that starts inertia, in pixels a second."},
	{Name: "deceleration", Doc: "How fast inertia slows, in pixels a second squared."},
	{Name: "maxSpeed", Doc: "The most speed that a release can have, in pixels a second."},
	{Name: "dragRestTime", Doc: "How long a touch must rest on a draggable element to drag it, whatever else could follow the move."},
	{Name: "edgeScrollSpeed", Doc: "How fast a drag at the very edge of a viewer with `edgeScroll` scrolls it, in pixels a second."},
	{Name: "penPans", Doc: "A pen pans a viewer as a finger does, and must rest to drag."},
	{Name: "focusOnLift", Doc: "A finger moves focus when it taps, and not when it lands."},
	{Name: "repeatDelay", Doc: "How long a `RepeatButton` waits for its second click."},
	{Name: "repeatInterval", Doc: "The time between the later clicks of a `RepeatButton`."},
	{Name: "chordTime", Doc: "How long the first stroke of a chord waits for the second."},
	{Name: "noArrowFocus", Doc: "Unhandled arrow keys do not move focus."},
	{Name: "platformFocus", Doc: "Presses, Tab and the arrow keys do not move focus. The platform moves it, and says so with the actions `focus` and `blur`."},
	{Name: "lineDistance", Doc: "How far an arrow key scrolls a viewer that has focus, in pixels."},
	{Name: "arrowsStartFocus", Doc: "When nothing has focus, an arrow key goes to the first tab stop."},
	{Name: "ctrlTab", Doc: "An unhandled Ctrl+Tab acts as Tab."},
})

// Settings are some of a window's settings, by name. Times are in milliseconds,
// and 0 stands for the default. A boolean is 1 or 0 here, and true or false in JSON.
type Settings map[string]float64

// ErrSettingType means that a setting in JSON is not the number or the boolean that it should be.
var ErrSettingType = errors.New("a setting has the wrong type")

// MaxTime is about all that a clock holds, in milliseconds.
const MaxTime = 8e12

// IsBoolean reports whether the setting with this name is true or false.
func IsBoolean(setting string) bool {
	row := SettingRows.Find(setting)
	return row != nil && row.Type.Kind() == reflect.Bool
}

// Typed returns the settings as JSON and YAML have them: each a bool or a float64.
func (s Settings) Typed() map[string]any {
	typed := map[string]any{}
	for name, value := range s {
		if typed[name] = value; IsBoolean(name) {
			typed[name] = value != 0
		}
	}
	return typed
}

// MarshalJSON writes the booleans as true and false.
func (s Settings) MarshalJSON() ([]byte, error) { return json.Marshal(s.Typed()) }

// UnmarshalJSON takes true and false for the booleans, as well as 1 and 0.
func (s *Settings) UnmarshalJSON(text []byte) error {
	var typed map[string]any
	if err := json.Unmarshal(text, &typed); err != nil || typed == nil {
		return err
	}
	*s = Settings{}
	for name, value := range typed {
		number, isNumber := value.(float64)
		on, isBoolean := value.(bool)
		if on {
			number = 1
		}
		switch {
		case value == nil:
		case isNumber, isBoolean && (IsBoolean(name) || SettingRows.Find(name) == nil): // a client must pass over new names
			(*s)[name] = number
		default:
			return fmt.Errorf("%w: %.40q", ErrSettingType, name)
		}
	}
	return nil
}

// changed returns base with the given settings in place of its own.
func changed(base input.Settings, given Settings) (input.Settings, error) {
	for name, value := range given {
		row := SettingRows.Find(name)
		switch {
		case row == nil:
			return base, unknown("setting", name)
		case IsBoolean(name) && value != 0 && value != 1:
			return base, fmt.Errorf("the setting %q is true or false", name)
		case !(value >= 0 && value <= MaxTime):
			return base, fmt.Errorf("the setting %q is out of range", name)
		}
		switch setting := row.In(&base).Addr().Interface().(type) {
		case *bool:
			*setting = value == 1
		case *float64:
			*setting = value
		case *time.Duration:
			*setting = Duration(value)
		}
	}
	return base, nil
}

func settingsOf(settings input.Settings) Settings {
	all := Settings{}
	for _, row := range SettingRows.Fields {
		switch setting := row.In(&settings).Interface().(type) {
		case bool:
			if all[row.Name] = 0; setting {
				all[row.Name] = 1
			}
		case float64:
			all[row.Name] = setting
		case time.Duration:
			all[row.Name] = millis(setting)
		}
	}
	return all
}
