// Package xamlreader reads the XAML of WPF, WinUI, Uno and Avalonia into the
// scenario model.
//
// It has no assemblies to ask, so it knows types, events and properties by
// their names alone. Wherever that leaves a doubt about what a route holds, it
// gives a warning with the line. The rules are in docs/xaml.md.
//
// It parses each file into nodes, makes an item for each element that is written
// in place, expands templates and user controls below those, and then turns the
// items into the model. A line is always one of [scenariofile.Scenario.Sources],
// so that it names its file too.
package xamlreader

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
)

// Read reads XAML as a scenario of one window and no steps, with only the elements
// that are written in place. File names it in errors, which are of type *scenariofile.Error.
func Read(from io.Reader, file string) (*scenariofile.Scenario, error) {
	r := newReader(file)
	r.add(from, file, sizeOf(from))
	return r.result()
}

// ReadAny reads XAML if the file's name ends in .xaml or .axaml or its text
// starts with "<", and otherwise a scenario. It expands XAML as [Load] does.
func ReadAny(from io.Reader, file string) (*scenariofile.Scenario, error) {
	size, buffered := sizeOf(from), bufio.NewReader(from)
	head, err := buffered.Peek(buffered.Size())
	if err != nil && err != io.EOF {
		return nil, &scenariofile.Error{File: file, Message: err.Error()}
	}
	if from = buffered; err == io.EOF {
		from = bytes.NewReader(head) // a terminal reports its end only once
	}
	start, _ := io.ReadAll(scenariofile.Decode(bytes.NewReader(head))) // a character that is cut in two does not matter
	start = bytes.TrimSpace(start)
	tagged := bytes.HasPrefix(start, []byte("<")) && !bytes.HasPrefix(start, []byte("<<")) // YAML's merge key
	if !tagged && !namedAsXAML(file) {
		return scenariofile.Read(from, file)
	}
	r := newReader(file)
	r.expands = true
	r.add(from, file, size)
	return r.result()
}

// Load reads XAML files, and those in folders, as one program. It makes an instance
// of each template and user control where it is used. Each file of elements that no
// other uses is a window.
func Load(path string, others ...string) (*scenariofile.Scenario, error) {
	return load(newReader(path), append([]string{path}, others...))
}

// LoadOne is [Load] for the one window of the file at path.
func LoadOne(path string, others ...string) (*scenariofile.Scenario, error) {
	r := newReader(path)
	r.oneWindow = true
	return load(r, append([]string{path}, others...))
}

func namedAsXAML(file string) bool {
	suffix := strings.ToLower(filepath.Ext(file))
	return suffix == ".xaml" || suffix == ".axaml"
}

// sizeOf returns the size of a file, or 0 if that is not known.
func sizeOf(from io.Reader) int64 {
	if file, ok := from.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

// A reader turns files into the model. It keeps the first fault, and its loops
// end once it has one.
type reader struct {
	*scenariofile.Scenario
	expands   bool // templates, user controls and resources give elements
	oneWindow bool
	fault     *scenariofile.Error
	values    int // counted against scenariofile.MaxValues

	program
	warnings
	expansion

	unnamed      map[string]int    // how many there have been of each type
	namesakes    map[string]int    // how many have wanted each id that was taken
	routings     map[string]string // of the events that are not built in
	firstUnheard attribute         // the first handler of one of those
	accounted    map[int32]bool    // the handlers that are in the model or have a warning, by serial
	dictionaries map[*node]*dictionary
	styles       map[*node]*style
	commands     map[string]commandUse
}

func newReader(file string) *reader {
	return &reader{
		Scenario: &scenariofile.Scenario{File: file, Tags: map[string]string{}, Unpainted: map[string]int{}},
		program:  program{byType: map[string][]*source{}, byName: map[string][]*source{}},
		warnings: warnings{byKind: map[string]*warning{}},
		unnamed:  map[string]int{}, namesakes: map[string]int{}, routings: map[string]string{}, accounted: map[int32]bool{},
		dictionaries: map[*node]*dictionary{}, styles: map[*node]*style{}, commands: map[string]commandUse{},
	}
}

func (r *reader) result() (*scenariofile.Scenario, error) {
	if r.fault == nil {
		r.link()
		r.openWindows()
	}
	if r.fault != nil {
		return nil, r.fault
	}
	for _, file := range r.files {
		if file.used || !r.oneWindow {
			r.warnOfTheRest(file.root, file.root)
		}
	}
	r.Events = r.declarations()
	r.Warnings = r.sortedWarnings()
	return r.Scenario, nil
}

func (r *reader) errorAt(line int, message string) *scenariofile.Error {
	file, number := r.Place(line)
	return &scenariofile.Error{File: file, Line: number, Message: message}
}

func (r *reader) fail(line int, format string, args ...any) {
	if r.fault == nil {
		r.fault = r.errorAt(line, fmt.Sprintf(format, args...))
	}
}

// spend counts tags and attributes, and the copies of them that styles and templates make.
func (r *reader) spend(line, values int) {
	if r.values += values; r.values > scenariofile.MaxValues {
		r.fail(line, "the file is over the size limit of %d values, those that styles and templates repeat included", scenariofile.MaxValues)
	}
}

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}
