// Package scenariofile is the scenario format: its model, a reader that checks a
// file against it, a reader of recordings, and a writer.
//
// In a model every name is spelled as the catalogue or its declaration spells
// it, every keyword is in its documented case, and every reference resolves.
package scenariofile

import (
	"sort"
	"time"

	"github.com/eddy/eddy/internal/vocab"
)

// Version is the newest version of the format.
const Version = 1

// A Scenario describes windows, handlers and input. Each of its handlers and command
// bindings is written to the trace when it runs, and then does the actions in its Do.
type Scenario struct {
	File    string
	Title   string
	Events  []vocab.EventSpec
	Classes []vocab.Class      // each after its base
	Windows []vocab.WindowSpec // each after its owner
	// Hosts are the native hosts of its elements, by [vocab.Host.ID].
	Hosts []Native
	// Tags has the type of each element, by id, if it comes from XAML. The ID of each
	// handler and command binding is then its line, which [Scenario.Place] finds in Sources.
	Tags    map[string]string
	Sources []Source
	// MainFile is the XAML file of the first window, the only one that is not named after its file.
	MainFile string
	// Unpainted has the line of each XAML panel or border that has no background, by id.
	Unpainted map[string]int
	Steps     []Step
	// Expect is nil if the file has no expect key, and empty if it expects
	// that nothing runs.
	Expect []Expectation
	// Warnings are about what was read but may not be what was meant.
	Warnings []*Error
}

// A Source is one of the XAML files of a scenario. Their lines are numbered in
// one sequence: a file's first is Base+1, and Base itself stands for the whole file.
type Source struct {
	File string
	Base int
}

// Place returns the file that a line of that sequence is in, and its number there.
func (s *Scenario) Place(line int) (file string, number int) {
	i := sort.Search(len(s.Sources), func(i int) bool { return s.Sources[i].Base > line })
	if i == 0 {
		return s.File, line
	}
	return s.Sources[i-1].File, line - s.Sources[i-1].Base
}

// Native describes an element's native host.
type Native struct {
	Accept []string `yaml:"accept,omitempty"`
	Delay  Millis   `yaml:"delay,omitempty"` // real time
	Panic  bool     `yaml:"panic,omitempty"`
}

// A Step is input, or an action, or with neither just a time to wait for.
type Step struct {
	Line   int
	T      Millis // since the start of the file, waits included
	Window string // empty for the first
	Input  *vocab.Input
	Action *vocab.Action
}

// An Expectation matches one handler or native record of the trace.
type Expectation struct {
	Line    int
	Event   string
	Element string
	Fields  []Field
}

// A Field is one name=value of an Expectation.
type Field struct{ Name, Value string }

// Millis is a time in milliseconds.
type Millis float64

// Duration returns m to the nearest nanosecond.
func (m Millis) Duration() time.Duration { return vocab.Duration(float64(m)) }
