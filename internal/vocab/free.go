package vocab

import (
	"github.com/eddy/eddy/elements"
	"github.com/eddy/eddy/input"
)

// A Namespace sets properties on elements that belong to no stage. It knows the
// built-in events, and the commands that it has made.
type Namespace struct{ stage Stage }

// NewNamespace returns a namespace with no commands. It needs no closing.
func NewNamespace() *Namespace {
	return &Namespace{Stage{}}
}

// SetProps changes nothing if it fails.
func (n *Namespace) SetProps(e *elements.Element, p *Props) error { return n.stage.setProps(e, p) }

// Command returns the command of a name in any letter case, and makes it if need be.
func (n *Namespace) Command(name string) *input.Command {
	command, _ := n.stage.command(name) // only limits make it fail, and a namespace has none
	return command
}
