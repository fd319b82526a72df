package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/vocab"
	"github.com/eddy/eddy/internal/xamlreader"
)

// An extraStep is a --raise or a --click. They share one list, so that they keep their order.
type extraStep struct {
	add   func(s *scenariofile.Scenario, value string) error
	value string
}

// stepFlag is a flag that adds to that list.
type stepFlag struct {
	steps *[]extraStep
	add   func(s *scenariofile.Scenario, value string) error
}

func (f stepFlag) Set(value string) error {
	*f.steps = append(*f.steps, extraStep{f.add, value})
	return nil
}

func (stepFlag) String() string { return "" }
func (stepFlag) Type() string   { return "stringArray" }

func appendClick(s *scenariofile.Scenario, id string) error {
	if err := xamlreader.AppendClick(s, id); err != nil {
		return fmt.Errorf("%s: --click %.160s: %w", s.File, id, err)
	}
	return nil
}

// appendRaise gives s a step for Event@name. The event may be written as in XAML.
func appendRaise(s *scenariofile.Scenario, raise string) error {
	written, at, _ := strings.Cut(raise, "@")
	if written == "" || at == "" {
		return fmt.Errorf("--raise %.80q must be Event@name, such as Click@okButton", raise)
	}
	if s.AppendRaise(written, "", at) == nil { // the file's own events come first
		return nil
	}
	event, button := xamlreader.Event(written)
	declares := func(e vocab.EventSpec) bool { return e.Name == event }
	if xamlreader.Unraised(event) && !slices.ContainsFunc(s.Events, declares) {
		return fmt.Errorf("%s: --raise %.160s: nothing in the file handles or declares %s", s.File, raise, event)
	}
	if err := s.AppendRaise(event, button, at); err != nil {
		return fmt.Errorf("%s: --raise %.160s: %w", s.File, raise, err)
	}
	return nil
}
