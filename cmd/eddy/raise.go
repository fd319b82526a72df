package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/xamlreader"
)

// appendRaises gives s a step for each Event@name. The event may be written as in XAML.
func appendRaises(s *scenariofile.Scenario, raises []string) error {
	for _, raise := range raises {
		written, at, _ := strings.Cut(raise, "@")
		if written == "" || at == "" {
			return fmt.Errorf("--raise %.80q must be Event@name, such as Click@okButton", raise)
		}
		if s.AppendRaise(written, "", at) == nil { // the file's own events come first
			continue
		}
		event, button := xamlreader.Event(written)
		declares := func(e scenariofile.Event) bool { return e.Name == event }
		if xamlreader.Unraised(event) && !slices.ContainsFunc(s.Events, declares) {
			return fmt.Errorf("%s: --raise %.160s: nothing in the file handles or declares %s", s.File, raise, event)
		}
		if err := s.AppendRaise(event, button, at); err != nil {
			return fmt.Errorf("%s: --raise %.160s: %w", s.File, raise, err)
		}
	}
	return nil
}
