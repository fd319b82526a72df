package vocab

import (
	"fmt"
	"runtime"
	"strings"
	"sync"
	"weak"

	"github.com/eddy/eddy/input"
)

// commands finds commands by name. One lasts only while an element, a handler or
// a caller holds it, so the limits on those bound commands too.
type commands struct {
	mu     sync.Mutex
	byName map[string]weak.Pointer[input.Command] // in lower case
	// kept is for a stage with no limits, so that a trace always has a command's first spelling.
	kept []*input.Command
}

// command returns the command of a name in any letter case. Commands need no declaration.
func (s *Stage) command(name string) (*input.Command, error) {
	if err := s.quota.checkName("name", name); err != nil {
		return nil, fmt.Errorf("command: %w", err)
	}
	c, key := &s.commands, strings.ToLower(name)
	c.mu.Lock()
	defer c.mu.Unlock()
	command := c.byName[key].Value()
	if command != nil {
		return command, nil
	}
	command = input.NewCommand(name)
	put(&c.byName, key, weak.Make(command))
	if s.quota.limits == nil {
		c.kept = append(c.kept, command)
		return command, nil
	}
	table := weak.Make(c) // the stage may hold the command, so the cleanup must not hold the stage
	runtime.AddCleanup(command, func(key string) {
		if c := table.Value(); c != nil {
			c.forget(key)
		}
	}, key)
	return command, nil
}

// withParameter returns the command, which may be nil, with some text as its parameter, or for "" with none.
func withParameter(command *input.Command, parameter string) *input.Command {
	switch {
	case command == nil:
		return nil
	case parameter == "":
		return input.WithParameter[any](command, nil)
	}
	return input.WithParameter(command, parameter)
}

func parameterOf(args *input.CommandArgs) string {
	text, _ := input.Parameter[string](args)
	return text
}

func (c *commands) forget(key string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.byName[key].Value() == nil { // or the name has a new command already
		delete(c.byName, key)
	}
}
