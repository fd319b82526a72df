// Package xamlreader reads the XAML of WPF, WinUI, Uno and Avalonia into the
// scenario model.
//
// It has no assemblies to ask, so it knows types, events and properties by
// their names alone. Wherever that leaves a doubt about what a route holds, it
// gives a warning with the line. The rules are in docs/xaml.md.
package xamlreader

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
)

// Read reads XAML as a scenario of one window and no steps. File names it in
// errors, which are of type *scenariofile.Error.
func Read(from io.Reader, file string) (*scenariofile.Scenario, error) {
	r := newReader(file)
	var root *node
	if text := r.decode(from); r.fault == nil {
		root = r.parse(text)
	}
	if r.fault != nil {
		return nil, r.fault
	}
	s := &scenariofile.Scenario{File: file, Windows: []vocab.WindowSpec{{ID: "main", Root: r.window(root)}}, Tags: r.tags}
	if r.fault != nil {
		return nil, r.fault
	}
	if title, ok := root.get("Title"); ok && !title.isExtension() {
		s.Title = title.value
	}
	r.warnOfUnusedStyles()
	r.warnOfMnemonics()
	slices.SortStableFunc(r.warnings, func(a, b *scenariofile.Error) int { return cmp.Compare(a.Line, b.Line) })
	s.Events, s.Warnings = r.declarations(), r.warnings
	return s, nil
}

// ReadAny reads XAML if the file's name ends in .xaml or .axaml or its text
// starts with "<", and otherwise a scenario.
func ReadAny(from io.Reader, file string) (*scenariofile.Scenario, error) {
	buffered := bufio.NewReader(from)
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
	if suffix := strings.ToLower(filepath.Ext(file)); tagged || suffix == ".xaml" || suffix == ".axaml" {
		return Read(from, file)
	}
	return scenariofile.Read(from, file)
}

// A reader turns one file into the model. It keeps the first fault, and its
// loops end once it has one.
type reader struct {
	file     string
	dialect  dialect
	fault    *scenariofile.Error
	tags     map[string]string
	warnings []*scenariofile.Error
	warned   map[scenariofile.Error]bool
	values   int // counted against scenariofile.MaxValues

	names     map[string]int      // the line of each id
	unnamed   map[string]int      // how many there have been of each type
	routings  map[string]string   // of the events that are not built in
	styles    map[string][]*style // in scope, by key; the nearest is last
	allStyles []*style
	mnemonics []attribute
	commands  map[string]commandUse
}

func newReader(file string) *reader {
	return &reader{
		file: file, names: map[string]int{}, unnamed: map[string]int{}, routings: map[string]string{},
		tags: map[string]string{}, styles: map[string][]*style{}, warned: map[scenariofile.Error]bool{}, commands: map[string]commandUse{},
	}
}

func (r *reader) fail(line int, format string, args ...any) {
	if r.fault == nil {
		r.fault = &scenariofile.Error{File: r.file, Line: line, Message: fmt.Sprintf(format, args...)}
	}
}

const maxWarnings = 1000

// warn says a thing once, however many elements a style brings it to.
func (r *reader) warn(line int, format string, args ...any) {
	if len(r.warnings) > maxWarnings {
		return
	}
	warning := scenariofile.Error{File: r.file, Line: line, Message: fmt.Sprintf(format, args...)}
	if r.warned[warning] {
		return
	}
	if len(r.warnings) == maxWarnings {
		warning.Message = fmt.Sprintf("there are over %d warnings; the rest are not shown", maxWarnings)
	}
	r.warned[warning] = true
	r.warnings = append(r.warnings, &warning)
}

// spend counts tags and attributes, and the copies of them that styles make.
func (r *reader) spend(line, values int) {
	if r.values += values; r.values > scenariofile.MaxValues {
		r.fail(line, "the file is over the size limit of %d values, those that styles repeat included", scenariofile.MaxValues)
	}
}

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}
