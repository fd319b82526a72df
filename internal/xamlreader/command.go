package xamlreader

import (
	"cmp"
	"slices"
	"strings"

	"github.com/eddy/eddy/internal/vocab"
)

var (
	holdBindings = setOf("CommandBindings InputBindings KeyBindings KeyboardAccelerators")

	// libraries are the types whose commands WPF knows without them.
	libraries = setOf("ApplicationCommands ComponentCommands EditingCommands MediaCommands NavigationCommands")

	// namesakes keep their library, since the short name is that of one of ApplicationCommands.
	namesakes = setOf("EditingCommands.Delete MediaCommands.Stop")

	// usualKeys are those that WPF gives a command wherever it is bound.
	usualKeys = map[string]string{
		"New": "Ctrl+N", "Open": "Ctrl+O", "Save": "Ctrl+S", "Print": "Ctrl+P", "Find": "Ctrl+F", "Replace": "Ctrl+H",
		"Cut": "Ctrl+X", "Copy": "Ctrl+C", "Paste": "Ctrl+V", "Undo": "Ctrl+Z", "Redo": "Ctrl+Y", "SelectAll": "Ctrl+A",
		"Delete": "Delete", "Help": "F1", "Properties": "F4", "Refresh": "F5",
	}
)

// notACommand is WPF's way to take a key from the command that usually has it.
const notACommand = "NotACommand"

// command returns the name of the command that a, in n, refers to, or "" with a warning.
func (r *reader) command(n *node, a attribute) string {
	kind, subject := extension(a.value)
	switch {
	case subject == "" || strings.Contains(subject, "{"):
	case a.isBinding():
		r.warn(a.line, "%s is a binding, which is not evaluated; it is read as a command named %.80q", a, subject)
		return subject
	case kind == "" || kind == "Static":
		command, home := ShortCommand(unprefixed(subject)), ""
		if prefix, _, ok := strings.Cut(subject, ":"); ok {
			if found, _ := n.scope.find(prefix); found.space != framework {
				home = cmp.Or(found.uri, prefix)
			}
		}
		r.checkHome(a, command, home)
		return command
	case strings.HasSuffix(kind, "Resource"):
		r.checkHome(a, subject, "{resources}")
		return subject
	}
	r.warn(a.line, "%s is left out: it names no command", a)
	return ""
}

// ShortCommand drops the type from the name of one of WPF's own commands. Any goroutine may call it.
func ShortCommand(name string) string {
	if library, short, ok := strings.Cut(name, "."); ok && libraries[library] && !namesakes[name] {
		return short
	}
	return name
}

// A commandUse is where a command was first read, and the namespace that it came from.
type commandUse struct {
	home string
	line int
}

// checkHome warns if two commands come to have one name.
func (r *reader) checkHome(a attribute, command, home string) {
	if first, seen := r.commands[command]; !seen {
		r.commands[command] = commandUse{home, a.line}
	} else if first.home != home {
		r.warn(a.line, "%s is read as the command %.80q of line %d, though it may be another", a, command, first.line)
	}
}

// commandOf returns the command of a binding, or "" with a warning.
func (r *reader) commandOf(n *node) string {
	if a, ok := n.get("Command"); ok {
		return r.command(n, a)
	}
	r.warn(n.line, "<%.80s> is left out: it has no Command", n.written)
	return ""
}

// bindings reads the key and command bindings of it.
func (r *reader) bindings(it *item) {
	var commands []string
	taken := map[string]bool{} // a KeyBinding hides a usual key on its element
	for _, holder := range it.node.children {
		if !holder.isProperty() || !holdBindings[holder.local] {
			continue
		}
		for _, n := range holder.children {
			switch {
			case n.is("CommandBinding"):
				commands = append(commands, r.commandBinding(it, n))
			case n.is("KeyBinding"):
				it.keyBindingLine = cmp.Or(it.keyBindingLine, n.line)
				keys, command := r.keysOf(n), r.commandOf(n)
				if taken[keys] = true; command != notACommand {
					bindKeys(it.Element, keys, command)
				}
			case n.is("KeyboardAccelerator"):
				r.accelerator(it, n)
			default:
				r.warn(n.line, "<%.80s> is left out: only key and command bindings are read", n.written)
			}
		}
	}
	slices.Sort(commands)
	for _, command := range slices.Compact(commands) {
		if keys := usualKeys[command]; !taken[keys] {
			bindKeys(it.Element, keys, command)
		}
	}
}

func (r *reader) commandBinding(it *item, n *node) (command string) {
	binding := vocab.Binding{Command: r.commandOf(n), CanExecute: new(false)}
	for _, event := range []string{"PreviewCanExecute", "CanExecute", "PreviewExecuted", "Executed"} {
		switch a, ok := r.handlerOf(n, event); {
		case !ok:
		case event == "Executed":
			binding.Label, binding.Reaction, binding.CanExecute = a.value, onLine(a.line), nil
		default:
			binding.Handlers = append(binding.Handlers, vocab.Handler{Event: event, Label: a.value, Reaction: onLine(a.line)})
		}
	}
	if binding.Command != "" {
		it.Commands = append(it.Commands, binding)
	}
	return binding.Command
}

func (r *reader) handlerOf(n *node, event string) (a attribute, ok bool) {
	if a, _ = n.get(event); a.isExtension() {
		r.warnUnevaluated(a)
	}
	return a, a.value != "" && !a.isExtension()
}

func (r *reader) accelerator(it *item, n *node) {
	keys := r.keysOf(n)
	if enabled, _ := n.get("IsEnabled"); enabled.isExtension() {
		r.warnUnevaluated(enabled)
	} else if strings.EqualFold(enabled.value, "false") {
		return
	}
	scope := r.scopeOf(it, n)
	switch invoked, ok := r.handlerOf(n, "Invoked"); {
	case keys == "":
	case it.inert != "":
		r.warn(n.line, "the accelerator %s is left out, since %.80q is disabled or collapsed", keys, it.inert)
	case ok:
		command := it.ID + "." + keys
		scope.Commands = append(scope.Commands, vocab.Binding{Command: command, Label: invoked.value, Reaction: onLine(invoked.line)})
		bindKeys(scope, keys, command)
	case it.Command != nil:
		bindKeys(scope, keys, *it.Command)
	default:
		r.warn(n.line, "the accelerator %s is left out: it has no Invoked, and its element no Command", keys)
	}
}

// scopeOf returns the root, since an accelerator works wherever focus is, or the
// element at or above it that is its ScopeOwner.
func (r *reader) scopeOf(it *item, accelerator *node) *vocab.Element {
	owner, scoped := accelerator.get("ScopeOwner")
	_, id := extension(owner.value)
	for it.ID != id && it.parent != nil {
		it = it.parent
	}
	if scoped && it.ID != id {
		r.warnUnevaluated(owner)
	}
	return it.Element
}

func bindKeys(e *vocab.Element, keys, command string) {
	if keys == "" || command == "" {
		return
	}
	e.Keys = cmp.Or(e.Keys, new([]vocab.KeyBinding))
	*e.Keys = append(*e.Keys, vocab.KeyBinding{Keys: keys, Command: command})
}
