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

	// usualKeys are those that WPF gives a command wherever it is bound, from the source of its libraries.
	usualKeys = map[string]string{
		"New": "Ctrl+N", "Open": "Ctrl+O", "Save": "Ctrl+S", "Print": "Ctrl+P", "PrintPreview": "Ctrl+F2", "Find": "Ctrl+F", "Replace": "Ctrl+H",
		"Cut": "Ctrl+X Shift+Delete", "Copy": "Ctrl+C Ctrl+Insert", "Paste": "Ctrl+V Shift+Insert", "Undo": "Ctrl+Z", "Redo": "Ctrl+Y",
		"SelectAll": "Ctrl+A", "Delete": "Delete", "Help": "F1", "Properties": "F4", "Stop": "Escape", "ContextMenu": "Shift+F10 Menu",

		"BrowseBack": "Alt+ArrowLeft Backspace", "BrowseForward": "Alt+ArrowRight Shift+Backspace", "BrowseHome": "Alt+Home",
		"BrowseStop": "Alt+Escape", "Favorites": "Ctrl+I", "Refresh": "F5", "Search": "F3",

		"MoveLeft": "ArrowLeft", "MoveRight": "ArrowRight", "MoveUp": "ArrowUp", "MoveDown": "ArrowDown", "MoveToHome": "Home", "MoveToEnd": "End",
		"MoveToPageUp": "PageUp", "MoveToPageDown": "PageDown", "ScrollPageUp": "PageUp", "ScrollPageDown": "PageDown",
		"ExtendSelectionLeft": "Shift+ArrowLeft", "ExtendSelectionRight": "Shift+ArrowRight", "ExtendSelectionUp": "Shift+ArrowUp",
		"ExtendSelectionDown": "Shift+ArrowDown", "SelectToHome": "Shift+Home", "SelectToEnd": "Shift+End", "SelectToPageUp": "Shift+PageUp",
		"SelectToPageDown": "Shift+PageDown", "MoveFocusBack": "Ctrl+ArrowLeft", "MoveFocusForward": "Ctrl+ArrowRight",
		"MoveFocusUp": "Ctrl+ArrowUp", "MoveFocusDown": "Ctrl+ArrowDown", "MoveFocusPageUp": "Ctrl+PageUp", "MoveFocusPageDown": "Ctrl+PageDown",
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
	r.fold(a.line, "%s is left out: it names no command", a)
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
		r.warn(a.line, "%s is read as the command %.80q of %s, though it may be another", a, command, r.where(first.line, a.line))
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

// bindings reads the key and command bindings in its tag.
func (r *reader) bindings(it *item, tag *node) {
	r.hotKey(it, tag)
	r.commandObject(it, tag)
	var commands []string
	taken := map[string]bool{} // a KeyBinding hides a usual key on its element
	for _, holder := range tag.children {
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
					bindKeys(it.Element, vocab.KeyBinding{Keys: keys, Command: command, Parameter: parameterOf(n)})
				}
			case n.is("KeyboardAccelerator"):
				r.accelerator(it, n)
			default:
				r.fold(n.line, "<%.80s> is left out: only key and command bindings are read", n.written)
			}
		}
	}
	slices.Sort(commands)
	for _, command := range slices.Compact(commands) {
		for keys := range strings.FieldsSeq(usualKeys[command]) {
			if !taken[keys] {
				bindKeys(it.Element, vocab.KeyBinding{Keys: keys, Command: command})
			}
		}
	}
}

func parameterOf(n *node) string {
	if a, _ := n.get("CommandParameter"); !a.isExtension() {
		return strings.TrimPrefix(a.value, "{}")
	}
	return ""
}

// commandObject binds the handlers of a XamlUICommand that a button takes from the resources.
// Such a command is not routed, so it is bound at the root, where every route ends.
func (r *reader) commandObject(it *item, tag *node) {
	if it.Command == nil || !r.expands {
		return
	}
	object, _ := it.resources.find(*it.Command, nil)
	if object == nil {
		return
	}
	root := r.scopeOf(it, tag)
	if a, ok := r.handlerOf(object, "ExecuteRequested"); ok && !slices.ContainsFunc(root.Commands, func(b vocab.Binding) bool { return b.Command == *it.Command }) {
		binding := vocab.Binding{Command: *it.Command, Label: r.keep(a), Reaction: onLine(a.line)}
		if can, ok := r.handlerOf(object, "CanExecuteRequested"); ok {
			binding.Handlers = []vocab.Handler{{Event: "CanExecute", Label: r.keep(can), Reaction: onLine(can.line)}}
		}
		root.Commands = append(root.Commands, binding)
	}
}

// keep returns the name of a handler that goes into the model.
func (r *reader) keep(a attribute) string {
	r.accounted[a.serial] = true
	return a.value
}

func (r *reader) commandBinding(it *item, n *node) (command string) {
	binding := vocab.Binding{Command: r.commandOf(n), CanExecute: new(false)}
	for _, event := range []string{"PreviewCanExecute", "CanExecute", "PreviewExecuted", "Executed"} {
		switch a, ok := r.handlerOf(n, event); {
		case !ok, binding.Command == "":
		case event == "Executed":
			binding.Label, binding.Reaction, binding.CanExecute = r.keep(a), onLine(a.line), nil
		default:
			binding.Handlers = append(binding.Handlers, vocab.Handler{Event: event, Label: r.keep(a), Reaction: onLine(a.line)})
		}
	}
	if binding.Command != "" {
		it.Commands = append(it.Commands, binding)
	}
	return binding.Command
}

func (r *reader) handlerOf(n *node, event string) (a attribute, ok bool) {
	a, _ = n.get(event)
	if method := methodPath.FindStringSubmatch(a.value); method != nil && r.expands {
		a.value = method[1]
	} else if a.isExtension() {
		r.dropHandler(a, ", since a binding or a markup extension is not evaluated")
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
	case it.inert != "" && ok:
		r.dropHandler(invoked, ", since %.80q is disabled or collapsed", it.inert)
	case it.inert != "":
		r.fold(n.line, "the accelerator %s is left out, since %.80q is disabled or collapsed", keys, it.inert)
	case ok:
		command := it.ID + "." + keys
		scope.Commands = append(scope.Commands, vocab.Binding{Command: command, Label: r.keep(invoked), Reaction: onLine(invoked.line)})
		bindKeys(scope, vocab.KeyBinding{Keys: keys, Command: command})
	case it.Command != nil:
		bindKeys(scope, vocab.KeyBinding{Keys: keys, Command: *it.Command, Parameter: parameterOf(it.node)})
	case it.clicks():
		clickOn(keys, it, scope, n.line)
	default:
		r.fold(n.line, "the accelerator %s is left out: it has no Invoked, and its element is no button", keys)
	}
}

// scopeOf returns the root, since an accelerator works wherever focus is, or the
// element at or above it that is its ScopeOwner.
func (r *reader) scopeOf(it *item, accelerator *node) *vocab.Element {
	owner, scoped := accelerator.get("ScopeOwner")
	_, id := extension(owner.value)
	for it.name != id && it.parent != nil {
		it = it.parent
	}
	if scoped && it.name != id {
		r.warnUnevaluated(owner)
	}
	return it.Element
}

func bindKeys(e *vocab.Element, binding vocab.KeyBinding) {
	if binding.Keys == "" || binding.Command == "" {
		return
	}
	e.Keys = cmp.Or(e.Keys, new([]vocab.KeyBinding))
	*e.Keys = append(*e.Keys, binding)
}
